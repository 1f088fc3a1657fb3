"""The true cost of a location-routing plan, and every limit that it breaks."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from lognet.models.common.checks import PlanChecks
from lognet.models.location_routing.problem import RoutingProblem
from lognet.study.messages import msg
from lognet.study.plan import Evaluation, Plan, Route


def evaluate(problem: RoutingProblem, plan: Plan) -> Evaluation:
    checks = PlanChecks(problem.labels)
    _check_decisions(problem, plan, checks)
    if checks.violations:
        return Evaluation(plan, tuple(checks.violations))

    routes, parts = [], dict.fromkeys(("fixed_cost", "distance_cost", "load_cost"), 0.0)
    received: defaultdict[str, float] = defaultdict(float)
    sent: defaultdict[str, float] = defaultdict(float)
    for route in plan.routes:
        tier = problem.tiers[route.tier - 1]
        legs = list(itertools.pairwise(tier.place[site] for site in route.way))
        driven = list(itertools.accumulate(float(tier.km[leg]) for leg in legs))
        hours = math.nan if tier.hours is None else float(sum(tier.hours[leg] for leg in legs))
        routes.append(replace(route, km=driven[-1], hours=None if math.isnan(hours) else hours))
        parts["fixed_cost"] += tier.fleet.fixed_cost
        parts["distance_cost"] += float(sum(tier.leg_cost[leg] for leg in legs))
        for stop, km in zip(route.stops, driven, strict=False):
            parts["load_cost"] += tier.fleet.cost_per_tonne_km * stop.load * km
            received[stop.site] += stop.load
            sent[route.origin] += stop.load

    parts = {name: problem.periods * cost for name, cost in parts.items()}
    opening, running = sum(problem.open_cost[site] for site in set(plan.open)), sum(parts.values())
    scored = replace(
        plan,
        routes=tuple(routes),
        objectives={"cost": opening + running},
        breakdown={
            "opening_cost": opening,
            "running_cost": running,
            **parts,
            "facilities": len(set(plan.open)),
            "routes": len(routes),
            "km": sum(route.km or 0.0 for route in routes),
        },
        sites=_site_figures(problem, routes, received, sent),
    )
    _check_routes(problem, routes, checks)
    _check_visits(problem, plan, checks)
    _check_loads(problem, received, sent, checks)
    return Evaluation(scored, tuple(checks.violations))


def _check_decisions(problem: RoutingProblem, plan: Plan, checks: PlanChecks) -> None:
    """Check the decisions. A plan that fails these checks gets no figures."""
    checks.opens_only(plan.open, problem.open_cost)
    sites = [(set(own.facilities), set(own.customers)) for own in problem.tiers]
    for number, route in enumerate(plan.routes, 1):
        if checks.has_tier(number, route, len(sites)):
            checks.route_sites(number, route, *sites[route.tier - 1])
        for stop in route.stops:
            if isinstance(stop.deliver, Mapping) or not 0 <= stop.deliver < math.inf:
                checks.cannot_deliver(number, stop.site, str(stop.deliver))


def _site_figures(
    problem: RoutingProblem,
    routes: Sequence[Route],
    received: Mapping[str, float],
    sent: Mapping[str, float],
) -> dict[str, dict[str, float]]:
    figures = {site: {"received": load} for site, load in received.items()}
    vehicles = Counter(route.origin for route in routes)
    for tier in problem.tiers:
        for site, capacity in zip(tier.facilities, tier.capacity.tolist(), strict=True):
            if site in vehicles:
                own = figures.setdefault(site, {})
                own |= {"sent": sent[site], "vehicles": vehicles[site]}
                if 0 < capacity < math.inf:
                    own["used"] = sent[site] / capacity
    return figures


def _check_routes(problem: RoutingProblem, routes: Sequence[Route], checks: PlanChecks) -> None:
    for number, route in enumerate(routes, 1):
        fleet = problem.tiers[route.tier - 1].fleet
        checks.route_limits(number, route, fleet.capacity, fleet.max_km)
    for (site, tier), used in Counter((route.origin, route.tier) for route in routes).items():
        if used > (available := problem.tiers[tier - 1].fleet.vehicles):
            checks.add(
                msg(
                    "{site} needs {used} vehicles, but has {available:g}.",
                    site=checks.label(site),
                    used=used,
                    available=available,
                )
            )


def _check_visits(problem: RoutingProblem, plan: Plan, checks: PlanChecks) -> None:
    suppliers: defaultdict[tuple[str, int], list[str]] = defaultdict(list)
    for route in plan.routes:
        for stop in route.stops:
            suppliers[stop.site, route.tier].append(route.origin)
    for (site, tier), origins in suppliers.items():
        if tier < len(problem.tiers) and problem.tiers[tier - 1].fleet.split:
            checks.one_supplier(site, len(set(origins)))
        else:
            checks.one_visit(site, len(origins))
    checks.opens_all(plan.open, [*plan.facilities_in_use, *problem.forced_open])


def _check_loads(
    problem: RoutingProblem,
    received: Mapping[str, float],
    sent: Mapping[str, float],
    checks: PlanChecks,
) -> None:
    for site, demand in zip(problem.tiers[-1].customers, problem.demand.tolist(), strict=True):
        checks.demand(site, received.get(site, 0.0), demand)
    for tier in problem.tiers:
        for site, capacity in zip(tier.facilities, tier.capacity.tolist(), strict=True):
            checks.capacity(site, sent.get(site, 0.0), capacity)
            if tier.number > 1:
                checks.balance(site, received.get(site, 0.0), sent.get(site, 0.0))
