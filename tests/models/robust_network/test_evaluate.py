from dataclasses import replace

import numpy as np
import pytest

from lognet.engine.case import prepare
from lognet.models.robust_network.damage import Design, everything
from lognet.models.robust_network.plans import cheapest_shipments, plan_of
from lognet.study.plan import Flow, Plan
from lognet.study.study import Scenario, Variant
from tests.models.robust_network.oracle import Oracle
from tests.models.robust_network.small import generated, small
from tests.studies import table, with_cell

PLAN = Plan(
    open=("A", "B", "H"),
    links=(("A", "H"), ("H", "P"), ("A", "Q"), ("B", "P")),
    flows=(Flow("A", "H", 40), Flow("H", "P", 40), Flow("A", "Q", 10)),
)
NORMAL = 40 * (0.5 * 60 + 5) + 40 * 40 + 10 * 110


def evaluated(study, plan=PLAN, scenario=None, **parameters):
    return prepare(study, Variant(scenario, parameters)).evaluate(plan)


def test_figures_by_hand():
    evaluation = evaluated(small(), link_cost=7, damage_weight=2)
    plan, worst = evaluation.plan, 40 * 130 + 10 * 500  # Without A: B serves P, and Q gets nothing.
    assert not evaluation.violations
    assert plan.objectives["cost"] == pytest.approx(3300 + 4 * 7 + NORMAL + 2 * worst)
    assert plan.objectives["time"] == pytest.approx((2 * 60 + 2 * 40 + 110) / 50 + 40 * 0.1)
    assert plan.worst_case == {"sites": {"A": 1.0}, "cost": worst, "short": {"Q": 10}}
    assert plan.breakdown["standby_links"] == 1
    assert plan.sites["Q"] == {"share": 1, "received": 10, "worst_share": 0}


def test_a_traditional_plan_still_gets_its_worst_damage():
    plan = evaluated(small(), damage_weight=0).plan
    assert plan.objectives["cost"] == pytest.approx(3300 + NORMAL)
    assert plan.breakdown["worst_cost"] == 40 * 130 + 10 * 500


def test_part_of_an_unlimited_capacity_is_no_loss():
    study = small(sites=with_cell(small().sites, "A", "capacity", None))
    plan = evaluated(study, damage_levels=[0.9]).plan
    assert plan.worst_case["sites"] == {"H": 0.9}
    assert plan.worst_case["cost"] == pytest.approx(4 * 75 + 36 * 130 + 10 * 110)


@pytest.mark.parametrize(
    ("guard", "cost"),
    [
        ({"links": (("A", "Q"),)}, 40 * 75 + 10 * 500),
        ({"sites": {"H": 0.5}, "demand_factor": 2}, 20 * 75 + 60 * 130 + 20 * 110),
        ({"sites": {"A": 1.0}, "values": {"Q": {"penalty": 900}}}, 40 * 130 + 10 * 900),
        ({"parameters": {"handling_cost": 15}}, NORMAL + 40 * 10),
    ],
)
def test_a_guard_scenario_joins_the_damage_set(guard, cost):
    study = small(scenarios=(Scenario("Flood", guard=True, **guard), Scenario("Idle", {"B": 1})))
    worst = evaluated(study, gamma=0).plan.worst_case
    assert (worst["scenario"], worst["cost"]) == ("Flood", pytest.approx(cost))


def test_a_guard_that_closes_a_road_lengthens_the_links():
    roads = "id,from,to,length\n1,A,H,60\n2,H,P,40\n3,P,Q,10\n4,Q,B,120\n5,A,Q,200"
    flood = Scenario("Flood", roads={"3": 1.0}, guard=True)
    study = small(roads=table(roads, "roads.csv"), scenarios=(flood,))
    assert evaluated(study, gamma=0).plan.worst_case["cost"] == pytest.approx(40 * 75 + 10 * 200)


def test_the_scenario_in_force_does_not_strike_twice():
    study = small(scenarios=(Scenario("Flood", {"A": 0.5}, guard=True),))
    assert evaluated(study, scenario="Flood", gamma=0).plan.worst_case["cost"] == NORMAL


@pytest.mark.parametrize(("gamma", "level"), [(0, 1), (1, 0.5), (2, 1), (3, 0.7), (5, 1), (9, 0.6)])
def test_the_worst_damage_is_that_of_trying_all(gamma, level):
    study = generated("4-3-6", gamma, gamma=gamma, damage_levels=[level])
    case = prepare(study)
    design = everything(case.problem)
    shipments = cheapest_shipments(case.problem, design)
    some = design.links[np.random.default_rng(gamma).random(len(design.links)) < 0.4]
    design = Design(design.is_open, np.union1d(some, shipments.lanes))
    plan = case.evaluate(plan_of(case.problem, design, shipments)).plan
    assert plan.breakdown["worst_cost"] == pytest.approx(Oracle(study).worst(plan))


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"flows": PLAN.flows[:2]}, "Qiao (Q) receives 0, but needs 10."),
        ({"flows": PLAN.flows[1:]}, "Hub (H) receives 0, but sends 40."),
        ({"flows": (*PLAN.flows, Flow("H", "P", 5))}, "Hub (H) sends 45, but its capacity is 40."),
        ({"flows": (Flow("B", "Q", 1),)}, "Goods flow from Beian (B) to Qiao (Q) without a link."),
        ({"flows": (Flow("A", "Q", -1),)}, "-1 cannot flow from Anda (A) to Qiao (Q)."),
        ({"open": ("A", "H")}, "The link from Beian (B) to Puli (P) has an end that is not open."),
        ({"open": ("Z",)}, "The plan opens Z, which is not a usable facility."),
        ({"links": (("P", "A"),)}, "No link can be built from Puli (P) to Anda (A)."),
    ],
)
def test_faults_are_named(change, fault):
    assert fault in evaluated(small(), replace(PLAN, **change)).violations


def test_situations_run_from_normal_to_worst_to_the_rest():
    case = prepare(small(scenarios=(Scenario("Flood", links=(("H", "P"),), guard=True),)))
    plan = case.evaluate(PLAN).plan
    normal, worst, *others = case.model.operating_states(case.problem, plan)
    assert (normal.name, normal.flows) == ("Normal operation", PLAN.flows)
    assert worst.name == "Worst damage: Anda (A) lost"
    assert (worst.flows, worst.lost) == ((Flow("B", "P", 40),), {"A": 1})
    assert worst.shares == {"P": 1, "Q": 0}
    assert worst.figures == {"cost": 10200, "shortage": 10, "delivered": 0.8}
    assert [other.name for other in others] == ["Flood", "Hub (H) lost", "Beian (B) lost"]
    assert others[0].cut_links == (("H", "P"),)
    assert "shortage of 10 t at Qiao (Q)" in case.model.remarks(case.problem, plan)[0]
