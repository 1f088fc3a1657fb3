import itertools
import threading
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

import lognet
from lognet.analysis.sweep.runner import Sweep, run_sweep
from lognet.analysis.sweep.tables import openings, prices, state
from lognet.analysis.sweep.variables import read_axis
from lognet.engine.registry import model_named
from lognet.engine.runner import Request
from lognet.io.project import sweep_json
from lognet.io.project.sweep_json import Point, SweepKeeper, SweepRecord, read_sweep, write_sweep
from lognet.study.findings import InputError
from lognet.study.plan import Plan
from lognet.study.result import Result
from lognet.study.study import Variant
from tests.analysis.executors import Solo
from tests.models.attack.small import small
from tests.models.hazmat.studies import brute_force, fork, points
from tests.models.relief.village import village


def sweep_of(study, iterations=5, **values):
    axes = tuple(read_axis(study, name, text) for name, text in values.items())
    return Sweep(study, Variant(), Request(iterations=iterations), axes)


def plans_of(record):
    return [[plan.objectives for plan in point.result.plans] for point in record.points]


@pytest.mark.parametrize(
    ("text", "values"),
    [("60, 0,30,30", (0, 30, 60)), ("0.5:0.8:0.1", (0.5, 0.6, 0.7, 0.8)), ("5%, 1", (0.05, 1))],
)
def test_values_are_lists_ranges_or_percentages(text, values):
    assert read_axis(fork(), "gamma", text).values == values


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("gama", "1", "Did you mean 'gamma'"),
        ("gamma", "", "Enter from 1 to 200 values"),
        ("gamma", "0:1e12:1", "Enter from 1 to 200 values"),
        ("gamma", "0:5:0", "FIRST:LAST:STEP"),
        ("gamma", "1,nan", "not a list of numbers"),
        ("gamma", "-2,-1", "enter a number of 0 or more"),
    ],
)
def test_bad_values_are_refused(name, text, message):
    with pytest.raises(InputError, match=message):
        sweep_of(fork(), **{name: text}).check()


def test_each_point_has_its_true_front():
    record = run_sweep(sweep_of(fork(), 200, gamma="0,1,3"), Solo())
    for point in record.points:
        assert points(point.result) == pytest.approx(brute_force(fork(**point.setting)))


def test_a_factor_scales_the_periods_too():
    case = sweep_of(small(), demand_factor="0.5").case_at({"demand_factor": 0.5})
    assert case.problem.demand.tolist() == [[15, 5], [25, 5], [15, 5]]


@pytest.mark.parametrize(
    ("model", "size", "values", "looser"),
    [
        ("hazmat", "3-20-50", {"gamma": "0,2,4,9"}, -1),
        ("relief", "2-3-12", {"vans": "20,21,22", "min_satisfaction": "0.3"}, 1),
        ("relief", "2-3-12", {"supply_factor": "0.6,0.8,1"}, 1),
        ("location-routing", "2-5-30", {"fleet.2.max_km": "900,1000,1100,2000"}, 1),
        ("robust-network", "4-4-8", {"gamma": "0,1,2"}, -1),
        ("attack", "2-2-3-3-4", {"reliability": "0,0.1,0.2", "attack_budget": "0,200"}, -1),
    ],
)
def test_a_looser_limit_never_shows_a_worse_result(model, size, values, looser):
    sweep = sweep_of(model_named(model).generator.study(size, 2), 2, **values)
    solved = [point for point in run_sweep(sweep, Solo()).points if point.result.plans]
    assert len(solved) > 2
    for tight, loose in itertools.permutations(solved, 2):
        if all(looser * (loose.setting[name] - tight.setting[name]) >= 0 for name in values):
            theirs, ours = (model_named(model).points(p.result.plans) for p in (tight, loose))
            theirs = theirs[:1] if theirs.shape[1] == 1 else theirs
            slack = 1e-9 * np.abs(theirs).max(axis=0)
            assert (ours <= theirs[:, None] + slack).all(axis=2).any(axis=1).all()


def test_an_automatic_floor_is_held_at_its_least_while_supply_varies():
    # Half the supply meets 12 of 30 tents and 4 of 10 food; the floor is 90% of that.
    assert sweep_of(village(), supply_factor="0.5,1").held == pytest.approx(
        {"min_satisfaction": 0.36}
    )
    assert not sweep_of(village(min_satisfaction=0.1), supply_factor="0.5,1").held


def test_a_good_plan_travels_past_a_failed_point_and_is_priced_again(referee):
    study = model_named("location-routing").generator.study("2-5-30", 2)
    sweep = sweep_of(study, periods="1,2,3")
    good = lognet.solve(study, iterations=30, threads=1, parameters={"periods": 1})
    lost = Result(study.model, "auto", 1, 0.0, "not_found", reasons=("No time.",))
    earlier = (Point({"periods": 1}, good), Point({"periods": 3}, lost))

    class Clumsy(Solo):
        def map(self, work, shared, tasks, cancel):
            spoilt = [{"periods": -1} if task == {"periods": 2} else task for task in tasks]
            return super().map(work, shared, spoilt, cancel)

    _, failed, last = run_sweep(sweep, Clumsy(), SweepRecord(sweep.fingerprint, earlier)).points
    assert (state(failed), state(last), last.result.reasons) == ("Failed", "Feasible", ())
    parts = good.plans[0].breakdown
    assert last.result.plans[0].objectives["cost"] <= (
        parts["opening_cost"] + 3 * parts["running_cost"] + 1e-6
    )
    referee(replace(study, parameters={**study.parameters, "periods": 3}), last.result)


def test_a_failing_or_infeasible_point_loses_no_other():
    record = run_sweep(sweep_of(fork(), 200, vehicle_capacity="-1,5,10"), Solo())
    assert [state(point) for point in record.points] == ["Failed", "Infeasible", "Optimal"]
    assert "enter a number above 0" in record.points[0].error


def test_an_interrupted_sweep_resumes_from_its_file(tmp_path):
    sweep = sweep_of(model_named("hazmat").generator.study("3-20-50", 2), 2, gamma="0,2,4,9")
    cancel, path = threading.Event(), tmp_path / "sweep.json"

    def save_and_stop(record, _):
        write_sweep(record, path)
        if len(record.points) == 2:
            cancel.set()

    assert not run_sweep(sweep, Solo(), None, cancel, save_and_stop).complete
    resumed = run_sweep(sweep, executor := Solo(), read_sweep(path))
    assert [task for task in executor.tasks if isinstance(task, dict)] == [
        {"gamma": 2},
        {"gamma": 0},
    ]
    assert resumed.complete
    assert plans_of(resumed) == plans_of(run_sweep(sweep, Solo()))
    assert not replace(sweep, request=Request(iterations=3)).reusable(resumed)


def test_price_and_openings():
    def point(*plans):
        own = tuple(Plan(tuple(sites), objectives={"cost": cost}) for sites, cost in plans)
        return Point({}, Result("attack", "auto", 1, 0.0, "feasible", own))

    found = [point(("A", 80), ("AB", 90)), point(("AC", 100), ("AB", 150)), point()]
    cost = model_named("attack").objectives[0]
    assert prices(found, cost) == [0, 0.25, None]
    assert openings(found, cost) == {"A": (1, 1), "C": (0.5, 0.25), "B": (0, 0.5)}


def test_quick_points_are_saved_together_and_slow_ones_at_once(tmp_path, monkeypatch):
    clock = itertools.count()  # Each write takes a second.
    monkeypatch.setattr(sweep_json, "time", SimpleNamespace(perf_counter=lambda: next(clock)))
    path, points, saved = tmp_path / "sweep.json", (), []
    with SweepKeeper(path) as keeper:
        for seconds in (1, 9, 9, 9, 60, 1):
            result = Result("attack", "auto", 1, seconds, "not_found")
            points += (Point({"n": len(points)}, result),)
            keeper.keep(SweepRecord("", points), points[-1])
            saved.append(len(read_sweep(path).points))
    assert saved == [1, 1, 1, 4, 5, 5]
    assert read_sweep(path).points == points
