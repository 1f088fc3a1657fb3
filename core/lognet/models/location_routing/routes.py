"""The problem as tiers for the routing search, and its tours as plans and back."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.kernels.routing.state import NONE, SAME_DEPOT, WHOLE, RoutingNetwork
from lognet.models.location_routing.problem import RoutingProblem, Tier
from lognet.models.location_routing.reach import reach_by_tier
from lognet.search.routing.network import build_network
from lognet.search.routing.run import Tour
from lognet.search.routing.tiers import RoutingTier, RoutingVehicle
from lognet.study.arrays import Floats
from lognet.study.plan import Plan, Route, Stop

# Where driving is free, a trace of cost keeps the routes sensible and gives the search a scale.
_TRACE = 1e-9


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
    customers, is_last = len(tier.customers), tier is problem.tiers[-1]
    periods = problem.periods or _TRACE
    dearest = max(tier.fleet, key=lambda vehicle: vehicle.cost_per_km)
    driving = tier.leg_cost(tier.km, dearest) if dearest.cost_per_km else _TRACE * tier.km
    admits, skip_cost = tier.admits, np.full(customers, np.inf)
    if is_last and problem.skip_cost:
        skip_cost = np.array([problem.skip_cost.get(site, np.inf) for site in tier.customers])
        # Else the search would keep trying to save a skip that cannot be avoided.
        in_reach = reach_by_tier(problem, whole_loads=True)[-1].reached
        admits = admits & (in_reach | ~problem.is_optional)[:, None]
        skip_cost[~in_reach & problem.is_optional] = 0.0
    vehicles = [
        RoutingVehicle(
            capacity=own.capacity,
            per_depot=own.vehicles,
            fixed_cost=periods * own.fixed_cost,
            rate=max(own.cost_per_km / dearest.cost_per_km, _TRACE) if dearest.cost_per_km else 1.0,
            tonne_km_cost=periods * own.cost_per_tonne_km,
            max_km=own.max_km,
            hours=tier.hours.get(own.speed),
            max_hours=own.max_hours,
            hour_cost=periods * own.cost_per_hour,
            admitted=admitted,
            splits=own.split,
        )
        for own, admitted in zip(tier.fleet, admits.T, strict=True)
    ]
    parts = [own.capacity for own in tier.fleet if own.split and not is_last]
    homes = [tier.place.get(tier.suppliers.get(site, ""), -1) for site in tier.customers]
    return RoutingTier(
        customers=customers,
        cost=periods * driving,
        vehicles=vehicles,
        km=tier.km,
        depot_capacity=limits,
        open_cost=np.where(np.isin(tier.facilities, problem.forced_open), 0, tier.open_cost),
        earliest=tier.windows[:, 0],
        latest=tier.windows[:, 1],
        service=tier.windows[:customers, 2],
        split=SAME_DEPOT if parts else WHOLE,
        extra_trips=customers + math.ceil(problem.demand.sum() / min(parts)) if parts else 0,
        source=np.arange(customers),
        home=np.maximum(np.array(homes) - customers, NONE),
        skip_cost=periods * skip_cost,
    )


def plan_of(problem: RoutingProblem, tours: Sequence[Tour]) -> Plan:
    routes = []
    for tour in sorted(tours, key=lambda tour: (tour.tier, tour.depot, tour.customers)):
        tier = problem.tiers[tour.tier - 1]
        stops = map(Stop, (tier.customers[customer] for customer in tour.customers), tour.amounts)
        origin, vehicle = tier.facilities[tour.depot], tier.fleet[tour.vehicle].name
        routes.append(Route(tier.number, origin, tuple(stops), vehicle=vehicle))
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
                largest = max(tier.fleet, key=lambda vehicle: vehicle.capacity)
                vehicle = tier.fleet.index(tier.vehicle(route.vehicle) or largest)
                depot = tier.place[route.origin] - size
                tours.append(Tour(route.tier, depot, customers, (), vehicle))
    return tours
