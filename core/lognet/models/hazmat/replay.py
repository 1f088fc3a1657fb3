"""Replaying a hazmat plan: the same depots, and the same routes and roads where they survive."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from lognet.kernels.paths import shortest_way
from lognet.models.case import Case
from lognet.models.hazmat.evaluate import evaluate
from lognet.models.hazmat.plans import read_trips
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import Trip, added_risk
from lognet.models.hazmat.trips import anneal_trips, repaired
from lognet.models.hazmat.ways import first_threshold, leg_weights
from lognet.search.budget import Budget
from lognet.search.routing.run import HOT
from lognet.study.arrays import Floats, Ints
from lognet.study.declaration import Objective
from lognet.study.plan import Plan, Route, Stop

HELD = ("depot",)
EXACT = False
RULE = (
    "Only the plan's depots are used. A leg over a closed road takes a detour, and the routes are "
    "searched again if a depot is lost or a vehicle is overloaded."
)
FIGURES = (
    Objective("cost", "Cost", decimals=2),
    Objective("risk", "Worst-case risk", "people"),
)

_ITERATIONS = 3
_LEGS_SAMPLED = 12
_PRICE_FACTORS = (1.0, 0.3, 3.0, 0.1, 10.0, 0.001, 1000.0)  # Of the plan's cost ÷ its risk.

_Leg = tuple[str, str]


def replay(case: Case, plan: Plan) -> Plan:
    assert case.problem is not None
    problem: HazmatProblem = case.problem
    if not problem.customers:
        return Plan(objectives={"cost": 0.0, "risk": 0.0})
    # A customer gets one visit, so what a vehicle cannot hold is short.
    problem = replace(problem, demand=np.minimum(problem.demand, problem.vehicle_capacity))
    kept = _open_legs(problem, plan)
    price = _price_of_risk(problem, plan, kept)
    trips = _trips(problem, plan, price)
    evaluation = evaluate(problem, _driven(problem, trips, kept, price))
    if evaluation.violations:  # A site has moved, so that its roads no longer lead to it.
        evaluation = evaluate(problem, _driven(problem, trips, {}, price))
    assert not evaluation.violations, evaluation.violations
    return evaluation.plan


def _open_legs(problem: HazmatProblem, plan: Plan) -> dict[_Leg, Ints]:
    """The roads of each loaded leg that can still be driven."""
    roads, legs = problem.roads, {}
    for route in plan.routes:
        for leg, stop in zip(itertools.pairwise(route.way), route.stops, strict=False):
            if stop.roads is not None and all(site in problem.place for site in leg):
                way = np.array([roads.index.get(road, -1) for road in stop.roads], dtype=np.int64)
                if (way >= 0).all() and (roads.damage[way] < 1).all():
                    legs[leg] = way
    return legs


def _price_of_risk(problem: HazmatProblem, plan: Plan, legs: Mapping[_Leg, Ints]) -> float:
    """The price at which the plan's own legs come nearest to being the best."""
    rate = (plan.objectives.get("cost") or 1.0) / (plan.objectives.get("risk") or 1.0)
    sample = list(itertools.islice(legs, _LEGS_SAMPLED))

    def excess(price: float) -> float:
        weights = _weights(problem, price)
        best = sum(weights[_lightest(problem, leg, weights)].sum() for leg in sample)
        return round(sum(weights[legs[leg]].sum() for leg in sample) / (best or 1.0), 9)

    return min((rate * factor for factor in _PRICE_FACTORS), key=excess)


def _trips(problem: HazmatProblem, plan: Plan, price: float) -> list[Trip]:
    earlier = [trip for trip in read_trips(problem, plan) if trip.customers]
    trips = repaired(problem, earlier)
    if trips == earlier:
        return trips
    weights = leg_weights(problem, price, None, Budget())
    assert weights is not None
    budget = Budget(iterations=_ITERATIONS)
    return anneal_trips(problem, weights, trips, HOT / 3, np.random.default_rng(1), budget)


def _driven(
    problem: HazmatProblem, trips: Sequence[Trip], kept: Mapping[_Leg, Ints], price: float
) -> Plan:
    """The ways home are left to the evaluator, which takes the shortest."""
    weights, routes = _weights(problem, price), []
    for depot, customers in trips:
        sites = [problem.depots[depot], *(problem.customers[k] for k in customers)]
        stops = []
        for leg, customer in zip(itertools.pairwise(sites), customers, strict=True):
            way = kept[leg] if leg in kept else _lightest(problem, leg, weights)
            roads = tuple(problem.roads.ids[road] for road in way.tolist())
            stops.append(Stop(leg[1], float(problem.demand[customer]), roads))
        routes.append(Route(1, sites[0], tuple(stops)))
    return Plan(problem.depots, tuple(routes))


def _weights(problem: HazmatProblem, price: float) -> Floats:
    unused = np.zeros(len(problem.roads), dtype=np.int64)
    return problem.road_cost + price * added_risk(problem, unused, first_threshold(problem))


def _lightest(problem: HazmatProblem, leg: _Leg, weights: Floats) -> Ints:
    graph = problem.roads.graph
    source, target = (int(problem.nodes[problem.place[site]]) for site in leg)
    way = shortest_way(graph, weights[graph.road], source, target)
    return np.empty(0, np.int64) if way is None else way
