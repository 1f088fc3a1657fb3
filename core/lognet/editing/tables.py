"""Editing any of a study's tables cell by cell. A list of records, such as a fleet, is one too."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from lognet.editing.references import following_roads, following_sites, with_table, without_roads
from lognet.editing.rows import Changes, blank_rows, empty_table, with_cells, without_rows
from lognet.editing.sites import delete_sites
from lognet.engine.registry import model_named
from lognet.study.parameters import overridden, record_value
from lognet.study.study import TABLES, Study
from lognet.study.table import Table, cell_text

_FIRST_COLUMNS = {
    "roads": ("id", "from", "to", "length"),
    "links": ("from", "to"),
    "periods": ("id", "period"),
    "distances": ("from", "to", "distance"),
}


def table_named(study: Study, name: str) -> Table:
    """The study's table of this name, or an empty one."""
    if name in TABLES:
        table: Table | None = getattr(study, name)
        return empty_table(name, _FIRST_COLUMNS[name]) if table is None else table
    records = study.parameters.get(name)
    if not isinstance(records, list) or not all(isinstance(r, Mapping) for r in records):
        records = []
    rows = [{key: _text(value) for key, value in record.items()} for record in records]
    return replace(Table.from_rows(rows, name), lines=tuple(range(1, len(rows) + 1)))


def edit_cells(study: Study, name: str, changes: Changes) -> Study:
    """Change cells, and update references to changed ids.

    Rows past the end are added, and blank rows are removed.
    """
    before = table_named(study, name)
    after = with_cells(before, changes)
    if after is before:
        return study
    if any(column == "id" for _, column in changes):
        if name == "sites":
            study = following_sites(study, _renaming(before, after))
        elif name == "roads":
            study = following_roads(study, _renaming(before, after))
    touched = {row for row, _ in changes} | {*range(len(before), len(after))}
    return _with(study, name, without_rows(after, blank_rows(after, touched)))


def delete_rows(study: Study, name: str, rows: Collection[int]) -> Study:
    if name == "sites":
        return delete_sites(study, rows)
    if name == "roads":
        return without_roads(study, set(rows))
    return _with(study, name, without_rows(table_named(study, name), rows))


def _renaming(before: Table, after: Table) -> dict[str, str]:
    """The new id for each changed id, leaving out ids that are not unique."""
    old, new = before.texts("id"), after.texts("id")
    was, now = Counter(old), Counter(new)
    pairs = zip(old, new, strict=False)
    return {a: b for a, b in pairs if a and b and a != b and was[a] == now[b] == 1}


def _with(study: Study, name: str, table: Table) -> Study:
    if name in TABLES:
        return with_table(study, name, table)
    listed = (own for own in model_named(study.model).parameters if own.name == name)
    fields = {field.name: field for own in listed for field in own.fields}
    rows = zip(*map(table.texts, table.columns), strict=True)
    records = [
        {
            key: record_value(fields.get(key), text)
            for key, text in zip(table.columns, row, strict=True)
            if text
        }
        for row in rows
    ]

    def applies(parameter: str) -> bool:
        """Whether a scenario's parameter still exists: fleet.3.capacity needs three fleets."""
        listed, _, rest = parameter.partition(".")
        number = rest.partition(".")[0]
        return listed != name or not number.isdecimal() or int(number) <= len(records)

    scenarios = tuple(
        replace(own, parameters={k: v for k, v in own.parameters.items() if applies(k)})
        for own in study.scenarios
    )
    parameters = overridden(study.parameters, {name: records or None})
    return replace(study, parameters=parameters, scenarios=scenarios)


def _text(value: Any) -> str:
    return str(value).lower() if isinstance(value, bool) else cell_text(value)
