"""The problem as tiers for the routing search, and its tours as plans and back."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.kernels.routing.state import SAME_BASE, WHOLE, RoutingNetwork
from lognet.models.location_routing.problem import Echelon, RoutingProblem
from lognet.search.routing.network import Tier, build_network
from lognet.search.routing.run import Tour
from lognet.study.arrays import Floats
from lognet.study.plan import Plan, Route, Stop


def network_of(problem: RoutingProblem) -> RoutingNetwork:
    """Costs are over all periods. A facility that is forced open costs nothing more to use."""
    tiers = [
        _tier(problem, echelon, limits)
        for echelon, limits in zip(problem.echelons, problem.throughput, strict=True)
    ]
    return build_network(tiers[::-1], problem.demand[:, None])


def _tier(problem: RoutingProblem, echelon: Echelon, limits: Floats) -> Tier:
    fleet, clients = echelon.fleet, len(echelon.clients)
    split = fleet.split and echelon is not problem.echelons[-1]
    # Where driving is free a trace of cost keeps the routes sensible and gives the search a scale.
    periods = problem.periods or 1e-9
    driving = echelon.leg_cost if fleet.cost_per_km else 1e-9 * echelon.km
    return Tier(
        clients=clients,
        cost=periods * driving,
        km=echelon.km,
        capacity=fleet.capacity,
        max_km=fleet.max_km,
        fixed_cost=periods * fleet.fixed_cost,
        tonne_km_cost=periods * fleet.cost_per_tonne_km,
        base_capacity=limits,
        open_cost=np.where(np.isin(echelon.facilities, problem.forced_open), 0, echelon.open_cost),
        base_fleet=fleet.vehicles,
        split=SAME_BASE if split else WHOLE,
        extra_trips=clients + math.ceil(problem.demand.sum() / fleet.capacity) if split else 0,
        source=np.arange(clients),
    )


def plan_of(problem: RoutingProblem, tours: Sequence[Tour]) -> Plan:
    routes = []
    for tour in sorted(tours, key=lambda tour: (-tour.level, tour.base, tour.clients)):
        echelon = problem.echelons[-1 - tour.level]
        stops = map(Stop, (echelon.clients[client] for client in tour.clients), tour.amounts)
        routes.append(Route(echelon.tier, echelon.facilities[tour.base], tuple(stops)))
    opened = {*problem.forced_open, *(route.origin for route in routes)}
    return Plan(tuple(site for site in problem.open_cost if site in opened), tuple(routes))


def tours_of(problem: RoutingProblem, plan: Plan) -> list[Tour]:
    """As much of an earlier plan as this problem still has the sites for."""
    tours = []
    served: set[str] = set()
    for route in plan.routes:
        if 1 <= route.tier <= len(problem.echelons):
            echelon = problem.echelons[route.tier - 1]
            level, size = len(problem.echelons) - route.tier, len(echelon.clients)
            sites = dict.fromkeys(stop.site for stop in route.stops if stop.site not in served)
            clients = tuple(echelon.place[s] for s in sites if echelon.place.get(s, size) < size)
            if clients and route.origin in echelon.facilities:
                served.update(sites)
                tours.append(Tour(level, echelon.place[route.origin] - size, clients, ()))
    return tours
