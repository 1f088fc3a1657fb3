"""Editing any of a study's tables cell by cell. A list of records, such as a fleet, is one too."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from lognet.editing.records import with_records
from lognet.editing.references import (
    following_names,
    following_roads,
    following_sites,
    with_table,
    without_roads,
)
from lognet.editing.rows import Changes, blank_rows, empty_table, with_cells, without_rows
from lognet.editing.sites import delete_sites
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
    touched = {row for row, _ in changes} | {*range(len(before), len(after))}
    blank = blank_rows(after, touched)
    if name not in TABLES:
        study = following_names(study, name, _renaming(before, after, "name"))
        return with_records(study, name, after, blank)
    renaming = _renaming(before, after, "id") if any(key == "id" for _, key in changes) else {}
    if name == "sites":
        study = following_sites(study, renaming)
    elif name == "roads" and renaming:
        study = following_roads(study, renaming)
    study = with_table(study, name, without_rows(after, blank))
    return following_names(study, name, renaming) if renaming else study


def delete_rows(study: Study, name: str, rows: Collection[int]) -> Study:
    if name == "sites":
        return delete_sites(study, rows)
    if name == "roads":
        return without_roads(study, set(rows))
    if name not in TABLES:
        return with_records(study, name, table_named(study, name), rows)
    return with_table(study, name, without_rows(table_named(study, name), rows))


def _renaming(before: Table, after: Table, column: str) -> dict[str, str]:
    """The new key for each changed key, leaving out keys that are not unique."""
    old, new = before.texts(column), after.texts(column)
    was, now = Counter(old), Counter(new)
    pairs = zip(old, new, strict=False)
    return {a: b for a, b in pairs if a and b and a != b and was[a] == now[b] == 1}


def _text(value: Any) -> str:
    return str(value).lower() if isinstance(value, bool) else cell_text(value)
