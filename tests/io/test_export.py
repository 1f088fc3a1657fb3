import csv
import errno
import zipfile
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import geopandas
import openpyxl
import pyogrio
import pyproj
import pytest
from python_calamine import CalamineWorkbook

import lognet
from lognet.cli import main
from lognet.io.common.sheets import write_sheets
from lognet.io.export.exporter import FORMATS
from lognet.io.export.writers.context import field_names
from lognet.io.project.result_json import write_result
from lognet.io.project.study_folder import write_study
from lognet.io.readers import workbooks
from lognet.study.result_table import ResultTable
from lognet.study.study import Scenario
from tests.models.relief.village import SITES, village, village_plan
from tests.studies import CASES, table, with_cell


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def read_back(path, layer):
    """As GDAL sees it."""
    match path.suffix:
        case ".shp" | ".csv":
            return geopandas.read_file(path.with_stem(f"{path.stem}_{layer}"))
        case ".zip":
            return geopandas.read_file(path, layer=f"{path.stem}_{layer}")
        case ".geojson":
            return geopandas.read_file(path, where=f"layer = '{layer}'")
        case ".kml":
            frame = geopandas.read_file(path, layer=layer).drop(columns="id", errors="ignore")
            return frame.rename(columns={"Name": "name", "site_id": "id"})
    return geopandas.read_file(path, layer=layer)


@pytest.fixture(scope="module")
def wenchuan():
    study = lognet.load("wenchuan")
    sites = with_cell(with_cell(study.sites, "7", "name", "=1+1"), "8", "name", "<b>x")
    study = replace(study, sites=with_cell(with_cell(sites, "7", "code", "007"), "8", "fid", "a"))
    return study, lognet.solve(study, iterations=5)


def test_the_layers_hold_the_plan(tmp_path):
    written = lognet.export(village(), village_plan(), tmp_path / "plan.shp")
    assert [path.name for path in written] == [
        "plan_sites.shp",
        "plan_routes.shp",
        "plan_stops.shp",
    ]
    suffixes = {path.suffix for path in tmp_path.iterdir()}
    assert suffixes == {".shp", ".shx", ".dbf", ".prj", ".cpg", ".qml", ".csv"}
    sites, routes, stops = map(geopandas.read_file, written)
    assert sites["open"].tolist() == [1, 1, 1, 0, 0, 0]
    assert sites["d_tents"].tolist()[4:] == [10, 20]
    assert routes["km"].tolist() == routes.length.tolist() == [6, 12, 12]
    assert list(routes.geometry[2].coords) == [(0, 0), (4, 0), (4, -3), (0, 0)]
    last = stops.iloc[-1]
    assert last[["route", "seq", "name", "load", "q_tents"]].tolist() == [3, 2, "Brook", 18, 14]


def test_wenchuan_is_written_in_wgs84_for_the_scenario_that_was_solved(tmp_path):
    study = lognet.load("wenchuan")
    plan = lognet.solve(study, scenario="Tents to food 9:1", iterations=5).plans[0]
    written = lognet.export(study, plan, tmp_path / "汶川.shp")
    sites, routes, _ = map(geopandas.read_file, written)
    wenchuan = sites.set_index("id").loc["7"]
    assert sites.crs.to_epsg() == 4326
    assert (wenchuan["name_zh"], wenchuan["d_tents"]) == ("汶川县", 213.3)
    geod = pyproj.Geod(ellps="WGS84")
    shift_m = geod.inv(wenchuan["x"], wenchuan["y"], *wenchuan.geometry.coords[0])[2]
    assert 200 < shift_m < 500
    assert [geod.geometry_length(line) / 1000 for line in routes.geometry] == pytest.approx(
        routes["km"].tolist()
    )


def test_users_columns_come_back_as_text_cut_between_characters(tmp_path):
    sites = with_cell(with_cell(table(SITES), "A", "备注说明文字", "川" * 100), "A", "share", "007")
    with pytest.warns(UserWarning, match="shortened: 备注说明文字"):
        written = lognet.export(village(sites), village_plan(), tmp_path / "plan.shp")
    ashby = geopandas.read_file(written[0]).iloc[4]
    assert (ashby["备注说"], ashby["share_inpu"], ashby["share"]) == ("川" * 84, "007", 1)


def test_field_names_are_short_and_distinct():
    names = ["population_2008", "Population_2009", "demand_tents", "geometry", "a b"]
    assert list(field_names(names, {"demand_tents": "d_tents"}, 10).values()) == [
        *("population", "Populati_2", "d_tents", "geometry_2", "a_b")
    ]


@pytest.mark.parametrize("failing_move", [1, 9, 16, 30])
def test_a_failed_export_leaves_earlier_files_whole(tmp_path, monkeypatch, failing_move):
    lognet.export(village(), village_plan(), tmp_path / "plan.shp")
    before, moves, move = contents(tmp_path), iter(range(1, 999)), Path.replace

    def locked(source, target):
        if next(moves) == failing_move:
            raise PermissionError(errno.EACCES, "In use by another program")
        return move(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(lognet.InputError, match="In use by another program"):
        lognet.export(village(), village_plan(a=(9, 4)), tmp_path / "plan.shp")
    assert contents(tmp_path) == before


def test_a_plan_of_another_study_is_refused(tmp_path):
    other = replace(village(), parameters=village().parameters | {"van_capacity": 25})
    with pytest.raises(lognet.InputError, match="does not fit the study"):
        lognet.export(other, village_plan(), tmp_path / "plan.shp")
    assert not contents(tmp_path)


@pytest.mark.parametrize(
    ("suffix", "crs"),
    [(suffix, "EPSG:4326") for suffix in FORMATS if suffix != ".xlsx"]
    + [(suffix, "EPSG:32648") for suffix in FORMATS if suffix not in (".xlsx", ".kml")],
)
def test_gdal_reads_back_shapes_system_totals_and_text(wenchuan, tmp_path, suffix, crs):
    study, result = wenchuan
    plan, path = result.plans[-1], tmp_path / f"方案{suffix}"
    assert all(file.is_file() for file in lognet.export(study, plan, path, crs=crs))
    sites, routes, stops = (read_back(path, layer) for layer in ("sites", "routes", "stops"))
    assert sites.crs.to_string() == routes.crs.to_string() == crs
    assert (set(sites.geom_type), set(routes.geom_type)) == ({"Point"}, {"LineString"})
    lengths = map(pyproj.Geod(ellps="WGS84").geometry_length, routes.to_crs(4326).geometry)
    assert sum(lengths) / 1000 / 40 == pytest.approx(plan.objectives["time"])
    assert stops[stops["tier"] == 2]["load"].sum() == pytest.approx(plan.breakdown["delivered"])
    sites = sites.set_index("id")
    formula = "'=1+1" if suffix == ".csv" else "=1+1"
    assert sites.loc["7", ["name", "name_zh", "code"]].tolist() == [formula, "汶川县", "007"]
    assert sites.loc["8", "name"] == "<b>x"


def test_a_workbook_has_the_figures_and_no_formula(wenchuan, tmp_path):
    study, result = wenchuan
    (path,) = lognet.export(study, result.plans[0], tmp_path / "plan.xlsx")
    figures = pyogrio.read_dataframe(path, layer="plans", HEADERS="FORCE")
    assert figures["time"].tolist() == pytest.approx([result.plans[0].objectives["time"]])
    header, *rows = openpyxl.load_workbook(path)["sites"].iter_rows()
    town = next(row for row in rows if row[0].value == "7")
    cells = {name.value: cell for name, cell in zip(header, town, strict=True)}
    assert (cells["name"].value, cells["name"].data_type) == ("=1+1", "s")
    assert (cells["name_zh"].value, cells["code"].value) == ("汶川县", "007")
    stated = float(study.sites.cells("x")[study.sites.texts("id").index("7")])
    assert cells["x"].value == pytest.approx(stated, abs=1e-8)  # Still in GCJ-02.


def test_the_whole_front_from_the_command_line(wenchuan, tmp_path):
    study, result = wenchuan
    write_study(study, tmp_path)
    write_result(result, tmp_path / "result.json")
    path = tmp_path / "front.gpkg"
    command = ["export", tmp_path, tmp_path / "result.json", "--front", "--crs", "3857"]
    assert main([*map(str, command), "--out", str(path)]) == 0
    routes = read_back(path, "routes")
    assert routes.crs.to_epsg() == 3857
    times = [plan.objectives["time"] for plan in result.plans]
    assert (routes.groupby("plan")["km"].sum() / 40).tolist() == pytest.approx(times)
    assert pyogrio.read_dataframe(path, layer="plans")["time"].tolist() == pytest.approx(times)


def test_shapefiles_come_with_a_key_and_styles_that_name_their_fields(tmp_path):
    lognet.export(village(), village_plan(), tmp_path / "plan.zip")
    zipfile.ZipFile(tmp_path / "plan.zip").extractall(tmp_path)
    key = {(row["layer"], row["field"]): row for row in rows_of(tmp_path / "plan_key.csv")}
    assert key["sites", "d_tents"]["full name"] == "demand_tents"
    sites = read_back(tmp_path / "plan.shp", "sites")
    assert {field for layer, field in key if layer == "sites"} == {*sites.columns} - {"geometry"}
    drawn = {
        rule.get("label"): pyogrio.read_dataframe(
            tmp_path / "plan_sites.shp", where=rule.get("filter")
        )["id"].tolist()
        for rule in ElementTree.parse(tmp_path / "plan_sites.qml").iter("rule")
    }
    assert drawn == {
        **{"Factory": ["F", "G"], "Satellite": ["S"]},
        **{"Satellite, not used": ["Far"], "Town": ["A", "B"]},
    }


def test_routes_follow_the_roads_and_damage_is_written(tmp_path):
    study = lognet.load("xifeng")
    usual = lognet.solve(study, iterations=3).plans[0]
    closed = usual.routes[0].stops[0].roads[0]
    study = replace(study, scenarios=(Scenario("Slide", roads={closed: 1.0}),))
    plan = lognet.solve(study, iterations=3, scenario="Slide", parameters={"gamma": 2}).plans[0]
    (path,) = lognet.export(study, plan, tmp_path / "plan.gpkg")
    routes, used, damage = (read_back(path, n) for n in ("routes", "roads_used", "damaged_roads"))
    driven = plan.breakdown["loaded_km"] + plan.breakdown["empty_km"]
    assert (used["km"] * used["passes"]).sum() == pytest.approx(driven)
    assert used.union_all().buffer(1e-9).covers(routes.union_all())
    assert closed not in used["id"].tolist()
    assert damage[damage["cause"] == "Slide"][["id", "lost"]].values.tolist() == [[closed, 1]]
    added = plan.objectives["risk"] - plan.breakdown["nominal_risk"]
    assert damage["extra"].sum() == pytest.approx(added)


@pytest.mark.parametrize("suffix", [".gpkg", ".geojson", ".csv"])
def test_flows_and_the_worst_damage_on_a_plane(tmp_path, suffix):
    study = lognet.load(CASES / "robust-3-3-5")
    plan, path = lognet.solve(study, iterations=2).plans[0], tmp_path / f"plan{suffix}"
    lognet.export(study, plan, path)
    flows = read_back(path, "flows")
    assert flows.crs.is_engineering
    assert flows["amount"].tolist() == pytest.approx([flow.amount for flow in plan.flows])
    assert len(read_back(path, "links")) == len(plan.links)
    damage = read_back(path, "damaged_sites")
    worst = damage[damage["cause"].str.startswith("Worst")]
    assert dict(zip(worst["id"], worst["lost"], strict=True)) == plan.worst_case["sites"]


def test_a_route_across_the_180th_meridian_is_cut_there(tmp_path):
    sites = table(SITES).with_column("x", ["179.7", "179.9", "179.9", "179", "-179.9", "180.2"])
    study = replace(village(sites.with_column("y", ["-17"] * 6)), crs="EPSG:4326")
    (path,) = lognet.export(study, village_plan(), tmp_path / "fiji.gpkg")
    van = read_back(path, "routes").geometry[2]
    assert (len(van.geoms), van.length) == (3, pytest.approx(0.6))
    assert read_back(path, "sites").geometry[5].x == pytest.approx(-179.8)


def test_an_earlier_exports_other_layers_go_but_the_users_files_stay(tmp_path):
    study = village(scenarios=(Scenario("Flood", sites={"Far": 1.0}),))
    (tmp_path / "plan_flows.shp").write_text("mine")
    lognet.export(
        study, lognet.solve(study, iterations=1, scenario="Flood").plans[0], tmp_path / "plan.shp"
    )
    assert (tmp_path / "plan_damaged_sites.dbf").exists()
    lognet.export(study, village_plan(), tmp_path / "plan.shp")
    assert not list(tmp_path.glob("plan_damaged*"))
    assert (tmp_path / "plan_flows.shp").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "crs", "expected"),
    [
        ("plan.dxf", None, "name in .gpkg"),
        ("plan.kml", None, "lies on a plane"),
        ("plan.gpkg", "EPSG:4326", "Cannot convert from plane"),
        ("plan.gpkg", "Mars", "Unknown coordinate system"),
    ],
)
def test_what_cannot_be_written_is_refused(tmp_path, name, crs, expected):
    with pytest.raises(lognet.InputError, match=expected):
        lognet.export(village(), village_plan(), tmp_path / name, crs=crs)
    assert not contents(tmp_path)


def test_any_table_is_written_with_its_text_as_text(tmp_path):
    rows = [("=1+1", -2.5), ("-3", float("inf")), ("@a\x01", float("nan")), ("#N/A", 7)]
    sheets = [ResultTable("a/b", ("=h", "n"), rows), ResultTable("a:b", ("x",), [])]
    write_sheets(sheets, tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert book.sheetnames == ["a_b", "a_b 2"]
    assert {cell.data_type for cell in book["a_b"]["A"]} == {"s"}
    assert [cell.value for cell in book["a_b"]["B"]] == ["n", -2.5, "inf", None, 7]
    first, second = write_sheets(sheets, tmp_path / "t.csv")
    assert [row["'=h"] for row in rows_of(first)] == ["'=1+1", "-3", "'@a\x01", "#N/A"]
    assert second.name == "t_a_b 2.csv"


def test_text_that_looks_like_an_escape_stays_as_it_is_in_a_workbook(tmp_path):
    write_sheets([ResultTable("sites", ["id", "note"], [["A", "_x0041_"]])], tmp_path / "t.xlsx")
    sheet = CalamineWorkbook.from_path(tmp_path / "t.xlsx").get_sheet_by_index(0)
    assert sheet.to_python()[1] == ["A", "_x0041_"]
    assert workbooks.read(tmp_path / "t.xlsx", None, None).table.texts("note") == ("_x0041_",)
