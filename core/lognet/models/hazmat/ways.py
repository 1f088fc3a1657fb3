"""Choosing the roads of each leg, at a price for risk and a threshold."""

from collections.abc import Sequence

import numpy as np

from lognet.kernels.paths import distance_matrix, empty_tree, shortest_way
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import (
    NO_ROADS,
    HazmatCandidate,
    Trip,
    added_risk,
    count_passes,
    legs,
    score,
)
from lognet.search.budget import Budget
from lognet.study.arrays import Floats, Ints

_NODES_PER_ITERATION = 60_000  # That Dijkstra's search settles.
_NODES_PER_BATCH = 1_000_000  # Between looks at the clock.
_LEGS_PER_ITERATION = 60
_MOST_SWEEPS = 3
_STEPS_KEPT = 12  # Of the plans that one sweep passes through.


def matrix_iterations(problem: HazmatProblem) -> float:
    return len(problem.nodes) * problem.roads.nodes / _NODES_PER_ITERATION


def leg_weights(
    problem: HazmatProblem, price: float, like: HazmatCandidate | None, budget: Budget
) -> Floats | None:
    """(place, customer): the least cost + price × risk of a leg. None if interrupted.

    Roads are priced for a plan that shares them as `like` does, and at its threshold.
    """
    passes = count_passes(problem, like.ways if like else ())
    threshold = like.threshold if like else first_threshold(problem)
    risk = added_risk(problem, np.maximum(passes - 1, 0), threshold)
    graph, targets = problem.roads.graph, problem.nodes[: len(problem.customers)]
    weight = (problem.road_cost + price * risk)[graph.road]
    batch, rows = max(1, _NODES_PER_BATCH // problem.roads.nodes), []
    for first in range(0, len(problem.nodes), batch):
        if first and budget.out_of_time:
            return None
        rows.append(distance_matrix(graph, weight, problem.nodes[first : first + batch], targets))
    budget.spend(matrix_iterations(problem))
    return np.vstack(rows)


def first_threshold(problem: HazmatProblem) -> float:
    """A first estimate of the threshold, before any plan is known."""
    if problem.gamma >= problem.uncertain_roads:
        return 0.0
    return float(np.median(problem.deviation)) if problem.gamma else np.inf


class Ways:
    """The roads of fixed trips. Each leg in turn takes its best way, given those of the others."""

    def __init__(
        self, problem: HazmatProblem, trips: Sequence[Trip], parent: HazmatCandidate | None
    ) -> None:
        """Start from the parent's roads, for the legs that the parent has too."""
        self._problem, self._trips, self._graph = problem, trips, problem.roads.graph
        self._legs = list(legs(problem, trips))
        known = set(legs(problem, parent.trips)) if parent else set()
        self._new = [leg for leg in self._legs if leg not in known]
        self._ways = list(parent.ways) if parent else [NO_ROADS] * len(problem.customers)
        for _, customer in self._new:
            self._ways[customer] = NO_ROADS
        self._passes = count_passes(problem, self._ways)
        self._tree = empty_tree(self._graph)

    def improve(
        self, price: float, threshold: float, rng: np.random.Generator, budget: Budget
    ) -> list[HazmatCandidate]:
        """Minimise cost + price × risk. The plans on the way fill gaps in the front."""
        self._set_prices(price, threshold)
        for number, leg in enumerate(self._new):
            if number % _LEGS_PER_ITERATION == _LEGS_PER_ITERATION - 1 and budget.out_of_time:
                return []
            self._reroute(leg, budget)
        found = [self._scored()]
        stride = 1 + len(self._legs) // (2 * _STEPS_KEPT)
        for _ in range(_MOST_SWEEPS):
            changes = 0
            for index in rng.permutation(len(self._legs)).tolist():
                if budget.out_of_time:
                    return found
                if self._reroute(self._legs[index], budget):
                    changes += 1
                    if changes % stride == 0:
                        found.append(self._scored())
            if changes % stride:
                found.append(self._scored())
            if not changes and found[-1].threshold == self._threshold:
                break
            self._set_prices(price, found[-1].threshold)
        return found

    def _scored(self) -> HazmatCandidate:
        return score(self._problem, self._trips, self._ways)

    def _set_prices(self, price: float, threshold: float) -> None:
        self._price, self._threshold = price, threshold
        risk = added_risk(self._problem, self._passes, threshold)
        self._weight = (self._problem.road_cost + price * risk)[self._graph.road]

    def _reroute(self, leg: tuple[int, int], budget: Budget) -> bool:
        place, customer = leg
        problem, old = self._problem, self._ways[customer]
        self._count(old, -1)
        source, target = problem.nodes[[place, customer]].tolist()
        new = shortest_way(self._graph, self._weight, source, target, self._tree)
        assert new is not None
        self._count(new, 1)
        budget.spend(1 / _LEGS_PER_ITERATION + len(new) ** 2 / _NODES_PER_ITERATION)
        changed = len(new) != len(old) or bool((new != old).any())
        if changed:
            self._ways[customer] = new
        return changed

    def _count(self, way: Ints, change: int) -> None:
        problem = self._problem
        np.add.at(self._passes, way, change)
        risk = added_risk(problem, self._passes[way], self._threshold, way)
        self._weight[problem.roads.arcs[way].T] = problem.road_cost[way] + self._price * risk
