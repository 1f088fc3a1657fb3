import gc
import json
import threading

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.runner import Request, run
from lognet.models.attack import attacker, exact
from lognet.models.attack.solve import WHOLE_FRONT
from tests.models.attack.oracle import Oracle
from tests.models.attack.small import generated
from tests.studies import CASES


def cost(result):
    return result.plans[0].objectives["cost"]


@pytest.mark.parametrize("folder", sorted(CASES.glob("attack-*")), ids=lambda folder: folder.name)
def test_auto_proves_the_known_optimum(folder):
    result = lognet.solve(lognet.load(folder), iterations=700, threads=1)
    known = json.loads((folder / "answer.json").read_text())["plans"][0]["objectives"]["cost"]
    assert (result.status, cost(result)) == ("optimal", known)


@pytest.mark.parametrize(("seed", "density"), [(1, 1), (3, 0.8), (5, 0.7)])
def test_the_whole_front_is_that_of_enumeration(seed, density, referee):
    study = generated("2-2-2-3-4", seed, density, attack_budget=400, reliability=0.3)
    result = lognet.solve(study, iterations=10**5, threads=1)
    ours = [(plan.objectives["cost"], plan.objectives["reliability"]) for plan in result.plans]
    assert WHOLE_FRONT in result.notices
    assert np.array(ours) == pytest.approx(np.array(Oracle(study).front(0.3)))
    referee(study, result)


@pytest.mark.parametrize("density", [1, 0.8])
def test_generating_attacks_proves_the_same_optimum(density, monkeypatch):
    study = generated("2-2-2-3-4", 3, density, attack_budget=400, reliability=0.6)
    monkeypatch.setattr(exact, "_MOST_SETS", 0)
    result = lognet.solve(study, solver="exact", iterations=600, threads=1)
    assert (result.status, cost(result)) == ("optimal", Oracle(study).front(0.6)[0][0])


def test_a_study_too_large_to_tabulate_repeats_exactly():
    study = generated("4-3-7-9-10", 1)
    first, again = (lognet.solve(study, iterations=200, threads=2) for _ in "12")
    assert first.plans == again.plans
    assert first.plans[0].objectives["reliability"] >= 0.5
    assert not [notice for notice in first.notices if "faulty" in notice]


@pytest.mark.parametrize("solver", ["auto", "exact"])
def test_stop_keeps_what_was_reported(solver):
    cancel, case = threading.Event(), prepare(generated("4-3-7-9-10", 1))
    result = run(case, Request(solver, iterations=10**9), lambda _: cancel.set(), cancel)
    assert (result.status, result.stop_reason) == ("feasible", "cancelled")


def test_checking_the_plans_after_a_stop_seeks_no_attack_again(monkeypatch):
    case = prepare(generated("2-2-2-3-4", 3, 0.8, attack_budget=400))
    plans = run(case, Request(iterations=100, threads=1)).plans
    gc.collect()
    monkeypatch.delattr(attacker, "_cuts_by_period")
    assert tuple(case.evaluate(plan).plan for plan in plans) == plans


def test_a_search_starts_from_earlier_plans():
    case = prepare(generated("4-3-7-9-10", 2))
    earlier = run(case, Request(iterations=400, threads=1))
    assert cost(run(case, Request(iterations=10, threads=1))) > cost(earlier)
    assert cost(run(case, Request(iterations=10, threads=1, start=earlier.plans))) <= cost(earlier)


def test_the_sample_uses_both_tiers_and_has_a_trade_off():
    plans = lognet.solve(lognet.load("attack"), iterations=500, threads=1).plans
    assert any((flow.origin[0], flow.destination[0]) == ("C", "W") for flow in plans[0].flows)
    assert plans[-1].objectives["reliability"] > plans[0].objectives["reliability"] + 0.1
    assert len(set(plans[0].open_by_period)) > 1
