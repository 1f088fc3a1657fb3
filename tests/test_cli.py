import json
import subprocess
import sys
from pathlib import Path

import pytest

from lognet.cli import main
from lognet.cli.arguments import parse
from lognet.engine.registry import model_names


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run_command(line, *more):
        code = main([*line.split(), *more])
        return code, *capsys.readouterr()

    return run_command


@pytest.mark.parametrize("model", model_names())
def test_generate_check_solve_export(run, tmp_path, model):
    assert run(f"generate {model} --seed 4 study")[0] == 0
    assert "ready to solve" in run("check study")[1]
    code, summary, _ = run("solve study --iterations 20 --seed 2 --out result.json")
    assert code == 0
    result = json.loads((tmp_path / "result.json").read_text("utf-8"))
    assert result.items() >= {"format": 1, "model": model, "solver": "auto", "seed": 2}.items()
    assert f"{len(result['plans'])} plan" in summary
    assert not any("withheld" in notice for notice in result.get("notices", ()))
    code, files, _ = run(
        f"export study result.json --plan {len(result['plans'])} --out out/plan.shp"
    )
    assert code == 0
    assert all((tmp_path / file).is_file() for file in files.split())


def test_export_applies_the_scenario_and_overrides_of_the_result(run):
    solve = "solve wenchuan --iterations 9 --set van_capacity=9000 --out result.json --scenario"
    assert run(solve, "Tents to food 9:1")[0] == 0
    assert run("export wenchuan result.json --out plan.shp")[0] == 0
    assert "choose from 1 to" in run("export wenchuan result.json --plan 0 --out plan.shp")[2]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("solve wenchaun", "no study at 'wenchaun'"),
        ("solve wenchuan --set van_capcity=1", "Did you mean 'van_capacity'?"),
        ("solve wenchuan --set vans", "NAME=VALUE"),
        ("solve wenchuan --set vans=many", "vans is 'many'"),
        ("solve wenchuan --scenario Flood", "no scenario 'Flood'"),
        ("solve wenchuan --solver best", "no solver 'best'"),
        ("solve wenchuan --time-limit 0", "time_limit is 0.0"),
        ("solve wenchuan --threads 0", "threads is 0"),
        ("solve wenchuan --seed -1", "seed is -1"),
        ("solve wenchuan --out .", "is a folder"),
        ("export wenchuan absent.json --out plan.shp", "Cannot read absent.json"),
        ("solve wenchuan --set min_share=50", "is 5,000%"),
        ("generate releif study", "Did you mean 'relief'?"),
        ("generate relief --size 2-3 study", "factories, satellites and towns"),
        ("generate relief ..", "is not empty"),
    ],
)
def test_bad_input_exits_2_with_a_message(run, line, expected):
    code, out, err = run(line)
    assert (code, out) == (2, "")
    assert expected in err


def test_a_limit_can_be_lifted_and_a_generated_study_be_one_file(run):
    assert run("generate location-routing --size 1-3 a.lognet")[0] == 0
    assert Path("a.lognet").is_file()
    assert run("generate relief a.lognet")[0] == 2
    assert run("solve a.lognet --set fleet.1.max_km=inf --iterations 5 --out a.json")[0] == 0
    assert run("export a.lognet a.json --out a.geojson")[0] == 0


def test_check_names_what_a_zone_covers_and_spares(run):
    run("generate relief --size 1-1-3 study")
    with Path("study/study.toml").open("a") as file:
        file.write("[[scenario]]\nname = 'Flood'\nsites = { S1 = 1.0 }\nzones = [{ severity = 1, ")
        file.write("shape = 'POLYGON ((-9e3 -9e3, 9e3 -9e3, 0 9e3, -9e3 -9e3))' }]\n")
    assert "cover F1, which it does not damage" in run("check study")[1]


def test_no_plan_exits_3_and_saves_the_reasons(run, tmp_path):
    code, out, _ = run("solve wenchuan --set vans=1 --out result.json")
    result = json.loads((tmp_path / "result.json").read_text("utf-8"))
    assert (code, result["status"], result["plans"]) == (3, "infeasible", [])
    assert result["reasons"][0].startswith("Too few vans")
    assert result["reasons"][0] in out


def test_check_lists_every_problem(run, tmp_path):
    run("generate relief --size 1-1-3 study")
    sites = tmp_path / "study" / "sites.csv"
    sites.write_text(sites.read_text() + "X,demand,1,1,,,-4\nY,castle,1,1,,,\n")
    code, out, err = run("check study")
    assert (code, out.count("error: sites.csv, row")) == (2, 2)
    assert "has 2 errors" in err


def test_an_unexpected_error_is_logged_and_shows_no_traceback(run, monkeypatch, tmp_path):
    monkeypatch.setattr("platformdirs.user_log_path", lambda *_, **__: tmp_path)
    monkeypatch.setattr("lognet.cli.check.open_study", lambda _: 1 / 0)
    code, _, err = run("check wenchuan")
    assert code == 1
    assert "Traceback" not in err
    assert "Traceback" in (tmp_path / "errors.log").read_text()


SEARCH = "--solver a --seed 1 --threads 1 --scenario a --set a=1 --setting a=1"
WISHES = "--at-most a=1 --at-least a=1 --weight a=1"


@pytest.mark.parametrize(
    "line",
    [
        f"solve study {SEARCH} --time-limit 1 --out a",
        "solve study --iterations 1",
        "check study",
        "convert study a",
        "generate relief --size 1 --seed 1 a",
        "export study result --plan 1 --crs a --out a",
        "export study result --front --out a",
        "stress study result --plan 1 --out a --scheduler a --samples 1 --seed 1",
        "stress study result --workers 1 --site-chance 1 --road-chance 1 --severity 1",
        f"stress study result --choose {WISHES}",
        "stress study result --regret",
        "stress study result --regret 1 a:2",
        "stress study result --compare 2",
        "regret study result 1 a:2 --out a --workers 1",
        "compare study result 1 2 --out a",
        f"choose study result {WISHES} --out a",
        f"sweep study --vary a=1 --vary b=1 {SEARCH} --time-limit 1 --scheduler a --out a",
        "sweep study --vary a=1 --iterations 1 --workers 1 --fresh --tables a",
    ],
)
def test_the_released_commands_and_options_are_understood(line):
    assert callable(parse(line.split()).execute)


def test_help_loads_nothing_slow():
    script = "import sys; from lognet.cli import main\ntry: main(['--help'])\n"
    script += "finally: print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "lognet.cli" in loaded
    assert not {"numpy", "numba", "shapely", "pyproj"} & set(loaded)


def test_json_under_another_name_is_written_with_a_warning_but_never_over_a_study(run):
    code, _, err = run("solve wenchuan --iterations 2 --out plan.shp")
    assert code == 0
    assert "plan.shp will hold JSON" in err
    assert run("convert wenchuan mine.lognet")[0] == 0
    code, _, err = run("solve wenchuan --iterations 2 --out mine.lognet")
    assert code == 2
    assert "would replace mine.lognet" in err
