"""One table of a study as an editor sees it: its columns, its texts and its bad cells."""

from collections import Counter
from functools import cached_property
from typing import Any

from lognet.editing.columns import cell_fault, editable_columns
from lognet.editing.references import joins_sites
from lognet.editing.tables import table_named
from lognet.engine.model import Model
from lognet.geo.road_cells import read_directions
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.study import Study
from lognet.study.table import Table, cell_text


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
        cells = self.table.columns.get(column, ())
        return cell_text(cells[row]) if row < len(cells) else ""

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
        text = held if typed is None else typed.strip()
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
