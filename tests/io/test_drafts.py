"""What "New from my data" makes of templates and of other people's files."""

import shutil
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.registry import model_named, model_names
from lognet.io.importing.coordinates import points_of
from lognet.io.importing.draft import Target, assemble, entries_in, reconciled
from lognet.io.importing.tables import read_table
from lognet.io.importing.template import parameters_in, write_template
from lognet.io.project.study_folder import write_study
from tests.io.studies import CLEAN, load
from tests.studies import findings

HAZMAT, NETWORK = Target(model_named("hazmat")), Target(model_named("robust-network"))


def chosen(target, *paths):
    return reconciled([], [entry for path in paths for entry in entries_in(path, target)], target)


def said(entry, **changes):
    return replace(entry, source=replace(entry.source, **changes))


@pytest.mark.parametrize("name", model_names())
def test_a_template_comes_back_as_a_study_that_can_be_solved(tmp_path, name):
    model = model_named(name)
    target = Target(model)
    write_template(model, tmp_path / "template.xlsx")
    entries = chosen(target, tmp_path / "template.xlsx")
    (sheet,) = [entry for entry in entries if entry.is_parameters]
    draft = assemble(entries, target)
    study = replace(draft.study, parameters=parameters_in(sheet.content.table))
    assert not [outcome.fault for outcome in draft.outcomes if outcome.fault]
    example = model.generator.study(model.generator.tiny, 1)
    assert prepare(study).solvable
    assert prepare(study).inputs.parameters == prepare(example).inputs.parameters
    assert study.sites.texts("role") == example.sites.texts("role")
    write_study(study, tmp_path / "saved")
    assert lognet.load(tmp_path / "saved") == study


def test_latitude_under_x_is_swapped_back_and_metres_need_a_system(tmp_path):
    (tmp_path / "a.csv").write_text(CLEAN.replace("x,y", "y,x"), "utf-8")
    assert (
        points_of(assemble(chosen(NETWORK, tmp_path / "a.csv"), NETWORK).study.sites)[0, 0]
        == 103.25
    )
    (tmp_path / "a.csv").write_text(CLEAN.replace("103.", "503"), "utf-8")
    draft = assemble(chosen(NETWORK, tmp_path / "a.csv"), NETWORK)
    assert draft.study is None
    assert "does not state its coordinate system" in draft.outcomes[0].fault


def test_a_column_that_is_turned_down_stays_unused_once_saved(tmp_path):
    (tmp_path / "a.csv").write_text(CLEAN.replace("demand\n", "Qty\n", 1), "utf-8")
    (entry,) = chosen(NETWORK, tmp_path / "a.csv")
    study = assemble([said(entry, columns={"demand": "", "capacity": ""})], NETWORK).study
    write_study(study, tmp_path / "saved")
    assert {"Qty", "input_capacity"} < lognet.load(tmp_path / "saved").sites.columns.keys()


@pytest.fixture
def geo(public_data):
    return public_data / "geo"


@pytest.mark.parametrize("name", ["Albany-Data.csv", "Albany-Data.xlsx"])
def test_albany_is_found_to_be_in_miles(geo, name):
    nodes, roads, *_ = chosen(
        HAZMAT, geo / "hazmat/Albany-nodes-derived.csv", geo / "hazmat" / name
    )
    assert "Role" in assemble([nodes, roads], HAZMAT).outcomes[0].fault
    entries = reconciled([said(nodes, fill={"role": "junction"}), roads], [], HAZMAT)
    study = assemble(entries, HAZMAT).study
    assert (len(study.sites), len(study.roads)) == (90, 149)
    assert points_of(study.sites)[0].tolist() == [-74.205, 42.9223]
    assert float(study.roads.cells("length")[0]) == pytest.approx(11.5 * 1.609344)


def test_a_vendors_workbook_has_its_sheets_told_apart(geo):
    target = Target(model_named("attack"))
    entries = chosen(target, geo / "sites/loghub_LocationPlanningReverse.xlsx")
    sites = assemble(entries, target).study.sites
    assert [entry.source.table for entry in entries] == ["sites", "sites", ""]
    assert len(set(sites.cells("id"))) == 98 + 35
    assert [sites.cells(c)[0] for c in ("role", "x", "demand")] == ["demand", "37.3273304", "13175"]
    assert [sites.cells(c)[98] for c in ("role", "open_cost")] == ["warehouse", "833137.5"]


def test_san_francisco_keeps_its_zeros_and_asks_for_its_unit(geo, tmp_path):
    for file, name in zip(sorted((geo / "sites/spopt_sf").iterdir()), "tds", strict=True):
        shutil.copy(file, tmp_path / f"{name}.csv")
    entries = """sites = [
        { file = "s.csv", columns = { id = "NAME" }, fill = { role = "supply" } },
        { file = "t.csv", columns = { id = "NAME" }, fill = { role = "demand" } },
    ]
    [distances]
    file = "d.csv"
    columns = { from = "name", to = "DestinationName" }
    """
    with pytest.raises(lognet.InputError, match="seems to be in m, not km"):
        load(tmp_path, {}, entries)
    inputs = prepare(load(tmp_path, {}, entries + 'units = { distance = "m" }')).inputs
    pair = inputs.sites.row_of["Store_1"], inputs.sites.row_of["060750479.01"]
    assert inputs.travel.given.matrix(np.array(pair))[0, 1] == pytest.approx(0.671573346)


def test_chinese_divisions_without_a_position_can_be_left_out(geo):
    (entry,) = chosen(NETWORK, geo / "sites/cpca_adcodes.csv")
    sites = assemble(
        [said(entry, fill={"role": "demand"}, skip_unplaced=True)], NETWORK
    ).study.sites
    assert (len(sites), sites.cells("name")[0]) == (3511 - 293, "忠县")


def test_shapefiles_in_gbk(geo):
    (entry,) = chosen(NETWORK, geo / "sites/gbk_no_cpg/福建城市.shp")
    sites = assemble([said(entry, fill={"role": "demand"})], NETWORK).study.sites
    assert (sites.cells("name")[0], sites.cells("人口")[0], sites.cells("x")[0]) == (
        "厦门",
        "4617251",
        "118.08187",
    )
    (entry,) = chosen(NETWORK, geo / "sites/gbk_ldid/chinese.shp")
    assert entry.content.table.cells("name") == ("简体",)
    fault = assemble([said(entry, fill={"role": "demand"})], NETWORK).outcomes[0].fault
    assert "not a valid position in EPSG:4326; state the crs" in fault


def test_a_kml_files_folders_are_read_together(geo):
    (entry,) = chosen(NETWORK, geo / "sites/google_sample.kml")
    assert "no point or polygon" in assemble([entry], NETWORK).outcomes[0].fault
    sites = assemble([said(entry, skip_unplaced=True)], NETWORK).study.sites
    assert {"Simple placemark", "Building 40", "The Pentagon"} < set(sites.cells("name"))


def test_chicago_says_that_it_needs_a_coordinate_system(geo, tmp_path):
    net = geo / "tntp/ChicagoRegional_net.tntp"
    files = {"sites.csv": "id,role,x,y\nA,supply,-87.63,41.88\nB,demand,-87.9,41.98\n"}
    study = load(tmp_path, files, f"sites = 'sites.csv'\nroads = '{net}'")
    assert "set roads_crs" in findings(study)
    roads = replace(study.roads, geometry=replace(study.roads.geometry, crs="EPSG:26771"))
    km = prepare(replace(study, roads=roads)).inputs.travel.matrix(np.arange(2))
    assert 25 < km[0, 1] < 30  # From the Loop to O'Hare.


@pytest.mark.parametrize(
    "name", ["soho/Soho_Network.shp", "bubenec_streets.gpkg", "shenzhen_futian_osmnx.graphml"]
)
def test_street_layers_are_taken_for_roads(geo, name):
    entries = chosen(HAZMAT, geo / "streets" / name)
    assert entries[0].source.table == "roads"
    assert (
        assemble(entries, HAZMAT).outcomes[0].table.geometry
        == read_table(geo / "streets" / name).geometry
    )


def test_the_wizard_guesses_a_shops_own_headings(tmp_path):
    (tmp_path / "a.csv").write_text(
        "Site No.,地点名称,Type,Lon,Lat,Weekly volume (kg),Max throughput (t)\n"
        "7,North,自营仓,103,30,,90\n8,Mall,Store,103.1,30,1500,\n",
        "utf-8",
    )
    target = Target(model_named("location-routing"))
    sites = assemble(chosen(target, tmp_path / "a.csv"), target).study.sites
    assert [sites.texts(name) for name in ("id", "name", "role", "demand", "capacity")] == [
        ("7", "8"),
        ("North", "Mall"),
        ("facility", "customer"),
        ("", "1.5"),
        ("90", ""),
    ]
