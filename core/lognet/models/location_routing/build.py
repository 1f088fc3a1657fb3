"""From a study's inputs to the problem, with the checks that only this model needs."""

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from lognet.engine.model import Inputs
from lognet.models.common.travel_notes import note_missing_distances, tier_legs
from lognet.models.location_routing.infeasibility import report_shortfalls
from lognet.models.location_routing.problem import Fleet, RoutingProblem, Tier
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.cells import report_row, require_columns
from lognet.study.findings import Findings
from lognet.study.messages import msg, plural
from lognet.study.sites import Sites

_MOST_TRIPS = 20_000  # In a tier with split loads; the search holds each as a route.


def build(inputs: Inputs, findings: Findings) -> RoutingProblem | None:
    sites = inputs.sites
    fleets = [_fleet(values) for values in inputs.parameters["fleet"]]
    _check_tiers(sites, len(fleets), findings)
    with_demand = _customers_with_demand(sites, findings)
    if findings.has_errors:
        return None
    facilities = sites.usable("facility")
    tier_of = sites.numbers["tier"][facilities]
    site_rows = [*(facilities[tier_of == tier] for tier in range(1, len(fleets) + 1)), with_demand]
    kms = [inputs.travel.matrix(np.r_[low, high]) for high, low in itertools.pairwise(site_rows)]
    linked = _linked(site_rows, kms)

    tiers = []
    for index, (fleet, km) in enumerate(zip(fleets, kms, strict=True)):
        rows, kept = site_rows[index][linked[index]], np.r_[linked[index + 1], linked[index]]
        places = np.r_[site_rows[index + 1], site_rows[index]]
        is_depot = np.arange(len(places)) >= len(site_rows[index + 1])
        if inputs.study.distances is not None:
            note_missing_distances(inputs, places, tier_legs(~is_depot, is_depot), findings)
        hours, speed = None, fleet.speed if math.isfinite(fleet.speed) else None
        if speed or inputs.travel.has_hours:
            hours = inputs.travel.hours(places, km, speed)[np.ix_(kept, kept)]
        km = km[np.ix_(kept, kept)]
        tiers.append(
            Tier(
                number=index + 1,
                facilities=sites.ids_of(rows),
                customers=sites.ids_of(site_rows[index + 1][linked[index + 1]]),
                fleet=fleet,
                km=km,
                leg_cost=_leg_cost(km, fleet, inputs.parameters["rounding"]),
                capacity=sites.numbers["capacity"][rows],
                open_cost=sites.numbers["open_cost"][rows],
                hours=hours,
            )
        )
    left_out = np.setdiff1d(sites.with_role("customer"), with_demand[linked[-1]])
    problem = RoutingProblem(
        tiers=tuple(tiers),
        demand=sites.numbers["demand"][with_demand[linked[-1]]],
        periods=inputs.parameters["periods"],
        open_cost={sites.ids[row]: float(sites.numbers["open_cost"][row]) for row in facilities},
        forced_open=sites.ids_of(facilities[sites.forced_open[facilities]]),
        unserved=sites.demands(left_out, sites.numbers["demand"]),
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
    )
    if len(with_demand) and _report_gaps(sites, site_rows, linked, findings):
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
            report_row(
                sites.table, row, msg("has no tier; enter 1 to {tiers}.", tiers=tiers), findings
            )
        elif (tier := sites.numbers["tier"][row]) > tiers:
            fault = msg(
                "is in tier {tier:g}, but there are vehicles for {tiers}",
                tier=tier,
                tiers=plural("{n} tier", "{n:,} tiers", tiers),
            )
            remedy = msg(
                "change it, or add a tier of vehicles ([[parameters.fleet]] in study.toml)"
            )
            report_row(
                sites.table, row, msg("{fault}; {remedy}.", fault=fault, remedy=remedy), findings
            )
    for tier in sorted(set(range(1, tiers + 1)) - set(sites.numbers["tier"][rows])):
        findings.error(
            msg(
                "{table} has no facility in tier {tier}; add one, or remove that tier's "
                "[[parameters.fleet]].",
                table=sites.table.source,
                tier=tier,
            )
        )


def _check_fleets(fleets: Sequence[Fleet], demand: float, findings: Findings) -> None:
    if not any(fleet.cost_per_km or fleet.cost_per_tonne_km for fleet in fleets):
        findings.notice(
            msg(
                "Driving costs nothing, so long routes are no worse than short ones; enter a cost "
                "per km."
            ),
            parameter=f"fleet.{len(fleets)}.cost_per_km",
        )
    for tier, fleet in enumerate(fleets[:-1], 1):
        if fleet.split and demand > _MOST_TRIPS * fleet.capacity:
            findings.error(
                msg(
                    "Tier {tier}'s vehicles would need more than {trips:,} trips; check that their "
                    "capacity is in the same unit as the demand.",
                    tier=tier,
                    trips=_MOST_TRIPS,
                ),
                parameter=f"fleet.{tier}.capacity",
            )


def _customers_with_demand(sites: Sites, findings: Findings) -> Ints:
    customers = sites.with_role("customer")
    if not require_columns(sites.table, ["demand"], findings):
        return customers
    return sites.in_need(customers, sites.numbers["demand"] > 0, findings)


def _linked(site_rows: Sequence[Ints], kms: Sequence[Floats]) -> list[Flags]:
    """By tier, the sites that a vehicle of a linked site above can reach and return from."""
    linked = [np.ones(len(site_rows[0]), dtype=bool)]
    for customers, km in zip(map(len, site_rows[1:]), kms, strict=True):
        round_trip = km[:customers, customers:] + km[customers:, :customers].T
        linked.append(np.asarray((np.isfinite(round_trip) & linked[-1]).any(axis=1)))
    return linked


def _leg_cost(km: Floats, fleet: Fleet, rounding: str) -> Floats:
    cost = np.multiply(km, fleet.cost_per_km, out=np.full_like(km, np.inf), where=np.isfinite(km))
    if rounding == "no":
        return cost
    return np.ceil(cost - 1e-9) if rounding == "up" else np.floor(cost + 0.5)


def _report_gaps(
    sites: Sites, site_rows: Sequence[Ints], linked: Sequence[Flags], findings: Findings
) -> bool:
    """Name the sites that are cut off, and return whether anything is left to plan."""
    for tier, (rows, reached) in enumerate(zip(site_rows, linked, strict=True), 1):
        if not len(rows):
            findings.infeasible(
                msg("Every facility of tier {tier} is closed or lost; open or add one.", tier=tier)
            )
            return False
        for row in rows[~reached].tolist():
            message = msg("{site} is cut off, and is left out of the plans.", site=sites.label(row))
            findings.notice(message, site=sites.ids[row])
        if not reached.any():
            findings.infeasible(
                msg("No open road leads from tier {tier} to any site below it.", tier=tier - 1)
            )
            return False
    return True
