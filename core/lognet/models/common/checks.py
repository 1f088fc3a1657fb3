"""The checks of a plan that several evaluators make, each with one wording."""

import math
from collections.abc import Container, Iterable, Mapping

from lognet.models.common.timetable import Window
from lognet.study.formatting import amount, duration, with_note
from lognet.study.messages import msg
from lognet.study.plan import Flow, Route, balanced, within
from lognet.study.units import clock_text


class PlanChecks:
    """Collects a sentence for each limit that a plan breaks."""

    def __init__(self, labels: Mapping[str, str]) -> None:
        self._labels = labels
        self.violations: list[str] = []

    def add(self, violation: str) -> None:
        self.violations.append(violation)

    def label(self, site: str) -> str:
        return self._labels.get(site, site)

    def lane(self, origin: str, destination: str) -> str:
        return msg(
            "from {origin} to {destination}",
            origin=self.label(origin),
            destination=self.label(destination),
        )

    def opens_only(self, opened: Iterable[str], facilities: Container[str]) -> None:
        for site in map(self.label, (site for site in opened if site not in facilities)):
            self.add(msg("The plan opens {site}, which is not a usable facility.", site=site))

    def opens_all(self, opened: Iterable[str], needed: Iterable[str]) -> None:
        for site in sorted(set(needed) - set(opened)):
            self.add(msg("{site} must be open.", site=self.label(site)))

    def has_tier(self, number: int, route: Route, tiers: int) -> bool:
        if not 1 <= route.tier <= tiers:
            self.add(
                msg(
                    "Route {number} is in tier {tier}, which has no vehicles.",
                    number=number,
                    tier=route.tier,
                )
            )
        return 1 <= route.tier <= tiers

    def route_sites(
        self, number: int, route: Route, depots: Container[str], customers: Container[str]
    ) -> None:
        if route.origin not in depots:
            site = self.label(route.origin)
            self.add(msg("Route {number} cannot start at {site}.", number=number, site=site))
        for site in (self.label(stop.site) for stop in route.stops if stop.site not in customers):
            self.add(msg("Route {number} cannot stop at {site}.", number=number, site=site))

    def route_limits(
        self, number: int, route: Route, capacity: float, max_km: float = math.inf
    ) -> None:
        if not within(route.load, capacity):
            self.add(
                msg(
                    "Route {number} carries {load}, but its vehicle holds {capacity}.",
                    number=number,
                    load=amount(route.load),
                    capacity=amount(capacity),
                )
            )
        if (km := route.km or 0.0) == math.inf:
            self.add(msg("Route {number} has a leg with no open road.", number=number))
        elif not within(km, max_km):
            self.add(
                msg(
                    "Route {number} is {km} km long, but the limit is {limit} km.",
                    number=number,
                    km=amount(km),
                    limit=amount(max_km),
                )
            )

    def windows(self, number: int, route: Route, windows: Mapping[str, Window]) -> None:
        for stop in route.stops:
            if stop.start is not None and not within(
                stop.start, latest := windows[stop.site].latest
            ):
                self.add(
                    msg(
                        "Route {number} reaches {site} at {start}, which is {excess} too late.",
                        number=number,
                        site=self.label(stop.site),
                        start=clock_text(stop.start),
                        excess=duration(stop.start - latest),
                    )
                )
        if route.back is not None and not within(
            route.back, latest := windows[route.origin].latest
        ):
            self.add(
                msg(
                    "Route {number} is back at {site} at {back}, which is {excess} too late.",
                    number=number,
                    site=self.label(route.origin),
                    back=clock_text(route.back),
                    excess=duration(route.back - latest),
                )
            )

    def shift(self, number: int, route: Route, max_hours: float) -> None:
        if route.hours is not None and not within(route.hours, max_hours):
            self.add(
                msg(
                    "Route {number} takes {hours}, which is {excess} more than the longest shift.",
                    number=number,
                    hours=duration(route.hours),
                    excess=duration(route.hours - max_hours),
                )
            )

    def cannot_deliver(self, number: int, site: str, load: str) -> None:
        self.add(
            msg(
                "Route {number} cannot deliver {load} to {site}.",
                number=number,
                load=load,
                site=self.label(site),
            )
        )

    def one_visit(self, site: str, visits: int) -> None:
        if visits != 1:
            self.add(
                msg(
                    "{site} gets {visits} visits, but must get one.",
                    site=self.label(site),
                    visits=visits,
                )
            )

    def one_supplier(self, site: str, suppliers: int) -> None:
        if suppliers != 1:
            self.add(
                msg(
                    "{site} has {suppliers} suppliers, but must have one.",
                    site=self.label(site),
                    suppliers=suppliers,
                )
            )

    def flow_amount(self, flow: Flow) -> None:
        if not 0 <= flow.amount < math.inf:
            lane = self.lane(flow.origin, flow.destination)
            self.add(msg("{amount} cannot flow {lane}.", amount=flow.amount, lane=lane))

    def capacity(self, site: str, sent: float, capacity: float) -> None:
        if not within(sent, capacity):
            self.add(
                msg(
                    "{site} sends {sent}, but its capacity is {capacity}.",
                    site=self.label(site),
                    sent=amount(sent),
                    capacity=amount(capacity),
                )
            )

    def demand(self, site: str, received: float, demand: float) -> None:
        if received != demand and not balanced(received, demand):
            self.add(
                msg(
                    "{site} receives {received}, but needs {demand}.",
                    site=self.label(site),
                    received=amount(received),
                    demand=amount(demand),
                )
            )

    def balance(self, site: str, received: float, sent: float, commodity: str = "") -> None:
        if not balanced(received, sent):
            self.add(
                msg(
                    "{site} receives {received}, but sends {sent}.",
                    site=self.label(site),
                    received=with_note(amount(received), commodity),
                    sent=amount(sent),
                )
            )
