"""Candidates to plans, and earlier plans to candidates."""

from collections.abc import Iterable, Sequence
from weakref import WeakKeyDictionary, WeakValueDictionary

import numpy as np

from lognet.models.hazmat.evaluate import evaluate
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import HazmatCandidate, Trip, score
from lognet.study.arrays import Ints
from lognet.study.plan import Plan, Route, Stop


class Writer:
    """Converts candidates to plans.

    A candidate always gets the same plan, which is evaluated once.
    """

    def __init__(self, problem: HazmatProblem) -> None:
        self._problem = problem
        self._ids = np.array(problem.roads.ids, dtype=object)
        self._written: WeakKeyDictionary[HazmatCandidate, Plan] = WeakKeyDictionary()
        self._routes: WeakValueDictionary[object, Route] = WeakValueDictionary()
        self._ways_home: dict[tuple[int, int], tuple[str, ...]] = {}

    def plans(self, candidates: Iterable[HazmatCandidate]) -> list[Plan]:
        return [self._written.get(candidate) or self._write(candidate) for candidate in candidates]

    def _write(self, candidate: HazmatCandidate) -> Plan:
        problem = self._problem
        routes = tuple(self._route(trip, candidate.ways) for trip in sorted(candidate.trips))
        in_use = {*problem.forced_open, *(route.origin for route in routes)}
        opened = tuple(depot for depot in problem.depots if depot in in_use)
        return self._written.setdefault(candidate, Plan(opened, routes))

    def _route(self, trip: Trip, ways: Sequence[Ints]) -> Route:
        """Build a route, with a cache because the plans of one front share most routes."""
        key = trip, tuple(ways[customer].tobytes() for customer in trip.customers)
        return self._routes.get(key) or self._routes.setdefault(key, self._new_route(trip, ways))

    def _new_route(self, trip: Trip, ways: Sequence[Ints]) -> Route:
        problem = self._problem
        stops = tuple(
            Stop(problem.customers[k], float(problem.demand[k]), tuple(self._ids[ways[k]]))
            for k in trip.customers
        )
        ends = trip.customers[-1], len(problem.customers) + trip.depot
        if ends not in self._ways_home:
            way = problem.roads.way(*problem.rows[list(ends)].tolist())
            assert way is not None
            self._ways_home[ends] = tuple(self._ids[way])
        return Route(1, problem.depots[trip.depot], stops, self._ways_home[ends])


def read_trips(problem: HazmatProblem, plan: Plan) -> list[Trip]:
    """A plan's routes, without the sites that the problem lacks. They may break its limits."""
    customers = {site: index for index, site in enumerate(problem.customers)}
    return [
        Trip(
            problem.depots.index(route.origin),
            tuple(customers[stop.site] for stop in route.stops if stop.site in customers),
        )
        for route in plan.routes
        if route.stops and route.origin in problem.depots
    ]


def read_candidate(problem: HazmatProblem, plan: Plan) -> HazmatCandidate | None:
    """The plan with the roads that it takes, if it is sound."""
    evaluation = evaluate(problem, plan)
    if evaluation.violations:
        return None
    taken = {stop.site: stop.roads for route in evaluation.plan.routes for stop in route.stops}
    ways = [
        np.array([problem.roads.index[road] for road in taken[site] or ()], dtype=np.int64)
        for site in problem.customers
    ]
    return score(problem, read_trips(problem, plan), ways)
