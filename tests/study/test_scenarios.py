from dataclasses import replace

from lognet.engine.case import check_everything, prepare
from lognet.study.findings import Severity
from lognet.study.study import Scenario, Variant, Zone
from tests.models.relief.village import village
from tests.studies import findings, with_cell


def test_values_are_replaced_and_then_scaled():
    storm = Scenario(
        "Storm",
        sites={"S": 0.25, "F": 0.5, "Far": 1.0},
        demand_factor=2,
        values={"S": {"capacity": 100}, "A": {"demand_food": 1}},
        parameters={"vans": 7, "speed": 9},
    )
    study = village(scenarios=(storm,))
    problem = prepare(study, Variant("Storm", {"speed": 3})).problem
    assert problem.satellites == ("S",)
    assert (problem.capacity.tolist(), problem.supply.tolist()) == ([75], [12, 8])
    assert problem.demand.tolist() == [[20, 2], [40, 12]]
    assert (problem.vans, problem.speed) == (7, 3)
    assert study == village(scenarios=(storm,))


def test_losing_part_of_an_unlimited_capacity_is_pointed_out():
    study = village(scenarios=(Scenario("Storm", sites={"S": 0.3}),))
    assert "S has no stated capacity" in findings(study, Severity.NOTICE, "Storm")


def test_checking_covers_every_scenario():
    scenarios = (
        Scenario("One", sites={"Farr": 1.0}),
        Scenario("Two", values={"S": {"capacty": 5}}),
        Scenario("Three", parameters={"van": 5}),
    )
    assert check_everything(village(scenarios=scenarios)).messages(Severity.ERROR) == (
        "Scenario 'One' names the unknown site 'Farr'. Did you mean 'Far'?",
        "Scenario 'Two' sets the unknown column 'capacty'. Did you mean 'capacity'?",
        "Scenario 'Three': Unknown parameter 'van'. Did you mean 'vans'?",
    )


def test_a_bad_cell_is_told_once_and_a_scenarios_own_under_its_name():
    storm = Scenario("Storm", values={"S": {"capacity": "ample"}})
    study = village(scenarios=(storm,))
    study = replace(study, sites=with_cell(study.sites, "A", "demand_food", "-1"))
    assert check_everything(study).messages(Severity.ERROR) == (
        "sites.csv, row 6: Ashby (A) has demand_food -1; enter a number of 0 or more.",
        "sites.csv under 'Storm', row 4: S has capacity 'ample'; enter a number of 0 or more.",
    )


def test_a_zone_that_does_no_damage_is_pointed_out():
    zones = (Zone("POLYGON ((-1 -1, 1 -1, 0 1, -1 -1))", 1.0),)
    study = village(
        scenarios=(Scenario("Idle", zones=zones), Scenario("Hit", {"F": 0.5}, zones=zones))
    )
    assert "damages no site or road" in findings(study, Severity.NOTICE, "Idle")
    assert "zone" not in findings(study, Severity.NOTICE, "Hit")
