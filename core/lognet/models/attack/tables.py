"""Each period's cost and loss-by-budget for a set of facilities, and the best schedule among sets.

Losses are reckoned across known cuts of the network. With every lane present there is only one,
and they are exact. Otherwise they may be too low, until `learn` has met the cut that is missing;
so a bound that rests on them holds, and a schedule must still face the exact attacker.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.schedule import Options, Walk, price_onward, search_schedules
from lognet.kernels.stairs import combined, envelope, shortage_stairs
from lognet.models.attack.problem import AttackProblem
from lognet.search.budget import Budget
from lognet.study.arrays import Flags, Floats

_AJAR = 1e-7  # A shut facility is opened this much, so that a cut holds as few as it can.
_WORK_PER_ITERATION = 1_000_000
_MOST_ENTRIES = 200_000
_UNHARMED = np.zeros((1, 2))


@dataclass(frozen=True, eq=False)
class Entry:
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
        self._entries: dict[tuple[int, bytes], Entry] = {}

    def entry(self, period: int, is_open: Flags) -> Entry:
        problem, key = self.problem, (period, is_open.tobytes())
        entry = self._entries.get(key) or Entry(self._cost(period, is_open), _UNHARMED, 0)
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
            entry = self._entries[key] = Entry(entry.cost, stairs, len(cuts))
        return entry

    def loss(self, schedule: Flags) -> float:
        stairs = _UNHARMED
        for period, is_open in enumerate(schedule):
            stairs = combined(stairs, self.entry(period, is_open).stairs, self.problem.spendable)
        return float(stairs[-1, 1])

    def learn(self, working: Flags) -> bool:
        """Take in the tightest cuts of a schedule under attack. Returns whether any was new."""
        problem, learnt = self.problem, False
        graph, supplies = problem.network.graph, len(problem.supplies)
        for period in range(0 if problem.fully_linked else problem.periods):
            flow = problem.operation(period, np.maximum(working[period], _AJAR))
            state, gates = flow.state, slice(problem.network.facilities)
            state.cost[:] = 0.0
            state.cost[problem.network.facilities : problem.network.places] = 1.0
            starved = flow.solve().state.potential > 0.5
            crossing = starved[graph.head[gates]] & ~starved[graph.tail[gates]]
            cut = crossing[supplies:]
            wanted = state.demand @ starved - problem.supply[period] @ crossing[:supplies]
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


def subsets(base: Flags, free: Flags) -> Flags:
    """(set, facility): `base` with the free facilities in every combination; the fullest last."""
    columns = np.flatnonzero(free)
    sets = np.tile(base, (2 ** len(columns), 1))
    sets[:, columns] = np.arange(len(sets))[:, None] >> np.arange(len(columns)) & 1
    return sets


@dataclass(frozen=True, eq=False)
class Found:
    schedule: Flags | None  # The cheapest below the ceiling.
    cost: float  # Its cost, or else the ceiling.
    bound: float  # On all schedules of the menu that are safe enough; at most `cost`.


def cheapest_schedule(
    tables: Tables,
    menu: Sequence[Flags],
    loss: float,
    ceiling: float,
    budget: Budget,
    iterations: float = math.inf,
) -> Found:
    """Choose one of each period's sets, of which the last must hold all the others."""
    options = _options(tables, menu, budget)
    if options is None:
        return Found(None, ceiling, 0.0 if budget.out_of_time else ceiling)
    first, periods = options.first, len(menu)
    size = len(options.cost)
    walk = Walk(
        options.cost.copy(), np.arange(size), first[:-1].copy(), first[1:] - 1, np.array([ceiling])
    )
    for period in reversed(range(periods)):
        if period < periods - 1:
            price_onward(options, walk, period)
        own = slice(first[period], first[period + 1])
        walk.order[own] = first[period] + np.argsort(walk.onward[own], kind="stable")
    for turn in itertools.count(1):
        complete = search_schedules(options, walk, loss, _WORK_PER_ITERATION)
        budget.spend()
        if complete or budget.over or turn >= iterations:
            break
    cost = float(walk.ceiling[0])
    left = walk.order[walk.position[0] : first[1]] if not complete else walk.order[:0]
    least = (walk.onward[left] + options.is_open[left] @ options.open_cost[0]).min(initial=cost)
    return Found(options.is_open[walk.best] if cost < ceiling else None, cost, float(least))


def _options(tables: Tables, menu: Sequence[Flags], budget: Budget) -> Options | None:
    """None if some period has no set that meets its demand, or if time runs out."""
    problem, spendable = tables.problem, tables.problem.spendable
    sets, entries = [], []
    for period, offered in enumerate(menu):
        own = []
        for index, is_open in enumerate(offered):
            if index % 64 == 63 and budget.out_of_time:
                return None
            own.append(tables.entry(period, is_open))
        if math.isinf(own[-1].cost):
            return None
        sets.append(offered[[math.isfinite(entry.cost) for entry in own]])
        entries.append([entry for entry in own if math.isfinite(entry.cost)])
    budget.spend(sum(map(len, menu)) / 50)

    # Periods without a choice count once, in every rest, and not again in the search.
    rest, rests = _UNHARMED, []
    stairs: list[Floats] = []
    for own in entries:
        if budget.out_of_time:
            return None
        if len(own) == 1:
            rest = combined(rest, own[0].stairs, spendable)
        stairs += [entry.stairs for entry in own] if len(own) > 1 else [_UNHARMED]
    for period in reversed(range(len(menu))):
        if budget.out_of_time:
            return None
        rests.append(rest)
        if len(entries[period]) > 1 and period:
            rest = combined(rest, entries[period][-1].stairs, spendable)
    stairs += rests[::-1]
    return Options(
        first=np.cumsum([0, *map(len, entries)]),
        is_open=np.concatenate(sets),
        cost=np.array([entry.cost for own in entries for entry in own]),
        open_cost=problem.open_cost,
        steps=np.concatenate(stairs),
        first_step=np.cumsum([0, *map(len, stairs)]),
        budget=spendable,
    )
