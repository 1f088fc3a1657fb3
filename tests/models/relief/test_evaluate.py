import json
from dataclasses import replace

import pytest

import lognet
from lognet.engine.case import prepare
from lognet.io.project.result_json import read_result
from lognet.study.plan import Route, Stop
from tests.models.relief.village import SITES, village, village_plan
from tests.studies import CASES, table, with_cell


def violations(plan, study=None):
    return "\n".join(prepare(study or village()).evaluate(plan).violations)


def with_routes(*routes):
    plan = village_plan()
    return replace(plan, routes=(*plan.routes[:2], *routes))


def test_the_figures_by_hand():
    evaluation = prepare(village()).evaluate(village_plan())
    assert not evaluation.violations
    brook = 14 / 20 + 4 / 6
    assert evaluation.plan.objectives == pytest.approx(
        {
            "time": ((3 + 3) + (6 + 6) + (4 + 3 + 5)) / 2,
            "satisfaction": (1 + 1 + brook) / 4,
            "inequity": ((2 - brook) / 2) ** 2,
        }
    )
    assert evaluation.plan.sites["B"] == pytest.approx(
        {"share": brook / 2, "received": 18, "reached": 6.5}
    )
    assert evaluation.plan.breakdown["van_km"] == 12


def test_the_figures_of_a_known_answer():
    folder = CASES / "relief-2-3-30"
    evaluation = prepare(lognet.load(folder)).evaluate(read_result(folder / "answer.json").plans[0])
    stated = json.loads((folder / "answer.json").read_text())["plans"][0]["objectives"]
    assert not evaluation.violations
    assert evaluation.plan.objectives == pytest.approx(stated)


def test_a_commodity_that_is_not_demanded_counts_as_met():
    study = village(with_cell(table(SITES), "A", "demand_food", None))
    plan = prepare(study).evaluate(village_plan(a=(5, 0), b=(19, 6))).plan
    assert plan.objectives["satisfaction"] == pytest.approx((0.5 + 1 + 0.95 + 1) / 4)
    assert plan.sites["A"]["share"] == 0.5


def test_rounding_error_breaks_no_limit():
    plan = village_plan(a=(0.1, 0), b=(0.2, 0))
    assert not violations(plan, village(van_capacity=0.3, min_satisfaction=0))


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({"van_capacity": 31}, "Route 3 carries 32, but its vehicle holds 31"),
        ({"truck_capacity": 23}, "Route 1 carries 24, but its vehicle holds 23"),
        ({"trucks": 1}, "needs 2 trucks, but the study has 1"),
        ({"consolidate": False}, "mixes commodities"),
        ({"min_share": 0.7}, "Brook (B) gets 66.7% of its food"),
        ({"min_satisfaction": 0.85}, "Satisfaction is 84.2%"),
    ],
)
def test_each_limit_is_checked(parameters, expected):
    assert expected in violations(village_plan(), village(**parameters))


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (("S", "capacity", 30), "S sends 32, but its capacity is 30"),
        (("F", "supply", 20), "F sends 24, but its capacity is 20"),
        (("S", "status", "closed"), "not a usable facility"),
        (("Far", "status", "open"), "Far must be open"),
        (("A", "demand_tents", 9), "Ashby (A) gets more tents than it asked for"),
    ],
)
def test_each_site_limit_is_checked(cell, expected):
    assert expected in violations(village_plan(), village(with_cell(table(SITES), *cell)))


def test_each_rule_of_visits_is_checked():
    a, b = village_plan().routes[2].stops
    assert "Brook (B) has 0 suppliers" in violations(with_routes(Route(2, "S", (a,))))
    assert "S receives 24 (tents), but sends 10" in violations(with_routes(Route(2, "S", (a,))))
    twice = with_routes(Route(2, "S", (a, b)), Route(2, "S", (Stop("A", {"food": 0}),)))
    assert "Ashby (A) gets 2 visits" in violations(twice)
    assert "cannot deliver -1" in violations(with_routes(Route(2, "S", (Stop("A", {"food": -1}),))))
    wrong_goods = replace(village_plan(), routes=(Route(1, "F", (Stop("S", {"food": 1}),)),))
    assert "has only tents" in violations(wrong_goods)
