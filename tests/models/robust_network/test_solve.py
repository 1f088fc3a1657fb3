import json
import threading
from dataclasses import replace

import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.runner import Request, run
from lognet.search.pareto import nondominated
from lognet.study.study import Variant
from tests.models.robust_network.oracle import Oracle
from tests.models.robust_network.small import generated
from tests.studies import CASES


def cost(result):
    return result.plans[0].objectives["cost"]


@pytest.mark.parametrize("folder", sorted(CASES.glob("robust-*")), ids=lambda folder: folder.name)
def test_auto_proves_the_known_optimum(folder):
    result = lognet.solve(lognet.load(folder), iterations=600, threads=2)
    known = json.loads((folder / "answer.json").read_text())["plans"][0]["objectives"]["cost"]
    assert (result.status, cost(result)) == ("optimal", pytest.approx(known, rel=1e-9))


@pytest.mark.parametrize(
    "parameters",
    [{}, {"gamma": 2, "damage_levels": [0.6]}, {"damage_weight": 0.2}, {"damage_weight": 0}],
    ids=str,
)
def test_a_proof_agrees_with_a_program_that_holds_every_damage(parameters):
    study = generated("4-2-6", 3, **parameters)
    result = lognet.solve(study, iterations=300, threads=1)
    assert (result.status, cost(result)) == ("optimal", pytest.approx(Oracle(study).optimum()))


@pytest.mark.parametrize("weight", [0, 1])
def test_links_that_cost_something(weight, referee):
    study = generated("3-1-4", 2, link_cost=1500, damage_weight=weight)
    optimum = Oracle(study).optimum()
    exact = run(prepare(study), Request("exact", iterations=3000, settings={"levels": 0}))
    assert (exact.status, cost(exact)) == ("optimal", pytest.approx(optimum))
    auto = lognet.solve(study, iterations=300, threads=1)
    assert cost(auto) == pytest.approx(optimum)
    assert auto.bound <= optimum * (1 + 1e-9)
    referee(study, auto)


def test_exact_finds_the_cheapest_plan_under_a_limit_on_time():
    study = generated("2-2-4", 5, trunk_factor=0.2)
    result = run(prepare(study), Request("exact", iterations=5000, settings={"levels": 2}))
    slowest, quickest = (result.plans[end].objectives["time"] for end in (0, -1))
    assert "The cheapest plan is proven optimal under 2 of 2 time limits." in result.notices
    assert slowest > quickest
    assert Oracle(study).optimum(quickest * (1 - 2e-4)) == float("inf")
    last = result.plans[-1].objectives["cost"]
    assert last == pytest.approx(Oracle(study).optimum(quickest * (1 + 1e-9)))


def test_the_front_passes_the_referee_and_holds_no_beaten_plan(referee):
    study = generated("5-5-12", 1, gamma=2)
    result = lognet.solve(study, iterations=400, threads=2)
    assert len(result.plans) > 3
    assert nondominated(prepare(study).model.points(result.plans)).all()
    assert not [notice for notice in result.notices if "faulty" in notice]
    referee(study, result)


@pytest.mark.parametrize("solver", ["auto", "exact"])
def test_a_search_repeats_exactly(solver):
    study = generated("3-3-8", 4, link_cost=300)
    first, again = (lognet.solve(study, solver=solver, iterations=150, threads=2) for _ in "12")
    assert first.plans == again.plans


@pytest.mark.parametrize("solver", ["auto", "exact"])
def test_stop_keeps_what_was_reported(solver):
    cancel, seen = threading.Event(), []

    def stop(progress):
        seen.append(progress.plans[0].objectives["cost"])
        cancel.set()

    result = run(prepare(generated("8-8-40", 1)), Request(solver, iterations=10**9), stop, cancel)
    assert result.stop_reason == "cancelled"
    assert result.bound <= cost(result) <= seen[0]


def test_a_search_starts_from_earlier_plans():
    case = prepare(generated("8-8-30", 2, link_cost=200))
    earlier = run(case, Request(iterations=600, threads=1))
    assert cost(run(case, Request(iterations=3, threads=1))) > cost(earlier)
    again = run(case, Request(iterations=3, threads=1, start=earlier.plans))
    assert cost(again) <= cost(earlier)


def test_the_sample_has_hubs_a_trade_off_and_beats_the_traditional_design():
    study = lognet.load("robust-network")
    case = prepare(study)
    result = run(case, Request(iterations=500, threads=2))
    cheapest, quickest = result.plans[0], result.plans[-1]
    assert any(flow.destination.startswith("T") for flow in cheapest.flows)
    assert quickest.objectives["time"] < 0.85 * cheapest.objectives["time"]
    baseline = prepare(study, Variant(parameters=case.model.baseline.parameters))
    traditional = case.evaluate(run(baseline, Request(iterations=200, threads=2)).plans[0])
    assert not traditional.violations
    build, worst = case.model.baseline.figures
    assert traditional.plan.breakdown[build] < cheapest.breakdown[build]
    assert traditional.plan.breakdown[worst] > 1.2 * cheapest.breakdown[worst]


@pytest.mark.parametrize("penalty", [1e9, 1e12, 1e30])
def test_a_shortage_that_no_design_avoids_hides_no_other_cost(penalty):
    def solve(penalty):
        study = generated("3-3-6", 2, link_cost=300, gamma=2, damage_levels=[1.0])
        study = replace(
            study, sites=study.sites.with_column("penalty", [penalty] * len(study.sites))
        )
        return lognet.solve(
            study, solver="exact", iterations=5000, threads=1, settings={"levels": 0}
        )

    usual, result = solve(1e5), solve(penalty)
    if penalty < 1e15:
        assert result.status == usual.status == "optimal"
        for name in ("build_cost", "normal_cost", "worst_shortage"):
            assert result.plans[0].breakdown[name] == pytest.approx(usual.plans[0].breakdown[name])
    else:
        assert (result.status, result.bound) == ("feasible", None)
        assert "lost in rounding" in result.notices[0]
