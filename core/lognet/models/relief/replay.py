"""Replaying a relief plan: the same satellites, keeping as much of its promise as they can.

The plan's *promise* is the share of each town's demand for each commodity that it delivers.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from lognet.models.case import Case
from lognet.models.relief.allocate import Allocator
from lognet.models.relief.evaluate import VANS, evaluate
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.routes import Routes
from lognet.search.budget import Budget
from lognet.search.routing.run import HOT, RoutingRun
from lognet.study.arrays import Floats, totals
from lognet.study.declaration import Objective
from lognet.study.plan import Plan, within

HELD = ("satellite",)
EXACT = False
RULE = (
    "Only the plan's satellites are used, and each town is owed the share that the plan gave it. "
    "The routes are kept if they still deliver that, and are otherwise searched again."
)
FIGURES = (Objective("time", "Driving time", "h", decimals=2),)

_ITERATIONS = 4
_TRACE = 1e-6  # Of its demand: what a town that is owed nothing counts as, to keep its visit.


def replay(case: Case, plan: Plan) -> Plan:
    problem = replace(case.problem, min_share=0.0, stated_min_satisfaction=0.0)
    nothing = Plan(objectives={"time": 0.0})
    if not (problem.towns and problem.vans and problem.trucks):
        return nothing
    promised = _promised(problem, plan)
    unchanged = evaluate(problem, plan)
    if not unchanged.violations and within(promised.sum(), unchanged.plan.breakdown["delivered"]):
        return unchanged.plan
    draft = _rerouted(problem, plan, _carriable(problem, promised))
    if draft is None:
        return nothing
    evaluation = evaluate(problem, draft)
    assert not evaluation.violations, evaluation.violations
    return evaluation.plan


def _promised(problem: ReliefProblem, plan: Plan) -> Floats:
    """(town, commodity): the plan's mix of goods, scaled to its share of today's demand."""
    given = np.zeros_like(problem.demand)
    row_of = {town: row for row, town in enumerate(problem.towns)}
    for route in plan.routes:
        for stop in route.stops:
            if route.tier == VANS and stop.site in row_of and isinstance(stop.deliver, Mapping):
                given[row_of[stop.site]] += [stop.deliver.get(k, 0.0) for k in problem.commodities]
    asked = problem.demand > 0
    shares = np.divide(given, problem.demand, out=np.zeros_like(given), where=asked)
    now = shares.sum(axis=1) / asked.sum(axis=1)
    then = np.array([plan.sites.get(town, {}).get("share", 1.0) for town in problem.towns])
    # Where the demand has changed, the old loads say nothing; the town's mean share is owed.
    shares = np.where(np.isclose(now, then)[:, None], shares, then[:, None])
    return np.minimum(shares, 1.0) * problem.demand


def _carriable(problem: ReliefProblem, loads: Floats) -> Floats:
    """Cut back alike for all towns, to what the factories, fleets and satellites can handle."""

    def fitting(room: Floats | float, load: Floats) -> Floats:
        return np.divide(room, load, out=np.ones_like(load), where=load > room)

    visits = loads.sum(axis=1, keepdims=True) if problem.consolidate else loads
    loads = loads * fitting(problem.van_capacity, visits)
    hauled = np.minimum(problem.supply, len(problem.satellites) * problem.truck_capacity)
    loads *= fitting(totals(problem.commodity_of, hauled, loads.shape[1]), loads.sum(axis=0))
    fleets = problem.vans * problem.van_capacity, problem.trucks * problem.truck_capacity
    return loads * fitting(min(*fleets, problem.capacity.sum()), loads.sum(keepdims=True))


def _rerouted(problem: ReliefProblem, plan: Plan, loads: Floats) -> Plan | None:
    """Routes for these loads, with what overloads them left behind."""
    owed = replace(problem, demand=np.maximum(loads, _TRACE * problem.demand))
    routes = Routes(owed)
    network = routes.network((loads > 0).astype(np.float64))
    search = RoutingRun(network, np.random.default_rng(1), start=routes.tours(plan))
    search.anneal(Budget(iterations=_ITERATIONS), hot=HOT / 3)
    layout = routes.layout(search.routing)
    allocation = layout and Allocator.for_layout(owed, layout).most_satisfying()
    if layout is None or allocation is None:
        return None
    return routes.plan(layout, allocation.shares, allocation.hauled)
