"""Replaying a relief plan: the same satellites, keeping as much of its promise as they can.

The plan's *promise* is the share of each town's demand for each commodity that it delivers. What
one town cannot get goes to the others. But a plan that chose to deliver less than it could, to save
time, does not deliver more because of damage: that would make the damage look like a gain.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from lognet.engine.model import Inputs, Recourse
from lognet.models.common.deliveries import (
    Needs,
    best_attempt,
    fullest_routes,
    is_drivable,
    loaded,
    trimmed,
    without_idle_stops,
)
from lognet.models.common.tiers import cargo_of
from lognet.models.relief.edit_plan import tier_rules
from lognet.models.relief.evaluate import VANS, evaluate
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.routes import Routes
from lognet.search.budget import Budget
from lognet.search.routing.run import HOT, RoutingRun
from lognet.search.routing.scales import with_tonnage_first
from lognet.study.arrays import Floats
from lognet.study.messages import msg
from lognet.study.plan import Plan, Route, within
from lognet.study.schema import Objective

_ITERATIONS = 4, 16  # Of the first search, and of a second one if that falls short.


def replay(inputs: Inputs, problem: ReliefProblem, plan: Plan) -> Plan:
    problem = replace(problem, min_share=0.0, stated_min_satisfaction=0.0)
    if not (problem.towns and problem.vans and problem.trucks):
        return Plan(objectives={"time": 0.0})
    promised, possible = _promised(problem, plan), problem.most_deliverable(problem.satellites)
    owed = promised.sum(), plan.breakdown["delivered"], possible - plan.breakdown["spare"]
    target = min(possible, max(owed))
    unchanged = evaluate(problem, plan)
    if not unchanged.violations and within(target, unchanged.plan.breakdown["delivered"]):
        return unchanged.plan
    attempts = _attempts(problem, plan, promised, target)
    return _evaluated(problem, best_attempt(attempts, _delivered, target))


def _promised(problem: ReliefProblem, plan: Plan) -> Floats:
    """(town, commodity): the plan's mix of goods, scaled to its share of today's demand."""
    shares = _shares(problem, _given(problem, plan.routes)[0])
    now = shares.sum(axis=1) / (problem.demand > 0).sum(axis=1)
    then = np.array([plan.sites.get(town, {}).get("share", 1.0) for town in problem.towns])
    # Where the demand has changed, the old loads say nothing; the town's mean share is owed.
    shares = np.where(np.isclose(now, then)[:, None], shares, then[:, None])
    return np.minimum(shares, 1.0) * problem.demand


def _attempts(
    problem: ReliefProblem, plan: Plan, promised: Floats, target: float
) -> Iterator[list[Route]]:
    """Loaded routes, each found with more effort than the last."""
    tiers = tier_rules(problem)
    even, rest = _carriable(problem, promised), problem.demand - promised
    steps = np.stack([even / 2, even / 2, np.maximum(promised - even, 0.0), rest], axis=-1)
    cells = zip(*np.nonzero(problem.demand), strict=True)
    needs = Needs(
        {(problem.towns[t], problem.commodities[k]): steps[t, k] for t, k in cells}, target
    )

    def load(drafts: Sequence[Route]) -> list[Route]:
        on_time = (trimmed(tiers[own.tier - 1], own) for own in drafts)
        drivable = [own for own in on_time if is_drivable(tiers[own.tier - 1], own.way)]
        routes = (without_idle_stops(tiers, own) for own in loaded(tiers, needs, drivable))
        return [route for route in routes if route.stops]

    yield load(_searched(problem, plan, even, _ITERATIONS[0]))
    if problem.max_hours < np.inf:  # Time may not be enough for all towns.
        yield load(_searched(problem, plan, even, _ITERATIONS[1], may_skip=True))
    fullest = _carriable(problem, problem.demand)
    yield load(_searched(problem, plan, fullest * min(1.0, target / fullest.sum()), _ITERATIONS[1]))
    if drafts := fullest_routes(tiers, needs):
        yield load(drafts)


def _carriable(problem: ReliefProblem, loads: Floats) -> Floats:
    """Reduce all towns' loads equally, to what the factories, fleets and satellites can handle."""

    def fitting(room: Floats | float, load: Floats) -> Floats:
        return np.divide(room, load, out=np.ones_like(load), where=load > room)

    visits = loads.sum(axis=1, keepdims=True) if problem.consolidate else loads
    loads = loads * fitting(problem.van_capacity, visits)
    loads *= fitting(problem.hauled(len(problem.satellites)), loads.sum(axis=0))
    return loads * fitting(problem.most_deliverable(problem.satellites), loads.sum(keepdims=True))


def _searched(
    problem: ReliefProblem, plan: Plan, loads: Floats, iterations: int, may_skip: bool = False
) -> list[Route]:
    """Routes for these loads. They may be overloaded, and may leave towns out."""
    routes = Routes(problem)
    network = routes.network(_shares(problem, loads))
    network = with_tonnage_first(network) if may_skip else network
    search = RoutingRun(network, np.random.default_rng(1), start=routes.tours(plan))
    search.anneal(Budget(iterations=iterations), hot=HOT / 3)
    return routes.routes(search.routing.tours, np.zeros_like(loads), itertools.repeat(0.0))


def _evaluated(problem: ReliefProblem, routes: Sequence[Route]) -> Plan:
    """Evaluate the routes as a plan for only the demands that they visit."""
    _, visited = _given(problem, routes)
    kept = visited.sum(axis=1) > 0
    if not kept.any():
        return Plan(objectives={"time": 0.0})
    places = np.r_[np.ones(len(problem.km) - len(kept), dtype=bool), kept]
    part = replace(
        problem,
        towns=tuple(itertools.compress(problem.towns, kept)),
        km=problem.km[np.ix_(places, places)],
        timed_km=problem.timed_km[np.ix_(places, places)],
        service=problem.service[places],
        demand=(problem.demand * visited)[kept],
    )
    evaluation = evaluate(part, Plan(problem.satellites, tuple(routes)))
    assert not evaluation.violations, evaluation.violations
    return evaluation.plan


def _given(problem: ReliefProblem, routes: Sequence[Route]) -> tuple[Floats, Floats]:
    """(town, commodity): what the vans bring, and 1 where they call for that commodity at all."""
    given, visited = np.zeros((2, *problem.demand.shape))
    row_of = {town: row for row, town in enumerate(problem.towns)}
    for stop in (stop for route in routes if route.tier == VANS for stop in route.stops):
        if (row := row_of.get(stop.site)) is not None:
            cargo = cargo_of(stop)
            given[row] += [cargo.get(commodity, 0.0) for commodity in problem.commodities]
            visited[row] += [commodity in cargo for commodity in problem.commodities]
    return given, visited


def _delivered(routes: Sequence[Route]) -> float:
    return sum(route.load for route in routes if route.tier == VANS)


def _shares(problem: ReliefProblem, loads: Floats) -> Floats:
    return np.divide(loads, problem.demand, out=np.zeros_like(loads), where=problem.demand > 0)


RECOURSE = Recourse(
    replay,
    held=("satellite",),
    figures=(Objective("time", msg("Driving time"), "h", decimals=2),),
    rule=(
        msg(
            "Only the plan's satellites are used. Each town should get the share that the plan "
            "gave it, and what one town cannot get goes to the others. The routes are kept if they "
            "still deliver that, and are otherwise planned again."
        )
    ),
)
