"""Each safeguard is given the very fault that it is there to stop."""

import itertools
import math
import os
import pickle
import subprocess
import sys
from dataclasses import replace

import highspy
import numpy as np
import pytest

from lognet.engine.case import prepare
from lognet.engine.registry import model_named, model_names
from lognet.engine.runner import Request, run
from lognet.kernels import cache
from lognet.parallel import executor
from lognet.search import milp
from lognet.search.budget import Budget
from lognet.search.solver import Outcome


def with_solver(name, solve):
    """A tiny case whose solver is `solve(plan, search)`, given a sound plan."""
    generator = model_named(name).generator
    case = prepare(generator.study(generator.tiny, 1))
    plan = run(case, Request(iterations=5, threads=1)).plans[0]
    solver = replace(case.model.solver("auto"), run=lambda _, search: solve(plan, search))
    return replace(case, model=replace(case.model, solvers=(solver,))), plan


def undelivered(plan):
    return replace(plan, routes=(), flows=(), open=() if "mean" in plan.objectives else plan.open)


@pytest.mark.parametrize("name", model_names())
def test_a_faulty_plan_is_withheld_with_the_solver_s_claims(name):
    def solve(plan, search):
        search.report(lambda: [undelivered(plan), plan])
        return Outcome(
            [undelivered(plan), plan], proven=True, bound=0.0, notices=["All is proven."]
        )

    case, plan = with_solver(name, solve)
    live = []
    result = run(case, Request(iterations=5, threads=1), live.append)
    assert result.plans == live[0].plans == (plan,)
    assert (result.status, result.bound) == ("feasible", None)
    assert "invalid plan" in result.notices[-1]
    assert "All is proven." not in result.notices


@pytest.mark.parametrize("name", model_names())
def test_a_solver_s_own_figures_are_never_shown(name):
    def solve(plan, _):
        return Outcome(
            [replace(plan, objectives=dict.fromkeys(plan.objectives, -1.0), breakdown={})]
        )

    case, plan = with_solver(name, solve)
    assert run(case, Request(iterations=5, threads=1)).plans == (plan,)


@pytest.mark.parametrize(("factor", "proven"), [(1.01, False), (0.99, True)])
def test_a_bound_that_the_evaluator_contradicts_is_not_reported(factor, proven):
    case, _ = with_solver(
        "robust-network", lambda plan, _: Outcome([plan], proven, factor * plan.objectives["cost"])
    )
    result = run(case, Request(iterations=5, threads=1))
    assert (result.status, result.bound) == ("feasible", None)


def knapsack(scale):
    """Cover a weight of 7 at the least cost: the items of 3 and 4, for 9."""
    program = milp.Program()
    items = program.add(scale * np.array([4, 5, 7, 1e9]), upper=1, whole=True)
    program.put(program.rows(1, lower=7 * scale), items, scale * np.array([3, 4, 5, 7]))
    return program


@pytest.mark.parametrize("scale", [1e-12, 1, 1e18])
def test_a_program_is_solved_alike_at_any_scale(scale):
    answer = knapsack(scale).solve(Budget(), known=11 * scale)
    assert answer.values.round().tolist() == [1, 1, 0, 0]
    assert answer.bound / scale == pytest.approx(9)


def test_highs_is_not_believed_when_it_denies_a_known_solution(monkeypatch):
    monkeypatch.setattr(
        highspy.Highs, "getModelStatus", lambda _: highspy.HighsModelStatus.kInfeasible
    )
    answer = knapsack(1).solve(Budget(), known=11)
    assert (answer.bound, answer.complete) == (-math.inf, False)


def test_a_claim_that_there_is_no_solution_is_checked(monkeypatch):
    status, calls = highspy.Highs.getModelStatus, itertools.count()
    infeasible = highspy.HighsModelStatus.kInfeasible
    monkeypatch.setattr(
        highspy.Highs, "getModelStatus", lambda own: status(own) if next(calls) else infeasible
    )
    assert knapsack(1).solve(Budget()).bound < math.inf


def test_a_kernel_is_compiled_again_when_an_indirect_callee_changes(tmp_path, monkeypatch):
    sources = {"top": "from lognet.kernels.middle import b\n", "low": "c = 1\n", "other": "d = 1\n"}
    sources["middle"] = "from lognet.kernels.low import (\n    c,\n)\n"
    for name, source in sources.items():
        module = type(sys)(name)
        module.__file__ = tmp_path / f"{name}.py"
        module.__file__.write_text(source)
        monkeypatch.setitem(sys.modules, f"lognet.kernels.{name}", module)
    monkeypatch.setattr(cache, "cache_root", lambda: tmp_path)

    def folder_after_editing(name):
        (tmp_path / f"{name}.py").write_text(sources[name] + "# Edited.\n")
        return cache.cache_folder.__wrapped__("lognet.kernels.top")

    first = cache.cache_folder.__wrapped__("lognet.kernels.top")
    assert folder_after_editing("other") == first
    assert folder_after_editing("low") != first


def test_a_worker_of_another_version_refuses_the_work():
    _, content = pickle.loads(packed := executor.pack(20))
    assert executor.perform(max, packed, 3) == 20
    failure = executor.perform(max, pickle.dumps(("0.0.0-old", content)), 3)
    assert "install 0.0.0-old on every worker" in failure.message


_WITH_BOUNDS_CHECKED = """
from dataclasses import replace
import numpy as np
import lognet
from lognet.kernels.flow.cheapest import cheapest_flow
from lognet.engine.registry import model_named, model_names
from lognet.search.flows import FlowNetwork

def solve(model, size, solver="auto", iterations=30, change=lambda study: study, **parameters):
    study = change(model_named(model).generator.study(size, 1))
    options = dict(solver=solver, iterations=iterations, threads=1, parameters=parameters)
    result = lognet.solve(study, **options)
    assert result.plans or solver != "auto", (model, result.reasons)

def with_fewer_lanes(study):
    lanes = study.links
    return replace(study, links=lanes.take([row for row in range(len(lanes)) if row % 5]))

def with_schedules(study):
    add = model_named(study.model).generator.add_schedules
    study = replace(add(study, np.random.default_rng(1)), format=2)
    study.parameters["fleet"][-1].update(speed=90, vehicles=20)
    return study

for model in map(model_named, model_names()):
    for solver in model.solvers:
        solve(model.name, model.generator.tiny, solver.name, iterations=3)
solve("relief", "2-3-9", iterations=60, vans=2)
solve("relief", "3-4-25", iterations=60, consolidate=False)
solve("location-routing", "2-14-320")
solve("location-routing", "2-3-130", change=with_schedules)
solve("location-routing", "2-3", change=with_schedules)
solve("hazmat", "2-6-30", iterations=300)
solve("hazmat", "3-24-120")
solve("robust-network", "4-4-9", iterations=200, link_cost=300, gamma=2)
solve("attack", "3-2-3-4-6", iterations=100, reliability=0)
solve("attack", "2-2-3-4-8", iterations=100, change=with_fewer_lanes, reliability=0)

# The check itself must be on.
flow = FlowNetwork(np.array([True]), 1, np.array([0]), np.array([1])).operation(*np.ones((3, 1)))
try:
    cheapest_flow(flow.network.graph, flow.state._replace(capacity=np.ones(1)))
except IndexError:
    pass
else:
    raise AssertionError("bounds are not checked")
"""


def test_no_kernel_of_any_model_reads_or_writes_out_of_bounds():
    """Compiled code checks no index unless told to, which takes a process of its own."""
    environment = os.environ | {"NUMBA_BOUNDSCHECK": "1"}
    subprocess.run([sys.executable, "-c", _WITH_BOUNDS_CHECKED], env=environment, check=True)
