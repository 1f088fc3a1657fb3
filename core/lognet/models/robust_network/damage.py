"""How a design operates, normally and under damage, and which damage is worst."""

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
from lognet.search.worst_strike import OutOfTimeError, StrikeSearch
from lognet.study.arrays import Flags, Floats, Ints

_REMEMBERED = 60
_MOST_LISTED = 100  # Choices of facilities. Among more, branch and bound is quicker.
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
    bound: float  # No damage costs more. It equals `cost` if this one is proven to be the worst.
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


def cached_worst(
    problem: RobustProblem, design: Design, budget: Budget = UNLIMITED
) -> Worst | None:
    """`worst_damage`, cached while the answer is in use."""
    worst = problem.known_worst.answers.get(_key(design)) or worst_damage(problem, design, budget)
    if worst is not None:
        remember_worst(problem, design, worst)
    return worst


def remember_worst(problem: RobustProblem, design: Design, worst: Worst) -> None:
    problem.known_worst.answers[_key(design)] = worst


def _key(design: Design) -> bytes:
    return design.is_open.tobytes() + design.links.tobytes()


def worst_damage(
    problem: RobustProblem,
    design: Design,
    budget: Budget = UNLIMITED,
    ceiling: float = math.inf,
    *,
    prove: bool = True,
    noted_above: float = math.inf,
) -> Worst | None:
    """The worst damage. None if time runs out, or if some damage costs more than `ceiling`.

    Without `prove` it may be missed, and then has an infinite bound. Damages that are not the worst
    so far are sure to be kept in `costliest` only if they cost more than `noted_above`.
    """
    intact = operation(problem, design, Damage()).solve()
    left, gamma, bound = problem.damaged_capacity, problem.gamma, -math.inf
    exposed = int(np.count_nonzero(intact.capacity > left))
    used = np.zeros(len(design.links), dtype=bool)
    if math.comb(exposed, min(gamma, exposed // 2)) <= _MOST_LISTED:
        struck = strikes(intact, left, gamma)
    else:
        search = StrikeSearch(intact, left, gamma, budget, ceiling)
        try:
            search.dive(noted_above)
            bound = search.prove() if prove else math.inf
        except OutOfTimeError:
            return None
        struck, used = ((strike.hit, strike.flow) for strike in search.found), search.lanes

    costs: dict[Damage, float] = {}
    worst = Damage(), intact
    for damage, damaged in _with_guards(problem, design, struck):
        late = len(costs) * (50 + len(design.links)) > _GRACE and budget.out_of_time
        if damaged.cost > ceiling or (late and bound < 0):
            return None
        costs[damage] = damaged.cost
        used |= damaged.carried > 0
        if damaged.cost > worst[1].cost:
            worst = damage, damaged
    costliest = dict(heapq.nlargest(_REMEMBERED, costs.items(), key=lambda entry: entry[1]))
    damage, flow = worst
    bound = max(bound, flow.cost)
    return Worst(damage, flow.cost, bound, flow.short, costliest, design.links[used])


def _with_guards(
    problem: RobustProblem, design: Design, struck: Iterator[tuple[tuple[int, ...], Operation]]
) -> Iterator[tuple[Damage, Operation]]:
    for hit, damaged in struck:
        yield Damage(hit), damaged
    for guard in range(len(problem.guards)):
        yield Damage(guard=guard), operation(problem, design, Damage(guard=guard)).solve()
