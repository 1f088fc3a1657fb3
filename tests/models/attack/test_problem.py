import pytest

import lognet
from lognet.study.findings import Severity
from lognet.study.study import Scenario
from tests.models.attack.small import small
from tests.studies import findings, table, with_cell


def solved(study, scenario=None, **parameters):
    return lognet.solve(study, iterations=300, threads=1, scenario=scenario, parameters=parameters)


def periods(text):
    return small(periods=table(text, "periods.csv"))


def test_an_unreachable_target_names_the_best_that_can_be_had():
    # With all open, 8 buys Chang and Wu in period 2, and 30 of 140 t are not delivered.
    result = solved(small(), attack_budget=8, reliability=0.9)
    assert result.status == "infeasible"
    assert (
        "leaves 78.57% of the demand deliverable. Lower reliability to 78.57%" in result.reasons[0]
    )
    assert solved(small(), attack_budget=8, reliability=0.7857).status == "optimal"


def test_too_little_capacity_names_the_period_and_the_shortfall():
    (reason,) = solved(periods("id,period,demand\nP,1,\nP,2,125")).reasons
    assert "In period 2 the centres and warehouses can send 130 t and the demand is 135 t" in reason


def test_a_bottleneck_is_named():
    (reason,) = solved(small(links=table("from,to\nS,W\nW,P\nW,Q", "links.csv"))).reasons
    assert reason.startswith("Period 2: Even with every site open, there is a shortage of 20")


def test_without_a_periods_table_there_is_one_period():
    plan = solved(small(periods=None), reliability=0).plans[0]
    assert plan.open_by_period == (("C",),)
    assert plan.objectives["cost"] == 100 + 10 + 40 + 30 * 30 + 10 * 40


def test_a_lane_for_one_period_and_a_town_cut_off_in_the_others():
    links = "from,to,period,unit_cost\nS,C,,1\nC,P,,2\nC,P,3,9\nC,Q,2,3"
    result = solved(small(links=table(links, "links.csv")), reliability=0)
    assert "Qiao (Q) is cut off in periods 1 and 3, and is left out of the plans." in result.notices
    assert result.plans[0].unreachable == ("Q",)
    assert result.plans[0].breakdown["transport_cost"] == 120 + 80 * 2 + 30 * 9 + 10 * 3


def test_status_holds_for_all_periods_or_for_one():
    study = periods("id,period,status\nC,1,\nC,2,closed")
    study = small(sites=with_cell(study.sites, "X", "status", "open"), periods=study.periods)
    for plan in solved(study, reliability=0).plans:
        assert all("X" in opened for opened in plan.open_by_period)
        assert "C" not in plan.open_by_period[1]


def test_a_scenario_loses_sites_cuts_lanes_and_scales_demand():
    storm = Scenario("Storm", {"C": 1}, links=(("W", "Q"),), demand_factor=0.5)
    plan = solved(small(scenarios=(storm,)), "Storm", reliability=0).plans[0]
    assert plan.open == ("W", "X")
    assert {flow.origin for flow in plan.flows if flow.destination == "Q"} == {"X"}
    assert plan.sites["P"]["received"] == 55


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,period\nPP,1", "periods.csv, row 2: PP is not a site. Did you mean 'P'?"),
        ("id,period\nP,0", "P has period 0; enter a whole number of 1 or more."),
        ("id,period\nP,1\nP,1", "row 3: P repeats the period of periods.csv, row 2"),
        ("id,period\nP,2024\nP,2025", "has the periods 2024 and 2025; number them from 1"),
        ("id,period,capacity\nC,1,lots", "C has capacity 'lots'; enter a number of 0 or more."),
        ("id,period,status\nC,1,shut", "C has the unknown status 'shut'."),
    ],
)
def test_a_faulty_periods_table(text, message):
    assert message in findings(periods(text))


def test_lanes_need_a_price_and_a_period_that_exists():
    assert "transport_cost is missing" in findings(small(), transport_cost=None)
    late = small(links=table("from,to,period\nS,C,4", "links.csv"))
    assert "is for period 4, and the last is 3" in findings(late)


def test_a_free_attack_is_pointed_out():
    study = small(sites=with_cell(small().sites, "W", "attack_cost", None))
    assert "nothing to disable 1 facility (Wu (W))" in findings(study, Severity.NOTICE)
