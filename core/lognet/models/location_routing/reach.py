"""Which sites of a tier some route could serve and, for the others, why none can."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lognet.geo.lazy_legs import Legs
from lognet.models.common.shifts import shift_too_short, with_shortcuts
from lognet.models.location_routing.problem import RoutingProblem, Tier, VehicleType
from lognet.models.location_routing.schema import parameter_name
from lognet.study.arrays import Flags, Floats
from lognet.study.formatting import amount, duration, listing, quoted
from lognet.study.messages import msg
from lognet.study.plan import within
from lognet.study.units import clock_text

_SLACK = 1 + 1e-7  # As `within` allows.


class Obstacle(NamedTuple):
    reason: str
    parameter: str | None = None  # The one to change.


@dataclass(frozen=True, eq=False)
class _Trips:
    """The best that any route of one vehicle type could do, by (facility, customer)."""

    vehicle: VehicleType
    allowed: Flags
    km: Floats
    start: Floats  # Of the service.
    back: Floats
    hours: Floats


class Reach:
    """A site that is out of reach here is out of reach of every route, so this is a proof.

    In a large tier, the way to a site is taken to be no shorter through other sites.
    """

    def __init__(self, tier: Tier, supplied: Flags, loads: Floats | None = None) -> None:
        """Only `supplied` facilities send vehicles. Each of the `loads` must come in one visit."""
        self._tier, self._supplied = tier, supplied
        self._loads = np.zeros(len(tier.customers)) if loads is None else loads
        self._trips = [self._trips_of(own, shortcuts=False) for own in tier.fleet]
        self.direct: Flags = self._possible()  # (facility, customer), by a trip of its own.
        self.reached: Flags = np.asarray(self.direct.any(axis=0))
        if not self.reached.all() and not tier.is_large:
            self._trips = [self._trips_of(own, shortcuts=True) for own in tier.fleet]
            self.reached = np.asarray(self._possible().any(axis=0))

    def _trips_of(self, vehicle: VehicleType, shortcuts: bool) -> _Trips:
        tier, customers = self._tier, len(self._tier.customers)

        def ways(legs: Legs) -> tuple[Floats, Floats]:
            out, back = legs[customers:, :customers], legs[:customers, customers:].T
            if shortcuts:  # By a table of distances, the way through other sites may be shorter.
                among = legs[:customers, :customers]
                return with_shortcuts(out, among), with_shortcuts(back, among.T)
            return out, back

        km = np.add(*ways(tier.km))
        out, back = ways(tier.hours[vehicle.speed]) if tier.is_timed else np.zeros((2, *km.shape))
        earliest, _, service = tier.windows[:customers].T
        start = np.maximum(tier.windows[customers:, :1] + out, earliest)
        is_own = np.ones(km.shape, dtype=bool)
        for customer, site in enumerate(tier.customers):
            if site in tier.suppliers:
                is_own[:, customer] = np.array(tier.facilities) == tier.suppliers[site]
        allowed = is_own & self._supplied[:, None] & tier.admits[:, tier.fleet.index(vehicle)]
        allowed &= vehicle.vehicles > 0
        return _Trips(vehicle, allowed, km, start, start + service + back, out + service + back)

    def _tests(self, trips: _Trips) -> list[tuple[Floats, Floats | float]]:
        """Each figure of the trips and its limit, in the order in which they are reported."""
        latest, customers = self._tier.windows[:, 1], len(self._tier.customers)
        return [
            (np.broadcast_to(self._loads, trips.km.shape), trips.vehicle.capacity),
            (trips.km, min(trips.vehicle.max_km, 1e300)),
            (trips.start, latest[:customers]),
            (trips.back, latest[customers:, None]),
            (trips.hours, trips.vehicle.max_hours),
        ]

    def _possible(self) -> Flags:
        passed = [
            np.all(
                [own.allowed, *(value <= _SLACK * limit for value, limit in self._tests(own))], 0
            )
            for own in self._trips
        ]
        return np.any(passed, axis=0)

    def obstacle(self, customer: int, label: Callable[[str], str]) -> Obstacle:
        """Why a site is out of reach: the limit that stops the trip that keeps the most limits."""
        tier, failures = self._tier, []
        site = label(tier.customers[customer])
        for trips in self._trips:
            tests = [np.broadcast_arrays(*pair) for pair in self._tests(trips)]
            for facility in np.flatnonzero(trips.allowed[:, customer]).tolist():
                pairs = [
                    (float(a[facility, customer]), float(b[facility, customer])) for a, b in tests
                ]
                test = next(k for k, pair in enumerate(pairs) if not within(*pair))
                value, limit = pairs[test]
                failures.append(
                    (-test, value - limit, value, limit, facility, trips.vehicle.number)
                )
        if not failures:
            return self._no_vehicle(customer, site)
        test, _, value, limit, facility, number = min(failures)
        if test == 0:
            return _too_heavy(site, value, limit, number, tier.admits[customer].all())
        if test == -3:
            return _back_too_late(site, value, limit, label(tier.facilities[facility]))
        return {-1: _too_far, -2: _too_late, -4: _too_long}[test](site, value, limit, number)

    def _no_vehicle(self, customer: int, site: str) -> Obstacle:
        tier = self._tier
        names = [own.name for own in tier.fleet if own.vehicles and own.name]
        if names and not any(
            own.vehicles and admitted
            for own, admitted in zip(tier.fleet, tier.admits[customer], strict=True)
        ):
            return Obstacle(
                msg(
                    "{site} admits none of the vehicles that could serve it. Let it admit {names}.",
                    site=site,
                    names=listing(map(quoted, names), choice=True),
                )
            )
        return Obstacle(
            msg(
                "No facility that may serve {site} has goods and a vehicle that it admits.",
                site=site,
            )
        )


def reach_by_tier(problem: RoutingProblem, whole_loads: bool) -> list[Reach]:
    """From the top. A facility that is out of reach has nothing to send."""
    found: list[Reach] = []
    supplied = np.ones(len(problem.tiers[0].facilities), dtype=bool)
    for tier in problem.tiers:
        loads = problem.demand if whole_loads and tier is problem.tiers[-1] else None
        found.append(Reach(tier, supplied, loads))
        supplied = found[-1].reached
    return found


def _too_heavy(
    site: str, demand: float, capacity: float, number: int, admits_all: bool
) -> Obstacle:
    key, excess = f"fleet.{number}.capacity", amount(demand - capacity)
    needs = msg("{site} needs {demand}", site=site, demand=amount(demand))
    if admits_all:
        reason = msg(
            "{needs}, which is {excess} more than a vehicle carries. Raise {parameter}, or divide "
            "it into two sites.",
            needs=needs,
            excess=excess,
            parameter=parameter_name(key),
        )
    else:
        reason = msg(
            "{needs}, which is {excess} more than the largest vehicle that it admits carries. Let "
            "it admit a larger one, raise {parameter}, or divide it into two sites.",
            needs=needs,
            excess=excess,
            parameter=parameter_name(key),
        )
    return Obstacle(reason, key)


def _too_far(site: str, km: float, limit: float, number: int) -> Obstacle:
    if km == np.inf:
        return Obstacle(
            msg(
                "No open road leads to {site} and back from a facility that may serve it.",
                site=site,
            )
        )
    key = f"fleet.{number}.max_km"
    reason = msg(
        "No route can reach {site}: the shortest round trip is {km} km, which is {excess} km too "
        "long. Raise {parameter}, or add a facility nearer to it.",
        site=site,
        km=amount(km),
        excess=amount(km - limit),
        parameter=parameter_name(key),
    )
    return Obstacle(reason, key)


def _too_late(site: str, start: float, latest: float, _: int) -> Obstacle:
    return Obstacle(
        msg(
            "No vehicle can reach {site} by {latest}: the first could be there at {start}, which "
            "is "
            "{excess} too late. Widen its window, open a facility earlier, or add one nearer to "
            "it.",
            site=site,
            latest=clock_text(latest),
            start=clock_text(start),
            excess=duration(start - latest),
        )
    )


def _back_too_late(site: str, back: float, latest: float, facility: str) -> Obstacle:
    return Obstacle(
        msg(
            "No vehicle can serve {site} and be back in time: it would return to {facility} at "
            "{back}, and must by {latest}. Close the facility later, or start the site's window "
            "earlier.",
            site=site,
            facility=facility,
            back=clock_text(back),
            latest=clock_text(latest),
        )
    )


def _too_long(site: str, hours: float, limit: float, number: int) -> Obstacle:
    key = f"fleet.{number}.max_hours"
    return Obstacle(shift_too_short(site, hours, limit, parameter_name(key)), key)
