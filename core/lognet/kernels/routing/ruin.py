"""Choosing what a step takes apart: strings of clients that lie near one another."""

import math

from lognet.kernels.jit import step
from lognet.kernels.random import below, uniform
from lognet.kernels.routing.edit import enqueue, rehome, routes_out, touch
from lognet.kernels.routing.state import NONE, WHOLE, RoutingNetwork, Solution, Workspace

_MEAN_REMOVED = 10.0
_LONGEST_STRING = 10.0
_GAP_CHANCE = 0.5  # That a string spares some clients in its middle.
_GAP_GROWTH = 0.9  # That such a gap grows by one more.

# The chances of each way to stir the choice of bases; most steps use none.
_TOLL, _MOVE_ROUTE, _TRY_BASE, _MOVE_BASE, _SHUT_BASE = 0.10, 0.13, 0.14, 0.143, 0.145
_SMALL_BASE = 3  # Routes; to shut a larger base in one greedy step is hopeless.


@step
def ruin(net: RoutingNetwork, sol: Solution, work: Workspace, level: int, leg_cost: float) -> None:
    """Queue the clients to take out; `leg_cost` is that of a typical leg."""
    layer = net.layers[level]
    seed = _served_client(net, sol, work, level)
    if seed == NONE:
        return
    index = sol.services[seed].route
    home = sol.routes[index].base
    other = _usable_base(net, work, level, seed)
    draw = uniform(work.random) / (1 if level == 0 else 4)
    if draw < _TOLL:
        work.depot_bias[home] = 4 * leg_cost * (uniform(work.random) - 0.3)
    elif draw < _MOVE_ROUTE:
        if other == home or _may_move(net, sol, index, other):
            rehome(net, sol, work, level, index, other, uniform(work.random) < 0.5)
            if uniform(work.random) < 0.5:
                return
    elif draw < _TRY_BASE:
        work.waived[other] = 1
        work.depot_bias[other] = -2 * leg_cost * uniform(work.random)
        seed = net.bases[other].nearest
    elif draw < _MOVE_BASE:
        _move_base(net, sol, work, level, home, other)
    elif draw < _SHUT_BASE and sol.uses[home].routes <= _SMALL_BASE and other != home:
        work.depot_bias[home], work.waived[other] = math.inf, 1
        for index in range(layer.first_route, sol.slots_used[level]):
            if sol.routes[index].base == home:
                for position in range(1, sol.routes[index].size + 1):
                    enqueue(work, sol.stops[index, position].node)
        return
    _queue_strings(net, sol, work, level, seed)


@step
def _served_client(net: RoutingNetwork, sol: Solution, work: Workspace, level: int) -> int:
    first = net.layers[level].first_client
    clients = net.layers[level].end_client - first
    start = below(work.random, clients if level else len(work.focus))
    start = start if level else work.focus[start]
    for offset in range(clients):
        client = first + (start + offset) % clients
        if sol.services[client].route != NONE:
            return client
    return NONE


@step
def _usable_base(net: RoutingNetwork, work: Workspace, level: int, client: int) -> int:
    """A random usable base; where there are many, the nearest of a few."""
    first = net.layers[level].first_base
    bases = net.layers[level].end_base - first
    chosen, least = first, math.inf
    for _ in range(1 + bases // 6):
        base = first + below(work.random, bases)
        while not work.usable[base]:
            base = first + below(work.random, bases)
        if net.cost_into[client, net.bases[base].node] <= least:
            chosen, least = base, net.cost_into[client, net.bases[base].node]
    return chosen


@step
def _may_move(net: RoutingNetwork, sol: Solution, index: int, base: int) -> bool:
    """Whether a route can change base without parting a group, or the visits of a split client."""
    for position in range(1, sol.routes[index].size + 1):
        client = net.clients[sol.stops[index, position].node]
        if client.split != WHOLE or client.end_in_group - client.first_in_group > 1:
            return False
    return sol.uses[base].routes < net.bases[base].max_routes


@step
def _move_base(
    net: RoutingNetwork, sol: Solution, work: Workspace, level: int, home: int, other: int
) -> None:
    """Hand all of a base's routes to an idle one, which keeps groups and splits together."""
    if sol.uses[other].routes == 0 and sol.uses[home].routes <= net.bases[other].max_routes:
        for index in range(net.layers[level].first_route, sol.slots_used[level]):
            if sol.routes[index].base == home:
                rehome(net, sol, work, level, index, other, uniform(work.random) < 0.5)


@step
def _queue_strings(
    net: RoutingNetwork, sol: Solution, work: Workspace, level: int, seed: int
) -> None:
    clients = net.layers[level].end_client - net.layers[level].first_client
    longest = min(_LONGEST_STRING, max(1.0, clients / routes_out(net, sol, level)))
    strings = int(1 + uniform(work.random) * (4 * _MEAN_REMOVED / (1 + longest) - 1))
    for client in net.neighbours[seed]:
        if client == NONE or strings == 0:
            return
        index = sol.services[client].route
        # 2 marks a route that has given its string, as against one that was only moved.
        if index != NONE and work.is_touched[index] != 2:
            touch(work, index)
            work.is_touched[index] = 2
            _queue_string(sol, work, index, client, longest)
            strings -= 1


@step
def _queue_string(sol: Solution, work: Workspace, index: int, client: int, longest: float) -> None:
    size, stops = sol.routes[index].size, sol.stops[index]
    length = min(size, int(1 + uniform(work.random) * min(size, longest + 1)))
    gap = 0
    if 1 < length < size and uniform(work.random) < _GAP_CHANCE:
        gap = 1
        while length + gap < size and uniform(work.random) < _GAP_GROWTH:
            gap += 1
    position = 1
    while stops[position].node != client:
        position += 1
    span = length + gap
    earliest, latest = max(1, position - span + 1), min(position, size - span + 1)
    start = earliest + below(work.random, latest - earliest + 1)
    gap_start = start + 1 + below(work.random, length - 1)
    for position in range(start, start + span):
        if not gap_start <= position < gap_start + gap:
            enqueue(work, stops[position].node)
