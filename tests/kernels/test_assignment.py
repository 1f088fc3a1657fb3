import itertools
import math

import numpy as np
import pytest
from scipy.optimize import linprog

from lognet.kernels.assignment import assignment_cost
from lognet.kernels.depot_sets import anneal_depots
from lognet.kernels.random import random_state


def drawn(seed, customers, depots, room):
    rng = np.random.default_rng(seed)
    clients, homes = rng.normal(0, 1, (customers, 2)), rng.normal(0.5, 1.5, (depots, 2))
    rate = np.linalg.norm(clients[:, None] - homes, axis=2).round(seed % 3)
    demand, capacity = rng.uniform(1, 3, customers), rng.uniform(0.2, 1, depots)
    return rate, demand, capacity * room * demand.sum() / capacity.sum()


def by_program(rate, demand, capacity):
    customers, depots = rate.shape
    loads, served = np.tile(np.eye(depots), customers), np.kron(np.eye(customers), np.ones(depots))
    bounds = [(0, None if own < math.inf else 0) for own in rate.ravel()]
    cost = np.nan_to_num(rate.ravel(), posinf=0)
    answer = linprog(cost, loads, capacity, served, demand, bounds)
    return answer.fun if answer.success else math.inf


@pytest.mark.parametrize(("room", "barred"), [(1.001, 0), (1.3, 0), (1.05, 0.4), (0.9, 0)])
def test_the_cost_is_that_of_the_linear_program(room, barred):
    for seed in range(8):
        rate, demand, capacity = drawn(seed, 60, 7, room)
        rate[np.random.default_rng(seed).random(rate.shape) < barred] = math.inf
        unlimited, cost = assignment_cost(rate, demand, capacity, math.inf)
        assert unlimited == pytest.approx(rate.min(axis=1) @ demand)
        assert cost == pytest.approx(by_program(rate, demand, capacity))
        enough = (unlimited + cost) / 2
        assert enough <= assignment_cost(rate, demand, capacity, enough)[1] <= cost


def test_annealing_finds_the_best_of_all_sets_that_keep_a_fixed_depot():
    rate, demand, capacity = drawn(2, 30, 9, 2.2)
    open_cost, is_free = 3 * capacity + 5, np.arange(9) > 0

    def cost(chosen):
        own = np.ascontiguousarray(rate[:, chosen]), demand, capacity[chosen]
        return open_cost[chosen].sum() + assignment_cost(*own, math.inf)[1]

    best = min(cost(np.array([True, *own])) for own in itertools.product([True, False], repeat=8))
    visited, costs = np.empty((2000, 9), dtype=bool), np.empty(2000)
    start, random = np.ones(9, dtype=bool), random_state(np.random.default_rng(1))
    anneal_depots(rate, demand, capacity, open_cost, is_free, start, 8.0, random, visited, costs)
    assert costs.min() == pytest.approx(best) == cost(visited[costs.argmin()])
    assert visited[:, 0].all()
