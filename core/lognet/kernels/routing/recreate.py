"""Greedy insertion of the removed customers, which skips some positions at random."""

import math
from typing import cast

import numpy as np

from lognet.kernels.jit import inlined, step
from lognet.kernels.random import below, uniform
from lognet.kernels.routing.edit import (
    excess,
    free_slot,
    insert,
    routes_out,
    serves,
    start_route,
    touch,
)
from lognet.kernels.routing.state import (
    ACROSS_DEPOTS,
    LENGTH,
    LOAD,
    NONE,
    QUEUED,
    STOCK,
    VISITS,
    WHOLE,
    RoutingNetwork,
    Solution,
    Workspace,
)

_NONE = cast(int, np.int64(NONE))  # For a plain NONE, numba would compile each callee twice.
_BLINK = 0.01  # The chance of skipping the best position so far.
_NEAR = 30  # In a large tier, only the routes of so many neighbours are searched in full.
_FAR = 24  # Of the other routes, so many are looked at, unless none of them will do.
_OWN_ROUTE = (
    0.01  # The chance that the first customer put back gets a new route, whatever it costs.
)


@step
def recreate(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, first: int) -> None:
    """Serve the customers queued from `first` on. One with nowhere to go is left unassigned."""
    _sort_queue(net, sol, work, first)
    for place in range(first, work.counts[QUEUED]):
        customer = work.queue[place]
        service = sol.services[customer]
        sol.unassigned[0] -= service.unassigned
        service.missing, service.unassigned = service.wanted, 0
        if tier < len(net.tiers) - 1 and service.wanted == 0:
            continue
        own_route = place == first and uniform(work.random) < _OWN_ROUTE
        top_up = net.customers[customer].split != WHOLE and uniform(work.random) < 0.5
        while True:
            amount = _add_visit(net, sol, work, tier, customer, own_route, top_up)
            if amount < 0:
                service.unassigned = 1
                sol.unassigned[0] += 1
                break
            service.missing -= amount
            if service.missing <= 0:
                break


@step
def _sort_queue(net: RoutingNetwork, sol: Solution, work: Workspace, first: int) -> None:
    """Sort the queue at random, heaviest first, farthest first or nearest first, as 4:4:2:1."""
    order = 11 * uniform(work.random)
    queue, keys = work.queue, work.keys
    for place in range(first, work.counts[QUEUED]):
        customer = queue[place]
        if order < 4:
            key = uniform(work.random)
        elif order < 8:
            key = -sol.services[customer].wanted * (1 + 1e-6 * uniform(work.random))
        else:
            key = net.customers[customer].remoteness * (-1 if order < 10 else 1)
        hole = place
        while hole > first and keys[hole - 1] > key:
            queue[hole], keys[hole] = queue[hole - 1], keys[hole - 1]
            hole -= 1
        queue[hole], keys[hole] = customer, key


@inlined
def _add_visit(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    tier: int,
    customer: int,
    own_route: bool,
    top_up: bool,
) -> float:
    """Make the visit that is cheapest by the tonne, and return what it delivers, or -1.

    With `top_up`, a split customer may take just the room that is left on a route.
    """
    tier_data, kind, split = (
        net.tiers[tier],
        net.customers[customer].kind,
        net.customers[customer].split,
    )
    missing = sol.services[customer].missing
    best, best_route, best_after, best_depot, best_amount = math.inf, _NONE, _NONE, _NONE, -1.0
    _price_depots(net, sol, work, tier, customer)

    if routes_out(net, sol, tier) < tier_data.end_route - tier_data.first_route:
        for depot in range(tier_data.first_depot, tier_data.end_depot):
            if (
                work.entry[depot] < math.inf
                and sol.uses[depot].routes < net.depots[depot].max_routes
            ):
                amount = (
                    missing
                    if split == WHOLE
                    else _part(net, sol, depot, missing, tier_data.capacity)
                )
                cost = work.entry[depot] + _round_trip(net, work, tier, depot, customer, amount)
                if amount < missing:
                    cost = cost * missing / amount
                if cost < best:
                    best, best_after, best_depot, best_amount = cost, 0, depot, amount

    if not own_route or best_depot == NONE:
        crowded = tier_data.end_customer - tier_data.first_customer > 4 * _NEAR
        near = _list_near_routes(net, sol, work, customer) if crowded else 0
        slots = sol.slots_used[tier] - tier_data.first_route
        start = below(work.random, slots) if crowded else 0
        for turn in range(near + slots):  # The near routes, then all around from `start`.
            if turn < near:
                index = work.near[turn]
            elif crowded and turn >= near + _FAR and best < math.inf:
                break
            else:
                index = tier_data.first_route + start + turn - near
                index -= slots if index >= sol.slots_used[tier] else 0
                if crowded and work.listed[index] == work.counts[VISITS]:
                    continue
            route = sol.routes[index]
            if route.depot == NONE or route.kind != kind or route.size + 2 == sol.stops.shape[1]:
                continue
            amount, scale = missing, 1.0
            if split != WHOLE:
                if serves(sol, index, customer):
                    continue
                if top_up and route.load < tier_data.capacity * (1 - 1e-6):
                    amount = _part(net, sol, route.depot, missing, tier_data.capacity - route.load)
                    scale = missing / amount
            overload = excess(route.load + amount, tier_data.capacity)
            surcharge = work.entry[route.depot] + work.penalties[LOAD] * min(overload, amount)
            if surcharge * scale >= best:
                continue
            limit = best / scale - surcharge
            # A far route can pass by only on its way out or its return trip.
            stride = route.size if crowded and turn >= near else 1
            after, detour = _best_place(
                net, sol, work, tier, index, stride, customer, amount, limit
            )
            if after != NONE:
                best = (surcharge + detour) * scale
                best_route, best_after, best_depot, best_amount = index, after, NONE, amount

    if best_depot != NONE:
        best_route = free_slot(net, sol, tier)
        start_route(net, sol, tier, best_route, best_depot, kind)
    if best_route != NONE:
        touch(work, best_route)
        insert(net, sol, tier, best_route, best_after, customer, best_amount)
    return best_amount


@inlined
def _price_depots(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, customer: int
) -> None:
    """Set `work.entry`: what serving this customer from each depot costs, before any driving."""
    tier_data, record = net.tiers[tier], net.customers[customer]
    missing = sol.services[customer].missing
    bound_to = NONE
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
    net: RoutingNetwork, work: Workspace, tier: int, depot: int, customer: int, amount: float
) -> float:
    tier_data, home = net.tiers[tier], net.depots[depot].node
    cost = tier_data.fixed_cost + net.cost_into[customer, home] + net.cost[customer, home]
    cost += work.penalties[LOAD] * excess(amount, tier_data.capacity)
    if not tier_data.additive_cost:
        out_km = net.km[home, customer]
        cost += tier_data.tonne_km_cost * amount * out_km
        cost += work.penalties[LENGTH] * excess(out_km + net.km[customer, home], tier_data.max_km)
    return cost


@inlined
def _list_near_routes(net: RoutingNetwork, sol: Solution, work: Workspace, customer: int) -> int:
    """Fill `work.near` with the routes of a customer's neighbours, and return how many they are."""
    work.counts[VISITS] += 1
    near = 0
    for rank in range(_NEAR):
        index = sol.services[net.neighbours[customer, rank]].route
        if index != NONE:  # Without a branch, which would be mispredicted.
            work.near[near] = index
            near += work.listed[index] != work.counts[VISITS]
            work.listed[index] = work.counts[VISITS]
    return near


@inlined
def _best_place(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    tier: int,
    index: int,
    stride: int,
    customer: int,
    amount: float,
    limit: float,
) -> tuple[int, float]:
    """Of every `stride`-th position, the best to insert after if it costs under `limit`."""
    tier_data, route, stops = net.tiers[tier], sol.routes[index], sol.stops[index]
    into, out = net.cost_into[customer], net.cost[customer]
    after, position = NONE, 0
    while position <= route.size:
        stop, following = stops[np.uint64(position)], stops[np.uint64(position + 1)]
        detour = into[np.uint64(stop.node)] + out[np.uint64(following.node)] - stop.leg
        if detour < limit:
            if (
                not tier_data.additive_cost
            ):  # It also delays the load behind it, and lengthens the route.
                in_km = net.km[stop.node, customer]
                extra_km = (
                    in_km + net.km[customer, following.node] - (following.driven - stop.driven)
                )
                carried = amount * (stop.driven + in_km) + (route.load - stop.delivered) * extra_km
                too_long = excess(route.km + extra_km, tier_data.max_km) - excess(
                    route.km, tier_data.max_km
                )
                detour += tier_data.tonne_km_cost * carried + work.penalties[LENGTH] * too_long
            if detour < limit and uniform(work.random) > _BLINK:
                after, limit = position, detour
        position += stride
    return after, limit
