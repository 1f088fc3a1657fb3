"""Annealing a flow whose arcs charge by the unit, by the started lot, and for being used at all.

A move takes an amount off one arc and sends it round the cheapest cycle that is found. Amounts are
those that save or fill a lot. The flow stays feasible throughout.
"""

import math
from typing import NamedTuple

import numpy as np

from lognet.kernels.flow.cheapest import (
    NONE,
    QUEUED,
    SETTLED,
    UNSEEN,
    FlowGraph,
    Paths,
    State,
    move_up,
    new_paths,
    origin_of,
    pop_nearest,
)
from lognet.kernels.jit import kernel, step
from lognet.kernels.random import RandomState, below, uniform
from lognet.study.arrays import Floats

_MOST_SETTLED = 24  # Longer searches seldom find a better cycle.
_SLIVER = 1e-9  # Of a lot.


class Charges(NamedTuple):
    """The costs of lots and of using an arc, in addition to the cost for each unit."""

    per_lot: Floats  # (arc,)
    for_use: Floats  # (arc,)
    lot: float


@kernel
def anneal_lots(
    graph: FlowGraph,
    state: State,
    charges: Charges,
    random: RandomState,
    moves: int,
    hot: float,
    cold: float,
) -> None:
    """Anneal the flow, and leave the best one found in `state`.

    Its potentials should be those of the flow problem with the lots' charges spread over their
    units: they steer the search for cycles.
    """
    paths, best = new_paths(len(state.demand)), state.flow.copy()
    above_best = 0.0
    for move in range(moves):
        node = 1 + below(random, len(state.demand) - 1)
        arc = _loaded_arc_into(graph, state, node, random)
        if arc == NONE:
            continue
        amount = _amount(graph, state, charges, arc, random)
        allowed = -hot * (cold / hot) ** (move / moves) * math.log(1 - uniform(random))
        change = _cheapest_cycle(graph, state, charges, paths, arc, amount, allowed)
        if change < allowed:
            if above_best <= 0 < change:
                _copy(state.flow, best)
                above_best = 0.0
            _send_round(graph, state, paths, arc, amount)
            above_best += change
    if above_best > 0:
        _copy(best, state.flow)


@step
def _copy(source: Floats, target: Floats) -> None:
    for index in range(len(source)):
        target[index] = source[index]


@step
def _loaded_arc_into(graph: FlowGraph, state: State, node: int, random: RandomState) -> int:
    chosen, loaded = NONE, 0
    for index in range(graph.first[node], graph.first[node + 1]):
        edge = graph.edges[index]
        if edge & 1 and state.flow[edge >> 1] > 0:
            loaded += 1
            if below(random, loaded) == 0:
                chosen = edge >> 1
    return chosen


@step
def _lots(flow: float, lot: float) -> float:
    return np.ceil(flow / lot - _SLIVER)


@step
def _amount(
    graph: FlowGraph, state: State, charges: Charges, arc: int, random: RandomState
) -> float:
    """Choose an amount to move: the last lot, all, one full lot, or what suits another arc."""
    flow, lot, draw = state.flow[arc], charges.lot, uniform(random)
    if draw < 0.4:
        amount = flow - lot * (_lots(flow, lot) - 1)
    elif draw < 0.6:
        amount = flow
    elif draw < 0.7:
        amount = lot
    elif draw < 0.85:
        beside = state.flow[_loaded_arc_into(graph, state, graph.head[arc], random)]
        amount = lot * _lots(beside, lot) - beside
    else:
        other = _loaded_arc_into(graph, state, 1 + below(random, len(state.demand) - 1), random)
        if other != NONE and graph.tail[other] != 0:
            other = _loaded_arc_into(graph, state, graph.tail[other], random)
        amount = flow if other == NONE else state.capacity[other] - state.flow[other]
    return amount if _SLIVER * lot < amount < flow - _SLIVER * lot else flow


@step
def _change(state: State, charges: Charges, arc: int, amount: float) -> float:
    before = _lots(state.flow[arc], charges.lot)
    after = _lots(state.flow[arc] + amount, charges.lot)
    change = state.cost[arc] * amount + charges.per_lot[arc] * (after - before)
    return change + charges.for_use[arc] * (min(after, 1.0) - min(before, 1.0))


@step
def _cheapest_cycle(
    graph: FlowGraph,
    state: State,
    charges: Charges,
    paths: Paths,
    lightened: int,
    amount: float,
    allowed: float,
) -> float:
    """What it costs to take `amount` off an arc and bring it to the arc's head another way.

    Some steps gain, so this is Dijkstra's search only in form: it settles each node once, which
    keeps the path simple, and looks a little beyond the best cycle so far.
    """
    start, goal = graph.head[lightened], graph.tail[lightened]
    paths.distance[start] = _change(state, charges, lightened, -amount)
    paths.distance[start] += amount * (state.potential[start] - state.potential[goal])
    paths.mark[start] = QUEUED
    paths.seen[0] = paths.heap[0] = start
    seen, queued, best = 1, 1, allowed
    hope = charges.per_lot[lightened] + charges.for_use[lightened]
    for _ in range(_MOST_SETTLED):
        if not queued:
            break
        node = pop_nearest(paths, queued)
        queued -= 1
        for index in range(graph.first[node], graph.first[node + 1]):
            edge, other = graph.edges[index], graph.across[index]
            arc, raises = edge >> 1, edge & 1
            room = state.capacity[arc] - state.flow[arc] if raises else state.flow[arc]
            if room < amount * (1 - 1e-13) or paths.mark[other] == SETTLED or arc == lightened:
                continue
            distance = paths.distance[node] + _change(
                state, charges, arc, amount if raises else -amount
            )
            distance += amount * (state.potential[other] - state.potential[node])
            if other == goal:
                if distance < best:
                    best, paths.via[goal] = distance, edge
            elif distance < best + hope:
                if paths.mark[other] == UNSEEN:
                    paths.mark[other], paths.seen[seen], paths.slot[other] = QUEUED, other, queued
                    seen, queued = seen + 1, queued + 1
                elif distance >= paths.distance[other]:
                    continue
                paths.distance[other], paths.via[other] = distance, edge
                move_up(paths, other)
    for index in range(seen):
        paths.mark[paths.seen[index]] = UNSEEN
    return best


@step
def _send_round(
    graph: FlowGraph, state: State, paths: Paths, lightened: int, amount: float
) -> None:
    state.flow[lightened] -= amount
    node = graph.tail[lightened]
    while node != graph.head[lightened]:
        edge = paths.via[node]
        flow = state.flow[edge >> 1] + (amount if edge & 1 else -amount)
        state.flow[edge >> 1] = flow if flow > 1e-12 * amount else 0.0
        node = origin_of(graph, edge)
