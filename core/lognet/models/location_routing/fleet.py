"""Reading the fleet, and which of its vehicle types each site admits."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from lognet.kernels.routing.state import MOST_VEHICLE_TYPES
from lognet.models.location_routing.problem import VehicleType
from lognet.models.location_routing.schema import parameter_name
from lognet.study.arrays import Flags, Ints
from lognet.study.cells import report_row
from lognet.study.findings import Findings
from lognet.study.formatting import listing, suggestion
from lognet.study.messages import msg
from lognet.study.sites import Sites

Fleet = tuple[VehicleType, ...]  # Of one tier.

_MOST_TRIPS = 20_000  # In a tier with split loads; the search holds each as a route.


def read_fleets(records: Sequence[Mapping[str, Any]], findings: Findings) -> list[Fleet]:
    """The vehicle types of each tier, from the top."""
    types = [_vehicle_type(number, record) for number, record in enumerate(records, 1)]
    if len(types) > MOST_VEHICLE_TYPES:
        findings.error(
            msg(
                "The fleet has {count} vehicle types, and at most {most} are possible. Enter "
                "vehicles that are alike as one type, with their number.",
                count=len(types),
                most=MOST_VEHICLE_TYPES,
            ),
            parameter="fleet",
        )
    tiers = sorted({own.tier for own in types})
    fleets = [tuple(own for own in types if own.tier == tier) for tier in tiers]
    for expected, (first, *_) in enumerate(fleets, 1):
        if first.tier != expected:
            key = f"fleet.{first.number}.tier"
            findings.error(
                msg(
                    "Tier {tier} has no vehicles, but tier {lower} has. Add a vehicle type for it, "
                    "or correct {parameter}.",
                    tier=expected,
                    lower=first.tier,
                    parameter=parameter_name(key),
                ),
                parameter=key,
            )
            break
    for fleet in fleets:
        _check_names(fleet, findings)
    return fleets


def _vehicle_type(number: int, record: Mapping[str, Any]) -> VehicleType:
    limits = {key: math.inf for key in ("max_km", "vehicles", "max_hours") if record[key] is None}
    names = {"number": number, "tier": record["tier"] or number, "name": record["name"] or None}
    return VehicleType(**{**record, **limits, **names})


def _check_names(fleet: Fleet, findings: Findings) -> None:
    for index, vehicle in enumerate(fleet):
        key = f"fleet.{vehicle.number}.name"
        is_taken = vehicle.name in (other.name for other in fleet[:index])
        if len(fleet) > 1 and (vehicle.name is None or is_taken):
            message = msg(
                "Tier {tier} has several vehicle types, so each needs its own name. Enter one as "
                "{parameter}.",
                tier=vehicle.tier,
                parameter=parameter_name(key),
            )
            findings.error(message, parameter=key)
        elif "|" in (vehicle.name or ""):
            message = msg(
                "The sign | separates the names of vehicles, so remove it from {parameter}.",
                parameter=parameter_name(key),
            )
            findings.error(message, parameter=key)


def admitted_types(
    sites: Sites, rows: Ints, fleet: Fleet, fleets: Sequence[Fleet], findings: Findings
) -> Flags:
    """(site, type): which types of `fleet` may stop at these sites."""
    known = [own.name for tier in fleets for own in tier if own.name]
    admits = np.ones((len(rows), len(fleet)), dtype=bool)
    for place, row in enumerate(rows.tolist()):
        if names := _names(sites, row):
            admits[place] = [own.name in names for own in fleet]
        for name in (name for name in names if name not in known):
            hint = suggestion(name, known) if known else msg("Give the vehicle types their names.")
            fault = msg("admits '{name}', which is not in the fleet. {hint}", name=name, hint=hint)
            report_row(sites.table, row, fault, findings, "allowed_vehicles")
    return admits


def _names(sites: Sites, row: int) -> list[str]:
    return [
        name for part in sites.texts["allowed_vehicles"][row].split("|") if (name := part.strip())
    ]


def check_fleets(fleets: Sequence[Fleet], demand: float, findings: Findings) -> None:
    types = [own for fleet in fleets for own in fleet]
    if not any(own.cost_per_km or own.cost_per_tonne_km or own.cost_per_hour for own in types):
        findings.notice(
            msg(
                "Driving costs nothing, so long routes are no worse than short ones; enter a cost "
                "per km."
            ),
            parameter=f"fleet.{types[-1].number}.cost_per_km",
        )
    for own in (own for fleet in fleets[:-1] for own in fleet):
        if own.split and demand > _MOST_TRIPS * own.capacity:
            findings.error(
                msg(
                    "Tier {tier}'s vehicles would need more than {trips:,} trips; check that their "
                    "capacity is in the same unit as the demand.",
                    tier=own.tier,
                    trips=_MOST_TRIPS,
                ),
                parameter=f"fleet.{own.number}.capacity",
            )


def note_idle_cells(sites: Sites, top: Ints, findings: Findings) -> None:
    """No vehicle stops at a facility of the top tier, so what it says about stops is not used."""
    rows = [row for row in top.tolist() if _names(sites, row) or sites.numbers["service_time"][row]]
    if rows:
        findings.notice(
            msg(
                "No vehicle delivers to {sites}, so the service time and the admitted vehicles are "
                "not used there. They apply to stops, and not to the start of a route.",
                sites=listing(map(sites.label, rows), most=5),
            ),
            site=sites.ids[rows[0]],
        )
