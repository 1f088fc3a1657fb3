"""The true cost of a location-routing plan, and every limit that it breaks."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from lognet.models.location_routing.problem import RoutingProblem
from lognet.study.formatting import amount
from lognet.study.plan import Evaluation, Plan, Route, balanced, within


def evaluate(problem: RoutingProblem, plan: Plan) -> Evaluation:
    if strays := tuple(_strays(problem, plan)):
        return Evaluation(plan, strays)

    routes, parts = [], dict.fromkeys(("fixed_cost", "distance_cost", "load_cost"), 0.0)
    received: defaultdict[str, float] = defaultdict(float)
    sent: defaultdict[str, float] = defaultdict(float)
    for route in plan.routes:
        echelon = problem.echelons[route.tier - 1]
        legs = list(itertools.pairwise(echelon.place[site] for site in route.way))
        driven = list(itertools.accumulate(float(echelon.km[leg]) for leg in legs))
        routes.append(replace(route, km=driven[-1]))
        parts["fixed_cost"] += echelon.fleet.fixed_cost
        parts["distance_cost"] += float(sum(echelon.leg_cost[leg] for leg in legs))
        for stop, km in zip(route.stops, driven, strict=False):
            parts["load_cost"] += echelon.fleet.cost_per_tonne_km * stop.load * km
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
    violations = (
        *_route_faults(problem, routes),
        *_visit_faults(problem, plan),
        *_load_faults(problem, received, sent),
    )
    return Evaluation(scored, violations)


def _strays(problem: RoutingProblem, plan: Plan) -> Iterator[str]:
    """Faults that leave a plan with no figures at all."""

    def label(site: str) -> str:
        return problem.labels.get(site, site)

    for site in plan.open:
        if site not in problem.open_cost:
            yield f"The plan opens {label(site)}, which is not a usable facility."
    for number, route in enumerate(plan.routes, 1):
        if not 1 <= route.tier <= len(problem.echelons):
            yield f"Route {number} is in tier {route.tier}, which has no vehicles."
            continue
        echelon = problem.echelons[route.tier - 1]
        if route.origin not in echelon.facilities:
            yield f"Route {number} starts at {label(route.origin)}, not in tier {route.tier}."
        for stop in route.stops:
            if echelon.place.get(stop.site, math.inf) >= len(echelon.clients):
                yield f"Route {number} calls at {label(stop.site)}, which its tier does not serve."
            elif isinstance(stop.deliver, Mapping) or not 0 <= stop.deliver < math.inf:
                yield f"Route {number} cannot leave {stop.deliver} at {label(stop.site)}."


def _site_figures(
    problem: RoutingProblem,
    routes: Sequence[Route],
    received: Mapping[str, float],
    sent: Mapping[str, float],
) -> dict[str, dict[str, float]]:
    figures = {site: {"received": load} for site, load in received.items()}
    vehicles = Counter(route.origin for route in routes)
    for echelon in problem.echelons:
        for site, capacity in zip(echelon.facilities, echelon.capacity.tolist(), strict=True):
            if site in vehicles:
                own = figures.setdefault(site, {})
                own |= {"sent": sent[site], "vehicles": vehicles[site]}
                if 0 < capacity < math.inf:
                    own["used"] = sent[site] / capacity
    return figures


def _route_faults(problem: RoutingProblem, routes: Sequence[Route]) -> Iterator[str]:
    for number, route in enumerate(routes, 1):
        fleet, km = problem.echelons[route.tier - 1].fleet, route.km or 0.0
        if not within(route.load, fleet.capacity):
            yield f"Route {number} carries {amount(route.load)}, over {amount(fleet.capacity)}."
        if km == math.inf:
            yield f"Route {number} has a leg with no open road."
        elif not within(km, fleet.max_km):
            yield f"Route {number} is {amount(km)} km long, over {amount(fleet.max_km)} km."
    for (site, tier), used in Counter((route.origin, route.tier) for route in routes).items():
        if used > (available := problem.echelons[tier - 1].fleet.vehicles):
            yield f"{problem.labels[site]} needs {used} vehicles, and has {available:g}."


def _visit_faults(problem: RoutingProblem, plan: Plan) -> Iterator[str]:
    label = problem.labels
    suppliers: defaultdict[tuple[str, int], list[str]] = defaultdict(list)
    for route in plan.routes:
        for stop in route.stops:
            suppliers[stop.site, route.tier].append(route.origin)
    for (site, tier), origins in suppliers.items():
        may_split = tier < len(problem.echelons) and problem.echelons[tier - 1].fleet.split
        if len(set(origins)) > 1:
            yield f"{label[site]} has {len(set(origins))} suppliers; it may have one."
        elif len(origins) > 1 and not may_split:
            yield f"{label[site]} gets {len(origins)} visits where one is allowed."
    for site in sorted({*plan.facilities_in_use, *problem.forced_open} - set(plan.open)):
        yield f"{label[site]} must be open."


def _load_faults(
    problem: RoutingProblem, received: Mapping[str, float], sent: Mapping[str, float]
) -> Iterator[str]:
    label = problem.labels
    for site, demand in zip(problem.echelons[-1].clients, problem.demand.tolist(), strict=True):
        if not balanced(got := received.get(site, 0.0), demand):
            yield f"{label[site]} gets {amount(got)} of its {amount(demand)}."
    for echelon in problem.echelons:
        for site, capacity in zip(echelon.facilities, echelon.capacity.tolist(), strict=True):
            got, gone = received.get(site, 0.0), sent.get(site, 0.0)
            if not within(gone, capacity):
                yield f"{label[site]} sends {amount(gone)}, over its {amount(capacity)}."
            if echelon.tier > 1 and not balanced(got, gone):
                yield f"{label[site]} receives {amount(got)} and sends {amount(gone)}."
