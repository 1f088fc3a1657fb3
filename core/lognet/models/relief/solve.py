"""The `auto` solver for relief.

Routes are searched for fixed target shares. The shares are then solved exactly for those routes,
which gives a curve of plans. First the best satellites are searched for four initial targets. The
rest of the time varies the plans on the front: other targets, other satellites, and a short search.
"""

import math
from collections.abc import Sequence

import numpy as np

from lognet.models.relief.evaluate import VANS
from lognet.models.relief.front import ReliefCandidate, ReliefFront
from lognet.models.relief.infeasibility import meets_floors
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.quickest import is_small, quickest_routing
from lognet.models.relief.routes import Routes
from lognet.models.relief.schema import parameter_name
from lognet.models.relief.targets import Targets
from lognet.search.routing.facility_search import FacilitySearch, RankedSet
from lognet.search.routing.run import HOT, Routing, RoutingRun
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Floats
from lognet.study.messages import msg

_TASKS_PER_THREAD = 3
_MOST_NODES = 2000  # Of the program for the quickest plan.
_FACTORY_CHANCE = 0.2  # That a variation draws the factories, where there is a choice.
_LARGE = 200  # Towns. With more, calculating a whole curve for each new best routing is too slow.


def solve(problem: ReliefProblem, search: Search) -> Outcome:
    solver = _ReliefSearch(problem, search)
    solver.race(solver.targets.even(), share=0.15)
    if not search.budget.over:
        solver.race(solver.targets.fair(), share=0.18)
    solver.race(solver.targets.lightest(), share=0.15)
    solver.race(solver.targets.fullest(), share=0.15)
    if is_small(problem) and not search.budget.over:
        solver.find_quickest(share=0.5)
    while not search.budget.over:
        solver.vary()
    if plans := solver.front.plans():
        return Outcome(plans)
    return Outcome(
        reasons=[
            msg(
                "No routes were found in this time that can carry the required amounts. Search for "
                "longer, add vans or trucks, or lower {satisfaction} and {share}.",
                satisfaction=parameter_name("min_satisfaction"),
                share=parameter_name("min_share"),
            )
        ]
    )


class _ReliefSearch:
    def __init__(self, problem: ReliefProblem, search: Search) -> None:
        self._problem, self._search = problem, search
        self._routes = Routes(problem)
        self.targets = Targets(problem)
        self.front = ReliefFront(problem, self._routes)
        self._leader: Routing | None = None
        self._is_large = len(problem.towns) >= _LARGE
        self._factories = {len(problem.satellites) + k for k in range(len(problem.factories))}
        self._may_leave_factories_out = any(
            meets_floors(problem, problem.stock - supply * (np.arange(len(problem.stock)) == kind))
            for supply, kind in zip(problem.supply, problem.commodity_of, strict=True)
        )
        self._starts = [
            self._routes.tours(plan) for plan in search.start[:: len(search.start) // 6 + 1]
        ]

    def race(self, shares: Floats, share: float) -> None:
        """Spend this share of what is left on the best satellites and routes for one target."""
        budget = self._search.budget
        if self._leader is not None and budget.over:
            return
        with budget.phase(share=share) as portion:
            network = self._routes.network(shares)
            race = FacilitySearch(network, self._search, self._factories, self._follow_leader)
            ranking = race.run(portion, [self._leader.tours] if self._leader else self._starts)
        if not budget.over:
            threads = self._search.threads
            best = ranking[:threads] if self._is_large else ranking[1 : 1 + 2 * threads]
            self._add(self._search.map(lambda one: self.front.curve(one.routing, budget), best))

    def find_quickest(self, share: float) -> None:
        budget = self._search.budget.uncounted().portion(share=share, iterations=_MOST_NODES)
        known = min((own.point[0] for own in self.front.candidates), default=math.inf)
        if routing := quickest_routing(self._problem, known, budget):
            self._add([self.front.curve(routing, self._search.budget)])

    def vary(self) -> None:
        search = self._search
        tasks = search.rng.spawn(_TASKS_PER_THREAD * search.threads)
        iterations = max(1.0, len(self._problem.towns) / 12)
        iterations = min(iterations, search.budget.iterations_left / len(tasks))
        self._add(search.map(lambda rng: self._variation(rng, iterations), tasks))
        search.budget.spend(iterations * len(tasks) + 1e-9)

    def _follow_leader(self, ranking: Sequence[RankedSet]) -> None:
        if ranking[0].routing is not self._leader:
            self._leader = ranking[0].routing
            self._add([self.front.curve(self._leader, self._search.budget, self._is_large)])

    def _add(self, curves: Sequence[Sequence[ReliefCandidate]]) -> None:
        self.front.add(candidate for curve in curves for candidate in curve)
        self._search.report(self.front.plans)

    def _variation(self, rng: np.random.Generator, iterations: float) -> list[ReliefCandidate]:
        budget = self._search.budget
        if budget.over:
            return []
        parent = self._parent(rng)
        start = parent.layout.routing if parent else self._leader
        assert start is not None
        fresh = parent is None or rng.random() < 0.4
        shares = self.targets.random(rng) if not parent or fresh else self.targets.near(parent, rng)
        factories = self._factories
        draws_factories = self._may_leave_factories_out and rng.random() < _FACTORY_CHANCE
        if draws_factories and (drawn := self.targets.from_some_factories(rng)):
            shares, factories = drawn[0], set((len(self._problem.satellites) + drawn[1]).tolist())
        network = self._routes.network(shares)
        run = RoutingRun(network, rng, self._satellites(start, rng) | factories, start.tours)
        run.anneal(budget.portion(iterations=iterations), hot=HOT * rng.uniform(0.1, 1) ** 2)
        return self.front.curve(run.routing, budget)

    def _parent(self, rng: np.random.Generator) -> ReliefCandidate | None:
        """Choose a plan to vary. All layouts are equally likely, however many plans they have."""
        by_layout: dict[int, list[ReliefCandidate]] = {}
        for candidate in self.front.candidates:
            by_layout.setdefault(id(candidate.layout), []).append(candidate)
        if not by_layout:
            return None
        curve = list(by_layout.values())[rng.integers(len(by_layout))]
        return curve[rng.integers(len(curve))]

    def _satellites(self, routing: Routing, rng: np.random.Generator) -> set[int]:
        """Choose satellites: mostly the routing's own, else one more, fewer or exchanged."""
        chosen = set(routing.depots(VANS))
        if chosen and rng.random() < 0.2:
            chosen.remove(int(rng.choice(sorted(chosen))))
        if not chosen or rng.random() < 0.3:
            chosen.add(int(rng.integers(len(self._problem.satellites))))
        return chosen
