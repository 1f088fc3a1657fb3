"""The paper's chromosome of three segments (section 2.1)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.published.walks import walk
from lognet.kernels.random import random_state
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import HazmatCandidate, Trip, legs, score
from lognet.study.arrays import Ints
from lognet.study.plan import within

Leg = tuple[int, int]  # The place that it leaves, and the customer that it reaches.


@dataclass(frozen=True, eq=False)
class HazmatGenes:
    depots: Sequence[int]  # By customer.
    order: Sequence[int]  # The customers.
    ways: Mapping[Leg, Ints]  # Arcs of the road graph.


@dataclass(frozen=True, eq=False)
class HazmatIndividual:
    genes: HazmatGenes  # With a way for each of its legs, and no other.
    candidate: HazmatCandidate


def greedy_trips(genes: HazmatGenes, demand: Sequence[float], capacity: float) -> list[Trip]:
    """Each depot loads its customers in order, and starts a vehicle when the next does not fit."""
    loads: list[tuple[int, list[int]]] = []
    aboard = 0.0
    for customer in sorted(genes.order, key=genes.depots.__getitem__):
        depot = genes.depots[customer]
        aboard += demand[customer]
        if not loads or loads[-1][0] != depot or not within(aboard, capacity):
            loads.append((depot, []))
            aboard = demand[customer]
        loads[-1][1].append(customer)
    return [Trip(depot, tuple(customers)) for depot, customers in loads]


class HazmatEncoding:
    def __init__(self, problem: HazmatProblem, rng: np.random.Generator) -> None:
        self._problem, self._rng, self._chance = problem, rng, random_state(rng)
        self.graph = problem.roads.graph
        self._road_of = self.graph.road.astype(np.int64)
        self._demand, self._nodes = problem.demand.tolist(), problem.nodes.tolist()
        self._able = [np.flatnonzero(costs < np.inf).tolist() for costs in problem.closing_cost.T]

    def random(self) -> HazmatIndividual:
        depots = [able[self._rng.integers(len(able))] for able in self._able]
        return self.grown(HazmatGenes(depots, self._rng.permutation(len(depots)).tolist(), {}))

    def random_way(self, start: int, end: int) -> Ints:
        """A random way between two nodes."""
        undrawn = np.full(self._problem.roads.nodes, np.nan)
        return walk(self.graph, start, end, undrawn, self._chance)

    def grown(self, genes: HazmatGenes) -> HazmatIndividual:
        """Complete a chromosome, with random ways where needed and a random depot for an invalid
        one.
        """
        problem, nodes = self._problem, self._nodes
        depots = [
            depot if depot in able else able[self._rng.integers(len(able))]
            for depot, able in zip(genes.depots, self._able, strict=True)
        ]
        trips = greedy_trips(
            HazmatGenes(depots, genes.order, {}), self._demand, problem.vehicle_capacity
        )
        ways = {
            leg: genes.ways[leg]
            if leg in genes.ways
            else self.random_way(nodes[leg[0]], nodes[leg[1]])
            for leg in sorted(legs(problem, trips), key=lambda leg: leg[1])
        }
        roads = [self._road_of[way] for way in ways.values()]
        return HazmatIndividual(
            HazmatGenes(depots, genes.order, ways), score(problem, trips, roads)
        )
