"""Telling from the map what unit a table's distances are in."""

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.position_checks import likely_length_unit
from lognet.io.importing.coordinates import points_of
from lognet.study.table import Table, cell_text, valid_number

LENGTH_COLUMNS = {"roads": "length", "distances": "distance"}


def likely_unit(table: Table, kind: str, sites: Table, system: CoordinateSystem) -> str | None:
    """None if km are plausible, or if it is unclear."""
    if not system.on_earth or not len(sites) or not len(table):
        return None
    row_of = {site: row for row, site in enumerate(sites.texts("id"))}
    rows = range(0, len(table), len(table) // 500 + 1)
    starts, ends, lengths = map(table.cells, ("from", "to", LENGTH_COLUMNS[kind]))
    pairs = np.array(
        [[row_of.get(cell_text(own[row]), -1) for row in rows] for own in (starts, ends)]
    )
    stated = np.array([valid_number(lengths[row]) or 0.0 for row in rows])
    if not (known := np.flatnonzero((pairs >= 0).all(axis=0))).size:
        return None
    with np.errstate(all="ignore"):
        straight = system.km(*system.to_ground(points_of(sites))[pairs[:, known]])
    return likely_length_unit(stated[known], straight, on_earth=True)
