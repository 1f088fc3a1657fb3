"""First routes from one depot, by the savings method of Clarke and Wright (1964)."""

import numpy as np

from lognet.kernels.routing.state import RoutingNetwork
from lognet.search.routing.run import Tour

_NEIGHBOURS = 30


def suits_savings(network: RoutingNetwork) -> bool:
    """Whether load and length are the only limits of a route."""
    tier = network.tiers[-1]
    return len(network.depots) == 1 and not (
        tier["is_timed"] or tier["is_mixed"] or tier["may_skip"]
    )


def savings_tours(network: RoutingNetwork) -> list[Tour]:
    """Start with a route for each customer, and join two routes wherever that saves most."""
    cost, home, vehicle = network.cost, len(network.customers), network.vehicles[0]
    km = np.zeros_like(cost) if network.tiers[-1]["additive_cost"] else network.km
    near = network.neighbours[:, 1 : min(_NEIGHBOURS, home - 1) + 1]
    last, first = np.repeat(np.arange(home), near.shape[1]), near.ravel()
    may_turn = network.cost is network.cost_into
    with np.errstate(invalid="ignore"):
        saved = cost[last, home] + cost[home, first] - cost[last, first]
        shorter = km[last, home] + km[home, first] - km[last, first]
    useful = np.flatnonzero(
        np.isfinite(saved) & (saved * vehicle["rate"] >= -vehicle["fixed_cost"])
    )
    order = useful[np.argsort(-saved[useful], kind="stable")]

    # Only the two ends of a route know it, and its load and its length.
    route_of: list[list[int] | None] = [[customer] for customer in range(home)]
    load, length = network.customers["demand"].tolist(), (km[home] + km[:, home]).tolist()
    capacity, max_km = float(vehicle["capacity"]), float(vehicle["max_km"])
    for a, b, less in zip(*(own[order].tolist() for own in (last, first, shorter)), strict=True):
        one, other = route_of[a], route_of[b]
        if one is None or other is None or one is other or load[a] + load[b] > capacity:
            continue
        joined = length[a] + length[b] - less
        if joined > max_km or not (may_turn or (one[-1], other[0]) == (a, b)):
            continue
        route = (one if one[-1] == a else one[::-1]) + (other if other[0] == b else other[::-1])
        route_of[a] = route_of[b] = None
        total = load[a] + load[b]
        for end in route[0], route[-1]:
            route_of[end], load[end], length[end] = route, total, joined
    routes = (own for customer, own in enumerate(route_of) if own and own[0] == customer)
    return [Tour(1, 0, tuple(route), ()) for route in routes]
