"""What the wizard makes of files when nobody corrects it."""

import json
from pathlib import Path

import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.io.importing.draft import Target, assemble, entries_in, reconciled
from lognet.study.findings import Severity
from tests.io.workbooks import WORKBOOKS, write
from tests.studies import findings

FAULTS = Path(__file__).parents[1] / "faults"


def drafted(*paths, model="location-routing", study=None):
    target, entries = Target(model_named(model), study), []
    for path in paths:
        entries = reconciled(entries, entries_in(path, target), target)
    return entries, assemble(entries, target)


def saved(folder, name, text, encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


@pytest.mark.parametrize("name", WORKBOOKS)
def test_each_sheet_and_column_of_a_workbook_is_recognised(name, tmp_path):
    model, sheets = WORKBOOKS[name]
    entries, _ = drafted(write(name, tmp_path), model=model)
    for entry, (_, _, use, role, columns) in zip(entries, sheets, strict=True):
        assert (entry.source.table, entry.source.fill.get("role", "")) == (use, role)
        guessed = {ours: heading for ours, heading in entry.source.columns.items() if heading}
        assert guessed == columns


def test_a_rent_is_read_as_the_opening_cost():
    _, draft = drafted(FAULTS / "tables/blank-depot-figures/book.xlsx")
    assert "'Annual rent (£)' as open_cost" in "\n".join(draft.account)
    assert any(draft.study.sites.texts("open_cost"))


def test_a_longitude_in_degrees_west_is_negative(tmp_path):
    text = "Store Name,role,Latitude (N),Longitude (W),Avg daily order (kg)\n"
    text += "A,customer,40.7,74.0,1500\n"
    sites = drafted(saved(tmp_path, "a.csv", text))[1].study.sites
    assert [float(sites.texts(column)[0]) for column in ("x", "y", "demand")] == [-74, 40.7, 1.5]


def test_a_short_gbk_file_of_place_names(tmp_path):
    path = saved(tmp_path, "a.csv", "id,role,x,y\n汶川仓库,facility,103.6,31.5\n", "gbk")
    assert drafted(path)[1].study.sites.texts("id")[0] == "汶川仓库"


def test_towns_are_looked_up_in_english_and_chinese(tmp_path):
    text = "name,role,city,demand\nA,facility,成都,\nB,customer,Leipzig,1\n"
    _, draft = drafted(saved(tmp_path, "a.csv", text))
    assert list(map(float, draft.study.sites.texts("x"))) == pytest.approx(
        [104.07, 12.37], abs=0.05
    )
    assert "Leipzig → Leipzig, DE" in "\n".join(draft.account)


def test_a_town_name_with_several_matches_is_asked_about(tmp_path):
    _, draft = drafted(saved(tmp_path, "a.csv", "name,role,city\nA,facility,Springfield\n"))
    assert "Springfield" in draft.outcomes[0].fault


def test_the_ids_of_geojson_features_are_kept(tmp_path):
    features = [
        {
            "type": "Feature",
            "id": key,
            "properties": {"role": "customer"},
            "geometry": {"type": "Point", "coordinates": [10, 50 + key / 100]},
        }
        for key in (7, 3)
    ]
    path = saved(
        tmp_path, "a.geojson", json.dumps({"type": "FeatureCollection", "features": features})
    )
    assert list(drafted(path)[1].study.sites.texts("id")) == ["7", "3"]


def test_new_demand_is_matched_by_id(tmp_path):
    study = lognet.load(FAULTS / "tables/matrix-comma-space")
    site = study.sites.texts("id")[-1]
    _, draft = drafted(saved(tmp_path, "june.csv", f"id,demand\n{site},7\n"), study=study)
    assert list(draft.study.sites.texts("demand")) == [*study.sites.texts("demand")[:-1], "7"]
    assert draft.study.sites.texts("x") == study.sites.texts("x")
    assert "keep their old demand" in "\n".join(draft.account)

    known = "".join(f"{own},7\n" for own in study.sites.texts("id")[1:])
    _, draft = drafted(saved(tmp_path, "july.csv", f"id,demand\n{known}nobody,7\n"), study=study)
    assert "has no site 'nobody'" in draft.outcomes[0].fault


def test_a_matrix_can_say_that_there_is_no_way(tmp_path):
    sites = saved(
        tmp_path,
        "a.csv",
        "id,role,x,y,demand\nD,facility,10,50,\nA,customer,10.1,50,1\nB,customer,10,50.1,1\n",
    )
    matrix = saved(tmp_path, "m.csv", ",D,A,B\nD,0,9,12\nA,9,0,inf\nB,12,inf,0\n")
    study = drafted(sites, matrix)[1].study
    fleet = [{"capacity": 9, "cost_per_km": 1}]
    result = lognet.solve(study, parameters={"fleet": fleet}, iterations=5, threads=1)
    assert result.plans[0].objectives["cost"] == 2 * 9 + 2 * 12


def test_a_single_swapped_site_is_named(tmp_path):
    rows = "".join(f"S{n},customer,{10 + n / 50},{50 + n / 70},1\n" for n in range(6))
    path = saved(
        tmp_path,
        "a.csv",
        f"id,role,x,y,demand\nD,facility,10,50.1,\n{rows}Odd,customer,50.02,10.03,1\n",
    )
    told = findings(drafted(path)[1].study, Severity.NOTICE)
    assert "Odd is" in told
    assert "seem to be swapped" in told


def test_a_study_may_start_from_roads_alone():
    study = drafted(FAULTS / "roads/osm-bollard/r.osm")[1].study
    assert (len(study.sites), len(study.roads) > 0) == (0, True)
    assert "OpenStreetMap" in study.source
    assert not prepare(study).solvable


def test_a_depot_in_a_file_of_shops_stays_a_depot(tmp_path):
    text = "Name,Type,Lat,Long,Demand\nA,Depot,53.7,-1.5,\nB,Express,53.8,-1.5,2\n"
    _, draft = drafted(saved(tmp_path, "shops.csv", text))
    assert draft.study.sites.texts("role") == ("facility", "Express")
