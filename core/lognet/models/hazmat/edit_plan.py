"""Changing a hazmat plan by hand."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from lognet.models.common.route_repair import RouteRules, route_editor
from lognet.models.common.tiers import TierRules
from lognet.models.hazmat.detours import Detours
from lognet.models.hazmat.problem import HazmatProblem
from lognet.study.arrays import Floats
from lognet.study.plan import Plan


def _route_rules(problem: HazmatProblem) -> RouteRules:
    @cache
    def onward(start: str) -> Floats:
        return problem.roads.distances(problem.rows[[problem.place[start]]], problem.rows)[0]

    def km(start: str, end: str) -> float:
        return float(onward(start)[problem.place[end]])

    def overrun(way: Sequence[str]) -> float:
        assert problem.shifts
        return problem.shifts.overrun(
            problem.depots.index(way[0]), [problem.place[s] for s in way[1:-1]]
        )

    depots = dict.fromkeys(problem.depots, math.inf)
    return RouteRules(
        (
            TierRules(
                depots, km, problem.vehicle_capacity, overrun=overrun if problem.shifts else None
            ),
        ),
        problem.forced_open,
    )


def _with_roads(problem: HazmatProblem, before: Plan, after: Plan) -> Plan:
    """Choose roads for the loaded legs.

    The evaluator takes the shortest way for the return trip.
    """
    detours, routes = Detours(problem, before), []
    for route in after.routes:
        legs = zip(itertools.pairwise(route.way), route.stops, strict=False)
        stops = (replace(stop, roads=detours.roads(leg) or None) for leg, stop in legs)
        routes.append(detours.on_time(replace(route, stops=tuple(stops))))
    return replace(after, routes=tuple(routes))


PLAN_EDITOR = route_editor(_route_rules, _with_roads)
