"""Ways through a road graph by the priorities of its nodes (Xiong and Ma 2017, section 2.1)."""

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.kernels.paths import NO_ARC, Graph
from lognet.kernels.random import RandomState, below, uniform
from lognet.study.arrays import Floats, Ints

_FRESH_STARTS = 100


@kernel
def walk(graph: Graph, start: int, end: int, priority: Floats, chance: RandomState) -> Ints:
    """The arcs of a way that always goes on to the unvisited neighbour of lowest `priority`.

    A priority that is NaN is drawn when it is needed. At a dead end the walk starts again with
    new ones. In a large graph that would never end, so the last attempt backs out instead.
    There must be a way.
    """
    way = np.empty(len(priority), np.int64)
    node, length, attempts = start, 0, 0
    while node != end:
        priority[node] = np.inf
        arc = _next_arc(graph, node, priority, chance)
        if arc != NO_ARC:
            way[length], node = arc, graph.head[arc]
            length += 1
        elif attempts == _FRESH_STARTS:
            length -= 1
            node = graph.tail[way[length]]
        else:
            _forget(graph, start, priority)
            for taken in way[:length]:
                _forget(graph, graph.head[taken], priority)
            node, length, attempts = start, 0, attempts + 1
    return way[:length].copy()


@step
def _next_arc(graph: Graph, node: int, priority: Floats, chance: RandomState) -> int:
    """Choose the next arc. Parallel roads are equally likely."""
    chosen, lowest, ties = NO_ARC, np.inf, 0
    for arc in range(np.int64(graph.first[node]), np.int64(graph.first[node + 1])):
        neighbour = graph.head[arc]
        if np.isnan(priority[neighbour]):
            priority[neighbour] = uniform(chance)
        if priority[neighbour] < lowest:
            chosen, lowest, ties = arc, priority[neighbour], 1
        elif priority[neighbour] == lowest < np.inf:
            ties += 1
            if below(chance, ties) == 0:
                chosen = arc
    return chosen


@step
def _forget(graph: Graph, node: int, priority: Floats) -> None:
    priority[node] = np.nan
    for arc in range(graph.first[node], graph.first[node + 1]):
        priority[graph.head[arc]] = np.nan
