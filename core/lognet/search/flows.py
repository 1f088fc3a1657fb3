"""Goods flowing from sources, through other facilities, to towns."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.kernels.flow.cheapest import FlowGraph, State, cheapest_flow
from lognet.study.arrays import Flags, Floats, Ints

_NOTHING = 1e-11  # Of the total demand.


@dataclass(frozen=True, eq=False)
class FlowNetwork:
    """The graph of a flow problem. Its places are the facilities, then the towns.

    The graph's arcs are a gate for each facility, which all that it sends must pass; an arc for
    each town's shortage; and the lanes. Its nodes are the root, each place, and the way into each
    facility that is no source.
    """

    is_source: Flags  # (facility,)
    towns: int
    tail: Ints  # (lane,): a facility.
    head: Ints  # (lane,): a place.

    @property
    def facilities(self) -> int:
        return len(self.is_source)

    @property
    def places(self) -> int:
        return self.facilities + self.towns

    @cached_property
    def graph(self) -> FlowGraph:
        own = 1 + np.arange(self.places)
        entry = own.copy()
        entry[: self.facilities] = np.where(
            self.is_source, 0, self.places + np.cumsum(~self.is_source)
        )
        roots = np.zeros(self.towns, dtype=np.int64)
        tail = np.concatenate([entry[: self.facilities], roots, own[self.tail]])
        head = np.concatenate([own, entry[self.head]])
        ends = np.column_stack([tail, head]).ravel()
        edges = np.argsort(ends, kind="stable")
        first = np.searchsorted(ends[edges], np.arange(entry.max() + 2))
        return FlowGraph(tail, head, first, edges, ends[edges ^ 1])

    def only(self, lanes: Ints) -> "FlowNetwork":
        return FlowNetwork(self.is_source, self.towns, self.tail[lanes], self.head[lanes])

    def lanes_among(self, is_open: Flags) -> Ints:
        usable = np.concatenate([is_open, np.ones(self.towns, dtype=bool)])
        return np.flatnonzero(usable[self.tail] & usable[self.head])

    def reached(self, lanes: Flags) -> Flags:
        """(place,): whether these lanes lead to it from a source."""
        reached = np.concatenate([self.is_source, np.zeros(self.towns, dtype=bool)])
        while not reached[ahead := self.head[lanes & reached[self.tail]]].all():
            reached[ahead] = True
        return reached

    def prohibitive_penalty(self, unit_cost: Floats) -> float:
        """A penalty that is more expensive than any way of delivering one more unit."""
        costliest = np.zeros(self.facilities)
        np.maximum.at(costliest, self.tail, np.where(np.isfinite(unit_cost), unit_cost, 0.0))
        return 2.1 * float(costliest.sum()) or 1.0

    def operation(
        self, unit_cost: Floats, capacity: Floats, demand: Floats, penalty: Floats | None = None
    ) -> "Operation":
        """An unsolved flow. A lane of infinite cost is closed; a capacity may be infinite.

        Without penalties, all is delivered that can be.
        """
        passable = np.isfinite(unit_cost)
        unit_cost = np.where(passable, unit_cost, 0.0)
        if penalty is None:
            penalty = np.full(self.towns, self.prohibitive_penalty(unit_cost))
        # Only gates can fill up, so the potentials say which of them hold the flow back.
        ample = 2 * demand.sum() * np.concatenate([np.ones(self.towns), passable])
        wanted = np.zeros(len(self.graph.first) - 1)
        wanted[1 + self.facilities : 1 + self.places] = demand
        state = State(
            np.concatenate([np.zeros(self.facilities), penalty, unit_cost]),
            np.concatenate([np.minimum(capacity, demand.sum()), ample]),
            wanted,
            np.zeros(len(self.graph.tail)),
            np.zeros(len(wanted)),
        )
        return Operation(self, state)


@dataclass(eq=False)
class Operation:
    """A flow that can be changed through `state` and its views, and solved again cheaply."""

    network: FlowNetwork
    state: State
    cost: float = np.nan  # With penalties and `fixed_cost`, as last solved.
    fixed_cost: float = 0.0

    def solve(self) -> "Operation":
        self.cost = self.fixed_cost + cheapest_flow(self.network.graph, self.state)
        return self

    def copy(self) -> "Operation":
        """A copy of the flow. Costs and demands stay shared."""
        cost, capacity, demand, flow, potential = self.state
        state = State(cost, capacity.copy(), demand, flow.copy(), potential.copy())
        return Operation(self.network, state, self.cost, self.fixed_cost)

    @property
    def penalty(self) -> Floats:
        """(town,), a view."""
        return self.state.cost[self.network.facilities : self.network.places]

    @property
    def demand(self) -> Floats:
        """(town,), a view."""
        return self.state.demand[1 + self.network.facilities : 1 + self.network.places]

    def limit_penalties(self, most: float) -> None:
        """Lower the penalties, so that leaving a typical town short costs about this at most.

        They keep their order, and so the same towns are short.
        """
        limit = most * len(self.demand) / (self.demand.sum() or 1.0)
        expensive = self.penalty > limit
        _, rank = np.unique(self.penalty[expensive], return_inverse=True)
        self.penalty[expensive] = np.minimum(self.penalty[expensive], limit * (1 + rank))

    @property
    def capacity(self) -> Floats:
        """(facility,), a view."""
        return self.state.capacity[: self.network.facilities]

    @property
    def lane_capacity(self) -> Floats:
        """(lane,), a view."""
        return self.state.capacity[self.network.places :]

    @property
    def lane_limits(self) -> Floats:
        """(lane,): the most that each could carry, given its two ends."""
        network = self.network
        room = np.concatenate([self.capacity, self.demand])
        return np.minimum.reduce([room[network.tail], room[network.head], self.lane_capacity])

    @property
    def sent(self) -> Floats:
        """(facility,), a view."""
        return self.state.flow[: self.network.facilities]

    @property
    def short(self) -> Floats:
        """(town,)"""
        return self._cleaned(self.state.flow[self.network.facilities : self.network.places])

    @property
    def carried(self) -> Floats:
        """(lane,)"""
        return self._cleaned(self.state.flow[self.network.places :])

    def _cleaned(self, flow: Floats) -> Floats:
        return np.where(flow > _NOTHING * self.state.demand.sum(), flow, 0.0)
