"""Fronts of (cost, risk): sums and unions of them, and the fronts of ways through a graph.

A front is a (point, 2) array in which cost rises and risk falls. A *balance* is a front of what is
spent less what is allowed: a plan is worth finding if it leaves some point below zero on both.
"""

from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.kernels.paths import Graph
from lognet.study.arrays import Floats, Ints

USED, SIZE, WORK, FULL = range(4)
HUGE = 1e300  # Stands for "no limit" in sums, where infinity would meet its opposite.

_MOST_STORED = 4_000_000  # 64 MB, of which only what is used is ever touched.
_LONGEST_FRONT = 4096
_ROUNDING = 1e-12


class FrontStore(NamedTuple):
    """Storage of a fixed size for fronts. A stored front is known by its span, (first, end)."""

    points: Floats
    draft: Floats  # The front that is being merged, of state[SIZE] points.
    spare: Floats
    state: Ints  # Points USED, SIZE, steps of WORK, and whether something found it FULL.


def empty_shelf() -> FrontStore:
    points, draft, spare = (np.empty((n, 2)) for n in (_MOST_STORED, *[_LONGEST_FRONT] * 2))
    return FrontStore(points, draft, spare, np.zeros(4, np.int64))


@step
def merge(storage: FrontStore, front: Floats, cost: float, risk: float) -> bool:
    """Add a shifted front to the draft, and return whether any of its points is kept."""
    draft, spare, size = storage.draft, storage.spare, storage.state[SIZE]
    if size + len(front) > len(spare):
        storage.state[FULL] = 1
        return False
    storage.state[WORK] += size + len(front)
    old = 0
    for new in range(len(front)):  # Most are wholly dominated, which can be seen without copying.
        while old < size and draft[old, 0] <= front[new, 0] + cost:
            old += 1
        if old == 0 or _below(front[new, 1] + risk, draft[old - 1, 1]):
            break
    else:
        return False

    old = new = kept = 0
    while old < size or new < len(front):
        x, y = (front[new, 0] + cost, front[new, 1] + risk) if new < len(front) else (np.inf, 0.0)
        if old < size and (draft[old, 0] < x or (draft[old, 0] == x and draft[old, 1] <= y)):
            x, y = draft[old, 0], draft[old, 1]
            old += 1
        else:
            new += 1
        if kept == 0 or _below(y, spare[kept - 1, 1]):
            spare[kept, 0], spare[kept, 1] = x, y
            kept += 1
    for point in range(kept):
        draft[point, 0], draft[point, 1] = spare[point, 0], spare[point, 1]
    storage.state[SIZE] = kept
    return True


@step
def _below(value: float, other: float) -> bool:
    return value < other - _ROUNDING * abs(other)


@step
def merge_sums(storage: FrontStore, one: Floats, other: Floats) -> None:
    """Add to the draft every sum of a point of one front and a point of the other."""
    if len(one) > len(other):
        one, other = other, one
    if len(one) and not _dominates_all_sums(storage, one, other):
        for point in range(len(one)):
            merge(storage, other, one[point, 0], one[point, 1])


@step
def _dominates_all_sums(storage: FrontStore, one: Floats, other: Floats) -> bool:
    """Whether the draft has a point as cheap as the cheapest sum and as safe as the safest."""
    cost, risk = one[0, 0] + other[0, 0], one[-1, 1] + other[-1, 1]
    storage.state[WORK] += 8
    for point in range(storage.state[SIZE]):
        if storage.draft[point, 1] <= risk:
            return storage.draft[point, 0] <= cost
    return False


@step
def store(storage: FrontStore, span: Ints) -> None:
    """Move the draft into storage, and record its span."""
    first, size = storage.state[USED], storage.state[SIZE]
    if first + size > len(storage.points):
        storage.state[FULL], size = 1, 0
    for point in range(size):
        storage.points[first + point, 0] = storage.draft[point, 0]
        storage.points[first + point, 1] = storage.draft[point, 1]
    span[0], span[1] = first, first + size
    storage.state[USED], storage.state[SIZE] = first + size, 0


@step
def affords(balance: Floats, front: Floats, cost: float, risk: float) -> bool:
    """Whether the balance stays below zero after this much and some point of the front."""
    last = len(balance) - 1
    for point in range(len(front)):
        while last >= 0 and balance[last, 0] + front[point, 0] + cost >= 0:
            last -= 1
        if last < 0:
            break
        if balance[last, 1] + front[point, 1] + risk < 0:
            return True
    return False


@kernel
def affords_both(balance: Floats, one: Floats, other: Floats) -> bool:
    found = False
    for point in range(len(one)):
        found = found or affords(balance, other, one[point, 0], one[point, 1])
    return found


@kernel
def charged(storage: FrontStore, balance: Floats, front: Floats) -> Floats:
    """What is left of a balance after any point of the front."""
    merge_sums(storage, balance, front)
    first, end = 0, storage.state[SIZE]
    storage.state[SIZE] = 0
    while first < end and storage.draft[first, 1] >= 0:
        first += 1
    while first < end and storage.draft[end - 1, 0] >= 0:
        end -= 1
    return storage.draft[first:end].copy()


@kernel
def label_ways(
    storage: FrontStore, reverse: Graph, cost: Floats, risk: Floats, target: int, spans: Ints
) -> None:
    """Fill `spans` (node, 2), all empty at first, with the front of ways from each node to the
    target. `cost` and `risk` are by road."""
    nodes, points = len(spans), storage.points
    queue, waiting = np.empty(nodes, np.int64), np.zeros(nodes, np.bool_)
    merge(storage, np.zeros((1, 2)), 0.0, 0.0)
    store(storage, spans[target])
    queue[0], taken, added = target, 0, 1
    while taken < added and not storage.state[FULL]:
        node = queue[taken % nodes]
        taken, waiting[node] = taken + 1, False
        onward = points[spans[node, 0] : spans[node, 1]]
        for arc in range(reverse.first[node], reverse.first[node + 1]):
            before, road = reverse.head[arc], reverse.road[arc]
            merge(storage, points[spans[before, 0] : spans[before, 1]], 0.0, 0.0)
            if merge(storage, onward, cost[road], risk[road]):
                store(storage, spans[before])
                if not waiting[before]:
                    queue[added % nodes], waiting[before] = before, True
                    added += 1
            storage.state[SIZE] = 0


@kernel
def list_ways(
    storage: FrontStore,
    graph: Graph,
    cost: Floats,
    risk: Floats,
    spans: Ints,
    source: int,
    target: int,
    balance: Floats,
    ways: Ints,
) -> int:
    """List each way without a loop that the balance affords, as its number of roads and then
    those. Returns how much of `ways` is filled; if they do not fit, the storage is marked full.

    `spans` come from `label_ways`, for risks no higher than these.
    """
    nodes = len(spans)
    trail, next_arc = np.empty(nodes, np.int64), np.empty(nodes, np.int64)
    spent, on_trail = np.zeros((nodes, 2)), np.zeros(nodes, np.bool_)
    trail[0], next_arc[0], on_trail[source] = source, graph.first[source], True
    depth = filled = 0
    for _ in range(50 * len(ways)):
        node, arc = trail[depth], next_arc[depth]
        storage.state[WORK] += 8
        if node == target:
            if filled + depth >= len(ways):
                break
            ways[filled] = depth
            for place in range(depth):
                ways[filled + 1 + place] = graph.road[next_arc[place] - 1]
            filled += depth + 1
        if node == target or arc == graph.first[node + 1]:
            on_trail[node] = False
            depth -= 1
            if depth < 0:
                return filled
            continue
        next_arc[depth] += 1
        head, road = graph.head[arc], graph.road[arc]
        x, y = spent[depth, 0] + cost[road], spent[depth, 1] + risk[road]
        onward = storage.points[spans[head, 0] : spans[head, 1]]
        if not on_trail[head] and affords(balance, onward, x, y):
            depth += 1
            trail[depth], next_arc[depth], on_trail[head] = head, graph.first[head], True
            spent[depth, 0], spent[depth, 1] = x, y
    storage.state[FULL] = 1
    return filled
