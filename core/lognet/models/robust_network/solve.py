"""The `auto` solver for robust networks.

First the facilities of the cheapest design are searched, and those for a few prices of time. A
tree search then bounds or proves the cheap end. The rest of the time varies the plans on the
front: other facilities, another price of time, and annealed trucks and links.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from lognet.models.common.infeasibility import bottleneck
from lognet.models.robust_network.bounding import BranchAndBound
from lognet.models.robust_network.damage import everything, fully_linked, operation
from lognet.models.robust_network.evaluate import design_of, valid_loads
from lognet.models.robust_network.floor import cost_floor, ordinary_cost
from lognet.models.robust_network.link_bound import bound_with_links
from lognet.models.robust_network.links import compile_kernel
from lognet.models.robust_network.plans import (
    DesignCandidate,
    DesignFront,
    candidate,
    cheapest_shipments,
    shipped,
    with_needed_links,
)
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.siting import Siting, Standby, spreading_opening_costs, value_of
from lognet.models.robust_network.trucks import with_full_trucks
from lognet.models.robust_network.variations import Variations
from lognet.search.budget import Budget
from lognet.search.pareto import ROUNDING
from lognet.search.proof import bounded, partial_list_notices
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Flags
from lognet.study.messages import msg

_Task = Callable[[np.random.Generator, Budget], DesignCandidate | None]
_TASKS_PER_THREAD = 3
_BLURRED = 0.1  # With rounding error of this share of the ordinary costs, nothing is proven.
_PENALTIES_HIDE_COSTS = msg(
    "A shortage cannot be avoided, and its penalty is so large that the other costs are lost in "
    "rounding. A cheaper design may exist; lower the penalties to find it."
)
_ONLY_BOUNDED = msg(
    "For some plans there are too many ways to damage Γ facilities to prove which is the worst. "
    "Their costs are on the safe side: no damage can make them higher."
)
_NO_STANDBY = msg(
    "This plan has no standby links, because the worst damage to a design that has them could not "
    "be calculated exactly in this time. Search for longer, or lower Γ."
)


def solve(problem: RobustProblem, search: Search) -> Outcome:
    explorer = begin(problem, search)
    if isinstance(explorer, Outcome):
        return explorer
    explorer.site_cheapest(share=0.3)
    explorer.prove(share=0.15)
    explorer.site_quicker(share=0.15)
    explorer.explore(share=0.1)
    explorer.prove(share=0.45)
    explorer.explore(share=1.0)
    return explorer.outcome()


def begin(problem: RobustProblem, search: Search) -> "DesignSearch | Outcome":
    """Start a search with a first plan, or return the reason why there is none."""
    spread = spreading_opening_costs(problem)
    if spread.short.any():
        labels = [problem.labels[site] for site in problem.places]
        fullest = operation(problem, everything(problem)).solve()
        return Outcome(proven=True, reasons=[bottleneck(fullest, labels, problem.unit)])
    # Without standby links little can be rerouted, so this plan's worst damage is quickly found.
    shipments = shipped(np.arange(len(spread.carried)), spread.carried)
    first = candidate(problem, shipments.lanes, shipments, search.budget)
    if first is None:
        reason = msg(
            "The worst damage to {gamma} facilities could not be calculated exactly in this time; "
            "search for longer, or lower Γ.",
            gamma=problem.gamma,
        )
        return Outcome(reasons=[reason])
    return DesignSearch(problem, search, first, spread.cost)


def _cheapest_with(
    problem: RobustProblem, standby: Standby, is_open: Flags, budget: Budget
) -> DesignCandidate | None:
    """The cheapest plan of these facilities if links are free: it has all that are of use."""
    shipments = cheapest_shipments(problem, fully_linked(problem, is_open))
    worst = standby.of(is_open, budget) if shipments else None
    if worst is None or shipments is None:
        return None
    return with_needed_links(problem, is_open, worst, shipments, budget)


class DesignSearch:
    """The phases of a search. Each takes a share of what is left of the budget."""

    def __init__(
        self, problem: RobustProblem, search: Search, first: DesignCandidate, bound: float
    ) -> None:
        standby = Standby(problem)
        self._problem, self._search, self._standby = problem, search, standby
        self.front = DesignFront(problem, first)
        self.add()
        self._siting = Siting(problem, standby)
        self.bound = bound + problem.link_cost * int(np.count_nonzero(problem.normal.demand))
        self._bound_without_links = 0.0
        self._variations = Variations(problem, self.front, standby, self._siting, search.budget)
        value = first.cost - problem.link_cost * len(first.design.links)
        self.floor = cost_floor(problem, first, search.budget.portion(share=0.3))
        self._tree = BranchAndBound(
            problem, standby, self.floor, first.design.is_open, value, self._adopt
        )
        self._leader = first.design.is_open
        self._adopt_earlier_plans()
        self._adopt(self._leader)

        # These steps count no iterations beforehand, and so are where every kernel is compiled.
        self._stalled = search.budget.out_of_time and self.front.candidates == [first]
        if search.budget.out_of_time:
            return
        compile_kernel(problem, first.design)
        quicken, hour_price = self._variations.at_hour_price, self._variations.hour_price
        self.add(quicken(first, self._leader, hour_price, search.rng, search.budget))

    def add(self, *found: DesignCandidate | None) -> None:
        self.front.add(found)
        self._search.report(self.front.plans)

    def outcome(self, *notices: str) -> Outcome:
        if self._stalled and self._problem.damage_weight:
            notices = (_NO_STANDBY,)
        plans, found = self.front.plans(), self.front.candidates
        if any(one.worst.bound > one.worst.cost for one in found):
            notices += (_ONLY_BOUNDED,)
        notices += tuple(partial_list_notices(len(plans), len(found)))
        if ROUNDING * found[0].cost > _BLURRED * ordinary_cost(self._problem, found[0]) > 0:
            return Outcome(plans, notices=[_PENALTIES_HIDE_COSTS, *notices])
        return bounded(plans, found[0].cost, self.bound, notices, self.floor.total)

    def site_cheapest(self, share: float) -> None:
        """Descend, then descend again from a few random changes until that stops helping."""
        budget, rng = self._search.budget.portion(share=share), self._search.rng
        start, failures = self._leader, 0
        while failures < 5 and not budget.over:
            failures += 1
            best = self._tree.value
            for is_open, value in self._siting.descend(start, rng, budget):
                if self._standby.is_settled(is_open):
                    self._offer(is_open, value)
            self._offer(is_open, value)
            failures *= self._tree.value == best
            start = self._leader
            for _ in range(3):
                start = self._siting.neighbour(start, rng)
            budget.spend()
        self._search.budget.spend(budget.spent)
        if self._problem.link_cost:
            leader = _cheapest_with(self._problem, self._standby, self._leader, self._search.budget)
            if leader:
                with self._search.budget.phase(share=share) as budget:
                    self.add(self._variations.relinked(leader, self._leader, 6, rng, budget))

    def site_quicker(self, share: float) -> None:
        def quicken(factor: float) -> _Task:
            def task(rng: np.random.Generator, budget: Budget) -> DesignCandidate | None:
                hour_price = factor * self._variations.hour_price
                siting = Siting(self._problem, self._standby, hour_price)
                with budget.phase(share=0.8) as descent:
                    *_, (is_open, _) = siting.descend(self._leader, rng, descent)
                return self._variations.at_hour_price(
                    self.front.candidates[0], is_open, hour_price, rng, budget
                )

            return task

        factors = (1000.0, 3.0, 1.0, 10.0)
        rounds = math.ceil(len(factors) / self._search.threads)
        self._run([quicken(factor) for factor in factors], share / rounds)

    def prove(self, share: float) -> None:
        with self._search.budget.phase(share=share) as budget:
            while not self._tree.complete and not budget.over:
                self._tree.expand(budget)
                self._search.report(self.front.plans)
        if self._tree.bound > self._bound_without_links:
            self._bound_without_links = free = self._tree.bound
            with self._search.budget.phase(share=share / 2) as budget:
                linked = bound_with_links(self._problem, free, self._leader, budget)
            self.bound = max(self.bound, linked)

    def explore(self, share: float, iterations: float = math.inf) -> None:
        budget = self._search.budget
        portion = budget.portion(share=share, iterations=iterations)
        while not portion.over and not budget.over:
            tasks = [self._variations.random] * _TASKS_PER_THREAD * self._search.threads
            portion.spend(self._run(tasks, min(1.0, 2 * share)))

    def _run(self, tasks: Sequence[_Task], share: float) -> float:
        """Run tasks side by side, each on this share of the budget. Returns what they spent."""
        search = self._search

        def run(index: int) -> tuple[DesignCandidate | None, float]:
            budget = search.budget.portion(share=share)
            return None if budget.over else tasks[index](rngs[index], budget), 1 + budget.spent

        rngs = search.rng.spawn(len(tasks))
        found, spent = zip(*search.map(run, range(len(tasks))), strict=True)
        search.budget.spend(sum(spent))
        self.add(*found)
        return sum(spent)

    def _offer(self, is_open: Flags, estimate: float) -> None:
        """Adopt a set if it is the best so far. Its value may rest on an estimate of the damage."""
        problem, budget, best = (
            self._problem,
            self._search.budget,
            self._tree.value * (1 - ROUNDING),
        )
        if estimate < best:
            normal = with_full_trucks(problem, is_open, 0.0)
            value = value_of(problem, self._standby, normal, is_open, budget, best, prove=True)
            if value < best:
                self._tree.offer(is_open, value)
                self._adopt(is_open)

    def _adopt(self, is_open: Flags) -> None:
        self._leader = is_open
        self.add(_cheapest_with(self._problem, self._standby, is_open, self._search.budget))

    def _adopt_earlier_plans(self) -> None:
        problem, budget = self._problem, self._search.budget
        for plan in self._search.start:
            if budget.out_of_time:
                return
            design = design_of(problem, plan)
            is_open = design.is_open | problem.forced_open
            if (carried := valid_loads(problem, plan)) is not None:
                kept = shipped(np.arange(len(carried)), carried)
                self.add(candidate(problem, design.links, kept, budget))
            elif shipments := cheapest_shipments(problem, design):
                self.add(candidate(problem, design.links, shipments, budget))
            normal = with_full_trucks(problem, is_open, 0.0)
            value = value_of(
                problem, self._standby, normal, is_open, budget, self._tree.value, prove=True
            )
            if value < self._tree.value:
                self._tree.offer(is_open, value)
                self._leader = is_open
