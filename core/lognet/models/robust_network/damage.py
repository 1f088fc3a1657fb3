"""How a design operates, normally and under damage, and exactly which damage is worst."""

import heapq
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from lognet.models.robust_network.conditions import Conditions
from lognet.models.robust_network.problem import RobustProblem
from lognet.search.budget import UNLIMITED, Budget
from lognet.search.flows import FlowNetwork, Operation
from lognet.search.interdiction import strikes
from lognet.study.arrays import Flags, Floats, Ints

_REMEMBERED = 60
_GRACE = 20_000  # Flows × links that are solved even if time is up, so that a small search ends.


@dataclass(frozen=True, eq=False)
class Design:
    is_open: Flags  # (facility,)
    links: Ints  # The lanes that are built, in rising order.


@dataclass(frozen=True)
class Damage:
    """Some facilities are hit, or else a guard scenario comes about."""

    hit: tuple[int, ...] = ()
    guard: int | None = None


@dataclass(frozen=True, eq=False)
class Worst:
    damage: Damage
    cost: float
    short: Floats  # (town,)
    costliest: Mapping[Damage, float]  # The costliest damages that were met, the worst first.
    needed: Ints  # With just these links, the worst damage costs no more.


def fully_linked(problem: RobustProblem, is_open: Flags) -> Design:
    return Design(is_open, problem.network.lanes_among(is_open))


def everything(problem: RobustProblem) -> Design:
    return fully_linked(problem, np.ones(len(problem.facilities), dtype=bool))


def conditions_under(problem: RobustProblem, damage: Damage) -> Conditions:
    return problem.normal if damage.guard is None else problem.guards[damage.guard]


def operation(
    problem: RobustProblem,
    design: Design,
    damage: Damage | None = None,
    network: FlowNetwork | None = None,
) -> Operation:
    """An unsolved flow over the design's links. Without damage, it delivers all that it can.

    `network` is that of another flow over the same links, and saves building it again.
    """
    conditions = conditions_under(problem, damage or Damage())
    capacity = np.where(design.is_open, conditions.capacity, 0.0)
    if damage:
        hit = list(damage.hit)
        capacity[hit] = np.minimum(capacity, problem.damaged_capacity)[hit]
    flow = (network or problem.network.only(design.links)).operation(
        conditions.unit_cost[design.links],
        capacity,
        conditions.demand,
        conditions.penalty if damage else None,
    )
    # The objective leaves out the penalty for sites that are cut off even on a normal day.
    flow.fixed_cost = conditions.unserved_penalty - problem.normal.unserved_penalty
    return flow


def fullest_operation(problem: RobustProblem, design: Design, damage: Damage) -> Operation:
    """An unsolved flow that delivers all it can, and otherwise costs least with the penalties."""
    flow = operation(problem, design, damage)
    flow.penalty[:] += flow.network.prohibitive_penalty(flow.state.cost[flow.network.places :])
    return flow


def exact_worst(problem: RobustProblem, design: Design, budget: Budget = UNLIMITED) -> Worst | None:
    """`worst_damage`, cached while the answer is in use."""
    key = design.is_open.tobytes() + design.links.tobytes()
    worst = problem.known_worst.answers.get(key) or worst_damage(problem, design, budget)
    if worst is not None:
        problem.known_worst.answers[key] = worst
    return worst


def worst_damage(
    problem: RobustProblem, design: Design, budget: Budget = UNLIMITED, ceiling: float = math.inf
) -> Worst | None:
    """The worst damage. None if time runs out, or if some damage costs more than `ceiling`."""
    costs: dict[Damage, float] = {}
    used = np.zeros(len(design.links), dtype=bool)
    worst = None
    for damage, damaged in _contenders(problem, design):
        late = len(costs) * (50 + len(design.links)) > _GRACE and budget.out_of_time
        if damaged.cost > ceiling or late:
            return None
        costs[damage] = damaged.cost
        used |= damaged.carried > 0
        if worst is None or damaged.cost > worst[1].cost:
            worst = damage, damaged
    assert worst is not None
    costliest = dict(heapq.nlargest(_REMEMBERED, costs.items(), key=lambda entry: entry[1]))
    return Worst(worst[0], worst[1].cost, worst[1].short, costliest, design.links[used])


def _contenders(problem: RobustProblem, design: Design) -> Iterator[tuple[Damage, Operation]]:
    intact = operation(problem, design, Damage()).solve()
    for hit, damaged in strikes(intact, problem.damaged_capacity, problem.gamma):
        yield Damage(hit), damaged
    for guard in range(len(problem.guards)):
        yield Damage(guard=guard), operation(problem, design, Damage(guard=guard)).solve()
