"""The `auto` solver for robust networks.

First the facilities of the cheapest design are searched, and those for a few prices of time. A
tree search then bounds or proves the cheap end. The rest of the time varies the plans on the
front: other facilities, another price of time, and annealed trucks and links.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from lognet.models.robust_network.bounding import Tree
from lognet.models.robust_network.damage import Design, everything, fully_linked, operation
from lognet.models.robust_network.evaluate import design_of, sound_loads
from lognet.models.robust_network.links import choose_links, compile_kernel
from lognet.models.robust_network.plans import (
    Candidate,
    Front,
    build_cost,
    candidate,
    cheapest_shipments,
    shipped,
)
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.siting import Siting, Standby, spreading_opening_costs, value_of
from lognet.models.robust_network.trucks import load_trucks, with_full_trucks
from lognet.models.shortfall import bottleneck
from lognet.search.budget import Budget
from lognet.search.clock import out_of_time
from lognet.search.proof import bounded
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Flags, Ints

_Task = Callable[[np.random.Generator, Budget], Candidate | None]
_TASKS_PER_THREAD = 3
_MOVES_PER_TOWN = 150
_NO_STANDBY = (
    "This plan has no standby links: the worst damage to a design that has them could not be "
    "worked out exactly in this time. Search for longer, or lower gamma."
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


def begin(problem: RobustProblem, search: Search) -> "Explorer | Outcome":
    """A search that has a first plan, or else why there is none."""
    spread = spreading_opening_costs(problem)
    if spread.short.any():
        labels = [problem.labels[site] for site in problem.places]
        fullest = operation(problem, everything(problem)).solve()
        return Outcome(proven=True, reasons=[bottleneck(fullest, labels, problem.unit)])
    # Without standby links little can be rerouted, so this plan's worst damage is quickly found.
    shipments = shipped(np.arange(len(spread.carried)), spread.carried)
    first = candidate(problem, shipments.lanes, shipments, search.budget)
    if first is None:
        reason = (
            f"The worst damage to {problem.gamma} facilities could not be "
            "worked out exactly in this time; search for longer, or lower gamma."
        )
        return Outcome(reasons=[reason])
    return Explorer(problem, search, first, spread.cost)


def _cheapest_with(
    problem: RobustProblem, standby: Standby, is_open: Flags, budget: Budget
) -> Candidate | None:
    """The cheapest plan of these facilities if links are free: it has all that are of use."""
    shipments = cheapest_shipments(problem, fully_linked(problem, is_open))
    worst = standby.of(is_open, budget) if shipments else None
    return candidate(problem, worst.needed, shipments, budget) if worst and shipments else None


class Explorer:
    """The phases of a search. Each takes a share of what is left of the budget."""

    def __init__(
        self,
        problem: RobustProblem,
        search: Search,
        first: Candidate,
        bound: float,
    ) -> None:
        standby = Standby(problem)
        self._problem, self._search, self._standby = problem, search, standby
        self.front = Front(first)
        self.add()
        self._siting = Siting(problem, standby)
        self._least_for_links = problem.link_cost * len(problem.towns)
        self.bound = bound + self._least_for_links
        # What an hour costs on average; the front is swept by multiples of it.
        self._hour_price = (first.shipments.cost(problem) or first.cost or 1) / (first.hours or 1)
        value = first.cost - problem.link_cost * len(first.design.links)
        self._tree = Tree(problem, standby, first.design.is_open, value, self._adopt)
        self._leader = first.design.is_open
        self._adopt_earlier_plans()
        self._adopt(self._leader)

        # These steps count no iterations beforehand, and so are where every kernel is compiled.
        self._stalled = out_of_time(search.budget) and self.front.candidates == [first]
        if out_of_time(search.budget):
            return
        compile_kernel(problem, first.design)
        self.add(self._quickened(first, self._leader, self._hour_price, search.rng, search.budget))

    def add(self, *found: Candidate | None) -> None:
        self.front.add(found)
        self._search.report(self.front.plans)

    def outcome(self, *notices: str) -> Outcome:
        if self._stalled and self._problem.damage_weight:
            notices = (_NO_STANDBY,)
        return bounded(self.front.plans(), self.front.candidates[0].cost, self.bound, notices)

    def site_cheapest(self, share: float) -> None:
        """Descend, then descend again from a few random changes until that stops helping."""
        budget, rng = self._search.budget.portion(share=share), self._search.rng
        start, failures = self._leader, 0
        while failures < 5 and not budget.over:
            failures += 1
            for is_open, value in self._siting.descend(start, rng, budget):
                if value < self._tree.value * (1 - 1e-10):
                    self._tree.offer(is_open, value)
                    self._adopt(is_open)
                    failures = 0
            start = self._leader
            for _ in range(3):
                start = self._siting.neighbour(start, rng)
            budget.spend()
        self._search.budget.spend(budget.spent)
        if self._problem.link_cost:
            leader = _cheapest_with(self._problem, self._standby, self._leader, self._search.budget)
            if leader:
                budget = self._search.budget.portion(share=share)
                self.add(self._relinked(leader, self._leader, 6, rng, budget))
                self._search.budget.spend(budget.spent)

    def site_quicker(self, share: float) -> None:
        def quicken(factor: float) -> _Task:
            def task(rng: np.random.Generator, budget: Budget) -> Candidate | None:
                hour_price = factor * self._hour_price
                siting = Siting(self._problem, self._standby, hour_price)
                descent = budget.portion(share=0.8)
                *_, (is_open, _) = siting.descend(self._leader, rng, descent)
                budget.spend(descent.spent)
                return self._quickened(self.front.candidates[0], is_open, hour_price, rng, budget)

            return task

        factors = (1000.0, 3.0, 1.0, 10.0)
        rounds = math.ceil(len(factors) / self._search.threads)
        self._run([quicken(factor) for factor in factors], share / rounds)

    def prove(self, share: float) -> None:
        budget = self._search.budget.portion(share=share)
        while not self._tree.complete and not budget.over:
            self._tree.expand(budget)
            self._search.report(self.front.plans)
        self._search.budget.spend(budget.spent)
        self.bound = max(self.bound, self._tree.bound + self._least_for_links)

    def explore(self, share: float, iterations: float = math.inf) -> None:
        budget = self._search.budget
        portion = budget.portion(share=share, iterations=iterations)
        while not portion.over and not budget.over:
            tasks = [self._variation] * _TASKS_PER_THREAD * self._search.threads
            portion.spend(self._run(tasks, min(1.0, 2 * share)))

    def _run(
        self,
        tasks: Sequence[_Task],
        share: float = 1.0,
    ) -> float:
        """Run tasks side by side, each on this share of the budget. Returns what they spent."""
        search = self._search

        def run(index: int) -> tuple[Candidate | None, float]:
            budget = search.budget.portion(share=share)
            return None if budget.over else tasks[index](rngs[index], budget), 1 + budget.spent

        rngs = search.rng.spawn(len(tasks))
        found, spent = zip(*search.map(run, range(len(tasks))), strict=True)
        search.budget.spend(sum(spent))
        self.add(*found)
        return sum(spent)

    def _adopt(self, is_open: Flags) -> None:
        self._leader = is_open
        self.add(_cheapest_with(self._problem, self._standby, is_open, self._search.budget))

    def _adopt_earlier_plans(self) -> None:
        problem, budget = self._problem, self._search.budget
        for plan in self._search.start:
            if out_of_time(budget):
                return
            design = design_of(problem, plan)
            is_open = design.is_open | problem.forced_open
            if (carried := sound_loads(problem, plan)) is not None:
                kept = shipped(np.arange(len(carried)), carried)
                self.add(candidate(problem, design.links, kept, budget))
            elif shipments := cheapest_shipments(problem, design):
                self.add(candidate(problem, design.links, shipments, budget))
            normal = with_full_trucks(problem, is_open, 0.0)
            value = value_of(problem, self._standby, normal, is_open, budget, self._tree.value)
            if value < self._tree.value:
                self._tree.offer(is_open, value)
                self._leader = is_open

    def _variation(self, rng: np.random.Generator, budget: Budget) -> Candidate | None:
        front, draw = self.front.candidates, rng.random()
        if self._problem.link_cost and draw > 0.75:
            parent = front[min(len(front), rng.geometric(0.6)) - 1]
            is_open = self._facilities(parent, 0.0, rng, budget)
            return self._relinked(parent, is_open, rng.uniform(4, 25), rng, budget)
        index = len(front) - 1 if draw < 0.15 else int(rng.integers(len(front)))
        before, after = front[max(0, index - 2)], front[min(len(front) - 1, index + 2)]
        if draw < 0.15 or before is after or rng.random() < 0.2:
            hour_price = self._hour_price * 10 ** rng.uniform(
                *((1, 4) if draw < 0.15 else (-1.5, 2))
            )
        else:
            slope = (after.cost - before.cost) / (before.hours - after.hours)
            hour_price = min(slope * rng.lognormal(0, 0.7), 1e4 * self._hour_price)
        is_open = self._facilities(front[index], hour_price, rng, budget)
        return self._quickened(front[index], is_open, hour_price, rng, budget)

    def _facilities(
        self, parent: Candidate, hour_price: float, rng: np.random.Generator, budget: Budget
    ) -> Flags:
        """The parent's, or the most promising of a few sets near them."""
        chosen, least = parent.design.is_open, math.inf
        for _ in range(rng.choice([0, 0, 1, 3])):
            is_open = self._siting.neighbour(parent.design.is_open, rng)
            normal = with_full_trucks(self._problem, is_open, hour_price)
            value = value_of(self._problem, self._standby, normal, is_open, budget, least)
            budget.spend(0.5)
            if value < least:
                chosen, least = is_open, value
        return chosen

    def _links_for(self, parent: Candidate, is_open: Flags, needed: Ints) -> Ints:
        """The parent's links; and if the facilities differ, all that damage may call for."""
        if not self._problem.link_cost or not self._problem.damage_weight:
            return needed
        kept = np.intersect1d(parent.design.links, self._problem.network.lanes_among(is_open))
        return kept if (is_open == parent.design.is_open).all() else np.union1d(kept, needed)

    def _quickened(
        self,
        parent: Candidate,
        is_open: Flags,
        hour_price: float,
        rng: np.random.Generator,
        budget: Budget,
    ) -> Candidate | None:
        problem, worst = self._problem, self._standby.of(is_open, budget)
        if worst is None:
            return None
        links = self._links_for(parent, is_open, worst.needed)
        keeps_senders = is_open[problem.network.tail[parent.shipments.lanes]].all()
        start = parent.shipments if keeps_senders and rng.random() < 0.7 else None
        moves = _MOVES_PER_TOWN * len(problem.towns)
        shipments = load_trucks(problem, is_open, links, hour_price, start, moves, rng, budget)
        # With luck the links will come to a little less than the parent's, and damage as much more.
        damage = worst.cost
        if problem.link_cost and (is_open == parent.design.is_open).all():
            damage = parent.worst.cost
        used = shipments.lanes if not problem.damage_weight else parent.design.links[2:]
        hope = build_cost(problem, Design(is_open, used)) + problem.damage_weight * damage
        if hope + shipments.cost(problem) >= self.front.cost_within(shipments.hours(problem)):
            return None
        if problem.link_cost and problem.damage_weight:
            design = Design(is_open, np.union1d(links, shipments.lanes))
            links = choose_links(problem, design, worst.needed, shipments, 4, rng, budget)
        budget.spend()
        return candidate(problem, links, shipments, self._search.budget)

    def _relinked(
        self,
        parent: Candidate,
        is_open: Flags,
        sweeps: float,
        rng: np.random.Generator,
        budget: Budget,
    ) -> Candidate | None:
        """The cheapest plan of these facilities that annealing the links finds."""
        problem, worst = self._problem, self._standby.of(is_open, budget)
        shipments = cheapest_shipments(problem, fully_linked(problem, is_open))
        if worst is None or shipments is None:
            return None
        links = self._links_for(parent, is_open, worst.needed)
        same = (is_open == parent.design.is_open).all()
        links = np.union1d(links, (parent.shipments if same else shipments).lanes)
        offered = np.union1d(worst.needed, shipments.lanes)
        links = choose_links(problem, Design(is_open, links), offered, None, sweeps, rng, budget)
        shipments = cheapest_shipments(problem, Design(is_open, links))
        return candidate(problem, links, shipments, self._search.budget) if shipments else None
