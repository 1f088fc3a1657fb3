"""Each period's cost and loss-by-budget for a set of facilities.

Losses are calculated across known cuts of the network. With every lane present there is only one,
and they are exact. Otherwise they may be too low, until `learn` has met the cut that is missing;
so a bound that rests on them holds, and a schedule must still face the exact attacker.
"""

import math
from dataclasses import dataclass

import numpy as np

from lognet.kernels.knapsack import combined, envelope, shortage_stairs
from lognet.models.attack.cuts import tightest_cut
from lognet.models.attack.problem import AttackProblem
from lognet.study.arrays import Flags, Floats

_AJAR = 1e-7  # A closed facility is opened this much, so that a cut holds as few as it can.
_MOST_ENTRIES = 200_000
UNHARMED = np.zeros((1, 2))


@dataclass(frozen=True, eq=False)
class TableEntry:
    cost: float  # Of running and of the flow; infinite if the demand cannot be met.
    stairs: Floats
    cuts_seen: int


class Tables:
    def __init__(self, problem: AttackProblem) -> None:
        self.problem = problem
        everything = np.ones((1, len(problem.facilities)), dtype=bool)
        self._cuts = [everything] * problem.periods
        self._wanted = [np.array([demand.sum()]) for demand in problem.demand]
        self._all_open = [
            problem.operation(t, row).solve() for t, row in enumerate(problem.allowed)
        ]
        self._entries: dict[tuple[int, bytes], TableEntry] = {}

    def entry(self, period: int, is_open: Flags) -> TableEntry:
        problem, key = self.problem, (period, is_open.tobytes())
        entry = self._entries.get(key) or TableEntry(self._cost(period, is_open), UNHARMED, 0)
        cuts, seen = self._cuts[period], entry.cuts_seen
        if seen < len(cuts):
            stairs, budget = entry.stairs, problem.spendable
            if math.isfinite(entry.cost):
                facilities = problem.attack_cost[period], problem.capacity[period], is_open
                more = shortage_stairs(
                    *facilities, cuts[seen:], self._wanted[period][seen:], budget
                )
                stairs = envelope(stairs, more, 0.0, 0.0, budget)
            if len(self._entries) > _MOST_ENTRIES:
                self._entries.clear()
            entry = self._entries[key] = TableEntry(entry.cost, stairs, len(cuts))
        return entry

    def loss(self, schedule: Flags) -> float:
        stairs = UNHARMED
        for period, is_open in enumerate(schedule):
            stairs = combined(stairs, self.entry(period, is_open).stairs, self.problem.spendable)
        return float(stairs[-1, 1])

    def learn(self, working: Flags) -> bool:
        """Take in the tightest cuts of a schedule under attack. Returns whether any was new."""
        problem, learnt = self.problem, False
        for period in range(0 if problem.fully_linked else problem.periods):
            capacity = problem.capacity[period] * np.maximum(working[period], _AJAR)
            cut, wanted = tightest_cut(problem, period, capacity)
            covered = (self._cuts[period] <= cut).all(axis=1) & (self._wanted[period] >= wanted)
            if wanted > 0 and not covered.any():
                self._cuts[period] = np.vstack([self._cuts[period], cut])
                self._wanted[period] = np.append(self._wanted[period], wanted)
                learnt = True
        return learnt

    def cuts(self, period: int) -> tuple[Flags, Floats]:
        """(cut, facility), and each cut's shortage if none of its facilities works."""
        return self._cuts[period], self._wanted[period]

    def _cost(self, period: int, is_open: Flags) -> float:
        flow = self._all_open[period].copy()
        flow.capacity[len(self.problem.supplies) :] *= is_open
        if flow.solve().short.any():
            return math.inf
        return flow.cost + float(self.problem.run_cost[period] @ is_open)
