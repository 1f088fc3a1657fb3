"""The best plans found so far."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Self

import numpy as np

from lognet.kernels.fronts import HUGE
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import HazmatCandidate, keeps_shifts
from lognet.search.pareto import ParetoSet
from lognet.study.arrays import Floats

_RESOLUTION = 1e-9  # As a share of a typical road's cost or risk.


class HazmatFront(ParetoSet[HazmatCandidate]):
    """The Pareto front of cost and risk, cheapest first."""

    def __init__(
        self,
        typical: Floats,
        candidates: Sequence[HazmatCandidate] = (),
        is_valid: Callable[[HazmatCandidate], bool] | None = None,
    ) -> None:
        """Candidates that are added later must be valid."""
        super().__init__(lambda one: (one.cost, one.risk), _RESOLUTION * typical)
        self._typical, self._is_valid = typical, is_valid
        super().add(candidates)

    @classmethod
    def empty(cls, problem: HazmatProblem) -> Self:
        costs = np.append(
            problem.road_cost, problem.closing_cost[np.isfinite(problem.closing_cost)]
        )
        risks = problem.risk + problem.deviation
        typical = np.array([np.median(v[v > 0]) if v.any() else 1.0 for v in (costs, risks)])
        return cls(typical, (), partial(keeps_shifts, problem) if problem.shifts else None)

    def copy(self) -> Self:
        return type(self)(self._typical, self.candidates, self._is_valid)

    def relaxed(self) -> Self:
        """A copy that takes any candidate, for the exact search, which knows no shifts.

        Without shifts, this front itself.
        """
        return self if self._is_valid is None else type(self)(self._typical, self.candidates)

    def add(self, candidates: Iterable[HazmatCandidate | None]) -> None:
        is_valid = self._is_valid
        super().add(own for own in candidates if own and (is_valid is None or is_valid(own)))

    def thinned(self, most: int) -> Self:
        return type(self)(self._typical, self.chosen(most), self._is_valid)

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
