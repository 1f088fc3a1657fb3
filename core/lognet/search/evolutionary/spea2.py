"""SPEA2: by the strength of those that dominate a point, and then by density."""

import math

import numpy as np

from lognet.kernels.published.truncation import truncate
from lognet.search.evolutionary.dominance import distances, dominance
from lognet.study.arrays import Floats, Ints


def strength_fitness(points: Floats) -> Floats:
    """SPEA2's fitness, which is below 1 exactly for the non-dominated points."""
    dominates = dominance(points)
    kth = min(math.isqrt(len(points)), len(points) - 1)  # A point is its own 0th neighbour.
    density = 1 / (np.partition(distances(points), kth, axis=1)[:, kth] + 2)
    return dominates.sum(axis=1) @ dominates + density


def survivors(points: Floats, size: int) -> tuple[Ints, Floats]:
    """The next archive of `size` points, and their fitness in a tournament."""
    fitness = strength_fitness(points)
    front = np.flatnonzero(fitness < 1)
    apart, staying = distances(points[front]), np.ones(len(front), dtype=bool)
    truncate(apart, np.argsort(apart, axis=1, kind="stable"), staying, size)
    runners_up = np.argsort(fitness, kind="stable")[len(front) : size]
    kept = np.concatenate([front[staying], runners_up])
    return kept, fitness[kept]
