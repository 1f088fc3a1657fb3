"""NSGA-III with constraints: by rank, and then by the emptiest reference direction."""

import itertools
import math
from functools import cache

import numpy as np

from lognet.search.evolutionary.dominance import ranks
from lognet.study.arrays import Floats, Ints

_TINY = 1e-6


def survivors(points: Floats, violation: Floats, size: int, rng: np.random.Generator) -> Ints:
    """Choose the survivors: the feasible points first, and then those with the least violation."""
    feasible = np.flatnonzero(violation == 0)
    if len(feasible) <= size:
        return np.argsort(violation, kind="stable")[:size]
    rank = ranks(points[feasible])
    last = np.sort(rank)[size - 1]
    rivals, is_safe = feasible[rank <= last], rank[rank <= last] < last
    lines = directions(points.shape[1], size)
    scaled = on_the_simplex(points[rivals])
    along = np.einsum("po,lo->pl", scaled, lines)  # Too small for BLAS's threads to pay.
    niche = along.argmax(axis=1)
    off_line = (scaled**2).sum(axis=1) - along.max(axis=1) ** 2

    # Taking one point at a time for the emptiest niche is sorting by how full each finds its own.
    members = np.bincount(niche[is_safe], minlength=len(lines))
    waiting = np.flatnonzero(~is_safe)
    by_nearness = waiting[np.argsort(off_line[waiting], kind="stable")]
    niches, first = np.unique(niche[by_nearness], return_index=True)
    turn = rng.random(len(rivals))
    turn[by_nearness[first[members[niches] == 0]]] = -1  # An empty niche takes its nearest.
    queue = waiting[np.lexsort((turn[waiting], niche[waiting]))]
    ahead = np.arange(len(queue)) - np.searchsorted(niche[queue], niche[queue])
    chosen = queue[np.argsort(members[niche[queue]] + ahead + rng.random(len(queue)))]
    return np.concatenate([rivals[is_safe], rivals[chosen]])[:size]


@cache
def directions(objectives: int, most: int) -> Floats:
    """Unit vectors through the finest even grid on the simplex that has at most so many points."""
    steps = 1
    while math.comb(steps + objectives, objectives - 1) <= most:
        steps += 1
    cuts = np.array([*itertools.combinations_with_replacement(range(steps + 1), objectives - 1)])
    grid = np.diff(cuts, axis=1, prepend=0, append=steps)
    return grid / np.linalg.norm(grid, axis=1, keepdims=True)


def on_the_simplex(points: Floats) -> Floats:
    """With the ideal point at 0, and the plane through the extreme points meeting each axis at 1.

    Where there is no such plane, the worst values are 1.
    """
    shifted, objectives = points - points.min(axis=0), points.shape[1]
    scaled = shifted / np.where(shifted.any(axis=0), shifted.max(axis=0), 1.0)
    weights = np.maximum(np.eye(objectives), _TINY)
    extremes = scaled[(scaled[:, None] / weights).max(axis=2).argmin(axis=0)]
    if abs(np.linalg.det(extremes)) > _TINY:
        slopes = np.linalg.solve(extremes, np.ones(objectives))
        if (slopes > _TINY).all():
            return scaled * slopes
    return scaled
