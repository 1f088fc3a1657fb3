"""The relief problem as two tiers for the routing search."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.routing.state import ACROSS_DEPOTS, WHOLE, RoutingNetwork
from lognet.models.relief.evaluate import TRUCKS, VANS
from lognet.models.relief.problem import ReliefProblem
from lognet.search.routing.network import build_network, with_demand
from lognet.search.routing.run import Routing, Tour
from lognet.search.routing.tiers import RoutingTier, RoutingVehicle
from lognet.study.arrays import Floats, Ints
from lognet.study.plan import Plan, Route, Stop


@dataclass(frozen=True, eq=False)
class Layout:
    """Routes without their loads. A *haul* is a truck's stop at a satellite."""

    routing: Routing
    van_of: Ints  # (town, commodity): the van that would bring it.
    satellite_of: Ints  # (town,)
    vans: int
    trucks: int
    haul_truck: Ints
    haul_factory: Ints
    haul_satellite: Ints


class Routes:
    """A van's customer is a *visit* to a town. With separate loading, it is for one commodity.

    A truck's customer is a satellite's need of one commodity.
    """

    def __init__(self, problem: ReliefProblem) -> None:
        self._problem = problem
        towns, kinds = problem.demand.shape
        if problem.consolidate:
            self._town, kind = np.arange(towns), np.zeros(towns, dtype=np.int64)
            self._carries = problem.demand > 0  # (visit, commodity)
        else:
            self._town, kind = np.nonzero(problem.demand)
            self._carries = np.eye(kinds, dtype=bool)[kind]
        tiers = self._truck_tier(), self._van_tier(kind)
        self._network = build_network(tiers, self._loads(problem.even_shares))

    def network(self, shares: Floats) -> RoutingNetwork:
        """The routing problem of delivering these shares, (town, commodity)."""
        return with_demand(self._network, self._loads(shares))

    def layout(self, routing: Routing) -> Layout | None:
        """The layout of a routing, or None if it misses a visit or is late. Loads come later."""
        problem, kinds = self._problem, len(self._problem.commodities)
        vans = [tour for tour in routing.tours if tour.tier == VANS]
        trucks = [tour for tour in routing.tours if tour.tier == TRUCKS]
        if sum(len(tour.customers) for tour in vans) < len(self._town) or routing.cost == np.inf:
            return None
        if problem.max_hours < np.inf and any(map(self._is_late, routing.tours)):
            return None
        van_of_visit = np.zeros(len(self._town), dtype=np.int64)
        for number, tour in enumerate(vans):
            van_of_visit[list(tour.customers)] = number
        van_of = np.zeros(problem.demand.shape, dtype=np.int64)
        visit, kind = np.nonzero(self._carries)
        van_of[self._town[visit], kind] = van_of_visit[visit]
        satellite_of = np.zeros(len(problem.towns), dtype=np.int64)
        satellite_of[self._town] = np.array([tour.depot for tour in vans])[van_of_visit]
        hauls = [
            (number, tour.depot, customer // kinds)
            for number, tour in enumerate(trucks)
            for customer in tour.customers
        ]
        columns = np.array(hauls, dtype=np.int64).reshape(-1, 3).T
        return Layout(routing, van_of, satellite_of, len(vans), len(trucks), *columns)

    def plan(self, layout: Layout, shares: Floats, hauled: Floats) -> Plan:
        problem = self._problem
        routes = self.routes(layout.routing.tours, shares, iter(hauled.tolist()))
        opened = {*problem.forced_open, *(route.origin for route in routes)}
        return Plan(tuple(site for site in problem.satellites if site in opened), tuple(routes))

    def routes(self, tours: Sequence[Tour], shares: Floats, hauls: Iterator[float]) -> list[Route]:
        """The plan's routes.

        `hauls` are the loads at the trucks' stops, in the order of the tours.
        """
        problem, kinds = self._problem, len(self._problem.commodities)
        loads = self._loads(shares).tolist()
        carried = [np.flatnonzero(row).tolist() for row in self._carries]

        def van_stop(visit: int) -> Stop:
            cargo = {problem.commodities[kind]: loads[visit][kind] for kind in carried[visit]}
            return Stop(problem.towns[self._town[visit]], cargo)

        def truck_stop(need: int) -> Stop:
            satellite, kind = divmod(need, kinds)
            return Stop(problem.satellites[satellite], {problem.commodities[kind]: next(hauls)})

        routes = [
            Route(TRUCKS, problem.factories[tour.depot], tuple(map(truck_stop, tour.customers)))
            if tour.tier == TRUCKS
            else Route(VANS, problem.satellites[tour.depot], tuple(map(van_stop, tour.customers)))
            for tour in tours
        ]
        return sorted(routes, key=lambda own: (own.tier, problem.place[own.origin], own.way))

    def tours(self, plan: Plan) -> list[Tour]:
        """The van routes of an earlier plan, as far as they follow this problem's rules."""
        problem = self._problem
        unvisited = {
            (
                problem.towns[town],
                None if problem.consolidate else problem.commodities[row.argmax()],
            ): visit
            for visit, (town, row) in enumerate(zip(self._town, self._carries, strict=True))
        }
        tours = []
        for route in plan.routes:
            if route.tier == VANS and route.stops and route.origin in problem.satellites:
                cargo = route.stops[0].deliver
                kind = next(iter(cargo), None) if isinstance(cargo, Mapping) else None
                keys = ((stop.site, None if problem.consolidate else kind) for stop in route.stops)
                if visits := tuple(unvisited.pop(key) for key in keys if key in unvisited):
                    tours.append(Tour(VANS, problem.satellites.index(route.origin), visits, ()))
        return tours

    def _loads(self, shares: Floats) -> Floats:
        return (shares * self._problem.demand)[self._town] * self._carries

    def _is_late(self, tour: Tour) -> bool:
        problem = self._problem
        if tour.tier == VANS:
            home, sites = problem.satellites[tour.depot], problem.towns
            stops = self._town[list(tour.customers)]
        else:
            home, sites = problem.factories[tour.depot], problem.satellites
            stops = np.array(tour.customers) // len(problem.commodities)
        return problem.overrun([home, *(sites[stop] for stop in stops), home]) > 0

    def _vehicle(self, capacity: float, places: Ints) -> RoutingVehicle:
        problem = self._problem
        if problem.max_hours == np.inf:
            return RoutingVehicle(capacity)
        hours = problem.timed_km[np.ix_(places, places)] / problem.speed
        return RoutingVehicle(capacity, hours=hours, max_hours=problem.max_hours)

    def _van_tier(self, kind: Ints) -> RoutingTier:
        problem = self._problem
        satellites = len(problem.factories) + np.arange(len(problem.satellites))
        places = np.concatenate([satellites[-1] + 1 + self._town, satellites])
        # A satellite gets one truck from each factory that can reach it.
        reached = np.isfinite(problem.timed_km + problem.timed_km.T)[
            satellites, : len(problem.factories)
        ]
        one_truck = reached * np.minimum(problem.supply, problem.truck_capacity)
        return RoutingTier(
            customers=len(self._town),
            cost=problem.timed_km[np.ix_(places, places)],
            km=problem.timed_km[np.ix_(places, places)],
            vehicles=[self._vehicle(problem.van_capacity, places)],
            service=problem.service[places[: len(self._town)]],
            fleet=problem.vans,
            depot_capacity=problem.capacity,
            commodity_limit=one_truck @ np.eye(len(problem.commodities))[problem.commodity_of],
            kind=kind,
            family=self._town,
        )

    def _truck_tier(self) -> RoutingTier:
        problem, kinds = self._problem, len(self._problem.commodities)
        satellite, kind = np.divmod(np.arange(len(problem.satellites) * kinds), kinds)
        factories = np.arange(len(problem.factories))
        places = np.concatenate([len(factories) + satellite, factories])
        goods = np.concatenate([kind, problem.commodity_of])
        sources = np.bincount(problem.commodity_of, minlength=kinds)[kind]
        return RoutingTier(
            customers=len(kind),
            cost=np.where(
                goods[:, None] == goods, problem.timed_km[np.ix_(places, places)], np.inf
            ),
            km=problem.timed_km[np.ix_(places, places)],
            vehicles=[self._vehicle(problem.truck_capacity, places)],
            service=problem.service[places[: len(kind)]],
            fleet=problem.trucks,
            depot_capacity=problem.supply,
            kind=kind,
            split=np.where(sources > 1, ACROSS_DEPOTS, WHOLE),
            extra_trips=int(np.maximum(sources - 1, 0).sum()),
            source=satellite,
        )
