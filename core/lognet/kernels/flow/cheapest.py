"""Minimum-cost flow by successive shortest paths, from any initial flow and potentials.

Any flow and any potentials are a valid start, so after a change of costs, capacities or demands
only the difference is routed again. Node 0 is the root, which supplies what the others demand.
Paths are searched from the other end, which keeps each search near the change.
"""

from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Floats, Ints

NONE = -1
UNSEEN, QUEUED, SETTLED = 0, 1, 2
_ROUNDING = 1e-12  # Of the total demand: less than this is nothing.
_COST_ROUNDING = 1e-14  # Of the largest potential: a smaller reduced cost is nothing.
_STALE = 1e5  # A start with potentials this many times the mean unit cost is too imprecise.


class FlowGraph(NamedTuple):
    tail: Ints  # (arc,)
    head: Ints  # (arc,)
    first: Ints  # (node + 1,): where each node's edges begin.
    edges: Ints  # By node: 2 × arc for an arc that leaves it, and one more for one that enters.
    across: Ints  # (edge,): the node at its other end.


class State(NamedTuple):
    """A flow and its potentials, which solving changes in place.

    Costs and capacities are finite.
    """

    cost: Floats  # (arc,)
    capacity: Floats  # (arc,)
    demand: Floats  # (node,)
    flow: Floats  # (arc,)
    potential: Floats  # (node,): once solved, what one more unit there would cost.


class Paths(NamedTuple):
    """Scratch for one search at a time. `mark` is UNSEEN between searches."""

    excess: Floats  # (node,)
    distance: Floats  # (node,)
    via: Ints  # (node,): the entry of `FlowGraph.edges` that reached it.
    mark: Ints  # (node,)
    seen: Ints  # The nodes marked so far.
    heap: Ints  # The queued nodes, as a binary heap on `distance`.
    slot: Ints  # (node,): its place in `heap`.


@kernel
def new_paths(nodes: int) -> Paths:
    reals, whole = np.zeros((2, nodes)), np.zeros((5, nodes), np.int64)
    return Paths(reals[0], reals[1], whole[0], whole[1], whole[2], whole[3], whole[4])


@kernel
def cheapest_flow(graph: FlowGraph, state: State) -> float:
    """Make the flow optimal and return its cost, or infinity if the demand cannot be met."""
    paths, demand, scale = new_paths(len(state.demand)), 0.0, 0.0
    for node in range(len(state.demand)):
        demand += state.demand[node]
        scale = max(scale, abs(state.potential[node]))
    cost = reoptimise(graph, state, paths)
    # The potentials of an earlier shortage at a huge penalty hide all differences in other costs.
    if scale * demand > _STALE * cost:
        for arc in range(len(state.flow)):
            state.flow[arc] = 0.0
        for node in range(len(state.demand)):
            state.potential[node] = 0.0
        cost = reoptimise(graph, state, paths)
    return cost


@step
def reoptimise(graph: FlowGraph, state: State, paths: Paths) -> float:
    nothing = _ROUNDING * _restore_slackness(graph, state, paths.excess)
    for node in range(1, len(state.demand)):
        while abs(paths.excess[node]) > nothing:
            sign = 1 if paths.excess[node] > 0 else -1
            end = _nearest_opposite(graph, state, paths, node, sign, nothing)
            if end == NONE:
                return np.inf
            _augment(graph, state, paths, node, end, sign)
    total = 0.0
    for arc in range(len(state.flow)):
        if state.flow[arc] > nothing:  # Even rounding error would count, at a huge penalty.
            total += state.cost[arc] * state.flow[arc]
    for node in range(len(state.demand) - 1, -1, -1):
        state.potential[node] -= state.potential[0]
    return total


@step
def reduced_cost(graph: FlowGraph, state: State, arc: int) -> float:
    return state.cost[arc] + state.potential[graph.tail[arc]] - state.potential[graph.head[arc]]


@step
def _restore_slackness(graph: FlowGraph, state: State, excess: Floats) -> float:
    """Fill the arcs that gain and empty those that lose. Returns the total demand."""
    total, scale = 0.0, 0.0
    for node in range(len(excess)):
        excess[node] = -state.demand[node]
        total += state.demand[node]
        scale = max(scale, abs(state.potential[node]))
    excess[0] += total
    for arc in range(len(state.flow)):
        reduced = reduced_cost(graph, state, arc)
        if reduced > _COST_ROUNDING * scale:
            state.flow[arc] = 0.0
        elif reduced < -_COST_ROUNDING * scale or state.flow[arc] > state.capacity[arc]:
            state.flow[arc] = state.capacity[arc]
        if state.flow[arc] > 0:
            excess[graph.tail[arc]] -= state.flow[arc]
            excess[graph.head[arc]] += state.flow[arc]
    return total


@step
def _nearest_opposite(
    graph: FlowGraph, state: State, paths: Paths, start: int, sign: int, nothing: float
) -> int:
    """Dijkstra's search: downstream from an excess (sign 1), upstream from a deficit (-1)."""
    paths.distance[start], paths.mark[start] = 0.0, QUEUED
    paths.seen[0] = paths.heap[0] = start
    seen, queued, end, reach = 1, 1, NONE, np.inf
    while queued and paths.distance[paths.heap[0]] < reach:
        node = pop_nearest(paths, queued)
        queued -= 1
        for index in range(graph.first[node], graph.first[node + 1]):
            edge, other = graph.edges[index], graph.across[index]
            arc, raises = edge >> 1, (edge & 1 == 0) == (sign > 0)
            room = state.capacity[arc] - state.flow[arc] if raises else state.flow[arc]
            if room <= 0 or paths.mark[other] == SETTLED:
                continue
            length = state.cost[arc] if raises else -state.cost[arc]
            length += sign * (state.potential[node] - state.potential[other])
            distance = paths.distance[node] + max(length, 0.0)
            if distance >= reach:
                continue
            if paths.mark[other] == UNSEEN:
                paths.mark[other], paths.seen[seen], paths.slot[other] = QUEUED, other, queued
                seen, queued = seen + 1, queued + 1
            elif distance >= paths.distance[other]:
                continue
            paths.distance[other], paths.via[other] = distance, edge
            move_up(paths, other)
            # Rounding may leave the balance spread thinly over many nodes; the root takes that.
            if sign * paths.excess[other] < 0 or (
                other == 0 and abs(paths.excess[start]) < len(paths.excess) * nothing
            ):
                end, reach = other, distance
    for index in range(seen):
        node = paths.seen[index]
        if paths.mark[node] == SETTLED and end != NONE:
            state.potential[node] += sign * (paths.distance[node] - reach)
        paths.mark[node] = UNSEEN
    return end


@step
def _augment(graph: FlowGraph, state: State, paths: Paths, start: int, end: int, sign: int) -> None:
    amount = abs(paths.excess[start])
    if sign * paths.excess[end] < 0:
        amount = min(amount, abs(paths.excess[end]))
    node = end
    while node != start:
        edge = paths.via[node]
        arc, raises = edge >> 1, (edge & 1 == 0) == (sign > 0)
        amount = min(amount, state.capacity[arc] - state.flow[arc] if raises else state.flow[arc])
        node = origin_of(graph, edge)
    node = end
    while node != start:
        edge = paths.via[node]
        arc, raises = edge >> 1, (edge & 1 == 0) == (sign > 0)
        if not raises:
            state.flow[arc] -= amount
        elif amount == state.capacity[arc] - state.flow[arc]:
            state.flow[arc] = state.capacity[arc]  # Adding might leave a sliver of room.
        else:
            state.flow[arc] += amount
        node = origin_of(graph, edge)
    paths.excess[start] -= sign * amount
    paths.excess[end] += sign * amount


@step
def origin_of(graph: FlowGraph, edge: int) -> int:
    """The node in whose list an edge stands."""
    return graph.head[edge >> 1] if edge & 1 else graph.tail[edge >> 1]


@step
def move_up(paths: Paths, node: int) -> None:
    """Restore the heap after a node is added at its slot or brought nearer."""
    slot = paths.slot[node]
    while slot and paths.distance[paths.heap[(slot - 1) >> 1]] > paths.distance[node]:
        parent = paths.heap[(slot - 1) >> 1]
        paths.heap[slot], paths.slot[parent] = parent, slot
        slot = (slot - 1) >> 1
    paths.heap[slot], paths.slot[node] = node, slot


@step
def pop_nearest(paths: Paths, queued: int) -> int:
    """Settle the nearest of `queued` nodes, which leaves one fewer."""
    nearest, last, slot = paths.heap[0], paths.heap[queued - 1], 0
    while 2 * slot + 2 < queued:
        child = 2 * slot + 1
        if (
            child + 2 < queued
            and paths.distance[paths.heap[child + 1]] < paths.distance[paths.heap[child]]
        ):
            child += 1
        if paths.distance[paths.heap[child]] >= paths.distance[last]:
            break
        paths.heap[slot], paths.slot[paths.heap[child]] = paths.heap[child], slot
        slot = child
    paths.heap[slot], paths.slot[last] = last, slot
    paths.mark[nearest] = SETTLED
    return nearest
