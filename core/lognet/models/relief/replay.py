"""Replaying a relief plan: the same satellites, keeping as much of its promise as they can.

The plan's *promise* is the share of each town's demand for each commodity that it delivers.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from lognet.models.case import Case
from lognet.models.relief.evaluate import VANS, evaluate
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.routes import Layout, Routes
from lognet.search.budget import Budget
from lognet.search.milp import Program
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
_DUST = 1e-12  # Of the whole promise.


def replay(case: Case, plan: Plan) -> Plan:
    assert case.problem is not None
    problem = replace(case.problem, min_share=0.0, stated_min_satisfaction=0.0)
    nothing = Plan(objectives={"time": 0.0})
    if not (problem.towns and problem.vans and problem.trucks):
        return nothing
    promised = _promised(problem, plan)
    unchanged = evaluate(problem, plan)
    if not unchanged.violations and within(promised.sum(), unchanged.plan.breakdown["delivered"]):
        return unchanged.plan
    draft = _rerouted(problem, plan, promised)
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
    shares = _shares(problem, given)
    now = shares.sum(axis=1) / (problem.demand > 0).sum(axis=1)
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


def _rerouted(problem: ReliefProblem, plan: Plan, promised: Floats) -> Plan | None:
    routes, loads = Routes(problem), _carriable(problem, promised)
    network = routes.network(_shares(problem, loads))
    search = RoutingRun(network, np.random.default_rng(1), start=routes.tours(plan))
    search.anneal(Budget(iterations=_ITERATIONS), hot=HOT / 3)
    if (layout := routes.layout(search.routing)) is None:
        return None
    delivered, hauled = _filled(problem, layout, loads, promised)
    return routes.plan(layout, _shares(problem, delivered), hauled)


def _filled(
    problem: ReliefProblem, layout: Layout, even: Floats, promised: Floats
) -> tuple[Floats, Floats]:
    """The most of the promise that these routes can carry, by (town, commodity) and by haul.

    A town's first tonnes are worth a little more than its last, which spreads a shortage.
    """
    program, kinds = Program(), len(problem.commodities)
    steps = np.stack([even / 2, even / 2, np.maximum(promised - even, 0.0)])
    worth = np.broadcast_to(np.reshape([1.002, 1.001, 1.0], (3, 1, 1)), steps.shape)
    given, hauls = program.add(-worth, upper=steps), program.add(np.zeros(len(layout.haul_truck)))
    satellite_of = layout.satellite_of[:, None]
    stock = program.rows(len(problem.satellites) * kinds, 0.0, 0.0).reshape(-1, kinds)
    program.put(stock[satellite_of, np.arange(kinds)], given)
    program.put(stock[layout.haul_satellite, problem.commodity_of[layout.haul_factory]], hauls, -1)
    for limits, groups, loads in (
        (np.full(layout.vans, problem.van_capacity), layout.van_of, given),
        (problem.capacity, satellite_of, given),
        (np.full(layout.trucks, problem.truck_capacity), layout.haul_truck, hauls),
        (problem.supply, layout.haul_factory, hauls),
    ):
        program.put(program.rows(len(limits), upper=limits)[groups], loads)
    values = program.solve(Budget()).values
    assert values is not None  # Delivering nothing keeps every limit.
    values = np.where(values > _DUST * promised.sum(), values, 0.0)
    return values[given].sum(axis=0), values[hauls]


def _shares(problem: ReliefProblem, loads: Floats) -> Floats:
    return np.divide(loads, problem.demand, out=np.zeros_like(loads), where=problem.demand > 0)
