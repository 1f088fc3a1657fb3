"""The allocation kernel against scipy's solvers, on the model's own terms."""

import numpy as np
import pytest
from scipy.optimize import LinearConstraint, linprog, minimize

from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.models.relief.allocate import Allocator
from lognet.models.relief.routes import Routes
from lognet.models.relief.targets import Targets
from lognet.search.budget import Budget
from lognet.search.routing.run import RoutingRun
from lognet.study.study import Variant


@pytest.fixture(params=range(6))
def routed(request):
    """Routes made for light loads, so that vans limit the shares as well as supply."""
    seed = request.param
    study = model_named("relief").generator.study(f"{2 + seed % 2}-2-9", seed)
    overrides = {"van_capacity": 22, "min_share": 0.1 * (seed % 3), "min_satisfaction": 0.3}
    problem = prepare(study, Variant(parameters=overrides)).problem
    routes = Routes(problem)
    run = RoutingRun(routes.network(0.7 * problem.even_shares), np.random.default_rng(seed))
    run.anneal(Budget(iterations=1))
    layout = routes.layout(run.routing)

    kind = np.indices(problem.demand.shape)[1]
    masks = [layout.van_of == van for van in range(layout.vans)]
    masks += [kind == k for k in range(len(problem.commodities))]
    rows = np.array([(problem.demand * mask).ravel() for mask in masks])
    limits = np.r_[[problem.van_capacity] * layout.vans, problem.supply]
    return problem, Allocator.for_layout(problem, layout), rows, limits


def test_the_most_satisfying_shares_match_a_linear_programme(routed):
    problem, allocator, rows, limits = routed
    best = linprog(-np.ones(rows.shape[1]), rows, limits, bounds=(problem.min_share, 1))
    found = allocator.most_satisfying()
    assert found.satisfaction == pytest.approx(-best.fun / rows.shape[1], abs=1e-5)
    assert (rows @ found.shares.ravel() <= limits * (1 + 1e-12)).all()


def test_equal_shares_match_a_linear_programme(routed):
    problem, allocator, rows, limits = routed
    towns, kinds = problem.demand.shape
    alike = np.diff(np.kron(np.eye(towns), np.ones(kinds)), axis=0)
    cost = -np.ones(towns * kinds)
    best = linprog(cost, rows, limits, alike, np.zeros(towns - 1), (problem.min_share, 1))
    found = allocator.equal()
    assert found.satisfaction == pytest.approx(-best.fun / len(cost), abs=1e-7)
    assert found.inequity < 1e-24


def test_the_fairest_shares_match_a_general_solver(routed):
    problem, allocator, rows, limits = routed
    level = (allocator.equal().satisfaction + allocator.most_satisfying().satisfaction) / 2
    size = rows.shape[1]
    best = minimize(
        lambda shares: shares.reshape(problem.demand.shape).sum(axis=1).var(),
        np.full(size, 0.5),
        method="SLSQP",
        bounds=[(problem.min_share, 1)] * size,
        constraints=[
            LinearConstraint(rows, ub=limits),
            LinearConstraint(np.ones(size), level * size),
        ],
        options={"ftol": 1e-12, "maxiter": 500},
    )
    found = allocator.fairest(level)
    assert found.inequity == pytest.approx(best.fun, abs=1e-6)
    assert found.satisfaction >= level - 1e-8


def test_a_satisfaction_out_of_reach_has_no_shares(routed):
    _, allocator, _, _ = routed
    assert allocator.fairest(allocator.most_satisfying().satisfaction + 0.01) is None


def test_the_fair_target_is_as_good_as_even_shares_and_weighs_less():
    problem = prepare(model_named("relief").generator.study("3-5-50", 1)).problem
    targets = Targets(problem)
    fair, even = targets.fair(), targets.even()
    assert fair.mean() >= even.mean() == pytest.approx(0.8)
    assert np.ptp(fair.sum(axis=1)) < 1e-9
    assert (fair * problem.demand).sum() < 0.9 * (even * problem.demand).sum()
