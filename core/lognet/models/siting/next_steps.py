"""What follows a siting plan: asking how many facilities are needed, and planning with them."""

import math
from dataclasses import replace

import numpy as np

from lognet.engine.model import NextModel, Sizing
from lognet.engine.plan_editing import PlanEditor
from lognet.models.siting.problem import SitingProblem
from lognet.study.plan import Plan

_TARGET = 0.95
_STEPS = 8  # Of a long curve: so many evenly spread, and so many in a row at its end.


def _counts(problem: SitingProblem) -> list[int]:
    """Numbers of facilities up to one that covers the target, as a greedy choice shows."""
    is_near, fewest = problem.distance <= problem.radius, max(1, int(problem.forced_open.sum()))
    left = problem.demand * ~is_near[problem.forced_open].any(axis=0)
    enough, allowed = (
        int(problem.forced_open.sum()),
        problem.demand.sum() - _TARGET * problem.all_demand,
    )
    gain = np.array([own @ left for own in is_near])
    while left.sum() > allowed and gain.max() > 1e-9 * problem.all_demand:
        reached = np.flatnonzero(is_near[gain.argmax()] & (left > 0))
        gain -= is_near[:, reached] @ left[reached]
        left[reached], enough = 0.0, enough + 1
    most = min(len(problem.facilities), max(enough, problem.most_open + 2))
    spread = np.linspace(fewest, max(most, fewest), 2 * _STEPS if most <= 2 * _STEPS else _STEPS)
    return sorted(
        {*spread.round().astype(int).tolist(), *range(max(fewest, enough - _STEPS), enough + 1)}
    )


def _switch(_: SitingProblem, plan: Plan, site: str, opened: bool) -> Plan:
    return replace(plan, open=(*(own for own in plan.open if own != site), *[site] * opened))


SIZING = Sizing("facilities", "covered", _TARGET, _counts)
PLAN_EDITOR = PlanEditor[SitingProblem](lambda problem: problem.facilities, _switch)
NEXT_MODELS = (
    NextModel(
        "location-routing",
        {"facility": "facility", "customer": "customer"},
        lambda largest: {"fleet": [{"capacity": math.ceil(2 * largest), "cost_per_km": 1}]},
    ),
    NextModel(
        "robust-network",
        {"facility": "supply", "customer": "demand"},
        lambda largest: {"transport_cost": 1, "truck_capacity": math.ceil(largest), "speed": 60},
        {"penalty": 10_000},
    ),
)
