"""A lower bound on cost, and with enough time a proof, when links are taken as free.

Branch and bound on the facilities alone. A small linear program stands in for normal and worst
operation by Benders cuts, which are read off the potentials of flows; damage scenarios come into
it only through the cuts that they cause.
"""

import heapq
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

import highspy
import numpy as np

from lognet.models.robust_network.damage import Damage, everything, operation, strikes
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.siting import Standby, Switchboard, value_of
from lognet.search.budget import Budget
from lognet.search.flows import Operation
from lognet.search.milp import new_highs
from lognet.search.proof import proves
from lognet.study.arrays import Flags, Floats, totals

_AJAR = 1e-6  # A shut facility is opened this much, so that its potentials say what it is worth.
_NORMAL, _WORST = 0, 1
_MOST_CUTS = 300
_ROOT_ROUNDS, _NODE_ROUNDS = 150, 2


@dataclass(frozen=True, eq=False)
class _Cut:
    """An operation costs at least `constant` less the `savings` of the open facilities."""

    stage: int
    constant: float
    savings: Floats

    def at(self, share_open: Floats) -> float:
        return self.constant - float(self.savings @ share_open)


class _Pricer:
    """A flow in which each facility's gate and lanes are open in part."""

    def __init__(self, problem: RobustProblem, damage: Damage | None) -> None:
        self.operation = operation(problem, everything(problem), damage)
        self.gates, self._lanes = self.operation.capacity.copy(), self.operation.lane_limits
        self._stage = _NORMAL if damage is None else _WORST

    def solve(self, share_open: Floats) -> Operation:
        self.operation.capacity[:] = self.gates * share_open
        self.operation.lane_capacity[:] = self._lanes * share_open[self.operation.network.tail]
        return self.operation.solve()

    def cut(self, solved: Operation, gates: Floats) -> _Cut:
        """Weak duality: valid for any potentials."""
        network, state = solved.network, solved.state
        rise = state.potential[network.graph.head] - state.potential[network.graph.tail]
        gain = np.maximum(rise - state.cost, 0.0)
        by_lanes = totals(network.tail, gain[network.places :] * self._lanes, network.facilities)
        constant = float(state.potential @ state.demand)
        savings = gain[: network.facilities] * gates + by_lanes
        return _Cut(self._stage, constant, np.minimum(savings, max(constant, 0.0)))


class _Master:
    """The linear program. Costs are scaled, for the sake of HiGHS's absolute tolerances."""

    def __init__(self, problem: RobustProblem, typical_cost: float) -> None:
        self._scale, self._size = (typical_cost or 1.0) / 1e4, len(problem.facilities)
        self._highs = highs = new_highs()
        self._columns = np.arange(self._size + 2, dtype=np.int32)
        cost = np.append(problem.open_cost / self._scale, [1.0, problem.damage_weight])
        highs.setOptionValue("presolve", "off")
        highs.addVars(len(cost), np.zeros(len(cost)), np.full(len(cost), math.inf))
        highs.changeColsCost(len(cost), self._columns, cost)
        supplied = np.minimum(problem.normal.capacity / problem.normal.demand.sum(), 1.0)
        highs.addRow(
            1 - 1e-7, math.inf, self._size, self._columns, supplied * problem.network.is_source
        )
        self._idle = np.zeros(1)  # By row: for how many solves it has been slack.

    def add(self, cut: _Cut) -> None:
        row = np.append(cut.savings / self._scale, np.eye(2)[cut.stage])
        self._highs.addRow(cut.constant / self._scale, math.inf, len(row), self._columns, row)
        self._idle = np.append(self._idle, 0)

    def solve(self, lower: Floats, upper: Floats) -> tuple[float, Floats, Floats, Floats]:
        """The bound, the shares open, the two stages' costs, and the shares' reduced costs."""
        highs = self._highs
        if len(self._idle) > _MOST_CUTS:
            stale = np.sort(1 + np.argsort(-self._idle[1:], kind="stable")[: _MOST_CUTS // 3])
            highs.deleteRows(len(stale), stale.astype(np.int32))
            self._idle = np.delete(self._idle, stale)
        highs.changeColsBounds(self._size, self._columns, lower, upper)
        highs.run()
        if (status := highs.getModelStatus()) != highspy.HighsModelStatus.kOptimal:
            # After numerical trouble nothing is known, and the node is split without a bound.
            bound = math.inf if status == highspy.HighsModelStatus.kInfeasible else 0.0
            highs.clearSolver()
            return bound, upper, np.zeros(2), np.zeros(self._size)
        solution = highs.getSolution()
        self._idle = np.where(np.array(solution.row_dual) == 0, self._idle + 1, 0)
        values = np.array(solution.col_value)
        return (
            highs.getObjectiveValue() * self._scale,
            values[:-2].clip(0, 1),
            values[-2:] * self._scale,
            np.array(solution.col_dual[:-2]) * self._scale,
        )


class Tree:
    """`value` is the least cost known, links aside; `on_better` gets each set that lowers it."""

    def __init__(
        self,
        problem: RobustProblem,
        standby: Standby,
        is_open: Flags,
        value: float,
        on_better: Callable[[Flags], None],
    ) -> None:
        self._problem, self._standby, self._on_better = problem, standby, on_better
        self.value, self._best = value, is_open
        self._master = _Master(problem, value)
        self._switchboard = Switchboard(operation(problem, everything(problem)))
        self._normal, self._intact = _Pricer(problem, None), _Pricer(problem, Damage())
        self._guards = [_Pricer(problem, Damage(guard=k)) for k in range(len(problem.guards))]
        self._tried: set[bytes] = set()
        self._order = itertools.count(1)
        lower = problem.forced_open.astype(np.float64)
        self._nodes = [(0.0, 0, lower, np.ones_like(lower))]
        self._rounds = _ROOT_ROUNDS

    @property
    def complete(self) -> bool:
        return not self._nodes or proves(self._nodes[0][0], self.value)

    @property
    def bound(self) -> float:
        return self.value if self.complete else self._nodes[0][0]

    def offer(self, is_open: Flags, value: float) -> None:
        if value < self.value:
            self.value, self._best = value, is_open

    def expand(self, budget: Budget) -> None:
        """Bound the most promising node, and split it."""
        inherited, order, lower, upper = heapq.heappop(self._nodes)
        bound, shares, reduced = self._tighten(lower, upper, budget)
        bound = max(bound, inherited)
        if not proves(bound, self.value) and not budget.over:
            self._try(shares > 0.5, budget)
        if budget.over:
            heapq.heappush(self._nodes, (bound, order, lower, upper))
            return
        self._rounds = _NODE_ROUNDS
        if proves(bound, self.value):
            return
        room = self.value - bound if bound > inherited else math.inf
        lower, upper = (
            np.where(-reduced > room, upper, lower),
            np.where(reduced > room, lower, upper),
        )
        if (lower == upper).all():
            return  # Only the set that was just tried is left.
        doubt = (np.minimum(shares, 1 - shares) + 1e-9) * (self._problem.open_cost + 1e-9)
        facility = np.where(lower < upper, doubt, -1).argmax()
        for side in (0.0, 1.0):
            low, high = lower.copy(), upper.copy()
            low[facility] = high[facility] = side
            heapq.heappush(self._nodes, (bound, next(self._order), low, high))

    def _tighten(
        self, lower: Floats, upper: Floats, budget: Budget
    ) -> tuple[float, Floats, Floats]:
        bound, shares, stages, reduced = self._master.solve(lower, upper)
        anchor = self._best.astype(np.float64)
        for turn in range(self._rounds):
            if proves(bound, self.value) or budget.over:
                break
            budget.spend()
            # Early cuts are sought near a good design, which keeps the shares from swinging.
            pull = 0.7 if self._rounds == _ROOT_ROUNDS and turn < 15 else 0.0
            anchor = pull * anchor + (1 - pull) * shares
            slight = 0.002 * (self.value - bound)
            cuts = [c for c in self._cuts(anchor) if c.at(shares) > stages[c.stage] + slight]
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
        depth = min(problem.gamma, len(left))
        breadth = max(1, int(16 ** (1 / max(1, depth))))
        found = strikes(self._intact.solve(shares), left * shares, depth, breadth)
        for hit, struck in heapq.nlargest(2, found, key=lambda strike: strike[1].cost):
            gates = self._intact.gates.copy()
            gates[list(hit)] = left[list(hit)]
            cuts.append(self._intact.cut(struck, gates))
        return cuts

    def _try(self, is_open: Flags, budget: Budget) -> None:
        if is_open.tobytes() not in self._tried:
            budget.spend(0.5)
            normal = self._switchboard.switch(is_open)
            value = value_of(self._problem, self._standby, normal, is_open, budget, self.value)
            if value < self.value:
                self.offer(is_open, value)
                self._on_better(is_open)
            if not budget.over:
                self._tried.add(is_open.tobytes())
