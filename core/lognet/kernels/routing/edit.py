"""The elementary changes to a solution. Each keeps its totals right and records what it touched."""

from typing import cast

import numpy as np

from lognet.kernels.jit import inlined, step
from lognet.kernels.routing.state import (
    ANY_VEHICLE,
    NONE,
    QUEUED,
    TOUCHED,
    WHOLE,
    RoutingNetwork,
    Solution,
    Workspace,
)
from lognet.kernels.routing.timing import schedule

_ZERO = cast(int, np.int64(0))


@inlined
def excess(value: float, limit: float) -> float:
    return value - limit if value > limit * (1 + 1e-9) else 0.0


@inlined
def lateness(hours: float, warp: float, max_hours: float) -> float:
    """The hours by which a route misses its windows and exceeds its shift."""
    return warp + excess(hours - warp, max_hours)


@inlined
def is_in(vehicle: int, types: int) -> bool:
    return (types >> vehicle) & 1 == 1


@inlined
def has_free(net: RoutingNetwork, sol: Solution, depot: int, vehicle: int) -> bool:
    return sol.driving[depot, vehicle] < net.vehicles[vehicle].per_depot


@inlined
def admitted(net: RoutingNetwork, sol: Solution, tier: int, customer: int, amount: float) -> int:
    """The vehicle types that may bring this amount to a customer."""
    if amount < sol.services[customer].wanted:
        return net.customers[customer].admits & net.tiers[tier].splitting
    return net.customers[customer].admits


@inlined
def touch(work: Workspace, index: int) -> None:
    if not work.is_touched[index]:
        work.is_touched[index] = 1
        work.touched[work.counts[TOUCHED]] = index
        work.counts[TOUCHED] += 1


@inlined
def enqueue(work: Workspace, customer: int) -> None:
    if not work.is_queued[customer]:
        work.is_queued[customer] = 1
        work.queue[work.counts[QUEUED]] = customer
        work.counts[QUEUED] += 1


@inlined
def book(net: RoutingNetwork, sol: Solution, depot: int, customer: int, amount: float) -> None:
    """Add to what a depot sends; a negative amount subtracts."""
    sol.uses[depot].load += amount
    for commodity in range(net.mix.shape[1]):
        share = amount * net.mix[customer, commodity]
        total = sol.sent[depot, commodity] + share
        # A rounding error must not count as a load.
        sol.sent[depot, commodity] = total if total > 1e-9 * abs(share) else 0.0


@inlined
def measure(net: RoutingNetwork, sol: Solution, tier: int, index: int) -> None:
    """Calculate all that a route holds from its stops and its vehicle type."""
    tier_data, route, stops = net.tiers[tier], sol.routes[index], sol.stops[index]
    load, km, legs, tonne_km = 0.0, 0.0, 0.0, 0.0
    for position in range(route.size + 1):
        here, following = stops[position], stops[position + 1]
        here.leg = net.cost[here.node, following.node]
        legs += here.leg
        load += following.amount
        if not tier_data.additive_cost:
            km += net.km[here.node, following.node]
            tonne_km += following.amount * km
            following.driven, following.delivered = km, load
    route.load, route.km, route.legs, route.tonne_km = load, km, legs, tonne_km
    if tier_data.is_mixed:
        route.admitted = ANY_VEHICLE
        for position in range(1, route.size + 1):
            route.admitted &= admitted(net, sol, tier, stops[position].node, stops[position].amount)
    _price(net, sol, tier, index, _ZERO, route.size + 1)


@inlined
def _price(
    net: RoutingNetwork, sol: Solution, tier: int, index: int, first: int, last: int
) -> None:
    """Time and price a route whose stops from `first` to `last` have changed."""
    route = sol.routes[index]
    vehicle = net.vehicles[route.vehicle]
    if net.tiers[tier].is_timed:
        times, hours = sol.times[index], net.hours[vehicle.pace]
        schedule(hours, net.windows, sol.stops[index], times, route.size, first, last)
        end = times[route.size + 1]
        route.hours, route.warp = end.head_duration, end.head_warp
        route.late = lateness(route.hours, route.warp, vehicle.max_hours)
    route.capacity, route.too_long = vehicle.capacity, excess(route.km, vehicle.max_km)
    route.cost = vehicle.fixed_cost + vehicle.rate * route.legs
    route.cost += vehicle.tonne_km_cost * route.tonne_km + vehicle.hour_cost * route.hours


@inlined
def routes_out(net: RoutingNetwork, sol: Solution, tier: int) -> int:
    routes = 0
    for depot in range(net.tiers[tier].first_depot, net.tiers[tier].end_depot):
        routes += sol.uses[depot].routes
    return routes


@inlined
def free_slot(net: RoutingNetwork, sol: Solution, tier: int) -> int:
    """A slot for one more route, or NONE when all vehicles of the tier are in use."""
    for index in range(net.tiers[tier].first_route, net.tiers[tier].end_route):
        if sol.routes[index].depot == NONE:
            return index
    return NONE


@inlined
def start_route(
    net: RoutingNetwork, sol: Solution, tier: int, index: int, depot: int, kind: int, vehicle: int
) -> None:
    """Start an empty route. It is measured when it gets its first stop."""
    route = sol.routes[index]
    route.depot, route.kind, route.size, route.vehicle = depot, kind, 0, vehicle
    for position in range(2):
        stop = sol.stops[index, position]
        stop.node, stop.leg, stop.amount = net.depots[depot].node, 0.0, 0.0
        stop.driven, stop.delivered = 0.0, 0.0
    sol.uses[depot].routes += 1
    sol.driving[depot, vehicle] += 1
    sol.slots_used[tier] = max(sol.slots_used[tier], index + 1)


@inlined
def insert(
    net: RoutingNetwork,
    sol: Solution,
    tier: int,
    index: int,
    after: int,
    customer: int,
    amount: float,
) -> None:
    route, stops = sol.routes[index], sol.stops[index]
    for position in range(route.size + 1, after, -1):
        stops[position + 1] = stops[position]
    if net.tiers[tier].is_timed:
        for position in range(route.size + 1, after, -1):
            sol.times[index, position + 1] = sol.times[index, position]
    route.size += 1
    before, stop = stops[after], stops[after + 1]
    stop.node, stop.amount = customer, amount
    if net.tiers[tier].additive_cost and route.size > 1:
        route.legs -= before.leg
        before.leg, stop.leg = (
            net.cost[before.node, customer],
            net.cost[customer, stops[after + 2].node],
        )
        route.legs += before.leg + stop.leg
        route.load += amount
        route.admitted &= admitted(net, sol, tier, customer, amount)
        _price(net, sol, tier, index, after + 1, after + 1)
    else:
        measure(net, sol, tier, index)
    sol.services[customer].route = index
    book(net, sol, route.depot, customer, amount)


@step
def withdraw(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, first: int) -> None:
    """Take the customers queued from `first` on out of their routes."""
    for place in range(first, work.counts[QUEUED]):
        customer = work.queue[place]
        if sol.services[customer].route == NONE:
            continue
        if net.customers[customer].split == WHOLE:
            _purge(net, sol, work, tier, sol.services[customer].route)
        else:
            for index in range(net.tiers[tier].first_route, sol.slots_used[tier]):
                if serves(sol, index, customer):
                    _purge(net, sol, work, tier, index)
            sol.services[customer].route = NONE


@inlined
def serves(sol: Solution, index: int, customer: int) -> bool:
    for position in range(1, sol.routes[index].size + 1):
        if sol.stops[index, position].node == customer:
            return True
    return False


@step
def _purge(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, index: int) -> None:
    touch(work, index)
    route, stops = sol.routes[index], sol.stops[index]
    kept = 0
    for position in range(1, route.size + 1):
        customer = stops[position].node
        if not work.is_queued[customer]:
            kept += 1
            stops[kept] = stops[position]
        else:
            book(net, sol, route.depot, customer, -stops[position].amount)
            if net.customers[customer].split == WHOLE:
                sol.services[customer].route = NONE
    stops[kept + 1] = stops[route.size + 1]
    route.size = kept
    if kept:
        measure(net, sol, tier, index)
    else:
        sol.uses[route.depot].routes -= 1
        sol.driving[route.depot, route.vehicle] -= 1
        route.depot = NONE


@step
def rehome(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    tier: int,
    index: int,
    depot: int,
    turn: bool,
) -> None:
    """Move a route to `depot`, starting where that is cheapest. `turn` reverses the route.

    Among time windows, a route that is not turned keeps its order.
    """
    touch(work, index)
    route, stops, ring = sol.routes[index], sol.stops[index], work.spare
    size, home = route.size, net.depots[depot].node
    for place in range(size):
        ring[place] = stops[size - place if turn else place + 1]
        book(net, sol, route.depot, ring[place].node, -ring[place].amount)
        book(net, sol, depot, ring[place].node, ring[place].amount)
    sol.uses[route.depot].routes -= 1
    sol.uses[depot].routes += 1
    sol.driving[route.depot, route.vehicle] -= 1
    sol.driving[depot, route.vehicle] += 1
    route.depot = depot

    start, least = 0, 1e300
    for place in range(size if turn or not net.tiers[tier].has_windows else 0):
        last, first = ring[(place + size - 1) % size].node, ring[place].node
        extra = net.cost[last, home] + net.cost[home, first] - net.cost[last, first]
        if extra < least:
            start, least = place, extra
    for place in range(size):
        stops[place + 1] = ring[(start + place) % size]
    stops[0].node = stops[size + 1].node = home
    measure(net, sol, tier, index)


@inlined
def position_of(sol: Solution, index: int, customer: int) -> int:
    position = 1
    while sol.stops[index, position].node != customer:
        position += 1
    return position


@inlined
def copy_route(source: Solution, target: Solution, index: int) -> None:
    target.routes[index] = source.routes[index]
    for position in range(source.routes[index].size + 2):
        target.stops[index, position] = source.stops[index, position]
    if len(source.times):
        for position in range(source.routes[index].size + 2):
            target.times[index, position] = source.times[index, position]


@step
def copy_totals(source: Solution, target: Solution) -> None:
    for depot in range(len(source.uses)):
        target.uses[depot] = source.uses[depot]
        for commodity in range(source.sent.shape[1]):
            target.sent[depot, commodity] = source.sent[depot, commodity]
        for vehicle in range(source.driving.shape[1]):
            target.driving[depot, vehicle] = source.driving[depot, vehicle]
    for tier in range(len(source.slots_used)):
        target.slots_used[tier] = source.slots_used[tier]
    target.unassigned[0] = source.unassigned[0]


@step
def copy_all(source: Solution, target: Solution) -> None:
    for index in range(len(source.routes)):
        if source.routes[index].depot != NONE or target.routes[index].depot != NONE:
            copy_route(source, target, index)
    for customer in range(len(source.services)):
        target.services[customer] = source.services[customer]
    copy_totals(source, target)


@step
def copy_step(source: Solution, target: Solution, work: Workspace) -> None:
    """Keep or undo a step by copying only what it changed, and forget the step."""
    for place in range(work.counts[TOUCHED]):
        index = work.touched[place]
        copy_route(source, target, index)
        # In a timed network, `cross_routes` moves customers that are not queued.
        for position in range(1, source.routes[index].size + 1 if len(source.times) else 0):
            customer = source.stops[index, position].node
            target.services[customer].route = source.services[customer].route
        work.is_touched[work.touched[place]] = 0
    for place in range(work.counts[QUEUED]):
        customer = work.queue[place]
        target.services[customer] = source.services[customer]
        work.is_queued[customer] = 0
    copy_totals(source, target)
    work.counts[TOUCHED] = work.counts[QUEUED] = 0
