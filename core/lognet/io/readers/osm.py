"""The roads of an OpenStreetMap extract on which a truck may drive."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely

from lognet.geo.coordinates import WGS84, coordinate_system
from lognet.geo.polylines import Polylines
from lognet.geo.shapes import in_slices
from lognet.io.readers.content import FileContent
from lognet.io.readers.limits import check_roads
from lognet.io.readers.osm_file import Extract, Way, read_extract
from lognet.study.findings import InputError
from lognet.study.formatting import listing, with_note
from lognet.study.messages import msg
from lognet.study.table import Cell, Cells, Geometry, Table


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    extract = read_extract(path, None, lambda _: None)
    return FileContent(roads_table(extract, extract.ways, path.name))


def roads_table(extract: Extract, ways: Sequence[Way], source: str) -> Table:
    """A row for each stretch between junctions. Ways meet only where they share a node.

    A way is cut where the file lacks one of its nodes, and at a barrier.
    """
    no_roads = InputError(
        msg("{file} has no road for vehicles; choose another extract.", file=source)
    )
    if not ways:
        raise no_roads
    nodes, points = (
        np.concatenate([way.nodes for way in ways]),
        np.vstack([way.points for way in ways]),
    )
    owner = np.repeat(np.arange(len(ways)), [len(way.nodes) for way in ways])
    known = ~np.isnan(points[:, 0])
    goes_on = np.r_[known[:-1] & known[1:] & (owner[:-1] == owner[1:]), False]
    _, node, uses = np.unique(nodes, return_inverse=True, return_counts=True)
    blocked = np.isin(nodes, list(extract.barriers))
    is_cut = (uses[node] > 1) | blocked | np.isin(nodes, [own for _, own, _, _ in extract.turns])
    comes_on = np.roll(goes_on, 1)
    starts = np.flatnonzero(goes_on & (is_cut | ~comes_on))
    ends = np.flatnonzero(comes_on & (is_cut | ~goes_on))
    if not len(starts):
        raise no_roads
    check_roads(source, len(starts))

    sizes = ends - starts + 1
    offsets = np.r_[0, sizes.cumsum()]
    lines = Polylines(
        points[np.repeat(starts - offsets[:-1], sizes) + np.arange(offsets[-1])], offsets
    )
    way_of = owner[starts].tolist()
    columns: dict[str, Cells] = {"id": _by_row([str(way.id) for way in ways], way_of)}
    columns |= {name: _by_row([way.cells[name] for way in ways], way_of) for name in ways[0].cells}
    for name, tips in (("from_node", starts), ("to_node", ends)):
        # Each side of a barrier gets a node of its own.
        pairs = enumerate(zip(nodes[tips].tolist(), blocked[tips].tolist(), strict=True), 1)
        columns[name] = tuple(
            f"{own}{name[0]}{row}" if is_blocked else str(own) for row, (own, is_blocked) in pairs
        )
    columns["speed"] = _ferry_speeds(ways, way_of, lines)
    heights = list(columns["maxheight"])
    for index in np.flatnonzero(np.isin(nodes, list(extract.heights))).tolist():
        for row in range(np.searchsorted(ends, index), np.searchsorted(starts, index, "right")):
            heights[row] = heights[row] or extract.heights[nodes[index]]
    columns |= {"maxheight": tuple(heights), "no_turns": _turns(extract, columns)}
    shapes = tuple(in_slices(shapely.to_wkb, lines.shapes()).tolist())
    filled = {name: cells for name, cells in columns.items() if any(cells)}
    table = Table(filled, source, range(1, len(starts) + 1), Geometry(shapes, WGS84))
    return _with_account(
        table, extract, len({*owner[~known].tolist()}), len({*nodes[blocked].tolist()})
    )


def _by_row(by_way: Sequence[Cell], way_of: Sequence[int]) -> Cells:
    return tuple(map(by_way.__getitem__, way_of))


def _ferry_speeds(ways: Sequence[Way], way_of: Sequence[int], lines: Polylines) -> Cells:
    timed = np.flatnonzero([bool(ways[way].hours) for way in way_of])
    speeds: list[Cell] = [None] * len(ways)
    if len(timed):
        km = np.bincount(
            np.array(way_of)[timed], lines.take(timed).km(coordinate_system(WGS84)), len(ways)
        )
        speeds = [
            f"{own / way.hours:.4g}" if way.hours and own else None
            for way, own in zip(ways, km, strict=True)
        ]
    return _by_row(speeds, way_of)


def _turns(extract: Extract, columns: dict[str, Cells]) -> Cells:
    entries: defaultdict[tuple[Cell, Cell], list[str]] = defaultdict(list)
    for start, node, end, rule in extract.turns:
        entries[str(start), str(node)].append(f"{node}>{'only ' * (rule == 'only')}{end}")
    return tuple(
        "|".join([*entries.get((way, first), ()), *entries.get((way, last), ())]) or None
        for way, first, last in zip(
            columns["id"], columns["from_node"], columns["to_node"], strict=True
        )
    )


def _with_account(table: Table, extract: Extract, clipped: int, barriers: int) -> Table:
    counts = {
        msg("closed to trucks, and left out"): extract.closed,
        msg("cut where the file lacks nodes"): clipped,
        msg("cut at a barrier"): barriers,
        msg(
            "restrictions by the hour or through several junctions, which are not read"
        ): extract.unread,
    }
    parts = [with_note(f"{count:,}", what) for what, count in counts.items() if count]
    return (
        table.noted(msg("{table}, roads: {counts}.", table=table.source, counts=listing(parts)))
        if parts
        else table
    )
