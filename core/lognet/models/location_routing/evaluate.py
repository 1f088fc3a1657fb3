"""The true cost of a location-routing plan, and every limit that it breaks."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from lognet.models.common.checks import PlanChecks
from lognet.models.location_routing.cost_to_serve import cost_to_serve
from lognet.models.location_routing.driving import RouteCosts, driven
from lognet.models.location_routing.problem import RoutingProblem, VehicleType
from lognet.study.formatting import with_note
from lognet.study.messages import msg, plural
from lognet.study.plan import Evaluation, Plan, Route


def evaluate(problem: RoutingProblem, plan: Plan) -> Evaluation:
    checks = PlanChecks(problem.labels)
    _check_decisions(problem, plan, checks)
    if checks.violations:
        return Evaluation(plan, tuple(checks.violations))

    routes, costs = [], []
    received: defaultdict[str, float] = defaultdict(float)
    sent: defaultdict[str, float] = defaultdict(float)
    for route in plan.routes:
        route, own_costs = driven(problem.tiers[route.tier - 1], route, _vehicle(problem, route))
        routes.append(route)
        costs.append(own_costs)
        for stop in route.stops:
            received[stop.site] += stop.load
            sent[route.origin] += stop.load
    skipped = {site: cost for site, cost in problem.skip_cost.items() if site not in received}

    breakdown = _breakdown(problem, plan, routes, costs, skipped)
    scored = replace(
        plan,
        routes=tuple(routes),
        objectives={"cost": breakdown["opening_cost"] + breakdown["running_cost"]},
        breakdown=breakdown,
        sites=_site_figures(problem, routes, received, sent, skipped),
    )
    _check_routes(problem, routes, checks)
    _check_visits(problem, plan, checks)
    _check_loads(problem, received, sent, checks)
    return Evaluation(scored, tuple(checks.violations))


def _vehicle(problem: RoutingProblem, route: Route) -> VehicleType:
    vehicle = problem.tiers[route.tier - 1].vehicle(route.vehicle)
    assert vehicle is not None
    return vehicle


def _breakdown(
    problem: RoutingProblem,
    plan: Plan,
    routes: Sequence[Route],
    costs: Sequence[RouteCosts],
    skipped: Mapping[str, float],
) -> dict[str, float]:
    """The entries about hours and skipping are there only if the study has them."""
    parts = {name: sum(getattr(own, name) for own in costs) for name in RouteCosts._fields}
    if not any(own.cost_per_hour for tier in problem.tiers for own in tier.fleet):
        del parts["time_cost"]
    counts: dict[str, float] = {"facilities": len(set(plan.open)), "routes": len(routes)}
    if problem.skip_cost:
        parts["skip_cost"], counts["skipped"] = sum(skipped.values()), len(skipped)
    counts["km"] = sum(route.km or 0.0 for route in routes)
    if all(tier.hours for tier in problem.tiers) and None not in (r.hours for r in routes):
        counts["hours"] = sum(route.hours or 0.0 for route in routes)
    parts = {name: problem.periods * cost for name, cost in parts.items()}
    opening = sum(problem.open_cost[site] for site in set(plan.open))
    return {"opening_cost": opening, "running_cost": sum(parts.values()), **parts, **counts}


def _check_decisions(problem: RoutingProblem, plan: Plan, checks: PlanChecks) -> None:
    """Check the decisions. A plan that fails these checks gets no figures."""
    checks.opens_only(plan.open, problem.open_cost)
    sites = [(set(own.facilities), set(own.customers)) for own in problem.tiers]
    for number, route in enumerate(plan.routes, 1):
        if checks.has_tier(number, route, len(sites)):
            checks.route_sites(number, route, *sites[route.tier - 1])
            if problem.tiers[route.tier - 1].vehicle(route.vehicle) is None:
                checks.add(msg("Route {number} names no vehicle type of its tier.", number=number))
        for stop in route.stops:
            if isinstance(stop.deliver, Mapping) or not 0 <= stop.deliver < math.inf:
                checks.cannot_deliver(number, stop.site, str(stop.deliver))


def _site_figures(
    problem: RoutingProblem,
    routes: Sequence[Route],
    received: Mapping[str, float],
    sent: Mapping[str, float],
    skipped: Mapping[str, float],
) -> dict[str, dict[str, float]]:
    figures = {site: {"received": load} for site, load in received.items()}
    for site in (*problem.tiers[-1].customers, *skipped) if problem.skip_cost else ():
        figures.setdefault(site, {"received": 0.0})["share"] = float(site in received)
    for site, cost in (cost_to_serve(problem, routes) | dict(skipped)).items():
        figures[site]["cost_to_serve"] = cost
    starts = [(s.start, s.site) for route in routes for s in route.stops if s.start is not None]
    for start, site in sorted(starts, reverse=True):  # Of several visits, the first stays.
        figures[site]["service_start"] = start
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
        tier, vehicle = problem.tiers[route.tier - 1], _vehicle(problem, route)
        checks.route_limits(number, route, vehicle.capacity, vehicle.max_km)
        checks.windows(number, route, tier.window)
        checks.shift(number, route, vehicle.max_hours)
        admits = tier.admits[:, tier.fleet.index(vehicle)]
        for site in (stop.site for stop in route.stops if not admits[tier.place[stop.site]]):
            checks.add(
                msg(
                    "Route {number} stops at {site}, which does not admit its vehicle.",
                    number=number,
                    site=checks.label(site),
                )
            )
    for (site, vehicle), used in Counter((r.origin, _vehicle(problem, r)) for r in routes).items():
        if used > vehicle.vehicles:
            checks.add(
                msg(
                    "{site} needs {vehicles}, but has {available:g}.",
                    site=checks.label(site),
                    vehicles=with_note(
                        plural("{n} vehicle", "{n:,} vehicles", used), vehicle.name or ""
                    ),
                    available=vehicle.vehicles,
                )
            )


def _check_visits(problem: RoutingProblem, plan: Plan, checks: PlanChecks) -> None:
    visits: defaultdict[tuple[str, int], list[Route]] = defaultdict(list)
    for route in plan.routes:
        for stop in route.stops:
            visits[stop.site, route.tier].append(route)
    for (site, tier), routes in visits.items():
        if tier < len(problem.tiers) and all(_vehicle(problem, route).split for route in routes):
            checks.one_supplier(site, len({route.origin for route in routes}))
        else:
            checks.one_visit(site, len(routes))
        supplier = problem.tiers[tier - 1].suppliers.get(site, routes[0].origin)
        if supplier != routes[0].origin:
            checks.add(
                msg(
                    "In the current network, {site} is served by {supplier}.",
                    site=checks.label(site),
                    supplier=checks.label(supplier),
                )
            )
    checks.opens_all(plan.open, [*plan.facilities_in_use, *problem.forced_open])


def _check_loads(
    problem: RoutingProblem,
    received: Mapping[str, float],
    sent: Mapping[str, float],
    checks: PlanChecks,
) -> None:
    for site, demand in zip(problem.tiers[-1].customers, problem.demand.tolist(), strict=True):
        if site in received or site not in problem.skip_cost:
            checks.demand(site, received.get(site, 0.0), demand)
    for tier in problem.tiers:
        for site, capacity in zip(tier.facilities, tier.capacity.tolist(), strict=True):
            checks.capacity(site, sent.get(site, 0.0), capacity)
            if tier.number > 1:
                checks.balance(site, received.get(site, 0.0), sent.get(site, 0.0))
