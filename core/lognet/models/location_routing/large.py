"""The `auto` solver where the customers are too many for a matrix of their distances.

The facilities are chosen by an estimate on a sample of the customers. The lowest tier is then
routed in parts, and the tiers above bring its facilities what they send.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lognet.kernels.routing.state import RoutingNetwork
from lognet.models.location_routing.problem import RoutingProblem
from lognet.models.location_routing.reach import reach_by_tier
from lognet.models.location_routing.routes import (
    always_open,
    plan_of,
    routing_tier,
    skipping,
    tours_of,
)
from lognet.search.budget import Budget
from lognet.search.routing.dividing import compact_groups
from lognet.search.routing.estimate import Depots, Estimator
from lognet.search.routing.facility_search import FacilitySearch
from lognet.search.routing.network import build_network
from lognet.search.routing.parts import LargeTier, PartSearch
from lognet.search.routing.run import RoutingRun, Tour
from lognet.search.routing.tiers import RoutingTier, RoutingVehicle
from lognet.search.solver import Search
from lognet.study.arrays import Floats, Ints, totals
from lognet.study.plan import Plan

_SAMPLE = 1000  # Customers.
_CHOOSING_SHARE, _UPPER_SHARE = 0.1, 0.05  # Of the budget.
_FULLEST = 0.95  # Of a limited fleet's capacity, what first routes can be expected to use.
_QUICK_ITERATIONS = 3


class LargeSearch:
    def __init__(self, problem: RoutingProblem, search: Search) -> None:
        self._problem, self._search, self._tier = problem, search, problem.tiers[-1]
        self._skipping = skipping(problem)
        self._upper = [routing_tier(problem, tier) for tier in problem.tiers[:-1]]
        self._plan: Plan | None = None
        self._depots: Depots = frozenset()
        large = LargeTier(
            problem.demand,
            problem.positions,
            _round_trips(problem),
            problem.throughput[-1],
            np.array([own.vehicles for own in self._tier.fleet], dtype=np.float64),
            self._part,
        )
        self._parts = PartSearch(large, search, lambda: search.report(self._plans))

    def run(self) -> list[Plan]:
        problem, budget, tiers = self._problem, self._search.budget, len(self._problem.tiers)
        room = np.minimum(problem.throughput[-1], _FULLEST * self._tier.carried)
        room = room if room.sum() >= problem.demand.sum() else problem.throughput[-1]
        earlier = [tour for plan in self._search.start[:1] for tour in tours_of(problem, plan)]
        start = [tour for tour in earlier if tour.tier == tiers]
        self._depots = self._chosen(room)
        opened = [tour.depot for tour in start] or list(self._depots)
        self._parts.begin(np.isin(np.arange(len(room)), opened), room, start)
        if self._upper:  # The tiers above may be unable to supply what later routes need.
            self._plans()
        with budget.phase(share=1 - _UPPER_SHARE * bool(self._upper)) as portion:
            self._parts.improve(portion)
        return self._plans(budget)

    def _part(self, customers: Ints, facilities: Ints) -> RoutingTier:
        tier = self._tier.part(customers, facilities)
        limits = self._problem.throughput[-1][facilities]
        wanted, skip_cost = self._skipping
        return routing_tier(self._problem, tier, limits, (wanted[customers], skip_cost[customers]))

    def _chosen(self, room: Floats) -> Depots:
        """The depots of all tiers that are expected to cost least."""
        problem, rng = self._problem, self._search.rng
        if len(room) == 1 and not self._upper:
            return frozenset([0])
        groups = compact_groups(problem.positions, np.ones(len(problem.demand)), _SAMPLE, rng)
        sample = np.array([group[len(group) // 2] for group in groups])
        scale = len(problem.demand) / len(sample)
        demand = np.array([problem.demand[group].sum() for group in groups]) / scale
        lowest = replace(self._part(sample, np.arange(len(room))), depot_capacity=room)
        network = build_network([*self._upper, lowest], demand[:, None])
        estimator = Estimator(network, frozenset(always_open(network)), scale)
        whole = self._search.budget  # Measuring the sample may have taken much of it.
        return estimator.promising(self._search, whole.afresh(_CHOOSING_SHARE * whole.seconds))[0]

    def _plans(self, budget: Budget | None = None) -> list[Plan]:
        """The best plan so far. Without a budget, the tiers above get only a quick search."""
        if (tours := self._parts.tours) is not None:
            above = self._supplying(tours, budget) if self._upper and tours else []
            if above is not None:
                lowest = [replace(tour, tier=self._tier.number) for tour in tours]
                self._plan = plan_of(self._problem, [*above, *lowest])
        return [self._plan] if self._plan else []

    def _supplying(self, tours: Sequence[Tour], budget: Budget | None) -> list[Tour] | None:
        """The routes of the tiers above, or None if none were found."""
        network, search = self._above(tours), self._search
        if budget is None or budget.over:
            depots = self._depots | set(range(len(self._tier.facilities)))
            for usable in depots, None:
                run = RoutingRun(network, np.random.default_rng(1), usable)
                run.anneal(Budget(iterations=_QUICK_ITERATIONS))
                if (routing := run.routing).feasible:
                    break
        else:
            always = [*always_open(network), *range(len(self._tier.facilities))]
            routing = FacilitySearch(network, search, always, lambda _: None).run(budget)[0].routing
        above = [tour for tour in routing.tours if tour.tier < self._tier.number]
        return above if routing.feasible else None

    def _above(self, tours: Sequence[Tour]) -> RoutingNetwork:
        """The network in which each lowest facility has one customer, who takes all it sends."""
        facilities = len(self._tier.facilities)
        sent = totals(
            np.array([t.depot for t in tours]),
            np.array([sum(t.amounts) for t in tours]),
            facilities,
        )
        homes, legs = np.flatnonzero(sent), self._upper[-1].cost
        typical = np.median(legs[np.isfinite(legs)])  # The search takes its scale from these legs.
        cost = np.full((len(homes) + facilities,) * 2, typical)
        stubs = RoutingTier(len(homes), cost, [RoutingVehicle(sent.max())], home=homes)
        return build_network([*self._upper, stubs], sent[homes, None])


def _round_trips(problem: RoutingProblem) -> Floats:
    """(customer, facility): km. Infinite where a facility cannot serve one whom another can."""
    tier, direct = problem.tiers[-1], reach_by_tier(problem, whole_loads=True)[-1].direct.T
    customers = len(tier.customers)
    km = tier.km[:customers, customers:] + tier.km[customers:, :customers].T
    return np.where(direct | ~direct.any(axis=1, keepdims=True), km, np.inf)
