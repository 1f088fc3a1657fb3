import json
from contextlib import nullcontext
from pathlib import Path

import openpyxl
import pytest

from lognet.cli import main, protect, regret, stress, sweep
from lognet.io.project.study_folder import write_study
from lognet.study.study import Scenario
from tests.analysis.executors import Solo
from tests.models.robust_network.small import small


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for command in (protect, regret, stress, sweep):
        monkeypatch.setattr(command, "create_executor", lambda *_: nullcontext(Solo()))
    write_study(small(scenarios=(Scenario("Flood", {"A": 1.0}),)), tmp_path / "study")

    def run_command(line):
        return main(line.split()), *capsys.readouterr()

    assert run_command("solve study --iterations 4 --out result.json")[0] == 0
    assert run_command("solve study --iterations 4 --set damage_weight=0 --out lean.json")[0] == 0
    return run_command


def read(name):
    return json.loads(Path(name).read_text("utf-8"))


def test_protect_names_the_set_and_writes_the_ranking(run):
    code, told, _ = run("protect study lean.json --scenarios --budget 1 --out protect.json")
    assert code == 0
    assert "Protect Anda, for 1 of a budget of 1.\nShortage goes from 50.0 t to 0.0 t." in told
    first = read("protect.json")["ranking"][0]
    assert (first["ids"], first["saves"]["shortage"], first["chosen"]) == (["A"], 50, True)
    for option, remedy in ("--budget -1", "budget"), ("--then-by risk", "choose from cost"):
        code, _, error = run(f"protect study lean.json {option}")
        assert (code, remedy in error) == (2, True)


def test_stress_writes_every_replay(run):
    code, told, _ = run("stress study lean.json --samples 4 --out stress.json")
    assert code == 0
    assert "“Anda lost”, which adds 50.0 t of shortage" in told
    flood = read("stress.json")["replays"][1]
    assert (flood["name"], flood["short"]) == ("Flood", {"P": 40, "Q": 10})
    assert run("stress study lean.json --samples 4 --out stress.xlsx")[0] == 0
    assert openpyxl.load_workbook("stress.xlsx")["Random days"].max_row == 1 + 4


@pytest.mark.parametrize(
    ("line", "flag", "code", "expected"),
    [
        (
            "regret study lean.json 1 result.json",
            "--regret",
            0,
            "Least regret: plan 1 of result",
        ),
        ("compare study lean.json result.json:1", "--compare", 0, "B opens Beian"),
        ("choose study result.json --weight time=0", "--choose", 0, "Plan 1 is suggested"),
        ("choose study result.json --at-most cost=1", "--choose", 3, "Total cost ranges from"),
    ],
)
def test_regret_compare_and_choose_are_commands_and_flags(run, line, flag, code, expected):
    _, study, result, rest = line.split(maxsplit=3)
    own = run(f"{line} --out own.json")
    assert own[0] == code
    assert expected in own[1]
    assert run(f"stress {study} {result} {flag} {rest} --out flag.json") == own
    assert read("own.json") == read("flag.json")


def test_compare_takes_either_plan_from_any_file(run):
    assert "B closes Beian" in run("compare study lean.json result.json 1")[1]


def test_stress_takes_the_plan_that_the_limits_choose(run):
    assert "is suggested" in run("stress study result.json --samples 0 --weight time=0")[1]
    assert run("stress study result.json --at-most cost=1")[0] == 3


def test_a_share_may_be_a_percentage_and_is_never_a_bare_one(run):
    assert run("stress study lean.json --samples 1 --severity 40% --out a.json")[0] == 0
    assert read("a.json")["sampling"]["severity"] == 0.4
    run("solve wenchuan --iterations 1 --out relief.json")
    assert run("choose wenchuan relief.json --at-least satisfaction=80%")[0] == 0
    assert "write 80% or 0.8" in run("choose wenchuan relief.json --at-least satisfaction=80")[2]


def test_a_result_without_a_plan_exits_3(run):
    Path("none.json").write_text(json.dumps(read("lean.json") | {"plans": []}), "utf-8")
    for line in ("export {} --out a.csv", "stress {}", "regret {}", "compare {} 1", "choose {}"):
        code, _, error = run(line.format("study none.json"))
        assert (code, "none.json has no plan" in error) == (3, True)


def test_a_sweep_file_keeps_the_contract_and_is_reused(run):
    line = "sweep study --vary gamma=0,1 --iterations 4 --out sweep.json --tables sweep.csv"
    assert run(line)[0] == 0
    first = read("sweep.json")
    assert first["format"] == 1
    assert [own["set"] for own in first["runs"]] == [{"gamma": 0}, {"gamma": 1}]
    assert all(own["result"]["plans"] for own in first["runs"])
    assert "already has 2 of 2 points" in run(line)[2]
    assert read("sweep.json") == first
    assert Path("sweep_Facilities.csv").is_file()

    Path("sweep.json").write_text(json.dumps(first | {"complete": False}), "utf-8")
    for other in (f"{line} --seed 2", line.replace("gamma=0,1", "speed=1,2")):
        code, _, error = run(other)
        assert (code, "--fresh" in error) == (2, True)
    assert run(f"{line} --seed 2 --fresh")[0] == 0


def test_a_sweep_without_any_plan_exits_3(run):
    code, told, _ = run("sweep study --vary demand_factor=5,6 --iterations 2")
    assert (code, told.count("Infeasible")) == (3, 2)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("stress study result.json --plan 99", "has no plan 99"),
        ("stress study result.json --out stress.doc", "end its name in .json"),
        ("stress wenchuan result.json", "has robust-network plans"),
        ("stress robust-network result.json", "does not fit the study"),
        ("stress study result.json --out result.json", "would replace a file in use"),
        ("compare study result.json lean.json:1 --out lean.json", "would replace a file in use"),
        ("export study result.json --out study/sites.csv", "would replace a file in use"),
        ("choose study result.json --out study/sites.csv", "would replace a file in use"),
        ("sweep study --vary link_cost=1,000,2,000", "write 1000 and not 1,000"),
        ("compare study result.json 0", "has no plan 0"),
        ("regret study result.json absent.json", "Cannot read absent.json"),
        ("choose study result.json --weight cots=1", "Did you mean 'cost'?"),
        ("sweep study --vary gamma=1 --out a.json --tables a.json", "would replace a file in use"),
        ("sweep study --vary gamma", "write it as gamma=0,30,60"),
        ("sweep study --vary gamma=1 --vary gamma=2", "two different ones"),
        ("sweep study --vary gamma=1 --solver magic", "no solver 'magic'"),
        ("sweep study --vary gamma=1 --out result.json", "not a sweep file"),
    ],
)
def test_bad_input_exits_2_with_the_remedy(run, line, message):
    code, _, error = run(line)
    assert (code, message in error) == (2, True), error
