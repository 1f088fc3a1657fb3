"""Changing a relief plan by hand. Every town keeps what it gets, and the trucks follow the vans."""

from lognet.models.common.route_repair import RouteRules, route_editor
from lognet.models.common.tiers import Level
from lognet.models.relief.problem import ReliefProblem


def levels_of(problem: ReliefProblem) -> tuple[Level, Level]:
    """The trucks, and the vans."""

    def km(start: str, end: str) -> float:
        return float(problem.km[problem.place[start], problem.place[end]])

    supply = dict(zip(problem.factories, problem.supply.tolist(), strict=True))
    goods = {f: problem.commodities[k] for f, k in zip(supply, problem.commodity_of, strict=True)}
    capacity = dict(zip(problem.satellites, problem.capacity.tolist(), strict=True))
    trucks = Level(supply, km, problem.truck_capacity, "each base", goods, vehicles=problem.trucks)
    vans = Level(
        capacity, km, problem.van_capacity, mixed_loads=problem.consolidate, vehicles=problem.vans
    )
    return trucks, vans


def _layout(problem: ReliefProblem) -> RouteRules:
    return RouteRules(levels_of(problem), problem.forced_open)


PLAN_EDITOR = route_editor(_layout)
