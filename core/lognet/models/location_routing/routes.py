"""The problem as tiers for the routing search, and its tours as plans and back."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.kernels.routing.state import SAME_DEPOT, WHOLE, RoutingNetwork
from lognet.models.location_routing.problem import RoutingProblem, Tier
from lognet.search.routing.network import RoutingTier, build_network
from lognet.search.routing.run import Tour
from lognet.study.arrays import Floats
from lognet.study.plan import Plan, Route, Stop


def network_of(problem: RoutingProblem) -> RoutingNetwork:
    """Build the routing network.

    Costs are over all periods; a forced facility has no fixed cost.
    """
    tiers = [
        _routing_tier(problem, tier, limits)
        for tier, limits in zip(problem.tiers, problem.throughput, strict=True)
    ]
    return build_network(tiers, problem.demand[:, None])


def _routing_tier(problem: RoutingProblem, tier: Tier, limits: Floats) -> RoutingTier:
    fleet, customers = tier.fleet, len(tier.customers)
    split = fleet.split and tier is not problem.tiers[-1]
    # Where driving is free a trace of cost keeps the routes sensible and gives the search a scale.
    periods = problem.periods or 1e-9
    driving = tier.leg_cost if fleet.cost_per_km else 1e-9 * tier.km
    return RoutingTier(
        customers=customers,
        cost=periods * driving,
        km=tier.km,
        capacity=fleet.capacity,
        max_km=fleet.max_km,
        fixed_cost=periods * fleet.fixed_cost,
        tonne_km_cost=periods * fleet.cost_per_tonne_km,
        depot_capacity=limits,
        open_cost=np.where(np.isin(tier.facilities, problem.forced_open), 0, tier.open_cost),
        depot_fleet=fleet.vehicles,
        split=SAME_DEPOT if split else WHOLE,
        extra_trips=customers + math.ceil(problem.demand.sum() / fleet.capacity) if split else 0,
        source=np.arange(customers),
    )


def plan_of(problem: RoutingProblem, tours: Sequence[Tour]) -> Plan:
    routes = []
    for tour in sorted(tours, key=lambda tour: (tour.tier, tour.depot, tour.customers)):
        tier = problem.tiers[tour.tier - 1]
        stops = map(Stop, (tier.customers[customer] for customer in tour.customers), tour.amounts)
        routes.append(Route(tier.number, tier.facilities[tour.depot], tuple(stops)))
    opened = {*problem.forced_open, *(route.origin for route in routes)}
    return Plan(tuple(site for site in problem.open_cost if site in opened), tuple(routes))


def tours_of(problem: RoutingProblem, plan: Plan) -> list[Tour]:
    """The tours of an earlier plan, without the sites that this problem lacks."""
    tours = []
    served: set[str] = set()
    for route in plan.routes:
        if 1 <= route.tier <= len(problem.tiers):
            tier = problem.tiers[route.tier - 1]
            size = len(tier.customers)
            sites = dict.fromkeys(stop.site for stop in route.stops if stop.site not in served)
            customers = tuple(tier.place[s] for s in sites if tier.place.get(s, size) < size)
            if customers and route.origin in tier.facilities:
                served.update(sites)
                tours.append(Tour(route.tier, tier.place[route.origin] - size, customers, ()))
    return tours
