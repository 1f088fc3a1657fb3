"""The one kind of table that LogNet puts out: to the window, a terminal, a file or the report."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lognet.study.schema import Quantity
from lognet.study.units import Units


class Number(NamedTuple):
    """A number in a table. Files and sorting use the value, and people see the text."""

    value: float
    text: str


Value = str | int | float | None
Entry = Value | Number


def number(quantity: Quantity, value: float, units: Units) -> Number:
    return Number(quantity.shown(value, units), quantity.number(value, units))


def optional_number(quantity: Quantity, value: float | None, units: Units) -> Number | None:
    return None if value is None else number(quantity, value, units)


def change(quantity: Quantity, value: float, units: Units) -> Number:
    text = quantity.number(abs(value), units)
    return Number(
        quantity.shown(value, units), f"{'+−'[value < 0]}{text}" if text.strip("0.") else "0"
    )


def value_of(entry: Entry) -> Value:
    return entry.value if isinstance(entry, Number) else entry


def text_of(entry: Entry) -> str:
    return entry.text if isinstance(entry, Number) else "" if entry is None else str(entry)


@dataclass(frozen=True)
class ResultTable:
    title: str = ""
    header: Sequence[str] = ()
    rows: Sequence[Sequence[Entry]] = ()
    keys: Sequence[Hashable] = ()  # By row: what a click on it chooses, if anything.
    colours: Sequence[str] = ()  # By row: a swatch for the first column of text.

    @property
    def texts(self) -> list[list[str]]:
        return [list(map(text_of, row)) for row in self.rows]

    @property
    def values(self) -> list[list[Value]]:
        return [list(map(value_of, row)) for row in self.rows]

    def is_numeric(self, column: int) -> bool:
        return any(isinstance(row[column], Number | int | float) for row in self.rows)
