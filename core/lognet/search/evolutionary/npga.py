"""The niched Pareto tournament of NPGA."""

import math

import numpy as np

from lognet.search.evolutionary.dominance import distances, dominance
from lognet.study.arrays import Floats, Ints


def niched_tournaments(
    points: Floats, judging: float, radius: float, rng: np.random.Generator
) -> Ints:
    """Choose as many winners as there are points, each from two candidates.

    The share `judging` of all points is drawn for each pair. If these dominate just one rival, the
    other wins; otherwise the one does whose niche, of this radius, is less crowded.
    """
    size, dominates = len(points), dominance(points)
    crowding = np.maximum(1 - distances(points) / radius, 0).sum(axis=1)
    judges = rng.random((size, size)).argsort(axis=1)[:, : math.ceil(judging * size - 1e-9)]
    one = rng.integers(size, size=size)
    other = (one + rng.integers(1, size, size)) % size
    lost, other_lost = (dominates[judges, rival[:, None]].any(axis=1) for rival in (one, other))
    wins = np.where(lost == other_lost, crowding[one] < crowding[other], other_lost)
    return np.where(wins, one, other)
