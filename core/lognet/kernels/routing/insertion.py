"""Finding the cheapest visit to one customer, and making it."""

import math
from typing import cast

import numpy as np

from lognet.kernels.jit import inlined
from lognet.kernels.random import below
from lognet.kernels.routing.edit import (
    admitted,
    excess,
    free_slot,
    has_free,
    insert,
    is_in,
    lateness,
    routes_out,
    serves,
    start_route,
    touch,
)
from lognet.kernels.routing.fleet import change_vehicle, charge
from lognet.kernels.routing.places import best_place, cheapest_place
from lognet.kernels.routing.state import (
    ACROSS_DEPOTS,
    LATE,
    LENGTH,
    LOAD,
    NONE,
    STOCK,
    VISITS,
    WHOLE,
    RoutingNetwork,
    Solution,
    Workspace,
)
from lognet.kernels.routing.timing import alone, joined

_NONE = cast(int, np.int64(NONE))  # For a plain NONE, numba would compile each callee twice.
_ZERO = cast(int, np.int64(0))
_NEAR = 30  # In a large tier, only the routes of so many neighbours are searched in full.
_NEAR_IF_PLAIN = 20
_FAR = 6  # Of the other routes, so many are looked at, unless none of them will do.
_FAR_IF_MIXED = 24
_FAR_AMONG_WINDOWS = 4  # There, a far route is rarely in time.


@inlined
def add_visit(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    tier: int,
    customer: int,
    own_route: bool,
    top_up: bool,
) -> float:
    """Make the visit that is cheapest by the tonne, and return what it delivers.

    Returns -1 if no visit is possible, or if skipping the customer is cheaper. With `top_up`, a
    split customer may take just the room that is left on a route.
    """
    tier_data, record = net.tiers[tier], net.customers[customer]
    missing, is_mixed = sol.services[customer].missing, tier_data.is_mixed
    is_plain = tier_data.additive_cost and not tier_data.is_timed
    kind, is_split = record.kind, record.split != WHOLE
    _price_depots(net, sol, work, tier, customer)
    best, best_depot, best_vehicle, best_amount = _best_new_route(net, sol, work, tier, customer)
    best_route, best_after = _NONE, _ZERO

    if not own_route or best_depot == NONE:
        crowded = tier_data.end_customer - tier_data.first_customer > 4 * _NEAR
        near = _list_near_routes(net, sol, work, tier, customer) if crowded else 0
        slots = sol.slots_used[tier] - tier_data.first_route
        far = _FAR_AMONG_WINDOWS if tier_data.has_windows else _FAR_IF_MIXED if is_mixed else _FAR
        start = below(work.random, slots) if crowded else 0
        for turn in range(near + slots):  # The near routes, then all around from `start`.
            if turn < near:
                index = work.near[turn]
            elif crowded and turn >= near + far and best < math.inf:
                break
            else:
                index = tier_data.first_route + start + turn - near
                index -= slots if index >= sol.slots_used[tier] else 0
                if crowded and work.listed[index] == work.counts[VISITS]:
                    continue
            route = sol.routes[index]
            is_full = route.size + 2 == sol.stops.shape[1]
            if route.depot == NONE or route.kind != kind or is_full:
                continue
            amount, scale = missing, 1.0
            if is_split:
                if serves(sol, index, customer):
                    continue
                if top_up and route.load < route.capacity * (1 - 1e-6):
                    amount = _part(net, sol, route.depot, missing, route.capacity - route.load)
                    scale = missing / amount
            overload = excess(route.load + amount, route.capacity)
            vehicle, surcharge = route.vehicle, work.penalties[LOAD] * min(overload, amount)
            if is_mixed:
                types = admitted(net, sol, tier, customer, amount) & route.admitted
                if overload or not is_in(vehicle, types):
                    vehicle, surcharge = _upgrade(net, sol, work, tier, index, amount, types)
            surcharge += work.entry[route.depot]
            if surcharge * scale >= best:
                continue
            limit = best / scale - surcharge
            # A far route can pass by only on its way out or its return trip.
            stride = route.size if crowded and turn >= near else 1
            if is_plain:
                after, detour = cheapest_place(
                    net, sol, work, index, vehicle, stride, customer, limit
                )
            else:
                after, detour = best_place(
                    net, sol, work, tier, index, vehicle, stride, customer, amount, limit
                )
            if after != NONE:
                best, best_route, best_after = (surcharge + detour) * scale, index, after
                best_depot, best_vehicle, best_amount = _NONE, vehicle, amount

    if best_depot != NONE:
        best_route = free_slot(net, sol, tier)
        start_route(net, sol, tier, best_route, best_depot, kind, best_vehicle)
    if best_route != NONE:
        touch(work, best_route)
        if tier_data.only_grows:
            work.choices[0].room -= best - work.depot_bias[sol.routes[best_route].depot]
        if best_vehicle != sol.routes[best_route].vehicle:
            change_vehicle(net, sol, work, tier, best_route, best_vehicle)
        insert(net, sol, tier, best_route, best_after, customer, best_amount)
    return best_amount


@inlined
def _best_new_route(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, customer: int
) -> tuple[float, int, int, float]:
    """Its cost, depot, vehicle and amount; or else what skipping the customer costs."""
    tier_data, record, choices = net.tiers[tier], net.customers[customer], work.choices[0]
    missing = sol.services[customer].missing
    best = choices.skip_weight * record.skip_cost
    best_depot, best_vehicle, best_amount = _NONE, _NONE, -1.0
    if routes_out(net, sol, tier) == tier_data.end_route - tier_data.first_route:
        return best, best_depot, best_vehicle, best_amount
    for depot in range(tier_data.first_depot, tier_data.end_depot):
        if work.entry[depot] >= best:
            continue
        for vehicle in range(tier_data.first_vehicle, tier_data.end_vehicle):
            if not has_free(net, sol, depot, vehicle):
                continue
            amount = missing
            if record.split != WHOLE and is_in(vehicle, tier_data.splitting):
                amount = _part(net, sol, depot, missing, net.vehicles[vehicle].capacity)
            if not is_in(vehicle, admitted(net, sol, tier, customer, amount)):
                continue
            weight = choices.discount if vehicle == choices.favoured else 1.0
            cost, enough = work.entry[depot], best / weight - work.entry[depot]
            cost += _round_trip(net, work, tier, depot, vehicle, customer, amount, enough)
            cost *= weight * missing / amount if amount < missing else weight
            if cost < best:
                best, best_depot, best_vehicle, best_amount = cost, depot, vehicle, amount
    return best, best_depot, best_vehicle, best_amount


@inlined
def _upgrade(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    tier: int,
    index: int,
    amount: float,
    types: int,
) -> tuple[int, float]:
    """Which of these `types` carries a route most cheaply with `amount` more, and the extra cost.

    The choice takes the route's hours to stay as they are.
    """
    route, penalties = sol.routes[index], work.penalties
    chosen, least = route.vehicle, math.inf
    for vehicle in range(net.tiers[tier].first_vehicle, net.tiers[tier].end_vehicle):
        if is_in(vehicle, types) and (
            vehicle == route.vehicle or has_free(net, sol, route.depot, vehicle)
        ):
            load = route.load + amount
            cost = charge(net.vehicles[vehicle], route, load, route.hours, route.warp, penalties)
            if cost < least:
                chosen, least = vehicle, cost
    own = net.vehicles[route.vehicle]
    return chosen, least - charge(own, route, route.load, route.hours, route.warp, penalties)


@inlined
def _price_depots(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, customer: int
) -> None:
    """Set `work.entry`: what serving this customer from each depot costs, before any driving."""
    tier_data, record = net.tiers[tier], net.customers[customer]
    missing = sol.services[customer].missing
    bound_to = record.home
    if record.split != ACROSS_DEPOTS:
        for member in range(record.first_in_group, record.end_in_group):
            if sol.services[member].route != NONE:
                bound_to = sol.routes[sol.services[member].route].depot
    for depot in range(tier_data.first_depot, tier_data.end_depot):
        if not work.usable[depot] or (bound_to != NONE and depot != bound_to):
            work.entry[depot] = math.inf
            continue
        use, capacity = sol.uses[depot], net.depots[depot].capacity
        over = min(missing, excess(use.load + missing, capacity))
        if record.split == ACROSS_DEPOTS and use.load < capacity * (1 - 1e-6):
            over = 0.0  # It will take only what there is.
        for commodity in range(net.mix.shape[1]):
            part = missing * net.mix[customer, commodity]
            limit = net.commodity_limit[depot, commodity]
            over += min(part, excess(sol.sent[depot, commodity] + part, limit))
        work.entry[depot] = work.depot_bias[depot] + work.penalties[STOCK] * over
        if use.routes == 0 and not work.waived[depot]:
            work.entry[depot] += net.depots[depot].open_cost
    if record.split == ACROSS_DEPOTS:
        for index in range(tier_data.first_route, sol.slots_used[tier]):
            if serves(sol, index, customer):
                work.entry[sol.routes[index].depot] = math.inf


@inlined
def _part(net: RoutingNetwork, sol: Solution, depot: int, missing: float, room: float) -> float:
    """How much of a split customer's demand one visit takes."""
    stock = net.depots[depot].capacity - sol.uses[depot].load
    part = min(room, stock) if stock > 1e-6 * net.depots[depot].capacity else room
    return part if excess(missing, part) > 0 else missing


@inlined
def _round_trip(
    net: RoutingNetwork,
    work: Workspace,
    tier: int,
    depot: int,
    vehicle: int,
    customer: int,
    amount: float,
    enough: float,
) -> float:
    """The cost of a route to one customer. Above `enough`, it may be too low."""
    record, home = net.vehicles[vehicle], net.depots[depot].node
    cost = record.fixed_cost + record.rate * net.cost_into[customer, home]
    cost += record.rate * net.cost[customer, home]
    cost += work.penalties[LOAD] * excess(amount, record.capacity)
    if not net.tiers[tier].additive_cost:
        out_km = net.km[home, customer]
        cost += record.tonne_km_cost * amount * out_km
        cost += work.penalties[LENGTH] * excess(out_km + net.km[customer, home], record.max_km)
    if net.tiers[tier].is_timed and cost < enough:
        at_home, visit = alone(net.windows[home]), alone(net.windows[customer])
        way_out = joined(at_home, net.hours_into[record.pace, customer, home], visit)
        hours, warp, _, _ = joined(way_out, net.hours[record.pace, customer, home], at_home)
        cost += record.hour_cost * hours
        cost += work.penalties[LATE] * lateness(hours, warp, record.max_hours)
    return cost


@inlined
def _list_near_routes(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, customer: int
) -> int:
    """Fill `work.near` with the routes of a customer's neighbours, and return how many they are."""
    work.counts[VISITS] += 1
    near = 0
    for rank in range(
        _NEAR if net.tiers[tier].is_timed or net.tiers[tier].is_mixed else _NEAR_IF_PLAIN
    ):
        index = sol.services[net.neighbours[customer, rank]].route
        if index != NONE:  # Without a branch, which would be mispredicted.
            work.near[near] = index
            near += work.listed[index] != work.counts[VISITS]
            work.listed[index] = work.counts[VISITS]
    return near
