import numpy as np
import pytest

from lognet.search.evolutionary import npga, nsga2, nsga3, spea2
from lognet.search.evolutionary.dominance import dominance, ranks, tournaments
from lognet.search.pareto import normalised

# A, B and C are the front; B beats D, and all four beat E.
FIVE = np.array([[0.0, 4], [1, 1], [4, 0], [2, 2], [4, 4]])


def rng():
    return np.random.default_rng(1)


def test_ranks_are_the_fronts_peeled_off_one_by_one():
    points = rng().integers(5, size=(60, 3)).astype(float)  # With many ties and twins.
    dominates = np.array([[(a <= b).all() and (a < b).any() for b in points] for a in points])
    assert (dominance(points) == dominates).all()
    left, rank = np.ones(60, bool), ranks(points)
    for level in range(rank.max() + 1):
        front = left & ~dominates[left].any(axis=0)
        assert (front == (rank == level)).all()
        left &= ~front


def test_a_binary_tournament_picks_the_better_of_two_three_times_in_four():
    winners = tournaments(np.array([5.0, 1.0]), 4000, 2, rng())
    assert winners.mean() == pytest.approx(0.75, abs=0.02)


def test_nsga2_keeps_the_ends_and_then_the_least_crowded():
    front = np.array([[0.0, 10], [1, 8], [2, 7], [10, 0]])
    assert nsga2.crowding_distances(front) == pytest.approx([np.inf, 0.2 + 0.3, 0.9 + 0.8, np.inf])
    assert sorted(nsga2.survivors(front, 3)[0]) == [0, 2, 3]
    assert nsga2.survivors(FIVE, 4)[0].tolist() == [0, 2, 1, 3]


def test_spea2_sums_the_strengths_of_those_that_dominate():
    fitness = spea2.strength_fitness(FIVE)
    assert np.floor(fitness).tolist() == [0, 0, 0, 2, 1 + 2 + 1 + 1]
    # With five points k is 2, and B's second neighbour is (1/4, 3/4) away.
    assert fitness[1] == pytest.approx(1 / (np.hypot(0.25, 0.75) + 2))
    assert sorted(spea2.survivors(FIVE, 4)[0]) == [0, 1, 2, 3]


def test_spea2_truncates_as_its_definition_says():
    x = rng().integers(33, size=40).astype(float)
    points = np.column_stack([x, 32 - x])
    scaled, left = normalised(points), list(range(40))
    while len(left) > 9:
        gaps = {i: sorted(np.abs(scaled[i, 0] - scaled[left, 0])) for i in left}
        left.remove(min(left, key=gaps.get))
    assert spea2.survivors(points, 9)[0].tolist() == left


def test_nsga3_takes_the_nearest_point_for_each_empty_direction():
    assert len(nsga3.directions(3, 500)) == 31 * 32 / 2
    x = np.array([0, 0.02, 0.04, 0.45, 0.5, 0.9, 1])
    points = np.column_stack([1000 * x, 7 - x])
    assert sorted(nsga3.survivors(points, np.zeros(7), 3, rng())) == [0, 4, 6]


def test_nsga3_puts_the_plane_of_the_extreme_points_through_one():
    extremes = np.array([[4.0, 0, 0], [0, 2, 0], [0, 0, 8], [8, 8, 8]]) + 5
    assert nsga3.on_the_simplex(extremes) == pytest.approx(np.vstack([np.eye(3), [2, 4, 1]]))


def test_nsga3_prefers_the_feasible_and_then_the_least_violating():
    assert nsga3.survivors(FIVE, np.array([3.0, 1, 2, 0, 0]), 3, rng()).tolist() == [3, 4, 1]


def test_npga_prefers_the_undominated_and_then_the_lonely():
    points = np.array([[0.0, 10], [0.1, 9.9], [10, 0], [10, 10]])
    chance = rng()
    winners = [npga.niched_tournaments(points, 1.0, 0.1, chance) for _ in range(500)]
    shares = np.bincount(np.concatenate(winners), minlength=4) / 2000
    # Of the six pairs the lonely point wins its three, and the dominated point none.
    assert shares == pytest.approx([1 / 4, 1 / 4, 1 / 2, 0], abs=0.03)
