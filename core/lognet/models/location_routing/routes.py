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
from lognet.study.arrays import Flags, Floats
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.plan import Plan, Route, Stop

# Where driving is free, a trace of cost keeps the routes sensible and gives the search a scale.
_TRACE = 1e-9
_MOST_IN_A_MATRIX = 12_000  # Customers. They then take about 6 GB.


def network_of(problem: RoutingProblem) -> RoutingNetwork:
    """Build the routing network.

    Costs are over all periods; a forced facility has no fixed cost.
    """
    *upper, lowest = problem.tiers
    if (customers := len(lowest.customers)) > _MOST_IN_A_MATRIX:
        raise InputError(
            msg(
                "Planning against damage, and planning routes again after damage, work with up to "
                "{most:,} customers. This study has {count:,}; merge near customers, or divide it "
                "into regions.",
                most=_MOST_IN_A_MATRIX,
                count=customers,
            )
        )
    if lowest.is_large:
        lowest = lowest.part(np.arange(customers), np.arange(len(lowest.facilities)))
    tiers = [routing_tier(problem, tier) for tier in upper]
    tiers.append(routing_tier(problem, lowest, problem.throughput[-1], skipping(problem)))
    return build_network(tiers, problem.demand[:, None])


def always_open(network: RoutingNetwork) -> list[int]:
    """Closing a free facility of the top tier saves nothing; below it, it saves supplying it."""
    top = np.arange(network.tiers[0]["first_depot"], len(network.depots))
    return [int(depot) for depot in top if network.depots["open_cost"][depot] == 0]


def skipping(problem: RoutingProblem) -> tuple[Flags, Floats]:
    """(customer,): whether the search should try to serve it, and what it pays for skipping it."""
    customers = problem.tiers[-1].customers
    if not problem.skip_cost:
        return np.ones(len(customers), dtype=bool), np.full(len(customers), np.inf)
    skip_cost = np.array([problem.skip_cost.get(site, np.inf) for site in customers])
    # Else the search would keep trying to save a skip that cannot be avoided.
    wanted = reach_by_tier(problem, whole_loads=True)[-1].reached | ~problem.is_optional
    return wanted, np.where(wanted, skip_cost, 0.0)


def routing_tier(
    problem: RoutingProblem,
    tier: Tier,
    limits: Floats | None = None,
    skips: tuple[Flags, Floats] | None = None,
) -> RoutingTier:
    """The tier, whose legs are matrices, may be a part of the problem's. The lowest has `skips`."""
    customers, is_last, km = len(tier.customers), skips is not None, np.asarray(tier.km)
    periods = problem.periods or _TRACE
    dearest = max(tier.fleet, key=lambda vehicle: vehicle.cost_per_km)
    driving = tier.leg_cost(km, dearest) if dearest.cost_per_km else _TRACE * km
    wanted, skip_cost = skips or (np.ones(customers, dtype=bool), np.full(customers, np.inf))
    admits = tier.admits & wanted[:, None]
    vehicles = [
        RoutingVehicle(
            capacity=own.capacity,
            per_depot=own.vehicles,
            fixed_cost=periods * own.fixed_cost,
            rate=max(own.cost_per_km / dearest.cost_per_km, _TRACE) if dearest.cost_per_km else 1.0,
            tonne_km_cost=periods * own.cost_per_tonne_km,
            max_km=own.max_km,
            hours=np.asarray(tier.hours[own.speed]) if own.speed in tier.hours else None,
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
        km=km,
        depot_capacity=problem.throughput[tier.number - 1] if limits is None else limits,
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
