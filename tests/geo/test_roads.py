"""Edge lists, damage, and what is reported about a network."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from lognet.engine.case import prepare
from lognet.io.opening import open_study
from lognet.study.findings import Severity
from lognet.study.plan import Route, Stop
from lognet.study.study import RoadOptions, Scenario, Variant
from tests.geo.test_road_layers import road_study, travel_of
from tests.studies import CASES, findings, table, with_cell

SITES = """
    id,role,x,y,commodity,supply,demand_food
    A,factory,0,0,food,10,
    B,satellite,4,0,,,
    C,demand,4,3,,,1
    J,junction,0,3,,,
"""
ROADS = """
    id,from,to,length,oneway
    AB,A,B,4,0
    slow,B,A,6,0
    BC,B,C,3,1
    CJ,C,J,4.5,0
    JA,J,A,,0
"""


def square(roads=ROADS, sites=SITES):
    study = road_study(table(roads, "roads.csv"), [])
    return replace(study, sites=table(sites))


def matrix(study, scenario=None):
    return prepare(study, Variant(scenario)).inputs.travel.matrix(np.arange(3)).tolist()


def test_one_way_and_parallel_roads_and_a_measured_length():
    assert matrix(square()) == [[0, 4, 7], [4, 0, 3], [4.5 + 3, 4.5 + 3 + 4, 0]]


def test_a_reversed_one_way_road():
    assert matrix(square(ROADS.replace("3,1", "3,-1")))[2] == [7, 3, 0]


def test_lengths_in_another_unit():
    study = replace(square(), road_options=RoadOptions(length_unit="mi"))
    assert matrix(study)[0][1] == pytest.approx(4 * 1.609344)


@pytest.mark.parametrize(("share", "km"), [(0, 4), (0.2, 4 / 0.8), (0.5, 6), (1, 6)])
def test_damage_lengthens_a_road_until_another_is_better(share, km):
    assert matrix(damaged(AB=share), "Bad day")[0][1] == km


def damaged(**shares):
    return replace(square(), scenarios=(Scenario("Bad day", roads=shares),))


def test_a_lost_junction_closes_its_roads():
    study = replace(square(), scenarios=(Scenario("Bad day", sites={"J": 1}),))
    roads = prepare(study, Variant("Bad day")).inputs.travel.roads
    assert roads.damage.tolist() == [0, 0, 0, 1, 1]
    assert matrix(study, "Bad day")[2] == [np.inf, np.inf, 0]
    notices = findings(study, Severity.NOTICE, "Bad day")
    assert "C can be reached from the main road network, but no open road leads back" in notices
    assert "One-way traps: a vehicle cannot both reach and return from 1 road, 3 km" in notices


def test_an_unknown_road_in_a_scenario_is_an_error():
    assert "unknown road 'slo'. Did you mean 'slow'?" in findings(
        damaged(slo=1), scenario="Bad day"
    )


def test_the_distances_table_comes_before_the_roads():
    study = replace(square(), distances=table("from,to,distance\nA,C,20"))
    assert matrix(study) == [[0, 4, 20], [4, 0, 3], [20, 11.5, 0]]
    assert matrix(replace(study, distances=None))[0][2] == 7


def test_legs_follow_the_chosen_roads_or_else_the_shortest():
    inputs = prepare(square()).inputs
    shortest = inputs.legs(Route(1, "A", (Stop("C", 1),)))
    assert [leg.tolist() for leg in shortest] == [
        [[0, 0], [4, 0], [4, 3]],
        [[4, 3], [0, 3], [0, 0]],
    ]
    chosen = inputs.legs(Route(1, "A", (Stop("C", 1, ("JA", "CJ")),), ("gone",)))
    assert chosen[0].tolist() == [[0, 0], [0, 3], [4, 3]]
    assert chosen[1].tolist() == shortest[1].tolist()


def test_every_unreachable_site_and_piece_is_named_at_once():
    more = "    D,demand,9,9,,,1\n    E,demand,9,8,,,1\n    F,demand,7,7,,,1\n    G,demand,5,5,,,1"
    study = square(ROADS + "    DE,D,E,1,0\n    GC,G,C,2,1", SITES + more)
    notices = findings(study, Severity.NOTICE)
    for site in "DE":
        assert f"{site} cannot be reached from the main road network: no open road" in notices
    assert "F is not on any road" in notices
    assert "G cannot be reached from the main road network: the open roads only lead" in notices
    assert "not joined to 1 other piece, 1 km in all, at DE" in notices
    assert np.isinf(travel_of(study).matrix(np.arange(8))[0, 4:]).all()


def test_every_bad_row_is_named_and_the_rest_can_be_drawn():
    study = square(ROADS + "    AB,A,C,-2,0\n    X,A,Q,1,0\n    Y,A,,1,maybe")
    errors = findings(study)
    assert "roads.csv, row 7: AB has length -2; enter a number of 0 or more." in errors
    assert "row 7: AB has the same id as roads.csv, row 2" in errors
    assert "row 8: X names the unknown site 'Q'. Add it to the sites as a junction." in errors
    assert "row 9: Y has no 'to'" in errors
    assert "row 9: Y has oneway 'maybe'" in errors
    assert len(travel_of(study).roads) == 6
    assert "has no column 'to'" in findings(square("id,from\nR,A"))


def test_a_table_of_no_roads_reaches_nothing():
    study = square()
    empty = replace(study.roads, columns=dict.fromkeys(study.roads.columns, ()))
    assert matrix(replace(study, roads=empty))[0] == [0, np.inf, np.inf]


def test_the_network_is_built_again_only_when_its_inputs_change():
    study = square()
    roads = travel_of(study).roads
    assert prepare(study, Variant(None, {"speed": 9})).inputs.travel.roads is roads
    moved = travel_of(replace(study, sites=with_cell(study.sites, "J", "y", 5))).roads
    assert moved.km[moved.index["JA"]] == 5
    edited = replace(study, roads=with_cell(study.roads, "AB", "length", 1))
    assert matrix(edited)[0][1] == 1


def test_a_case_with_one_way_roads_matches_networkx():
    case = open_study(CASES / "hazmat-25-oneway")
    graph = nx.DiGraph()
    for start, end, km, oneway in zip(
        *map(case.roads.texts, ("from", "to", "length", "oneway")), strict=True
    ):
        graph.add_edge(start, end, weight=float(km))
        if oneway == "0":
            graph.add_edge(end, start, weight=float(km))
    study = replace(case, model="relief")
    expected = nx.floyd_warshall_numpy(graph, case.sites.texts("id"))
    assert travel_of(study).matrix(np.arange(25)) == pytest.approx(expected)


def test_a_notice_about_roads_points_to_one():
    more = "    D,demand,9,9,,,1\n    E,demand,9,8,,,1\n    G,demand,5,5,,,1"
    found = prepare(square(ROADS + "    DE,D,E,1,0\n    GC,G,C,2,1", SITES + more)).findings
    assert [finding.road for finding in found if finding.road] == ["DE", "GC"]
