"""Every model that counts time takes it from the roads or the distances table."""

from dataclasses import replace

import pytest

import lognet
from lognet.engine.registry import model_named
from lognet.study.study import RoadOptions, Scenario, Study, Zone
from lognet.study.table import Table
from tests.geo.test_travel_time import valley
from tests.studies import table


def on_a_ring_road(study, route_by):
    """Slow roads from each site to the next, and fast ones to the third after it."""
    ids = study.sites.texts("id")
    roads = [
        {
            "id": f"{step}-{n}",
            "from": site,
            "to": ids[(n + step) % len(ids)],
            "length": km + n,
            "speed": speed,
        }
        for step, km, speed in ((1, 5, 20), (3, 30, 90))
        for n, site in enumerate(ids)
    ]
    scenarios = (Scenario("Rain", roads={"3-0": 0.5, "1-2": 1}),)
    options = RoadOptions(route_by=route_by)
    return replace(
        study, roads=Table.from_rows(roads, "roads.csv"), road_options=options, scenarios=scenarios
    )


def check(referee, study, scenario):
    """The referee applies no scenario, so it gets roads into which the damage is written."""
    result = lognet.solve(study, iterations=3, threads=1, scenario=scenario)
    damage = study.scenario(scenario).roads if scenario else {}
    rows = [
        dict(zip(study.roads.columns, row, strict=True))
        for row in zip(*study.roads.columns.values(), strict=True)
    ]
    roads = [
        row | {"length": float(row["length"]) / left}
        for row in rows
        if (left := 1 - damage.get(row["id"], 0))
    ]
    referee(replace(study, roads=Table.from_rows(roads, "roads.csv"), scenarios=()), result)


@pytest.mark.parametrize("route_by", ["distance", "time"])
@pytest.mark.parametrize("scenario", [None, "Rain"])
@pytest.mark.parametrize("model", ["relief", "location-routing", "robust-network"])
def test_plans_on_roads_with_speeds_hold(referee, model, scenario, route_by):
    generator = model_named(model).generator
    check(referee, on_a_ring_road(generator.study(generator.tiny, 1), route_by), scenario)


@pytest.mark.parametrize("scenario", [None, "Min valley closed"])
def test_the_plans_of_the_sample_on_roads_hold(referee, scenario):
    check(referee, lognet.load("wenchuan-roads"), scenario)


def test_a_robust_network_takes_its_hours_from_the_distances_table():
    sites = table("id,role,x,y,demand\nS,supply,0,0,\nA,demand,30,0,25")
    parameters = {"truck_capacity": 10, "speed": 60, "gamma": 0, "transport_cost": 1}
    distances = table("from,to,distance,time\nS,A,40,2", "distances.csv")
    study = Study("S", "robust-network", "plane", sites, parameters=parameters, distances=distances)
    times = [
        lognet.solve(replace(study, format=own), iterations=3).plans[0].objectives["time"]
        for own in (1, 2)
    ]
    assert times == pytest.approx([3 * 40 / 60, 3 * 2])


def test_a_straight_route_through_a_closed_zone_is_reported():
    zone = Zone("POLYGON ((10 -2, 12 -2, 12 2, 10 2, 10 -2))", 1)
    study = valley(None, scenarios=(Scenario("Fire", zones=(zone,)),))
    notices = lognet.solve(study, iterations=3, threads=1, scenario="Fire").notices
    assert any("cross a closed zone on 2 legs: D to A and A to D" in notice for notice in notices)


@pytest.mark.parametrize("model", ["relief", "location-routing", "robust-network", "attack"])
def test_a_leg_with_no_way_is_not_used(model, tmp_path):
    generator = model_named(model).generator
    study = generator.study(generator.tiny, 1)

    def legs(plan):
        driven = [leg[:2] for route in plan.routes for leg in route.legs]
        return driven + [(flow.origin, flow.destination) for flow in plan.flows]

    origin, destination = legs(lognet.solve(study, iterations=3, threads=1).plans[0])[-1]
    study = replace(study, distances=table(f"from,to,time\n{origin},{destination},inf", "d.csv"))
    plans = lognet.solve(study, iterations=3, threads=1).plans
    assert plans
    assert all((origin, destination) not in legs(plan) for plan in plans)
    assert lognet.export(study, plans[0], tmp_path / "plan.xlsx")
