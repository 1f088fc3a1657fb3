"""New candidates from those of a front. A *price* is the cost that a unit of risk is worth."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.models.hazmat.crossover import blends
from lognet.models.hazmat.exact import Scope, Threshold, exhaust
from lognet.models.hazmat.front import HazmatFront
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import HazmatCandidate, Trip, hurried
from lognet.models.hazmat.trips import anneal_trips
from lognet.models.hazmat.ways import Ways, first_threshold, leg_weights, matrix_iterations
from lognet.search.budget import Budget
from lognet.search.routing.run import HOT

EXTREME = 1e6  # A price this far from the usual leaves the other objective only to break ties.

_LEAST_ROUND = 15  # Iterations.
_SMALL_NETWORK = 400  # Nodes. On a larger one the exact fronts of legs grow too long.
_REGROUPED = 8  # Customers.
_REGROUP_ITERATIONS = 8
_OVERHEAD = 0.1  # Iterations that any change takes, even one that finds nothing to do.


def annealing_iterations(problem: HazmatProblem) -> float:
    """The iterations that justify the time to calculate the matrix."""
    return max(len(problem.customers) / 5, 1.5 * matrix_iterations(problem))


def vary(
    problem: HazmatProblem, shared: HazmatFront, rng: np.random.Generator, budget: Budget
) -> list[HazmatCandidate]:
    """One thread's round: new trips once, and then quicker changes. Returns its own front."""
    front = shared.copy()
    price, heat = _random_price(front, rng), HOT * rng.uniform(0.15, 0.9) ** 2
    iterations = annealing_iterations(problem)
    found = new_trips(problem, front.best_at(price), price, heat, iterations, rng, budget)
    if found:
        # Trips that are worse on the whole may still be better in some district.
        for rival in (price, price / 3, price * 3):
            front.add(blends(problem, front.best_at(rival), found[-1], rival, budget))
        front.add(found)

    enough = max(_LEAST_ROUND, 1.6 * (iterations + matrix_iterations(problem)))
    while budget.spent < enough and not budget.over:
        one, other = rng.integers(len(front), size=2).tolist()
        parent, price = front.candidates[one], _local_price(front, one, rng)
        if problem.roads.nodes <= _SMALL_NETWORK and rng.random() < 0.6:
            _regroup(problem, parent, front, rng, budget)
        elif rng.random() < 0.5:
            front.add(blends(problem, parent, front.candidates[other], price, budget))
        else:
            front.add(new_ways(problem, parent, parent.trips, price, rng, budget))
        budget.spend(_OVERHEAD)
    return front.candidates


def new_trips(
    problem: HazmatProblem,
    parent: HazmatCandidate | None,
    price: float,
    heat: float,
    iterations: float,
    rng: np.random.Generator,
    budget: Budget,
) -> list[HazmatCandidate]:
    weights = leg_weights(problem, price, parent, budget)
    if weights is None:
        return []
    with budget.phase(share=0.25, iterations=iterations) as portion:
        trips = anneal_trips(
            problem, weights, price, parent.trips if parent else (), heat, rng, portion
        )
    return new_ways(problem, parent, trips, price, rng, budget)


def new_ways(
    problem: HazmatProblem,
    parent: HazmatCandidate | None,
    trips: Sequence[Trip],
    price: float,
    rng: np.random.Generator,
    budget: Budget,
) -> list[HazmatCandidate]:
    """Choose new roads, at a randomly changed threshold to leave a local optimum."""
    threshold = (parent.threshold if parent else first_threshold(problem)) * rng.lognormal(0, 0.2)
    found = Ways(problem, trips, parent).improve(price, threshold, rng, budget)
    return [*found[:-1], hurried(problem, found[-1], price)] if found else []


def _regroup(
    problem: HazmatProblem,
    parent: HazmatCandidate,
    front: HazmatFront,
    rng: np.random.Generator,
    budget: Budget,
) -> None:
    """Solve the trips nearest to a random customer exactly, and keep the others."""
    xy, customers = problem.sites.xy[problem.rows], len(problem.customers)
    apart = np.hypot(*(xy - xy[rng.integers(customers)]).T) * rng.lognormal(0, 0.4, len(xy))
    freed: list[int] = []
    kept, depots = [], set(np.argsort(apart[customers:])[:2].tolist())
    for trip in sorted(parent.trips, key=lambda trip: apart[list(trip.customers)].min()):
        if len(freed) + len(trip.customers) <= _REGROUPED:
            freed += trip.customers
            depots.add(trip.depot)
        else:
            kept.append(trip)
    if freed:
        scope = Scope(freed, sorted(depots), kept, parent.ways)
        with budget.phase(iterations=_REGROUP_ITERATIONS) as portion:
            relaxed = front.relaxed()
            exhaust(problem, scope, Threshold(*[parent.threshold] * 3), relaxed, portion)
        if relaxed is not front:
            front.add(hurried(problem, own, front.exchange_rate) for own in relaxed.candidates)


def _random_price(front: HazmatFront, rng: np.random.Generator) -> float:
    """Draw a price of risk. All directions are equally likely, and the two ends slightly more."""
    slope = math.tan(math.pi / 2 * min(max(rng.uniform(-0.08, 1.08), 0.0), 1.0))
    return front.exchange_rate * min(max(slope, 1 / EXTREME), EXTREME)


def _local_price(front: HazmatFront, index: int, rng: np.random.Generator) -> float:
    """About what a unit of risk costs at this point of the front."""
    reach = 1 + len(front) // 20
    cost, risk = np.ptp(front.points[max(0, index - reach) : index + reach + 1], axis=0)
    return float((cost / risk if risk else front.exchange_rate) * rng.lognormal(0, 0.6))
