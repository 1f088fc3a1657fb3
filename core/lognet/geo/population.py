"""How many people live near each road."""

import math

import numpy as np
import shapely

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.polylines import Polylines
from lognet.geo.shapes import layer_system, on_ground, read_shapes
from lognet.study.arrays import Floats, Records, totals
from lognet.study.cells import read_numbers, report_row, require_columns
from lognet.study.findings import Findings, InputError
from lognet.study.messages import msg
from lognet.study.table import Table

_BATCH = 2000  # Roads at a time, which bounds the pairs in memory.
_POINT, _AREA = 0, 2


def people_near(
    lines: Polylines, table: Table, km: float, system: CoordinateSystem, findings: Findings
) -> Floats:
    """The people within `km` of each ground line. Those of a polygon are spread evenly over it."""
    near = np.zeros(len(lines))
    needed = ["population"] if table.geometry else ["population", "x", "y"]
    if not require_columns(table, needed, findings) or not len(lines):
        return near
    people = read_numbers(table, "population", findings, empty=0.0)
    shapes = _shapes(table, findings)
    if findings.has_errors:
        return near
    flatten = system.flattener(lines.points)
    try:
        own = layer_system(table, "population", system)
        shapes = shapely.transform(
            shapes, lambda xy: flatten(on_ground(xy, table, "population", own))
        )
    except InputError as error:
        findings.error(str(error))
        return near

    shapes = shapely.make_valid(shapes, method="structure")
    tree, roads = shapely.STRtree(shapes), lines.with_points(flatten(lines.points)).shapes()
    for first in range(0, len(roads), _BATCH):
        near[first : first + _BATCH] = _count(roads[first : first + _BATCH], tree, people, km)
    if not near.any():
        findings.error(
            msg(
                "Nobody in {table} lives within {metres:g} m of a road; check its coordinate "
                "system, or widen the distance.",
                table=table.source,
                metres=km * 1000,
            )
        )
    return near


def _shapes(table: Table, findings: Findings) -> Records:
    if table.geometry is None:
        x, y = (read_numbers(table, axis, findings, minimum=-math.inf) for axis in "xy")
        return shapely.points(x, y)
    shapes = read_shapes(table)
    for row in np.flatnonzero(~np.isin(shapely.get_dimensions(shapes), (_POINT, _AREA))).tolist():
        report_row(table, row, msg("is not a point or a polygon; correct or remove it."), findings)
    return shapes


def _count(roads: Records, tree: shapely.STRtree, people: Floats, km: float) -> Floats:
    road, place = tree.query(roads, "dwithin", km)
    area = shapely.area(tree.geometries[place])
    share, spread = np.ones(len(road)), area > 0
    if spread.any():
        zones = shapely.buffer(roads, km)
        shapely.prepare(zones)
        zone, polygon = zones[road], tree.geometries[place]
        spread &= ~shapely.contains_properly(zone, polygon)
        overlap = shapely.intersection(zone[spread], polygon[spread])
        share[spread] = shapely.area(overlap) / area[spread]
    return totals(road, share * people[place], len(roads))
