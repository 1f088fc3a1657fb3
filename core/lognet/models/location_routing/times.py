"""Reading a tier's windows, and checking that the study gives the hours of driving."""

import numpy as np

from lognet.geo.lazy_legs import Legs
from lognet.models.location_routing.problem import Tier
from lognet.models.location_routing.schema import parameter_name
from lognet.study.arrays import Floats
from lognet.study.cells import report_row
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.sites import Sites
from lognet.study.units import clock_text


def read_windows(sites: Sites, findings: Findings) -> Floats:
    """(site, 3), as a Window."""
    earliest, latest = sites.numbers["earliest"], sites.numbers["latest"]
    for row in np.flatnonzero(latest < earliest).tolist():
        fault = msg(
            "has the latest time {latest} before its earliest time {earliest}. For a time on the "
            "next day, enter {next_day}.",
            latest=clock_text(latest[row]),
            earliest=clock_text(earliest[row]),
            next_day=clock_text(latest[row] + 24),
        )
        report_row(sites.table, row, fault, findings, "latest")
    return np.column_stack([earliest, latest, sites.numbers["service_time"]])


def check_hours(tier: Tier, findings: Findings) -> None:
    """Times cannot be kept without the hours of every leg that a route may drive."""
    customers = len(tier.customers)
    for vehicle in tier.fleet:
        hours, key = tier.hours.get(vehicle.speed), f"fleet.{vehicle.number}.speed"
        used = () if hours is None else _used_legs(hours, customers, tier.is_large)
        if used and not any(np.isnan(legs).any() for legs in used):
            continue
        if tier.is_timed:
            message = msg(
                "Time windows, shifts and costs per hour need the hours of every leg. Enter "
                "{parameter}, or give the times in the distances table or the speeds of the roads.",
                parameter=parameter_name(key),
            )
            findings.error(message, parameter=key)
        elif tier.windows[:, 0].any() or tier.windows[:customers, 2].any():
            message = msg(
                "The routes get no times, because the hours of driving are not known. Enter "
                "{parameter}.",
                parameter=parameter_name(key),
            )
            findings.notice(message, parameter=key)


def _used_legs(hours: Legs, customers: int, is_large: bool) -> tuple[Floats, ...]:
    """In a large tier, the legs of the facilities stand for all."""
    direct = hours[customers:, :customers], hours[:customers, customers:]
    return direct if is_large else (*direct, hours[:customers, :customers])
