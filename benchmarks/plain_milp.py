"""The flow models as textbook mixed-integer programs, left to HiGHS with its default options.

Only the problems' arrays come from LogNet. Building a program is not timed.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from benchmarks.harness import timed
from lognet.models.attack.problem import AttackProblem
from lognet.models.robust_network.problem import RobustProblem
from lognet.search.flows import FlowNetwork
from lognet.study.arrays import Floats


@dataclass(frozen=True)
class Proof:
    cost: float  # Of the best plan found; infinite if there is none.
    seconds: float
    complete: bool


def cheapest_robust_design(problem: RobustProblem, seconds: float, strong: bool) -> Proof:
    """One flow for a normal day and one for every choice of Γ facilities. Links are free.

    `strong` ties each lane to its facility, which gives better bounds from a larger program.
    """
    assert not problem.link_cost
    assert not problem.guards
    highs, network, normal = _highs(), problem.network, problem.normal
    is_open = highs.addBinaries(network.facilities)
    whole = np.minimum(normal.capacity, normal.demand.sum())

    def operating_cost(capacity: Floats, short: Any) -> Any:
        room = [float(most) * is_open[k] for k, most in enumerate(capacity)]
        carried = _add_flow(highs, network, room, normal.demand, short)
        if strong:
            takes = np.append(capacity, normal.demand)[network.head]
            highs.addConstrs(
                carried - np.minimum(takes, capacity[network.tail]) * is_open[network.tail] <= 0
            )
        return highs.qsum(normal.unit_cost * carried)

    worst = highs.addVariable()
    for hit in itertools.combinations(range(network.facilities), problem.gamma):
        left = whole.copy()
        left[list(hit)] = np.minimum(whole, problem.damaged_capacity)[list(hit)]
        short = highs.addVariables(network.towns)
        highs.addConstr(operating_cost(left, short) + highs.qsum(normal.penalty * short) <= worst)
    everyday = operating_cost(whole, np.zeros(network.towns))
    opening = highs.qsum(problem.open_cost * is_open)
    return _minimise(highs, opening + everyday + problem.damage_weight * worst, seconds)


def cheapest_reliable_schedule(problem: AttackProblem, seconds: float) -> Proof:
    """The planner's program gains the attack on each plan, until a plan withstands its own."""
    assert problem.fully_linked
    highs, network = _highs(), problem.network
    is_open = highs.addBinaries(*problem.capacity.shape)
    opened = highs.addVariables(*problem.capacity.shape)
    costs = [*(problem.run_cost * is_open).ravel(), *(problem.open_cost * opened).ravel()]
    for period, demand in enumerate(problem.demand):
        before = is_open[period - 1] if period else 0
        highs.addConstrs(is_open[period] - before - opened[period] <= 0)
        room = [*problem.supply[period].tolist(), *(problem.capacity[period] * is_open[period])]
        carried = _add_flow(highs, network, room, demand, np.zeros(network.towns))
        costs += [*(problem.unit_cost[period] * carried)]

    taken, needed = 0.0, problem.total_demand - problem.tolerable_loss
    while True:
        plan = _minimise(highs, highs.qsum(costs), seconds - taken)
        taken += plan.seconds
        if not plan.complete:
            return Proof(math.inf, taken, False)
        attack, surviving = _worst_attack(problem, problem.capacity * highs.vals(is_open).round())
        taken += attack.seconds
        if attack.cost >= needed:
            return Proof(plan.cost, taken, True)
        delivered = highs.addVariables(problem.periods, ub=problem.demand.sum(axis=1).tolist())
        for period, spared in enumerate(problem.capacity * surviving):
            highs.addConstr(delivered[period] <= highs.qsum(spared * is_open[period]))
        highs.addConstr(highs.qsum(delivered) >= needed)


def _worst_attack(problem: AttackProblem, capacity: Floats) -> tuple[Proof, Floats]:
    """The least that can be left to deliver, and which facilities are spared."""
    highs = _highs()
    highs.setOptionValue("mip_rel_gap", 0.0)
    hit, unharmed = highs.addBinaries(*capacity.shape), highs.addBinaries(problem.periods)
    delivered = highs.addVariables(problem.periods)
    highs.addConstr(highs.qsum((problem.attack_cost * hit).ravel()) <= problem.spendable)
    for period, demand in enumerate(problem.demand.sum(axis=1).tolist()):
        most = float(capacity[period].sum())
        left = most - highs.qsum(capacity[period] * hit[period])
        highs.addConstr(delivered[period] >= demand * unharmed[period])
        highs.addConstr(delivered[period] >= left - most * unharmed[period])
    return _minimise(highs, highs.qsum(delivered), math.inf), 1 - highs.vals(hit).round()


def _highs() -> Any:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)  # As LogNet sets it; a process may have only one setting.
    return highs


def _add_flow(
    highs: Any, network: FlowNetwork, room: Sequence[Any], demand: Floats, short: Any
) -> Any:
    """The tonnes on each lane. A facility sends at most its `room`; only sources make goods."""
    carried = highs.addVariables(len(network.tail))
    arriving = [highs.qsum(carried[network.head == place]) for place in range(network.places)]
    for facility, is_source in enumerate(network.is_source):
        sent = highs.qsum(carried[network.tail == facility])
        highs.addConstr(sent <= room[facility])
        if not is_source:
            highs.addConstr(sent == arriving[facility])
    for town, wanted in enumerate(demand.tolist()):
        highs.addConstr(arriving[network.facilities + town] + short[town] == wanted)
    return carried


def _minimise(highs: Any, objective: Any, seconds: float) -> Proof:
    highs.setObjective(objective)
    highs.setOptionValue("time_limit", max(seconds, 0.0))
    _, taken = timed(highs.run)
    complete = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return Proof(highs.getObjectiveValue(), taken, complete)
