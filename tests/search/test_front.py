import threading

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from lognet.search.budget import Budget
from lognet.search.pareto import ParetoSet, ends, knee, nondominated, spread, worthwhile


@given(arrays(float, st.tuples(st.integers(0, 12), st.integers(1, 3)), elements=st.integers(0, 4)))
def test_nondominated_agrees_with_its_definition(points):
    def dominated(i):
        return any(
            (q <= points[i]).all() and (j < i or (q < points[i]).any())
            for j, q in enumerate(points)
        )

    assert nondominated(points).tolist() == [not dominated(i) for i in range(len(points))]


def test_ends_knee_and_bad_bargains():
    points = np.array([[0, 100], [1, 20], [5, 0.5], [10, 0]], float)
    assert ends(points) == [0, 3]
    assert knee(points) == 1
    assert worthwhile(points, 0.02).tolist() == [True, True, True, False]


def test_spread_keeps_the_ends_and_what_it_is_told_to():
    points = np.column_stack([np.arange(101.0), -np.arange(101.0)])
    assert spread(points, 5, keep=[2]) == [0, 2, 26, 51, 100]


def test_a_pareto_set_ignores_rounding_error():
    points = {"b": (2, 2), "a": (1, 5), "noise": (1 - 1e-12, 6), "c": (2, 1)}
    front = ParetoSet(points.get, [1e-6, 1e-6])
    front.add(["b", "a"])
    assert [front.would_add(name) for name in ("noise", "c")] == [False, True]
    front.add(["c", "noise", None])
    assert front.candidates == ["a", "c"]


def test_a_budget_tells_why_it_is_over_and_shares_its_cancellation():
    cancel = threading.Event()
    budget = Budget(iterations=10, cancel=cancel)
    budget.spend(2)
    portion = budget.portion(share=0.5)
    assert (budget.fraction, portion.iterations, portion.over) == (0.2, 4, False)
    budget.spend(8)
    assert budget.stop_reason == "iterations"
    cancel.set()
    assert portion.stop_reason == "cancelled"
    assert Budget(seconds=0).stop_reason == "time_limit"
