"""The quantum-inspired search of location and allocation, which the routes' costs guide."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.kernels.random import random_state
from lognet.models.location_routing.problem import RoutingProblem
from lognet.models.location_routing.published.encoding import LocationEncoding
from lognet.models.location_routing.published.routing import Router, Service
from lognet.search.evolutionary.generations import Generations
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Flags, Floats
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.plan import Plan


@dataclass(frozen=True, eq=False)
class QuantumSolution:
    problem: RoutingProblem
    bits: Flags
    services: list[Service]
    overload: float

    @cached_property
    def fitness(self) -> tuple[float, float]:
        """The violation of limits, and then the cost. No saving outweighs a violation."""
        short = sum(service.vehicles_short for service in self.services)
        return self.overload + short, sum(service.cost for service in self.services)

    @cached_property
    def plan(self) -> Plan:
        routes = tuple(route for service in self.services for route in service.routes)
        opened = {*self.problem.forced_open, *(route.origin for route in routes)}
        return Plan(tuple(site for site in self.problem.open_cost if site in opened), routes)


def published_sizes(bits: int) -> dict[str, int]:
    """The population sizes of section 3.1."""
    sizes = (1, 5, 500) if bits <= 50 else (2, 5, 1000) if bits < 100 else (2, 10, 4000)
    return dict(zip(("population", "observations", "generations"), sizes, strict=True))


def rotated(angles: Floats, observed: Flags, best: Flags, turn: float) -> Floats:
    """Rotate the qubits that differ from `best` towards it. A qubit is 1 with the chance sin²."""
    return np.clip(angles + turn * (best.astype(int) - observed), 0, math.pi / 2)


def solve_by_qea_ga(problem: RoutingProblem, search: Search) -> Outcome:
    settings, rng = search.settings, search.rng
    encoding = LocationEncoding(problem, by_distance=settings["repair"] == "distance")
    beyond = np.flatnonzero(np.isinf(encoding.reaches[-1].distance).all(axis=0))
    if len(beyond):
        names = listing((problem.labels[problem.tiers[-1].customers[k]] for k in beyond), most=5)
        return Outcome(
            reasons=[
                msg(
                    "No chain of direct round trips reaches {names}; allow longer routes.",
                    names=names,
                )
            ]
        )
    usual = published_sizes(encoding.length)
    size, looks, total = (settings[name] or default for name, default in usual.items())
    router, chance = Router(problem, search), random_state(rng)
    angles = np.full((size, encoding.length), math.pi / 4)
    leaders: dict[int, QuantumSolution] = {}  # The best that each individual knows of.

    def observed() -> list[QuantumSolution]:
        """The best of each individual's observations."""
        probabilities = np.repeat(np.sin(angles) ** 2, looks, axis=0)
        found = encoding.repaired(rng.random(probabilities.shape) < probabilities, chance)
        parts = zip(found.bits, router.services(found.loads), found.overload.tolist(), strict=False)
        seen = [QuantumSolution(problem, *part) for part in parts]
        return [min(seen[k : k + looks], key=_fitness) for k in range(0, len(seen), looks)]

    def plans() -> list[Plan]:
        best = min(leaders.values(), key=_fitness, default=None)
        return [best.plan] if best and best.fitness[0] == 0 else []

    generations = Generations(search, total, plans)
    for generation in generations:
        for one, seen in enumerate(observed()):
            if one not in leaders or seen.fitness < leaders[one].fitness:
                leaders[one] = seen
            turn = math.pi * settings["rotation"]
            angles[one] = rotated(angles[one], seen.bits, leaders[one].bits, turn)
        if leaders and generation % settings["migration"] == 0:
            leaders.update(dict.fromkeys(leaders, min(leaders.values(), key=_fitness)))
    return generations.outcome()


def _fitness(solution: QuantumSolution) -> tuple[float, float]:
    return solution.fitness
