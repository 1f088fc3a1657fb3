"""The `auto` solver for siting.

Each end of the front has a search of its own, and then a bound. The rest of the time looks for
compromises: it exchanges facilities under a price on coverage and a cap on the worst distance.
"""

import math
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from lognet.kernels.random import random_state
from lognet.kernels.siting.covering import anneal_cover, cover_all
from lognet.kernels.siting.interchange import Aim, interchange
from lognet.models.siting.bounds import WORK_PER_ITERATION, Tree, for_covering, for_mean
from lognet.models.siting.evaluate import numbers_of
from lognet.models.siting.front import (
    COVERED,
    MEAN,
    WORST,
    Coverage,
    SitingCandidate,
    SitingFront,
    Space,
    lists_of,
)
from lognet.models.siting.problem import SitingProblem
from lognet.models.siting.schema import parameter_name
from lognet.models.siting.verdicts import end_notices
from lognet.search.budget import Budget
from lognet.search.proof import partial_list_notices
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Ints
from lognet.study.messages import msg

_Task = Callable[[np.random.Generator, Budget], Sequence[SitingCandidate]]
_HOT, _COLD = 0.05, 0.0015  # For covering, as shares of the weight that an open facility covers.
_ANNEALING_STEPS = 4000  # For each facility, at most.
_PATIENCE = 300  # Steps for each open facility, to cover all within one radius.
_TINY = 5  # Facilities.
_VARIATIONS = 4  # In one task.


def solve(problem: SitingProblem, search: Search) -> Outcome:
    solver = _SitingSearch(problem, search)
    if solver.space.is_small:
        solver.compile_kernels()
        return solver.enumerated()
    solver.begin()
    if solver.front.candidates:
        solver.bound_mean(share=0.1)
        solver.side_by_side(solver.cover_most, share=0.4)
        solver.side_by_side(solver.reach_all, share=0.25)
        solver.bound_covered(share=0.15)
        solver.bound_worst(share=0.15)
        solver.bound_mean(share=0.4)
        while not search.budget.over:
            solver.side_by_side(solver.vary, share=1.0)
    return solver.outcome()


class _SitingSearch:
    """The phases of a search. Each takes a share of what is left of the budget."""

    def __init__(self, problem: SitingProblem, search: Search) -> None:
        self._problem, self._search = problem, search
        self.space, self.front = Space(problem), SitingFront()
        self._bounds = [0.0, float(problem.distance.min(axis=0).max()), -1.0]
        self._mean_tree: Tree | None = None
        self._for_mean = self._aim(0.0, math.inf)

    def outcome(self, is_whole: bool = False) -> Outcome:
        if not self.front.candidates:
            reason = msg(
                "No choice of facilities was found from which every customer can be reached. Raise "
                "{parameter}, or join the roads.",
                parameter=parameter_name("facilities"),
            )
            return Outcome(proven=is_whole, reasons=[reason])
        plans, best = self.front.plans(), self.front.points.min(axis=0)
        bounds = best if is_whole else np.minimum(self._bounds, best)
        bounds = np.where(bounds >= best - 1e-9 * np.abs(best), best, bounds)
        notices = end_notices(best, bounds, is_whole)
        notices += partial_list_notices(len(plans), len(self.front))
        return Outcome(
            plans, bool(bounds[MEAN] == best[MEAN]), float(bounds[MEAN]), notices=notices
        )

    def enumerated(self) -> Outcome:
        self.front.add(self.space.all_best())
        self._search.report(self.front.plans)
        return self.outcome(is_whole=True)

    def compile_kernels(self) -> None:
        """Take a few steps of each search, since a tiny study is what compiles their kernels."""
        rng, budget = np.random.default_rng(0), Budget(iterations=0.01)
        if self.space.size < len(self._problem.facilities) < _TINY and len(self.space.forced) == 0:
            opened = self._descended(self.space.completed((), rng), self._for_mean, rng, budget)
            cover = self._coverage.cover(opened, np.ones(len(self._problem.demand)))
            anneal_cover(cover, random_state(rng), 0, 0.0, 0.0)
            cover_all(cover, random_state(rng), 0)
            relaxed = for_covering(cover.covers, cover.weight)
            Tree(self.space, relaxed, cover.weight, 2.0, lambda _: 2.0).search(
                Budget(iterations=0.01)
            )

    def begin(self) -> None:
        space, rng = self.space, self._search.rng
        earlier = [space.completed(numbers_of(self._problem, p), rng) for p in self._search.start]
        self._add([space.candidate(opened) for opened in earlier])
        starts = [space.completed((), rng)]
        starts += [self.front.best(MEAN).opened] if self.front.candidates else []
        with self._search.budget.phase(share=0.2) as budget:
            found = [self._descended(opened, self._for_mean, rng, budget) for opened in starts]
            self._add([space.candidate(opened) for opened in found])
        if not self.front.candidates:  # The roads fall into pieces, and each needs a facility.
            radius = self._problem.distance.max(initial=0, where=self._problem.distance < math.inf)
            cover = Coverage(space, radius).cover(found[0], np.ones(len(self._problem.demand)))
            cover_all(cover, random_state(rng), _PATIENCE * space.size)
            self._add([space.candidate(cover.opened)])

    def side_by_side(self, task: _Task, share: float) -> None:
        search = self._search
        budgets = [search.budget.portion(share=share) for _ in range(search.threads)]
        for budget in budgets:
            budget.iterations /= search.threads
        pairs = zip(search.rng.spawn(search.threads), budgets, strict=True)
        found = search.map(lambda pair: () if pair[1].over else task(*pair), pairs)
        search.budget.spend(0.01 + sum(budget.spent for budget in budgets))
        self._add([candidate for own in found for candidate in own])

    def cover_most(self, rng: np.random.Generator, budget: Budget) -> list[SitingCandidate]:
        """Anneal for the share covered."""
        problem, start = self._problem, self.front.best(COVERED)
        cover, random = self._coverage.cover(start.opened, problem.demand), random_state(rng)
        each = len(cover.covers.members) / len(problem.facilities) + self.space.size
        most = _ANNEALING_STEPS * len(problem.facilities)
        batch = math.ceil(min(WORK_PER_ITERATION / each, most / 50))
        scale = -start.point[COVERED] * problem.all_demand / self.space.size
        least = float(problem.demand.sum() + start.point[COVERED] * problem.all_demand)
        for taken in range(0, most, batch):
            if budget.over or least <= 1e-12 * problem.all_demand:
                break
            heat = scale * _HOT * (_COLD / _HOT) ** max(budget.fraction, taken / most)
            least = anneal_cover(cover, random, batch, heat, least)
            budget.spend(batch * each / WORK_PER_ITERATION)
        return self._with_polished(cover.best, self._aim(1e4 * self.space.usual, math.inf), rng)

    def reach_all(self, rng: np.random.Generator, budget: Budget) -> list[SitingCandidate]:
        """Lower the worst distance: cover all within a smaller radius, again and again."""
        space, best, random = self.space, self.front.best(WORST), random_state(rng)
        weight, leap = np.ones(len(self._problem.demand)), 0.1
        while best.point[WORST] > self._bounds[WORST] and not budget.over:
            worst = best.point[WORST]
            radius = max(self._bounds[WORST], np.nextafter(worst * (1 - leap), 0))
            cover = Coverage(space, radius).cover(best.opened, weight)
            each = len(weight) + 30 * (len(cover.covers.members) / len(space.distance) + space.size)
            steps = (_PATIENCE * space.size + 20 * len(weight)) * (0.1 if leap else 1)
            batch = math.ceil(min(WORK_PER_ITERATION / each, steps))
            budget.spend(space.distance.size / WORK_PER_ITERATION)
            for _ in range(math.ceil(steps / batch)):
                if budget.over or cover_all(cover, random, batch):
                    break
                budget.spend(batch * each / WORK_PER_ITERATION)
            if (found := space.candidate(cover.opened)).point[WORST] < worst:
                best = found
            elif not leap:
                break
            else:
                leap = leap / 3 if leap > 0.005 else 0.0
        return self._with_polished(best.opened, self._aim(0.0, best.point[WORST]), rng)

    def vary(self, rng: np.random.Generator, budget: Budget) -> list[SitingCandidate]:
        """Change a plan of the front at random, and improve it for some compromise."""
        front, found = self.front, []
        worsts, shares = front.points[:, WORST], front.points[:, COVERED]
        rate = np.ptp(front.points[:, MEAN]) / np.ptp(shares) if np.ptp(shares) else 0.0
        for _ in range(_VARIATIONS):
            parent, draw = front.candidates[rng.integers(len(front))], rng.random()
            price = (rate or 0.1 * self.space.usual) * 10 ** rng.uniform(-1.5, 1.5)
            cap = max(worsts.min(), parent.point[WORST] * rng.uniform(0.85, 1.1))
            aim = self._aim(price * (draw > 0.3), cap if rng.random() < 0.7 else math.inf)
            if draw < 0.25 and self._bounds[MEAN] < front.points[0, MEAN]:
                parent, aim = front.best(MEAN), self._for_mean
            kept = rng.permutation(parent.opened)[rng.integers(1, 4) :]
            opened = self._descended(self.space.completed(kept, rng), aim, rng, budget)
            found.append(self.space.candidate(opened))
        return found

    def bound_mean(self, share: float) -> None:
        problem, best = self._problem, self.front.best(MEAN)
        total, rng = float(problem.demand.sum()), self._search.rng
        with self._search.budget.phase(share=share) as budget:

            def improve(opened: Ints) -> float:
                start = self.space.completed(opened, rng)
                whole = self._search.budget.uncounted()
                self._add(
                    [self.space.candidate(self._descended(start, self._for_mean, rng, whole))]
                )
                return total * self.front.best(MEAN).point[MEAN]

            if budget.over:
                return
            if self._mean_tree is None:
                start = problem.demand * self.space.distance[best.opened].min(axis=0)
                relaxed = for_mean(self.space, best.opened)
                self._mean_tree = Tree(
                    self.space, relaxed, start, total * best.point[MEAN], improve
                )
            self._mean_tree.value = total * best.point[MEAN]
            self._mean_tree.search(budget)
            self._bounds[MEAN] = self._mean_tree.bound / total

    def bound_covered(self, share: float) -> None:
        problem = self._problem
        unserved = problem.all_demand - float(problem.demand.sum())

        def uncovered(opened: Ints | None = None) -> float:
            if opened is not None:
                self._add([self.space.candidate(self.space.completed(opened, self._search.rng))])
            away = problem.distance[self.front.best(COVERED).opened].min(axis=0)
            return float(problem.demand @ (away > problem.radius))

        relaxed = for_covering(self._coverage.covers, problem.demand)
        tree = Tree(self.space, relaxed, problem.demand / 2, uncovered(), uncovered)
        with self._search.budget.phase(share=share) as budget:
            tree.search(budget)
        self._bounds[COVERED] = (tree.bound + unserved) / problem.all_demand - 1

    def bound_worst(self, share: float) -> None:
        """Show that some customer must be left out within a radius, for larger and larger ones."""
        space, weight = self.space, np.ones(len(self._problem.demand))
        with self._search.budget.phase(share=share) as whole:
            for shortfall, part in (0.0, 0.4), (0.02, 0.3), (0.06, 0.5), (0.15, 0.6), (0.3, 1.0):
                radius = np.nextafter(self.front.best(WORST).point[WORST] * (1 - shortfall), 0)
                if whole.over or radius < self._bounds[WORST]:
                    return

                def left_out(opened: Ints, radius: float = radius) -> float:
                    found = space.candidate(space.completed(opened, self._search.rng))
                    self._add([found])
                    return float(space.distance[opened].min(axis=0).max() > radius)

                covers = lists_of(space.distance <= radius)
                tree = Tree(space, for_covering(covers, weight), weight / 9, 1.0, left_out)
                with whole.phase(share=part) as budget:
                    tree.search(budget)
                if tree.bound == 1:
                    beyond = space.distance > radius
                    self._bounds[WORST] = float(space.distance.min(initial=math.inf, where=beyond))

    @cached_property
    def _coverage(self) -> Coverage:
        return Coverage(self.space, self._problem.radius)

    def _aim(self, uncovered: float, cap: float) -> Aim:
        problem = self._problem
        return Aim(float(uncovered), problem.radius, 10 * float(problem.demand.sum()), float(cap))

    def _with_polished(
        self, opened: Ints, aim: Aim, rng: np.random.Generator
    ) -> list[SitingCandidate]:
        """The set, and one that is as good at its end of the front but has a lower mean."""
        opened, whole = self.space.completed(opened, rng), self._search.budget.uncounted()
        polished = self._descended(opened, aim, rng, whole.portion(share=0.1))
        return [self.space.candidate(own) for own in (opened, polished)]

    def _descended(self, opened: Ints, aim: Aim, rng: np.random.Generator, budget: Budget) -> Ints:
        """Exchange facilities until that no longer helps, or time runs out."""
        space, demand, opened = self.space, self._problem.demand, opened.copy()
        order = rng.permutation(space.free)
        tries, failures, cost = math.ceil(4 * WORK_PER_ITERATION / len(demand)), 0, math.inf
        while failures < len(order):
            fixed, before = len(space.forced), cost
            cost, tried = interchange(space.distance, demand, aim, opened, fixed, order, tries)
            budget.spend(0.05 + tried * len(demand) / WORK_PER_ITERATION)
            failures, order = (failures + tried) * (cost >= before), np.roll(order, -tried)
            if tried < tries or budget.out_of_time:
                break
        return space.completed(opened, rng)

    def _add(self, found: Sequence[SitingCandidate]) -> None:
        self.front.add(own for own in found if self.front.would_add(own))
        self._search.report(self.front.plans)
