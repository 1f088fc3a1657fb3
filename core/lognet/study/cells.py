"""Reading typed columns out of a table, with a finding for every cell that is at fault."""

import difflib
import math
from collections.abc import Iterable, Sequence

import numpy as np

from lognet.study.arrays import Floats, Ints
from lognet.study.findings import Finding, Findings, Severity
from lognet.study.formatting import amount, suggestion
from lognet.study.table import LARGEST, Table, cell_number, cell_text

_MOST_SUGGESTIONS = 10  # Each compares an id with those of all sites.


def require_columns(table: Table, columns: Iterable[str], findings: Findings) -> bool:
    """Report the columns that are missing, and return whether all are there."""
    wanted = list(columns)
    others = [name for name in table.columns if name not in wanted]
    missing = [name for name in wanted if name not in table.columns]
    for name in missing:
        alike = difflib.get_close_matches(name, others, n=1, cutoff=0.75)
        remedy = f"add it, or rename '{alike[0]}'" if alike else "add it"
        findings.error(f"{table.source} has no column '{name}'; {remedy}.")
    return not missing


def note_misspelt(table: Table, columns: Sequence[str], findings: Findings) -> None:
    """A column that may be left out would otherwise go unread, and nobody the wiser."""
    others = [name for name in table.columns if name not in columns]
    for name in (name for name in columns if name not in table.columns):
        for alike in difflib.get_close_matches(name, others, n=1, cutoff=0.82):
            findings.notice(
                f"The column '{alike}' of {table.source} is not used. If it means '{name}', "
                "rename it."
            )


def check_distinct(table: Table, ids: Sequence[str], findings: Findings) -> None:
    first_row: dict[str, int] = {}
    for row, name in enumerate(ids):
        if name and first_row.setdefault(name, row) != row:
            other = table.place(first_row[name])
            report_row(table, row, f"has the same id as {other}; change one of them.", findings)


def read_ends(table: Table, site_ids: Sequence[str], findings: Findings, remedy: str) -> Ints:
    """(row, 2): the sites that `from` and `to` name, or -1. `remedy` is for an unknown one."""
    row_of = {site: row for row, site in enumerate(site_ids)}
    names = table.texts("from"), table.texts("to")
    ends = np.array([[row_of.get(name, -1) for name in side] for side in names], dtype=np.int64).T
    unknown: set[str] = set()
    for row, side in np.argwhere(ends < 0).tolist():
        name = names[side][row]
        if not name:
            report_row(table, row, f"has no '{('from', 'to')[side]}'; enter a site's id.", findings)
        elif name not in unknown:
            unknown.add(name)
            hint = suggestion(name, site_ids) if len(unknown) <= _MOST_SUGGESTIONS else ""
            advice = f"{remedy} {hint}".rstrip()
            report_row(table, row, f"names the unknown site '{name}'. {advice}", findings)
    return ends


def read_numbers(
    table: Table,
    column: str,
    findings: Findings,
    *,
    rows: Iterable[int] | None = None,
    empty: float | None = None,
    minimum: float = 0.0,
    whole: bool = False,
) -> Floats:
    """A column's numbers, for `rows` or all. An empty cell is `empty`, or a fault without one.

    Cells at fault, and those of other rows, come back as `empty` or else NaN.
    """
    values = np.full(len(table), math.nan if empty is None else empty)
    cells = table.cells(column)
    remedy = "a whole number" if whole else "a number"
    if math.isfinite(minimum):
        remedy += f" of {amount(minimum)} or more"
    for row in range(len(table)) if rows is None else rows:
        try:
            value = cell_number(cells[row])
        except ValueError:
            fault = f"has {column} '{cell_text(cells[row])}'"
        else:
            if value is None:
                fault = f"has no {column}" if empty is None else ""
            elif value < minimum or (whole and not value.is_integer()):
                fault = f"has {column} {cell_text(cells[row])}"
            else:
                values[row], fault = max(-LARGEST, min(value, LARGEST)), ""
        if fault:
            report_row(table, row, f"{fault}; enter {remedy}.", findings)
    return values


def report_row(table: Table, row: int, fault: str, findings: Findings) -> None:
    """Report an error as "sites.csv, row 9: Maoxian (8) " and then `fault`."""
    key, name = (
        cell_text(table.columns[column][row]) if column in table.columns else ""
        for column in ("id", "name")
    )
    subject = describe(key, name) or "this row"
    message = f"{table.place(row)}: {subject} {fault}"
    findings.add(Finding(Severity.ERROR, message, key or None, row=(table.source, row)))


def describe(key: str, name: str) -> str:
    return f"{name} ({key})" if name and key and name != key else name or key
