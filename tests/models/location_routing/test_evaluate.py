from dataclasses import replace

import pytest

import lognet
from lognet.engine.case import prepare
from lognet.io.project.result_json import read_result
from lognet.study.findings import Severity
from lognet.study.plan import Route, Stop
from tests.models.location_routing.depots import SITES, depot_plan, depots
from tests.studies import CASES, findings, table, with_cell


def edited(*cell, **options):
    return depots(with_cell(table(SITES), *cell), **options)


def test_the_cost_by_hand():
    evaluation = prepare(depots()).evaluate(depot_plan())
    trunk = 8 + 2 * 20 + 0.1 * 9 * 10
    local = 3 + 1 * 12 + 0.5 * (7 * 5 + 2 * (5 + 3))
    assert not evaluation.violations
    assert evaluation.plan.objectives["cost"] == pytest.approx(100 + 10 * (trunk + local))
    assert evaluation.plan.sites["D"] == {"received": 9, "sent": 9, "vehicles": 1, "used": 0.75}


@pytest.mark.parametrize(("rounding", "legs"), [("up", 2 + 1 + 2), ("nearest", 2 + 1 + 1)])
def test_each_legs_cost_is_rounded(rounding, legs):
    study = depots(low={"cost_per_km": 0.3}, rounding=rounding)  # 1.5, 0.9 and 1.2
    assert prepare(study).evaluate(depot_plan()).plan.breakdown["distance_cost"] == 10 * (40 + legs)


def test_the_cost_of_a_known_answer():
    known = read_result(CASES / "three-echelon-7" / "answer.json").plans[0]
    evaluation = prepare(lognet.load(CASES / "three-echelon-7")).evaluate(known)
    assert not evaluation.violations
    assert evaluation.plan.objectives == pytest.approx(known.objectives)


@pytest.mark.parametrize(
    ("study", "plan", "expected"),
    [
        (depots(low={"capacity": 8}), depot_plan(), "Route 2 carries 9, but its vehicle holds 8"),
        (depots(low={"max_km": 11}), depot_plan(), "Route 2 is 12 km long"),
        (depots(), depot_plan(trunk=(4, 5)), "D gets 2 visits"),
        (
            depots(top={"split": True, "vehicles": 1}),
            depot_plan(trunk=(4, 5)),
            "P needs 2 vehicles",
        ),
        (depots(), depot_plan(trunk=(8,)), "D receives 8, but sends 9"),
        (depots(), depot_plan(trunk=(7,), order="B"), "Ashby (A) receives 0, but needs 2"),
        (edited("D", "capacity", 8), depot_plan(), "D sends 9, but its capacity is 8"),
        (edited("E", "status", "open"), depot_plan(), "E must be open"),
        (edited("D", "status", "closed"), depot_plan(), "not a usable facility"),
        (depots(), replace(depot_plan(), open=("P",)), "D must be open"),
        (
            depots(),
            replace(depot_plan(), routes=(Route(1, "P", (Stop("A", 2),)),)),
            "cannot stop at",
        ),
    ],
)
def test_each_limit_is_checked(study, plan, expected):
    assert expected in "\n".join(prepare(study).evaluate(plan).violations)


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        (depots(low={"capacity": 6.5}), "Brook (B) needs 7, which is 0.5 more than a vehicle"),
        (
            depots(low={"max_km": 9}),
            "No route can reach Brook (B): the shortest round trip is 10 km, which is 1 km",
        ),
        (edited("P", "capacity", 8), "it can send 8, and the demand is 9, so the shortage is 1"),
        (depots(top={"capacity": 4}), "Tier 2 has too little capacity: it can send 8"),
        (depots(top={"capacity": 6}), "needs 7, which is 1 more than any one facility can send"),
        (depots(top={"max_km": 15}), "Tier 2 has too little capacity: it can send 0"),
        (edited("P", "status", "closed"), "Every facility of tier 1 is closed"),
    ],
)
def test_an_impossible_study_is_told_with_its_shortfall(study, expected):
    result = lognet.solve(study, iterations=1)
    assert result.status == "infeasible"
    assert expected in "\n".join(result.reasons)


def test_a_short_cut_through_another_customer_is_not_called_impossible():
    given = table("from,to,distance\nD,B,50\nB,D,5", "distances.csv")
    study = replace(depots(low={"max_km": 12}), distances=given)
    assert not findings(study, Severity.INFEASIBLE)
    assert lognet.solve(study, iterations=5).plans[0].routes[-1].way == ("D", "A", "B", "D")


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        (edited("E", "tier", 3), "E is in tier 3, but there are vehicles for 2 tiers"),
        (edited("E", "tier", None), "E has no tier"),
        (edited("P", "tier", 2), "no facility in tier 1"),
        (edited("E", "tier", 1.5), "E has tier 1.5; enter a whole number"),
        (depots(low={"capcity": 1}), "'fleet.2.capcity'. Did you mean 'capacity'?"),
    ],
)
def test_bad_input_is_named(study, expected):
    assert expected in findings(study)
