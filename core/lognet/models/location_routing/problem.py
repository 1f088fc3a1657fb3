"""A location-routing study as arrays, tier by tier."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from lognet.models.location_routing.shortfalls import report_shortfalls
from lognet.models.model import Inputs
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.cells import report_row, require_columns
from lognet.study.findings import Findings
from lognet.study.phrases import count
from lognet.study.sites import Sites

_MOST_TRIPS = 20_000  # In a tier with split loads; the search holds each as a route.


@dataclass(frozen=True)
class Fleet:
    capacity: float
    max_km: float
    vehicles: float  # At each facility.
    fixed_cost: float
    cost_per_km: float
    cost_per_tonne_km: float
    split: bool


@dataclass(frozen=True, eq=False)
class Echelon:
    """One tier's facilities, and the sites of the tier below, which they serve."""

    tier: int  # 1 is the top.
    facilities: tuple[str, ...]
    clients: tuple[str, ...]
    fleet: Fleet
    km: Floats  # (from, to) over the clients and then the facilities.
    leg_cost: Floats  # As `km`: cost_per_km times it, rounded where the study says so.
    capacity: Floats  # (facility,)
    open_cost: Floats  # (facility,)

    @cached_property
    def place(self) -> Mapping[str, int]:
        return {site: index for index, site in enumerate((*self.clients, *self.facilities))}


@dataclass(frozen=True, eq=False)
class RoutingProblem:
    """Only the sites that can take part: none that is closed, needs nothing or is cut off."""

    echelons: tuple[Echelon, ...]  # From the top.
    demand: Floats  # Of the last echelon's clients.
    periods: float
    open_cost: Mapping[str, float]  # Of every facility that is not closed.
    forced_open: tuple[str, ...]
    unserved: Mapping[str, float]  # The demand of the customers that are cut off or lost.
    labels: Mapping[str, str]  # How messages name each site.

    @cached_property
    def throughput(self) -> tuple[Floats, ...]:
        """By echelon, the most that each facility could send, given its vehicles and suppliers."""
        limits: list[Floats] = []
        arriving = math.inf
        for echelon in self.echelons:
            fleet = echelon.fleet
            limits.append(
                np.minimum(echelon.capacity, min(arriving, fleet.vehicles * fleet.capacity))
            )
            arriving = min(limits[-1].max(initial=0.0), math.inf if fleet.split else fleet.capacity)
        return tuple(limits)


def build(inputs: Inputs, findings: Findings) -> RoutingProblem | None:
    sites = inputs.sites
    fleets = [_fleet(values) for values in inputs.parameters["fleet"]]
    _check_tiers(sites, len(fleets), findings)
    needy = _needy_customers(sites, findings)
    if findings.has_errors:
        return None
    facilities = sites.usable("facility")
    tier_of = sites.numbers["tier"][facilities]
    levels = [*(facilities[tier_of == tier] for tier in range(1, len(fleets) + 1)), needy]
    kms = [inputs.travel.matrix(np.r_[low, high]) for high, low in itertools.pairwise(levels)]
    linked = _linked(levels, kms)

    echelons = []
    for index, (fleet, km) in enumerate(zip(fleets, kms, strict=True)):
        rows, kept = levels[index][linked[index]], np.r_[linked[index + 1], linked[index]]
        km = km[np.ix_(kept, kept)]
        echelons.append(
            Echelon(
                tier=index + 1,
                facilities=sites.ids_of(rows),
                clients=sites.ids_of(levels[index + 1][linked[index + 1]]),
                fleet=fleet,
                km=km,
                leg_cost=_leg_cost(km, fleet, inputs.parameters["rounding"]),
                capacity=sites.numbers["capacity"][rows],
                open_cost=sites.numbers["open_cost"][rows],
            )
        )
    left_out = np.setdiff1d(sites.with_role("customer"), needy[linked[-1]])
    problem = RoutingProblem(
        echelons=tuple(echelons),
        demand=sites.numbers["demand"][needy[linked[-1]]],
        periods=inputs.parameters["periods"],
        open_cost={sites.ids[row]: float(sites.numbers["open_cost"][row]) for row in facilities},
        forced_open=sites.ids_of(facilities[sites.forced_open[facilities]]),
        unserved=sites.demands(left_out, sites.numbers["demand"]),
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
    )
    if len(needy) and _report_gaps(sites, levels, linked, findings):
        report_shortfalls(problem, findings)
    _check_fleets(fleets, float(problem.demand.sum()), findings)
    return problem


def _fleet(values: Mapping[str, Any]) -> Fleet:
    unlimited: dict[str, Any] = {name: math.inf for name in values if values[name] is None}
    return Fleet(**{**values, **unlimited})


def _check_tiers(sites: Sites, tiers: int, findings: Findings) -> None:
    rows = sites.with_role("facility")
    if tiers > 1 and not require_columns(sites.table, ["tier"], findings):
        return
    for row in rows.tolist():
        if tiers > 1 and not sites.table.cells("tier")[row]:
            report_row(sites.table, row, f"has no tier; enter 1 to {tiers}.", findings)
        elif (tier := sites.numbers["tier"][row]) > tiers:
            fault = f"is in tier {tier:g}, but there are vehicles for {count(tiers, 'tier')}"
            remedy = "change it, or add a [[parameters.fleet]]"
            report_row(sites.table, row, f"{fault}; {remedy}.", findings)
    for tier in sorted(set(range(1, tiers + 1)) - set(sites.numbers["tier"][rows])):
        findings.error(
            f"{sites.table.source} has no facility in tier {tier}; add one, or remove that tier's "
            "[[parameters.fleet]]."
        )


def _check_fleets(fleets: Sequence[Fleet], demand: float, findings: Findings) -> None:
    if not any(fleet.cost_per_km or fleet.cost_per_tonne_km for fleet in fleets):
        findings.notice(
            "Driving costs nothing, so long routes count as no worse than short ones; enter a "
            "cost per km.",
            parameter=f"fleet.{len(fleets)}.cost_per_km",
        )
    for tier, fleet in enumerate(fleets[:-1], 1):
        if fleet.split and demand > _MOST_TRIPS * fleet.capacity:
            findings.error(
                f"Tier {tier}'s vehicles would need more than {_MOST_TRIPS:,} trips; check that "
                "their capacity is in the same unit as the demand.",
                parameter=f"fleet.{tier}.capacity",
            )


def _needy_customers(sites: Sites, findings: Findings) -> Ints:
    customers = sites.with_role("customer")
    if not require_columns(sites.table, ["demand"], findings):
        return customers
    return sites.in_need(customers, sites.numbers["demand"] > 0, findings)


def _linked(levels: Sequence[Ints], kms: Sequence[Floats]) -> list[Flags]:
    """By level, the sites that a vehicle of a linked site above can reach and return from."""
    linked = [np.ones(len(levels[0]), dtype=bool)]
    for clients, km in zip(map(len, levels[1:]), kms, strict=True):
        round_trip = km[:clients, clients:] + km[clients:, :clients].T
        linked.append(np.asarray((np.isfinite(round_trip) & linked[-1]).any(axis=1)))
    return linked


def _leg_cost(km: Floats, fleet: Fleet, rounding: str) -> Floats:
    cost = np.multiply(km, fleet.cost_per_km, out=np.full_like(km, np.inf), where=np.isfinite(km))
    if rounding == "no":
        return cost
    return np.ceil(cost - 1e-9) if rounding == "up" else np.floor(cost + 0.5)


def _report_gaps(
    sites: Sites, levels: Sequence[Ints], linked: Sequence[Flags], findings: Findings
) -> bool:
    """Name the sites that are cut off, and return whether anything is left to plan."""
    for tier, (rows, reached) in enumerate(zip(levels, linked, strict=True), 1):
        if not len(rows):
            findings.infeasible(
                f"Every facility of tier {tier} is closed or lost; open or add one."
            )
            return False
        for row in rows[~reached].tolist():
            message = f"{sites.label(row)} is cut off, and is left out of the plans."
            findings.notice(message, site=sites.ids[row])
        if not reached.any():
            findings.infeasible(f"No open road leads from tier {tier - 1} to any site below it.")
            return False
    return True
