import numpy as np
import pytest

from lognet.search.indicators import coverage, hypervolumes, spacing

NOTHING = np.empty((0, 2))


def test_hypervolumes_share_one_scale():
    # Together they span 10 to 20 and 0 to 100, so they become (0, 1), (1, 0) and (0.5, 0.5).
    ends, middle = np.array([[10.0, 100], [20, 0]]), np.array([[15.0, 50]])
    expected = [2 * 1.1 * 0.1 - 0.1 * 0.1, 0, 0.6 * 0.6]
    assert hypervolumes([ends, NOTHING, middle]) == pytest.approx(expected)
    assert hypervolumes([NOTHING, NOTHING]) == [0, 0]


def test_hypervolume_of_one_objective_is_a_length():
    assert hypervolumes([np.array([[3.0], [5]]), np.array([[7.0]])]) == pytest.approx([1.1, 0.1])


def test_spacing_is_the_deviation_of_the_gaps():
    # On its own scale the nearest neighbours are 0.5, 0.5 and 1.5 away.
    front = np.array([[0.0, 40], [1, 30], [4, 0]])
    assert spacing(front) == pytest.approx(((2 * (1 / 3) ** 2 + (2 / 3) ** 2) / 2) ** 0.5)
    assert spacing(front[:1]) is None


def test_coverage_counts_equal_points_and_is_not_symmetric():
    one, other = np.array([[1.0, 5], [3, 3]]), np.array([[1.0, 5], [4, 4], [9, 1]])
    assert coverage(one, other) == pytest.approx(2 / 3)
    assert coverage(other, one) == 1 / 2
    assert coverage(NOTHING, one) == 0
    assert coverage(one, NOTHING) is None
