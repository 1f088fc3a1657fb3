"""Plans that take some trips from one candidate and the rest from another."""

import numpy as np

from lognet.kernels.paths import groups
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import HazmatCandidate, score
from lognet.search.budget import Budget
from lognet.study.arrays import Flags, Ints

_SCORES_PER_ITERATION = 30


def blends(
    problem: HazmatProblem,
    one: HazmatCandidate,
    other: HazmatCandidate,
    price: float,
    budget: Budget,
) -> list[HazmatCandidate]:
    """Plans between two candidates, exchanging one district at a time, the best change first."""
    district = _districts(one, other)
    trips = set(one.trips)
    differing = {
        int(district[trip.customers[0]])
        for trip in other.trips
        if trip not in trips
        or any(not np.array_equal(one.ways[k], other.ways[k]) for k in trip.customers)
    }
    if len(differing) < 2:
        return []
    singles = {k: _blend(problem, one, other, district == k) for k in sorted(differing)}
    order = sorted(singles, key=lambda k: singles[k].cost + price * singles[k].risk)
    chain = [
        _blend(problem, one, other, np.isin(district, order[:taken]))
        for taken in range(2, len(order))
    ]
    budget.spend(2 * len(order) / _SCORES_PER_ITERATION)
    return [*singles.values(), *chain]


def _districts(one: HazmatCandidate, other: HazmatCandidate) -> Ints:
    """(customer,): the smallest groups that no trip of either candidate leaves."""
    trips = (*one.trips, *other.trips)
    pairs = [(trip.customers[0], customer) for trip in trips for customer in trip.customers]
    return groups(len(one.ways), np.array(pairs))


def _blend(
    problem: HazmatProblem, one: HazmatCandidate, other: HazmatCandidate, taken: Flags
) -> HazmatCandidate:
    trips = [trip for trip in one.trips if not taken[trip.customers[0]]]
    trips += [trip for trip in other.trips if taken[trip.customers[0]]]
    ways = [
        new if take else old for old, new, take in zip(one.ways, other.ways, taken, strict=True)
    ]
    return score(problem, trips, ways)
