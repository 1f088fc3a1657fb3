"""One table of a study as an editor sees it: its columns, its texts and its bad cells."""

from collections import Counter
from functools import cached_property
from typing import Any

from lognet.editing.columns import cell_fault, editable_columns
from lognet.editing.references import joins_sites
from lognet.editing.tables import table_named
from lognet.engine.model import Model
from lognet.geo.road_cells import read_directions
from lognet.io.importing.numbers import typed_number
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.study import Study
from lognet.study.table import Table, cell_text, valid_number
from lognet.study.units import clock_text


def grid_names(model: Model[Any]) -> list[str]:
    records = (parameter.name for parameter in model.parameters if parameter.kind == "records")
    return ["sites", "roads", *model.tables, "distances", *records]


class Grid:
    """A table with its columns and checks. Rows past its end read as empty."""

    def __init__(self, model: Model[Any], study: Study, name: str) -> None:
        self.model, self.study, self.name = model, study, name
        self.table = table_named(study, name)

    def __len__(self) -> int:
        return len(self.table)

    @cached_property
    def fields(self) -> list[Column]:
        """The model's columns, even if the table lacks them, and then the user's own."""
        known = editable_columns(self.model, self.study, self.name, joins_sites(self.study))
        names = {field.name for field in known}
        return known + [
            Column(name, name, kind="text") for name in self.table.columns if name not in names
        ]

    def text(self, row: int, column: str) -> str:
        """A cell as it is shown: in the user's units, and with hours as a clock shows them."""
        cells = self.table.columns.get(column, ())
        return self.shown(column, cell_text(cells[row])) if row < len(cells) else ""

    def shown(self, column: str, text: str) -> str:
        if (field := self._numeric.get(column)) is None or (value := valid_number(text)) is None:
            return text
        if field.takes_clock and value >= 0 and abs(60 * value - round(60 * value)) < 1e-6:
            return clock_text(value)
        factor = self.study.shown_units.factor(field.unit)
        return text if factor == 1 else f"{value * factor:.10g}"

    def stored(self, column: str, typed: str) -> str:
        """What to store for a typed text, which may be 9,500 or in the user's units."""
        if (field := self._numeric.get(column)) is None:
            return typed
        text, factor = typed_number(typed), self.study.shown_units.factor(field.unit)
        value = valid_number(text)
        return text if value is None or factor == 1 else f"{value / factor:.14g}"

    @cached_property
    def _numeric(self) -> dict[str, Column]:
        return {field.name: field for field in self.fields if field.numeric}

    def applies(self, row: int, field: Column) -> bool:
        """Whether a model reads this cell, given the role of the row's site."""
        if not field.roles or row >= len(self):
            return True
        own = self.name == "sites"
        role = self.text(row, "role") if own else self._roles.get(self.text(row, "id"), "")
        return role.casefold() in field.roles

    def fault(self, row: int, field: Column, typed: str | None = None) -> str:
        """What is wrong with a cell, or would be if this were typed into it."""
        held = self.text(row, field.name)
        text = held if typed is None else self.stored(field.name, typed).strip()
        if not self.applies(row, field) or (row >= len(self) and not text):
            return ""
        if text and field.kind == "key" and self._keys[text] > (text == held):
            return msg("Another row has this id; choose another.")
        if text and field.kind == "site" and text not in self._roles:
            return msg("No site has this id.")
        if text and field.kind == "direction" and not _is_direction(text):
            return msg("Enter 0 for both ways, 1 for one-way, or -1 for one-way in reverse.")
        return cell_fault(field, text)

    def suggestions(self, field: Column) -> tuple[str, ...]:
        return tuple(self._roles) if field.kind == "site" else field.choices

    @cached_property
    def _keys(self) -> Counter[str]:
        return Counter(self.table.texts("id"))

    @cached_property
    def _roles(self) -> dict[str, str]:
        sites = self.study.sites
        return dict(zip(sites.texts("id"), sites.texts("role"), strict=True))


def _is_direction(text: str) -> bool:
    findings = Findings()
    read_directions(
        Table({"oneway": (text, "b")}), findings
    )  # F and T are valid in a column that also has B.
    return not findings.has_errors
