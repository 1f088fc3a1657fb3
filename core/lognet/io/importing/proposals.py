"""What the headings of imported files suggest for the study as a whole: its units and periods."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from lognet.engine.model import Model
from lognet.io.importing.pipeline import ImportEntry, ImportOutcome
from lognet.io.importing.units import UNITS, counted_in, currency_in, times_a_year, unit_in
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg, sentences
from lognet.study.schema import Column
from lognet.study.study import Study
from lognet.study.table import cell_text
from lognet.study.units import MONEY, SHOWN_LOADS, Display

_DAYS = re.compile(
    r"(\d{2,3})\s*(?:\w+ )?days\s*(?:a|per|each|/)\s*y(?:ea)?r|年\D{0,6}(\d{2,3})\s*(?:天|日|个)",
    re.IGNORECASE,
)


class Headings:
    """The file's heading, unit and first cell for each column that is used."""

    def __init__(self, entries: Sequence[ImportEntry], outcomes: Sequence[ImportOutcome]) -> None:
        self._entries = entries
        self._used: list[tuple[Column, str, str, str]] = []
        for entry, outcome in zip(entries, outcomes, strict=True):
            if (layout := outcome.layout) is not None:
                for column in (own for own in layout.columns if own.name in layout.headings):
                    heading = layout.headings[column.name]
                    unit = unit_in(heading, column) if column.unit in UNITS else ""
                    first = cell_text(next(filter(None, layout.table.cells(heading)), None))
                    self._used.append(
                        (column, heading, entry.source.units.get(column.name) or unit or "", first)
                    )

    def with_units(self, study: Study) -> Study:
        """Show the study in the units of the files."""
        loads = [(heading, unit) for column, heading, unit, _ in self._used if column.unit == "t"]
        weights = {unit for _, unit in loads if unit}
        weight = weights.pop() if len(weights) == 1 else "t"
        counted = next(
            filter(None, (counted_in(heading) for heading, unit in loads if not unit)), ""
        )
        in_miles = any(unit.endswith(("mi", "mph")) for _, _, unit, _ in self._used)
        money = (
            f"{heading} {first}"
            for column, heading, _, first in self._used
            if column.unit.startswith(MONEY)
        )
        currency = next(filter(None, map(currency_in, money)), "")
        display = Display(
            weight if weight in SHOWN_LOADS else "t", "mi" if in_miles else "km", currency
        )
        is_counted = counted and not any(unit for _, unit in loads)
        return replace(study, display=display, units={"t": counted.lower()} if is_counted else {})

    def periods(self, model: Model[Any]) -> tuple[dict[str, Any], list[str]]:
        """How often the routes are driven for each payment of the rent, and a sentence on that."""
        rent, orders = (self._heading(name) for name in ("open_cost", "demand"))
        paid, driven = times_a_year(rent), times_a_year(orders)
        if not paid or not driven or all(own.name != "periods" for own in model.parameters):
            return {}, []
        days = self._days_a_year() if driven == 365 else None
        periods = round((days or driven) / paid, 2)
        note = msg(
            "Periods is set to {periods:g}: that many of '{orders}' for each '{rent}'.",
            periods=periods,
            orders=orders,
            rent=rent,
        )
        advice = (
            msg("Change it if you do not deliver every day.") if driven == 365 and not days else ""
        )
        return {"periods": periods}, [sentences(note, advice)]

    def doubts(self) -> Iterator[str]:
        """Columns that are used together, but are not measured alike."""
        loads = [(heading, unit) for column, heading, unit, _ in self._used if column.unit == "t"]
        kinds = {
            "t" if unit else counted_in(h).lower().removesuffix("s"): h
            for h, unit in loads
            if unit or counted_in(h)
        }
        spans = {times: heading for heading, _ in loads if (times := times_a_year(heading))}
        money = (heading for column, heading, _, _ in self._used if column.unit.startswith(MONEY))
        currencies = {sign: heading for heading in money if (sign := currency_in(heading))}
        for headings in (kinds.values(), spans.values(), currencies.values()):
            if len(headings) > 1:
                yield msg(
                    "{headings} are not in the same unit, and LogNet cannot convert between them. "
                    "Their numbers are used as they are.",
                    headings=listing(map(quoted, headings)),
                )

    def _heading(self, name: str) -> str:
        return next((heading for column, heading, _, _ in self._used if column.name == name), "")

    def _days_a_year(self) -> int | None:
        """A number such as "312 days a year", from a sheet of notes."""
        for entry in self._entries:
            if not entry.source.table and entry.content is not None:
                columns = entry.content.table.columns
                texts = (
                    cell_text(cell)
                    for name, cells in columns.items()
                    for cell in (name, *cells[:50])
                )
                if (found := next(filter(None, map(_DAYS.search, texts)), None)) and int(
                    found[1] or found[2]
                ) <= 366:
                    return int(found[1] or found[2])
        return None
