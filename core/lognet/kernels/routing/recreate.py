"""Putting the queued clients back, each where it costs least, now and then overlooking a place."""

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
    ACROSS_BASES,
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
_BLINK = 0.01  # The chance of overlooking the best place so far.
_NEAR = 30  # In a large layer, only the routes of so many neighbours are searched in full.
_FAR = 24  # Of the other routes, so many are looked at, unless none of them will do.
_OWN_ROUTE = 0.01  # The chance that the first client put back gets a new route, whatever it costs.


@step
def recreate(net: RoutingNetwork, sol: Solution, work: Workspace, level: int, first: int) -> None:
    """Serve the clients queued from `first` on. One with nowhere to go is left unassigned."""
    _sort_queue(net, sol, work, first)
    for place in range(first, work.counts[QUEUED]):
        client = work.queue[place]
        service = sol.services[client]
        sol.unassigned[0] -= service.unassigned
        service.missing, service.unassigned = service.wanted, 0
        if level > 0 and service.wanted == 0:
            continue
        own_route = place == first and uniform(work.random) < _OWN_ROUTE
        top_up = net.clients[client].split != WHOLE and uniform(work.random) < 0.5
        while True:
            amount = _add_visit(net, sol, work, level, client, own_route, top_up)
            if amount < 0:
                service.unassigned = 1
                sol.unassigned[0] += 1
                break
            service.missing -= amount
            if service.missing <= 0:
                break


@step
def _sort_queue(net: RoutingNetwork, sol: Solution, work: Workspace, first: int) -> None:
    """At random, heaviest first, farthest first or nearest first, as 4 : 4 : 2 : 1."""
    order = 11 * uniform(work.random)
    queue, keys = work.queue, work.keys
    for place in range(first, work.counts[QUEUED]):
        client = queue[place]
        if order < 4:
            key = uniform(work.random)
        elif order < 8:
            key = -sol.services[client].wanted * (1 + 1e-6 * uniform(work.random))
        else:
            key = net.clients[client].remoteness * (-1 if order < 10 else 1)
        hole = place
        while hole > first and keys[hole - 1] > key:
            queue[hole], keys[hole] = queue[hole - 1], keys[hole - 1]
            hole -= 1
        queue[hole], keys[hole] = client, key


@inlined
def _add_visit(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    level: int,
    client: int,
    own_route: bool,
    top_up: bool,
) -> float:
    """Make the visit that is cheapest by the tonne, and return what it delivers, or -1.

    With `top_up`, a split client may take just the room that is left on a route.
    """
    layer, kind, split = net.layers[level], net.clients[client].kind, net.clients[client].split
    missing = sol.services[client].missing
    best, best_route, best_after, best_base, best_amount = math.inf, _NONE, _NONE, _NONE, -1.0
    _penalty_bases(net, sol, work, level, client)

    if routes_out(net, sol, level) < layer.end_route - layer.first_route:
        for base in range(layer.first_base, layer.end_base):
            if work.entry[base] < math.inf and sol.uses[base].routes < net.bases[base].max_routes:
                amount = (
                    missing if split == WHOLE else _part(net, sol, base, missing, layer.capacity)
                )
                cost = work.entry[base] + _round_trip(net, work, level, base, client, amount)
                if amount < missing:
                    cost = cost * missing / amount
                if cost < best:
                    best, best_after, best_base, best_amount = cost, 0, base, amount

    if not own_route or best_base == NONE:
        crowded = layer.end_client - layer.first_client > 4 * _NEAR
        near = _list_near_routes(net, sol, work, client) if crowded else 0
        slots = sol.slots_used[level] - layer.first_route
        start = below(work.random, slots) if crowded else 0
        for turn in range(near + slots):  # The near routes, then all round from `start`.
            if turn < near:
                index = work.near[turn]
            elif crowded and turn >= near + _FAR and best < math.inf:
                break
            else:
                index = layer.first_route + start + turn - near
                index -= slots if index >= sol.slots_used[level] else 0
                if crowded and work.listed[index] == work.counts[VISITS]:
                    continue
            route = sol.routes[index]
            if route.base == NONE or route.kind != kind or route.size + 2 == sol.stops.shape[1]:
                continue
            amount, scale = missing, 1.0
            if split != WHOLE:
                if serves(sol, index, client):
                    continue
                if top_up and route.load < layer.capacity * (1 - 1e-6):
                    amount = _part(net, sol, route.base, missing, layer.capacity - route.load)
                    scale = missing / amount
            overload = excess(route.load + amount, layer.capacity)
            surcharge = work.entry[route.base] + work.penalties[LOAD] * min(overload, amount)
            if surcharge * scale >= best:
                continue
            limit = best / scale - surcharge
            # A far route can pass by only on its way out or its way home.
            stride = route.size if crowded and turn >= near else 1
            after, detour = _best_place(net, sol, work, level, index, stride, client, amount, limit)
            if after != NONE:
                best = (surcharge + detour) * scale
                best_route, best_after, best_base, best_amount = index, after, NONE, amount

    if best_base != NONE:
        best_route = free_slot(net, sol, level)
        start_route(net, sol, level, best_route, best_base, kind)
    if best_route != NONE:
        touch(work, best_route)
        insert(net, sol, level, best_route, best_after, client, best_amount)
    return best_amount


@inlined
def _penalty_bases(
    net: RoutingNetwork, sol: Solution, work: Workspace, level: int, client: int
) -> None:
    """Set `work.entry`: what serving this client from each base costs, before any driving."""
    layer, record = net.layers[level], net.clients[client]
    missing = sol.services[client].missing
    bound_to = NONE
    if record.split != ACROSS_BASES:
        for member in range(record.first_in_group, record.end_in_group):
            if sol.services[member].route != NONE:
                bound_to = sol.routes[sol.services[member].route].base
    for base in range(layer.first_base, layer.end_base):
        if not work.usable[base] or (bound_to != NONE and base != bound_to):
            work.entry[base] = math.inf
            continue
        use, capacity = sol.uses[base], net.bases[base].capacity
        over = min(missing, excess(use.load + missing, capacity))
        if record.split == ACROSS_BASES and use.load < capacity * (1 - 1e-6):
            over = 0.0  # It will take only what there is.
        for commodity in range(net.mix.shape[1]):
            part = missing * net.mix[client, commodity]
            limit = net.commodity_limit[base, commodity]
            over += min(part, excess(sol.sent[base, commodity] + part, limit))
        work.entry[base] = work.depot_bias[base] + work.penalties[STOCK] * over
        if use.routes == 0 and not work.waived[base]:
            work.entry[base] += net.bases[base].open_cost
    if record.split == ACROSS_BASES:
        for index in range(layer.first_route, sol.slots_used[level]):
            if serves(sol, index, client):
                work.entry[sol.routes[index].base] = math.inf


@inlined
def _part(net: RoutingNetwork, sol: Solution, base: int, missing: float, room: float) -> float:
    """How much of a split client's demand one visit takes."""
    stock = net.bases[base].capacity - sol.uses[base].load
    part = min(room, stock) if stock > 1e-6 * net.bases[base].capacity else room
    return part if excess(missing, part) > 0 else missing


@inlined
def _round_trip(
    net: RoutingNetwork, work: Workspace, level: int, base: int, client: int, amount: float
) -> float:
    layer, home = net.layers[level], net.bases[base].node
    cost = layer.fixed_cost + net.cost_into[client, home] + net.cost[client, home]
    cost += work.penalties[LOAD] * excess(amount, layer.capacity)
    if not layer.additive_cost:
        out_km = net.km[home, client]
        cost += layer.tonne_km_cost * amount * out_km
        cost += work.penalties[LENGTH] * excess(out_km + net.km[client, home], layer.max_km)
    return cost


@inlined
def _list_near_routes(net: RoutingNetwork, sol: Solution, work: Workspace, client: int) -> int:
    """Fill `work.near` with the routes of a client's neighbours, and return how many they are."""
    work.counts[VISITS] += 1
    near = 0
    for rank in range(_NEAR):
        index = sol.services[net.neighbours[client, rank]].route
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
    level: int,
    index: int,
    stride: int,
    client: int,
    amount: float,
    limit: float,
) -> tuple[int, float]:
    """Of every `stride`-th position, the best to insert after if it costs under `limit`."""
    layer, route, stops = net.layers[level], sol.routes[index], sol.stops[index]
    into, out = net.cost_into[client], net.cost[client]
    after, position = NONE, 0
    while position <= route.size:
        stop, following = stops[np.uint64(position)], stops[np.uint64(position + 1)]
        detour = into[np.uint64(stop.node)] + out[np.uint64(following.node)] - stop.leg
        if detour < limit:
            if (
                not layer.additive_cost
            ):  # It also delays the load behind it, and lengthens the route.
                in_km = net.km[stop.node, client]
                extra_km = in_km + net.km[client, following.node] - (following.driven - stop.driven)
                carried = amount * (stop.driven + in_km) + (route.load - stop.delivered) * extra_km
                too_long = excess(route.km + extra_km, layer.max_km) - excess(
                    route.km, layer.max_km
                )
                detour += layer.tonne_km_cost * carried + work.penalties[LENGTH] * too_long
            if detour < limit and uniform(work.random) > _BLINK:
                after, limit = position, detour
        position += stride
    return after, limit
