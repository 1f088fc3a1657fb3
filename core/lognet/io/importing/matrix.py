"""Distances given as a matrix, with origins down its side and destinations along its top."""

from lognet.io.common.synonyms import SYNONYMS, split_heading
from lognet.io.readers.limits import check_size
from lognet.study.table import Cell, Table, cell_text

_NONE = ("", "-", "–", "—")


def is_matrix(table: Table) -> bool:
    """A list has a column that says "to" or "distance", or a second column of names."""
    names = list(table.columns)
    if len(names) < 2 or table.geometry is not None:
        return False
    if len({*names[1:]} & {*table.texts(names[0])}) >= 2:
        return True
    words = {w for name, own in SYNONYMS["distances"].items() for w in (name, *own)}
    listed = any(split_heading(name)[0] in words for name in names[1:])
    figures = all(text in _NONE or text[0].isdigit() for n in names[1:] for text in table.texts(n))
    return figures and not listed and len(set(table.cells(names[0]))) == len(table)


def as_list(table: Table) -> Table:
    """A unit in the corner, as in "From / to (m)", is that of the distances."""
    corner, *destinations = table.columns
    check_size(table.source, len(table) * len(destinations))
    pairs: list[tuple[Cell, Cell, Cell]] = []
    lines = []
    for row, origin in enumerate(table.texts(corner)):
        for destination in destinations:
            cell = table.columns[destination][row]
            if cell_text(cell) not in _NONE and origin != destination:
                pairs.append((origin, destination, cell))
                lines.append(table.lines[row])
    note = split_heading(corner)[1]
    names = ("from", "to", f"distance ({note})" if note else "distance")
    columns = {name: tuple(pair[index] for pair in pairs) for index, name in enumerate(names)}
    return Table(columns, table.source, tuple(lines))
