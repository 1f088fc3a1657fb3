"""Each file in tests/faults/tables and roads gives its right value, or a message with the cause."""

import math
import shutil
from pathlib import Path

import pytest

import lognet
from lognet.cli import main
from lognet.io.project.study_folder import write_study

FAULTS = Path(__file__).parents[1] / "faults"


def solved(path, scenario=None):
    return lognet.solve(lognet.load(FAULTS / path), iterations=5, threads=1, scenario=scenario)


@pytest.mark.parametrize(
    ("path", "cost"),
    [
        ("tables/matrix-comma-space", 90.5),
        ("tables/matrix-zero-triangle", 90),
        ("tables/seal-line-ends/saved", 110),
        ("tables/seal-line-ends/crlf", 110),
        ("tables/tntp-names", 10),
        ("tables/vrp-real-coordinates/real.vrp", 1.056),
        ("tables/wkt-curve-crash", 2 * math.pi),
        ("roads/bridge-cut-at-crossing", 8),
        ("roads/graphml-unit-loop", 3.744),
        ("roads/layer-column-is-text", 4),
        ("roads/layer-t-junction", 3.744),
        ("roads/oneway-as-roundabout", 4),
        ("roads/osm-access-list", 6.649),
        ("roads/osm-bollard", 6.649),
        ("roads/osm-clipped-way", 11.072),
        ("roads/osm-deleted-way", 6.649),
        ("roads/osm-ferry", 4.302),
        ("roads/osm-leading-comment", 4.302),
        ("roads/osm-overpass-order", 2.226),
        ("roads/osm-two-nodes-one-spot", 8.891),
        ("roads/snap-into-tunnel", 2.011),
    ],
)
def test_the_cost_is_right(path, cost):
    assert solved(path).plans[0].objectives["cost"] == pytest.approx(cost, abs=0.002)


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("tables/blank-depot-figures", "for Far, unlike the other sites"),
        ("tables/matrix-blank-cells", "straight lines are used there. Most are missing for I."),
        ("tables/matrix-zero-triangle", "is all zeros"),
        ("tables/metres-own-name", "seem to be in metres"),
        (
            "tables/null-island",
            "BAD is 9,158 km from the middle of the other sites. Its position is 0, 0",
        ),
        ("tables/table-outside-folder/study", "outside.csv lies outside the study's folder"),
        ("roads/geofabrik-steps", "lines of the kinds 'steps'"),
        ("roads/graphml-undirected-oneway", "may be driven both ways"),
        ("roads/node-numbers-match-site-ids", "its lines end 1 km from those sites"),
        ("roads/oneway-as-direction", "'direction' of roads.csv seems to give one-way directions"),
    ],
)
def test_a_notice_names_the_cause(path, words):
    assert words in "\n".join(solved(path).notices)


@pytest.mark.parametrize(
    ("path", "count"),
    [
        ("hxl-row", 2),
        ("total-customer", 3),
        ("zip-chinese-names/gbk.lognet", 2),
        ("zip-chinese-names/mac.lognet", 2),
    ],
)
def test_every_site_is_read_and_nothing_else(path, count):
    assert len(lognet.load(FAULTS / "tables" / path).sites) == count


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("kml-folder-dropped", "no point or polygon.*'B'"),
        ("whole-copy/tiny.txt", "does not support"),
    ],
)
def test_an_error_names_the_cause(path, words):
    with pytest.raises(lognet.InputError, match=words):
        lognet.load(FAULTS / "tables" / path)


def test_ids_are_kept():
    assert solved("tables/gpkg-id", "Flood").plans[0].objectives["cost"] == pytest.approx(
        119.2, 1e-3
    )
    roads = lognet.load(FAULTS / "tables/long-id-with-null").roads
    assert {"9007199254740993", "9007199254740995"} <= set(roads.texts("id"))


def test_kml_keeps_its_fields():
    study = lognet.load(FAULTS / "tables/kml-chinese-fields")
    assert "面积" in study.sites.columns
    assert "it can send 5, and the demand is 8" in lognet.solve(study).reasons[0]
    sites = lognet.load(FAULTS / "tables/kml-fill-role").sites
    assert dict(zip(sites.texts("id"), sites.texts("role"), strict=True))["A"] == "customer"


def test_the_hazmat_tag_is_kept():
    roads = lognet.load(FAULTS / "roads/osm-hazmat-no").roads
    assert dict(zip(roads.texts("id"), roads.texts("hazmat"), strict=True))["12"] == "no"


@pytest.mark.parametrize(
    "form", ['"../outside.csv"', '["../outside.csv"]', '{ file = "../outside.csv" }']
)
def test_a_table_outside_the_folder_is_treated_alike_in_every_form(tmp_path, form):
    head = (
        shutil.copytree(FAULTS / "tables/table-outside-folder", tmp_path / "a") / "study/study.toml"
    )
    text = head.read_text("utf-8").replace('"../outside.csv"', form)
    head.write_text(text, "utf-8")
    assert len(lognet.load(head.parent).sites) == 2
    head.write_text(text.replace("format = 1", "format = 2"), "utf-8")
    with pytest.raises(lognet.InputError, match="copy the file into it"):
        lognet.load(head.parent)


def test_a_saved_table_is_not_guessed_at_after_it_is_edited(tmp_path):
    write_study(lognet.load(FAULTS / "tables/seal-line-ends/saved"), tmp_path)
    path = tmp_path / "sites.csv"
    path.write_bytes(
        b"\xef\xbb\xbf" + path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n")
    )
    assert lognet.load(tmp_path).sites.texts("id")[-1] == "Total"


def test_check_prints_the_account(capsys):
    assert main(["check", str(FAULTS / "tables/hxl-row")]) == 0
    told = capsys.readouterr().out
    assert "sites.csv: 2 rows read." in told
    assert "HXL tags" in told
    assert "distances are straight lines" in told
