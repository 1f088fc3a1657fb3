"""Who gets how much. For given routes this is a convex problem, so it is solved, not searched."""

from dataclasses import dataclass

import numpy as np

from lognet.kernels.allocation import Programme, solve_shares
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.routes import Layout
from lognet.study.arrays import Floats, Ints, totals

_TIE_BREAK = 1e3  # A softness at which fairness only decides between equally satisfying shares.
_NEGLIGIBLE = 1e-8


@dataclass(frozen=True, eq=False)
class Allocation:
    shares: Floats  # (town, commodity); 1 where nothing is demanded.
    hauled: Floats  # (haul,)

    @property
    def satisfaction(self) -> float:
        return float(self.shares.mean())

    @property
    def inequity(self) -> float:
        return float(self.shares.sum(axis=1).var())


class Allocator:
    """Shares under limits on tonnage.

    A *cell* is a town's demand for one commodity; its variable runs from min_share to all of it.
    Each cell counts against some limits. A haul counts against others, and raises the limit in its
    first column: what a satellite may send of that commodity.
    """

    def __init__(
        self, problem: ReliefProblem, limits: Floats, cell_rows: Ints, haul_rows: Ints
    ) -> None:
        """`cell_rows` is (town, commodity, 3) and `haul_rows` is (haul, 3); both index `limits`."""
        self._problem, self._cells = problem, problem.demand > 0
        self._cell_rows, self._haul_rows = cell_rows[self._cells], haul_rows
        self._demand = problem.demand[self._cells]
        self._span = max(1 - problem.min_share, _NEGLIGIBLE)
        self._haul_size = min(problem.truck_capacity, self._demand.sum())
        self._limits = np.minimum(limits, 2 * self._demand.sum())
        self._room = self._limits - self._cell_loads(problem.min_share * self._demand)
        self._least_sums = np.where(self._cells, problem.min_share, 1.0).sum(axis=1)

        self._unit = self._demand.mean()
        cells, last = len(self._demand), len(limits)  # The last row is the minimum satisfaction.
        rows = np.full((cells + len(haul_rows), 4), last)
        rows[:, :3] = np.vstack([self._cell_rows, haul_rows])
        coefficients = np.zeros(rows.shape)
        coefficients[:cells, :3] = (self._span * self._demand / self._unit)[:, None]
        coefficients[:cells, 3] = -1.0
        coefficients[cells:, :3] = np.array([-1, 1, 1]) * self._haul_size / self._unit
        starts = np.concatenate([[0], self._cells.sum(axis=1).cumsum()])
        # Only the differences between towns matter: a commodity not asked for counts as whole.
        unasked = (~self._cells).sum(axis=1).astype(np.float64)
        self._programme = Programme(rows, coefficients, starts, unasked)

    @classmethod
    def for_layout(cls, problem: ReliefProblem, layout: Layout) -> "Allocator":
        kinds = len(problem.commodities)
        used, satellite = np.unique(
            np.concatenate([layout.satellite_of, layout.haul_satellite]), return_inverse=True
        )
        of_town, of_haul = np.split(satellite, [len(problem.towns)])
        blocks = [
            np.zeros(len(used) * kinds),
            np.full(layout.vans, problem.van_capacity),
            problem.capacity[used],
            np.full(layout.trucks, problem.truck_capacity),
            problem.supply,
        ]
        vans, satellites, trucks, factories, _ = np.cumsum([len(block) for block in blocks])
        cell_rows = np.broadcast_arrays(
            of_town[:, None] * kinds + np.arange(kinds),
            vans + layout.van_of,
            satellites + of_town[:, None],
        )
        haul_rows = (
            of_haul * kinds + problem.commodity_of[layout.haul_factory],
            trucks + layout.haul_truck,
            factories + layout.haul_factory,
        )
        return cls(
            problem, np.concatenate(blocks), np.dstack(cell_rows), np.column_stack(haul_rows)
        )

    @classmethod
    def for_totals(cls, problem: ReliefProblem, stock: Floats, load: float) -> "Allocator":
        """An allocator without routes: at most `stock` of each commodity, and `load` in all."""
        kinds = len(stock)
        rows = np.array([[kind, kinds, kinds + 1] for kind in range(kinds)])
        cell_rows = np.broadcast_to(rows, (len(problem.towns), kinds, 3))
        return cls(problem, np.r_[stock, load, np.inf], cell_rows, np.zeros((0, 3), dtype=np.int64))

    def most_satisfying(self) -> Allocation | None:
        return self.compromise(_TIE_BREAK)

    def compromise(self, softness: float) -> Allocation | None:
        """An allocation that accepts more inequity for more satisfaction as `softness` grows."""
        return self._solve(reward=1.0, softness=softness, floor=0.0)

    def equal(self) -> Allocation | None:
        """The most satisfying allocation with no inequity at all."""
        return self._solve(reward=1.0, softness=0.0, floor=0.0)

    def fairest(self, satisfaction: float) -> Allocation | None:
        return self._solve(reward=0.0, softness=1.0, floor=satisfaction)

    def _solve(self, reward: float, softness: float, floor: float) -> Allocation | None:
        cells = len(self._demand)
        # The objective is scaled like the loads. Else the prices explode as min_share nears 1.
        cost = np.r_[np.full(cells, -reward * self._span), np.zeros(len(self._haul_rows))]
        to_gain = (floor * self._cells.size - self._least_sums.sum()) / self._span
        limits = np.r_[self._room / self._unit, -max(to_gain, -1.0)]
        solution = solve_shares(self._programme, cost, limits, softness / self._span)
        if not len(solution):
            return None
        solution[solution < _NEGLIGIBLE] = 0.0
        solution[solution > 1 - _NEGLIGIBLE] = 1.0
        extra, hauled = self._trimmed(solution[:cells], solution[cells:] * self._haul_size)

        above = np.zeros(self._cells.shape)
        above[self._cells] = extra
        if softness == 0:
            given = above.sum(axis=1)
            level = (self._least_sums + given).min()
            above *= _ratio(np.maximum(level - self._least_sums, 0.0), given)[:, None]
        shares = np.where(self._cells, self._problem.min_share + above, 1.0)
        sent = self._cell_loads(shares[self._cells] * self._demand)
        arrived = totals(self._haul_rows[:, 0], hauled, len(sent))
        scale = np.divide(sent, arrived, out=np.zeros_like(sent), where=arrived > 0)
        return Allocation(shares, hauled * scale[self._haul_rows[:, 0]])

    def _trimmed(self, solution: Floats, hauled: Floats) -> tuple[Floats, Floats]:
        """Reduce shares above min_share, and hauls, by the rounding error that exceeds a limit."""
        rows, size = self._haul_rows, len(self._limits)
        carried = totals(rows[:, 1:].ravel(), hauled.repeat(2), size)
        hauled = hauled * _ratio(self._limits, carried)[rows[:, 1:]].min(axis=1)
        room = np.maximum(self._room + totals(rows[:, 0], hauled, size), 0.0)
        extra = solution * (1 - self._problem.min_share)
        fitting = _ratio(room, self._cell_loads(extra * self._demand))
        return extra * fitting[self._cell_rows].min(axis=1), hauled

    def _cell_loads(self, amounts: Floats) -> Floats:
        return totals(self._cell_rows.ravel(), amounts.repeat(3), len(self._limits))


def _ratio(allowed: Floats, used: Floats) -> Floats:
    """The factor, at most 1, that brings `used` within `allowed`."""
    return np.divide(allowed, used, out=np.ones(len(used)), where=used > allowed)
