import itertools

import numpy as np
import pytest

from lognet.kernels.knapsack import combined, shortage_stairs


def height(stairs, price):
    return stairs[np.searchsorted(stairs[:, 0], price, side="right") - 1, 1]


@pytest.mark.parametrize("seed", range(8))
def test_shortages_across_cuts_match_trying_every_attack(seed):
    rng = np.random.default_rng(seed)
    price, capacity = rng.integers(0, 9, 7).astype(float), rng.uniform(0, 10, 7)
    is_open, cuts, wanted = rng.random(7) < 0.8, rng.random((3, 7)) < 0.7, rng.uniform(5, 20, 3)
    stairs = shortage_stairs(price, capacity, is_open, cuts, wanted, 15.0)
    hits = np.array(list(itertools.product([False, True], repeat=7)))
    shortage = (wanted - ((is_open & ~hits) * capacity) @ cuts.T).max(axis=1).clip(0)
    for budget in range(16):
        assert height(stairs, budget) == pytest.approx(shortage[hits @ price <= budget].max())
    assert (np.diff(stairs, axis=0) > 0).all()


def test_combining_buys_one_step_of_each():
    one, other = np.array([[0.0, 0], [2, 5], [3, 6]]), np.array([[0.0, 1], [1, 4], [4, 20]])
    assert combined(one, other, 5.0).tolist() == [[0, 1], [1, 4], [2, 6], [3, 9], [4, 20]]


@pytest.mark.parametrize("unit", [1.0, 0.25], ids=["whole prices", "others"])
@pytest.mark.parametrize("budget", [0, 37.5, 500])
def test_combining_matches_trying_every_pair(unit, budget):
    rng = np.random.default_rng(1)
    one, other = (
        np.column_stack([rng.integers(1, 9, n), rng.random(n)]).cumsum(0) for n in (20, 9)
    )
    one, other = ((stairs - [stairs[0, 0], 0]) * [unit, 1] for stairs in (one, other))
    stairs, pairs = combined(one, other, budget * unit), (one[:, None] + other).reshape(-1, 2)
    for price in unit * np.arange(int(budget) + 1):
        assert height(stairs, price) == pairs[pairs[:, 0] <= price, 1].max()
    assert (np.diff(stairs, axis=0) > 0).all()
    assert stairs[-1, 0] <= budget * unit
