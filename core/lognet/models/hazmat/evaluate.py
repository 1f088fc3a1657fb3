"""The true figures of a hazmat plan, and every limit that it breaks."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from lognet.models.common.checks import PlanChecks
from lognet.models.common.timetable import Window, measured, timed
from lognet.models.hazmat.driving import Drive, UndrivableError, drive
from lognet.models.hazmat.problem import HazmatProblem
from lognet.study.arrays import Floats, Ints, totals
from lognet.study.messages import msg
from lognet.study.plan import Evaluation, Plan, Route


def evaluate(problem: HazmatProblem, plan: Plan) -> Evaluation:
    checks = PlanChecks(problem.labels)
    drives = _drives(problem, plan, checks)
    if checks.violations:
        return Evaluation(plan, tuple(checks.violations))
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
        routes=tuple(map(partial(_completed, problem), plan.routes, drives)),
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
    _check_deliveries(problem, scored, checks)
    return Evaluation(scored, tuple(checks.violations))


def _worst_case(excess: Floats, gamma: float) -> tuple[Ints, Floats]:
    """The Γ largest deviations in order, and what each adds. The last may count only in part."""
    worst = np.argsort(-excess, kind="stable")[: min(math.ceil(gamma), np.count_nonzero(excess))]
    return worst, excess[worst] * np.minimum(1.0, gamma - np.arange(len(worst)))


def _drives(problem: HazmatProblem, plan: Plan, checks: PlanChecks) -> list[Drive]:
    """Follow every route. A plan that fails these checks gets no figures."""
    checks.opens_only(plan.open, problem.depots)
    customers, drives = set(problem.customers), []
    for number, route in enumerate(plan.routes, 1):
        checks.route_sites(number, route, problem.depots, customers)
    for number, route in enumerate(() if checks.violations else plan.routes, 1):
        try:
            drives.append(drive(problem, route))
        except UndrivableError as fault:
            checks.add(msg("Route {number} {fault}.", number=number, fault=str(fault)))
    return drives


def _completed(problem: HazmatProblem, route: Route, driven: Drive) -> Route:
    """The route with all its roads and its figures."""
    stops = tuple(
        replace(stop, roads=roads) if stop.roads is None else stop
        for stop, roads in zip(route.stops, driven.legs, strict=False)
    )
    kms, drives = (
        totals(driven.leg_of, by_road[driven.roads], len(driven.legs)).tolist()
        for by_road in (problem.roads.driven_km, problem.road_hours)
    )
    cost = problem.loaded_cost * driven.loaded_km + problem.empty_cost * driven.empty_km
    route = Route(
        route.tier, route.origin, stops, driven.legs[-1], cost=cost + problem.vehicle_cost
    )
    visits = [Window(service=float(problem.service[problem.place[stop.site]])) for stop in stops]
    has_hours = problem.speed or problem.roads.has_speeds
    route = measured(route, kms)
    return timed(route, drives, Window(), visits) if has_hours else route


def _site_figures(plan: Plan, loads: Sequence[Sequence[float]]) -> dict[str, dict[str, float]]:
    figures: dict[str, dict[str, float]] = {}
    for route, drops in zip(plan.routes, loads, strict=True):
        depot = figures.setdefault(route.origin, {"sent": 0.0, "vehicles": 0})
        depot["sent"] += sum(drops)
        depot["vehicles"] += 1
        for stop, drop in zip(route.stops, drops, strict=True):
            figures[stop.site] = {"received": drop}
    return figures


def _check_deliveries(problem: HazmatProblem, plan: Plan, checks: PlanChecks) -> None:
    demand = dict(zip(problem.customers, problem.demand.tolist(), strict=True))
    for number, route in enumerate(plan.routes, 1):
        checks.route_limits(number, route, problem.vehicle_capacity)
        checks.shift(number, route, problem.max_hours)
        for stop in route.stops:
            checks.demand(stop.site, stop.load, demand[stop.site])
    visits = Counter(stop.site for route in plan.routes for stop in route.stops)
    for site in problem.customers:
        checks.one_visit(site, visits[site])
    checks.opens_all(plan.open, [*(route.origin for route in plan.routes), *problem.forced_open])
