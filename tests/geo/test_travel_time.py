"""Hours on roads, against hand arithmetic and networkx."""

import csv
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

import lognet
from lognet.cli import main
from lognet.engine.case import prepare
from lognet.engine.upgrade import upgraded
from lognet.geo.reach import hours_to_nodes
from lognet.geo.road_speeds import height_limit, speed_limit, weight_limit
from lognet.io.project.study_folder import write_study
from lognet.kernels import legs
from lognet.study.findings import Severity
from lognet.study.study import RoadOptions, Scenario, Study, Variant
from lognet.study.table import Table
from tests.studies import findings, table

SITES = "id,role,x,y,demand\nD,facility,0,0,\nA,customer,30,0,1\nJ,junction,15,20,"
ROADS = "id,from,to,length,speed\npass,D,A,30,20\nin,D,J,25,100\nout,J,A,25,100"
BY_TIME = RoadOptions(route_by="time")


def valley(roads=ROADS, **changes):
    """A slow pass of 30 km, and a fast way round of 50 km."""
    parameters = {"fleet": [{"capacity": 5, "cost_per_km": 1}]}
    study = Study("Valley", "location-routing", "plane", table(SITES), format=2)
    return replace(
        study, parameters=parameters, roads=roads and table(roads, "roads.csv"), **changes
    )


def leg(study, scenario=None, speed=None):
    travel, rows = prepare(study, Variant(scenario)).inputs.travel, np.arange(2)
    km = travel.matrix(rows)
    return pytest.approx((km[0, 1], travel.hours(rows, km, speed)[0, 1]), nan_ok=True)


def test_vehicles_take_the_shortest_or_the_quickest_way():
    assert leg(valley()) == (30, 1.5)
    assert leg(valley(road_options=BY_TIME)) == (50, 0.5)


def test_damage_slows_a_road_and_can_change_the_quickest_way():
    scenarios = (Scenario("Rain", roads={"in": 0.5}), Scenario("Flood", roads={"in": 0.9}))
    study = valley(road_options=BY_TIME, scenarios=scenarios)
    assert leg(study, "Rain") == (75, 0.75)
    assert leg(study, "Flood") == (30, 1.5)


def test_a_road_without_a_speed_is_driven_at_the_vehicles_own():
    study = valley("id,from,to,length,speed\nin,D,J,25,100\nout,J,A,25,")
    assert leg(study, speed=25) == (50, 1.25)
    assert "gives no speed for 1 road" in findings(study, Severity.NOTICE)


def test_a_class_gives_the_speed_and_a_limit_closes_the_road():
    roads = (
        "id,from,to,length,class,maxweight\npass,D,A,30,lane,7.5\nin,D,J,25,lane,\nout,J,A,25,lane,"
    )
    options = RoadOptions(speeds={"lane": 50})
    assert leg(valley(roads, road_options=options)) == (50, 1)
    assert leg(valley(roads, road_options=replace(options, weight_t=7.5))) == (30, 0.6)


def test_the_distances_table_and_the_detour_factor():
    distances = table("from,to,distance,time\nD,A,41,0.8", "distances.csv")
    assert leg(valley(None, distances=distances)) == (41, 0.8)
    assert leg(valley(None, detour_factor=1.3), speed=39) == (39, 1)


def test_a_format_1_study_keeps_its_meaning_until_it_is_upgraded(tmp_path, capsys):
    old = valley(ROADS.replace(",20\n", ",slow\n"), format=1)
    assert leg(old) == (30, np.nan)
    assert "these columns are not used: 'speed'" in findings(old, Severity.NOTICE)
    assert "slow" in findings(upgraded(old))

    write_study(valley(format=1), tmp_path / "old")
    assert lognet.load(tmp_path / "old").format == 1
    assert main(["convert", str(tmp_path / "old"), str(tmp_path / "new"), "--upgrade"]) == 0
    assert "These columns are now used: 'speed'" in "".join(capsys.readouterr())
    assert leg(lognet.load(tmp_path / "new")) == (30, 1.5)


def test_a_route_states_its_hours():
    (route,) = lognet.solve(valley(road_options=BY_TIME), iterations=3, threads=1).plans[0].routes
    assert (route.km, route.hours) == pytest.approx((100, 1))


def test_the_matrix_command(tmp_path):
    write_study(
        valley(road_options=BY_TIME, scenarios=(Scenario("Flood", roads={"in": 1}),)),
        tmp_path / "a",
    )
    for options, expected in (([], [50, 0.5]), (["--scenario", "Flood"], [30, 1.5])):
        assert (
            main(["matrix", str(tmp_path / "a"), "--out", str(tmp_path / "m.csv"), *options]) == 0
        )
        header, first, _ = csv.reader((tmp_path / "m.csv").read_text("utf-8-sig").splitlines())
        assert header == ["from", "to", "distance", "time"]
        assert [*first[:2], *map(float, first[2:])] == ["D", "A", *expected]


@pytest.mark.parametrize("seed", range(6))
def test_legs_agree_with_networkx(seed, monkeypatch):
    rng, count = np.random.default_rng(seed), 40
    sites = [
        {"id": f"N{n}", "role": "customer" if n else "facility", "x": n, "y": 0}
        for n in range(count)
    ]
    graph, roads = nx.MultiDiGraph(), []
    graph.add_nodes_from(range(count))
    for _ in range(45 + 10 * seed):
        a, b = rng.choice(count, 2, replace=False).tolist()
        km, speed, oneway = 10 ** rng.uniform(-3, 2), rng.uniform(5, 90), int(rng.random() < 0.4)
        roads.append(
            {"from": f"N{a}", "to": f"N{b}", "length": km, "speed": speed, "oneway": oneway}
        )
        graph.add_edges_from([(a, b), (b, a)][: 2 - oneway], distance=km, time=km / speed)
    route_by = ("distance", "time")[seed % 2]
    study = replace(
        valley(),
        sites=Table.from_rows(sites, "sites"),
        roads=Table.from_rows(roads, "roads"),
        road_options=RoadOptions(route_by=route_by),
    )
    network = prepare(study).inputs.travel.roads
    km, hours, _ = network.legs(np.arange(count), np.arange(count))

    expected = np.full((2, count, count), np.inf)
    for a, ways in nx.all_pairs_dijkstra_path(graph, weight=route_by):
        for b, way in ways.items():
            arcs = [
                min(graph[u][v].values(), key=lambda arc: arc[route_by])
                for u, v in nx.utils.pairwise(way)
            ]
            expected[:, a, b] = [sum(arc[name] for arc in arcs) for name in ("distance", "time")]
    np.testing.assert_allclose([km, hours], expected, rtol=1e-9)
    monkeypatch.setattr(legs, "_LARGE", 0)  # As on a large network, which is contracted first.
    np.testing.assert_allclose(
        network.legs(np.arange(17), np.arange(9))[:2], expected[:, :17, :9], rtol=1e-9
    )

    least = nx.multi_source_dijkstra_path_length(graph, {0, 1}, weight="time")
    reached = hours_to_nodes(network, np.arange(2))[network.site_node]
    np.testing.assert_allclose(reached, [least.get(n, np.inf) for n in range(count)], rtol=1e-9)


def test_limits_as_openstreetmap_writes_them():
    assert [speed_limit(text) for text in ("50", "DE:urban", "70;50", "none")] == [50, 50, 50, None]
    assert speed_limit("30 mph") == pytest.approx(48.28, abs=0.01)
    assert [weight_limit(text) for text in ("7,5", "3500 kg", "none")] == [7.5, 3.5, None]
    assert [height_limit(text) for text in ("3.8 m", "12'6\"", "default")] == [
        3.8,
        pytest.approx(3.81),
        None,
    ]


def test_relief_reaches_wenchuan_by_the_west_when_the_valley_is_closed():
    study = lognet.load("wenchuan-roads")

    def way_from_chengdu(scenario):
        inputs = prepare(study, Variant(scenario)).inputs
        names, roads = inputs.sites.table.texts("name"), inputs.travel.roads
        start, end = (
            next(row for row, name in enumerate(names) if town in name)
            for town in ("Chengdu", "Wenchuan")
        )
        way = roads.way(start, end)
        return roads.km[way].sum(), roads.points(start, way)[:, 0].min()

    km, westmost = way_from_chengdu(None)
    assert (km < 200, westmost > 103.3) == (True, True)
    km, westmost = way_from_chengdu("Min valley closed")
    assert (km > 500, westmost < 102.5) == (True, True)
