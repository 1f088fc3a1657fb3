"""The siting plans found so far, and the problem in the form that the searches use."""

import itertools
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.kernels.siting.covering import Cover, Lists
from lognet.models.siting.evaluate import plan_of
from lognet.models.siting.problem import SitingProblem
from lognet.search.pareto import ParetoSet, nondominated
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.plan import Plan

MOST_PLANS = 40
MEAN, WORST, COVERED = range(3)
_FORBIDDING = 1e6  # Times a usual distance. A longer way would spoil the searches' arithmetic.
_MOST_LISTED = 3e6  # Sets × open facilities × customers.


@dataclass(frozen=True, eq=False)
class SitingCandidate:
    problem: SitingProblem
    opened: Ints  # Those that are forced open come first.
    point: tuple[float, float, float]  # The objectives, each to be minimised.

    @cached_property
    def plan(self) -> Plan:
        return plan_of(self.problem, self.opened)


class Space:
    """The sets of facilities that a search may choose among."""

    def __init__(self, problem: SitingProblem) -> None:
        self.problem, self.size = problem, min(problem.most_open, len(problem.facilities))
        self.forced, self.free = (np.flatnonzero(problem.forced_open == own) for own in (1, 0))
        sample = problem.distance.ravel()[:: problem.distance.size // 10_007 + 1]
        ordinary = sample[(sample > 0) & (sample < math.inf)]
        self.usual = float(np.median(ordinary)) if len(ordinary) else 1.0
        longest, distance = _FORBIDDING * self.usual, problem.distance
        # Never above the true distances, so that a bound for these holds for them too.
        self.distance = np.minimum(distance, longest) if distance.max() > longest else distance

    @property
    def is_small(self) -> bool:
        sets = math.comb(len(self.free), self.size - len(self.forced))
        return sets == 1 or sets * self.size * len(self.problem.customers) <= _MOST_LISTED

    def candidate(self, opened: Ints) -> SitingCandidate:
        mean, worst, covered = self.problem.figures(opened)
        return SitingCandidate(self.problem, opened.copy(), (mean, worst, -covered))

    def completed(self, preferred: Iterable[int], rng: np.random.Generator) -> Ints:
        """A set of the right size: those forced open, the first preferred, and then any."""
        order = dict.fromkeys([*self.forced, *preferred, *rng.permutation(self.free)[: self.size]])
        return np.array(list(order)[: self.size], dtype=np.int64)

    def all_best(self) -> list[SitingCandidate]:
        """The sets that no other set beats."""
        problem = self.problem
        choices = itertools.combinations(self.free.tolist(), self.size - len(self.forced))
        sets = np.array([[*self.forced, *own] for own in choices], dtype=np.int64)
        away = problem.distance[sets].min(axis=1)
        covered = (away <= problem.radius) @ problem.demand
        points = np.column_stack([away @ problem.demand, away.max(axis=1), -covered])
        kept = nondominated(np.minimum(points, np.finfo(float).max))
        return [self.candidate(opened) for opened in sets[kept]]


class Coverage:
    """Which facilities are within a distance of which customers."""

    def __init__(self, space: Space, radius: float) -> None:
        self._fixed, is_near = len(space.forced), space.distance <= radius
        self.covers = lists_of(is_near)
        self.covered_by = lists_of(np.ascontiguousarray(is_near.T))

    def cover(self, opened: Ints, weight: Floats) -> Cover:
        count, slots = np.zeros((2, len(weight)), dtype=np.int64)
        loss, change = np.zeros((2, len(opened)))
        chosen = opened.copy(), opened.copy()
        return Cover(
            self.covers, self.covered_by, weight, self._fixed, *chosen, count, slots, loss, change
        )


def lists_of(is_member: Flags) -> Lists:
    places, width = np.flatnonzero(is_member), is_member.shape[1]
    return Lists(places.searchsorted(width * np.arange(len(is_member) + 1)), places % width)


class SitingFront(ParetoSet[SitingCandidate]):
    def __init__(self) -> None:
        super().__init__(lambda one: one.point, [0.0, 0.0, 1e-12])

    def add(self, candidates: Iterable[SitingCandidate | None]) -> None:
        super().add(one for one in candidates if one and one.point[WORST] < math.inf)

    def best(self, objective: int) -> SitingCandidate:
        return self.candidates[int(self.points[:, objective].argmin())]

    def plans(self) -> list[Plan]:
        return [one.plan for one in self.chosen(MOST_PLANS)]
