"""The best plans found so far."""

from collections.abc import Sequence
from typing import Self

import numpy as np

from lognet.kernels.fronts import HUGE
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import HazmatCandidate
from lognet.search.pareto import ParetoSet
from lognet.study.arrays import Floats

_RESOLUTION = 1e-9  # As a share of a typical road's cost or risk.


class HazmatFront(ParetoSet[HazmatCandidate]):
    """The Pareto front of cost and risk, cheapest first."""

    def __init__(self, typical: Floats, candidates: Sequence[HazmatCandidate] = ()) -> None:
        super().__init__(lambda one: (one.cost, one.risk), _RESOLUTION * typical)
        self._typical = typical
        self.add(candidates)

    @classmethod
    def empty(cls, problem: HazmatProblem) -> Self:
        costs = np.append(
            problem.road_cost, problem.closing_cost[np.isfinite(problem.closing_cost)]
        )
        risks = problem.risk + problem.deviation
        return cls(np.array([np.median(v[v > 0]) if v.any() else 1.0 for v in (costs, risks)]))

    def copy(self) -> Self:
        return type(self)(self._typical, self.candidates)

    def thinned(self, most: int) -> Self:
        return type(self)(self._typical, self.chosen(most))

    @property
    def corners(self) -> Floats:
        """(corner, 2) by rising cost. A plan improves the front if it is below one on both."""
        cost, risk = (self.points - 4 * _RESOLUTION * self._typical).T
        return np.column_stack([np.append(cost, HUGE), np.append(HUGE, risk)])

    def margin(self, points: Floats) -> float:
        """How far the risk of all these points could fall before one improved the front."""
        corners = self.corners
        ceiling = corners[np.searchsorted(corners[:, 0], points[:, 0], side="right"), 1]
        return float((points[:, 1] - ceiling).min(initial=HUGE))

    @property
    def exchange_rate(self) -> float:
        """The cost of a unit of risk, between the two ends of the front."""
        cost, risk = np.ptp(self.points, axis=0) if len(self) > 1 else self._typical
        return float(cost / risk)

    def best_at(self, price: float) -> HazmatCandidate:
        """The cheapest candidate, if each unit of risk cost this much."""
        return self.candidates[int((self.points @ [1, price]).argmin())]
