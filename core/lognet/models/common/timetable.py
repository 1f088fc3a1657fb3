"""When a vehicle leaves, when it is at each stop, and when it is back."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from lognet.study.plan import Route, within


class Window(NamedTuple):
    """When service at a site may start, and how long it takes. All are hours."""

    earliest: float = 0.0
    latest: float = math.inf
    service: float = 0.0


def measured(route: Route, kms: Sequence[float]) -> Route:
    """The route with the km of its legs, the return trip included, and without any times."""
    stops = tuple(
        replace(stop, km=km, arrive=None, start=None, leave=None)
        for stop, km in zip(route.stops, kms, strict=False)
    )
    return replace(route, stops=stops, km=sum(kms), depart=None, hours=None)


def timed(route: Route, drives: Sequence[float], home: Window, visits: Sequence[Window]) -> Route:
    """The route with its times, if the hours of all its legs are known.

    The departure is put off as long as that saves waiting and makes no stop later than it may be.
    """
    if not math.isfinite(sum(drives)):
        return route
    waited, slack = 0.0, math.inf
    for stop, visit in zip(
        _driven(route, drives, home.earliest, visits).stops, visits, strict=True
    ):
        waited += stop.wait
        slack = min(slack, waited + max(0.0, visit.latest - (stop.start or 0.0)))
    return _driven(route, drives, home.earliest + min(waited, slack), visits)


def _driven(
    route: Route, drives: Sequence[float], depart: float, visits: Sequence[Window]
) -> Route:
    clock, stops = depart, []
    for stop, drive, visit in zip(route.stops, drives, visits, strict=False):
        start = max(clock + drive, visit.earliest)
        stops.append(replace(stop, arrive=clock + drive, start=start, leave=start + visit.service))
        clock = start + visit.service
    return replace(route, stops=tuple(stops), depart=depart, hours=clock + drives[-1] - depart)


def overrun(route: Route, home: Window, visits: Sequence[Window], max_hours: float) -> float:
    """The hours by which a timed route misses its windows and its shift, added up."""
    if route.hours is None or route.back is None:
        return 0.0
    starts = (
        (stop.start or 0.0, visit.latest) for stop, visit in zip(route.stops, visits, strict=True)
    )
    pairs = itertools.chain(starts, [(route.back, home.latest), (route.hours, max_hours)])
    return sum(value - limit for value, limit in pairs if not within(value, limit))
