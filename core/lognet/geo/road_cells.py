"""The columns of a roads table that name its rows and say how they may be driven."""

import math

import numpy as np

from lognet.geo.junctions import GROUND_LEVEL
from lognet.study.arrays import Floats, Ints
from lognet.study.cells import read_numbers, report_row
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.study import KM_PER_UNIT
from lognet.study.table import Table

_NO = ("", "0", "0.0", "no", "n", "false", "none")
_DIRECTIONS = {
    **dict.fromkeys((*_NO, "b", "both", "reversible", "alternating"), 0),
    **dict.fromkeys(("1", "1.0", "yes", "y", "true", "ft"), 1),
    **dict.fromkeys(("-1", "-1.0", "reverse", "tf"), -1),
}


def road_names(table: Table) -> list[str]:
    """The id of each road, or its row number if it has none."""
    return [name or str(number) for number, name in enumerate(table.texts("id"), 1)]


def read_directions(table: Table, findings: Findings) -> Ints:
    """1 for one-way as drawn or listed, -1 for one-way against that, 0 for two-way."""
    words = [text.casefold() for text in table.texts("oneway")]
    # Beside B for both, F and T are "from" and "to"; without it they might be false and true.
    known = _DIRECTIONS | ({"f": 1, "t": -1} if "b" in words else {})
    for row, word in enumerate(words):
        if word not in known:
            remedy = msg("enter 0 for two-way, 1 for one-way, or -1 for one-way in reverse")
            report_row(
                table,
                row,
                msg("has oneway '{word}'; {remedy}.", word=word, remedy=remedy),
                findings,
            )
    return np.array([known.get(word, 0) for word in words], dtype=np.int64)


def read_levels(table: Table) -> Ints:
    """A number for each row, equal where `bridge`, `tunnel` and `layer` put two on one level."""
    bridge, tunnel, layer = (
        [text.casefold() for text in table.texts(name)] for name in ("bridge", "tunnel", "layer")
    )
    unmarked = (*_NO, "f", "building_passage")
    levels = {(False, False, ""): GROUND_LEVEL}
    marks = (
        (over not in unmarked, under not in unmarked, "" if height in _NO else height)
        for over, under, height in zip(bridge, tunnel, layer, strict=True)
    )
    return np.array([levels.setdefault(mark, len(levels)) for mark in marks], dtype=np.int64)


def read_lengths(table: Table, unit: str, measured_km: Floats, findings: Findings) -> Floats:
    """The `length` column in km, and the measured length where a cell is empty."""
    stated = read_numbers(table, "length", findings, empty=math.nan) * KM_PER_UNIT[unit]
    return np.where(np.isnan(stated), measured_km, stated)
