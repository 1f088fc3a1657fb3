"""The distances table: the km and hours that the user gives for pairs of sites."""

from dataclasses import dataclass

import numpy as np

from lognet.study.arrays import Floats, Ints
from lognet.study.cache import remembered
from lognet.study.cells import read_ends, read_numbers, report_row, require_columns
from lognet.study.columns import DISTANCE, TIME, readable
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.table import Table


@dataclass(frozen=True, eq=False)
class GivenPairs:
    """One column of the table. A pair that it lacks takes the value of its reverse."""

    sites: int
    keys: Ints  # origin × sites + destination, in rising order.
    values: Floats

    @classmethod
    def none(cls, sites: int) -> "GivenPairs":
        return cls(sites, np.empty(0, np.int64), np.empty(0))

    def __len__(self) -> int:
        return len(self.keys)

    def __contains__(self, pair: tuple[int, int]) -> bool:
        wanted = np.array([pair[0] * self.sites + pair[1], pair[1] * self.sites + pair[0]])
        return bool(
            (np.searchsorted(self.keys, wanted, "right") > self.keys.searchsorted(wanted)).any()
        )

    def of(self, origins: Ints, destinations: Ints) -> Floats:
        """The pairs of these sites, which are broadcast, as in `matrix`."""
        values = np.where(origins == destinations, 0.0, np.nan)
        for start, end in ((origins, destinations), (destinations, origins)) if len(self) else ():
            wanted = start * self.sites + end
            place = np.minimum(self.keys.searchsorted(wanted), len(self) - 1)
            np.copyto(
                values, self.values[place], where=np.isnan(values) & (self.keys[place] == wanted)
            )
        return values

    def matrix(self, rows: Ints) -> Floats:
        """(from, to) among these sites, with NaN where nothing is given."""
        place = np.full(
            self.sites, len(rows), np.int32
        )  # Other sites go to a spare row and column.
        place[rows] = np.arange(len(rows))
        values = np.full((len(rows) + 1, len(rows) + 1), np.nan)
        values[place[self.keys // self.sites], place[self.keys % self.sites]] = self.values
        given, values = values[:-1, :-1], values[:-1, :-1].T.copy()
        np.copyto(values, given, where=~np.isnan(given))
        np.fill_diagonal(values, 0.0)
        return values


@remembered
def read_distances(
    table: Table, ids: tuple[str, ...], version: int
) -> tuple[GivenPairs, GivenPairs, Findings]:
    """The km, the hours, and the table's errors."""
    findings, table = Findings(), readable(table, [TIME], version)
    has_time = TIME.name in table.columns
    if not require_columns(table, ("from", "to", *[DISTANCE.name] * (not has_time)), findings):
        return GivenPairs.none(len(ids)), GivenPairs.none(len(ids)), findings
    # A row may give only one of the two.
    km = read_numbers(
        table, DISTANCE.name, findings, empty=np.nan if has_time else None, infinite=True
    )
    ends = read_ends(table, ids, findings, msg("Add it to the sites, or remove its rows."))
    given_hours = GivenPairs.none(len(ids))
    if has_time:
        hours = read_numbers(table, TIME.name, findings, empty=np.nan, clock=True, infinite=True)
        given_hours = _pairs(table, TIME, ends, hours, ids, findings)
    return _pairs(table, DISTANCE, ends, km, ids, findings), given_hours, findings


def _pairs(
    table: Table,
    column: Column,
    ends: Ints,
    values: Floats,
    ids: tuple[str, ...],
    findings: Findings,
) -> GivenPairs:
    given = (ends >= 0).all(axis=1) & ~np.isnan(values)
    keys = (ends @ np.array([len(ids), 1]))[given]
    if (keys[1:] > keys[:-1]).all():
        return GivenPairs(len(ids), keys, values[given])
    order = np.argsort(keys, kind="stable")
    rows, keys = np.flatnonzero(given)[order], keys[order]
    values, repeats = values[rows], np.r_[False, keys[1:] == keys[:-1]]
    for row in np.sort(rows[repeats & (values != np.roll(values, 1))]).tolist():
        fault = msg(
            "gives a second {column} from {origin} to {destination}; keep one.",
            column=column.mention,
            origin=ids[ends[row, 0]],
            destination=ids[ends[row, 1]],
        )
        report_row(table, row, fault, findings)
    return GivenPairs(len(ids), keys[~repeats], values[~repeats])
