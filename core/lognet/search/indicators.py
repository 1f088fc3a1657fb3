"""Measures that compare fronts, as Guo, Zhu and Wang (2019) define them.

A front is a (plan, objective) array in which every objective is minimised: see `Model.points`.
"""

from collections.abc import Sequence

import moocore
import numpy as np

from lognet.search.pareto import normalised
from lognet.study.arrays import Floats

REFERENCE = 1.1  # On every normalised objective, so that the ends of a front count too.


def hypervolumes(fronts: Sequence[Floats]) -> list[float]:
    """The volume that each front dominates, with all of them normalised together. More is better.

    The figures compare only with each other. An empty front has none.
    """
    if not any(map(len, fronts)):
        return [0.0] * len(fronts)
    together = normalised(np.vstack(fronts))
    parts = np.split(together, np.cumsum([len(front) for front in fronts])[:-1])
    return [_volume(part) if len(part) else 0.0 for part in parts]


def _volume(points: Floats) -> float:
    if points.shape[1] == 1:
        return REFERENCE - float(points.min())
    return float(moocore.hypervolume(points, ref=np.full(points.shape[1], REFERENCE)))


def spacing(front: Floats) -> float | None:
    """Schott's spacing: how unevenly the points lie, on the front's own scale. Less is better.

    It is the standard deviation of the city-block distances to the nearest neighbour, so it takes
    two points to have one.
    """
    if len(front) < 2:
        return None
    scaled = normalised(front)
    gaps = np.abs(scaled[:, None] - scaled).sum(axis=2)
    np.fill_diagonal(gaps, np.inf)
    return float(gaps.min(axis=1).std(ddof=1))


def coverage(front: Floats, other: Floats) -> float | None:
    """The share of `other` that `front` dominates or equals; None if `other` is empty."""
    if not len(other):
        return None
    slack = 1e-9 * np.abs(other)  # One plan, summed in two orders, equals itself.
    return float((front[:, None] <= other + slack).all(axis=2).any(axis=0).mean())
