"""The `auto` solver for hazmat.

It starts from the cheapest and the safest plan that it can find. A small study is then solved
exactly. Otherwise plans of the front are varied, each at some price for risk, by new trips, new
roads, or on a small network by the exact front of a few neighbouring trips.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from lognet.models.hazmat.exact import Scope, Threshold, exhaust
from lognet.models.hazmat.front import Front
from lognet.models.hazmat.plans import Writer, read_candidate, read_trips
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.proof import is_small, prove
from lognet.models.hazmat.scoring import Candidate, Trip
from lognet.models.hazmat.trips import anneal_trips, repaired
from lognet.models.hazmat.ways import (
    Ways,
    first_threshold,
    interrupted,
    leg_weights,
    matrix_iterations,
)
from lognet.search.budget import Budget
from lognet.search.routing.run import HOT
from lognet.search.solver import Outcome, Search
from lognet.study.phrases import count

Task = Callable[[np.random.Generator, Budget], list[Candidate]]

MOST_PLANS = 100  # Unless they are the whole front, proven.
_MOST_KEPT = 1000
_EXTREME = 1e6  # A price this far from the usual leaves the other objective only to break ties.
_PROOF_SHARE = 0.8
_ROUND_ITERATIONS = 25  # For each thread, between exchanges of plans.
_SMALL_NETWORK = 400  # Nodes.
_REGROUPED = 8  # Customers.


def solve(problem: HazmatProblem, search: Search) -> Outcome:
    solver, budget = _Solver(problem, search), search.budget
    solver.start()
    if is_small(problem) and solver.prove():
        plans = solver.writer.plans(solver.front.candidates)
        notice = (
            f"The front is exact: no plan exists that improves on its {count(len(plans), 'plan')}."
        )
        return Outcome(plans, proven=True, bound=solver.front.candidates[-1].risk, notices=[notice])
    while not budget.over:
        solver.vary(budget)
    return Outcome(solver.writer.plans(solver.front.chosen(MOST_PLANS)))


class _Solver:
    def __init__(self, problem: HazmatProblem, search: Search) -> None:
        self._problem, self._search = problem, search
        self.front = Front.empty(problem)
        self.writer = Writer(problem)
        # Enough annealing to repay the matrix that it needs.
        self._annealing = max(len(problem.customers) / 5, 1.5 * matrix_iterations(problem))

    def start(self) -> None:
        """Take in the earlier plans, and then find the two ends of the front."""
        problem, search, budget = self._problem, self._search, self._search.budget
        unsound: dict[tuple[Trip, ...], None] = {}
        for plan in search.start:
            if interrupted(budget) and self.front:
                break
            if candidate := read_candidate(problem, plan):
                self.front.add([candidate])
            else:
                unsound[tuple(repaired(problem, read_trips(problem, plan)))] = None
        usual = self.front.exchange_rate
        prices = usual * np.geomspace(10, 0.1, len(unsound))
        self._run([self._mending(*pair) for pair in zip(unsound, prices, strict=True)], budget, 0.2)
        self._run([self._end(usual / _EXTREME), self._end(usual * _EXTREME)], budget, 0.1)

    def prove(self) -> bool:
        """A short search comes first, because a good front leaves the proof less to look at."""
        budget = self._search.budget
        if budget.iterations_left > 10 * _ROUND_ITERATIONS:
            self.vary(budget)
        portion = budget.portion(share=_PROOF_SHARE)
        proven = prove(self._problem, self.front, self._search, portion, self._report)
        budget.spend(portion.spent)
        return proven

    def vary(self, budget: Budget) -> None:
        self._run([self._variations] * self._search.threads, budget, 1.0)
        if len(self.front) > _MOST_KEPT:
            self.front = self.front.thinned(_MOST_KEPT // 2)

    def _run(self, tasks: Sequence[Task], budget: Budget, share: float) -> None:
        """The tasks divide this share of the iterations that are left."""
        if tasks:
            allowance = share * budget.iterations_left / len(tasks)
            portions = [budget.portion(iterations=allowance) for _ in tasks]
            jobs = zip(tasks, self._search.rng.spawn(len(tasks)), portions, strict=True)
            found = self._search.map(lambda job: job[0](*job[1:]), jobs)
            self.front.add(candidate for candidates in found for candidate in candidates)
            budget.spend(sum(portion.spent for portion in portions))
            self._report()

    def _report(self) -> None:
        self._search.report(lambda: self.writer.plans(self.front.chosen(MOST_PLANS)))

    def _mending(self, trips: Sequence[Trip], price: float) -> Task:
        ways, threshold = Ways(self._problem, trips, None), first_threshold(self._problem)
        return lambda rng, budget: ways.improve(price, threshold, rng, budget)

    def _end(self, price: float) -> Task:
        parent = self.front.best_at(price) if self.front else None
        return lambda rng, budget: self._new_trips(parent, price, HOT, rng, budget)

    def _variations(self, rng: np.random.Generator, budget: Budget) -> list[Candidate]:
        """One thread's share of a round: new trips once, and then cheaper changes."""
        if not self.front:
            return []
        front = self.front.copy()
        price = _random_price(front, rng)
        heat = HOT * rng.uniform(0.2, 1) ** 2
        front.add(self._new_trips(front.best_at(price), price, heat, rng, budget))
        enough = max(_ROUND_ITERATIONS, 1.3 * (self._annealing + matrix_iterations(self._problem)))
        while budget.spent < enough and not budget.over:
            parent = front.candidates[rng.integers(len(front))]
            if self._problem.roads.nodes <= _SMALL_NETWORK and rng.random() < 0.7:
                self._regroup(parent, front, rng, budget)
            else:
                front.add(self._new_ways(parent, _local_price(front, parent, rng), rng, budget))
        return front.candidates

    def _new_trips(
        self,
        parent: Candidate | None,
        price: float,
        heat: float,
        rng: np.random.Generator,
        budget: Budget,
    ) -> list[Candidate]:
        problem = self._problem
        weights = leg_weights(problem, price, parent, budget)
        if weights is None:
            return []
        portion = budget.portion(share=0.7, iterations=self._annealing)
        trips = anneal_trips(problem, weights, parent.trips if parent else (), heat, rng, portion)
        budget.spend(portion.spent)
        threshold = parent.threshold if parent else first_threshold(problem)
        return Ways(problem, trips, parent).improve(price, threshold, rng, budget)

    def _new_ways(
        self, parent: Candidate, price: float, rng: np.random.Generator, budget: Budget
    ) -> list[Candidate]:
        threshold = parent.threshold * rng.lognormal(0, 0.2)
        return Ways(self._problem, parent.trips, parent).improve(price, threshold, rng, budget)

    def _regroup(
        self, parent: Candidate, front: Front, rng: np.random.Generator, budget: Budget
    ) -> None:
        """Solve the trips nearest to a random customer exactly, and keep the others."""
        problem = self._problem
        xy = problem.sites.xy[problem.rows]
        centre = rng.integers(len(problem.customers))
        apart = np.hypot(*(xy - xy[centre]).T) * rng.lognormal(0, 0.4, len(xy))
        freed: list[int] = []
        kept, depots = [], set(np.argsort(apart[len(problem.customers) :])[:2].tolist())
        for trip in sorted(parent.trips, key=lambda trip: apart[list(trip.customers)].min()):
            if len(freed) + len(trip.customers) <= _REGROUPED:
                freed += trip.customers
                depots.add(trip.depot)
            else:
                kept.append(trip)
        portion = budget.portion(iterations=_ROUND_ITERATIONS / 2)
        if freed:
            scope = Scope(freed, sorted(depots), kept, parent.ways)
            exhaust(problem, scope, Threshold(*[parent.threshold] * 3), front, portion)
        budget.spend(portion.spent + 0.1)


def _random_price(front: Front, rng: np.random.Generator) -> float:
    """Any direction of the front's plane is as likely, and its two ends a little more so."""
    slope = math.tan(math.pi / 2 * min(max(rng.uniform(-0.08, 1.08), 0.0), 1.0))
    return front.exchange_rate * min(max(slope, 1 / _EXTREME), _EXTREME)


def _local_price(front: Front, candidate: Candidate, rng: np.random.Generator) -> float:
    """About what a unit of risk costs where the candidate stands."""
    index, reach = front.candidates.index(candidate), 1 + len(front) // 20
    cost, risk = np.ptp(front.points[max(0, index - reach) : index + reach + 1], axis=0)
    return float((cost / risk if risk else front.exchange_rate) * rng.lognormal(0, 0.6))
