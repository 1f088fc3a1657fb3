"""Choosing depots and the order of customers, with the shared routing search."""

from collections.abc import Iterable, Sequence

import numpy as np

from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import Trip
from lognet.search.budget import Budget
from lognet.search.routing.network import RoutingTier, build_network
from lognet.search.routing.run import RoutingRun, Tour
from lognet.study.arrays import Floats
from lognet.study.plan import within


def anneal_trips(
    problem: HazmatProblem,
    weights: Floats,
    start: Sequence[Trip],
    heat: float,
    rng: np.random.Generator,
    budget: Budget,
) -> list[Trip]:
    """Search trips.

    `weights` (place, customer) are for loaded legs; returns have their true cost.
    """
    customers = len(problem.customers)
    cost = np.zeros((len(weights), len(weights)))
    cost[:, :customers] = weights
    cost[:customers, customers:] = problem.closing_cost.T - problem.vehicle_cost
    component = problem.roads.component[problem.nodes]
    cost[component[:, None] != component] = np.inf
    tier = RoutingTier(customers, cost, problem.vehicle_capacity, fixed_cost=problem.vehicle_cost)
    tours = [Tour(1, *trip, tuple(problem.demand[list(trip.customers)])) for trip in start]
    run = RoutingRun(build_network([tier], problem.demand[:, None]), rng, start=tours)
    run.anneal(budget, hot=heat)
    return repaired(problem, (Trip(tour.depot, tour.customers) for tour in run.routing.tours))


def repaired(problem: HazmatProblem, trips: Iterable[Trip]) -> list[Trip]:
    """Make trips valid: split an overloaded one, and give a missing customer its own."""
    waiting = dict.fromkeys(range(len(problem.customers)))
    demand, sound = problem.demand.tolist(), []
    for depot, customers in trips:
        aboard: list[int] = []
        load = 0.0
        for customer in customers:
            if customer in waiting and problem.closing_cost[depot, customer] < np.inf:
                del waiting[customer]
                if not within(load + demand[customer], problem.vehicle_capacity):
                    sound.append(Trip(depot, tuple(aboard)))
                    aboard, load = [], 0.0
                aboard.append(customer)
                load += demand[customer]
        if aboard:
            sound.append(Trip(depot, tuple(aboard)))
    return sound + [Trip(int(problem.closing_cost[:, k].argmin()), (k,)) for k in waiting]
