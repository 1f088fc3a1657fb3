"""Lower bounds for the three ends of the front, by branch and bound on a Lagrangian relaxation."""

import heapq
import itertools
import math
from collections.abc import Callable

import numpy as np

from lognet.kernels.siting.covering import Lists
from lognet.kernels.siting.relaxation import CLOSED, FREE, OPEN, Prices, Relaxed, raise_bound
from lognet.models.siting.front import Space, lists_of
from lognet.search.budget import Budget
from lognet.study.arrays import Floats, Ints

WORK_PER_ITERATION = 5e6  # Pairs of a facility and a customer; some milliseconds.
_BATCH = 30  # Subgradient steps.
_ROOT, _NODE = (2.0, 0.004, 60), (0.6, 0.1, 4)  # The first and last stride, and the most batches.
_MOST_PRICES = 2e7  # That the open nodes may hold.
_GAP = 1e-9


def for_mean(space: Space, opened: Ints) -> Relaxed:
    """The cost is Σ demand × distance. No price is above that of the fourth nearest."""
    demand, away = space.problem.demand, np.sort(space.distance[opened], axis=0)
    reach = away[3] if len(away) > 3 else space.distance.max(axis=0)
    is_near = space.distance < reach
    serves = lists_of(is_near)
    return Relaxed(serves, space.distance[is_near] * demand[serves.members], reach * demand)


def for_covering(covers: Lists, weight: Floats) -> Relaxed:
    """The cost is the weight that is not covered."""
    return Relaxed(covers, np.zeros(len(covers.members)), weight)


class Tree:
    """`value` is the least known cost. `improve` is shown sets, and returns the new `value`."""

    def __init__(
        self,
        space: Space,
        relaxed: Relaxed,
        start: Floats,
        value: float,
        improve: Callable[[Ints], float],
    ) -> None:
        self._space, self._relaxed, self._improve, self.value = space, relaxed, improve, value
        state = np.where(space.problem.forced_open, OPEN, FREE)
        self._order = itertools.count(1)
        self._nodes = [(0.0, 0, state, np.minimum(start, relaxed.ceiling))]
        costs = relaxed.cost, relaxed.ceiling
        self._is_whole = all(np.array_equal(own, own.round()) for own in costs)
        self._work = _BATCH * (len(relaxed.cost) + len(state) * space.size + len(start))

    @property
    def bound(self) -> float:
        least = self._nodes[0][0] if self._nodes else math.inf
        return self.value if least >= self._enough else least

    @property
    def _enough(self) -> float:
        """A bound that proves the value. With whole costs, anything above the next lower does."""
        nearly = self.value * (1 - _GAP)
        return min(nearly, math.ceil(nearly) - 0.999) if self._is_whole else nearly

    def search(self, budget: Budget) -> None:
        held = len(self._relaxed.ceiling) + len(self._space.problem.facilities)
        while (
            self.bound < self.value and not budget.over and len(self._nodes) * held < _MOST_PRICES
        ):
            self._expand(budget)

    def _expand(self, budget: Budget) -> None:
        inherited, order, state, start = heapq.heappop(self._nodes)
        free, wanted = np.flatnonzero(state == FREE), self._space.size - int((state == OPEN).sum())
        if wanted in (0, len(free)):
            self._try(np.r_[np.flatnonzero(state == OPEN), free[:wanted]])
            return
        first, last, batches = _NODE if order else _ROOT
        worth, usage = np.zeros((2, len(state)))
        prices = Prices(start.copy(), start.copy(), worth, usage, np.array([first]))
        bound = -math.inf
        for batch in range(batches):
            bound = raise_bound(self._relaxed, state, wanted, prices, bound, self.value, _BATCH)
            budget.spend(0.02 + self._work / WORK_PER_ITERATION)
            ranked = free[np.argsort(-prices.worth[free], kind="stable")]
            is_last = prices.stride[0] < last or batch + 1 == batches or budget.over
            if bound < self._enough and (is_last or (not order and batch % 4 == 3)):
                self._try(np.r_[np.flatnonzero(state == OPEN), ranked[:wanted]])
            if bound >= self._enough:
                return
            if is_last:
                break
        if budget.over:
            heapq.heappush(self._nodes, (max(bound, inherited), order, state, prices.best))
            return
        # A facility is fixed if the other choice alone would raise the bound enough.
        worth, room, state = prices.worth[ranked], self._enough - bound, state.copy()
        state[ranked[:wanted][worth[:wanted] - worth[wanted] >= room]] = OPEN
        state[ranked[wanted:][worth[wanted - 1] - worth[wanted:] >= room]] = CLOSED
        doubt = np.where(state == FREE, np.abs(prices.usage - 0.5), np.inf)
        for side in (OPEN, CLOSED) if (state == FREE).any() else (None,):
            child = state.copy()
            child[doubt.argmin()] = child[doubt.argmin()] if side is None else side
            if (child == OPEN).sum() <= self._space.size <= (child != CLOSED).sum():
                node = max(bound, inherited), next(self._order), child, prices.best
                heapq.heappush(self._nodes, node)

    def _try(self, opened: Ints) -> None:
        self.value = min(self.value, self._improve(opened))
