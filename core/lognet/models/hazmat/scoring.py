"""Plans as solvers hold them, and their exact cost and risk.

The worst case is the least, over a threshold θ ≥ 0, of Γθ + Σ max(passes × deviation − θ, 0). So
at a fixed θ each further pass over a road has a risk of its own, and paths can be priced.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lognet.models.hazmat.problem import HazmatProblem
from lognet.study.arrays import Floats, Ints

NO_ROADS: Ints = np.empty(0, np.int64)


class Trip(NamedTuple):
    """One vehicle's depot, and its customers in order."""

    depot: int
    customers: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class HazmatCandidate:
    trips: tuple[Trip, ...]
    ways: tuple[Ints, ...]  # By customer: the roads driven to reach it.
    cost: float
    risk: float
    threshold: float  # The θ at which its worst case is least.


def legs(problem: HazmatProblem, trips: Iterable[Trip]) -> Iterator[tuple[int, int]]:
    """Each loaded leg, as the place that it leaves and the customer that it reaches."""
    for depot, customers in trips:
        yield from zip((len(problem.customers) + depot, *customers), customers, strict=False)


def closing_cost(problem: HazmatProblem, trips: Iterable[Trip]) -> float:
    return float(sum(problem.closing_cost[depot, customers[-1]] for depot, customers in trips))


def count_passes(problem: HazmatProblem, ways: Iterable[Ints]) -> Ints:
    """(road,): how often these ways drive it."""
    return np.bincount(np.concatenate([NO_ROADS, *ways]), minlength=len(problem.roads))


def score(problem: HazmatProblem, trips: Sequence[Trip], ways: Sequence[Ints]) -> HazmatCandidate:
    used, passes = np.unique(np.concatenate(ways), return_counts=True)
    excess = passes * problem.deviation[used]
    rank = len(excess) - math.ceil(problem.gamma)
    if problem.gamma == 0:
        threshold, worst = math.inf, 0.0
    else:
        threshold = float(np.partition(excess, rank)[rank]) if rank >= 0 else 0.0
        worst = problem.gamma * threshold + np.maximum(excess - threshold, 0).sum()
    cost = closing_cost(problem, trips) + passes @ problem.road_cost[used]
    risk = passes @ problem.risk[used] + worst
    return HazmatCandidate(tuple(trips), tuple(ways), float(cost), float(risk), threshold)


def added_risk(
    problem: HazmatProblem, passes: Ints, threshold: float, roads: Ints | slice = slice(None)
) -> Floats:
    """What one more pass adds at this threshold, on roads that have so many already."""
    deviation = problem.deviation[roads]
    over = np.maximum((passes + 1) * deviation - threshold, 0)
    return problem.risk[roads] + np.minimum(over, deviation)


def keeps_shifts(problem: HazmatProblem, candidate: HazmatCandidate) -> bool:
    shifts = problem.shifts
    return not shifts or all(shifts.keeps(*trip, candidate.ways) for trip in candidate.trips)


def hurried(problem: HazmatProblem, candidate: HazmatCandidate, price: float) -> HazmatCandidate:
    """The candidate with quicker roads for the trips that take longer than a shift."""
    if not problem.shifts or keeps_shifts(problem, candidate):
        return candidate
    ways, unused = list(candidate.ways), np.zeros(len(problem.roads), dtype=np.int64)
    weights = problem.road_cost + price * added_risk(problem, unused, candidate.threshold)
    for trip in candidate.trips:
        if not problem.shifts.keeps(*trip, ways):
            problem.shifts.hurry(*trip, ways, weights)
    return score(problem, candidate.trips, ways)
