"""A table as the user wrote it. Bad cells are kept, so that they can be shown and corrected."""

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from lognet.study.messages import msg
from lognet.study.packed import Coded, Numbers

Cell = str | float | None
Cells = Sequence[Cell]  # A tuple or, in a very long table, `Packed`.

LARGEST = 1e100  # Larger numbers, written to mean no limit, count as this: sums could overflow.
_CLOCK = re.compile(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d))?", re.ASCII)


def cell_text(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    return str(cell).strip()


def cell_number(cell: Cell, clock: bool = False) -> float | None:
    """The finite number in a cell, or None when it is empty. Raises ValueError for all else.

    With `clock`, 07:30 is 7.5 hours.
    """
    text = cell_text(cell)
    if not text:
        return None
    if clock and (parts := _CLOCK.fullmatch(text)):
        return sum(int(part or 0) / 60**place for place, part in enumerate(parts.groups()))
    number = float(text)
    if not math.isfinite(number) or "_" in text:
        raise ValueError(text)
    return number


def valid_number(cell: Cell, clock: bool = False) -> float | None:
    """As `cell_number`, but None for an invalid cell too, which is for the checks to report."""
    try:
        return cell_number(cell, clock)
    except ValueError:
        return None


def distinct_cells(cells: Cells) -> Sequence[Cell]:
    """Each cell once. Packed numbers are left out, because they are known to be plain."""
    if isinstance(cells, Numbers):
        return ()
    return cells.values if isinstance(cells, Coded) else tuple(dict.fromkeys(cells))


def mapped_cells(cells: Cells, change: Callable[[Cell], Cell]) -> Cells:
    """Change each distinct cell. `change` must leave a plain number as it is."""
    if isinstance(cells, Numbers):
        return cells
    changed = {cell: change(cell) for cell in distinct_cells(cells)}
    if isinstance(cells, Coded):
        return Coded([changed[cell] for cell in cells.values], cells.array)
    return tuple(map(changed.__getitem__, cells))


@dataclass(frozen=True)
class Note:
    """What an import did with a file. A doubt is also a notice whenever the study is solved."""

    text: str
    is_doubt: bool = False


@dataclass(frozen=True)
class Geometry:
    """The shapes of a table's rows."""

    shapes: tuple[bytes | None, ...]  # Well-known binary, or None for a row that has no shape.
    crs: str | None = None  # The study's, unless given.


@dataclass(frozen=True)
class Table:
    columns: Mapping[str, Cells]
    source: str = field(default="table", compare=False)  # The file's name, for messages.
    lines: Sequence[int] = field(default=(), compare=False)  # Each row's number in that file.
    geometry: Geometry | None = None
    # By row, for messages: where it is from, if that is not simply `source`.
    origins: Mapping[int, str] = field(default_factory=dict, compare=False, repr=False)
    notes: tuple[Note, ...] = field(default=(), compare=False, repr=False)

    @classmethod
    def from_rows(cls, rows: Sequence[Mapping[str, Cell]], source: str) -> Self:
        names = dict.fromkeys(name for row in rows for name in row)
        return cls({name: tuple(row.get(name) for row in rows) for name in names}, source)

    def __len__(self) -> int:
        if self.geometry is not None:
            return len(self.geometry.shapes)
        return len(next(iter(self.columns.values()), ()))

    def cells(self, column: str) -> Cells:
        """A column's cells; those of an absent column are empty."""
        return self.columns.get(column) or (None,) * len(self)

    def texts(self, column: str) -> tuple[str, ...]:
        return tuple(map(cell_text, self.cells(column)))

    def with_column(self, column: str, cells: Iterable[Cell]) -> Self:
        return replace(self, columns={**self.columns, column: tuple(cells)})

    def noted(self, text: str, is_doubt: bool = False) -> Self:
        return replace(self, notes=(*self.notes, Note(text, is_doubt)))

    def number(self, row: int) -> int:
        """A row's number, as a spreadsheet shows it."""
        return self.lines[row] if self.lines else row + 2

    def place(self, row: int) -> str:
        return msg(
            "{source}, row {number}",
            source=self.origins.get(row, self.source),
            number=self.number(row),
        )

    def take(self, rows: Sequence[int]) -> "Table":
        """These rows, under the numbers that they had."""
        columns = {name: tuple(cells[row] for row in rows) for name, cells in self.columns.items()}
        geometry = self.geometry
        if geometry is not None:
            geometry = replace(geometry, shapes=tuple(geometry.shapes[row] for row in rows))
        lines = tuple(map(self.number, rows))
        return Table(columns, self.source, lines, geometry, notes=self.notes)


def stacked(tables: Sequence[Table]) -> Table:
    """Tables one under another. Either none has shapes, or all have, in one coordinate system."""
    if len(tables) == 1:
        return tables[0]
    names = dict.fromkeys(name for table in tables for name in table.columns)
    columns = {name: tuple(cell for each in tables for cell in each.cells(name)) for name in names}
    geometry = tables[0].geometry
    if geometry is not None:
        shapes = (shape for each in tables if each.geometry for shape in each.geometry.shapes)
        geometry = replace(geometry, shapes=tuple(shapes))
    first, *others = dict.fromkeys(table.source for table in tables)
    file = first.partition("#")[0]
    source = " + ".join([first, *(other.removeprefix(f"{file}#") for other in others)])
    lines = tuple(line for each in tables for line in each.lines)
    origins = dict(enumerate(each.source for each in tables for _ in range(len(each))))
    notes = tuple(note for table in tables for note in table.notes)
    return Table(columns, source, lines, geometry, origins if others else {}, notes)
