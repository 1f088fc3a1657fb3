"""The best ways between many sites of a large road graph, with several measures of each.

This is Dijkstra's search with a ring of buckets in place of a heap. A bucket is about one road
wide, and a node whose label improves within its bucket is scanned again, so the result is exact.
The same holds for a node beyond the ring, which waits in the last bucket.
"""

import os
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property

import numpy as np

from lognet.kernels.contraction import contracted
from lognet.kernels.jit import kernel, step
from lognet.kernels.paths import Graph
from lognet.study.arrays import Floats, Ints, Records

_BUCKETS, _OUT = 4096, -1
_SOURCES_AT_ONCE = 16
_LOPSIDED = 2  # With so many sources for each target, the search runs back from the targets.
_LARGE = 2_000_000  # Sources × nodes. Above this the graph is contracted, and all cores are used.
# A node's label, and its neighbours in its bucket's list. The buckets' heads follow the nodes.
_LABEL = np.dtype(
    [("first", "f8"), ("second", "f8"), ("third", "f8"), ("next", "i4"), ("previous", "i4")]
)
_ARC = np.dtype([("first", "f8"), ("second", "f8"), ("third", "f8"), ("head", "i8")])


def best_legs(graph: Graph, measures: Floats, sources: Ints, targets: Ints) -> Floats:
    """(3, source, target): the sums of `measures` (3, arc) along the way that minimises the first.

    The second breaks ties. All three are infinite where there is no way.
    """
    is_large = len(sources) * len(graph.first) > _LARGE
    shrinks = is_large and len(sources) > _SOURCES_AT_ONCE
    finder = LegFinder(graph, measures, np.concatenate([sources, targets]) if shrinks else None)
    return finder.between(sources, targets, (os.cpu_count() or 1) if is_large else 1)


class LegFinder:
    """Answers many questions as `best_legs` does, about the `needed` nodes or else about all."""

    def __init__(self, graph: Graph, measures: Floats, needed: Ints | None) -> None:
        first, tail, head, _ = (array.astype(np.int64) for array in graph)
        measures, self._number = np.ascontiguousarray(measures.T), np.arange(len(first) - 1)
        if needed is not None:
            first, head, measures, kept = contracted(len(first) - 1, tail, head, measures, needed)
            self._number[needed] = kept
        arcs = np.empty(len(head), _ARC)
        arcs["first"], arcs["second"], arcs["third"], arcs["head"] = *measures.T, head
        positive = measures[measures[:, 0] > 0, 0]
        self._width = float(np.median(positive)) / 2 if len(positive) else 1.0
        self._forward = first, arcs

    def between(self, sources: Ints, targets: Ints, threads: int = 1) -> Floats:
        """(3, source, target)"""
        if len(sources) > _LOPSIDED * len(targets):
            return self._search(self._backward, targets, sources[None], threads).swapaxes(1, 2)
        return self._search(self._forward, sources, targets[None], threads)

    def pairs(self, sources: Ints, targets: Ints) -> Floats:
        """(3, pair)"""
        return self._search(self._forward, sources, targets[:, None], 1)[:, :, 0]

    @cached_property
    def _backward(self) -> tuple[Ints, Records]:
        first, arcs = self._forward
        order = np.argsort(arcs["head"], kind="stable")
        turned = arcs[order]
        turned["head"] = np.repeat(np.arange(len(first) - 1), np.diff(first))[order]
        return np.searchsorted(arcs["head"][order], np.arange(len(first))), turned

    def _search(
        self, graph: tuple[Ints, Records], sources: Ints, targets: Ints, threads: int
    ) -> Floats:
        """`targets` has a row for each source, or one for all."""
        sources, targets = self._number[sources], self._number[targets]
        legs = np.empty((len(sources), targets.shape[1], 3))
        at_once = _SOURCES_AT_ONCE if threads > 1 else len(sources) + 1

        def fill(start: int) -> None:
            rows, labels = slice(start, start + at_once), np.empty(len(graph[0]) + _BUCKETS, _LABEL)
            own = targets if len(targets) == 1 else targets[rows]
            _fill_legs(*graph, self._width, sources[rows], own, labels, legs[rows])

        if threads == 1:
            fill(0)
        else:
            with ThreadPoolExecutor(threads) as pool:
                list(pool.map(fill, range(0, len(sources), at_once)))
        return np.moveaxis(legs, 2, 0)


@kernel
def _fill_legs(
    first: Ints,
    arcs: Records,
    width: float,
    sources: Ints,
    all_targets: Ints,
    labels: Records,
    legs: Floats,
) -> None:
    nodes, scale = len(labels) - _BUCKETS, 1 / width
    for row in range(len(sources)):
        targets = all_targets[row % len(all_targets)]
        for node in range(len(labels)):
            label = labels[node]
            label.first = label.second = label.third = np.inf
            label.next = label.previous = _OUT if node < nodes else node
        start = labels[sources[row]]
        start.first = start.second = start.third = 0.0
        _append(labels, nodes, sources[row])
        waiting, bucket, settled = 1, 0, 0
        while waiting and settled < len(targets):
            head = nodes + bucket % _BUCKETS
            while labels[head].next != head:
                node = int(labels[head].next)
                _unlink(labels, node)
                waiting -= 1
                here = labels[node]
                for index in range(first[node], first[node + 1]):
                    arc = arcs[index]
                    there, reached = labels[arc.head], here.first + arc.first
                    if reached < there.first or (
                        reached == there.first and here.second + arc.second < there.second
                    ):
                        there.first, there.second, there.third = (
                            reached,
                            here.second + arc.second,
                            here.third + arc.third,
                        )
                        if there.next == _OUT:
                            waiting += 1
                        else:
                            _unlink(labels, arc.head)
                        ahead = int(min(max(reached * scale - bucket, 0.0), _BUCKETS - 1))
                        _append(labels, nodes + (bucket + ahead) % _BUCKETS, arc.head)
            bucket += 1
            while settled < len(targets) and labels[targets[settled]].first * scale < bucket - 1:
                settled += 1
        for column in range(len(targets)):
            end = labels[targets[column]]
            legs[row, column, 0], legs[row, column, 1], legs[row, column, 2] = (
                end.first,
                end.second,
                end.third,
            )


@step
def _append(labels: Records, head: int, node: int) -> None:
    last = labels[head].previous
    labels[node].previous, labels[node].next = last, head
    labels[last].next = labels[head].previous = node


@step
def _unlink(labels: Records, node: int) -> None:
    label = labels[node]
    labels[label.previous].next, labels[label.next].previous = label.next, label.previous
    label.next = _OUT
