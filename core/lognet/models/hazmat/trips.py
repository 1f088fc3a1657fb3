"""Choosing depots and the order of customers, with the shared routing search."""

from collections.abc import Iterable, Sequence

import numpy as np

from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import Trip, added_risk
from lognet.models.hazmat.ways import first_threshold
from lognet.search.budget import Budget
from lognet.search.routing.network import build_network
from lognet.search.routing.run import RoutingRun, Tour
from lognet.search.routing.tiers import RoutingTier, RoutingVehicle
from lognet.study.arrays import Floats
from lognet.study.plan import within

_TRACE = 1e-9  # A share of exactly 0 would turn an infinite leg into NaN.


def anneal_trips(
    problem: HazmatProblem,
    weights: Floats,
    price: float,
    start: Sequence[Trip],
    heat: float,
    rng: np.random.Generator,
    budget: Budget,
) -> list[Trip]:
    """Search trips.

    `weights` (place, customer) are for loaded legs at this `price` of risk. Returns have their true
    cost.
    """
    customers = len(problem.customers)
    cost = np.zeros((len(weights), len(weights)))
    cost[:, :customers] = weights
    cost[:customers, customers:] = problem.closing_cost.T - problem.vehicle_cost
    component = problem.roads.component[problem.nodes]
    cost[component[:, None] != component] = np.inf
    vehicle = RoutingVehicle(
        problem.vehicle_capacity,
        fixed_cost=problem.vehicle_cost,
        hours=_leg_hours(problem, price, rng),
        max_hours=problem.max_hours,
    )
    tier = RoutingTier(customers, cost, [vehicle], service=problem.service)
    tours = [Tour(1, *trip, tuple(problem.demand[list(trip.customers)])) for trip in start]
    run = RoutingRun(build_network([tier], problem.demand[:, None]), rng, start=tours)
    run.anneal(budget, hot=heat)
    return repaired(problem, (Trip(tour.depot, tour.customers) for tour in run.routing.tours))


def _leg_hours(problem: HazmatProblem, price: float, rng: np.random.Generator) -> Floats | None:
    """Hours between those of the best roads and the quickest, since a long trip can be hurried."""
    if not problem.shifts:
        return None
    unused = np.zeros(len(problem.roads), dtype=np.int64)
    weights = problem.road_cost + price * added_risk(problem, unused, first_threshold(problem))
    share = min(max(rng.uniform(-0.5, 1.5), _TRACE), 1 - _TRACE)
    return share * problem.shifts.matrix(weights) + (1 - share) * problem.shifts.matrix()


def _overrun(problem: HazmatProblem, depot: int, customers: Sequence[int]) -> float:
    return problem.shifts.overrun(depot, customers) if problem.shifts else 0.0


def _own_trip(problem: HazmatProblem, customer: int) -> Trip:
    """From the cheapest depot among those from which it fits a shift."""
    costs = enumerate(problem.closing_cost[:, customer].tolist())
    ranked = ((_overrun(problem, depot, [customer]), cost, depot) for depot, cost in costs)
    return Trip(min(ranked)[-1], (customer,))


def repaired(problem: HazmatProblem, trips: Iterable[Trip]) -> list[Trip]:
    """Make trips valid: split one that is too heavy or too long, and give a missing customer its
    own.
    """
    waiting = dict.fromkeys(range(len(problem.customers)))
    demand, sound = problem.demand.tolist(), []
    for depot, customers in trips:
        aboard: list[int] = []
        load = 0.0
        for customer in customers:
            if customer in waiting and problem.closing_cost[depot, customer] < np.inf:
                is_late = _overrun(problem, depot, [*aboard, customer]) > 0
                if is_late and _overrun(problem, depot, [customer]):
                    continue
                del waiting[customer]
                if is_late or not within(load + demand[customer], problem.vehicle_capacity):
                    sound.append(Trip(depot, tuple(aboard)))
                    aboard, load = [], 0.0
                aboard.append(customer)
                load += demand[customer]
        if aboard:
            sound.append(Trip(depot, tuple(aboard)))
    return sound + [_own_trip(problem, customer) for customer in waiting]
