"""Turn restrictions, from the column `no_turns` of a layer that names its nodes.

A cell lists entries with | between. NODE>ROAD forbids turning from this row into that road at that
node, and NODE>only ROAD forbids every other road there.
"""

import re
from collections import defaultdict

import numpy as np

from lognet import kernels
from lognet.geo.road_cells import NODE_COLUMNS, road_names
from lognet.study.arrays import Ints
from lognet.study.cells import report_row
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.table import Table

COLUMN = "no_turns"
_ENTRY = re.compile(r"(.+?)>(only )?(.+)")


def read_turns(table: Table, row: Ints, ends: Ints, findings: Findings) -> Ints:
    """(turn, 3): a node, and the rows from and to which one may not turn there.

    `row` and `ends` are by stretch, with the ends in the order drawn.
    """
    stated = {index: text for index, text in enumerate(table.texts(COLUMN)) if text}
    if not stated:
        return np.empty((0, 3), np.int64)
    names, tips = road_names(table), [table.texts(column) for column in NODE_COLUMNS]
    order = np.argsort(ends.ravel())
    nodes, turns = ends.ravel()[order], []
    for index, text in stated.items():
        first, last = np.searchsorted(row, [index, index + 1]) - (0, 1)
        at = (
            {tips[0][index]: ends[first, 0], tips[1][index]: ends[last, 1]} if first <= last else {}
        )
        for entry in map(_ENTRY.fullmatch, text.split("|")):
            if entry is None or entry[1] not in at:
                fault = msg(
                    "has no_turns '{text}'; write NODE>ROAD, with one of its own nodes.", text=text
                )
                report_row(table, index, fault, findings, COLUMN)
                continue
            node = at[entry[1]]
            meeting = row[order[slice(*np.searchsorted(nodes, [node, node + 1]))] // 2].tolist()
            named = {other for other in meeting if names[other] == entry[3]}
            if names[index] == entry[3] and not entry[2]:
                named = {index}  # No U-turn.
            turns += [
                (node, index, other)
                for other in meeting
                if named and (other in named) != bool(entry[2])
            ]
    return np.array(turns, dtype=np.int64).reshape(-1, 3)


def restricted(
    graph: "kernels.paths.Graph", row: Ints, turns: Ints, site_nodes: Ints
) -> "kernels.paths.Graph":
    """The graph in which those turns are impossible. A vehicle may turn any way at a site.

    An arc from which some turn is forbidden leads to a copy of its node that has only the other
    arcs.
    """
    forbidden: defaultdict[tuple[int, int], set[int]] = defaultdict(set)
    for node, start, end in turns[~np.isin(turns[:, 0], site_nodes)].tolist():
        forbidden[node, start].add(end)
    if not forbidden:
        return graph
    first, tail, head, road = (array.astype(np.int64) for array in graph)
    nodes, arc_row, new_head = len(first) - 1, row[road], head.copy()
    copy_of = {key: nodes + number for number, key in enumerate(forbidden)}
    for arc in np.flatnonzero(np.isin(head, turns[:, 0])).tolist():
        new_head[arc] = copy_of.get((head[arc], arc_row[arc]), head[arc])
    copied = [
        (copy_of[node, start], arc)
        for (node, start), ends in forbidden.items()
        for arc in range(first[node], first[node + 1])
        if arc_row[arc] not in ends
    ]
    tails, arcs = np.array(copied, dtype=np.int64).reshape(-1, 2).T
    return kernels.paths.pack_graph(
        nodes + len(copy_of),
        np.r_[tail, tails],
        np.r_[new_head, new_head[arcs]],
        np.r_[road, road[arcs]],
    )
