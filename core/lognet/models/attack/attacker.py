"""The worst attack on a schedule, exactly.

Given the cuts that matter in each period, it is a knapsack of knapsacks. A relaxation gives good
cuts, and a search adds those that could still be better. Where they are too many to find, HiGHS
chooses the attack together with the cuts. What is left is then measured by a flow.
"""

import functools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.knapsack import combined, envelope
from lognet.models.attack.cuts import Cuts, critical_cuts, shortages, whole_cut
from lognet.models.attack.priced_cuts import relax
from lognet.models.attack.problem import AttackProblem
from lognet.search.budget import UNLIMITED, Budget
from lognet.search.milp import Program
from lognet.study.arrays import Flags, Floats


@dataclass(frozen=True, eq=False)
class Attack:
    hit: Flags  # (period, facility)
    short: Floats  # (period, town): when what is left is delivered as cheaply as can be.

    @property
    def loss(self) -> float:
        return float(self.short.sum())


def worst_attack(
    problem: AttackProblem, schedule: Flags, budget: Budget = UNLIMITED
) -> Attack | None:
    """The worst attack, or None if time runs out. The answer is cached while it is in use."""
    if (known := problem.known_attacks.answers.get(schedule.tobytes())) is not None:
        return known
    cuts = _cuts_by_period(problem, schedule, budget)
    hit = _by_knapsack(problem, schedule, cuts) if cuts else _by_program(problem, schedule, budget)
    if hit is None:
        return None
    working = schedule & ~hit
    short = [problem.operation(t, working[t]).solve().short for t in range(problem.periods)]
    attack = problem.known_attacks.answers[schedule.tobytes()] = Attack(hit, np.array(short))
    return attack


def _cuts_by_period(problem: AttackProblem, schedule: Flags, budget: Budget) -> list[Cuts] | None:
    if problem.fully_linked:
        return [whole_cut(problem, period) for period in range(problem.periods)]
    relaxation, spendable = relax(problem, schedule), problem.spendable
    stairs = [
        shortages(problem, period, schedule[period], cuts, spendable)
        for period, cuts in enumerate(relaxation.cuts)
    ]
    harm = functools.reduce(lambda one, other: combined(one, other, spendable), stairs)[-1, 1]
    found = []
    for period, is_open in enumerate(schedule):
        most = min(spendable, problem.attack_cost[period] @ is_open)
        line = relaxation.too_little(period, harm, most)
        known = envelope(stairs[period], line, 0.0, 0.0, spendable)
        if (cuts := critical_cuts(problem, period, is_open, known, budget)) is None:
            return None
        found.append(relaxation.cuts[period] + cuts)
    return found


def _by_knapsack(problem: AttackProblem, schedule: Flags, cuts: Sequence[Cuts]) -> Flags:
    price, capacity = problem.attack_cost, problem.capacity
    stairs = [
        shortages(problem, period, schedule[period], own, problem.spendable)
        for period, own in enumerate(cuts)
    ]
    hit = np.zeros_like(schedule)
    for period, step in enumerate(_best_steps(stairs, problem.spendable)):
        spent, loss = stairs[period][step]
        if loss > 0:
            members, wanted = cuts[period].members, cuts[period].wanted
            each = map(Cuts, members[:, None], wanted[:, None])
            harms = [
                shortages(problem, period, schedule[period], cut, spent)[-1, 1] for cut in each
            ]
            targets = np.flatnonzero(schedule[period] & members[np.argmax(harms)])
            items = [np.array([[0, 0], [price[period, k], capacity[period, k]]]) for k in targets]
            hit[period, targets] = _best_steps(items, spent * (1 + 1e-12))
    return hit


def _best_steps(staircases: Sequence[Floats], budget: float) -> list[int]:
    """A step of each staircase: together the most harm within the budget, at its lowest price."""
    totals = [np.zeros((1, 2))]
    for stairs in staircases:
        totals.append(combined(totals[-1], stairs, budget))
    left, steps = totals.pop()[-1, 0] * (1 + 1e-12), []
    for stairs, earlier in zip(staircases[::-1], totals[::-1], strict=True):
        affordable = np.searchsorted(earlier[:, 0], left - stairs[:, 0], side="right") - 1
        harm = np.where(affordable >= 0, earlier[affordable, 1] + stairs[:, 1], -np.inf)
        steps.append(int(harm.argmax()))
        left -= stairs[steps[-1], 0]
    return steps[::-1]


def _by_program(problem: AttackProblem, schedule: Flags, budget: Budget) -> Flags | None:
    """Minimise the capacity across a cut; a facility that is hit counts for nothing (Wood 1993)."""
    if budget.out_of_time:
        return None
    network, graph, program = problem.network, problem.network.graph, Program()
    affordable = schedule & (problem.attack_cost <= problem.spendable)
    hit = program.add(np.zeros(schedule.shape), upper=affordable, whole=True)
    program.put(program.rows(1, upper=problem.spendable), hit, problem.attack_cost * affordable)
    gates, senders = slice(network.facilities), network.facilities
    for period in range(problem.periods):
        flow = problem.operation(period, schedule[period])
        is_root = np.arange(len(flow.state.demand)) == 0
        fed = program.add(
            flow.state.demand, is_root, 1, whole=True
        )  # On the supply side of the cut.
        crossing = program.rows(senders, upper=0.0)
        program.put(crossing, fed[graph.tail[gates]])
        program.put(crossing, fed[graph.head[gates]], -1.0)
        program.put(crossing, program.add(flow.capacity, upper=1.0), -1.0)
        program.put(crossing[len(problem.supplies) :], hit[period], -1.0)
        lanes = network.places + np.flatnonzero(flow.lane_limits)
        program.at_most(fed[graph.tail[lanes]], 1.0, fed[graph.head[lanes]])
    answer = program.solve(budget.uncounted())
    if not answer.complete or answer.values is None:
        return None
    return _without_waste(problem, schedule, answer.values[hit] > 0.5)


def _without_waste(problem: AttackProblem, schedule: Flags, hit: Flags) -> Flags:
    """Remove from the attack the facilities whose loss makes no difference."""
    for period in np.flatnonzero(hit.any(axis=1)).tolist():
        flow = problem.operation(period, schedule[period] & ~hit[period]).solve()
        for facility in np.flatnonzero(hit[period]):
            spared = flow.copy()
            spared.capacity[len(problem.supplies) + facility] = problem.capacity[period, facility]
            if spared.solve().short.sum() >= flow.short.sum() * (1 - 1e-10):
                flow, hit[period, facility] = spared, False
    return hit
