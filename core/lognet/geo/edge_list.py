"""Roads from a table that names the site at each end."""

import numpy as np
import shapely

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.polylines import Polylines
from lognet.geo.road_cells import read_directions, read_lengths
from lognet.geo.roads import Roads
from lognet.geo.shapes import layer_system, on_ground, read_shapes
from lognet.study.arrays import Floats, Ints
from lognet.study.cells import report_row
from lognet.study.findings import Findings
from lognet.study.phrases import suggestion
from lognet.study.study import RoadOptions
from lognet.study.table import Table

_MOST_SUGGESTIONS = 10  # Each compares an id with those of all sites.


def read_edge_list(
    table: Table,
    options: RoadOptions,
    system: CoordinateSystem,
    site_ids: tuple[str, ...],
    ground: Floats,
    findings: Findings,
) -> Roads:
    """Every site is a node. A row at fault is reported and left out."""
    ends = _read_ends(table, site_ids, findings)
    ids = _read_ids(table, findings)
    direction = read_directions(table, findings)
    rows = np.flatnonzero((ends >= 0).all(axis=1))
    ends = np.where(direction[:, None] < 0, ends[:, ::-1], ends)[rows]
    lines = _lines(table, rows, ground[ends], system)
    measured = np.zeros(len(table))
    measured[rows] = lines.km(system)
    if "length" not in table.columns:
        findings.notice(f"{table.source} has no column 'length', so roads are measured on the map.")
    kept = tuple(ids[row] for row in rows.tolist())
    return Roads(
        ids=kept,
        stretch_ids=kept,
        row_ids=kept,
        row=rows,
        part=np.ones(len(rows)),
        lines=lines,
        ends=ends,
        oneway=direction[rows] != 0,
        km=read_lengths(table, options.length_unit or "km", measured, findings)[rows],
        damage=np.zeros(len(rows)),
        nodes=len(site_ids),
        site_node=np.arange(len(site_ids)),
    )


def _read_ends(table: Table, site_ids: tuple[str, ...], findings: Findings) -> Ints:
    """(row, 2) sites, or -1."""
    row_of = {site: row for row, site in enumerate(site_ids)}
    names = table.texts("from"), table.texts("to")
    ends = np.array([[row_of.get(name, -1) for name in side] for side in names], dtype=np.int64).T
    unknown: set[str] = set()
    for row, side in np.argwhere(ends < 0).tolist():
        name = names[side][row]
        if not name:
            report_row(table, row, f"has no '{('from', 'to')[side]}'; enter a site's id.", findings)
        elif name not in unknown:
            unknown.add(name)
            hint = f" {suggestion(name, site_ids)}" if len(unknown) <= _MOST_SUGGESTIONS else ""
            fault = f"ends at the unknown site '{name}'; add it to the sites as a junction.{hint}"
            report_row(table, row, fault, findings)
    return ends


def _read_ids(table: Table, findings: Findings) -> list[str]:
    ids = [name or str(row + 1) for row, name in enumerate(table.texts("id"))]
    first_row: dict[str, int] = {}
    for row, name in enumerate(ids):
        if first_row.setdefault(name, row) != row:
            other = table.place(first_row[name])
            report_row(table, row, f"has the same id as {other}; change one of them.", findings)
    return ids


def _lines(table: Table, rows: Ints, tips: Floats, system: CoordinateSystem) -> Polylines:
    """From site to site, (road, 2, 2), by way of the bends of any shape that a row has."""
    straight = Polylines(tips.reshape(-1, 2), 2 * np.arange(len(rows) + 1))
    if table.geometry is None:
        return straight
    shapes = shapely.line_merge(read_shapes(table)[rows], directed=True)
    bent = shapely.get_type_id(shapes) == shapely.GeometryType.LINESTRING
    own = layer_system(table, "roads", system)
    placed = shapely.transform(shapes[bent], lambda xy: on_ground(xy, table, "roads", own))
    shapes = straight.shapes()
    shapes[bent] = placed
    lines = Polylines.of_shapes(shapes)
    start = lines.points[lines.starts[:-1]]
    backwards = system.km(start, tips[:, 1]) < system.km(start, tips[:, 0])
    lines = lines.take(np.arange(len(lines)), backwards)
    lines.points[lines.tips] = tips
    return lines
