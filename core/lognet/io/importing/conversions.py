"""The numeric columns of a file as plain numbers in the study's units."""

import statistics
from dataclasses import replace

from lognet.geo.coordinates import CoordinateSystem
from lognet.io.importing.coordinates import counts_backwards, pair_in, pair_order
from lognet.io.importing.layout import TableLayout
from lognet.io.importing.matrix import no_way
from lognet.io.importing.numbers import PLAIN, plain_numbers
from lognet.io.importing.source import Setting, Source, in_toml
from lognet.io.importing.times import clock_cells, duration, hours_text, window_ends
from lognet.io.importing.units import conversion, unit_label
from lognet.io.readers.content import FileContent
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg
from lognet.study.packed import Numbers
from lognet.study.schema import Column
from lognet.study.table import (
    Cell,
    Cells,
    Note,
    cell_text,
    distinct_cells,
    mapped_cells,
    valid_number,
)
from lognet.study.units import CLOCK, MONEY

# With no unit in the heading, a typical value above this many hours is taken to be in minutes.
_MOST_HOURS = {"service_time": 3, "time": 12, "max_hours": 100}


class Conversions:
    """`cells` holds the converted columns by our names, and `notes` says what was converted."""

    def __init__(
        self,
        content: FileContent,
        layout: TableLayout,
        source: Source,
        setting: Setting,
        system: CoordinateSystem | None,
    ) -> None:
        self._layout, self._source, self._setting, self._system = layout, source, setting, system
        self._done: list[str] = []
        self.notes: list[Note] = []
        columns = [own for own in layout.columns if own.numeric and own.name in layout.headings]
        self.cells: dict[str, Cells] = {
            own.name: layout.table.cells(layout.headings[own.name]) for own in columns
        }
        apart = self._split_pairs()
        plain = {
            c.name: layout.headings[c.name]
            for c in columns
            if c.name not in apart and c.unit != CLOCK
        }
        degrees = [
            axis for axis in "xy" if axis in plain and system is not None and system.in_degrees
        ]
        self.cells |= plain_numbers(
            layout.table, plain, degrees, source.decimal, content.open_notation
        )
        for column in columns:
            self.cells[column.name] = self._converted(column, layout.headings[column.name])
        if self._done:
            done = msg(
                "{table}: converted {columns}.",
                table=layout.table.source,
                columns=listing(self._done),
            )
            self.notes.append(Note(done))

    def _split_pairs(self) -> set[str]:
        """Divide the cells that hold both coordinates, or both ends of a time window."""
        headings, table, apart = self._layout.headings, self._layout.table, set()
        for names, split in ((("x", "y"), pair_in), (("earliest", "latest"), window_ends)):
            if (heading := headings.get(names[0])) and heading == headings.get(names[1]):
                if names[0] == "x" and (self._source.order or pair_order(table, heading)) == "yx":
                    names = ("y", "x")
                pairs = [split(text) or (text or None,) * 2 for text in table.texts(heading)]
                self.cells |= {
                    name: tuple(pair[i] for pair in pairs) for i, name in enumerate(names)
                }
                apart |= {*names}
        return apart

    def _converted(self, column: Column, heading: str) -> Cells:
        cells, guess = self.cells[column.name], heading != column.name
        if column.unit == CLOCK:
            cells, guessed = clock_cells(cells, guess)
            if guessed:
                self._done.append(msg("'{heading}' to times of day", heading=heading))
            return cells
        if column.name in ("x", "y") and self._system is not None and not self._system.on_earth:
            column = replace(column, unit="km")
        elif (
            column.name in ("x", "y")
            and counts_backwards(heading)
            and min(_numbers(cells), default=0) >= 0
        ):
            self._done.append(msg("'{heading}' to negative numbers", heading=heading))
            return _scaled(cells, -1.0)
        source, setting, table = self._source, self._setting, self._layout.table.source
        factor, unit = conversion(column, heading, table, source, setting)
        if column.unit == "h" and not unit and guess:
            numbers = cells.array[:1000].tolist() if isinstance(cells, Numbers) else _numbers(cells)
            if statistics.median(numbers or [0]) > _MOST_HOURS.get(column.name, float("inf")):
                factor, unit = 1 / 60, "min"
        if (
            factor != 1
            and column.unit.startswith(MONEY)
            and setting.format == 1
            and column.name not in source.units
        ):
            doubt = msg(
                "{table}: the column '{heading}' is not converted, because the study is in format "
                "1. To convert it, write {example} with its file.",
                table=table,
                heading=heading,
                example=in_toml("units", column.name, unit),
            )
            self.notes.append(Note(doubt, is_doubt=True))
        elif factor != 1:
            self._done.append(
                _conversion_text(heading, unit, setting.units.get(column.unit, column.unit))
            )
            cells = _scaled(cells, factor, column.unit == "h")
        cells = mapped_cells(cells, duration) if column.unit == "h" else cells
        return mapped_cells(cells, no_way) if column.infinite else cells


def _conversion_text(heading: str, unit: str, wanted: str) -> str:
    if wanted == MONEY:
        return quoted(heading) + f" {unit}"
    target = unit_label(wanted.removeprefix(MONEY))
    return msg(
        "'{heading}' from {unit} to {wanted}", heading=heading, unit=unit_label(unit), wanted=target
    )


def _numbers(cells: Cells) -> list[float]:
    return [number for number in map(valid_number, distinct_cells(cells)) if number is not None]


def _scaled(cells: Cells, factor: float, as_hours: bool = False) -> Cells:
    if isinstance(cells, Numbers):
        return Numbers((cells.array * factor).round(10))

    def scaled(cell: Cell) -> Cell:
        if not PLAIN.fullmatch(text := cell_text(cell)):
            return text or None
        return hours_text(float(text) * factor) if as_hours else f"{float(text) * factor:.13g}"

    return mapped_cells(cells, scaled)
