"""The true figures of a hazmat plan, and every limit that it breaks."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from lognet.models.hazmat.driving import Drive, UndrivableError, drive
from lognet.models.hazmat.problem import HazmatProblem
from lognet.study.arrays import Floats, Ints
from lognet.study.formatting import amount
from lognet.study.plan import Evaluation, Plan, Route, balanced, within


def evaluate(problem: HazmatProblem, plan: Plan) -> Evaluation:
    if strays := tuple(_strays(problem, plan)):
        return Evaluation(plan, strays)
    drives, faults = [], []
    for number, route in enumerate(plan.routes, 1):
        try:
            drives.append(drive(problem, route))
        except UndrivableError as fault:
            faults.append(f"Route {number} {fault}.")
    if faults:
        return Evaluation(plan, tuple(faults))

    loaded = np.concatenate([np.empty(0, np.int64), *(driven.loaded for driven in drives)])
    used, passes = np.unique(loaded, return_counts=True)
    nominal, excess = float(passes @ problem.risk[used]), passes * problem.deviation[used]
    worst, parts = _worst_case(excess, problem.gamma)
    worst_ids = map(problem.roads.ids.__getitem__, used[worst].tolist())
    loaded_km, empty_km = sum(d.loaded_km for d in drives), sum(d.empty_km for d in drives)
    costs = {
        "loaded_cost": problem.loaded_cost * loaded_km,
        "empty_cost": problem.empty_cost * empty_km,
        "vehicle_cost": problem.vehicle_cost * len(drives),
    }
    risk = nominal + float(parts.sum())
    loads = [[stop.load for stop in route.stops] for route in plan.routes]
    scored = replace(
        plan,
        routes=tuple(map(_completed, plan.routes, drives)),
        objectives={"risk": risk, "cost": sum(costs.values())},
        breakdown={
            "nominal_risk": nominal,
            "worst_risk": risk,
            "ceiling_risk": nominal + float(excess.sum()),
            "uncertain_roads": int(np.count_nonzero(excess)),
            "vehicles": len(drives),
            "loaded_km": loaded_km,
            "empty_km": empty_km,
            **costs,
        },
        sites=_site_figures(plan, loads),
        worst_case={"roads": dict(zip(worst_ids, parts.tolist(), strict=True))},
    )
    return Evaluation(scored, (*_load_faults(problem, plan, loads), *_visit_faults(problem, plan)))


def _worst_case(excess: Floats, gamma: float) -> tuple[Ints, Floats]:
    """The Γ largest, largest first, and what each adds; the last may count only in part."""
    worst = np.argsort(-excess, kind="stable")[: min(math.ceil(gamma), np.count_nonzero(excess))]
    return worst, excess[worst] * np.minimum(1.0, gamma - np.arange(len(worst)))


def _strays(problem: HazmatProblem, plan: Plan) -> Iterator[str]:
    """Faults that leave a plan with no figures at all."""
    for site in plan.open:
        if site not in problem.depots:
            yield f"The plan opens {problem.label(site)}, which is not a usable depot."
    for number, route in enumerate(plan.routes, 1):
        if route.origin not in problem.depots:
            origin = problem.label(route.origin)
            yield f"Route {number} starts at {origin}, which is not a usable depot."
        for stop in route.stops:
            if problem.place.get(stop.site, math.inf) >= len(problem.customers):
                site = problem.label(stop.site)
                yield f"Route {number} calls at {site}, which is not a customer to be served."


def _completed(route: Route, driven: Drive) -> Route:
    """With all its roads, and its length."""
    stops = tuple(
        replace(stop, roads=roads) if stop.roads is None else stop
        for stop, roads in zip(route.stops, driven.legs, strict=False)
    )
    km = driven.loaded_km + driven.empty_km
    return Route(route.tier, route.origin, stops, driven.legs[-1], km)


def _site_figures(plan: Plan, loads: Sequence[Sequence[float]]) -> dict[str, dict[str, float]]:
    figures: dict[str, dict[str, float]] = {}
    for route, drops in zip(plan.routes, loads, strict=True):
        depot = figures.setdefault(route.origin, {"sent": 0.0, "vehicles": 0})
        depot["sent"] += sum(drops)
        depot["vehicles"] += 1
        for stop, drop in zip(route.stops, drops, strict=True):
            figures[stop.site] = {"received": drop}
    return figures


def _load_faults(
    problem: HazmatProblem, plan: Plan, loads: Sequence[Sequence[float]]
) -> Iterator[str]:
    demand = dict(zip(problem.customers, problem.demand.tolist(), strict=True))
    for number, (route, drops) in enumerate(zip(plan.routes, loads, strict=True), 1):
        if not within(sum(drops), problem.vehicle_capacity):
            capacity = amount(problem.vehicle_capacity)
            yield f"Route {number} carries {amount(sum(drops))} in a vehicle of {capacity}."
        for stop, drop in zip(route.stops, drops, strict=True):
            if drop != demand[stop.site] and not balanced(drop, demand[stop.site]):
                site, needed = problem.label(stop.site), amount(demand[stop.site])
                yield f"{site} gets {amount(drop)}, and needs {needed}."


def _visit_faults(problem: HazmatProblem, plan: Plan) -> Iterator[str]:
    visits = Counter(stop.site for route in plan.routes for stop in route.stops)
    for site in problem.customers:
        if visits[site] != 1:
            yield f"{problem.label(site)} gets {visits[site]} visits; it needs one."
    in_use = {route.origin for route in plan.routes}
    for site in sorted({*in_use, *problem.forced_open} - set(plan.open)):
        yield f"{problem.label(site)} must be open."
