"""The sites table, checked against a model's roles and columns and read into arrays."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.cells import (
    check_distinct,
    describe,
    note_misspelt,
    read_numbers,
    report_row,
    require_columns,
)
from lognet.study.columns import STATUSES, readable
from lognet.study.findings import Findings
from lognet.study.formatting import suggestion
from lognet.study.messages import msg, with_translations
from lognet.study.schema import Column, Role
from lognet.study.table import Table


@dataclass(frozen=True, eq=False)
class Sites:
    """One entry for each row of `table`."""

    table: Table
    ids: tuple[str, ...]
    names: tuple[str, ...]  # The id, where a site has no name.
    roles: tuple[str, ...]
    xy: Floats  # (site, 2) in the study's coordinate system.
    forced_open: Flags
    closed: Flags
    numbers: Mapping[str, Floats]  # The model's numeric columns, absent ones too.
    texts: Mapping[str, tuple[str, ...]]  # Its text columns.
    lost: frozenset[str] = frozenset()  # Closed by a scenario's damage, and not by the planner.

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def row_of(self) -> Mapping[str, int]:
        return {site: row for row, site in enumerate(self.ids)}

    def with_role(self, *roles: str) -> Ints:
        return np.flatnonzero([role in roles for role in self.roles])

    def usable(self, *roles: str) -> Ints:
        """The rows of these roles that are not closed."""
        rows = self.with_role(*roles)
        return rows[~self.closed[rows]]

    @cached_property
    def excluded(self) -> Flags:
        """The sites that the planner has closed. A site that is only lost still has its demand."""
        return self.closed & ~np.isin(self.ids, list(self.lost))

    @cached_property
    def protected(self) -> frozenset[str]:
        """The facilities that only a scenario can damage."""
        marks = self.numbers.get("protected", np.zeros(len(self)))
        return frozenset(self.ids_of(np.flatnonzero(marks > 0)))

    def demands(self, rows: Ints, demand: Floats) -> dict[str, float]:
        """By id, for those of these sites that have one. `demand` is by row of the table."""
        rows = rows[~self.excluded[rows] & (demand[rows] > 0)]
        return dict(zip(self.ids_of(rows), demand[rows].tolist(), strict=True))

    def ids_of(self, rows: Ints) -> tuple[str, ...]:
        return tuple(self.ids[row] for row in rows)

    def in_need(self, rows: Ints, has_demand: Flags, findings: Findings, if_none: str = "") -> Ints:
        """Which of these sites have demand.

        The others get a notice; `if_none` is the error for none.
        """
        with_demand = has_demand[rows] & ~self.closed[rows]
        lost = has_demand[rows] & self.closed[rows] & ~self.excluded[rows]
        for row in rows[~with_demand & ~lost].tolist():
            why = msg("is closed") if self.closed[row] else msg("has no demand")
            findings.notice(
                msg("{site} {why}, and is left out.", site=self.label(row), why=why),
                site=self.ids[row],
            )
        for row in rows[lost].tolist():
            message = msg(
                "{site} is lost in this scenario, so its demand is not served.",
                site=self.label(row),
            )
            findings.notice(message, site=self.ids[row])
        if lost.any() and not with_demand.any():
            findings.infeasible(msg("Every site with demand is lost in this scenario."))
        elif not with_demand.any():
            findings.error(
                if_none
                or msg(
                    "No open site in {table} has any demand; enter some.", table=self.table.source
                )
            )
        return rows[with_demand]

    def classes(self, roles: Sequence[Role]) -> dict[str, Ints]:
        """The rows of each role, or of each tier of one, under its label."""
        classes = {}
        for role in roles:
            rows = self.with_role(role.name)
            tiers = (
                np.nan_to_num(self.numbers[role.tier_column][rows])
                if role.tier_column
                else 0 * rows
            )
            for tier in np.unique(tiers):
                several = np.ptp(tiers) > 0
                label = (
                    msg("{role}, tier {tier:g}", role=role.label, tier=tier)
                    if several
                    else role.label
                )
                classes[label] = rows[tiers == tier]
        return classes

    def label(self, row: int) -> str:
        """How a message names a site."""
        return describe(self.ids[row], self.names[row])


def read_sites(
    table: Table, roles: Sequence[Role], columns: Sequence[Column], findings: Findings, version: int
) -> Sites | None:
    """Read the sites, reporting every error. None if they cannot even be put on a map."""
    if not require_columns(table, ("id", "role", "x", "y"), findings):
        return None
    ids = table.texts("id")
    _check_ids(table, ids, findings)
    site_roles = _words(table, "role", msg("role"), [role.name for role in roles], findings)
    status = np.array(
        _words(table, "status", msg("status"), STATUSES, findings, default="candidate"), dtype=str
    )
    xy = np.column_stack([read_numbers(table, axis, findings, minimum=-math.inf) for axis in "xy"])
    for role in roles:
        if not role.optional and role.name not in site_roles:
            findings.error(
                msg(
                    "{table} has no site with role '{role}'; add one.",
                    table=table.source,
                    role=role.name,
                )
            )
    read = readable(table, columns, version)
    optional = [c.name for c in columns if not (c.required or "*" in c.name or c.since > version)]
    note_misspelt(read, ["status", *optional], findings)
    numbers: dict[str, Floats] = {}
    for column in columns:
        rows = [row for row, role in enumerate(site_roles) if role in column.roles]
        numbers |= _read_column(read, column, rows, findings)
    if np.isnan(xy).any():
        return None
    texts = {column.name: read.texts(column.name) for column in columns if column.kind == "text"}
    forced, closed = status == "open", status == "closed"
    return Sites(table, ids, site_names(table), site_roles, xy, forced, closed, numbers, texts)


def site_names(table: Table) -> tuple[str, ...]:
    """Each site's name, or else its id. A column such as name_zh gives it a translation."""
    names = [
        name or site for name, site in zip(table.texts("name"), table.texts("id"), strict=True)
    ]
    local = {key[5:]: table.texts(key) for key in table.columns if is_local_name(key)}
    return tuple(
        with_translations(name, {code: own[row] for code, own in local.items() if own[row]})
        for row, name in enumerate(names)
    )


def is_local_name(column: str) -> bool:
    return bool(re.fullmatch("name_[a-z]{2}", column))


def _check_ids(table: Table, ids: Sequence[str], findings: Findings) -> None:
    for row in (row for row, site in enumerate(ids) if not site):
        report_row(table, row, msg("has no id; give it one."), findings)
    check_distinct(table, ids, findings)


def _words(
    table: Table,
    column: str,
    label: str,
    known: Sequence[str],
    findings: Findings,
    default: str = "",
) -> tuple[str, ...]:
    words = tuple(text.casefold() or default for text in table.texts(column))
    for row, word in enumerate(words):
        if word not in known:
            fault = (
                msg("has the unknown {column} '{word}'", column=label, word=word)
                if word
                else msg("has no {column}", column=label)
            )
            report_row(
                table,
                row,
                msg("{fault}. {hint}", fault=fault, hint=suggestion(word, known, closeness=0.75)),
                findings,
                column,
            )
    return words


def _read_column(
    table: Table, column: Column, rows: Sequence[int], findings: Findings
) -> dict[str, Floats]:
    if column.required and rows and not require_columns(table, [column.name], findings):
        rows = []
    if column.kind == "text":
        texts = table.texts(column.name)
        for row in rows:
            if column.required and not texts[row]:
                report_row(
                    table,
                    row,
                    msg("has no {column}; enter one.", column=column.mention),
                    findings,
                )
        return {}
    names = filter(column.matches, table.columns) if "*" in column.name else [column.name]
    return {
        name: read_numbers(
            table,
            name,
            findings,
            rows=rows,
            empty=None if column.required else column.empty,
            minimum=column.minimum,
            whole=column.kind == "integer",
            label=column.named(name).mention,
            clock=column.takes_clock,
        )
        for name in names
    }
