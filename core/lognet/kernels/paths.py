"""Shortest paths and connectivity on a directed graph held in compact arrays."""

from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Flags, Floats, Ints

Indexes = NDArray[np.uint32]  # Unsigned, which spares every look-up a test for a negative index.

NO_ARC = -1
# For a plain 0, numba would compile each callee a second time.
_ZERO = cast(int, np.int64(0))


class Graph(NamedTuple):
    """The arcs out of node v are first[v] to first[v + 1] - 1. Weights are kept apart, by arc."""

    first: Indexes  # (node + 1,)
    tail: Indexes  # (arc,)
    head: Indexes  # (arc,)
    road: Indexes  # (arc,): what the arc drives along.


class Tree(NamedTuple):
    """The shortest ways from one node, and the room to find them in."""

    distance: Floats  # (node,)
    via: NDArray[np.int32]  # (node,): the last arc of the way there.
    keys: Floats  # With `queued`, a heap in which a node may stand more than once.
    queued: Indexes


def pack_graph(nodes: int, tail: Ints, head: Ints, road: Ints) -> Graph:
    order = np.argsort(tail, kind="stable")
    first = np.concatenate([[0], np.bincount(tail, minlength=nodes).cumsum()])
    return Graph(*(a.astype(np.uint32) for a in (first, tail[order], head[order], road[order])))


def empty_tree(graph: Graph) -> Tree:
    nodes, room = len(graph.first) - 1, len(graph.head) + 8
    return Tree(
        np.empty(nodes), np.empty(nodes, np.int32), np.empty(room), np.empty(room, np.uint32)
    )


@step
def push(keys: Floats, items: Indexes, size: int, key: float, item: int) -> None:
    """Add to a four-way heap that holds `size` items. Keys beyond it must be infinite."""
    place = np.uint64(size)
    keys[place + np.uint64(4)] = np.inf
    while place > 0:
        parent = (place - np.uint64(1)) >> np.uint64(2)
        if keys[parent] <= key:
            break
        keys[place], items[place] = keys[parent], items[parent]
        place = parent
    keys[place], items[place] = key, item


@step
def drop_least(keys: Floats, items: Indexes, size: int) -> None:
    """Remove the first item of a heap that holds `size`."""
    last, one, two = np.uint64(size - 1), np.uint64(1), np.uint64(2)
    key, item = keys[last], items[last]
    keys[last] = np.inf
    place, child = np.uint64(0), one
    while child < last:
        # The least of four children, by arithmetic: a branch here would be mispredicted.
        left = child + np.uint64(keys[child + one] < keys[child])
        right = child + two + np.uint64(keys[child + two + one] < keys[child + two])
        child = left + (right - left) * np.uint64(keys[right] < keys[left])
        if keys[child] >= key:
            break
        keys[place], items[place] = keys[child], items[child]
        place, child = child, (child << two) + one
    if last > 0:
        keys[place], items[place] = key, item


@step
def grow(graph: Graph, weight: Floats, source: int, wanted: Flags, count: int, tree: Tree) -> float:
    """Dijkstra's search, until `count` wanted nodes are settled.

    Returns how far it got: distances up to that are final, and all others are at least that.
    """
    distance, via, keys, queued = tree
    for node in range(len(distance)):
        distance[node] = np.inf
    for place in range(5):
        keys[place] = np.inf
    distance[source], via[source] = 0.0, NO_ARC
    keys[0], queued[0], size = 0.0, source, _ZERO + 1
    while size > 0:
        here, node = keys[0], queued[0]
        drop_least(keys, queued, size)
        size -= 1
        if here > distance[node]:
            continue
        if wanted[node]:
            count -= 1
            if count == 0:
                return here
        for arc in range(graph.first[node], graph.first[node + np.uint32(1)]):
            head, there = graph.head[arc], here + weight[arc]
            if there < distance[head]:
                distance[head], via[head] = there, arc
                push(keys, queued, size, there, head)
                size += 1
    return np.inf


@kernel
def fill_distances(
    graph: Graph, weight: Floats, sources: Ints, targets: Ints, tree: Tree, distances: Floats
) -> None:
    """Fill `distances` (source, target); infinite where there is no way."""
    wanted, count = np.zeros(len(tree.distance), np.bool_), _ZERO
    for target in targets:
        count += not wanted[target]
        wanted[target] = True
    for row in range(len(sources)):
        grow(graph, weight, sources[row], wanted, count, tree)
        for column in range(len(targets)):
            distances[row, column] = tree.distance[targets[column]]


@kernel
def trace(graph: Graph, tree: Tree, target: int) -> Ints:
    """The roads from the tree's source to a node that it has settled."""
    steps, node = 0, target
    while tree.via[node] != NO_ARC:
        steps, node = steps + 1, graph.tail[tree.via[node]]
    roads, node = np.empty(steps, np.int64), target
    for place in range(steps - 1, -1, -1):
        roads[place], node = graph.road[tree.via[node]], graph.tail[tree.via[node]]
    return roads


def distance_matrix(graph: Graph, weight: Floats, sources: Ints, targets: Ints) -> Floats:
    distances = np.empty((len(sources), len(targets)))
    fill_distances(graph, weight, sources, targets, empty_tree(graph), distances)
    return distances


def shortest_way(
    graph: Graph, weight: Floats, source: int, target: int, tree: Tree | None = None
) -> Ints | None:
    """The roads in the order driven, or None where there is no way."""
    tree, distance = tree or empty_tree(graph), np.empty((1, 1))
    fill_distances(graph, weight, np.array([source]), np.array([target]), tree, distance)
    return trace(graph, tree, target) if np.isfinite(distance[0, 0]) else None


@kernel
def components(graph: Graph) -> Ints:
    """A number for each node, shared by those that can reach each other (Tarjan 1972)."""
    nodes = len(graph.first) - 1
    component, order, low, next_arc, trail, waiting = np.full((6, nodes), -1)
    seen = found = waiting_count = 0
    for root in range(nodes):
        depth = 0 if order[root] < 0 else -1
        trail[0] = root
        while depth >= 0:
            node = trail[depth]
            if order[node] < 0:
                order[node] = low[node] = seen
                next_arc[node], waiting[waiting_count] = graph.first[node], node
                seen, waiting_count = seen + 1, waiting_count + 1
            if next_arc[node] < graph.first[node + 1]:
                head = graph.head[next_arc[node]]
                if order[head] < 0:  # This arc is looked at again on the way back.
                    depth += 1
                    trail[depth] = head
                    continue
                if component[head] < 0 and low[head] < low[node]:
                    low[node] = low[head]
                next_arc[node] += 1
                continue
            if low[node] == order[node]:
                while component[node] < 0:
                    waiting_count -= 1
                    component[waiting[waiting_count]] = found
                found += 1
            depth -= 1
    return component


def groups(nodes: int, pairs: Ints) -> Ints:
    """A number from 0 for each node, shared by those that (pair, 2) links, directly or not."""
    tail, head = pairs.ravel(), pairs[:, ::-1].ravel()
    return components(pack_graph(nodes, tail, head, tail))
