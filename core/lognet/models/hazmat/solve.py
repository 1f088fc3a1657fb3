"""The `auto` solver for hazmat.

It starts from the cheapest and the safest plan that it can find. A small study is then solved
exactly. Otherwise the threads vary the front, and pool what they find after each round.
"""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from lognet.models.hazmat.front import HazmatFront
from lognet.models.hazmat.plans import Writer, read_candidate, read_trips
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.proof import is_small, prove
from lognet.models.hazmat.scoring import HazmatCandidate, hurried, keeps_shifts
from lognet.models.hazmat.trips import repaired
from lognet.models.hazmat.variation import EXTREME, annealing_iterations, new_trips, new_ways, vary
from lognet.search.budget import Budget
from lognet.search.routing.run import HOT
from lognet.search.solver import Outcome, Search
from lognet.study.messages import msg, plural
from lognet.study.plan import Plan

Task = Callable[[np.random.Generator, Budget], list[HazmatCandidate]]

MOST_PLANS = 100
_MOST_PROVEN_PLANS = 500
_MOST_KEPT = 1000
_MOST_MENDED = 12
_PROOF_SHARE = 0.8
_FIRST_ITERATIONS = 3  # Of annealing, before the first plans are shown.
_LEAST_FOR_HEAD_START = 250  # Iterations.


def solve(problem: HazmatProblem, search: Search) -> Outcome:
    solver = _HazmatSearch(problem, search)
    solver.take_in(search.start)
    solver.find_ends(_FIRST_ITERATIONS)
    if is_small(problem) and solver.prove():
        plans, whole = solver.plans(_MOST_PROVEN_PLANS), len(solver.front)
        notice = plural(
            "The front is exact: every best trade-off is among its {n} plan",
            "The front is exact: every best trade-off is among its {n:,} plans",
            whole,
        )
        notice += (
            msg(".")
            if len(plans) == whole
            else msg(", of which {count} are listed.", count=len(plans))
        )
        return Outcome(plans, proven=True, bound=solver.front.candidates[-1].risk, notices=[notice])
    if not search.budget.over:
        solver.find_ends(annealing_iterations(problem))
    while not search.budget.over:
        solver.vary()
    return Outcome(solver.plans())


class _HazmatSearch:
    def __init__(self, problem: HazmatProblem, search: Search) -> None:
        self._problem, self._search = problem, search
        self.front = HazmatFront.empty(problem)
        self._writer = Writer(problem)

    def plans(self, most: int = MOST_PLANS) -> list[Plan]:
        return self._writer.plans(self.front.chosen(most))

    def take_in(self, plans: Sequence[Plan]) -> None:
        """Add earlier plans.

        Valid plans are kept as they are; others are repaired and get new roads.
        """
        problem, mended = self._problem, []
        sound: list[HazmatCandidate] = []
        for plan in plans:
            if sound and self._search.budget.out_of_time:
                break
            if candidate := read_candidate(problem, plan):
                sound.append(candidate)
            else:
                mended.append(tuple(repaired(problem, read_trips(problem, plan))))
        self.front.add(sound)
        # Plans come safest first. Repair is slow, so only a few are repaired.
        distinct = list(dict.fromkeys(mended))
        chosen = distinct[:: 1 + len(distinct) // _MOST_MENDED]
        prices = self.front.exchange_rate * np.geomspace(10, 0.1, len(chosen))
        self._run(
            [partial(new_ways, problem, None, *p) for p in zip(chosen, prices, strict=True)], 0.2
        )

    def find_ends(self, iterations: float) -> None:
        tasks: list[Task] = []
        for price in self.front.exchange_rate * np.array([1 / EXTREME, EXTREME]):
            parent = self.front.best_at(price) if self.front else None
            tasks.append(partial(new_trips, self._problem, parent, price, HOT, iterations))
        self._run(tasks, 0.3)

    def prove(self) -> bool:
        """Try to prove the front, after a short search. A good front makes the proof quicker."""
        budget = self._search.budget
        if budget.iterations_left > _LEAST_FOR_HEAD_START:
            self.vary()
        with budget.phase(share=_PROOF_SHARE) as portion:
            relaxed = self.front.relaxed()
            is_proven = prove(self._problem, relaxed, self._search, portion, self._report)
        if relaxed is self.front:
            return is_proven
        # The proof knows no shifts. It still holds if every plan that it found keeps them.
        price = relaxed.exchange_rate
        self.front.add(hurried(self._problem, own, price) for own in relaxed.candidates)
        return is_proven and all(keeps_shifts(self._problem, own) for own in relaxed.candidates)

    def vary(self) -> None:
        if not self.front:  # After an interruption, or while no trips fit the shifts.
            self.find_ends(annealing_iterations(self._problem))
            self._search.budget.spend()
            return
        self._run([partial(vary, self._problem, self.front)] * self._search.threads, 1.0)
        if len(self.front) > _MOST_KEPT:
            self.front = self.front.thinned(_MOST_KEPT // 2)

    def _run(self, tasks: Sequence[Task], share: float) -> None:
        """Run tasks that divide this share of the remaining iterations."""
        search, budget = self._search, self._search.budget
        if tasks:
            allowance = share * budget.iterations_left / len(tasks)
            portions = [budget.portion(iterations=allowance) for _ in tasks]
            jobs = zip(tasks, search.rng.spawn(len(tasks)), portions, strict=True)
            found = search.map(lambda job: job[0](*job[1:]), jobs)
            self.front.add(candidate for candidates in found for candidate in candidates)
            budget.spend(sum(portion.spent for portion in portions))
        self._report()

    def _report(self) -> None:
        self._search.report(self.plans)
