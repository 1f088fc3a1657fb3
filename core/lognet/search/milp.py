"""Mixed-integer programs, solved by HiGHS within a budget."""

import math
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
from numpy.typing import ArrayLike

from lognet.search.budget import Budget
from lognet.search.flows import Operation
from lognet.search.proof import GAP
from lognet.study.arrays import Floats, Ints

_POLL_SECONDS = 0.02
_GRACE_SECONDS = 0.15
_ENTRIES_PER_ITERATION = 100  # What setting up and solving the root node is charged.


@dataclass(frozen=True, eq=False)
class Answer:
    values: Floats | None  # The best solution found.
    bound: float
    complete: bool


def new_highs() -> Any:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    return highs


class Program:
    """Minimises. Variables are not negative, and are named by the indices that `add` returns."""

    def __init__(self) -> None:
        self._columns: list[Floats] = []  # Each (4, n): cost, lower, upper, whether whole.
        self._limits: list[Floats] = []  # Each (2, n): lower, upper.
        self._entries: list[Floats] = []  # Each (3, n): row, column, factor.
        self._width = self._height = 0

    def add(
        self,
        cost: ArrayLike,
        lower: ArrayLike = 0.0,
        upper: ArrayLike = math.inf,
        whole: bool = False,
    ) -> Ints:
        """A variable for each entry of `cost`, in its shape."""
        self._columns.append(_stacked(cost, lower, upper, whole))
        first, self._width = self._width, self._width + np.size(cost)
        return np.arange(first, self._width).reshape(np.shape(cost))

    def rows(self, count: int, lower: ArrayLike = -math.inf, upper: ArrayLike = math.inf) -> Ints:
        """Constraints that `put` then fills."""
        self._limits.append(_stacked(lower, upper, np.empty(count))[:2])
        self._height += count
        return np.arange(self._height - count, self._height)

    def put(self, rows: ArrayLike, variables: ArrayLike, factors: ArrayLike = 1.0) -> None:
        """The three are broadcast together. A row takes each variable once."""
        self._entries.append(_stacked(rows, variables, factors))

    def at_most(self, variables: Ints, factors: ArrayLike, others: Ints) -> None:
        """Each variable is at most its factor times the other."""
        rows = self.rows(len(variables), upper=0.0)
        self.put(rows, variables)
        self.put(rows, others, np.negative(factors))

    def add_flow(
        self, operation: Operation, is_open: Ints, weight: float = 0.0, in_full: bool = False
    ) -> Ints:
        """A variable for each arc, with `weight` times its cost. Only open facilities send."""
        network, state = operation.network, operation.state
        upper = state.capacity.copy()
        if in_full:
            upper[network.facilities : network.places] = 0.0
        flow = self.add(weight * state.cost, upper=upper)
        balance = self.rows(len(state.demand) - 1, state.demand[1:], state.demand[1:])
        inner = network.graph.tail > 0
        self.put(balance[network.graph.head - 1], flow)
        self.put(balance[network.graph.tail[inner] - 1], flow[inner], -1.0)
        self.at_most(flow[: network.facilities], operation.capacity, is_open)
        return flow

    def solve(
        self, budget: Budget, waiting: Callable[[], None] | None = None, ceiling: float = math.inf
    ) -> Answer:
        """Charges the budget an iteration for each node, and some for the program's size.

        Solutions that cost more than `ceiling` are not sought, and the bound is no higher.

        HiGHS heeds an interruption only between its steps. So it runs on a thread of its own,
        which is left to end by itself if it is slow to answer.
        """
        highs, watch = self._loaded(), _Watch(budget)
        highs.setOptionValue("time_limit", budget.seconds_left)
        highs.setOptionValue("objective_bound", ceiling)
        if math.isfinite(budget.iterations_left):
            highs.setOptionValue("mip_max_nodes", math.ceil(min(budget.iterations_left, 1e9)))
        highs.cbMipInterrupt.subscribe(watch.check)
        highs.cbMipImprovingSolution.subscribe(watch.keep)
        thread = threading.Thread(target=highs.run, name="highs")
        thread.start()
        try:
            while thread.is_alive() and not budget.over:
                thread.join(_POLL_SECONDS)
                if waiting:
                    waiting()
        finally:
            watch.abandoned = True
        thread.join(_GRACE_SECONDS)
        if thread.is_alive():
            return Answer(watch.values, min(watch.bound, ceiling), complete=False)
        status, info = highs.getModelStatus(), highs.getInfo()
        budget.spend(max(1, info.mip_node_count) + highs.getNumNz() / _ENTRIES_PER_ITERATION)
        if status == highspy.HighsModelStatus.kInfeasible:
            return Answer(None, ceiling, complete=True)
        if status == highspy.HighsModelStatus.kOptimal:
            values = np.array(highs.getSolution().col_value)
            return Answer(values, min(info.mip_dual_bound, ceiling), complete=True)
        return Answer(watch.values, min(watch.bound, ceiling), complete=False)

    def _loaded(self) -> Any:
        cost, lower, upper, whole = np.hstack(self._columns)
        row, column, factor = np.hstack(self._entries)
        order = np.flatnonzero(factor)
        order = order[np.argsort(row[order], kind="stable")]
        starts = np.searchsorted(row[order], np.arange(self._height)).astype(np.int32)
        everything = np.arange(self._width, dtype=np.int32)
        highs = new_highs()
        highs.setOptionValue("mip_rel_gap", GAP / 10)
        highs.setOptionValue("mip_abs_gap", 0.0)
        highs.setOptionValue("mip_feasibility_tolerance", 1e-8)
        highs.addVars(self._width, lower, upper)
        highs.changeColsCost(self._width, everything, cost)
        highs.changeColsIntegrality(self._width, everything, whole.astype(np.uint8))
        columns = column[order].astype(np.int32)
        highs.addRows(
            self._height, *np.hstack(self._limits), len(order), starts, columns, factor[order]
        )
        return highs


def _stacked(*parts: ArrayLike) -> Floats:
    return np.array([part.ravel() for part in np.broadcast_arrays(*parts)], dtype=np.float64)


class _Watch:
    """What HiGHS has found so far."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self.values: Floats | None = None
        self.bound = -math.inf
        self.abandoned = False

    def check(self, event: Any) -> None:
        if math.isfinite(event.data_out.mip_dual_bound):
            self.bound = event.data_out.mip_dual_bound
        if self.abandoned or self._budget.over:
            event.interrupt()

    def keep(self, event: Any) -> None:
        self.values = np.array(event.data_out.mip_solution)
