"""A siting study as arrays."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.engine.model import Inputs
from lognet.geo.lazy_legs import LazyTravel
from lognet.models.siting.schema import parameter_name
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.findings import Findings
from lognet.study.formatting import listing
from lognet.study.messages import msg, plural

_PAIRS_AT_ONCE = 500_000
_SLACK = 1 + 1e-9  # So that 0.1 + 0.2 is within 0.3.


@dataclass(frozen=True, eq=False)
class SitingProblem:
    """The sites that can take part: not those that are closed, cut off or without demand."""

    facilities: tuple[str, ...]
    customers: tuple[str, ...]
    distance: Floats  # (facility, customer), in km or hours; infinite where there is no way.
    demand: Floats  # (customer,)
    forced_open: Flags  # (facility,)
    most_open: int
    radius: float  # With room for rounding error.
    is_timed: bool
    unserved: Mapping[str, float]  # The demand of the customers that are cut off or lost.
    labels: Mapping[str, str]  # How messages name each site.

    @cached_property
    def number_of(self) -> Mapping[str, int]:
        return {site: number for number, site in enumerate(self.facilities)}

    @cached_property
    def all_demand(self) -> float:
        """With that of the customers that are cut off, who count as not covered."""
        return float(self.demand.sum() + sum(self.unserved.values()))

    def figures(self, opened: Ints) -> tuple[float, float, float]:
        """The mean distance, the worst distance and the share covered."""
        away = self.distance[opened].min(axis=0)
        covered = float(self.demand @ (away <= self.radius)) / self.all_demand
        return float(self.demand @ away / self.demand.sum()), float(away.max()), min(covered, 1.0)


def build(inputs: Inputs, findings: Findings) -> SitingProblem | None:
    sites, parameters = inputs.sites, inputs.parameters
    everyone, demand = sites.with_role("customer"), sites.numbers["demand"]
    customers, facilities = sites.in_need(everyone, demand > 0, findings), sites.usable("facility")
    if not len(sites.with_role("facility")):
        findings.error(
            msg(
                "{table} has no candidate sites. Add sites with the role 'facility', or choose "
                "Edit › Add candidate sites, or run lognet candidates.",
                table=sites.table.source,
            )
        )
    if findings.has_errors:
        return None
    distance = _distances(inputs, facilities, customers, findings)
    _note_empty_demands(inputs, everyone, findings)
    reached = np.asarray(np.isfinite(distance).any(axis=0))
    for row in customers[~reached].tolist() if len(facilities) else ():
        message = msg("{site} is cut off, and is left out of the plans.", site=sites.label(row))
        findings.notice(message, site=sites.ids[row])
    problem = SitingProblem(
        facilities=sites.ids_of(facilities),
        customers=sites.ids_of(customers[reached]),
        distance=distance if reached.all() else np.ascontiguousarray(distance[:, reached]),
        demand=demand[customers[reached]],
        forced_open=sites.forced_open[facilities],
        most_open=parameters["facilities"],
        radius=parameters["radius"] * _SLACK,
        is_timed=parameters["measure"] == "time",
        unserved=sites.demands(np.setdiff1d(everyone, customers[reached]), demand),
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
    )
    if len(customers):
        _check_count(problem, findings)
    return problem


def _distances(inputs: Inputs, facilities: Ints, customers: Ints, findings: Findings) -> Floats:
    travel, parameters = inputs.travel, inputs.parameters
    distance = np.empty((len(facilities), len(customers)))
    if not distance.size:
        return distance
    lazy = LazyTravel(travel, np.r_[facilities, customers], hubs=0)
    at_once, missing = max(1, _PAIRS_AT_ONCE // len(customers)), 0
    for first in range(0, len(facilities), at_once):
        pairs = facilities[first : first + at_once, None], customers
        distance[first : first + at_once] = (
            lazy.hours_between(*pairs, parameters["speed"])
            if parameters["measure"] == "time"
            else lazy.km_between(*pairs)
        )
        if inputs.study.distances is not None:
            given = travel.given.of(*pairs), travel.given_hours.of(*pairs)
            is_known = np.isinf(given[1]) if parameters["measure"] != "time" else given[1] >= 0
            missing += int(np.count_nonzero(np.isnan(given[0]) & ~is_known))
    if missing and inputs.study.distances is not None:
        findings.notice(
            msg(
                "{table} has no distance for {pairs}, so {measure} are used there. Enter them, or "
                "enter inf where there is no way.",
                table=inputs.study.distances.source,
                pairs=plural("{n} pair of sites", "{n:,} pairs of sites", missing),
                measure=msg("straight lines") if travel.roads is None else msg("the roads"),
            )
        )
    if np.isnan(distance).any():
        message = msg(
            "Measuring in time needs the hours of every way. Enter {parameter}, or give the times "
            "in the distances table or the speeds of the roads.",
            parameter=parameter_name("speed"),
        )
        findings.error(message, parameter="speed")
    return distance


def _note_empty_demands(inputs: Inputs, customers: Ints, findings: Findings) -> None:
    sites, cells = inputs.sites, inputs.sites.table.texts("demand")
    empty = [row for row in customers.tolist() if not cells[row]]
    if 0 < len(empty) < len(customers):
        names = listing(map(sites.label, empty), most=5)
        message = msg("No demand is given for {sites}, so each counts as 1.", sites=names)
        findings.notice(message, site=sites.ids[empty[0]])


def _check_count(problem: SitingProblem, findings: Findings) -> None:
    forced, name = int(problem.forced_open.sum()), parameter_name("facilities")
    if not problem.facilities:
        findings.infeasible(msg("Every facility is closed or lost; open or add one."))
    elif not problem.customers:
        findings.infeasible(msg("No open road leads from a facility to any customer."))
    elif forced > problem.most_open:
        message = msg(
            "{forced:,} facilities are forced open, which is more than {parameter} allows. Raise "
            "it, or make some of them candidates.",
            forced=forced,
            parameter=name,
        )
        findings.infeasible(message, parameter="facilities")
    elif problem.most_open > len(problem.facilities):
        message = msg(
            "There are fewer usable facilities than {parameter}, so all are opened.", parameter=name
        )
        findings.notice(message, parameter="facilities")
