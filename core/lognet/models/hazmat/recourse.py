"""Replaying a hazmat plan: the same depots, and the same routes and roads where they survive."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lognet.engine.model import Inputs, Recourse
from lognet.models.hazmat.detours import Detours
from lognet.models.hazmat.evaluate import evaluate
from lognet.models.hazmat.plans import read_trips
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.schema import PEOPLE
from lognet.models.hazmat.scoring import Trip
from lognet.models.hazmat.trips import anneal_trips, repaired
from lognet.models.hazmat.ways import leg_weights
from lognet.search.budget import Budget
from lognet.search.routing.run import HOT
from lognet.study.messages import msg
from lognet.study.plan import Plan, Route, Stop
from lognet.study.schema import Objective
from lognet.study.units import MONEY

_ITERATIONS = 3


def replay(inputs: Inputs, problem: HazmatProblem, plan: Plan) -> Plan:
    problem = _within_shifts(problem)
    if not problem.customers:
        return Plan(objectives={"cost": 0.0, "risk": 0.0})
    # A customer gets one visit, so what a vehicle cannot hold is short.
    problem = replace(problem, demand=np.minimum(problem.demand, problem.vehicle_capacity))
    detours = Detours(problem, plan)
    trips = _trips(problem, plan, detours.price)
    evaluation = evaluate(problem, _driven(problem, trips, detours, afresh=False))
    if evaluation.violations:  # A site has moved, so that its roads no longer lead to it.
        evaluation = evaluate(problem, _driven(problem, trips, detours, afresh=True))
    assert not evaluation.violations, evaluation.violations
    return evaluation.plan


def _within_shifts(problem: HazmatProblem) -> HazmatProblem:
    """Remove the customers for which even a trip of their own takes longer than a shift."""
    if not problem.customers or not (shifts := problem.shifts):
        return problem
    depots = range(len(problem.depots))
    kept = np.array(
        [
            any(not shifts.overrun(depot, [k]) for depot in depots)
            for k in range(len(problem.demand))
        ]
    )
    return replace(
        problem,
        customers=tuple(itertools.compress(problem.customers, kept)),
        rows=problem.rows[np.r_[kept, np.ones(len(depots), dtype=bool)]],
        demand=problem.demand[kept],
    )


def _trips(problem: HazmatProblem, plan: Plan, price: float) -> list[Trip]:
    earlier = [trip for trip in read_trips(problem, plan) if trip.customers]
    trips = repaired(problem, earlier)
    if trips == earlier:
        return trips
    weights = leg_weights(problem, price, None, Budget())
    assert weights is not None
    budget = Budget(iterations=_ITERATIONS)
    return anneal_trips(problem, weights, price, trips, HOT / 3, np.random.default_rng(1), budget)


def _driven(problem: HazmatProblem, trips: Sequence[Trip], detours: Detours, afresh: bool) -> Plan:
    """The routes with their loaded legs. The evaluator takes the shortest return trips."""
    routes = []
    for depot, customers in trips:
        sites = [problem.depots[depot], *(problem.customers[k] for k in customers)]
        stops = []
        for leg, customer in zip(itertools.pairwise(sites), customers, strict=True):
            stops.append(Stop(leg[1], float(problem.demand[customer]), detours.roads(leg, afresh)))
        routes.append(Route(1, sites[0], tuple(stops)))
    return Plan(problem.depots, tuple(map(detours.on_time, routes)))


RECOURSE = Recourse(
    replay,
    held=("depot",),
    figures=(
        Objective("cost", msg("Cost"), decimals=2, unit=MONEY),
        Objective("risk", msg("Worst-case risk"), PEOPLE),
    ),
    rule=(
        msg(
            "Only the plan's depots are used. A leg over a closed road takes a detour, and the "
            "routes are planned again if a depot is lost or a vehicle is overloaded or exceeds its "
            "shift."
        )
    ),
)
