"""Roads from a layer of lines, split into stretches where they meet."""

from collections import Counter

import numpy as np
import shapely

from lognet import kernels
from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.junctions import find_joins
from lognet.geo.polylines import Polylines
from lognet.geo.road_cells import (
    NODE_COLUMNS,
    read_directions,
    read_lengths,
    read_levels,
    road_names,
)
from lognet.geo.road_speeds import read_speeds
from lognet.geo.roads import Roads, numbered, shares
from lognet.geo.shapes import layer_system, on_ground, read_shapes
from lognet.geo.turns import read_turns
from lognet.study.arrays import Floats, Ints, totals
from lognet.study.findings import Findings, InputError
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg, plural
from lognet.study.study import RoadOptions
from lognet.study.table import Table, valid_number

ZONE_COLUMN = "closed_zone"  # Names a node of the road that is not meant to be driven through.


def read_line_layer(
    table: Table, options: RoadOptions, system: CoordinateSystem, findings: Findings
) -> Roads:
    """The roads, with no sites on them yet. Raises InputError if the layer is of no use."""
    _note_zones(table, findings)
    own = layer_system(table, "roads", system)
    lines, rows = _read_lines(table, findings)
    ground = on_ground(lines.points, table, "roads", own)
    if own.in_degrees:
        lines = lines.with_points(own.unwrapped(lines.points))

    joins = _stated_joins(table, lines, rows)
    if joins is None:
        # In the layer's own coordinates, where its lines are straight and were drawn to meet.
        scaled = lines.with_points(_in_km(lines.points, own))
        level, enclosed = read_levels(table)
        joins = find_joins(scaled, level[rows], enclosed[rows], options.gap_m / 1000)
    pieces, line, spans = lines.cut(joins.ravel())
    places = np.unique(spans)
    node_at = kernels.paths.groups(len(places), np.searchsorted(places, joins))
    ends = node_at[np.searchsorted(places, spans)]
    if len(pieces) > len(lines):
        ground = on_ground(pieces.points, table, "roads", own)

    row = rows[line]
    direction = read_directions(table, findings)[row]
    pieces = pieces.with_points(ground).take(np.arange(len(pieces)), direction < 0)
    measured = pieces.km(system)
    part = shares(measured, row)
    names = road_names(table)
    row_ids = tuple(names[index] for index in row.tolist())
    ids = numbered(row_ids, "/")
    km = part * _row_km(table, options, totals(row, measured, len(table)), findings)[row]
    speeds, delays = read_speeds(table, options, findings)
    return Roads(
        ids=ids,
        stretch_ids=ids,
        row_ids=row_ids,
        row=row,
        part=part,
        lines=pieces,
        ends=np.where(direction[:, None] < 0, ends[:, ::-1], ends),
        oneway=direction != 0,
        km=km,
        hours=km / speeds[row] + delays[row],
        turns=read_turns(table, row, ends, findings),
        damage=np.zeros(len(row)),
        nodes=int(ends.max()) + 1,
        site_node=np.empty(0, np.int64),
    )


def _note_zones(table: Table, findings: Findings) -> None:
    roads_at = Counter(table.columns.get(ZONE_COLUMN, ()))
    if zones := [str(zone) for zone, roads in roads_at.items() if zone and roads > 1]:
        findings.notice(
            msg(
                "{table} forbids driving through its zones, but LogNet allows it, so a route "
                "through {zones} may be too short. The column '{column}' marks their roads; keep "
                "one for each zone.",
                table=table.source,
                zones=listing(zones, most=8, choice=True),
                column=ZONE_COLUMN,
            )
        )


def _read_lines(table: Table, findings: Findings) -> tuple[Polylines, Ints]:
    """Each part of each row's shape, and its row."""
    parts, rows = shapely.get_parts(read_shapes(table), return_index=True)
    is_line = shapely.get_type_id(parts) == shapely.GeometryType.LINESTRING
    usable = is_line & ~shapely.is_empty(parts)
    if not usable.any():
        raise InputError(
            msg(
                "{table} has no lines; give a layer of road centre lines, or a table whose 'from' "
                "and 'to' are site ids.",
                table=table.source,
            )
        )
    if blank := np.setdiff1d(np.arange(len(table)), rows[usable]).tolist():
        findings.notice(
            msg(
                "Left out because they have no line: {roads}, at {places}.",
                roads=plural("{n} road", "{n:,} roads", len(blank)),
                places=listing(map(table.place, blank), most=3),
            )
        )
    return Polylines.of_shapes(parts[usable]), rows[usable]


def _stated_joins(table: Table, lines: Polylines, rows: Ints) -> Floats | None:
    """The joins of a layer that names the node, or gives the level, at both ends of every line."""
    if {"from_level", "to_level"} <= table.columns.keys() and NODE_COLUMNS[0] not in table.columns:
        levels = [
            [valid_number(cell) or 0.0 for cell in table.cells(name)]
            for name in ("from_level", "to_level")
        ]
        spots = np.column_stack(
            [lines.points[lines.tips.ravel()].round(7), np.array(levels).T[rows].ravel()]
        )
        return _joins_of(lines, np.unique(spots, axis=0, return_inverse=True)[1].ravel())
    names = np.array([table.texts(column) for column in NODE_COLUMNS]).T[rows].ravel()
    if (names == "").any() or (np.diff(rows) == 0).any():
        return None
    return _joins_of(lines, names)


def _joins_of(lines: Polylines, names: Ints) -> Floats:
    _, first, node = np.unique(names, return_index=True, return_inverse=True)
    tips = lines.tips.ravel().astype(np.float64)
    return np.column_stack([tips, tips[first[node]]])


def _in_km(xy: Floats, system: CoordinateSystem) -> Floats:
    """Convert to km, scaling each axis as in the middle of the layer."""
    middle, step = np.median(xy, axis=0), 1e-4
    ground = system.to_ground(middle + step * np.array([[0, 0], [0, 0], [1, 0], [0, 1]]))
    return (xy - middle) * system.km(ground[:2], ground[2:]) / step


def _row_km(table: Table, options: RoadOptions, measured: Floats, findings: Findings) -> Floats:
    """The length of each row. The `length` column is used only if the study gives its unit."""
    if options.length_unit:
        return read_lengths(table, options.length_unit, measured, findings)
    if "length" in table.columns:
        stated = read_lengths(table, "km", measured, Findings()).sum()
        if not np.isclose([stated, stated / 1000], measured.sum(), rtol=0.01).any():
            findings.notice(
                msg(
                    "The lines of {table} measure {measured} km, but its column 'length' adds up "
                    "to {stated}. The lines are used; to use the column, set length_unit under "
                    "[road_options].",
                    table=table.source,
                    measured=amount(measured.sum()),
                    stated=amount(stated),
                )
            )
    return measured
