"""Letting two routes exchange their ends (2-opt*).

Among time windows, removing strings rarely achieves this, because the ends are too long to move.
"""

import math

from lognet.kernels.jit import step
from lognet.kernels.random import uniform
from lognet.kernels.routing.edit import excess, lateness, measure, position_of, touch
from lognet.kernels.routing.state import LATE, LOAD, NONE, RoutingNetwork, Solution, Workspace
from lognet.kernels.routing.timing import head, joined, tail

_NEIGHBOURS = 20
_BLINK = 0.3  # The chance of passing over a neighbour.


@step
def cross_routes(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, seed: int) -> None:
    """After the seed, its route goes on with the neighbour for which that costs least.

    Both routes are of one depot and one vehicle type, in the lowest tier.
    """
    one, cut = sol.services[seed].route, position_of(sol, sol.services[seed].route, seed)
    route, least, best, best_cut = sol.routes[one], math.inf, one, cut
    for rank in range(1, min(_NEIGHBOURS, net.tiers[tier].end_customer)):
        neighbour = net.neighbours[seed, rank]
        other = sol.services[neighbour].route
        if other in (NONE, one) or uniform(work.random) < _BLINK:
            continue
        theirs, other_cut = sol.routes[other], position_of(sol, other, neighbour) - 1
        if (
            theirs.depot == route.depot
            and theirs.vehicle == route.vehicle
            and theirs.kind == route.kind
        ):
            change = _change(net, sol, work, one, cut, other, other_cut)
            change += _change(net, sol, work, other, other_cut, one, cut)
            if change < least:
                least, best, best_cut = change, other, other_cut
    if best != one:
        _exchange_ends(net, sol, work, tier, one, cut, best, best_cut)


@step
def _change(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    one: int,
    cut: int,
    other: int,
    other_cut: int,
) -> float:
    """What a route's new leg and its penalties add, if it gets the other's end."""
    route, stops, others = sol.routes[one], sol.stops[one], sol.stops[other]
    size, vehicle = cut + sol.routes[other].size - other_cut, net.vehicles[route.vehicle]
    if size == 0 or size + 2 > len(stops):
        return math.inf
    load = 0.0
    for position in range(1, cut + 1):
        load += stops[position].amount
    for position in range(other_cut + 1, sol.routes[other].size + 1):
        load += others[position].amount
    here, following = stops[cut].node, others[other_cut + 1].node
    drive = net.hours[vehicle.pace, here, following]
    hours, warp, _, _ = joined(
        head(sol.times[one, cut]), drive, tail(sol.times[other, other_cut + 1])
    )
    overload = excess(load, route.capacity) - excess(route.load, route.capacity)
    return (
        vehicle.rate * (net.cost[here, following] - stops[cut].leg)
        + vehicle.hour_cost * (hours - route.hours)
        + work.penalties[LOAD] * overload
        + work.penalties[LATE] * (lateness(hours, warp, vehicle.max_hours) - route.late)
    )


@step
def _exchange_ends(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    tier: int,
    one: int,
    cut: int,
    other: int,
    other_cut: int,
) -> None:
    """Two routes of one depot exchange their stops after these positions."""
    rest, other_rest = sol.routes[one].size - cut, sol.routes[other].size - other_cut
    sizes = cut + other_rest, other_cut + rest
    for offset in range(1, max(rest, other_rest) + 2):  # The depot at the end goes along.
        if offset <= rest + 1:
            work.spare[0] = sol.stops[one, cut + offset]
        if offset <= other_rest + 1:
            sol.stops[one, cut + offset] = sol.stops[other, other_cut + offset]
        if offset <= rest + 1:
            sol.stops[other, other_cut + offset] = work.spare[0]
    sol.routes[one].size, sol.routes[other].size = sizes
    for index in (one, other):
        touch(work, index)
        measure(net, sol, tier, index)
        for position in range(1, sol.routes[index].size + 1):
            sol.services[sol.stops[index, position].node].route = index
