"""Edits leave a study that hangs together."""

from dataclasses import replace

import pytest
import shapely

import lognet
from lognet.editing import scenarios, sites
from lognet.editing.blank import blank_study
from lognet.editing.grid import Grid
from lognet.editing.pasting import pasted_changes
from lognet.editing.reconciling import reconciled
from lognet.editing.roads import Waypoint, add_road
from lognet.editing.tables import delete_rows, edit_cells
from lognet.editing.zones import drawn_zone, layer_zones, with_zones
from lognet.engine.case import check_everything, prepare
from lognet.engine.registry import model_named, model_names
from lognet.io.opening import open_study
from lognet.study.findings import InputError, Severity
from lognet.study.study import Scenario, Variant
from lognet.study.table import Geometry, Table
from tests.models.relief.village import village
from tests.studies import with_cell


def layer(*shapes, **columns):
    return Table(
        columns, "layer", geometry=Geometry(tuple(shapely.from_wkt(s).wkb for s in shapes))
    )


def box(study, west, south, east, north, severity):
    corners = [(west, south), (east, south), (east, north), (west, north)]
    return drawn_zone(study, corners, severity)


def errors(study):
    return check_everything(study).messages(Severity.ERROR)


@pytest.mark.parametrize("model", model_names())
def test_a_blank_study_lacks_only_sites(model):
    case = prepare(blank_study("", model, "EPSG:4326"))
    assert case.inputs is not None
    assert all("no site with role" in message for message in errors(case.study))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32648", "GCJ-02", "BD-09"])
def test_a_site_lands_where_it_was_put(crs):
    study = sites.add_site(blank_study("", "relief", crs), "demand", (104.06, 30.67))
    assert prepare(study).inputs.travel.ground[0] == pytest.approx((104.06, 30.67), abs=2e-6)


@pytest.mark.parametrize("sample", ["xifeng", "attack", "robust-network"])
def test_what_names_a_site_follows_its_id_and_goes_with_it(sample):
    study = open_study(sample)
    study = replace(
        study, scenarios=(*study.scenarios, Scenario("Mine", {study.sites.texts("id")[1]: 1}))
    )
    ids = study.sites.texts("id")
    renamed = edit_cells(study, "sites", {(row, "id"): f"new {old}" for row, old in enumerate(ids)})
    assert not errors(renamed)
    assert renamed.scenario("Mine").sites == {f"new {ids[1]}": 1}
    deleted = delete_rows(renamed, "sites", [1, len(ids) - 1])
    assert not errors(deleted)
    assert deleted.scenario("Mine").sites == {}


def test_deleting_a_road_does_not_shift_the_damage_of_roads_without_ids():
    roads = Table({"from": ("F", "S", "A"), "to": ("S", "A", "B")})
    study = replace(village(), roads=roads, scenarios=(Scenario("Cut", roads={"1": 1, "3": 0.5}),))
    study = delete_rows(study, "roads", [0])
    assert (study.roads.texts("id"), study.scenario("Cut").roads) == (("2", "3"), {"3": 0.5})


def test_a_drawn_road_gets_a_junction_and_is_measured_through_its_bends():
    study = add_road(village(), [Waypoint((0, 0), "S"), Waypoint((3, 4)), Waypoint((3, 10))])
    assert (study.roads.texts("to"), study.sites.texts("role")[-1]) == (("J1",), "junction")
    assert prepare(study).inputs.travel.roads.km.tolist() == [5 + 6]


def test_damage_stays_on_its_ground_when_a_new_road_splits_a_line():
    lines = layer("LINESTRING (0 0, 10 0)", "LINESTRING (6 0, 6 5)", id=("Main", "Side"))
    before = replace(village(), roads=lines, scenarios=(Scenario("Cut", roads={"Main/2": 1}),))
    after = reconciled(before, add_road(before, [Waypoint((2, 0)), Waypoint((2, -5))]))
    assert after.scenario("Cut").roads == {"Main/3": 1}
    roads = prepare(after, Variant("Cut")).inputs.travel.roads
    assert roads.km[roads.damage == 1].sum() == pytest.approx(4)
    back = reconciled(after, delete_rows(after, "roads", [1, 2]))
    assert back.scenario("Cut").roads == {"Main": 1}


def test_a_road_drawn_in_a_layer_with_named_nodes_joins_them():
    lines = layer("LINESTRING (0 0, 4 0)", id=("a",), from_node=("n1",), to_node=("n2",))
    study = add_road(replace(village(), roads=lines), [Waypoint((4, 0)), Waypoint((4, -3))])
    assert study.roads.texts("from_node") == ("n1", "n2")


def test_zones_strike_facilities_and_roads_and_follow_what_moves():
    study = add_road(village(), [Waypoint((0, 0), "S"), Waypoint((4, 0), "A")])
    study = scenarios.add_scenario(study, "Quake")
    wide, core = box(study, -4, -1, 5, 1, 0.4), box(study, -1, -1, 1, 1, 1.0)
    study = with_zones(study, "Quake", [wide, core])
    assert (study.scenario("Quake").sites, study.scenario("Quake").roads) == (
        {"F": 0.4, "S": 1},
        {"R1": 1},
    )

    study = scenarios.damage(study, "Quake", "sites", {"F": 0.9})
    study = with_zones(study, "Quake", [wide])
    assert study.scenario("Quake").sites == {"F": 0.9, "S": 0.4}
    moved = reconciled(study, sites.move_site(sites.move_site(study, "S", (0, 9)), "G", (2, 0)))
    assert moved.scenario("Quake").sites == {"F": 0.9, "G": 0.4}


def test_a_zone_may_span_the_180th_meridian():
    study = blank_study("", "hazmat", "EPSG:4326")
    for longitude in (179.5, -179.5, 170):
        study = sites.add_site(study, "depot", (longitude, -17))
    study = scenarios.add_scenario(study, "Storm")
    study = with_zones(study, "Storm", [box(study, 179, -18, -179, -16, 1)])
    assert study.scenario("Storm").sites == {"D1": 1, "D2": 1}


def test_zones_take_their_severities_from_a_column():
    shapes = "POLYGON ((-1 -1, 1 -1, 0 1, -1 -1))", "POINT (0 0)"
    (zone,) = layer_zones(village(), layer(*shapes, depth=("0.3", "1")), "depth")
    assert zone.severity == 0.3
    with pytest.raises(InputError, match="row 2: this row has depth 30; enter a share from 0 to 1"):
        layer_zones(village(), layer(*shapes, depth=("30", "1")), "depth")
    on_earth, in_metres = replace(village(), crs="EPSG:4326"), "POLYGON ((0 0, 9e5 0, 0 9e5, 0 0))"
    with pytest.raises(InputError, match="export the layer with the system"):
        layer_zones(on_earth, layer(in_metres), 1.0)
    with pytest.raises(InputError, match="has no polygons"):
        layer_zones(village(), layer("POINT (0 0)"), 1.0)


def test_scenario_names_are_needed_and_differ():
    study = scenarios.add_scenario(village(), "Flood")
    for name, fault in ((" Flood ", "already a scenario"), (" ", "needs a name")):
        with pytest.raises(InputError, match=fault):
            scenarios.add_scenario(study, name)


def test_a_fleet_is_edited_as_a_table():
    study = blank_study("", "location-routing", "plane")
    study = edit_cells(study, "fleet", {(1, "capacity"): "12.5", (1, "split"): "TRUE"})
    assert study.parameters["fleet"][1] == {"capacity": 12.5, "split": True, "tier": 1}
    study = replace(study, scenarios=(Scenario("Small", parameters={"fleet.2.capacity": 3}),))
    assert delete_rows(study, "fleet", [1]).scenario("Small").parameters == {}


def test_references_follow_a_renamed_or_deleted_vehicle_type_or_site():
    study = lognet.load("delivery-day")
    study = replace(study, sites=with_cell(study.sites, "C1", "served_by", "H2"))
    study = edit_cells(
        edit_cells(study, "fleet", {(1, "name"): "Luton"}), "sites", {(1, "id"): "W"}
    )
    assert set(study.sites.texts("allowed_vehicles")) == {"", "Cargo bike", "Cargo bike|Luton"}
    assert set(study.sites.texts("served_by")) == {"", "W"}
    assert set(delete_rows(study, "sites", [1]).sites.texts("served_by")) == {""}
    snow = delete_rows(study, "fleet", [1]).scenario("Snow").parameters
    assert snow == {"fleet.1.speed": 5, "fleet.2.speed": 6}  # The truck keeps its own speed.


def test_deleting_a_vehicle_type_moves_no_other_to_another_tier():
    fleet = delete_rows(lognet.load("province"), "fleet", [0]).parameters["fleet"]
    assert [own["tier"] for own in fleet] == [2, 3]


def test_bad_cells_are_told_apart():
    grid = Grid(model_named("relief"), village(), "sites")
    field = {field.name: field for field in grid.fields}
    assert not any(grid.fault(row, own) for row in range(len(grid)) for own in grid.fields)
    assert "Another row" in grid.fault(0, field["id"], "S")
    assert "Enter a number" in grid.fault(0, field["supply"], "4o")
    assert "0 or more" in grid.fault(0, field["supply"], "-1")
    assert "needs a value" in grid.fault(0, field["supply"], "")
    assert "factory, satellite" in grid.fault(0, field["role"], "depot")
    assert not grid.fault(2, field["supply"], "")


def test_a_pasted_block_goes_by_its_headings_or_else_by_position():
    grid = Grid(model_named("relief"), village(), "sites")
    by_name = pasted_changes(grid, [["X", "Id", "phone"], ["5", "Z", "007"]], [6, 7], 2)
    assert by_name == {(6, "x"): "5", (6, "id"): "Z", (6, "phone"): "007"}
    assert pasted_changes(grid, [["Z", "Zed"]], [6], 0) == {(6, "id"): "Z", (6, "name"): "Zed"}
    with pytest.raises(InputError, match="no column for 'b'"):
        pasted_changes(grid, [["a", "b"]], [0], len(grid.fields) - 1)
