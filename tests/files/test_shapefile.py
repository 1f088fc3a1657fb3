import errno
from dataclasses import replace
from pathlib import Path

import geopandas
import pyproj
import pytest

import lognet
from lognet.files.shapefile import field_names
from tests.models.relief.village import SITES, village, village_plan
from tests.studies import table, with_cell


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_layers_hold_the_plan(tmp_path):
    written = lognet.export(village(), village_plan(), tmp_path / "plan.shp")
    assert [path.name for path in written] == [
        "plan_sites.shp",
        "plan_routes.shp",
        "plan_stops.shp",
    ]
    suffixes = {path.suffix for path in tmp_path.iterdir()}
    assert suffixes == {".shp", ".shx", ".dbf", ".prj", ".cpg"}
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
    written = lognet.export(village(sites), village_plan(), tmp_path / "plan.shp")
    ashby = geopandas.read_file(written[0]).iloc[4]
    assert (ashby["备注说"], ashby["share_inpu"], ashby["share"]) == ("川" * 84, "007", 1)


def test_field_names_are_short_and_distinct():
    names = ["population_2008", "Population_2009", "demand_tents", "geometry", "a b"]
    assert list(field_names(names, {"demand_tents": "d_tents"}).values()) == [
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
