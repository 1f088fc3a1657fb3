"""Changing a relief plan by hand. Every town keeps what it gets, and the trucks follow the vans."""

import math

from lognet.models.common.route_repair import RouteRules, route_editor
from lognet.models.common.tiers import TierRules
from lognet.models.relief.problem import ReliefProblem


def tier_rules(problem: ReliefProblem) -> tuple[TierRules, TierRules]:
    """The trucks, and the vans."""

    def km(start: str, end: str) -> float:
        return float(problem.timed_km[problem.place[start], problem.place[end]])

    overrun = problem.overrun if problem.max_hours < math.inf else None
    supply = dict(zip(problem.factories, problem.supply.tolist(), strict=True))
    goods = {f: problem.commodities[k] for f, k in zip(supply, problem.commodity_of, strict=True)}
    capacity = dict(zip(problem.satellites, problem.capacity.tolist(), strict=True))
    trucks = TierRules(
        supply,
        km,
        problem.truck_capacity,
        "each depot",
        goods,
        vehicles=problem.trucks,
        overrun=overrun,
    )
    vans = TierRules(
        capacity,
        km,
        problem.van_capacity,
        mixed_loads=problem.consolidate,
        vehicles=problem.vans,
        overrun=overrun,
    )
    return trucks, vans


def _route_rules(problem: ReliefProblem) -> RouteRules:
    return RouteRules(tier_rules(problem), problem.forced_open)


PLAN_EDITOR = route_editor(_route_rules)
