"""The best plans found so far."""

from collections.abc import Iterable, Sequence
from typing import Self

import numpy as np

from lognet.kernels.fronts import HUGE
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import HazmatCandidate
from lognet.search.pareto import Archive, spread
from lognet.study.arrays import Floats

_RESOLUTION = 1e-9  # As a share of a typical road's cost or risk.


class HazmatFront:
    """Candidates that none beats, cheapest first."""

    def __init__(self, typical: Floats, candidates: Sequence[HazmatCandidate] = ()) -> None:
        self._typical = typical
        self._archive: Archive[HazmatCandidate] = Archive((_RESOLUTION * typical).tolist())
        self.candidates: list[HazmatCandidate] = []
        self.points: Floats = np.empty((0, 2))  # Cost and risk.
        self.add(candidates)

    @classmethod
    def empty(cls, problem: HazmatProblem) -> Self:
        costs = np.append(
            problem.road_cost, problem.closing_cost[np.isfinite(problem.closing_cost)]
        )
        risks = problem.risk + problem.deviation
        return cls(np.array([np.median(v[v > 0]) if v.any() else 1.0 for v in (costs, risks)]))

    def __len__(self) -> int:
        return len(self.candidates)

    def copy(self) -> Self:
        return type(self)(self._typical, self.candidates)

    def add(self, candidates: Iterable[HazmatCandidate]) -> None:
        offered = list(candidates)
        if offered:
            self._archive.offer(offered, [(c.cost, c.risk) for c in offered])
            order = np.argsort(self._archive.points[:, 0])
            self.candidates = [self._archive.items[index] for index in order.tolist()]
            self.points = self._archive.points[order]

    def chosen(self, most: int) -> list[HazmatCandidate]:
        """Both ends, and others spread evenly between them."""
        return [self.candidates[index] for index in spread(self.points, most)]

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
        """What a unit of risk costs, from one end of the front to the other."""
        cost, risk = np.ptp(self.points, axis=0) if len(self) > 1 else self._typical
        return float(cost / risk)

    def best_at(self, price: float) -> HazmatCandidate:
        """The cheapest, were each unit of risk to cost this much."""
        return self.candidates[int((self.points @ [1, price]).argmin())]
