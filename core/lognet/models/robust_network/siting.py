"""Which facilities to open, taking every link among them as free."""

import math
from collections.abc import Iterator

import numpy as np

from lognet.models.robust_network.damage import (
    Damage,
    Worst,
    everything,
    fully_linked,
    operation,
    worst_damage,
)
from lognet.models.robust_network.problem import RobustProblem
from lognet.search.budget import Budget
from lognet.search.flows import Operation
from lognet.search.pareto import ROUNDING
from lognet.study.arrays import Flags, Floats, Ints

_SWAPS_EACH = 6
_MOST_KNOWN = 5000


class Standby:
    """The worst damage to each set of facilities, and the links that it calls for."""

    def __init__(self, problem: RobustProblem) -> None:
        self._problem = problem
        self._known: dict[bytes, Worst] = {}

    def of(
        self, is_open: Flags, budget: Budget, ceiling: float = math.inf, *, prove: bool = True
    ) -> Worst | None:
        """The worst damage to a set, as `worst_damage` finds it.

        None if time runs out, or its weighted cost exceeds `ceiling`.
        """
        problem = self._problem
        if not problem.damage_weight:
            return Worst(Damage(), 0.0, 0.0, np.empty(0), {}, np.empty(0, dtype=np.int64))
        ceiling /= problem.damage_weight
        worst = self._known.get(is_open.tobytes())
        if worst is None or (prove and worst.cost <= ceiling and math.isinf(worst.bound)):
            design = fully_linked(problem, is_open)
            worst = worst_damage(problem, design, budget, ceiling, prove=prove)
        if worst is None or worst.cost > ceiling:
            return None
        if len(self._known) > _MOST_KNOWN:
            self._known.clear()
        self._known[is_open.tobytes()] = worst
        return worst

    def is_settled(self, is_open: Flags) -> bool:
        """Whether the worst damage to this set can be had without a further search."""
        worst = self._known.get(is_open.tobytes())
        return not self._problem.damage_weight or (worst is not None and worst.bound < math.inf)


class FacilityFlow:
    """A flow over all lanes, in which facilities are opened and closed at their gates."""

    def __init__(self, all_open: Operation) -> None:
        self._operation, self._full = all_open, all_open.capacity.copy()

    def trial(self, is_open: Flags) -> Operation:
        trial = self._operation.copy()
        trial.capacity[:] = self._full * is_open
        return trial.solve()

    def switch(self, is_open: Flags) -> Operation:
        self._operation = self.trial(is_open)
        return self._operation


def lane_prices(problem: RobustProblem, hour_price: float) -> Floats:
    """(lane,): the cost of a tonne and of its time, as if every truck were full."""
    hours = problem.tonne_hours + problem.truck_hours / problem.truck_capacity
    return problem.normal.unit_cost + hour_price * hours


def spreading_opening_costs(problem: RobustProblem) -> Operation:
    """The normal flow when facilities charge for opening by the tonne. Its cost is a bound."""
    normal, network = problem.normal, problem.network
    room = np.minimum(normal.capacity, normal.demand.sum())
    rent = np.divide(problem.open_cost, room, out=np.zeros_like(room), where=room > 0)
    return network.operation(normal.unit_cost + rent[network.tail], room, normal.demand).solve()


def value_of(
    problem: RobustProblem,
    standby: Standby,
    normal: Operation,
    is_open: Flags,
    budget: Budget,
    ceiling: float = math.inf,
    *,
    prove: bool = False,
) -> float:
    """Opening, a solved normal flow and the weighted worst damage; infinite above `ceiling`."""
    value = float(problem.open_cost[is_open].sum()) + normal.cost
    if value > ceiling or normal.short.any():
        return math.inf
    worst = standby.of(is_open, budget, ceiling - value, prove=prove)
    return math.inf if worst is None else value + problem.damage_weight * worst.cost


class Siting:
    """Local search by opening, closing or exchanging one facility."""

    def __init__(self, problem: RobustProblem, standby: Standby, hour_price: float = 0.0) -> None:
        self._problem, self._standby = problem, standby
        prices, normal = lane_prices(problem, hour_price), problem.normal
        self._normal = FacilityFlow(
            problem.network.operation(prices, normal.capacity, normal.demand)
        )
        self._rivals = _rivals(problem)

    def descend(
        self, is_open: Flags, rng: np.random.Generator, budget: Budget
    ) -> Iterator[tuple[Flags, float]]:
        """The start and its value, then each improvement."""
        problem, standby = self._problem, self._standby
        value = value_of(problem, standby, self._normal.switch(is_open), is_open, budget)
        failed: set[tuple[int, ...]] = set()
        while True:
            yield is_open, value
            worst = standby.of(is_open, budget, prove=False)
            if worst is None:
                return
            self._normal.switch(is_open)
            damaged = FacilityFlow(operation(problem, everything(problem), worst.damage))
            damaged.switch(is_open)
            # What failed a moment ago will probably fail again, so it is tried last.
            for move in sorted(self._moves(is_open, rng), key=failed.__contains__):
                if budget.over:
                    return
                changed = is_open.copy()
                changed[list(move)] ^= True
                found = self._value(changed, damaged, budget, value * (1 - ROUNDING))
                if found < value:
                    is_open, value = changed, found
                    break
                failed.add(move)
            else:
                return

    def neighbour(self, is_open: Flags, rng: np.random.Generator) -> Flags:
        moves = self._moves(is_open, rng)
        flips = [move for move in moves if len(move) == 1]
        pool = flips if rng.random() < 0.6 else moves
        changed = is_open.copy()
        if pool:
            changed[list(pool[rng.integers(len(pool))])] ^= True
        return changed

    def _value(
        self, is_open: Flags, damaged: FacilityFlow, budget: Budget, ceiling: float
    ) -> float:
        """The value of a move. The current worst damage is tried first, and usually rejects it."""
        problem = self._problem
        budget.spend(0.2)
        normal = self._normal.trial(is_open)
        least = problem.open_cost[is_open].sum() + normal.cost
        if least < ceiling and problem.damage_weight:
            least += problem.damage_weight * damaged.trial(is_open).cost
        if least >= ceiling:
            return math.inf
        budget.spend()
        return value_of(problem, self._standby, normal, is_open, budget, ceiling)

    def _moves(self, is_open: Flags, rng: np.random.Generator) -> list[tuple[int, ...]]:
        free = rng.permutation(np.flatnonzero(~self._problem.forced_open)).tolist()
        swaps = [
            (one, other)
            for one in free
            if is_open[one]
            for other in self._rivals[one][~is_open[self._rivals[one]]][:_SWAPS_EACH].tolist()
        ]
        return [*((one,) for one in free), *swaps]


def _rivals(problem: RobustProblem) -> Ints:
    """(facility, rank): the other facilities, by the similarity of their lane prices and role."""
    network, unit_cost = problem.network, problem.normal.unit_cost
    prices = np.full((network.facilities, network.places), 1.5 * unit_cost.max() + 1)
    prices[network.tail, network.head] = unit_cost
    prices = prices[:, network.facilities :]
    unlike = np.array([np.abs(prices - row).sum(axis=1) for row in prices])
    return np.argsort(unlike * (1 + (network.is_source[:, None] != network.is_source)))
