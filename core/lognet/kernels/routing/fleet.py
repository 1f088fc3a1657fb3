"""Choosing the vehicle type of each route, in a tier that has several."""

import math

from lognet.kernels.jit import inlined, step
from lognet.kernels.random import below, uniform
from lognet.kernels.routing.edit import (
    admitted,
    enqueue,
    excess,
    has_free,
    is_in,
    lateness,
    measure,
    touch,
)
from lognet.kernels.routing.state import (
    LATE,
    LENGTH,
    LOAD,
    NONE,
    TOUCHED,
    RoutingNetwork,
    Solution,
    Workspace,
)
from lognet.kernels.routing.timing import whole_route
from lognet.study.arrays import Floats, Record


@inlined
def charge(
    vehicle: Record, route: Record, load: float, hours: float, warp: float, penalties: Floats
) -> float:
    """What a route costs in this vehicle, with its penalties."""
    return (
        vehicle.fixed_cost
        + vehicle.rate * route.legs
        + vehicle.tonne_km_cost * route.tonne_km
        + vehicle.hour_cost * hours
        + penalties[LOAD] * excess(load, vehicle.capacity)
        + penalties[LENGTH] * excess(route.km, vehicle.max_km)
        + penalties[LATE] * lateness(hours, warp, vehicle.max_hours)
    )


@inlined
def _charge_as(
    net: RoutingNetwork, sol: Solution, work: Workspace, index: int, vehicle: int
) -> float:
    route, record = sol.routes[index], net.vehicles[vehicle]
    hours, warp = route.hours, route.warp
    if record.pace != net.vehicles[route.vehicle].pace:
        hours, warp = whole_route(net.hours[record.pace], net.windows, sol.stops[index], route.size)
    return charge(record, route, route.load, hours, warp, work.penalties)


@step
def change_vehicle(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, index: int, vehicle: int
) -> None:
    touch(work, index)
    route = sol.routes[index]
    sol.driving[route.depot, route.vehicle] -= 1
    sol.driving[route.depot, vehicle] += 1
    route.vehicle = vehicle
    measure(net, sol, tier, index)


@step
def fit_vehicles(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int) -> None:
    """Give each route that this step changed the type that suits it best.

    If all vehicles of that type are in use, two routes of a depot may exchange theirs.
    """
    tier_data = net.tiers[tier]
    for place in range(work.counts[TOUCHED]):
        index = work.touched[place]
        route = sol.routes[index]
        if route.depot == NONE or not tier_data.first_route <= index < tier_data.end_route:
            continue
        own = chosen = route.vehicle
        now, best_gain, partner = _charge_as(net, sol, work, index, own), 0.0, index
        for vehicle in range(tier_data.first_vehicle, tier_data.end_vehicle):
            if vehicle == own or not is_in(vehicle, route.admitted):
                continue
            gain = now - _charge_as(net, sol, work, index, vehicle)
            if gain > best_gain and has_free(net, sol, route.depot, vehicle):
                best_gain, chosen, partner = gain, vehicle, index
            elif gain > best_gain:
                for other in range(tier_data.first_route, sol.slots_used[tier]):
                    theirs = sol.routes[other]
                    if (
                        theirs.vehicle == vehicle
                        and theirs.depot == route.depot
                        and is_in(own, theirs.admitted)
                    ):
                        both = gain + _charge_as(net, sol, work, other, vehicle)
                        both -= _charge_as(net, sol, work, other, own)
                        if both > best_gain:
                            best_gain, chosen, partner = both, vehicle, other
        if partner != index:
            change_vehicle(net, sol, work, tier, partner, own)
        if chosen != own:
            change_vehicle(net, sol, work, tier, index, chosen)


@step
def force_vehicle(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, seed: int
) -> None:
    """Give the seed's route a random type, and queue the customers that no longer fit."""
    tier_data, index = net.tiers[tier], sol.services[seed].route
    route = sol.routes[index]
    own, types = route.vehicle, tier_data.end_vehicle - tier_data.first_vehicle
    vehicle = tier_data.first_vehicle + below(work.random, types - 1)
    vehicle += vehicle >= own
    if not has_free(net, sol, route.depot, vehicle):
        partner, least = NONE, math.inf
        for other in range(tier_data.first_route, sol.slots_used[tier]):
            if sol.routes[other].vehicle == vehicle and sol.routes[other].depot == route.depot:
                middle = sol.stops[other, 1 + below(work.random, sol.routes[other].size)].node
                apart = net.cost[seed, middle] * uniform(work.random)
                if apart <= least:
                    partner, least = other, apart
        if partner == NONE:
            return
        _impose(net, sol, work, tier, partner, own)
    _impose(net, sol, work, tier, index, vehicle)


@step
def _impose(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, index: int, vehicle: int
) -> None:
    change_vehicle(net, sol, work, tier, index, vehicle)
    route = sol.routes[index]
    load, start = route.load, below(work.random, route.size)
    for offset in range(route.size):
        stop = sol.stops[index, 1 + (start + offset) % route.size]
        if load > route.capacity or not is_in(
            vehicle, admitted(net, sol, tier, stop.node, stop.amount)
        ):
            enqueue(work, stop.node)
            load -= stop.amount
