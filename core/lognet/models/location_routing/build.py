"""From a study's inputs to the problem, with the checks that only this model needs."""

import itertools
import math
from collections.abc import Sequence

import numpy as np

from lognet.engine.model import Inputs
from lognet.geo.lazy_legs import Legs
from lognet.models.location_routing.current import as_it_is, check_current
from lognet.models.location_routing.fleet import (
    admitted_types,
    check_fleets,
    note_idle_cells,
    read_fleets,
)
from lognet.models.location_routing.infeasibility import report_shortfalls
from lognet.models.location_routing.legs import read_legs
from lognet.models.location_routing.problem import RoutingProblem, Tier
from lognet.models.location_routing.times import check_hours, read_windows
from lognet.study.arrays import Flags, Ints
from lognet.study.cells import report_row, require_columns
from lognet.study.findings import Findings
from lognet.study.messages import msg, plural
from lognet.study.sites import Sites


def build(inputs: Inputs, findings: Findings) -> RoutingProblem | None:
    sites, suppliers = inputs.sites, dict[str, str]()
    fleets = read_fleets(inputs.parameters["fleet"], findings)
    if findings.has_errors:
        return None
    _check_tiers(sites, len(fleets), findings)
    check_current(sites, len(fleets), findings)
    if inputs.parameters["network"] == "current":
        sites, suppliers = as_it_is(sites, findings)
    with_demand, windows = _customers_with_demand(sites, findings), read_windows(sites, findings)
    if findings.has_errors:
        return None
    facilities = sites.usable("facility")
    tier_of = sites.numbers["tier"][facilities]
    site_rows = [*(facilities[tier_of == tier] for tier in range(1, len(fleets) + 1)), with_demand]
    note_idle_cells(sites, site_rows[0], findings)

    tiers = []
    for fleet, (high, low) in zip(fleets, itertools.pairwise(site_rows), strict=True):
        places = np.r_[low, high]
        km, hours = read_legs(inputs, places, len(high), fleet, findings)
        tier = Tier(
            number=fleet[0].tier,
            facilities=sites.ids_of(high),
            customers=sites.ids_of(low),
            fleet=fleet,
            km=km,
            hours=hours,
            rounding=inputs.parameters["rounding"],
            capacity=sites.numbers["capacity"][high],
            open_cost=sites.numbers["open_cost"][high],
            windows=windows[places],
            admits=admitted_types(sites, low, fleet, fleets, findings),
            suppliers=suppliers,
        )
        check_hours(tier, findings)
        tiers.append(tier)
    if findings.has_errors:
        return None

    linked = _linked(site_rows, [tier.km for tier in tiers])
    customers, demand = with_demand[linked[-1]], sites.numbers["demand"]
    unserved = sites.demands(np.setdiff1d(sites.with_role("customer"), customers), demand)
    problem = RoutingProblem(
        tiers=tuple(map(Tier.among, tiers, linked[1:], linked)),
        demand=demand[customers],
        positions=inputs.travel.on_a_plane(customers),
        periods=inputs.parameters["periods"],
        open_cost={sites.ids[row]: float(sites.numbers["open_cost"][row]) for row in facilities},
        forced_open=sites.ids_of(facilities[sites.forced_open[facilities]]),
        unserved=unserved,
        skip_cost=_skip_costs(sites),
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
    )
    if len(with_demand) and _report_gaps(sites, site_rows, linked, findings):
        report_shortfalls(problem, findings)
    check_fleets(fleets, float(problem.demand.sum()), findings)
    return problem


def _skip_costs(sites: Sites) -> dict[str, float]:
    with_demand = sites.demands(sites.with_role("customer"), sites.numbers["demand"])
    costs = {site: float(sites.numbers["skip_cost"][sites.row_of[site]]) for site in with_demand}
    return {site: cost for site, cost in costs.items() if cost < math.inf}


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
                "{table} has no facility in tier {tier}; add one, or change the tier of that "
                "vehicle type. A type with no tier is in the tier of its number in the fleet.",
                table=sites.table.source,
                tier=tier,
            )
        )


def _customers_with_demand(sites: Sites, findings: Findings) -> Ints:
    customers = sites.with_role("customer")
    if not require_columns(sites.table, ["demand"], findings):
        return customers
    return sites.in_need(customers, sites.numbers["demand"] > 0, findings)


def _linked(site_rows: Sequence[Ints], kms: Sequence[Legs]) -> list[Flags]:
    """By tier, the sites that a vehicle of a linked site above can reach and return from."""
    linked = [np.ones(len(site_rows[0]), dtype=bool)]
    for customers, km in zip(map(len, site_rows[1:]), kms, strict=True):
        round_trip = km[:customers, customers:] + km[customers:, :customers].T
        linked.append(np.asarray((np.isfinite(round_trip) & linked[-1]).any(axis=1)))
    return linked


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
