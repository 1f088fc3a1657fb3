"""What every published method and baseline must do."""

import json
import threading

import pytest

import lognet
from lognet.cli import main
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Request, run
from lognet.search.indicators import hypervolumes
from lognet.study.findings import InputError
from tests.studies import CASES

# By solver: its case, and settings that make it brief.
METHODS = {
    "coevolution": ("relief-2-3-30", {"population": 40, "generations": 8}),
    "nsga3": ("relief-2-3-30", {"population": 40, "generations": 8}),
    "spea2": ("hazmat-25-oneway", {"population": 15, "archive": 5, "generations": 20}),
    "nsga2 for hazmat": ("hazmat-25-oneway", {"population": 15, "generations": 20}),
    "qea-ga": ("three-echelon-35", {"route_population": 6, "observations": 1, "generations": 30}),
    "npga-lns": ("robust-5-5-10-gamma2", {"population": 5, "patience": 1, "generations": 4}),
    "npga": ("robust-5-5-10-gamma2", {"population": 5, "generations": 10}),
    "nsga2 for networks": ("robust-5-5-10-gamma2", {"population": 5, "generations": 10}),
    "eda": ("attack-sparse", {"generations": 10}),
    "pbil": ("attack-p1", {"generations": 10}),
    "umda": ("attack-p1", {"generations": 10}),
    "cga": ("attack-sparse", {"generations": 100}),
}


@pytest.fixture(params=METHODS)
def method(request):
    name, settings = METHODS[request.param]
    return prepare(lognet.load(CASES / name)), request.param.split()[0], settings


def test_it_runs_its_generations_improves_and_repeats(method):
    case, solver, settings = method

    def solved(seed, threads):
        return run(case, Request(solver, None, 10**6, seed, threads, settings, history=True))

    def story(result):
        return [(snapshot.iterations, snapshot.plans) for snapshot in result.history]

    result = solved(1, 1)
    assert result.status == "feasible"
    assert result.history[-1].iterations == settings["generations"]
    assert not [notice for notice in result.notices if "withheld" in notice]
    first, last = hypervolumes([case.model.points(result.history[k].plans) for k in (0, -1)])
    assert last > first
    assert story(result) == story(solved(1, 2))
    assert result.history[0].plans != solved(2, 1).history[0].plans


@pytest.mark.parametrize("method", ["coevolution", "spea2", "qea-ga", "npga-lns"], indirect=True)
def test_the_referee_accepts_its_plans(method, referee):
    case, solver, settings = method
    referee(case.study, lognet.solve(case.study, solver=solver, iterations=500, settings=settings))


def test_it_streams_plans_and_keeps_them_on_stop(method):
    case, solver, settings = method
    cancel, seen = threading.Event(), []

    def stop(progress):
        seen.append(progress)
        cancel.set()

    endless = settings | {"generations": 10**6}
    result = run(case, Request(solver, iterations=10**6, settings=endless), stop, cancel)
    assert result.stop_reason == "cancelled"
    assert result.plans
    assert [progress.fraction for progress in seen] == [seen[0].iterations / 10**6]


def test_it_says_when_the_time_limit_cut_it_short(method):
    case, solver, settings = method
    result = run(case, Request(solver, time_limit=1e-9, settings=settings))
    assert result.stop_reason == "time_limit"
    assert f"after 0 of its {settings['generations']} generations" in result.notices[-1]


def test_it_solves_a_study_with_one_of_everything(method):
    case, solver, settings = method
    generator = case.model.generator
    study = generator.study("-".join("1" * len(generator.parts)), 1)
    targets = {"reliability": 0} if case.model.name == "attack" else {}
    result = lognet.solve(study, solver=solver, iterations=3, parameters=targets, settings=settings)
    assert result.status == "feasible"


def test_the_command_line_takes_settings(tmp_path):
    out = tmp_path / "result.json"
    options = ["--setting", "archive=3", "--setting", "population=60", "--out", str(out)]
    assert main(["solve", "wenchuan", "--solver", "coevolution", "--iterations=9", *options]) == 0
    assert len(json.loads(out.read_text())["plans"]) == 3


@pytest.mark.parametrize(
    ("solver", "settings", "message"),
    [
        ("spea2", {"populaton": 9}, "no setting 'populaton'. Did you mean 'population'"),
        ("auto", {"population": 9}, "no setting 'population'. It has no settings"),
        ("spea2", {"mutation": 10}, "mutation is 1,000%; enter a share from 0% to 100%"),
    ],
)
def test_a_bad_setting_is_named(solver, settings, message):
    study = model_named("hazmat").generator.study("2-4-14", 1)
    with pytest.raises(InputError, match=message):
        lognet.solve(study, solver=solver, settings=settings)
