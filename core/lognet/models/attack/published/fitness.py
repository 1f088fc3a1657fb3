"""The fitness of a schedule in the published methods, under their heuristic attacker."""

from dataclasses import dataclass

import numpy as np

from lognet.kernels.flow.cheapest import State, new_paths
from lognet.kernels.published.attacker import AttackSearch, PeriodNetworks, run_generations
from lognet.kernels.random import random_state
from lognet.models.attack.plans import fixed_cost
from lognet.models.attack.problem import AttackProblem
from lognet.search.solver import Search
from lognet.study.arrays import Flags

_REMEMBERED = 100_000  # Flows of normal operation, and as many under attack.
_WORK_PER_BATCH = 500_000  # Arcs of the flows that may have to be solved.


@dataclass(frozen=True, eq=False)
class ScheduleFitness:
    schedule: Flags
    cost: float
    loss: float  # Under the worst attack that the heuristic found. The true one may be greater.
    violation: float  # The tonnes by which it misses the demand and, seemingly, the target.

    @property
    def fitness(self) -> tuple[float, float]:
        """Equation 34, with penalties that no saving outweighs."""
        return self.violation, self.cost


class FitnessEvaluator:
    def __init__(self, problem: AttackProblem, search: Search) -> None:
        self._problem, self._search = problem, search
        self._flows = [problem.operation(t, row) for t, row in enumerate(problem.allowed)]
        self._chance, self._theatre = random_state(search.rng), self._new_theatre()
        self._operations: dict[tuple[int, bytes], tuple[float, float]] = {}

    def verdict(self, schedule: Flags) -> ScheduleFitness:
        """Evaluate a schedule. The attacker searches again each time, so the result may vary."""
        problem = self._problem
        if len(self._operations) > _REMEMBERED:
            self._operations.clear()
        costs, shorts = zip(*map(self._operate, range(len(schedule)), schedule), strict=True)
        cost, short = fixed_cost(problem, schedule) + sum(costs), sum(shorts)
        loss = problem.total_demand - self._attacked(schedule, problem.total_demand - short)
        return ScheduleFitness(
            schedule, cost, loss, short + max(0.0, loss - problem.tolerable_loss)
        )

    def _operate(self, period: int, is_open: Flags) -> tuple[float, float]:
        """The cost of the period's flow, and the demand that it leaves unmet."""
        if (key := (period, is_open.tobytes())) not in self._operations:
            problem, flow = self._problem, self._flows[period]
            flow.capacity[len(problem.supplies) :] = problem.capacity[period] * is_open
            carried = flow.solve().carried
            cost = flow.state.cost[problem.network.places :] @ carried
            self._operations[key] = float(cost), float(flow.short.sum())
        return self._operations[key]

    def _attacked(self, schedule: Flags, unharmed: float) -> float:
        """What is still deliverable after the best attack that the lower level finds."""
        problem, settings = self._problem, self._search.settings
        size, left = settings["attacker_population"], settings["attacker_generations"]
        attacks = np.zeros((size, *schedule.shape), dtype=bool)
        attack_search = AttackSearch(
            schedule, np.where(schedule, 0.5, 0.0), attacks, np.array([unharmed])
        )
        work = schedule.size if problem.fully_linked else problem.unit_cost.size
        batch, selected = 1 + _WORK_PER_BATCH // (size * work), settings["attacker_selected"]
        while left > 0 and not self._search.budget.out_of_time:
            if run_generations(
                self._theatre, attack_search, min(batch, left), min(selected, size), self._chance
            ):
                break
            left -= batch
        return float(attack_search.least[0])

    def _new_theatre(self) -> PeriodNetworks:
        problem = self._problem
        by_period = zip(*(flow.state for flow in self._flows), strict=True)
        states, signatures = State._make(map(np.array, by_period)), 1 + len(problem.facilities)
        return PeriodNetworks(
            graph=problem.network.graph,
            states=states,
            paths=new_paths(states.demand.shape[1]),
            supplies=len(problem.supplies),
            capacity=problem.capacity,
            price=problem.attack_cost,
            budget=problem.spendable,
            most=np.minimum(problem.supply.sum(axis=1), problem.demand.sum(axis=1)),
            fully_linked=problem.fully_linked,
            signature=self._search.rng.integers(2**63, size=(problem.periods, signatures)),
            known=np.full(_REMEMBERED, -1),
            known_flow=np.zeros(_REMEMBERED),
        )
