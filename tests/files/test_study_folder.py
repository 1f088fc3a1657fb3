import json

import pytest

import lognet
from lognet.files.result_json import read_result, write_result
from lognet.files.shipped import samples
from lognet.files.study_folder import write_study
from lognet.models.case import check_everything, prepare
from lognet.study.findings import Severity
from tests.models.relief.village import village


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


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("separator", ",;\t")
def test_a_table_is_read_as_spreadsheets_save_it(folder, encoding, separator):
    text = (folder / "sites.csv").read_text().replace(",", separator).replace("\n", "\r\n\r\n")
    (folder / "sites.csv").write_bytes(text.encode(encoding))
    assert lognet.load(folder).sites == village().sites


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("study.toml", "format = 1", "format = 2", "newer LogNet"),
        ("study.toml", "format = 1", "format = ", "not valid TOML"),
        ("study.toml", "crs =", "csr =", "unknown entry 'csr'"),
        ("study.toml", 'model = "relief"', "", "'model' is missing"),
        ("study.toml", "sites.csv", "towns.csv", "towns.csv"),
        (
            "study.toml",
            "[par",
            "[[scenario]]\nname='X'\nsites={S=2}\n[par",
            "scenario 1, sites: 'S' is 2",
        ),
        ("sites.csv", "Brook", "Brook, Upper", "row 7"),
        ("sites.csv", "capacity", "supply", "two columns named 'supply'"),
    ],
)
def test_a_damaged_file_is_named(folder, file, old, new, expected):
    (folder / file).write_text((folder / file).read_text().replace(old, new))
    with pytest.raises(lognet.InputError, match=expected):
        lognet.load(folder)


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
    (tmp_path / "other.json").write_text("{}")
    with pytest.raises(lognet.InputError, match="it has no 'depot'"):
        lognet.load(tmp_path / "other.json")
