"""The relief plans found so far. Each layout of routes gives a whole curve of them."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.models.relief.allocate import Allocation, Allocator
from lognet.models.relief.evaluate import ROUNDING_VARIANCE
from lognet.models.relief.infeasibility import highest_satisfaction
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.routes import Layout, Routes
from lognet.search.budget import Budget
from lognet.search.pareto import ParetoSet, ends, spread, worthwhile
from lognet.search.routing.forbidding import FORBIDDING_KM, longest_ordinary_km
from lognet.search.routing.run import Routing
from lognet.study.plan import Plan

MOST_PLANS = 80
_LEVELS = 48  # Of satisfaction, shared by all curves so that their points compare.
_PROBES = 4  # Points of a curve that are tried before the rest is calculated.
_LEAST_RETURN = (
    0.02  # A plan that is much slower than another must be better by at least this much.
)
_ROUNDING = 1e-9
_RESOLUTION = 1e-7  # Of satisfaction and inequity.


@dataclass(frozen=True, eq=False)
class ReliefCandidate:
    routes: Routes
    layout: Layout
    allocation: Allocation

    @cached_property
    def point(self) -> tuple[float, float, float]:
        """The objectives. A tiny inequity is rounded up, so that it never equals having none."""
        inequity = self.allocation.inequity
        inequity = 0.0 if inequity <= ROUNDING_VARIANCE else max(inequity, 2 * _RESOLUTION)
        return self.layout.routing.cost, -self.allocation.satisfaction, inequity

    @cached_property
    def plan(self) -> Plan:
        return self.routes.plan(self.layout, self.allocation.shares, self.allocation.hauled)


class ReliefFront(ParetoSet[ReliefCandidate]):
    def __init__(self, problem: ReliefProblem, routes: Routes) -> None:
        self._problem, self._routes = problem, routes
        ordinary_km = longest_ordinary_km(problem.timed_km)
        self._forbidding_km = FORBIDDING_KM if ordinary_km < FORBIDDING_KM else np.inf
        longest = min(ordinary_km, problem.timed_km[np.isfinite(problem.timed_km)].max())
        resolution = [_ROUNDING * longest or 1.0, _RESOLUTION, _RESOLUTION]
        super().__init__(lambda candidate: candidate.point, resolution, sort=False)
        floor, ceiling = problem.min_satisfaction, highest_satisfaction(problem, problem.stock)
        self._levels = np.linspace(floor + _ROUNDING, ceiling, _LEVELS, endpoint=False)

    def curve(
        self, routing: Routing, budget: Budget, ends_only: bool = False
    ) -> list[ReliefCandidate]:
        """The new candidates that these routes give, from equal shares to the most satisfying."""
        layout = self._routes.layout(routing)
        if layout is None:
            return []
        allocator = Allocator.for_layout(self._problem, layout)
        floor = self._problem.min_satisfaction - _ROUNDING
        top = allocator.most_satisfying()
        if top is None or top.satisfaction < floor:
            return []
        equal = allocator.equal()
        levels = self._levels[self._levels < top.satisfaction - 1e-6]
        if equal is not None:
            levels = levels[levels > equal.satisfaction + 1e-6]

        def new_candidates(allocations: Iterable[Allocation | None]) -> list[ReliefCandidate]:
            valid = (found for found in allocations if found and found.satisfaction >= floor)
            candidates = (ReliefCandidate(self._routes, layout, allocation) for allocation in valid)
            return [candidate for candidate in candidates if self.would_add(candidate)]

        def fairest(wanted: Iterable[float]) -> list[ReliefCandidate]:
            return new_candidates(allocator.fairest(level) for level in wanted if not budget.over)

        if ends_only:
            return new_candidates([equal, top])
        probed = np.arange(len(levels)) % (len(levels) // _PROBES + 1) == 0
        found = new_candidates([equal, top]) + fairest(levels[probed])
        return found + fairest(levels[~probed]) if found else []

    def plans(self) -> list[Plan]:
        """A well-spread choice of plans, with the quickest fair one that matches even shares.

        A plan that drives a forbidden leg is listed only if all do.
        """
        if not self.candidates:
            return []
        points = self.points
        allowed = points[:, 0] < self._forbidding_km
        listed = np.flatnonzero(allowed if allowed.any() else ~allowed)
        points = points[listed]
        fair = np.flatnonzero(points[:, 2] == 0)
        fair = fair[np.argsort(points[fair, 0])]
        even = -points[fair, 1] >= self._problem.even_shares.mean() - _ROUNDING
        keep = [*ends(points), *fair[:1].tolist(), *fair[even][:1].tolist()]
        pool = np.union1d(np.flatnonzero(worthwhile(points, _LEAST_RETURN)), keep)
        chosen = spread(points[pool], MOST_PLANS, np.searchsorted(pool, keep).tolist())
        return [self.candidates[index].plan for index in listed[pool[chosen]]]
