"""What the flow models read alike: which lanes exist, and which towns they must serve."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from lognet.engine.model import Inputs
from lognet.models.common.travel_notes import note_missing_distances
from lognet.search.flows import FlowNetwork
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.cells import note_misspelt, read_numbers, report_row, require_columns
from lognet.study.findings import Findings
from lognet.study.formatting import listing, quoted, suggestion
from lognet.study.messages import join, msg
from lognet.study.parameters import mention
from lognet.study.schema import Parameter
from lognet.study.sites import Sites
from lognet.study.table import Table

Feeds = Mapping[str, tuple[str, ...]]  # By role, the roles that it may send to.

TRANSPORT_COST = Parameter(
    "transport_cost",
    msg("Transport cost"),
    msg(
        "The cost of moving a tonne one kilometre, on lanes that have no cost per unit of their "
        "own."
    ),
    unit="¤/t·km",
    unset=msg("by link"),
)


@dataclass(frozen=True, eq=False)
class Lanes:
    """The lanes that exist in some period. Their ends are indices into the rows that were given."""

    tail: Ints
    head: Ints
    km: Floats
    hours: Floats  # NaN where they are not known.
    exists: Flags  # (period, lane)
    stated_cost: Floats  # (period, lane): the links table's, else NaN.

    def only(self, kept: Flags) -> "Lanes":
        by_period = (self.exists[:, kept], self.stated_cost[:, kept])
        return Lanes(self.tail[kept], self.head[kept], self.km[kept], self.hours[kept], *by_period)


class NamedLanes(ABC):
    """A problem whose lanes are known to plans by the ids of their ends."""

    network: FlowNetwork

    @property
    @abstractmethod
    def places(self) -> tuple[str, ...]:
        """The ids of the network's places."""

    @cached_property
    def lane_ends(self) -> tuple[tuple[str, str], ...]:
        ends = zip(self.network.tail.tolist(), self.network.head.tolist(), strict=True)
        return tuple((self.places[tail], self.places[head]) for tail, head in ends)

    @cached_property
    def lane_of(self) -> Mapping[tuple[str, str], int]:
        return {ends: lane for lane, ends in enumerate(self.lane_ends)}


def read_lanes(
    inputs: Inputs, rows: Ints, feeds: Feeds, findings: Findings, periods: int | None = None
) -> Lanes:
    """The lanes among these sites, without those that the scenario cuts or that have no way.

    A model without `periods` has one, and takes no lane that is tied to a period.
    """
    sites, table = inputs.sites, inputs.study.links
    roles = np.array(sites.roles)[rows]
    km = inputs.travel.matrix(rows)
    possible = np.isfinite(km) & ~np.eye(len(rows), dtype=bool)
    possible &= np.any([np.outer(roles == a, np.isin(roles, feeds[a])) for a in feeds], axis=0)
    place = {sites.ids[row]: index for index, row in enumerate(rows.tolist())}
    check_cut_links(sites, inputs.scenario.name, inputs.scenario.links, feeds, findings)
    for origin, destination in inputs.scenario.links:
        if origin in place and destination in place:
            possible[place[origin], place[destination]] = False

    tail, head = (np.ascontiguousarray(ends) for ends in np.nonzero(possible))
    stated = np.full((periods or 1, len(tail)), math.nan)
    exists = np.full(stated.shape, table is None)
    if table is not None:
        lane_of = np.cumsum(possible).reshape(possible.shape) - 1
        listed = _listed(table, sites, feeds, periods, findings)
        # A row for one period comes after, and so overrides, a row for all.
        for period, origin, destination, cost in sorted(listed, key=lambda lane: lane[0]):
            if origin in place and destination in place:
                ends = place[origin], place[destination]
                if possible[ends]:
                    cells = period - 1 if period else slice(None), lane_of[ends]
                    exists[cells], stated[cells] = True, cost
    if inputs.parameters["transport_cost"] is None and np.isnan(stated[exists]).any():
        findings.error(
            msg(
                "Parameter {parameter} is missing; enter the cost of a tonne-kilometre, or give "
                "every lane a unit cost in the links table.",
                parameter=mention([TRANSPORT_COST], "transport_cost"),
            ),
            parameter="transport_cost",
        )
    measured = np.zeros(km.shape, dtype=bool)
    measured[tail, head] = (exists & (np.isnan(stated) | (periods is None))).any(axis=0)
    note_missing_distances(inputs, rows, measured, findings)
    hours = inputs.travel.hours(rows, km, inputs.parameters.get("speed"))
    return Lanes(tail, head, km[tail, head], hours[tail, head], exists, stated).only(
        exists.max(axis=0)
    )


def check_cut_links(
    sites: Sites, scenario: str, links: Sequence[tuple[str, str]], feeds: Feeds, findings: Findings
) -> None:
    for origin, destination in links:
        if fault := _role_mismatch(sites, origin, destination, feeds):
            findings.error(
                msg(
                    "Scenario '{scenario}' cuts a lane that {fault}", scenario=scenario, fault=fault
                )
            )


def _listed(
    table: Table, sites: Sites, feeds: Feeds, periods: int | None, findings: Findings
) -> Iterator[tuple[int, str, str, float]]:
    """Each valid row's period (0 for all), ends and cost."""
    if not require_columns(table, ("from", "to"), findings):
        return
    note_misspelt(table, ("unit_cost", "period"), findings)
    costs = read_numbers(table, "unit_cost", findings, empty=math.nan).tolist()
    when = read_numbers(table, "period", findings, empty=0, minimum=1, whole=True).tolist()
    first_row: dict[tuple[int, str, str], int] = {}
    for row, ends in enumerate(zip(table.texts("from"), table.texts("to"), strict=True)):
        key = (int(when[row]), *ends)
        unknown = [end for end in ends if end not in sites.row_of]
        if unknown:
            fault = msg(
                "names the unknown site '{unknown}'. {hint}",
                unknown=unknown[0],
                hint=suggestion(unknown[0], sites.ids),
            )
        elif key[0] and periods is None:
            fault = msg("names a period, and this model has none; clear it.")
        elif key[0] > (periods or 1):
            fault = msg(
                "is for period {period}, and the last is {periods}; add it to a periods table.",
                period=key[0],
                periods=periods,
            )
        elif first_row.setdefault(key, row) != row:
            fault = msg("repeats the lane of {place}; keep one.", place=table.place(first_row[key]))
        else:
            fault = _role_mismatch(sites, *ends, feeds)
        if fault:
            report_row(table, row, fault, findings)
        else:
            yield (*key, costs[row])


def _role_mismatch(sites: Sites, origin: str, destination: str, feeds: Feeds) -> str:
    start, end = sites.row_of[origin], sites.row_of[destination]
    if start != end and sites.roles[end] in feeds.get(sites.roles[start], ()):
        return ""
    rule = join(
        "; ",
        (
            msg("{role} to {ends}", role=quoted(role), ends=listing(map(quoted, ends), choice=True))
            for role, ends in feeds.items()
        ),
    )
    return msg(
        "leads from {origin} to {destination}, which is not allowed (lanes lead from {rule}); "
        "correct its ends.",
        origin=sites.label(start),
        destination=sites.label(end),
        rule=rule,
    )


def towns_with_demand(
    sites: Sites, has_demand: Flags, findings: Findings, but: ArrayLike = ()
) -> Ints:
    """The rows of the towns to plan for, without the rows in `but`. `has_demand` is by row."""
    if_none = msg(
        "No open demand site in {table} has any demand; enter some.", table=sites.table.source
    )
    rows = sites.with_role("demand")
    return sites.in_need(rows[~np.isin(rows, but)], has_demand, findings, if_none)
