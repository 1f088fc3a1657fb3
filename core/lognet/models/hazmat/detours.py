"""Roads for a plan that is changed. New legs weigh risk against cost as its others do."""

import itertools
from dataclasses import replace

import numpy as np

from lognet.kernels.paths import shortest_way
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import NO_ROADS, added_risk
from lognet.models.hazmat.ways import first_threshold
from lognet.study.arrays import Floats, Ints
from lognet.study.plan import Plan, Route

Leg = tuple[str, str]

_LEGS_SAMPLED = 12
_PRICE_FACTORS = (1.0, 0.3, 3.0, 0.1, 10.0, 0.001, 1000.0)  # Of the plan's cost ÷ its risk.


class Detours:
    """Finds roads for new legs, at the `price` of risk that best explains the plan's own legs."""

    def __init__(self, problem: HazmatProblem, plan: Plan) -> None:
        self._problem = problem
        self._kept = _open_legs(problem, plan)
        rate = (plan.objectives.get("cost") or 1.0) / (plan.objectives.get("risk") or 1.0)
        self.price = min((rate * factor for factor in _PRICE_FACTORS), key=self._excess)
        self._weights = self._weights_at(self.price)

    def roads(self, leg: Leg, afresh: bool = False) -> tuple[str, ...]:
        """The roads of a leg: the plan's own if they are open. Empty if there is no way."""
        kept = None if afresh else self._kept.get(leg)
        way = self._lightest(leg, self._weights) if kept is None else kept
        return tuple(self._problem.roads.ids[road] for road in way.tolist())

    def on_time(self, route: Route) -> Route:
        """The route on quicker roads, if it takes longer than a shift."""
        problem = self._problem
        customers = [problem.place[stop.site] for stop in route.stops]
        depot = problem.depots.index(route.origin)
        if not problem.shifts or problem.shifts.overrun(depot, customers):
            return route
        ways = [NO_ROADS] * len(problem.customers)
        for customer, stop in zip(customers, route.stops, strict=True):
            ways[customer] = np.array(
                [problem.roads.index[road] for road in stop.roads or ()], np.int64
            )
        problem.shifts.hurry(depot, customers, ways, self._weights)
        roads = (tuple(problem.roads.ids[road] for road in ways[k].tolist()) for k in customers)
        return replace(
            route, stops=tuple(replace(s, roads=r) for s, r in zip(route.stops, roads, strict=True))
        )

    def _excess(self, price: float) -> float:
        weights, sample = self._weights_at(price), list(self._kept)[:_LEGS_SAMPLED]
        best = sum(weights[self._lightest(leg, weights)].sum() for leg in sample)
        return round(sum(weights[self._kept[leg]].sum() for leg in sample) / (best or 1.0), 9)

    def _weights_at(self, price: float) -> Floats:
        problem = self._problem
        unused = np.zeros(len(problem.roads), dtype=np.int64)
        return problem.road_cost + price * added_risk(problem, unused, first_threshold(problem))

    def _lightest(self, leg: Leg, weights: Floats) -> Ints:
        problem, graph = self._problem, self._problem.roads.graph
        source, target = (int(problem.nodes[problem.place[site]]) for site in leg)
        way = shortest_way(graph, weights[graph.road], source, target)
        return NO_ROADS if way is None else way


def _open_legs(problem: HazmatProblem, plan: Plan) -> dict[Leg, Ints]:
    """The roads of each loaded leg that can still be driven."""
    roads, legs = problem.roads, {}
    for route in plan.routes:
        for leg, stop in zip(itertools.pairwise(route.way), route.stops, strict=False):
            if stop.roads is not None and all(site in problem.place for site in leg):
                way = np.array([roads.index.get(road, -1) for road in stop.roads], dtype=np.int64)
                if (way >= 0).all() and (roads.damage[way] < 1).all():
                    legs[leg] = way
    return legs
