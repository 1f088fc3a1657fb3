import math
from dataclasses import replace

import pyproj
import pytest
import shapely

import lognet
from lognet.engine.case import check_everything, prepare
from lognet.study.findings import Severity
from lognet.study.study import Scenario
from lognet.study.table import Geometry, Table
from tests.geo.test_road_layers import layer
from tests.models.hazmat.studies import ROADS, SITES, fork
from tests.studies import findings, table, with_cell

STREET = "id,from,to,length\nR,D,A,2"
ENDS = "id,role,x,y,demand\nD,depot,0,0,\nA,customer,2,0,1"


@pytest.mark.parametrize(
    ("study", "message"),
    [
        (fork(gamma=-1), "Parameter gamma is -1; enter a number of 0 or more."),
        (fork(ROADS.replace("20,6", "-20,6")), "roads.csv, row 4: JA has risk -20; enter a number"),
        (fork(ROADS.replace("20,6", "20,-6")), "roads.csv, row 4: JA has deviation -6"),
        (fork(STREET, ENDS), "roads.csv has no column 'risk'; add it, or give a population"),
        (replace(fork(), roads=None), "add a roads table"),
        (fork(sites=SITES.replace(",6,", ",0,")), "No open customer in sites.csv has any demand"),
    ],
)
def test_bad_input_is_refused(study, message):
    with pytest.raises(lognet.InputError) as refusal:
        lognet.solve(study, iterations=1)
    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("oneway", "plight"),
    [
        ("1", "B can be reached, but no open road leads back"),
        ("-1", "B cannot be reached from any"),
    ],
)
def test_a_customer_that_is_cut_off_is_named_and_the_others_are_served(oneway, plight):
    study = fork()
    result = lognet.solve(replace(study, roads=with_cell(study.roads, "JB", "oneway", oneway)))
    assert plight in " ".join(result.notices)
    assert {plan.unreachable for plan in result.plans} == {("B",)}
    assert {route.way for plan in result.plans for route in plan.routes} == {("D", "A", "D")}


@pytest.mark.parametrize(
    ("study", "reason"),
    [
        (fork(vehicle_capacity=5.5), "B needs 6 in one visit, which is 0.5 more than a vehicle"),
        (fork(ROADS.replace("8,0", "8,1")), "to and from any customer: A and B"),
        (fork(sites=SITES.replace("0,0,,", "0,0,,closed")), "Every depot is closed"),
    ],
)
def test_no_plan_exists_and_the_cause_is_named(study, reason):
    result = lognet.solve(study, iterations=1)
    assert result.status == "infeasible"
    assert reason in " ".join(result.reasons)


def test_blank_figures_are_noticed():
    study = fork(ROADS.replace("20,6", ","))
    assert "No risk is given for 1 road (JA)" in findings(study, Severity.NOTICE)
    certain = fork("id,from,to,length,risk\nR,D,A,2,5", ENDS)
    assert "Γ changes nothing" in findings(certain, Severity.NOTICE)
    assert not findings(certain, Severity.NOTICE, deviation_share=0.5)


def test_the_parts_of_a_line_share_its_risk_by_length():
    line = layer([(0, 0), (8, 0)], risk=("40",), deviation=("4",))
    problem = prepare(replace(fork(STREET, ENDS), roads=line)).problem
    assert problem.risk.tolist() == [10, 30]
    assert problem.deviation.tolist() == [1, 3]


def risks(population, roads=STREET, **parameters):
    problem = prepare(replace(fork(roads, ENDS, **parameters), population=population)).problem
    return problem.risk.tolist(), problem.deviation.tolist()


def areas(*shapes, crs=None, people=1000):
    geometry = Geometry(tuple(shape.wkb for shape in shapes), crs)
    return Table({"population": (people,) * len(shapes)}, "people.shp", geometry=geometry)


def test_risk_from_people_at_points():
    people = table("x,y,population\n1,0.4,100\n2.3,0.3,20\n2.4,0.4,7\n1,-0.6,9")
    assert risks(people, deviation_share=0.25) == ([120], [30])
    assert risks(people, impact_distance=0.58) == ([127], [0])
    assert risks(people, accident_rate=0.125) == ([0.125 * 2 * 120], [0])
    own = "id,from,to,length,risk\nR,D,A,2,\nS,D,A,2,5"
    assert risks(people, own, deviation_share=1) == ([120, 5], [120, 5])


def test_risk_from_people_spread_over_polygons():
    quarter, whole = shapely.box(0.5, 0, 1.5, 2), shapely.box(0, 0, 0.1, 0.1)
    assert risks(areas(quarter, whole))[0] == [pytest.approx(250 + 1000)]
    around = shapely.box(-4, -5, 6, 5)
    assert risks(areas(around))[0] == [pytest.approx(10 * (2 + math.pi / 4), rel=0.002)]


def test_people_in_another_coordinate_system_are_found_at_their_true_distance():
    geod, to_mercator = (
        pyproj.Geod(ellps="WGS84"),
        pyproj.Transformer.from_crs(4326, 3857, always_xy=True),
    )
    homes = [to_mercator.transform(*geod.fwd(25.01, 60, 0, metres)[:2]) for metres in (495, 505)]
    study = fork(STREET, "id,role,x,y,demand\nD,depot,25,60,\nA,customer,25.02,60,1")
    study = replace(
        study, crs="EPSG:4326", population=areas(*shapely.points(homes), crs="EPSG:3857")
    )
    assert prepare(study).problem.risk.tolist() == [1000]


@pytest.mark.parametrize(
    ("population", "message"),
    [
        (table("x,y,people\n1,0,5", "people.csv"), "people.csv has no column 'population'"),
        (areas(shapely.Point(1, 0), people=-5), "has population -5"),
        (areas(shapely.Point(90, 90)), "Nobody in people.shp lives within 500 m of a road"),
        (areas(shapely.LineString([(0, 0), (1, 1)])), "is not a point or a polygon"),
        (areas(shapely.Point(1, 0), crs="EPSG:4326"), "set population_crs"),
    ],
)
def test_a_population_at_fault_says_what_it_needs(population, message):
    assert message in findings(replace(fork(STREET, ENDS), population=population))


def test_xifeng_has_the_shape_of_the_paper():
    study = lognet.load("xifeng")
    problem = prepare(study).problem
    assert (len(study.sites), len(study.roads), len(problem.depots)) == (47, 79, 3)
    assert problem.demand.tolist() == [3, 2.5, 1, 3.5, 4, 2, 4, 3, 2, 2.5, 1.5, 1.5]
    assert (
        (problem.risk >= 10) & (problem.risk <= 99) & (problem.deviation < problem.risk / 2)
    ).all()
    assert shapely.multilinestrings(problem.roads.lines.shapes()).is_simple
    assert [s.parameters.get("gamma") for s in study.scenarios[:3]] == [0, 30, 60]
    assert "reconstruction" in study.source
    assert not list(check_everything(study))


def test_helsinki_is_credited_and_sound():
    study = lognet.load("helsinki")
    assert "OpenStreetMap contributors" in study.source
    assert not list(prepare(study).findings)
    assert not check_everything(study).has_errors


def test_a_scenario_scales_demand():
    study = replace(fork(), scenarios=(Scenario("Rush", demand_factor=2),))
    assert "A needs 12 in one visit" in findings(study, Severity.INFEASIBLE, "Rush")
