"""Shrinking a road graph without changing the best ways between the nodes that are needed.

Each round removes nodes that are not neighbours of each other, and joins the arcs that met there
into shortcuts. It then drops each arc that a parallel arc or a way of two arcs beats. This is the
first stage of a contraction hierarchy (Geisberger and others, 2008).
"""

import numpy as np

from lognet.kernels.jit import kernel
from lognet.study.arrays import Flags, Floats, Ints

_MOST_SHORTCUTS = 200  # For one node.
_LEAST_GAIN = 0.03  # The share of the nodes and arcs that a round must remove to earn another.


def contracted(
    nodes: int, tail: Ints, head: Ints, measures: Floats, needed: Ints
) -> tuple[Ints, Ints, Floats, Ints]:
    """The smaller graph as (first arc of each node, head, measures), and the needed nodes in it.

    The arcs are sorted by their tails. `measures` is (arc, 3), and the first is minimised.
    """
    while True:
        size, is_needed = nodes + len(head), np.zeros(nodes, dtype=bool)
        is_needed[needed] = True
        first = np.searchsorted(tail, np.arange(nodes + 1))
        removed = _removable(first, head, is_needed)
        number = np.cumsum(~removed) - 1
        first, head, measures = _with_shortcuts(first, head, measures, removed, number)
        nodes, needed, kept = len(first) - 1, number[needed], _unbeaten(first, head, measures)
        tail = np.repeat(np.arange(nodes), np.diff(first))[kept]
        head, measures = head[kept], measures[kept]
        if nodes + len(head) > (1 - _LEAST_GAIN) * size:
            return np.searchsorted(tail, np.arange(nodes + 1)), head, measures, needed


def _removable(first: Ints, head: Ints, needed: Flags) -> Flags:
    shortcuts = np.diff(first) * np.bincount(head, minlength=len(needed))
    few = np.flatnonzero(~needed & (shortcuts <= _MOST_SHORTCUTS))
    return _independent(
        first, head, few[np.argsort(shortcuts[few].astype(np.int16), kind="stable")]
    )


@kernel
def _independent(first: Ints, head: Ints, candidates: Ints) -> Flags:
    """The candidates, in order, that have no arc to or from an earlier one that was chosen."""
    chosen, barred = np.zeros(len(first) - 1, np.bool_), np.zeros(len(first) - 1, np.bool_)
    for node in candidates:
        is_free = not barred[node]
        for arc in range(first[node], first[node + 1]):
            is_free = is_free and not chosen[head[arc]]
        if is_free:
            chosen[node] = True
            for arc in range(first[node], first[node + 1]):
                barred[head[arc]] = True
    return chosen


@kernel
def _with_shortcuts(
    first: Ints, head: Ints, measures: Floats, removed: Flags, number: Ints
) -> tuple[Ints, Ints, Floats]:
    room = 0
    for end in head:
        room += first[end + 1] - first[end] if removed[end] else 1
    new_first, count = np.zeros(number[-1] + 2, np.int64), 0
    new_head, new = np.empty(room, np.int64), np.empty((room, 3))
    for node in np.flatnonzero(~removed):
        for arc in range(first[node], first[node + 1]):
            via = head[arc]
            start, stop = (first[via], first[via + 1]) if removed[via] else (arc, arc + 1)
            for last in range(start, stop):
                if head[last] != node and not removed[head[last]]:
                    new_head[count] = number[head[last]]
                    for part in range(3):
                        before = measures[arc, part] if removed[via] else 0.0
                        new[count, part] = before + measures[last, part]
                    count += 1
        new_first[number[node] + 1] = count
    return new_first, new_head[:count], new[:count]


@kernel
def _unbeaten(first: Ints, head: Ints, measures: Floats) -> Flags:
    kept, best_arc = np.zeros(len(head), np.bool_), np.full(len(first) - 1, -1)
    for node in range(len(first) - 1):
        for arc in range(first[node], first[node + 1]):
            rival = best_arc[head[arc]]
            if rival < first[node]:
                kept[arc], best_arc[head[arc]] = True, arc
            elif (measures[arc, 0], measures[arc, 1]) < (measures[rival, 0], measures[rival, 1]):
                kept[rival], kept[arc], best_arc[head[arc]] = False, True, arc
        for arc in range(first[node], first[node + 1]):
            if best_arc[head[arc]] == arc:
                for onward in range(first[head[arc]], first[head[arc] + 1]):
                    rival = best_arc[head[onward]]
                    if (
                        rival >= first[node]
                        and measures[arc, 0] + measures[onward, 0] < measures[rival, 0]
                    ):
                        kept[rival] = False
    return kept
