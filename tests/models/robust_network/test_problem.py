import pytest

import lognet
from lognet.study.findings import InputError, Severity
from lognet.study.study import Scenario
from tests.models.robust_network.small import small
from tests.studies import findings, table, with_cell


def solved(study, **options):
    return lognet.solve(study, iterations=60, threads=1, **options)


def changed(site, column, value, **more):
    return small(sites=with_cell(small().sites, site, column, value), **more)


def lanes(text):
    return table(text, "links.csv")


def test_too_little_supply_names_the_shortfall():
    result = solved(changed("P", "demand", 215))
    assert result.status == "infeasible"
    assert "can send 200 t and the demand is 225 t, so the shortage is 25 t" in result.reasons[0]


def test_a_bottleneck_names_its_towns_and_its_facility():
    result = solved(small(links=lanes("from,to\nA,H\nH,P\nH,Q")))
    assert result.status == "infeasible"
    assert "shortage of 10 t at Puli (P) and Qiao (Q)" in result.reasons[0]
    assert "capacity at Hub (H)" in result.reasons[0]


def test_a_town_that_is_cut_off_is_named_and_the_others_are_served():
    storm = Scenario("Storm", links=(("A", "P"), ("B", "P"), ("H", "P")))
    result = solved(small(scenarios=(storm,)), scenario="Storm")
    assert result.notices[0] == "Puli (P) is cut off, and is left out of the plans."
    assert result.plans[0].unreachable == ("P",)
    assert result.plans[0].sites["Q"]["received"] == 10


def test_a_town_without_demand_is_left_out():
    result = solved(changed("Q", "demand", None))
    assert "Qiao (Q) has no demand, and is left out." in result.notices
    assert "Q" not in result.plans[0].sites


def test_status_forces_sites_open_and_closed():
    assert solved(small(), parameters={"damage_weight": 0}).plans[0].open == ("A", "H")
    for site, status, opened in (("B", "open", ("A", "B", "H")), ("A", "closed", ("B",))):
        result = solved(changed(site, "status", status), parameters={"damage_weight": 0})
        assert (result.status, result.plans[0].open) == ("optimal", opened)


def test_only_listed_lanes_exist_and_a_stated_cost_stands():
    study = small(links=lanes("from,to,unit_cost\nA,H,2\nH,P,\nB,Q,1"))
    plan = solved(study, parameters={"damage_weight": 0}).plans[0]
    assert plan.breakdown["normal_cost"] == 40 * (2 + 5) + 40 * 40 + 10 * 1


def test_no_link_is_longer_than_the_limit():
    result = solved(small(), parameters={"max_link_km": 120})
    assert all(("B", "P") not in plan.links for plan in result.plans)
    assert ("B", "Q") in result.plans[0].links
    assert "raise max_link_km" in solved(small(), parameters={"max_link_km": 5}).reasons[0]


def test_losing_every_supply_site_leaves_no_plan():
    result = solved(small(scenarios=(Scenario("War", {"A": 1, "B": 1}),)), scenario="War")
    assert result.reasons == ("Every supply site is closed or lost; open or add one.",)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to\nA,PP", "links.csv, row 2: this row names the unknown site 'PP'. Did you mean"),
        (
            "from,to\nA,P\nP,A",
            "row 3: this row leads from Puli (P) to Anda (A), which is not allowed",
        ),
        ("from,to\nA,P\nA,P", "repeats the lane of links.csv, row 2; keep one."),
        ("from,to,unit_cost\nA,P,-1", "has unit_cost -1; enter a number of 0 or more."),
        ("from,to,period\nA,P,1", "names a period, and this model has none"),
        ("from,too\nA,P", "links.csv has no column 'to'"),
    ],
)
def test_a_faulty_links_table(text, message):
    assert message in findings(small(links=lanes(text)))


def test_a_faulty_guard_is_an_error_of_the_normal_day():
    with pytest.raises(InputError, match="Scenario 'Flood' names the unknown site 'X'"):
        solved(small(scenarios=(Scenario("Flood", {"X": 1}, guard=True),)))


def test_a_missing_penalty_is_pointed_out():
    notices = findings(changed("Q", "penalty", None), Severity.NOTICE)
    assert "no penalty for a shortage at Qiao (Q)" in notices
