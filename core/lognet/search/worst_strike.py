"""The most expensive strike on a flow, where there are too many to list."""

import math
from dataclasses import dataclass

import numpy as np

from lognet.kernels.flow.cheapest import State
from lognet.kernels.flow.detour import Detours
from lognet.kernels.flow.strikes import BRANCHES, CANDIDATES, HIT, NEW, Tree, next_strike
from lognet.search.budget import Budget
from lognet.search.flows import Operation
from lognet.search.pareto import ROUNDING
from lognet.study.arrays import Flags, Floats, totals

# Work is counted in reroutings × arcs, and not in seconds, so that an answer can be repeated.
_WORK_PER_BATCH = 2e7  # Some hundredths of a second.
_MOST_BATCHES = 200
_ARCS_OVERHEAD = 500
_CHOICES_PER_REROUTING = 10  # At best. With more choices than that allows, a proof is barely tried.


class OutOfTimeError(Exception):
    """The budget ended during a search."""


@dataclass(frozen=True, eq=False)
class Strike:
    hit: tuple[int, ...]
    flow: Operation  # Solved.


class StrikeSearch:
    """Looks for the `gamma` facilities that cost most when they are reduced to `left`.

    It stops early at a strike that costs more than `ceiling`.
    """

    def __init__(
        self, intact: Operation, left: Floats, gamma: int, budget: Budget, ceiling: float = math.inf
    ) -> None:
        self._intact, self._left, self._budget, self._ceiling = intact, left, budget, ceiling
        self._exposed = np.flatnonzero(intact.capacity > left)
        self._gamma = min(gamma, len(self._exposed))
        self._detours = _detours(intact)
        self._batch = math.ceil(_WORK_PER_BATCH / (len(intact.state.flow) + _ARCS_OVERHEAD))
        self.found = [Strike((), intact)]
        self.worst = self.found[0]

    @property
    def lanes(self) -> Flags:
        """With just these lanes, all that has been found and proven is still true."""
        return self._detours.used[self._intact.network.places :]

    def dive(self, noted_above: float = math.inf, starts: int | None = None) -> None:
        """Extend each of the `starts` most harmful facilities greedily. This proves nothing.

        A strike is added to `found` if it is the worst so far, or costs more than `noted_above`.
        """
        self._search(math.inf, starts or len(self._exposed), noted_above)

    def prove(self) -> float:
        """A cost that no strike exceeds. It is the worst one's, unless that is too much work."""
        choices, batches = math.comb(len(self._exposed), self._gamma), _MOST_BATCHES
        if choices > _CHOICES_PER_REROUTING * self._batch * batches:
            batches //= 40
        if self._search(batches, 0, math.inf):
            return self.worst.flow.cost
        bound, lanes = bound_by_spare_capacity(self._intact, self._left, self._gamma)
        self.lanes[lanes] = True
        return max(bound, self.worst.flow.cost)

    def _search(self, batches: float, dives: int, noted_above: float) -> bool:
        """Returns whether the search ended within so many batches."""
        intact, tree, work = self._intact, self._root(), self._batch
        while tree.level[0] >= 0 and self.worst.flow.cost <= self._ceiling:
            if work <= 0:
                if self._budget.out_of_time:
                    raise OutOfTimeError
                if (batches := batches - 1) <= 0:
                    return False
                work = self._batch
            above = (min(self.worst.flow.cost, noted_above) - intact.fixed_cost) * (1 + ROUNDING)
            work, found = next_strike(intact.network.graph, tree, self._detours, above, dives, work)
            if found:
                self.found.append(self._strike(tree))
                self.worst = max(self.worst, self.found[-1], key=lambda strike: strike.flow.cost)
        return True

    def _strike(self, tree: Tree) -> Strike:
        level = tree.level[0]
        state = State(
            tree.cost, tree.capacity[level], tree.demand, tree.flow[level], tree.potential[level]
        )
        flow = Operation(self._intact.network, state, fixed_cost=self._intact.fixed_cost).copy()
        self.lanes[flow.solve().carried > 0] = True
        return Strike(tuple(sorted(tree.nodes[1 : level + 1, HIT].tolist())), flow)

    def _root(self) -> Tree:
        intact, rows = self._intact, self._gamma + 2
        state, facilities = intact.state, intact.network.facilities
        tree = Tree(
            cost=state.cost,
            demand=state.demand,
            left=self._left,
            steepest=float(intact.penalty.max()),
            capacity=np.tile(state.capacity, (rows, 1)),
            flow=np.tile(state.flow, (rows, 1)),
            potential=np.tile(state.potential, (rows, 1)),
            value=np.full(rows, intact.cost - intact.fixed_cost),
            optimal=np.ones(rows, dtype=bool),
            ranked=np.zeros((rows, facilities), dtype=np.int64),
            nodes=np.zeros((rows, 4), dtype=np.int64),
            level=np.zeros(1, dtype=np.int64),
            harm=np.zeros(facilities),
        )
        tree.ranked[0, : len(self._exposed)] = self._exposed
        tree.nodes[0, [CANDIDATES, BRANCHES]] = len(self._exposed), NEW
        return tree


def _detours(intact: Operation) -> Detours:
    network, state = intact.network, intact.state
    is_town = np.zeros(len(state.demand), dtype=bool)
    is_town[1 + network.facilities : 1 + network.places] = True
    inner = np.flatnonzero(~is_town[network.graph.head] & (state.capacity > 0))
    owed, price = np.zeros((2, len(is_town)))
    via, pending, towns = np.zeros((3, len(is_town)), dtype=np.int64)
    nothing = 1e-12 * float(state.demand.sum())
    return Detours(is_town, inner, nothing, state.flow > 0, owed, price, via, pending, towns)


def bound_by_spare_capacity(intact: Operation, left: Floats, gamma: int) -> tuple[float, Flags]:
    """A cost that no strike on a solved flow exceeds, and the lanes on which that relies.

    Only the displaced goods are moved. Each town buys them from sources with a lane to it, at the
    lowest price up to which their spare capacity covers all that any strike displaces. The lanes
    must have ample capacity, or none.
    """
    network, sent, lane_cost = (
        intact.network,
        intact.sent,
        intact.state.cost[intact.network.places :],
    )
    displaced = np.maximum(sent - left, 0.0)
    spare = np.maximum(intact.capacity - sent, 0.0)
    lost_spare = spare - np.clip(left - sent, 0.0, spare)
    direct = network.is_source[network.tail] & (network.head >= network.facilities)
    direct &= intact.lane_capacity > 0
    offers = np.full((network.places, network.facilities), np.inf)
    offers[network.head[direct], network.tail[direct]] = lane_cost[direct]
    offers, price = offers[network.facilities :], intact.penalty.copy()
    for offer in np.sort(offers)[:, : network.is_source.sum()].T:
        within = offers <= offer[:, None]
        taken = -np.sort(-(displaced + within * lost_spare))[:, :gamma].sum(axis=1)
        price = np.where(within @ spare >= taken, np.minimum(price, offer), price)
    # What a displaced unit costs in addition, averaged over the ways from each place to the towns.
    usual = intact.state.potential[1 + network.facilities : 1 + network.places]
    price = np.maximum(price, usual)
    extra = np.concatenate([np.full(network.facilities, price.max()), price])
    share = intact.carried / np.where(sent > 0, sent, 1.0)[network.tail]
    for _ in range(network.facilities):
        by_lane = share * (extra[network.head] - lane_cost)
        extra[: network.facilities] = totals(network.tail, by_lane, network.facilities)
    harm = -np.sort(-displaced * extra[: network.facilities])[:gamma].sum()
    ruin = intact.fixed_cost + intact.penalty @ intact.demand
    return float(min(intact.cost + harm, ruin)), direct & (lane_cost <= extra[network.head])
