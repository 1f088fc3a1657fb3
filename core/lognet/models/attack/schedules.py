"""The cheapest schedule that is safe enough, among a menu of sets of facilities for each period."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.knapsack import combined
from lognet.kernels.schedule import Options, Walk, price_onward, search_schedules
from lognet.models.attack.tables import UNHARMED, TableEntry, Tables
from lognet.search.budget import Budget
from lognet.study.arrays import Flags, Floats

_WORK_PER_ITERATION = 1_000_000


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
    offered = _offered(tables, menu, budget)
    if offered is None:
        return Found(None, ceiling, 0.0 if budget.out_of_time else ceiling)
    sets, entries = offered
    options = Options(
        first=np.cumsum([0, *map(len, entries)]),
        is_open=sets,
        cost=np.array([entry.cost for own in entries for entry in own]),
        open_cost=tables.problem.open_cost,
        steps=UNHARMED,
        first_step=np.zeros(0, dtype=np.int64),
        budget=tables.problem.spendable,
    )
    walk = _priced(options, ceiling)
    # Combining staircases is the slow part, so it waits until cost alone leaves some hope.
    if (least := _least_left(options, walk)) >= ceiling:
        budget.spend()
        return Found(None, ceiling, ceiling)
    if (stairs := _staircases(entries, options.budget, budget)) is None:
        return Found(None, ceiling, least)
    options = options._replace(
        steps=np.concatenate(stairs), first_step=np.cumsum([0, *map(len, stairs)])
    )
    for turn in itertools.count(1):
        complete = search_schedules(options, walk, loss, _WORK_PER_ITERATION)
        budget.spend()
        if complete or budget.over or turn >= iterations:
            break
    cost = float(walk.ceiling[0])
    least = cost if complete else _least_left(options, walk)
    return Found(sets[walk.best] if cost < ceiling else None, cost, least)


def _offered(
    tables: Tables, menu: Sequence[Flags], budget: Budget
) -> tuple[Flags, list[list[TableEntry]]] | None:
    """The sets that meet the demand, end to end, and their entries by period.

    None if some period has no such set, or if time runs out.
    """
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
    return np.concatenate(sets), entries


def _priced(options: Options, ceiling: float) -> Walk:
    """Start a search, with the cheapest completion from each option, ignoring damage."""
    first, size = options.first, len(options.cost)
    walk = Walk(
        options.cost.copy(), np.arange(size), first[:-1].copy(), first[1:] - 1, np.array([ceiling])
    )
    periods = len(first) - 1
    for period in reversed(range(periods)):
        if period < periods - 1:
            price_onward(options, walk, period)
        own = slice(first[period], first[period + 1])
        walk.order[own] = first[period] + np.argsort(walk.onward[own], kind="stable")
    return walk


def _least_left(options: Options, walk: Walk) -> float:
    """A lower bound on the schedules that the search has not seen. At most its ceiling."""
    left = walk.order[walk.position[0] : options.first[1]]
    costs = walk.onward[left] + options.is_open[left] @ options.open_cost[0]
    return float(costs.min(initial=walk.ceiling[0]))


def _staircases(
    entries: Sequence[Sequence[TableEntry]], spendable: float, budget: Budget
) -> list[Floats] | None:
    """The staircase of each option, then of each period's safest rest. None if time runs out."""
    # Periods without a choice count once, in every rest, and not again in the search.
    rest, rests = UNHARMED, []
    stairs: list[Floats] = []
    for own in entries:
        if budget.out_of_time:
            return None
        if len(own) == 1:
            rest = combined(rest, own[0].stairs, spendable)
        stairs += [entry.stairs for entry in own] if len(own) > 1 else [UNHARMED]
    for period in reversed(range(len(entries))):
        if budget.out_of_time:
            return None
        rests.append(rest)
        if len(entries[period]) > 1 and period:
            rest = combined(rest, entries[period][-1].stairs, spendable)
    return stairs + rests[::-1]
