import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.models.siting import bounds, front, solve
from lognet.search.budget import Budget
from lognet.study.findings import InputError
from lognet.study.plan import Plan
from lognet.study.study import Scenario, Study
from tests.studies import table, with_cell

# On a line: candidates at 0, 10 and 50; customers at 0, 20 and 80.
SITES = """
    id,role,x,y,demand
    A,facility,0,0,
    B,facility,10,0,
    C,facility,50,0,
    P,customer,0,0,6
    Q,customer,20,0,3
    R,customer,80,0,1
"""
LINE = Study("Line", "siting", "plane", table(SITES), parameters={"facilities": 1, "radius": 10})
LINE = replace(LINE, format=2)


def generated(size, seed, forced=(), **parameters):
    study = model_named("siting").generator.study(size, seed)
    status = ["open" if site in forced else None for site in study.sites.texts("id")]
    sites = study.sites.with_column("status", status)
    return replace(study, sites=sites, parameters={**study.parameters, **parameters})


def points(result):
    return sorted(tuple(plan.objectives.values()) for plan in result.plans)


def brute_force(study):
    """The front, from the study's table alone."""
    names = ("id", "role", "x", "y", "demand", "status")
    rows = list(zip(*map(study.sites.cells, names), strict=True))
    facilities, customers = ([r for r in rows if r[1] == own] for own in ("facility", "customer"))
    weight, found = np.array([row[4] for row in customers]), set()
    for chosen in itertools.combinations(facilities, study.parameters["facilities"]):
        if all(row in chosen for row in facilities if row[5]):
            away = np.array([min(math.dist(c[2:4], f[2:4]) for f in chosen) for c in customers])
            left_out = weight @ (away > study.parameters["radius"])
            found.add((weight @ away / weight.sum(), away.max(), left_out / weight.sum()))
    best = [a for a in found if not any(b != a and all(np.less_equal(b, a)) for b in found)]
    return sorted((mean, worst, 1 - left_out) for mean, worst, left_out in best)


def test_the_three_ends_by_hand():
    result = lognet.solve(LINE, iterations=1)
    assert [plan.open for plan in result.plans] == [("A",), ("B",), ("C",)]
    assert points(result) == [(14, 80, 0.6), (16, 70, 0.9), (42, 50, 0)]
    assert (result.status, result.bound) == ("optimal", 14)
    assert result.plans[1].sites["R"] == {"received": 1, "nearest": 70, "covered": 0}


@pytest.mark.parametrize("is_listed", [True, False])
@pytest.mark.parametrize(("seed", "forced"), [(1, ()), (2, ("F1",)), (3, ()), (4, ("F2", "F3"))])
def test_the_front_is_that_of_brute_force(seed, forced, is_listed, monkeypatch, referee):
    monkeypatch.setattr(front, "_MOST_LISTED", 1e9 * is_listed)
    study = generated("11-25", seed, forced)
    result = lognet.solve(study, iterations=150, threads=2)
    assert np.array(points(result)) == pytest.approx(np.array(brute_force(study)))
    assert result.status == "optimal"
    assert sum("optimal" in notice for notice in result.notices) == (1 if is_listed else 3)
    referee(study, result)


@pytest.mark.parametrize("seed", range(6))
def test_the_tree_finds_the_optimum_from_a_poor_start_and_no_bound_is_above_it(seed):
    study = generated("13-30", seed, ("F1",) * (seed % 2), facilities=4 + seed % 2)
    space, best = front.Space(problem := prepare(study).problem), np.array(brute_force(study))
    start, demand = space.completed((), np.random.default_rng(seed)), problem.demand
    covering = bounds.for_covering(front.Coverage(space, problem.radius).covers, demand)
    mean = bounds.for_mean(space, start[:3])
    for relaxed, cost, optimum in (
        (mean, lambda own: problem.figures(own)[0] * demand.sum(), best[:, 0].min()),
        (covering, lambda own: (1 - problem.figures(own)[2]) * demand.sum(), 1 - best[:, 2].max()),
    ):
        tree = bounds.Tree(space, relaxed, demand / 2, cost(start), cost)
        for iterations in 0.01, 0.05, 0.2, 1, 500:
            tree.search(Budget(iterations=iterations))
            assert tree.bound <= optimum * demand.sum() + 1e-7
        assert tree.bound == tree.value == pytest.approx(optimum * demand.sum())


def test_an_end_without_a_proof_is_not_called_optimal_and_a_search_repeats():
    study = generated("150-300", 1)
    result, again = (lognet.solve(study, iterations=5, threads=2) for _ in "12")
    assert result.plans == again.plans
    long = lognet.solve(study, iterations=300, threads=2)
    assert result.bound <= long.plans[0].objectives["mean"] <= result.plans[0].objectives["mean"]
    assert any("No plan" in notice for notice in result.notices)


def test_time_is_measured_in_hours_and_needs_a_speed():
    with pytest.raises(InputError, match="needs the hours of every way"):
        lognet.solve(LINE, parameters={"measure": "time"})
    timed = {"measure": "time", "speed": 20, "radius": 0.5}
    assert points(lognet.solve(LINE, parameters=timed))[1] == (0.8, 3.5, 0.9)
    model = prepare(replace(LINE, parameters=LINE.parameters | timed)).model
    assert (model.objectives[0].unit, model.parameters[1].unit) == ("h", "h")


@pytest.mark.parametrize("is_listed", [True, False])
def test_roads_that_fall_into_pieces(is_listed, monkeypatch):
    monkeypatch.setattr(front, "_MOST_LISTED", 1e9 * is_listed)
    monkeypatch.setattr(solve, "_PATIENCE", 20)
    roads = table("id,from,to,length\na,A,P,1\nb,B,P,2\nq,P,Q,20\nr,C,R,30", "roads.csv")
    study = replace(LINE, roads=roads, scenarios=(Scenario("Flood", roads={"r": 1.0}),))
    assert lognet.solve(study, iterations=5).status == ("infeasible" if is_listed else "not_found")
    two = lognet.solve(study, iterations=5, parameters={"facilities": 2})
    assert [plan.open for plan in two.plans] == [("A", "C")]
    flood = lognet.solve(study, iterations=5, scenario="Flood").plans[0]
    assert (flood.unreachable, flood.objectives["covered"]) == (("R",), 0.6)


def test_what_rules_plans_out_is_named():
    forced = replace(LINE, sites=LINE.sites.with_column("status", ["open"] * 2 + [None] * 4))
    assert "2 facilities are forced open" in lognet.solve(forced).reasons[0]
    with pytest.raises(InputError, match="no candidate sites"):
        lognet.solve(replace(LINE, sites=LINE.sites.take([3, 4, 5])))
    blank = replace(LINE, sites=with_cell(LINE.sites, "Q", "demand", None))
    assert "No demand is given for Q, so each counts as 1." in lognet.solve(blank).notices
    assert "at most 1 are allowed" in prepare(LINE).evaluate(Plan(("A", "B"))).violations[0]
