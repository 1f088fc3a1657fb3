"""What the selection schemes are made of. Points are (individual, objective) arrays."""

import moocore
import numpy as np

from lognet.search.pareto import normalised
from lognet.study.arrays import Flags, Floats, Ints


def dominance(points: Floats) -> Flags:
    """(i, j): whether i is nowhere worse than j, and somewhere better."""
    no_worse = np.logical_and.reduce([column[:, None] <= column for column in points.T])
    return no_worse & ~no_worse.T


def ranks(points: Floats) -> Ints:
    """0 for the points that none dominates, 1 for those that only these do, and so on."""
    distinct, inverse = np.unique(points, axis=0, return_inverse=True)
    rank = moocore.pareto_rank(distinct).astype(np.int64)
    return (rank - rank.min())[inverse.ravel()]


def distances(points: Floats) -> Floats:
    """(i, j), with each objective scaled to its range."""
    return np.sqrt(sum((column[:, None] - column) ** 2 for column in normalised(points).T))


def tournaments(fitness: Floats, winners: int, size: int, rng: np.random.Generator) -> Ints:
    """Tournament selection: the fittest of each group, drawn with replacement."""
    groups = rng.integers(len(fitness), size=(winners, size))
    return groups[np.arange(winners), fitness[groups].argmin(axis=1)]
