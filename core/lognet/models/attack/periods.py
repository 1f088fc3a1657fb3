"""The sites' columns period by period."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from lognet.models.attack.schema import COLUMNS
from lognet.study.arrays import Flags, Floats
from lognet.study.cells import read_numbers, report_row, require_columns
from lognet.study.columns import STATUSES
from lognet.study.findings import Findings
from lognet.study.formatting import listing, suggestion
from lognet.study.messages import msg
from lognet.study.sites import Sites
from lognet.study.table import Table

_Cells = dict[int, tuple[int, int]]  # By valid row of the table: its period, from 0, and its site.


@dataclass(frozen=True, eq=False)
class Periods:
    """Arrays are (period, row of the sites table)."""

    numbers: Mapping[str, Floats]
    forced_open: Flags
    closed: Flags
    demand: Floats  # 0 where the planner has closed a site; a lost site keeps its demand.

    def __len__(self) -> int:
        return len(self.closed)


def read_periods(table: Table | None, sites: Sites, findings: Findings) -> Periods:
    """Read the periods table.

    Empty cells come from the sites; with no table there is one period.
    """
    cells = {} if table is None else _cells(table, sites, findings)
    count = 1 + max((period for period, _ in cells.values()), default=0)
    numbers = {name: np.tile(values, (count, 1)) for name, values in sites.numbers.items()}
    forced_open, excluded = (
        np.tile(own, (count, 1)) for own in (sites.forced_open, sites.excluded)
    )
    if table is not None:
        _fill_numbers(numbers, table, cells, sites, findings)
        for cell, status in _statuses(table, cells, findings):
            if not sites.excluded[cell[1]]:
                forced_open[cell], excluded[cell] = status == "open", status == "closed"
    closed = excluded | sites.closed
    return Periods(numbers, forced_open & ~closed, closed, numbers["demand"] * ~excluded)


def _fill_numbers(
    numbers: Mapping[str, Floats], table: Table, cells: _Cells, sites: Sites, findings: Findings
) -> None:
    for column in COLUMNS:
        rows = [row for row, (_, site) in cells.items() if sites.roles[site] in column.roles]
        values = read_numbers(
            table, column.name, findings, rows=rows, empty=math.nan, label=column.mention
        )
        for row in np.flatnonzero(~np.isnan(values)).tolist():
            numbers[column.name][cells[row]] = values[row]


def _statuses(
    table: Table, cells: _Cells, findings: Findings
) -> Iterator[tuple[tuple[int, int], str]]:
    for row, status in enumerate(map(str.casefold, table.texts("status"))):
        if status and status not in STATUSES:
            fault = msg(
                "has the unknown status '{status}'. {hint}",
                status=status,
                hint=suggestion(status, STATUSES),
            )
            report_row(table, row, fault, findings)
        elif status and row in cells:
            yield cells[row], status


def _cells(table: Table, sites: Sites, findings: Findings) -> _Cells:
    if not require_columns(table, ("id", "period"), findings):
        return {}
    numbers = read_numbers(table, "period", findings, minimum=1, whole=True).tolist()
    row_of: dict[tuple[int, int], int] = {}
    for row, (site, number) in enumerate(zip(table.texts("id"), numbers, strict=True)):
        if site not in sites.row_of:
            report_row(
                table, row, msg("is not a site. {hint}", hint=suggestion(site, sites.ids)), findings
            )
        elif not math.isnan(number):
            first = row_of.setdefault((int(number) - 1, sites.row_of[site]), row)
            if first != row:
                fault = msg("repeats the period of {place}; keep one.", place=table.place(first))
                report_row(table, row, fault, findings)
    stated = sorted({period + 1 for period, _ in row_of})
    if stated != list(range(1, len(stated) + 1)):
        findings.error(
            msg(
                "{table} has the periods {periods}; number them from 1, without gaps.",
                table=table.source,
                periods=listing(map(str, stated), most=8),
            )
        )
        return {}
    return {row: cell for cell, row in row_of.items()}
