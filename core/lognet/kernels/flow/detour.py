"""Rerouting the goods of a damaged facility greedily, without moving any other goods.

The result is a valid flow, so its cost is an upper bound on that of the cheapest one. It takes
about a hundredth of the time. A facility's gate is the arc with the facility's own number.
"""

from typing import NamedTuple

import numpy as np

from lognet.kernels.flow.cheapest import NONE, FlowGraph, State
from lognet.kernels.jit import step
from lognet.study.arrays import Flags, Floats, Ints


class Detours(NamedTuple):
    """What rerouting knows of a graph, and its scratch. `owed` is 0 between calls."""

    is_town: Flags  # (node,)
    inner: Ints  # The arcs that lead to no town.
    nothing: float  # A smaller amount is rounding error.
    used: Flags  # (arc,): set for each arc that takes rerouted goods.
    owed: Floats  # (node,): what has been taken off its arcs on one side only.
    price: Floats  # (node,): of one more unit there, over arcs that have room.
    via: Ints  # (node,): the arc that gives this price.
    pending: Ints  # (node,)
    towns: Ints  # (node,)


@step
def reroute(graph: FlowGraph, state: State, detours: Detours, gate: int, left: float) -> float:
    """Lower a gate's capacity to `left`, and reroute its excess. Returns the rise in cost.

    The rise is infinite, and the flow unusable, if the goods go round in a circle.
    """
    state.capacity[gate] = min(left, state.capacity[gate])
    excess = state.flow[gate] - state.capacity[gate]
    if excess <= detours.nothing:
        return 0.0
    state.flow[gate] = state.capacity[gate]
    upstream, _ = _withdraw(graph, state, detours, graph.tail[gate], excess, 1)
    downstream, towns = _withdraw(graph, state, detours, graph.head[gate], excess, 0)
    rise, priced = upstream + downstream - excess * state.cost[gate], False
    for index in range(towns):
        town = detours.towns[index]
        while detours.owed[town] > detours.nothing:
            if not priced:
                _price(graph, state, detours)
            cost, priced = _deliver(graph, state, detours, town)
            rise += cost
        detours.owed[town] = 0.0
    return rise


@step
def _withdraw(
    graph: FlowGraph, state: State, detours: Detours, start: int, amount: float, side: int
) -> tuple[float, int]:
    """Take goods off the arcs that leave a node (side 0) or enter it (1), and so on to the end.

    Returns the change in cost, and how many towns are now listed as short.
    """
    owed, change, towns, waiting = detours.owed, 0.0, 0, int(start != 0)
    owed[start], detours.pending[0] = amount * waiting, start
    for _ in range(8 * len(owed)):
        if not waiting:
            return change, towns
        waiting -= 1
        node = detours.pending[waiting]
        for index in range(graph.first[node], graph.first[node + 1]):
            arc, other = graph.edges[index] >> 1, graph.across[index]
            if graph.edges[index] & 1 != side or state.flow[arc] <= 0:
                continue
            taken = min(owed[node], state.flow[arc])
            state.flow[arc] -= taken
            owed[node] -= taken
            change -= taken * state.cost[arc]
            if other and not owed[other]:
                if detours.is_town[other]:
                    detours.towns[towns], towns = other, towns + 1
                else:
                    detours.pending[waiting], waiting = other, waiting + 1
            owed[other] += taken * (other != 0)
            if not owed[node]:
                break
        owed[node] = 0.0
    for node in range(len(owed)):
        owed[node] = 0.0
    return np.inf, 0


@step
def _price(graph: FlowGraph, state: State, detours: Detours) -> None:
    """Bellman and Ford's shortest paths from the root, over the inner arcs that have room."""
    price, changed = detours.price, True
    for node in range(len(price)):
        price[node] = np.inf
    price[0] = 0.0
    while changed:
        changed = False
        for arc in detours.inner:
            offer = price[graph.tail[arc]] + state.cost[arc]
            if offer < price[graph.head[arc]] and _room(state, arc) > detours.nothing:
                price[graph.head[arc]], detours.via[graph.head[arc]], changed = offer, arc, True


@step
def _deliver(graph: FlowGraph, state: State, detours: Detours, town: int) -> tuple[float, bool]:
    """Fill the cheapest path to a town. Returns the cost, and whether the prices still hold."""
    last, least = NONE, np.inf
    for index in range(graph.first[town], graph.first[town + 1]):
        arc = graph.edges[index] >> 1
        offer = detours.price[graph.across[index]] + state.cost[arc]
        if offer < least and _room(state, arc) > detours.nothing:
            last, least = arc, offer
    amount, node = min(detours.owed[town], _room(state, last)), graph.tail[last]
    while node:
        amount = min(amount, _room(state, detours.via[node]))
        node = graph.tail[detours.via[node]]
    detours.owed[town] -= amount
    state.flow[last] += amount
    detours.used[last], node, priced = True, graph.tail[last], True
    while node:
        arc = detours.via[node]
        state.flow[arc] += amount
        detours.used[arc], node = True, graph.tail[arc]
        priced &= _room(state, arc) > detours.nothing
    return amount * least, priced


@step
def _room(state: State, arc: int) -> float:
    return state.capacity[arc] - state.flow[arc]
