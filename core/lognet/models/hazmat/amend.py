"""Changing a hazmat plan by hand. New legs weigh risk against length as the plan's others do."""

import itertools
import math
from dataclasses import replace
from functools import cache

import numpy as np

from lognet.kernels.paths import shortest_way
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.rerouting import Layout, Level, route_amender
from lognet.study.arrays import Floats, Ints
from lognet.study.plan import Plan

_CAUTIONS = (0.0, 0.25, 0.5, 0.75, 0.99)  # The part of a road's weight that is its risk.
_LEGS_COMPARED = 12

Leg = tuple[str, str]


def _layout(problem: HazmatProblem) -> Layout:
    @cache
    def onward(start: str) -> Floats:
        return problem.roads.distances(problem.rows[[problem.place[start]]], problem.rows)[0]

    def km(start: str, end: str) -> float:
        return float(onward(start)[problem.place[end]])

    depots = dict.fromkeys(problem.depots, math.inf)
    return Layout((Level(depots, km, problem.vehicle_capacity),), problem.forced_open)


def _with_roads(problem: HazmatProblem, before: Plan, after: Plan) -> Plan:
    """The way home is left to the evaluator, which takes the shortest."""
    known = {
        leg: stop.roads
        for route in before.routes
        for leg, stop in zip(itertools.pairwise(route.way), route.stops, strict=False)
        if stop.roads is not None
    }
    weights = min(_weightings(problem, before), key=lambda own: _regret(problem, known, own))

    def roads(leg: Leg) -> tuple[str, ...] | None:
        if leg in known:
            return known[leg]
        way = _lightest(problem, leg, weights)
        return None if way is None else tuple(problem.roads.ids[road] for road in way.tolist())

    routes = []
    for route in after.routes:
        legs = zip(itertools.pairwise(route.way), route.stops, strict=False)
        routes.append(replace(route, stops=tuple(replace(s, roads=roads(leg)) for leg, s in legs)))
    return replace(after, routes=tuple(routes))


def _weightings(problem: HazmatProblem, plan: Plan) -> list[Floats]:
    feared = min(1.0, problem.gamma / max(1.0, plan.breakdown.get("uncertain_roads", 1.0)))
    km = np.where(problem.roads.damage < 1, problem.roads.driven_km, 0.0)
    risk, km = (
        own / (own.mean() or 1.0) for own in (problem.risk + feared * problem.deviation, km)
    )
    return [caution * risk + (1 - caution) * km for caution in _CAUTIONS]


def _regret(problem: HazmatProblem, known: dict[Leg, tuple[str, ...]], weights: Floats) -> float:
    """How much heavier the plan's own legs are than the lightest, as a ratio."""
    taken = least = 0.0
    for leg, roads in itertools.islice(known.items(), _LEGS_COMPARED):
        if (way := _lightest(problem, leg, weights)) is not None:
            taken += sum(weights[problem.roads.index[road]] for road in roads)
            least += weights[way].sum()
    return taken / least if least else 1.0


def _lightest(problem: HazmatProblem, leg: Leg, weights: Floats) -> Ints | None:
    graph = problem.roads.graph
    start, end = (int(problem.nodes[problem.place[site]]) for site in leg)
    return shortest_way(graph, weights[graph.road], start, end)


AMENDER = route_amender(_layout, _with_roads)
