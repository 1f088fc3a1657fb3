"""Changing the rows of a table. Cells are kept as text, which is how a file gives them back."""

import itertools
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from lognet.study.table import Cell, Geometry, Table, cell_text

Changes = Mapping[tuple[int, str], str]  # New texts, by row and column.


def empty_table(name: str, columns: Iterable[str]) -> Table:
    return Table(dict.fromkeys(columns, ()), f"{name}.csv")


def with_cells(table: Table, changes: Changes) -> Table:
    """Set cells. Rows and columns that the table lacks are added, unless they would be blank."""
    texts = {place: as_cell(text) for place, text in changes.items()}
    size = max([len(table), *(row + 1 for (row, _), text in texts.items() if text)])
    grown = _padded(table, size)
    held = {column: grown.cells(column) for column in {column for _, column in texts}}
    changed: dict[str, list[Cell]] = {}
    for (row, column), text in texts.items():
        if row < size and (text or "") != cell_text(held[column][row]):
            if column not in changed:
                changed[column] = list(held[column])
            changed[column][row] = text
    if not changed:
        return table
    return replace(grown, columns={**grown.columns, **{k: tuple(v) for k, v in changed.items()}})


def with_row(table: Table, cells: Mapping[str, str], shape: bytes | None = None) -> Table:
    grown = with_cells(table, {(len(table), column): text for column, text in cells.items()})
    if shape is None:
        return grown
    geometry = grown.geometry or Geometry((None,) * len(grown))
    return replace(grown, geometry=replace(geometry, shapes=(*geometry.shapes[:-1], shape)))


def without_rows(table: Table, rows: Collection[int]) -> Table:
    if not rows:
        return table
    gone = set(rows)
    return replace(table.take([row for row in range(len(table)) if row not in gone]), lines=())


def blank_rows(table: Table, among: Iterable[int]) -> list[int]:
    return [
        row
        for row in among
        if row < len(table)
        and not any(cell_text(cells[row]) for cells in table.columns.values())
        and not (table.geometry and table.geometry.shapes[row])
    ]


def rows_naming(table: Table, columns: Iterable[str], names: Collection[str]) -> set[int]:
    return {
        row for column in columns for row, text in enumerate(table.texts(column)) if text in names
    }


def as_cell(text: str) -> str | None:
    return " ".join(text.replace("\0", "").splitlines()).strip() or None


def unused_id(prefix: str, taken: Collection[str]) -> str:
    return next(name for n in itertools.count(1) if (name := f"{prefix}{n}") not in taken)


def _padded(table: Table, size: int) -> Table:
    if size == len(table):
        return table
    more = (None,) * (size - len(table))
    columns = {name: (*cells, *more) for name, cells in table.columns.items()}
    geometry = table.geometry and replace(table.geometry, shapes=table.geometry.shapes + more)
    return Table(columns, table.source, geometry=geometry)
