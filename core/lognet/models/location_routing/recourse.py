"""Replaying a location-routing plan: the same facilities, serving all that they still can."""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from lognet.engine.model import Inputs, Recourse
from lognet.models.common.deliveries import Needs, best_attempt, fullest_routes
from lognet.models.common.tiers import PLAIN
from lognet.models.location_routing.driving import misfit
from lognet.models.location_routing.edit_plan import tier_rules
from lognet.models.location_routing.evaluate import evaluate
from lognet.models.location_routing.problem import RoutingProblem, Tier, VehicleType
from lognet.models.location_routing.reach import reach_by_tier
from lognet.models.location_routing.routes import network_of, plan_of, tours_of
from lognet.search.budget import Budget
from lognet.search.flows import FlowNetwork
from lognet.search.routing.run import HOT, RoutingRun
from lognet.search.routing.scales import with_tonnage_first
from lognet.study.arrays import Floats
from lognet.study.messages import msg
from lognet.study.plan import Plan, Route, Stop
from lognet.study.schema import Objective
from lognet.study.units import MONEY

_ITERATIONS = 6, 24  # Of the first search, and of a second one if that falls short.
_TRACE = 1e-3  # Of its demand: a customer that may get nothing is still routed, with this load.


def replay(inputs: Inputs, problem: RoutingProblem, plan: Plan) -> Plan:
    sites, periods = inputs.sites, problem.periods or 1.0
    problem = replace(problem, forced_open=tuple(problem.open_cost), periods=1.0)
    evaluation = evaluate(problem, Plan(problem.forced_open, plan.routes))
    if evaluation.violations:
        routes = _rerouted(_to_serve(problem, plan), plan)
        served = replace(problem, demand=_received(problem, routes))
        evaluation = evaluate(served, Plan(problem.forced_open, routes))
        assert not evaluation.violations, evaluation.violations
    opening = float(sites.numbers["open_cost"][np.isin(sites.ids, plan.open)].sum())
    cost = opening / periods + evaluation.plan.breakdown["running_cost"]
    return replace(evaluation.plan, objectives={"cost": cost})


def _to_serve(problem: RoutingProblem, plan: Plan) -> RoutingProblem:
    """Remove the sites that no route can reach, and the customers that the plan chose to skip."""
    visited = {stop.site for route in plan.routes for stop in route.stops}
    kept = [np.ones(len(problem.tiers[0].facilities), dtype=bool)]
    kept += [reach.reached for reach in reach_by_tier(problem, whole_loads=False)]
    kept[-1] = kept[-1] & (
        ~problem.is_optional | np.isin(problem.tiers[-1].customers, list(visited))
    )
    tiers = tuple(map(Tier.among, problem.tiers, kept[1:], kept))
    demand, positions = problem.demand[kept[-1]], problem.positions[kept[-1]]
    return replace(problem, tiers=tiers, demand=demand, positions=positions, skip_cost={})


def _rerouted(problem: RoutingProblem, plan: Plan) -> tuple[Route, ...]:
    """Search routes with more effort, while they deliver less than a maximum flow does."""
    if not len(problem.demand) or not (most := _maximum_flow(problem)).any():
        return ()
    attempts = _attempts(problem, plan, most)
    return best_attempt(attempts, lambda routes: _received(problem, routes).sum(), most.sum())


def _attempts(problem: RoutingProblem, plan: Plan, most: Floats) -> Iterator[tuple[Route, ...]]:
    loads = _largest_loads(problem)
    yield _searched(problem, plan.routes, loads * most.sum() / loads.sum(), _ITERATIONS[0])
    if any(tier.is_timed or tier.is_mixed for tier in problem.tiers):
        # Time may not be enough for all, so the search chooses whom to leave out.
        for amounts in loads, np.maximum(most, _TRACE * loads):
            yield _searched(problem, plan.routes, amounts, _ITERATIONS[1], may_skip=True)
    yield _searched(problem, plan.routes, np.maximum(most, _TRACE * loads), _ITERATIONS[1])
    if any(tier.is_mixed for tier in problem.tiers):
        return  # The program below knows one vehicle type for each tier.
    customers = zip(problem.tiers[-1].customers, problem.demand.tolist(), strict=True)
    needs = Needs({(customer, PLAIN): [demand] for customer, demand in customers})
    if drafts := fullest_routes(tier_rules(problem), needs):
        routes = _filled(problem, [_shortened(problem.tiers[r.tier - 1], r) for r in drafts])
        # Those routes were chosen with no thought of cost.
        loads = np.maximum(_received(problem, routes), _TRACE**4 * loads)
        yield _searched(problem, routes, loads, _ITERATIONS[0])
        yield routes


def _largest_loads(problem: RoutingProblem) -> Floats:
    """(customer,): as much of its demand as one vehicle that it admits can bring."""
    tier = problem.tiers[-1]
    capacities = [own.capacity if own.vehicles else 0.0 for own in tier.fleet]
    return np.minimum(problem.demand, (tier.admits * capacities).max(axis=1))


def _searched(
    problem: RoutingProblem,
    start: Sequence[Route],
    loads: Floats,
    iterations: int,
    may_skip: bool = False,
) -> tuple[Route, ...]:
    """Routes that are searched for these loads, and then filled up."""
    fitting = replace(problem, demand=loads)
    tours = tours_of(fitting, Plan(routes=tuple(start)))
    network = with_tonnage_first(network_of(fitting)) if may_skip else network_of(fitting)
    search = RoutingRun(network, np.random.default_rng(1), start=tours)
    search.anneal(Budget(iterations=iterations), hot=HOT / 3)
    search.settle()
    drafts = plan_of(fitting, search.routing.tours).routes
    return _filled(problem, [_shortened(problem.tiers[r.tier - 1], r) for r in drafts])


def _received(problem: RoutingProblem, routes: Sequence[Route]) -> Floats:
    """(customer,)"""
    got = {stop.site: stop.load for route in routes for stop in route.stops}
    return np.array([got.get(site, 0.0) for site in problem.tiers[-1].customers])


def _maximum_flow(problem: RoutingProblem) -> Floats:
    """(customer,): what each gets if loads may be split. No routes deliver more in all."""
    tails, heads, kms, first = [], [], [], 0
    for tier, reach in zip(problem.tiers, reach_by_tier(problem, whole_loads=False), strict=True):
        customers, km = len(tier.customers), tier.km
        trips = km[customers:, :customers] + km[:customers, customers:].T
        # A site that is in range only by way of other sites may be so from any facility.
        tail, head = np.nonzero(reach.direct | (~reach.direct.any(axis=0) & np.isfinite(trips)))
        tails.append(first + tail)
        heads.append((first := first + len(tier.facilities)) + head)
        kms.append(trips[tail, head])
    is_source = np.arange(first) < len(problem.tiers[0].facilities)
    loads = _largest_loads(problem)
    network = FlowNetwork(is_source, len(loads), np.concatenate(tails), np.concatenate(heads))
    flow = network.operation(np.concatenate(kms), np.concatenate(problem.throughput), loads)
    return np.maximum(loads - flow.solve().short, 0.0)


def _km_to_stops(tier: Tier, route: Route) -> list[float]:
    """How far the vehicle has driven at each stop, and then at home."""
    legs = itertools.pairwise(tier.place[site] for site in route.way)
    return list(itertools.accumulate(float(tier.km[leg]) for leg in legs))


def _vehicle(tier: Tier, route: Route) -> VehicleType:
    return tier.vehicle(route.vehicle) or tier.fleet[0]


def _is_drivable(tier: Tier, route: Route) -> bool:
    return not any(misfit(tier, route, _vehicle(tier, route)))


def _shortened(tier: Tier, route: Route) -> Route:
    """Remove the stops that make the route most late or most long, until it keeps its limits."""
    vehicle = _vehicle(tier, route)
    while route.stops and not _is_drivable(tier, route):
        stops = route.stops
        options = (replace(route, stops=stops[:k] + stops[k + 1 :]) for k in range(len(stops)))
        route = min(
            options, key=lambda own: (misfit(tier, own, vehicle), _km_to_stops(tier, own)[-1])
        )
    return route


def _filled(problem: RoutingProblem, routes: Sequence[Route]) -> tuple[Route, ...]:
    """The most that these routes can deliver: a flow in which each vehicle is a facility too."""
    tiers, customers = problem.tiers, problem.tiers[-1].customers
    facilities = [site for tier in tiers for site in tier.facilities]
    places: list[str | int] = [*facilities, *range(len(routes)), *customers]
    place = {key: index for index, key in enumerate(places)}
    lanes: dict[tuple[str | int, str | int], float] = {}
    for number, route in enumerate(routes):
        tier = tiers[route.tier - 1]
        lanes[route.origin, number] = 0.0
        for stop, km in zip(route.stops, _km_to_stops(tier, route), strict=False):
            lanes[number, stop.site] = _vehicle(tier, route).cost_per_tonne_km * km
    if not lanes:
        return ()
    vehicles = [_vehicle(tiers[route.tier - 1], route).capacity for route in routes]
    capacity = np.concatenate([*(tier.capacity for tier in tiers), vehicles])
    tail, head = (np.array([place[lane[end]] for lane in lanes]) for end in (0, 1))
    is_source = np.arange(len(capacity)) < len(tiers[0].facilities)
    flow = FlowNetwork(is_source, len(customers), tail, head).operation(
        np.array(list(lanes.values())), capacity, problem.demand
    )
    carried = defaultdict(float, zip(lanes, flow.solve().carried.tolist(), strict=True))

    filled = []
    for number, route in enumerate(routes):
        stops = tuple(Stop(stop.site, carried[number, stop.site]) for stop in route.stops)
        direct = replace(route, stops=tuple(stop for stop in stops if stop.load))
        if direct.stops:  # By a table of distances, skipping a stop may be the longer way.
            drivable = _is_drivable(tiers[route.tier - 1], direct)
            filled.append(direct if drivable else replace(route, stops=stops))
    return tuple(filled)


RECOURSE = Recourse(
    replay,
    held=("facility",),
    figures=(
        Objective(
            "cost",
            msg("Cost per period"),
            decimals=2,
            help=msg("One period's driving, and its share of the opening costs."),
            unit=MONEY,
        ),
    ),
    rule=(
        msg(
            "Only the plan's facilities are used. The routes are kept, with detours, as long as "
            "they meet every limit. Otherwise they are planned again, and what does not fit counts "
            "as shortage. So does a customer that the plan skips. Shortage and cost are both for "
            "one period."
        )
    ),
)
