"""The front of cost against worst shortage: a search over sets of open facilities.

The shortage depends only on the set, and is exact. Its cost is first estimated, and the sets that
could join the front are then routed. Routes serve every set that holds their facilities, and the
set's other facilities stand by.
"""

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lognet.kernels.routing.state import RoutingNetwork
from lognet.models.location_routing.emergency import DamageSet
from lognet.models.location_routing.problem import RoutingProblem
from lognet.models.location_routing.routes import plan_of
from lognet.search.budget import Budget
from lognet.search.pareto import ParetoSet
from lognet.search.routing.estimate import Depots, Estimator
from lognet.search.routing.run import Routing, RoutingRun
from lognet.search.solver import Search
from lognet.study.plan import Plan

MOST_PLANS = 40
_FEW = 6  # Candidates. Among so few, every set is routed.
_ESTIMATING_SHARE = 0.3
_ITERATIONS_PER_SET = 0.05  # For its estimate and its worst damage.
_HOPELESS = 1.06  # A set that is expected to cost this many times the front is not routed.
_FIRST_EFFORT, _EFFORT = 0.04, 0.15  # Iterations for each customer: to try a set, and to deepen it.
_WARM, _HOT = (0.2, 0.01), (0.8, 0.012)


@dataclass(frozen=True, eq=False)
class _Design:
    problem: RoutingProblem
    sites: frozenset[str]
    depots: Depots
    routing: Routing
    cost: float
    shortage: float

    @cached_property
    def plan(self) -> Plan:
        plan = plan_of(self.problem, self.routing.tours)
        opened = self.sites | {*plan.open}
        return replace(plan, open=tuple(site for site in self.problem.open_cost if site in opened))


class StandbySearch:
    def __init__(
        self, problem: RoutingProblem, damages: DamageSet, network: RoutingNetwork, search: Search
    ) -> None:
        self._problem, self._damages, self._search = problem, damages, search
        self._ids = [site for tier in reversed(problem.tiers) for site in tier.facilities]
        self._open_cost = network.depots["open_cost"]
        self._free = frozenset(
            np.flatnonzero(self._open_cost == 0).tolist()
        )  # It never hurts to open them.
        self._estimator = Estimator(network, self._free)
        sunk = network.depots.copy()
        sunk["open_cost"] = 0.0
        self._network = network._replace(depots=sunk)
        self._resolution = 0.0, 1e-9 * damages.normal.demand
        self._front = ParetoSet[_Design](lambda own: (own.cost, own.shortage), self._resolution)
        self._shortages: dict[Depots, float] = {}
        self._routings: dict[
            Depots, tuple[float, Routing]
        ] = {}  # By the depots used; running cost.
        self._routed: set[Depots] = set()
        self._expanded: set[Depots] = set()

    def plans(self) -> list[Plan]:
        return [design.plan for design in self._front.chosen(MOST_PLANS)]

    def adopt(self, routings: Iterable[Routing]) -> None:
        """Take routings whose cost includes opening the facilities that they use."""
        for routing in (own for own in routings if own.feasible):
            used = self._used(routing)
            if self._keep(routing, routing.cost - self._opening(used)):
                self._offer([used | self._free])

    def run(self, budget: Budget, starts: Sequence[Plan] = ()) -> None:
        if not self._front:
            return
        for plan in starts:
            self._shortage(
                frozenset(k for k, site in enumerate(self._ids) if site in plan.open) | self._free
            )
        with budget.phase(share=_ESTIMATING_SHARE) as portion:
            self._survey(portion)
        self._offer(list(self._shortages))
        turns = itertools.count()
        while not budget.over:
            self._search.report(self.plans)
            with budget.phase(share=_ESTIMATING_SHARE) as portion:
                self._expand([design.depots for design in self._front.candidates], portion)
            if promising := self._promising()[: 2 * self._search.threads]:
                self._route(promising, budget, _FIRST_EFFORT, _WARM)
            else:
                designs = self._front.candidates
                sets = [
                    designs[next(turns) % len(designs)].depots for _ in range(self._search.threads)
                ]
                self._route(
                    [own if self._is_routable(own) else self._estimator.everything for own in sets],
                    budget,
                    _EFFORT,
                    _HOT,
                )

    def _survey(self, budget: Budget) -> None:
        """Find the shortage of the sets that the estimates put on the front."""
        candidates = sorted(self._estimator.everything - self._free)
        self._shortage(self._estimator.everything)
        if len(candidates) <= _FEW:
            for size in range(len(candidates)):
                for chosen in itertools.combinations(candidates, size):
                    self._shortage(self._free | set(chosen))
            return
        self._build_up(budget.portion(share=0.5))
        front = ParetoSet[Depots](
            lambda own: (self._estimator(own), self._shortages[own]), self._resolution
        )
        seen: set[Depots] = set()
        while not budget.over:
            front.add(
                own
                for own in self._shortages
                if own not in seen and self._estimator(own) < math.inf
            )
            seen = set(self._shortages)
            if not (waiting := [own for own in front.candidates if own not in self._expanded]):
                return
            self._expand([waiting[self._search.rng.integers(len(waiting))]], budget)

    def _build_up(self, budget: Budget) -> None:
        """Add facilities to the cheapest set until it is the safest, the best for its money first.

        Where no single facility lowers the shortage, the best is the one with most capacity.
        """
        depots, demand = self._front.candidates[0].depots, self._damages.normal.demand
        capacity = np.minimum(self._network.depots["capacity"], demand)
        least = self._shortages[self._estimator.everything] + self._resolution[1]
        while self._shortage(depots) > least and not budget.out_of_time:

            def rank(depot: int, depots: Depots = depots) -> tuple[float, float]:
                gain = self._shortage(depots) - self._shortage(depots | {depot})
                return gain / self._open_cost[depot], capacity[depot] / self._open_cost[depot]

            depots |= {max(sorted(self._estimator.everything - depots), key=rank)}

    def _expand(self, sets: Iterable[Depots], budget: Budget) -> None:
        for depots in (own for own in sets if own not in self._expanded):
            for other in self._estimator.neighbours(depots):
                if budget.over:
                    return
                if other not in self._shortages and self._estimator(other) < math.inf:
                    self._shortage(other)
                    budget.spend(_ITERATIONS_PER_SET)
            self._expanded.add(depots)

    def _promising(self) -> list[Depots]:
        """The sets without routes of their own that could join the front, the most likely first."""
        costs, shortages = self._front.points.T
        offset = min(
            0.0 if math.isinf(e := self._estimator(own.depots)) else own.cost - e
            for own in self._front.candidates
        )
        is_small = len(self._ids) - len(self._free) <= _FEW
        ranked = []
        for depots, shortage in self._shortages.items():
            if depots not in self._routed and self._is_routable(depots):
                to_beat = costs[shortages <= shortage + self._resolution[1]].min(initial=math.inf)
                expected = self._estimator(depots) + offset
                if self._opening(depots) < to_beat and (is_small or expected < _HOPELESS * to_beat):
                    ranked.append((min(expected, 1e300) / to_beat, expected, sorted(depots)))
        return [frozenset(depots) for *_, depots in sorted(ranked)]

    def _route(
        self, sets: Sequence[Depots], budget: Budget, effort: float, cooling: tuple[float, float]
    ) -> None:
        search, self._routed = self._search, self._routed | set(sets)
        iterations = min(
            max(1.0, effort * len(self._problem.demand)), budget.iterations_left / len(sets)
        )

        def route(task: tuple[Depots, np.random.Generator]) -> Routing:
            depots, rng = task
            start = min(
                self._routings, key=lambda used: (len(used - depots), self._routings[used][0])
            )
            run = RoutingRun(self._network, rng, depots, self._routings[start][1].tours)
            run.anneal(budget.portion(iterations=iterations), *cooling)
            if not budget.out_of_time:
                run.settle()
            return run.routing

        for routing in search.map(route, zip(sets, search.rng.spawn(len(sets)), strict=True)):
            if routing.feasible and self._keep(routing, routing.cost):
                used = self._used(routing)
                self._offer(
                    [used | self._free, *(own for own in self._shortages if used <= own)], [used]
                )
        budget.spend(iterations * len(sets) + 1e-9)

    def _keep(self, routing: Routing, running_cost: float) -> bool:
        used = self._used(routing)
        is_better = used not in self._routings or running_cost < self._routings[used][0]
        if is_better:
            self._routings[used] = running_cost, routing
        return is_better

    def _offer(self, sets: Iterable[Depots], among: Iterable[Depots] | None = None) -> None:
        """Offer each set to the front, with the cheapest routes that it can drive."""
        ranked = sorted(
            self._routings if among is None else among, key=lambda used: self._routings[used][0]
        )

        def designs() -> Iterator[_Design]:
            for depots in sets:
                if (used := next((own for own in ranked if own <= depots), None)) is not None:
                    running, routing = self._routings[used]
                    cost, shortage = running + self._opening(depots), self._shortage(depots)
                    yield _Design(
                        self._problem, self._sites(depots), depots, routing, cost, shortage
                    )

        self._front.add(designs())

    def _shortage(self, depots: Depots) -> float:
        if depots not in self._shortages:
            self._shortages[depots] = self._damages.worst(self._sites(depots)).shortage
        return self._shortages[depots]

    def _sites(self, depots: Depots) -> frozenset[str]:
        return frozenset(self._ids[depot] for depot in depots)

    def _opening(self, depots: Depots) -> float:
        return math.fsum(self._open_cost[depot] for depot in depots)

    def _used(self, routing: Routing) -> Depots:
        first = self._network.tiers["first_depot"].tolist()
        return frozenset(first[tour.tier - 1] + tour.depot for tour in routing.tours)

    def _is_routable(self, depots: Depots) -> bool:
        """A search needs a facility in every tier."""
        tiers = self._network.tiers[["first_depot", "end_depot"]].tolist()
        return all(not depots.isdisjoint(range(*tier)) for tier in tiers)
