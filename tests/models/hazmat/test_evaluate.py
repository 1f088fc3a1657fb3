import itertools
from dataclasses import replace

import numpy as np
import pytest

from lognet.engine.case import prepare
from lognet.models.hazmat.explain import chance_of_exceeding
from lognet.study.plan import Plan, Route, Stop
from lognet.study.study import Scenario, Variant
from tests.models.hazmat.studies import fork, generated

TO_A = Route(1, "D", (Stop("A", 6, ("trunk", "JA")),), ("JA", "trunk"))
TO_B = Route(1, "D", (Stop("B", 6, ("trunk", "JB")),), ("JB", "trunk"))
PLAN = Plan(("D",), (TO_A, TO_B))


@pytest.mark.parametrize(
    ("gamma", "worst"),
    [
        (0, {}),
        (0.25, {"trunk": 2 * 8 / 4}),
        (1.5, {"trunk": 2 * 8, "JA": 6 / 2}),
        (1e300, {"trunk": 2 * 8, "JA": 6, "JB": 1}),
    ],
)
def test_a_shared_road_is_one_road_with_twice_the_deviation(gamma, worst):
    evaluation = prepare(fork(gamma=gamma)).evaluate(PLAN)
    plan, nominal = evaluation.plan, 2 * 10 + 20 + 30
    assert not evaluation.violations
    assert plan.worst_case == {"roads": worst}
    assert plan.objectives == {
        "risk": nominal + sum(worst.values()),
        "cost": 200 * 6 + 50 * 6 + 2 * 400,
    }
    assert plan.breakdown["nominal_risk"] == nominal
    assert plan.breakdown["ceiling_risk"] == nominal + 23


def test_passes_count_in_either_direction():
    both = Route(1, "D", (TO_A.stops[0], Stop("B", 6, ("JA", "JB"))), TO_B.roads_back)
    plan = prepare(fork(vehicle_capacity=12)).evaluate(Plan(("D",), (both,))).plan
    assert plan.objectives["risk"] == 10 + 2 * 20 + 30 + 2 * 6
    assert plan.routes[0].km == 7 + 3


def test_the_declaration_names_every_figure():
    case = prepare(fork())
    plan, model = case.evaluate(PLAN).plan, case.model
    assert list(plan.breakdown) == [figure.name for figure in model.breakdown]
    assert plan.sites == {
        "D": {"sent": 12, "vehicles": 2},
        "A": {"received": 6},
        "B": {"received": 6},
    }
    assert model.road_shading[1](case.problem) == {"trunk": 10, "ring": 12, "JA": 20, "JB": 30}
    assert model.sliders(case.problem) == {"gamma": 4}
    assert model.sliders(prepare(generated("1-4-2495", gamma=1)).problem) == {"gamma": 2 * 100}


def test_legs_without_roads_take_the_shortest():
    bare = Plan(("D",), tuple(Route(1, "D", (Stop(site, 6),)) for site in "AB"))
    case = prepare(fork())
    assert case.evaluate(bare) == case.evaluate(PLAN)


def test_damage_lengthens_a_road_and_closure_breaks_the_plan():
    days = (
        Scenario("Slow", roads={"trunk": 0.5}),
        Scenario("Shut", roads={"trunk": 1}),
        Scenario("Lost", roads={"JB": 1}),
    )
    study = replace(fork(), scenarios=days)
    normal, slow = (prepare(study, Variant(day)).evaluate(PLAN).plan for day in (None, "Slow"))
    assert slow.objectives == {"risk": normal.objectives["risk"], "cost": 250 * 8 + 800}
    lost = prepare(study, Variant("Lost")).evaluate(PLAN)
    assert lost.violations == ("Route 2 cannot stop at B.",)
    study = replace(study, roads=study.roads.with_column("oneway", "0000"))
    assert (
        "road trunk, which is closed"
        in prepare(study, Variant("Shut")).evaluate(PLAN).violations[0]
    )


@pytest.mark.parametrize(
    ("route", "fault"),
    [
        (replace(TO_A, roads_back=("JA", "ring")), "the one-way road ring the wrong way"),
        (replace(TO_A, roads_back=("trunk",)), "road trunk, which does not join"),
        (replace(TO_A, roads_back=("JA",)), "do not reach D"),
        (replace(TO_A, roads_back=("lane",)), "unknown road 'lane'"),
        (replace(TO_A, origin="J"), "cannot start at J"),
        (Route(1, "D", (Stop("A", 5),)), "A receives 5, but needs 6"),
        (Route(1, "D", (Stop("A", 6), Stop("B", 6))), "carries 12, but its vehicle holds 10"),
        (TO_B, "A gets 0 visits"),
        (TO_B, "B gets 2 visits"),
    ],
)
def test_each_fault_is_named(route, fault):
    assert fault in " ".join(prepare(fork()).evaluate(Plan(("D",), (route, TO_B))).violations)


def test_a_depot_in_use_must_be_open():
    assert prepare(fork()).evaluate(replace(PLAN, open=())).violations == ("D must be open.",)


def test_the_bound_by_hand():
    # For n = 4 and Γ = 1, ν = 2.5: half of C(4, 2), and C(4, 3) and C(4, 4), out of 2⁴.
    assert chance_of_exceeding(4, 1) == pytest.approx((3 + 4 + 1) / 16)
    assert chance_of_exceeding(4, 4) == 0
    assert chance_of_exceeding(10_000, 196) == pytest.approx(0.025, abs=0.001)


@pytest.mark.parametrize("gamma", [0, 0.5, 2, 3.7, 9])
def test_the_bound_holds_when_every_road_errs_by_its_whole_deviation(gamma):
    deviation = np.sort(np.random.default_rng(1).uniform(9, 10, 10))[::-1]
    worst = deviation @ np.clip(gamma - np.arange(10), 0, 1)
    outcomes = np.array(list(itertools.product((-1, 1), repeat=10))) @ deviation
    assert 0 < (outcomes > worst).mean() <= chance_of_exceeding(10, gamma)


@pytest.mark.parametrize(
    ("gamma", "words"), [(1, "at most 50.0%"), (1, "independent of"), (3, "cannot be exceeded")]
)
def test_remarks_give_the_bound_and_its_assumptions(gamma, words):
    case = prepare(fork(gamma=gamma))
    assert words in " ".join(case.model.remarks(case.problem, case.evaluate(PLAN).plan))
