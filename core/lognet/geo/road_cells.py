"""The columns of a roads table that name its rows and say how they may be driven."""

import math
import re
from collections.abc import Collection

import numpy as np

from lognet.geo.road_speeds import NOT_FOR_VEHICLES, road_classes
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.cells import read_numbers, report_row
from lognet.study.findings import Findings
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg
from lognet.study.table import Table, valid_number
from lognet.study.units import KM_PER_UNIT

NODE_COLUMNS = ("from_node", "to_node")
CLOSED = 2  # A direction: neither way.
_NO = ("", "0", "0.0", "no", "n", "false", "none")
_DIRECTIONS = {
    **dict.fromkeys(
        (*_NO, "b", "both", "twoway", "two-way", "unknown", "reversible", "alternating"), 0
    ),
    **dict.fromkeys(("1", "1.0", "yes", "y", "true", "ft", "forward", "with"), 1),
    **dict.fromkeys(("-1", "-1.0", "reverse", "reversed", "tf", "backward", "against"), -1),
    "closed": CLOSED,
}
_LOOK_ALIKES = {
    "oneway": (
        r"(traf+(ic)?|travel|road)?dir(ection)?(travel|oftravel)?|oneway\w+|reverseco(st)?|sens|方向",
        msg("one-way directions"),
    ),
    "layer": (r"z?lev(el)?|brunnel|gradesep\w*", msg("the levels of bridges and tunnels")),
    "from_level": (r"f(rom)?(elev|zlev(el)?|level)", msg("the levels of bridges and tunnels")),
    "from_node": (
        r"u|source|[fs]node(id)?|(from|start)node(id)?",
        msg("the nodes at which lines meet"),
    ),
}


def road_names(table: Table) -> list[str]:
    """The id of each road, or its row number if it has none."""
    return [name or str(number) for number, name in enumerate(table.texts("id"), 1)]


def read_directions(table: Table, findings: Findings) -> Ints:
    """1 for one-way as drawn or listed, -1 for one-way against that, 0 for two-way, or CLOSED."""
    pairs = zip(table.texts("oneway"), table.texts("junction"), strict=True)
    words = [word.casefold() or "1" * (kind in ("roundabout", "circular")) for word, kind in pairs]
    known = direction_words({*words})
    for row, word in enumerate(words):
        if word not in known:
            remedy = msg("enter 0 for two-way, 1 for one-way, or -1 for one-way in reverse")
            fault = msg("has oneway '{word}'; {remedy}.", word=word, remedy=remedy)
            report_row(table, row, fault, findings)
    return np.array([known.get(word, 0) for word in words], dtype=np.int64)


def direction_words(used: Collection[str]) -> dict[str, int]:
    """What each word means in a column that uses these words, in lower case."""
    # Beside B for both, F and T are "from" and "to"; without it they might be false and true.
    from_and_to = {"f": 1, "t": -1} if "b" in used else {}
    # Beside FT or TF, as ArcGIS writes them, N allows no travel.
    return _DIRECTIONS | from_and_to | ({"n": CLOSED} if "ft" in used or "tf" in used else {})


def read_marks(table: Table, column: str) -> Flags:
    """The rows that the column `bridge` or `tunnel` marks."""
    unmarked = (*_NO, "f", "building_passage", "否")
    return np.array([text.casefold() not in unmarked for text in table.texts(column)], dtype=bool)


def read_levels(table: Table) -> tuple[Ints, Flags]:
    """By row: a number that is equal for rows on one level, and whether it is a bridge or tunnel.

    A `layer` that is not a number is the name of a map layer, and not a height.
    """
    bridge, tunnel = (read_marks(table, name) for name in ("bridge", "tunnel"))
    heights = [valid_number(cell) or 0.0 for cell in table.cells("layer")]
    marks = np.column_stack([bridge, tunnel, heights])
    return np.unique(marks, axis=0, return_inverse=True)[1].ravel(), bridge | tunnel


def note_unread_columns(table: Table, read: Table, findings: Findings) -> None:
    """Name the columns of a layer that seem to say how it may be driven, and are not `read`."""
    for column, (pattern, meaning) in _LOOK_ALIKES.items():
        alike = [
            name for name in table.columns if re.fullmatch(pattern, name.lower().replace("_", ""))
        ]
        if alike and column not in read.columns:
            findings.notice(
                msg(
                    "The column '{heading}' of {table} seems to give {meaning}, but it is not "
                    "used. "
                    "To use it, name it '{column}'.",
                    heading=alike[0],
                    table=table.source,
                    meaning=meaning,
                    column=column,
                )
            )
    classes = (name for name in table.columns if name.lower() in ("fclass", "highway", "class"))
    for name in classes if "class" not in read.columns else ():
        if paths := sorted({*road_classes(table, name)} & NOT_FOR_VEHICLES):
            findings.notice(
                msg(
                    "{table} has lines of the kinds {kinds}, and trucks may drive them. To leave "
                    "them out, name the column '{heading}' 'class', in a study of format 2.",
                    table=table.source,
                    kinds=listing(map(quoted, paths), most=4),
                    heading=name,
                )
            )


def read_lengths(table: Table, unit: str, measured_km: Floats, findings: Findings) -> Floats:
    """The `length` column in km, and the measured length where a cell is empty."""
    stated = read_numbers(table, "length", findings, empty=math.nan) * KM_PER_UNIT[unit]
    return np.where(np.isnan(stated), measured_km, stated)
