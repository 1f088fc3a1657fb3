"""Roads from a table that names the site at each end."""

from collections.abc import Iterable

import numpy as np
import shapely

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.polylines import Polylines
from lognet.geo.position_checks import report_length_unit
from lognet.geo.road_cells import read_directions, read_lengths, road_names
from lognet.geo.road_speeds import read_speeds
from lognet.geo.roads import Roads
from lognet.geo.shapes import layer_system, on_ground, read_shapes
from lognet.study.arrays import Floats, Ints
from lognet.study.cells import check_distinct, note_misspelt, read_ends
from lognet.study.findings import Findings
from lognet.study.formatting import amount
from lognet.study.messages import msg
from lognet.study.study import RoadOptions
from lognet.study.table import Table, cell_text

_SAMPLED = 2000  # Rows.
_FAR_KM = 0.25


def is_edge_list(table: Table, site_ids: Iterable[str]) -> bool:
    """Whether most `from` and `to` cells are sites. In a layer they may be house numbers."""
    if table.geometry is None:
        return True
    if "from" not in table.columns or "to" not in table.columns:
        return False
    ends, known = (
        [*table.columns["from"][:_SAMPLED], *table.columns["to"][:_SAMPLED]],
        set(site_ids),
    )
    return 2 * sum(cell_text(end) in known for end in ends) > len(ends)


def read_edge_list(
    table: Table,
    options: RoadOptions,
    system: CoordinateSystem,
    site_ids: tuple[str, ...],
    ground: Floats,
    findings: Findings,
) -> Roads:
    """Read roads whose nodes are the sites. An invalid row is reported and left out."""
    ends = read_ends(table, site_ids, findings, msg("Add it to the sites as a junction."))
    ids = road_names(table)
    check_distinct(table, ids, findings)
    note_misspelt(table, ["oneway"], findings)
    direction = read_directions(table, findings)
    rows = np.flatnonzero((ends >= 0).all(axis=1))
    ends = np.where(direction[:, None] < 0, ends[:, ::-1], ends)[rows]
    lines = _lines(table, rows, ground[ends], system, findings)
    measured = np.zeros(len(table))
    measured[rows] = lines.km(system)
    if "length" not in table.columns:
        findings.notice(
            msg(
                "{table} has no column 'length', so roads are measured on the map.",
                table=table.source,
            )
        )
    kept = tuple(ids[row] for row in rows.tolist())
    km = read_lengths(table, options.length_unit or "km", measured, findings)[rows]
    if "length" in table.columns:
        report_length_unit(table.source, km, measured[rows], system.on_earth, findings)
    speeds, delays = read_speeds(table, options, findings)
    return Roads(
        ids=kept,
        stretch_ids=kept,
        row_ids=kept,
        row=rows,
        part=np.ones(len(rows)),
        lines=lines,
        ends=ends,
        oneway=direction[rows] != 0,
        km=km,
        hours=km / speeds[rows] + delays[rows],
        damage=np.zeros(len(rows)),
        nodes=len(site_ids),
        site_node=np.arange(len(site_ids)),
    )


def _lines(
    table: Table, rows: Ints, tips: Floats, system: CoordinateSystem, findings: Findings
) -> Polylines:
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
    moved = system.km(lines.points[lines.tips.ravel()], tips.reshape(-1, 2))
    if len(moved) and np.median(moved) > _FAR_KM:
        findings.notice(
            msg(
                "The 'from' and 'to' of {table} are read as sites, but its lines end {km} km from "
                "those sites. If they are the layer's own nodes, name them 'from_node' and "
                "'to_node'.",
                table=table.source,
                km=amount(round(float(np.median(moved)), 1)),
            )
        )
    lines.points[lines.tips] = tips
    return lines
