"""Mixed-integer programs, solved by HiGHS within a budget.

HiGHS's tolerances are absolute, so it gets the program scaled: each continuous variable by its
upper limit, each row by its factors, and the objective by the cost of a known solution.
"""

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
from lognet.study.arrays import Floats, Ints, Records

_POLL_SECONDS = 0.02
_GRACE_SECONDS = 0.15
_ENTRIES_PER_ITERATION = 100  # What setting up and solving the root node is charged.
_SCALED_COST = 1e5  # What a known solution costs in the scaled program.
_DEAREST = (
    1e4  # Times that. A more expensive variable is made cheaper, which only lowers the bound.
)
_WIDEST_ROW = 1e6  # In scaling a row, a factor so many times below its largest does not count.
_MARGIN = 1e-5  # Of a known cost: solutions are sought up to this much above it.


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
    """A minimisation.

    Variables are not negative, and are known by the indices that `add` returns.
    """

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
        """A variable for each entry of `cost`, in its shape. Give a tight `upper`, if any."""
        self._columns.append(_stacked(cost, lower, upper, whole))
        first, self._width = self._width, self._width + np.size(cost)
        return np.arange(first, self._width).reshape(np.shape(cost))

    def rows(self, count: int, lower: ArrayLike = -math.inf, upper: ArrayLike = math.inf) -> Ints:
        """Constraints that `put` then fills."""
        self._limits.append(_stacked(lower, upper, np.empty(count))[:2])
        self._height += count
        return np.arange(self._height - count, self._height)

    def put(self, rows: ArrayLike, variables: ArrayLike, factors: ArrayLike = 1.0) -> None:
        """Add coefficients.

        The arguments are broadcast together; a row takes each variable once.
        """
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
        short = operation.demand * (not in_full)
        upper = np.concatenate([operation.capacity, short, operation.lane_limits])
        flow = self.add(weight * state.cost, upper=upper)
        balance = self.rows(len(state.demand) - 1, state.demand[1:], state.demand[1:])
        inner = network.graph.tail > 0
        self.put(balance[network.graph.head - 1], flow)
        self.put(balance[network.graph.tail[inner] - 1], flow[inner], -1.0)
        self.at_most(flow[: network.facilities], operation.capacity, is_open)
        return flow

    def solve(
        self, budget: Budget, waiting: Callable[[], None] | None = None, known: float = math.inf
    ) -> Answer:
        """Solve, charging the budget one iteration for each node and some for the program's size.

        `known` is the cost of some known solution. More expensive ones are not searched. If HiGHS
        says that there is no such solution, its answer is ignored. Without `known`, a claim that
        there is no solution must also hold without HiGHS's presolve.
        """
        scaled = self._scaled(known)
        answer = _solved(scaled, budget, waiting, presolve=True)
        if answer.bound > scaled.ceiling or answer.bound == math.inf:
            answer = _solved(scaled, budget, waiting, presolve=False)
        if answer.bound > scaled.ceiling:
            return Answer(None, -math.inf, complete=False)
        values = None if answer.values is None else answer.values * scaled.units
        return Answer(values, min(answer.bound * scaled.cost_unit, known), answer.complete)

    def _scaled(self, known: float) -> "_Scaled":
        cost, lower, upper, whole = np.hstack(self._columns)
        row, column, factor = np.hstack(self._entries)
        row, column = row.astype(np.int64), column.astype(np.int64)
        units = _power_of_two(np.where((whole == 0) & np.isfinite(upper), upper, 1.0))
        factor = factor * units[column] * (upper[column] > 0)
        order = np.flatnonzero(factor)
        order = order[np.argsort(row[order], kind="stable")]
        row, column, factor = row[order], column[order], factor[order]

        largest, smallest = np.zeros(self._height), np.full(self._height, math.inf)
        np.maximum.at(largest, row, np.abs(factor))
        np.minimum.at(smallest, row, np.abs(factor))
        row_units = _power_of_two(np.sqrt(largest * smallest.clip(largest / _WIDEST_ROW, largest)))

        cost = cost * units * (upper > 0)
        is_known = 0 < known < math.inf
        cost_unit = float(_power_of_two((known if is_known else np.abs(cost).max()) / _SCALED_COST))
        return _Scaled(
            cost=np.minimum(cost / cost_unit, _DEAREST * _SCALED_COST),
            bounds=np.array([lower, upper]) / units,
            whole=whole.astype(np.uint8),
            limits=np.hstack(self._limits) / row_units,
            starts=np.searchsorted(row, np.arange(self._height)).astype(np.int32),
            columns=column.astype(np.int32),
            factors=factor / row_units[row],
            units=units,
            cost_unit=cost_unit,
            ceiling=known * (1 + _MARGIN) / cost_unit if is_known else math.inf,
        )


@dataclass(frozen=True, eq=False)
class _Scaled:
    """A program as HiGHS takes it, row by row."""

    cost: Floats
    bounds: Floats  # (2, variable)
    whole: Records
    limits: Floats  # (2, row)
    starts: Records
    columns: Records
    factors: Floats
    units: Floats  # (variable,): what a value of 1 stands for.
    cost_unit: float
    ceiling: float

    def loaded(self) -> Any:
        highs, width = new_highs(), len(self.cost)
        everything = np.arange(width, dtype=np.int32)
        highs.setOptionValue("mip_rel_gap", GAP / 10)
        highs.setOptionValue("mip_abs_gap", 0.0)
        highs.setOptionValue("mip_feasibility_tolerance", 1e-8)
        highs.setOptionValue("objective_bound", self.ceiling)
        highs.addVars(width, *self.bounds)
        highs.changeColsCost(width, everything, self.cost)
        highs.changeColsIntegrality(width, everything, self.whole)
        entries = len(self.factors), self.starts, self.columns, self.factors
        highs.addRows(len(self.starts), *self.limits, *entries)
        return highs


def _solved(
    program: _Scaled, budget: Budget, waiting: Callable[[], None] | None, presolve: bool
) -> Answer:
    """Run HiGHS. The bound is infinite if there is no solution.

    HiGHS checks for an interruption only between its steps. So it runs on its own thread, which is
    left to end by itself if it is slow to stop.
    """
    highs, watch = program.loaded(), _Watch(budget)
    highs.setOptionValue("presolve", "choose" if presolve else "off")
    highs.setOptionValue("time_limit", budget.seconds_left)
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
        return Answer(watch.values, watch.bound, complete=False)
    status, info = highs.getModelStatus(), highs.getInfo()
    budget.spend(max(1, info.mip_node_count) + highs.getNumNz() / _ENTRIES_PER_ITERATION)
    if status == highspy.HighsModelStatus.kInfeasible:
        return Answer(None, math.inf, complete=True)
    if status == highspy.HighsModelStatus.kOptimal:
        bound = info.mip_dual_bound if program.whole.any() else info.objective_function_value
        return Answer(np.array(highs.getSolution().col_value), bound, complete=True)
    return Answer(watch.values, watch.bound, complete=False)


def _power_of_two(values: ArrayLike) -> Floats:
    """The next higher power of two, and 1 for 0. Scaling by it adds no rounding error."""
    fraction, exponent = np.frexp(values)
    return np.ldexp(1.0, exponent - (fraction == 0.5))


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
