"""Telling from the map what unit a table's distances are in."""

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.io.importing.coordinates import points_of
from lognet.study.cells import read_numbers
from lognet.study.findings import Findings
from lognet.study.table import Table

LENGTH_COLUMNS = {"roads": "length", "distances": "distance"}
# How many times the straight line, in km, a typical road measures in each other unit.
_RATIOS = {"mi": (0.55, 0.92), "m": (700, 2600), "ft": (2600, 9000)}


def likely_unit(table: Table, kind: str, sites: Table, system: CoordinateSystem) -> str | None:
    """None if km are plausible, or if there is no telling."""
    if not system.on_earth or not len(sites):
        return None
    row_of = {site: row for row, site in enumerate(sites.texts("id"))}
    rows = range(0, len(table), len(table) // 500 + 1)
    ends = np.array(
        [[row_of.get(own[row], -1) for row in rows] for own in map(table.texts, ("from", "to"))]
    )
    stated = read_numbers(table, LENGTH_COLUMNS[kind], Findings(), rows=rows)[rows]
    with np.errstate(all="ignore"):
        ground = system.to_ground(points_of(sites))
        if not len(rows) or not (usable := (ends >= 0).all(axis=0) & (stated > 0)).any():
            return None
        ratios = stated[usable] / system.km(*ground[ends[:, usable]])
    ratios = ratios[np.isfinite(ratios)]
    typical = np.median(ratios) if len(ratios) else 1.0
    return next((unit for unit, (low, high) in _RATIOS.items() if low <= typical < high), None)
