"""Large neighbourhood search: a few facilities in a few periods are chosen again, exactly."""

import math

import numpy as np

from lognet.models.attack.plans import fixed_cost, operate
from lognet.models.attack.schedules import cheapest_schedule, subsets
from lognet.models.attack.tables import Tables
from lognet.search.budget import Budget
from lognet.study.arrays import Flags

# Facilities × periods. Opening costs tie periods together, and so does the attacker's budget.
_SHAPES = ((1, 10), (2, 8), (2, 8), (3, 4), (3, 3), (4, 2), (5, 1))


class Improver:
    """Lowers the cost of a schedule, and keeps its tabulated loss within a limit."""

    def __init__(
        self, tables: Tables, schedule: Flags, loss: float, rng: np.random.Generator, budget: Budget
    ) -> None:
        self._tables, self._problem, self._loss = tables, tables.problem, loss
        self._rng, self._budget = rng, budget
        self._free = self._problem.allowed & ~self._problem.forced_open
        self._take(schedule)

    def sweep(self) -> None:
        """Reconsider each facility by itself, over all periods, the least used first."""
        problem = self._problem
        solved = operate(problem, self.schedule)
        use = np.sum([flow.sent[len(problem.supplies) :] for flow in solved], axis=0)
        for facility in np.argsort(use, kind="stable"):
            if not self._budget.over:
                self._rechoose(
                    self.schedule, self._free & (np.arange(len(use)) == facility), self.cost
                )

    def steps(self, count: int) -> None:
        for _ in range(count):
            if not self._budget.over:
                self._rechoose(self.schedule, self._cells(*self._shape()), self.cost)

    def kick(self, steps: int) -> None:
        """Open or close one facility for some periods, and fix that choice for some steps."""
        held = self._cells(1, int(self._rng.integers(1, self._problem.periods + 2)))
        changed, usual = self.schedule.copy(), self._free
        self._free = usual & ~held
        if self.schedule[held].sum() <= held.sum() / 2:
            changed[held] = True
            self._take(changed)
        else:
            changed[held] = False
            for _ in range(3):
                if self._rechoose(changed, self._cells(2, 8), math.inf):
                    break
        self.steps(steps)
        self._free = usual

    def _take(self, schedule: Flags) -> None:
        problem = self._problem
        operating = sum(self._tables.entry(t, row).cost for t, row in enumerate(schedule))
        opening = fixed_cost(problem, schedule) - problem.run_cost[schedule].sum()
        self.schedule, self.cost = schedule, float(opening + operating)

    def _shape(self) -> tuple[int, int]:
        return _SHAPES[self._rng.integers(len(_SHAPES))]

    def _cells(self, facilities: int, periods: int) -> Flags:
        """Choose facilities and periods: mostly consecutive periods, and open or closed equally."""
        rng, (count, size) = self._rng, self._free.shape
        start = int(np.clip(rng.integers(1 - periods, count), 0, max(0, count - periods)))
        rows = np.arange(start, min(count, start + periods))
        if rng.random() < 0.3:
            rows = rng.permutation(count)[:periods]
        used = self.schedule[rows].mean(axis=0)
        weight = used / (used.sum() or 1) + (1 - used) / ((1 - used).sum() or 1)
        weight += 4 * used * (1 - used) / size
        columns = np.argsort(rng.exponential(size=size) / weight)[:facilities]
        cells = np.zeros_like(self._free)
        cells[np.ix_(rows, columns)] = True
        return cells & self._free

    def _rechoose(self, base: Flags, cells: Flags, ceiling: float) -> bool:
        menu = [subsets(row, free) for row, free in zip(base, cells, strict=True)]
        ceiling *= 1 - 1e-10
        found = cheapest_schedule(self._tables, menu, self._loss, ceiling, self._budget, 2)
        if found.schedule is not None:
            self.schedule, self.cost = found.schedule, found.cost
        return found.schedule is not None
