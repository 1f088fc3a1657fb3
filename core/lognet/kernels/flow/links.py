"""Annealing the choice of arcs to build, when several flows must share them.

The value of a choice is a price for each built arc, plus the cost of flow 0, plus a weight times
the highest cost among the other flows. A move builds an arc, removes one, or does both.
"""

import math
from typing import NamedTuple

import numpy as np

from lognet.kernels.flow.cheapest import NONE, FlowGraph, Paths, State, new_paths, reoptimise
from lognet.kernels.jit import kernel, step
from lognet.kernels.random import RandomState, below, uniform
from lognet.study.arrays import Flags, Floats, Ints


class Flows(NamedTuple):
    """Solved states over the built arcs, one to a row. All but `cost` and `limit` may change."""

    cost: Floats
    limit: Floats  # The capacity of an arc that is built.
    capacity: Floats
    demand: Floats
    flow: Floats
    potential: Floats
    value: Floats  # (flow,): exact for flow 0 and the most expensive; for others, not too low.


class LinkChoice(NamedTuple):
    optional: Ints  # The arcs that may be built or removed.
    fewest: Ints  # (node,): no arc into it is removed outright while only so many are built.
    built: Flags  # (arc,)
    best: Flags  # (arc,)
    above_best: Floats  # (1,): the value of `built` less that of `best`.
    best_highest: Floats  # (1,): the highest cost of a flow other than 0, under `best`.
    price: float
    weight: float


@kernel
def anneal_links(
    graph: FlowGraph, flows: Flows, choice: LinkChoice, random: RandomState, moves: int, heat: float
) -> None:
    paths = new_paths(flows.demand.shape[1])
    trial = Flows(
        flows.cost,
        flows.limit,
        flows.capacity,
        flows.demand,
        np.empty_like(flows.flow),
        np.empty_like(flows.potential),
        np.empty_like(flows.value),
    )
    tried = np.zeros(len(flows.value), np.bool_)
    for _ in range(moves):
        costliest = _costliest(flows.value)
        added, removed = _propose(graph, flows, choice, costliest, random)
        if added == removed:
            continue
        _switch(flows, choice, added, removed)
        before = flows.value[0] + choice.weight * flows.value[costliest]
        before -= choice.price * ((added != NONE) - (removed != NONE))
        allowed = before - heat * math.log(1 - uniform(random))
        after = _try(graph, flows, trial, tried, paths, choice.weight, added, removed, allowed)
        if after >= allowed:
            _switch(flows, choice, removed, added)
            continue
        for row in range(len(tried)):
            if tried[row]:
                _copy_row(trial, flows, row)
        choice.above_best[0] += after - before
        if choice.above_best[0] < 0:
            choice.above_best[0], choice.best_highest[0] = 0.0, flows.value[_costliest(flows.value)]
            for arc in choice.optional:
                choice.best[arc] = choice.built[arc]


@step
def _costliest(value: Floats) -> int:
    costliest = len(value) - 1
    for row in range(1, len(value)):
        if value[row] > value[costliest]:
            costliest = row
    return costliest


@step
def _propose(
    graph: FlowGraph, flows: Flows, choice: LinkChoice, costliest: int, random: RandomState
) -> tuple[int, int]:
    """An arc to build and one to remove, both into the same node; either may be NONE."""
    arc = choice.optional[below(random, len(choice.optional))]
    added, removed = (NONE, arc) if choice.built[arc] else (arc, NONE)
    other = _optional_beside(graph, choice, arc, random)
    if other != NONE and uniform(random) < 0.5:
        return (other, arc) if choice.built[arc] else (arc, other)
    if (
        added != NONE
        and not _gains(graph, flows, 0, arc)
        and not _gains(graph, flows, costliest, arc)
    ):
        added = NONE
    if (
        removed != NONE
        and _built_into(graph, choice, graph.head[arc]) <= choice.fewest[graph.head[arc]]
    ):
        removed = NONE
    return added, removed


@step
def _built_into(graph: FlowGraph, choice: LinkChoice, node: int) -> int:
    built = 0
    for index in range(graph.first[node], graph.first[node + 1]):
        built += graph.edges[index] & 1 and choice.built[graph.edges[index] >> 1]
    return built


@step
def _optional_beside(graph: FlowGraph, choice: LinkChoice, arc: int, random: RandomState) -> int:
    chosen, found = NONE, 0
    for other in choice.optional:
        if graph.head[other] == graph.head[arc] and choice.built[other] != choice.built[arc]:
            found += 1
            if below(random, found) == 0:
                chosen = other
    return chosen


@step
def _gains(graph: FlowGraph, flows: Flows, row: int, arc: int) -> bool:
    rise = flows.potential[row, graph.head[arc]] - flows.potential[row, graph.tail[arc]]
    return flows.cost[row, arc] < rise


@step
def _switch(flows: Flows, choice: LinkChoice, added: int, removed: int) -> None:
    for arc, built in ((added, True), (removed, False)):
        if arc != NONE:
            choice.built[arc] = built
            for row in range(len(flows.value)):
                flows.capacity[row, arc] = flows.limit[row, arc] if built else 0.0


@step
def _try(
    graph: FlowGraph,
    flows: Flows,
    trial: Flows,
    tried: Flags,
    paths: Paths,
    weight: float,
    added: int,
    removed: int,
    allowed: float,
) -> float:
    """The flows' value after a move, or infinity as soon as it is sure to reach `allowed`."""
    costliest = _costliest(flows.value)
    first, highest = 0.0, 0.0
    for turn in range(len(tried)):
        row = costliest if turn == 1 else 1 if turn == costliest and turn else turn
        value = flows.value[row]
        loses = removed != NONE and flows.flow[row, removed] > 0
        # A flow that was not the most expensive may be out of date, so it is solved before it
        # counts.
        tried[row] = loses or (added != NONE and (row == 0 or value > highest))
        if tried[row]:
            _copy_row(flows, trial, row)
            state = State(
                trial.cost[row],
                trial.capacity[row],
                trial.demand[row],
                trial.flow[row],
                trial.potential[row],
            )
            value = trial.value[row] = reoptimise(graph, state, paths)
        if row == 0:
            first = value
        else:
            highest = max(highest, value)
        if first + weight * highest >= allowed:
            return np.inf
    return first + weight * highest


@step
def _copy_row(source: Flows, target: Flows, row: int) -> None:
    target.value[row] = source.value[row]
    for arc in range(source.flow.shape[1]):
        target.flow[row, arc] = source.flow[row, arc]
    for node in range(source.potential.shape[1]):
        target.potential[row, node] = source.potential[row, node]
