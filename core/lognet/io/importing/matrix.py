"""A matrix of distances or times, with origins down its side and destinations along its top."""

from collections.abc import Collection

import numpy as np

from lognet.io.common.synonyms import SYNONYMS, fold, split_heading
from lognet.io.importing.heading_words import SIGNS, Heading
from lognet.io.importing.units import stated_unit
from lognet.io.readers.limits import check_size
from lognet.study.arrays import Flags
from lognet.study.messages import msg
from lognet.study.packed import Coded, Numbers
from lognet.study.table import Cell, Cells, Table, cell_text, distinct_cells, valid_number

_NONE = ("", "-", "–", "—")
_NO_WAY = {
    "inf",
    "infinity",
    "x",
    "noway",
    "noroad",
    "none",
    "closed",
    "unreachable",
    "不通",
    "不可达",
    "无",
    "無",
}


def is_matrix(table: Table, sites: Collection[str] = ()) -> bool:
    """Whether its labels are sites: they are among `sites`, or the same along both edges."""
    names = list(table.columns)
    if len(names) < 2 or table.geometry is not None:
        return False
    top, side = {*names[1:]}, {*map(cell_text, distinct_cells(table.cells(names[0])))}
    if len(top & side) >= 2:
        return True
    words = {word for name, own in SYNONYMS["distances"].items() for word in (name, *own)}
    is_list = any(split_heading(name)[0] in words for name in top)
    return not is_list and all(2 * len(labels & {*sites}) >= len(labels) for labels in (top, side))


def no_way(cell: Cell) -> Cell:
    """inf for any word that says that there is no way."""
    return "inf" if isinstance(cell, str) and (cell == "∞" or fold(cell[:20]) in _NO_WAY) else cell


def as_list(table: Table, title: str, with_times: bool) -> Table:
    """A row for each pair.

    The corner or the `title` may give a unit, or say that these are times.
    """
    corner, *destinations = table.columns
    check_size(table.source, len(table) * len(destinations))
    origins = table.texts(corner)
    columns = [table.cells(name) for name in destinations]
    if all(isinstance(own, Numbers) for own in columns):
        cells = np.column_stack([own.array for own in columns if isinstance(own, Numbers)])
        given, zero = ~np.isnan(cells), cells == 0
    else:
        cells = np.array([tuple(own) for own in columns], dtype=object).T
        given = np.vectorize(lambda cell: cell_text(cell) not in _NONE, [bool])(cells)
        zero = np.vectorize(lambda cell: valid_number(cell) == 0, [bool])(cells)
    given &= np.array(origins)[:, None] != np.array(destinations)
    if (padding := _padding(origins, destinations, given, zero)).any():
        given &= ~padding
        text = msg(
            "One half of the matrix {table} is all zeros, so those cells are read as empty, and "
            "each distance counts in both directions.",
            table=table.source,
        )
        table = table.noted(text, is_doubt=True)
    rows, places = (own.astype(np.int32) for own in np.nonzero(given))
    values: Cells = tuple(cells[given].tolist()) if cells.dtype == object else Numbers(cells[given])
    pairs = {"from": Coded(origins, rows), "to": Coded(destinations, places)}
    name = _value_heading(corner, title, with_times)
    return Table({**pairs, name: values}, table.source, Coded(table.lines, rows), notes=table.notes)


def _padding(origins: Collection[str], destinations: list[str], given: Flags, zero: Flags) -> Flags:
    """The zeros that fill one triangle of a square matrix, if the other triangle has distances."""
    if list(origins) == destinations and len(destinations) > 2:
        upper = np.triu(np.ones(given.shape, dtype=bool), 1)
        for half in (upper, upper.T):
            if (zero | ~given)[half].all() and (given & ~zero)[half.T].mean() > 0.5:
                return half & zero
    return np.zeros(given.shape, dtype=bool)


def _value_heading(corner: str, title: str, with_times: bool) -> str:
    for text in (corner, title):
        kind, unit = stated_unit(text)
        if with_times and (kind == "h" or Heading(text).has(SIGNS["distances"]["time"].naming)):
            return f"time ({unit})" if kind == "h" else "times"
    note = split_heading(corner)[1]
    if not note and with_times:
        note = next((unit for kind, unit in map(stated_unit, (corner, title)) if kind == "km"), "")
    return f"distance ({note})" if note else "distance"
