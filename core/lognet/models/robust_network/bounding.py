"""A lower bound on cost, and with enough time a proof, when links are taken as free.

Branch and bound on the facilities alone. A small linear program stands in for normal and worst
operation by Benders cuts, which are read off the potentials of flows; damage scenarios come into
it only through the cuts that they cause.

No bound rests on HiGHS's tolerances: each is calculated again from the dual values.
"""

import heapq
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

import highspy
import numpy as np

from lognet.models.robust_network.damage import Damage, everything, operation
from lognet.models.robust_network.floor import DWARFING, CostFloor
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.siting import FacilityFlow, Standby, value_of
from lognet.search.budget import UNLIMITED, Budget
from lognet.search.flows import Operation
from lognet.search.milp import new_highs
from lognet.search.proof import proves
from lognet.search.worst_strike import StrikeSearch
from lognet.study.arrays import Flags, Floats, totals

_AJAR = 1e-6  # A closed facility is opened this much, so that its potentials say what it is worth.
_NORMAL, _WORST = 0, 1
_MOST_CUTS = 300
_DIVES = 6
_ROOT_ROUNDS, _NODE_ROUNDS = 150, 2
_RESCALING = 30  # When the best cost has fallen by this factor, the program is built again.


@dataclass(frozen=True, eq=False)
class _Cut:
    """A stage costs at least `constant` minus the `savings` of the open facilities.

    The cost of the worst damage is weighted, and counted from its floor.
    """

    stage: int
    constant: float
    savings: Floats

    def at(self, share_open: Floats) -> float:
        return self.constant - float(self.savings @ share_open)

    def weakened(self, most: float) -> "_Cut":
        """With a constant of at most `most`. It stays valid, since the cost is never below 0."""
        factor = most / max(self.constant, most)
        savings = np.minimum(self.savings, max(self.constant, 0.0))
        return _Cut(self.stage, factor * self.constant, factor * savings)


class _Pricer:
    """A flow in which each facility's gate and lanes are open in part."""

    def __init__(
        self, problem: RobustProblem, damage: Damage | None, floor: CostFloor, value: float
    ) -> None:
        """`value` is the cost of a known plan. A penalty that is far above it is lowered."""
        self.operation = flow = operation(problem, everything(problem), damage)
        self.gates, self._lanes = flow.capacity.copy(), flow.lane_limits
        self._stage, self._weight, self._least = _NORMAL, 1.0, 0.0
        if damage is not None and problem.damage_weight:
            self._stage, self._weight, self._least = _WORST, problem.damage_weight, floor.worst
            flow.limit_penalties(DWARFING * value / self._weight)

    def solve(self, share_open: Floats) -> Operation:
        self.operation.capacity[:] = self.gates * share_open
        self.operation.lane_capacity[:] = self._lanes * share_open[self.operation.network.tail]
        return self.operation.solve()

    def cut(self, solved: Operation, gates: Floats) -> _Cut:
        """A Benders cut. By weak duality it is valid for any potentials."""
        network, state = solved.network, solved.state
        rise = state.potential[network.graph.head] - state.potential[network.graph.tail]
        gain = np.maximum(rise - state.cost, 0.0)
        by_lanes = totals(network.tail, gain[network.places :] * self._lanes, network.facilities)
        constant = float(state.potential @ state.demand) + solved.fixed_cost - self._least
        savings = gain[: network.facilities] * gates + by_lanes
        return _Cut(self._stage, self._weight * constant, self._weight * savings)


class _Master:
    """The linear program, in the costs above the floor. They are scaled to about 10,000."""

    def __init__(self, problem: RobustProblem, floor: CostFloor, value: float) -> None:
        self.avoidable = floor.avoidable(value)
        self._floor, self._scale = floor.total, self.avoidable / 1e4
        self._size = size = len(problem.facilities)
        self._highs = highs = new_highs()
        self._columns = np.arange(size + 2, dtype=np.int32)
        opening = np.minimum(problem.open_cost * ~problem.forced_open, DWARFING * self.avoidable)
        self._cost = np.append(opening / self._scale, [1.0, 1.0])
        highs.setOptionValue("presolve", "off")
        highs.addVars(size + 2, np.zeros(size + 2), np.full(size + 2, math.inf))
        highs.changeColsCost(size + 2, self._columns, self._cost)
        self._rows, self._limits = np.empty((0, size + 2)), np.empty(0)
        self._idle = np.empty(0)  # By row: for how many solves it has been slack.
        supplied = np.minimum(problem.normal.capacity / problem.normal.demand.sum(), 1.0)
        self._add_row(np.append(supplied * problem.network.is_source, [0.0, 0.0]), 1 - 1e-7)

    def add(self, cut: _Cut) -> None:
        row = np.append(cut.savings / self._scale, np.eye(2)[cut.stage])
        self._add_row(row, cut.constant / self._scale)

    def solve(self, lower: Floats, upper: Floats) -> tuple[float, Floats, Floats, Floats]:
        """The bound, the shares open, the two stages' costs, and the shares' reduced costs."""
        highs, nothing = self._highs, np.zeros(self._size)
        if self._rows[0, :-2] @ upper < self._limits[0]:  # Too little supply.
            return math.inf, upper, np.zeros(2), nothing
        if len(self._idle) > _MOST_CUTS:
            self._drop_stale_rows()
        highs.changeColsBounds(self._size, self._columns, lower, upper)
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            # After numerical trouble nothing is known, and the node is split without a bound.
            highs.clearSolver()
            return 0.0, upper, np.zeros(2), nothing
        solution = highs.getSolution()
        duals, values = np.array(solution.row_dual), np.array(solution.col_value)
        self._idle = np.where(duals == 0, self._idle + 1, 0)
        bound, reduced = self._dual_bound(duals, lower, upper)
        return bound, values[:-2].clip(0, 1), values[-2:] * self._scale, reduced

    def _dual_bound(self, duals: Floats, lower: Floats, upper: Floats) -> tuple[float, Floats]:
        """A bound by weak duality, for any non-negative duals that sum to at most 1 by stage."""
        duals, stages = np.maximum(duals, 0.0), self._rows[:, -2:]
        duals /= np.maximum(stages @ (duals @ stages), 1.0)
        reduced = (self._cost - duals @ self._rows)[:-2]
        least = duals @ self._limits + np.minimum(reduced * lower, reduced * upper).sum()
        return self._floor + float(least) * self._scale, reduced * self._scale

    def _add_row(self, row: Floats, limit: float) -> None:
        self._highs.addRow(limit, math.inf, len(row), self._columns, row)
        self._rows, self._limits = np.vstack([self._rows, row]), np.append(self._limits, limit)
        self._idle = np.append(self._idle, 0)

    def _drop_stale_rows(self) -> None:
        stale = np.sort(1 + np.argsort(-self._idle[1:], kind="stable")[: _MOST_CUTS // 3])
        self._highs.deleteRows(len(stale), stale.astype(np.int32))
        self._rows = np.delete(self._rows, stale, axis=0)
        self._limits, self._idle = np.delete(self._limits, stale), np.delete(self._idle, stale)


class BranchAndBound:
    """The tree search.

    `value` is the least known cost without links; `on_better` gets each new set.
    """

    def __init__(
        self,
        problem: RobustProblem,
        standby: Standby,
        floor: CostFloor,
        is_open: Flags,
        value: float,
        on_better: Callable[[Flags], None],
    ) -> None:
        self._problem, self._standby, self._on_better = problem, standby, on_better
        self.value, self._best, self._floor = value, is_open, floor
        self._build_program()
        self._facility_flow = FacilityFlow(operation(problem, everything(problem)))
        self._tried: set[bytes] = set()
        self._order = itertools.count(1)
        lower = problem.forced_open.astype(np.float64)
        self._nodes = [(0.0, 0, lower, np.ones_like(lower))]

    @property
    def complete(self) -> bool:
        return not self._nodes or self._rules_out(self._nodes[0][0])

    @property
    def bound(self) -> float:
        return self.value if self.complete else self._nodes[0][0]

    def offer(self, is_open: Flags, value: float) -> None:
        if value < self.value:
            self.value, self._best = value, is_open

    def expand(self, budget: Budget) -> None:
        """Bound the most promising node, and split it."""
        if _RESCALING * self._floor.avoidable(self.value) < self._master.avoidable:
            self._build_program()
        inherited, order, lower, upper = heapq.heappop(self._nodes)
        bound, shares, reduced = self._tighten(lower, upper, budget)
        bound = max(bound, inherited)
        if not self._rules_out(bound) and not budget.over:
            self._try(shares > 0.5, budget)
        if budget.over:
            heapq.heappush(self._nodes, (bound, order, lower, upper))
            return
        self._rounds = _NODE_ROUNDS
        if self._rules_out(bound):
            return
        room = self.value - bound if bound > inherited else math.inf
        lower, upper = (
            np.where(-reduced > room, upper, lower),
            np.where(reduced > room, lower, upper),
        )
        if (lower == upper).all():
            self._try(lower > 0.5, budget)  # Only this set is left.
            if budget.over:
                heapq.heappush(self._nodes, (bound, order, lower, upper))
            return
        doubt = (np.minimum(shares, 1 - shares) + 1e-9) * (self._problem.open_cost + 1e-9)
        facility = np.where(lower < upper, doubt, -1).argmax()
        for side in (0.0, 1.0):
            low, high = lower.copy(), upper.copy()
            low[facility] = high[facility] = side
            heapq.heappush(self._nodes, (bound, next(self._order), low, high))

    def _rules_out(self, bound: float) -> bool:
        return proves(bound, self.value, self._floor.total)

    def _build_program(self) -> None:
        """Build the linear program, scaled by the best cost so far."""
        problem, floor, value = self._problem, self._floor, self.value
        self._master, self._rounds = _Master(problem, floor, value), _ROOT_ROUNDS
        damages = None, Damage(), *(Damage(guard=k) for k in range(len(problem.guards)))
        pricers = (_Pricer(problem, damage, floor, value) for damage in damages)
        self._normal, self._intact, *self._guards = pricers

    def _tighten(
        self, lower: Floats, upper: Floats, budget: Budget
    ) -> tuple[float, Floats, Floats]:
        bound, shares, stages, reduced = self._master.solve(lower, upper)
        anchor = self._best.astype(np.float64)
        for turn in range(self._rounds):
            if self._rules_out(bound) or budget.over:
                break
            budget.spend()
            # Early cuts are sought near a good design, which keeps the shares from swinging.
            pull = 0.7 if self._rounds == _ROOT_ROUNDS and turn < 15 else 0.0
            anchor = pull * anchor + (1 - pull) * shares
            slight = 0.002 * (self.value - bound)
            cuts = [cut.weakened(DWARFING * self._master.avoidable) for cut in self._cuts(anchor)]
            cuts = [c for c in cuts if c.at(shares) > stages[c.stage] + slight]
            if not cuts and not pull:
                break
            for cut in cuts:
                self._master.add(cut)
            bound, shares, stages, reduced = self._master.solve(lower, upper)
        return bound, shares, reduced

    def _cuts(self, shares: Floats) -> list[_Cut]:
        problem, shares = self._problem, np.maximum(shares, _AJAR)
        cuts = [self._normal.cut(self._normal.solve(shares), self._normal.gates)]
        if not problem.damage_weight:
            return cuts
        cuts += [guard.cut(guard.solve(shares), guard.gates) for guard in self._guards]
        left = np.minimum(problem.damaged_capacity, self._intact.gates)
        search = StrikeSearch(self._intact.solve(shares), left * shares, problem.gamma, UNLIMITED)
        search.dive(starts=_DIVES)
        for strike in search.found[-2:]:
            gates = self._intact.gates.copy()
            gates[list(strike.hit)] = left[list(strike.hit)]
            cuts.append(self._intact.cut(strike.flow, gates))
        return cuts

    def _try(self, is_open: Flags, budget: Budget) -> None:
        if is_open.tobytes() not in self._tried:
            budget.spend(0.5)
            normal = self._facility_flow.switch(is_open)
            value = value_of(
                self._problem, self._standby, normal, is_open, budget, self.value, prove=True
            )
            if value < self.value:
                self.offer(is_open, value)
                self._on_better(is_open)
            if not budget.over:
                self._tried.add(is_open.tobytes())
