"""The account of a study: what was read, what is not used, and the defaults that matter."""

from collections.abc import Iterator

from lognet.engine.case import Case
from lognet.engine.unused_inputs import blank_meaning
from lognet.study.columns import PROTECTION_COST
from lognet.study.formatting import amount, listing, quoted
from lognet.study.messages import msg, plural, sentences
from lognet.study.sites import is_local_name
from lognet.study.study import TABLES
from lognet.study.table import Table


def account(case: Case) -> list[str]:
    """A line for each table and each default. What is in doubt is among the findings instead."""
    lines: list[str] = []
    for name in TABLES:
        if (table := getattr(case.study, name)) is not None:
            imported = [note.text for note in table.notes if not note.is_doubt]
            lines += imported or [_table_line(case, name, table)]
    return [*lines, *defaults(case)]


def rows_read(table: Table) -> str:
    rows = plural("{n} row", "{n:,} rows", len(table))
    return msg("{table}: {rows} read.", table=table.source, rows=rows)


def columns_not_used(names: list[str]) -> str:
    unused = listing(map(quoted, names), most=12)
    return msg("Kept, but not used: {columns}.", columns=unused) if names else ""


def _table_line(case: Case, name: str, table: Table) -> str:
    ours = [own for own in case.model.table_columns(name) if own.since <= case.study.format]
    used = [
        heading
        for heading in table.columns
        if any(column.matches(heading) for column in ours)
        or (name in ("sites", "roads") and heading == PROTECTION_COST)
        or (name == "sites" and is_local_name(heading))
    ]
    return sentences(
        rows_read(table),
        msg("Used: {columns}.", columns=listing(used)) if used else "",
        columns_not_used([heading for heading in table.columns if heading not in used]),
    )


def defaults(case: Case) -> Iterator[str]:
    study, model = case.study, case.model
    if study.roads is None and study.distances is None:
        if study.detour_factor == 1:
            yield msg("There are no roads and no distances table, so distances are straight lines.")
        else:
            yield msg(
                "Distances are straight lines times {factor}.", factor=amount(study.detour_factor)
            )
    if case.inputs is None:
        return
    sites = case.inputs.sites
    for role in model.roles:
        for label, rows in sites.classes([role]).items():
            absent = [
                column
                for column in model.columns
                if role.name in column.roles and blank_meaning(column)
                if not any(map(sites.table.texts(column.name).__getitem__, rows.tolist()))
            ]
            if absent:
                yield msg(
                    "{kind}: no {columns} is given, so each counts as {meanings} ({sites}).",
                    kind=label,
                    columns=listing((column.mention for column in absent), choice=True),
                    meanings=listing(map(blank_meaning, absent)),
                    sites=listing(map(sites.label, rows.tolist()), most=3),
                )
