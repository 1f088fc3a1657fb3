import json
import os
from dataclasses import replace

import pytest

import lognet
from lognet.engine.case import check_everything, prepare
from lognet.io.common.atomic import write_text
from lognet.io.common.resources import samples
from lognet.io.project.result_json import read_result, write_result
from lognet.io.project.study_folder import write_study
from lognet.study.findings import Severity
from tests.models.relief.village import village
from tests.studies import findings


@pytest.fixture
def folder(tmp_path):
    write_study(village(), tmp_path)
    return tmp_path


@pytest.mark.parametrize("name", samples())
def test_every_sample_is_sound_credited_and_survives_being_written(name, tmp_path):
    study = lognet.load(name)
    assert not check_everything(study).messages(Severity.ERROR)
    assert prepare(study).solvable
    assert study.source
    assert (samples()[name] / "preview.png").is_file()
    write_study(study, tmp_path)
    assert lognet.load(tmp_path) == study


def test_a_result_survives_being_written(tmp_path):
    result = lognet.solve(village(), iterations=5, parameters={"vans": 3})
    write_result(result, tmp_path / "result.json")
    assert read_result(tmp_path / "result.json") == result
    floats = json.loads((tmp_path / "result.json").read_text("utf-8"), parse_int=float)
    (tmp_path / "floats.json").write_text(json.dumps(floats))
    assert read_result(tmp_path / "floats.json") == result


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("separator", ",;\t")
def test_a_table_is_read_as_spreadsheets_save_it(folder, encoding, separator):
    text = (folder / "sites.csv").read_text().replace(",", separator).replace("\n", "\r\n\r\n")
    (folder / "sites.csv").write_bytes(text.encode(encoding))
    assert lognet.load(folder).sites == village().sites


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("study.toml", "format = 1", "format = 3", "newer LogNet"),
        ("study.toml", "format = 1", "format = ", "not valid TOML"),
        ("study.toml", "crs =", "encoding = 'gbk'\ncrs =", "'encoding' belongs with the file"),
        ("study.toml", "crs =", "csr =", "unknown entry 'csr'"),
        ("study.toml", 'model = "relief"', "", "'model' is missing"),
        ("study.toml", "sites.csv", "towns.csv", "towns.csv"),
        (
            "study.toml",
            "[par",
            "[[scenario]]\nname='X'\nsites={S=2}\n[par",
            "scenario 1, sites: 'S' is 2",
        ),
        ("study.toml", "sites.csv", "Site.csv", "Did you mean 'sites.csv'"),
        ("study.toml", "sites.csv", "my\\sites.csv", "in place of each backslash"),
        ("study.toml", '"relief"', "“relief”", "straight quotation marks"),
        ("study.toml", "speed = 2", "speed = 2,5", "Write a number plainly"),
        ("study.toml", "[par", "[[scenario]]\nname='X'\nsites={1.5=1}\n[par", "contains a dot"),
        ("study.toml", "[par", "[[scenario]]\nname='X'\nlinks=['F','S']\n[par", "list pairs"),
        pytest.param("study.toml", "= 2", "= " + "[" * 2000, "not valid TOML", id="nested"),
        ("sites.csv", "Brook", "Brook, Upper", "row 7"),
        ("sites.csv", "capacity", "supply", "two columns of the same name"),
    ],
)
def test_a_damaged_file_is_named(folder, file, old, new, expected):
    (folder / file).write_text((folder / file).read_text().replace(old, new), "utf-8")
    with pytest.raises(lognet.InputError, match=expected):
        lognet.load(folder)


def test_what_people_naturally_write_in_study_toml(tmp_path):
    (tmp_path / "a.csv").write_text("id,role,x,y\nD,facility,1,2\n")
    (tmp_path / "b.csv").write_text("id,role,x,y,demand\nC,customer,1,2,-1\n")
    (tmp_path / "study.toml").write_text(
        'model = "location-routing"\ncrs = 4326\nsites = ["a.csv", "b.csv"]\n'
        "[[parameters.fleet]]\ncapacity = 5\n"
        '[[scenario]]\nname = "Large"\nparameters = { fleet.1.capacity = 9 }\n'
    )
    study = lognet.load(tmp_path)
    assert (study.crs, study.sites.texts("id")) == ("EPSG:4326", ("D", "C"))
    assert study.scenario("Large").parameters == {"fleet.1.capacity": 9}
    assert "\nb.csv, row 2: C has demand -1" in f"\n{findings(study)}"


def test_a_misspelt_column_and_misplaced_entries_are_pointed_out(folder):
    sites = folder / "sites.csv"
    sites.write_text(sites.read_text().replace("capacity", "capacty"))
    assert "'capacty' of sites.csv is not used" in findings(lognet.load(folder), Severity.NOTICE)
    assert "must come before [parameters]" in findings(village(), roads="roads.csv")
    in_kg = replace(village(), units={"supply": "kg"})
    assert "'supply' is not converted" in findings(in_kg, Severity.NOTICE)


@pytest.mark.parametrize(
    "content", [b"", b"[1]", b'{"runs": []}', b"PK\3\4\xff", b"[" * 9999], ids=len
)
def test_another_kind_of_file_is_not_taken_for_a_result(tmp_path, content):
    (tmp_path / "a.json").write_bytes(content)
    with pytest.raises(lognet.InputError, match="is not a result file"):
        read_result(tmp_path / "a.json")
    with pytest.raises(lognet.InputError, match=r"is not a study|is not UTF-8"):
        lognet.load(tmp_path / "a.json")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
        write_text(pipe, "plans")
        assert (reader.read(), pipe.is_fifo()) == ("plans", True)


@pytest.mark.skipif(os.name == "nt", reason="making a link takes a privilege")
def test_a_link_is_written_through(tmp_path):
    (tmp_path / "latest.json").symlink_to("first.json")
    write_text(tmp_path / "latest.json", "plans")
    assert (tmp_path / "first.json").read_text() == "plans"


def test_a_relief_instance_in_json_opens(tmp_path):
    instance = {
        "depot": {"1": [[0, -6], 8], "0": [[-3, 0], 24]},
        "satellite": {"2": [[0, 0], float("inf")]},
        "customer": {"3": [[4, 0], [10, 4]]},
    } | {f"vehicle{tier}_{what}": 10 * tier for tier in (1, 2) for what in ("cap", "num")}
    (tmp_path / "small.json").write_text(json.dumps(instance))
    problem = prepare(lognet.load(tmp_path / "small.json")).problem
    assert (problem.supply.tolist(), problem.demand.tolist()) == ([24, 8], [[10, 4]])
    assert (problem.trucks, problem.van_capacity, problem.speed) == (10, 20, 1)
    (tmp_path / "other.json").write_text('{"depot": {}}')
    with pytest.raises(lognet.InputError, match="it has no 'satellite'"):
        lognet.load(tmp_path / "other.json")
