"""A table as the user wrote it. Bad cells are kept, so that they can be shown and corrected."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

Cell = str | float | None


def cell_text(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    return str(cell).strip()


def cell_number(cell: Cell) -> float | None:
    """The finite number in a cell, or None when it is empty. Raises ValueError for all else."""
    text = cell_text(cell)
    if not text:
        return None
    number = float(text)
    if not math.isfinite(number) or "_" in text:
        raise ValueError(text)
    return number


@dataclass(frozen=True)
class Geometry:
    """The shapes of a table's rows."""

    shapes: tuple[bytes | None, ...]  # Well-known binary, or None for a row that has no shape.
    crs: str | None = None  # The study's, unless given.


@dataclass(frozen=True)
class Table:
    columns: Mapping[str, tuple[Cell, ...]]
    source: str = field(default="table", compare=False)  # The file's name, for messages.
    lines: tuple[int, ...] = field(default=(), compare=False)  # Each row's number in that file.
    geometry: Geometry | None = None

    @classmethod
    def from_rows(cls, rows: Sequence[Mapping[str, Cell]], source: str) -> Self:
        names = dict.fromkeys(name for row in rows for name in row)
        return cls({name: tuple(row.get(name) for row in rows) for name in names}, source)

    def __len__(self) -> int:
        if self.geometry is not None:
            return len(self.geometry.shapes)
        return len(next(iter(self.columns.values()), ()))

    def cells(self, column: str) -> tuple[Cell, ...]:
        """A column's cells; those of an absent column are empty."""
        return self.columns.get(column) or (None,) * len(self)

    def texts(self, column: str) -> tuple[str, ...]:
        return tuple(map(cell_text, self.cells(column)))

    def with_column(self, column: str, cells: Iterable[Cell]) -> Self:
        return replace(self, columns={**self.columns, column: tuple(cells)})

    def number(self, row: int) -> int:
        """A row's number, as a spreadsheet shows it."""
        return self.lines[row] if self.lines else row + 2

    def place(self, row: int) -> str:
        return f"{self.source}, row {self.number(row)}"
