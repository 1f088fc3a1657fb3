"""Reading typed columns out of a table, with a finding for every cell that is invalid."""

import difflib
import math
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from lognet.study.arrays import Floats, Ints
from lognet.study.findings import Finding, Findings, Severity
from lognet.study.formatting import amount, suggestion
from lognet.study.messages import msg, sentences
from lognet.study.packed import Coded, Numbers
from lognet.study.table import LARGEST, Cells, Table, cell_number, cell_text

_MOST_SUGGESTIONS = 10  # Each compares an id with those of all sites.


def require_columns(table: Table, columns: Iterable[str], findings: Findings) -> bool:
    """Report the columns that are missing, and return whether all are there."""
    wanted = list(columns)
    others = [name for name in table.columns if name not in wanted]
    missing = [name for name in wanted if name not in table.columns]
    for name in missing:
        alike = difflib.get_close_matches(name, others, n=1, cutoff=0.75)
        remedy = msg("add it, or rename '{alike}'", alike=alike[0]) if alike else msg("add it")
        findings.error(
            msg(
                "{table} has no column '{name}'; {remedy}.",
                table=table.source,
                name=name,
                remedy=remedy,
            )
        )
    return not missing


def note_misspelt(table: Table, columns: Sequence[str], findings: Findings) -> None:
    """Report a column that looks like a misspelling of an optional one, which would be ignored."""
    others = [name for name in table.columns if name not in columns]
    for name in (name for name in columns if name not in table.columns):
        for alike in difflib.get_close_matches(name, others, n=1, cutoff=0.82):
            findings.notice(
                msg(
                    "The column '{alike}' of {table} is not used. If it means '{name}', rename it.",
                    alike=alike,
                    table=table.source,
                    name=name,
                )
            )


def check_distinct(table: Table, ids: Sequence[str], findings: Findings) -> None:
    first_row: dict[str, int] = {}
    for row, name in enumerate(ids):
        if name and first_row.setdefault(name, row) != row:
            other = table.place(first_row[name])
            report_row(
                table,
                row,
                msg("has the same id as {other}; change one of them.", other=other),
                findings,
            )


def read_ends(table: Table, site_ids: Sequence[str], findings: Findings, remedy: str) -> Ints:
    """(row, 2): the sites that `from` and `to` name, or -1. `remedy` is for an unknown one."""
    row_of = {site: row for row, site in enumerate(site_ids)}
    names = table.cells("from"), table.cells("to")
    ends = np.column_stack([rows_named(side, row_of) for side in names])
    unknown: set[str] = set()
    for row, side in np.argwhere(ends < 0).tolist():
        name = cell_text(names[side][row])
        if not name:
            report_row(
                table,
                row,
                msg("has no '{column}'; enter a site's id.", column=("from", "to")[side]),
                findings,
            )
        elif name not in unknown:
            unknown.add(name)
            hint = suggestion(name, site_ids) if len(unknown) <= _MOST_SUGGESTIONS else ""
            advice = sentences(remedy, hint)
            report_row(
                table,
                row,
                msg("names the unknown site '{name}'. {advice}", name=name, advice=advice),
                findings,
                ("from", "to")[side],
            )
    return ends


def rows_named(cells: Cells, row_of: Mapping[str, int]) -> Ints:
    """The row that each cell names, or -1."""
    if isinstance(cells, Coded):
        return rows_named(cells.values, row_of)[cells.array]
    return np.array([row_of.get(cell_text(cell), -1) for cell in cells], dtype=np.int64)


def read_numbers(
    table: Table,
    column: str,
    findings: Findings,
    *,
    rows: Iterable[int] | None = None,
    empty: float | None = None,
    minimum: float = 0.0,
    whole: bool = False,
    label: str = "",
    clock: bool = False,
    infinite: bool = False,
) -> Floats:
    """A column's numbers, for `rows` or all. An empty cell is `empty`, or a fault without one.

    Invalid cells, and those of other rows, become `empty` or else NaN. Messages use the `label`.
    With `clock` a cell may hold a time such as 07:30, and with `infinite` it may hold inf.
    """
    values = np.full(len(table), math.nan if empty is None else empty)
    cells, label = table.cells(column), label or column
    remedy = msg("a whole number") if whole else msg("a number")
    if clock:
        remedy = msg("a time such as 07:30, or a number of hours")
    elif math.isfinite(minimum):
        remedy += msg(" of {minimum} or more", minimum=amount(minimum))
    if column not in table.columns and empty is not None:
        return values
    if isinstance(cells, Numbers) and rows is None and not whole:
        valid = (cells.array >= minimum) & (cells.array <= (math.inf if infinite else LARGEST))
        values[valid] = cells.array[valid]
        rows = np.flatnonzero(~valid & (~np.isnan(cells.array) | (empty is None))).tolist()
    for row in range(len(table)) if rows is None else rows:
        if infinite and cell_text(cells[row]).lower() == "inf":
            values[row] = math.inf
            continue
        try:
            value = cell_number(cells[row], clock)
        except ValueError:
            fault = msg("has {column} '{cell}'", column=label, cell=cell_text(cells[row]))
        else:
            if value is None:
                fault = msg("has no {column}", column=label) if empty is None else ""
            elif value < minimum or (whole and not value.is_integer()):
                fault = msg("has {column} {cell}", column=label, cell=cell_text(cells[row]))
            else:
                values[row], fault = max(-LARGEST, min(value, LARGEST)), ""
        if fault:
            report_row(
                table,
                row,
                msg("{fault}; enter {remedy}.", fault=fault, remedy=remedy),
                findings,
                column,
            )
    return values


def report_row(
    table: Table, row: int, fault: str, findings: Findings, column: str | None = None
) -> None:
    """Report an error as "sites.csv, row 9: Maoxian (8) " and then `fault`."""
    key, name = (
        cell_text(table.columns[own][row]) if own in table.columns else "" for own in ("id", "name")
    )
    subject = describe(key, name) or msg("this row")
    message = msg(
        "{place}: {subject} {fault}", place=table.place(row), subject=subject, fault=fault
    )
    findings.add(
        Finding(Severity.ERROR, message, key or None, row=(table.source, row), column=column)
    )


def describe(key: str, name: str) -> str:
    return name + f" ({key})" if name and key and name != key else name or key
