"""Reading typed columns out of a table, with a finding for every cell that is at fault."""

import difflib
import math
from collections.abc import Iterable

import numpy as np

from lognet.study.arrays import Floats
from lognet.study.findings import Finding, Findings, Severity
from lognet.study.phrases import amount
from lognet.study.table import Table, cell_number, cell_text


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
                values[row], fault = value, ""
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
