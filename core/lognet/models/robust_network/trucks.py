"""Normal flows that trade cost against the hours of whole trucks."""

import math

import numpy as np

from lognet.kernels.flow.lots import Charges, anneal_lots
from lognet.kernels.random import random_state
from lognet.models.robust_network.plans import Shipments, shipped
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.siting import lane_prices
from lognet.search.budget import Budget
from lognet.search.flows import Operation
from lognet.study.arrays import Flags, Ints, totals

_MOVES_PER_BATCH = 4000


def with_full_trucks(problem: RobustProblem, is_open: Flags, hour_price: float) -> Operation:
    """The best flow over the lanes among these facilities, if no truck ever ran part empty."""
    lanes, normal = problem.network.lanes_among(is_open), problem.normal
    prices, capacity = (
        lane_prices(problem, hour_price)[lanes],
        np.where(is_open, normal.capacity, 0),
    )
    return problem.network.only(lanes).operation(prices, capacity, normal.demand).solve()


def load_trucks(
    problem: RobustProblem,
    is_open: Flags,
    built: Ints,
    hour_price: float,
    start: Shipments | None,
    moves: int,
    rng: np.random.Generator,
    budget: Budget,
) -> Shipments:
    """Anneal cost plus priced hours. A lane that is not `built` yet costs a link.

    The facilities must be able to meet the demand, and `start` must use no others.
    """
    lanes = problem.network.lanes_among(is_open)
    flow = with_full_trucks(problem, is_open, hour_price)
    network, state = flow.network, flow.state
    gates_and_towns = np.zeros(network.places)
    state.capacity[network.facilities : network.places] = 0.0
    state.flow[network.facilities : network.places] = 0.0
    unit_cost = problem.normal.unit_cost + hour_price * problem.tonne_hours
    state.cost[network.places :] = unit_cost[lanes]
    charges = Charges(
        np.append(gates_and_towns, hour_price * problem.truck_hours[lanes]),
        np.append(gates_and_towns, problem.link_cost * ~np.isin(lanes, built)),
        problem.truck_capacity,
    )
    loaded = state.flow > 0
    typical = charges.per_lot[loaded].mean() + 0.3 * problem.link_cost + 1e-300
    if start is not None:
        carried = totals(np.searchsorted(lanes, start.lanes), start.amounts, len(lanes))
        state.flow[network.places :] = carried
        flow.sent[:] = totals(network.tail, carried, network.facilities)

    hottest = typical * (0.3 if start is None else rng.uniform(0.02, 0.2))
    batches, random = math.ceil(moves / _MOVES_PER_BATCH), random_state(rng)
    heats = np.geomspace(hottest, 0.005 * typical, batches + 1)
    for batch in range(batches):
        anneal_lots(network.graph, state, charges, random, moves // batches, *heats[batch:][:2])
        if budget.out_of_time:
            break
    budget.spend(moves / _MOVES_PER_BATCH)
    return shipped(lanes, flow.carried)
