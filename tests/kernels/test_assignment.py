import math

import numpy as np
import pytest
from scipy.optimize import linprog

from lognet.kernels.assignment import assignment_bound


@pytest.mark.parametrize("seed", range(6))
def test_the_bound_comes_close_to_the_linear_program_when_bases_are_full(seed):
    rng = np.random.default_rng(seed)
    clients, homes = rng.normal(0, 1, (200, 2)), rng.normal(0.5, 1.5, (6, 2))
    demand = rng.uniform(1, 3, 200)
    cost = np.linalg.norm(clients[:, None] - homes, axis=2) * demand[:, None]
    capacity = np.full(6, 1.1 * demand.sum() / 6)
    loads, served = np.kron(demand, np.eye(6)), np.kron(np.eye(200), np.ones(6))
    exact = linprog(cost.ravel(), loads, capacity, served, np.ones(200)).fun

    unlimited, bound = assignment_bound(cost, demand, np.arange(6), np.zeros(6), capacity, math.inf)
    assert unlimited == pytest.approx(cost.min(axis=1).sum())
    assert bound <= exact + 1e-9
    assert bound - unlimited > 0.8 * (exact - unlimited) > 0
