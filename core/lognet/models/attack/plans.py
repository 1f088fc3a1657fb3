"""From a schedule to a Plan, and the front of such plans."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.models.attack.attacker import Attack, worst_attack
from lognet.models.attack.problem import AttackProblem
from lognet.search.budget import UNLIMITED, Budget
from lognet.search.flows import Operation
from lognet.search.pareto import ParetoSet
from lognet.study.arrays import Flags
from lognet.study.plan import Flow, Plan

_MOST_PLANS = 40


@dataclass(frozen=True, eq=False)
class ScheduleCandidate:
    """A plan whose worst attack is known exactly. It may miss the reliability target."""

    schedule: Flags
    attack: Attack
    cost: float
    plan: Plan

    @property
    def loss(self) -> float:
        return self.attack.loss


def flows_of(problem: AttackProblem, period: int, solved: Operation) -> tuple[Flow, ...]:
    carried = solved.carried
    return tuple(
        Flow(*problem.lane_ends[lane], float(carried[lane]), period + 1)
        for lane in np.flatnonzero(carried)
    )


def operate(problem: AttackProblem, schedule: Flags) -> list[Operation]:
    """Each period's cheapest flow."""
    return [problem.operation(period, row).solve() for period, row in enumerate(schedule)]


def plan_of(problem: AttackProblem, schedule: Flags, solved: Sequence[Operation]) -> Plan:
    return Plan(
        open=problem.named(schedule.max(axis=0)),
        open_by_period=tuple(map(problem.named, schedule)),
        flows=tuple(f for period, one in enumerate(solved) for f in flows_of(problem, period, one)),
    )


def fixed_cost(problem: AttackProblem, schedule: Flags) -> float:
    """The cost of opening and running the facilities."""
    opened = np.diff(schedule, axis=0, prepend=False) & schedule
    return float(problem.open_cost[opened].sum() + problem.run_cost[schedule].sum())


def candidate(
    problem: AttackProblem, schedule: Flags, budget: Budget = UNLIMITED
) -> ScheduleCandidate | None:
    """Evaluate a schedule with its cheapest flows. None if demand is unmet or time runs out."""
    solved = operate(problem, schedule)
    if any(flow.short.any() for flow in solved):
        return None
    if (attack := worst_attack(problem, schedule, budget)) is None:
        return None
    cost = fixed_cost(problem, schedule) + sum(flow.cost for flow in solved)
    return ScheduleCandidate(schedule, attack, cost, plan_of(problem, schedule, solved))


class ScheduleFront(ParetoSet[ScheduleCandidate]):
    """The Pareto front of cost and loss: the cheapest plan is first and the safest is last."""

    def __init__(self, problem: AttackProblem, first: ScheduleCandidate) -> None:
        super().__init__(lambda one: (one.cost, one.loss), [0.0, 1e-10 * problem.total_demand])
        self._problem = problem
        self.add([first])

    def add(self, candidates: Iterable[ScheduleCandidate | None]) -> None:
        super().add(one for one in candidates if one and one.loss <= self._problem.tolerable_loss)
        self._problem.known_attacks.hold(one.attack for one in self.candidates)

    def cheapest_within(self, loss: float) -> ScheduleCandidate:
        """The cheapest plan that loses no more; failing that, the safest."""
        return next((one for one in self.candidates if one.loss <= loss), self.candidates[-1])

    def plans(self) -> list[Plan]:
        return [one.plan for one in self.chosen(_MOST_PLANS)]
