"""Service times and the longest shift, which all routing models have."""

from typing import Protocol

import numpy as np

from lognet.study.arrays import Floats
from lognet.study.formatting import duration
from lognet.study.messages import msg
from lognet.study.schema import Column, Parameter


def service_column(*roles: str) -> Column:
    return Column(
        "service_time",
        msg("Service time"),
        roles,
        "h",
        help=msg("How long a vehicle stays to unload. Enter 0:20 for twenty minutes."),
        since=2,
    )


MAX_HOURS = Parameter(
    "max_hours",
    msg("Longest shift"),
    msg("From a vehicle's departure to its return: driving, waiting and service."),
    unit="h",
    unset=msg("no limit"),
    positive=True,
)


class HasShift(Protocol):
    @property
    def max_hours(self) -> float: ...


def shifts_among_rules(problem: HasShift) -> list[str]:
    """For the published methods, whose papers have no shifts."""
    return [msg("shifts")] if problem.max_hours < np.inf else []


def shift_too_short(site: str, hours: float, limit: float, parameter: str) -> str:
    return msg(
        "No route can serve {site} within a shift: the quickest round trip takes {hours}, which is "
        "{excess} too long. Raise {parameter}, or add a facility nearer to it.",
        site=site,
        hours=duration(hours),
        excess=duration(hours - limit),
        parameter=parameter,
    )


def with_shortcuts(direct: Floats, among: Floats) -> Floats:
    """(origin, site): the least of the `direct` legs and of the ways through other sites."""
    least = direct.copy()
    for reach in least:
        improved = np.arange(len(reach))
        while len(improved):
            shorter = (reach[improved, None] + among[improved]).min(axis=0)
            improved = np.flatnonzero(shorter < reach * (1 - 1e-9))
            reach[improved] = shorter[improved]
    return least
