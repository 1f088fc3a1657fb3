"""Pareto fronts. Points are (plan, objective) arrays in which every objective is minimised."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar

import moocore
import numpy as np

from lognet.study.arrays import Flags, Floats

Item = TypeVar("Item")

ROUNDING = 1e-13  # Two values that differ by less than this share are equal.


def nondominated(points: Floats) -> Flags:
    """Which points no other point dominates. Of equal points the first is kept."""
    kept = np.zeros(len(points), dtype=bool)
    if len(points):
        distinct, first = np.unique(points, axis=0, return_index=True)
        kept[first[:1] if points.shape[1] == 1 else first[moocore.is_nondominated(distinct)]] = True
    return kept


def ranks(points: Floats, resolution: Floats | float = 0.0) -> Floats:
    """Each value's place in its column. Values within `resolution` or rounding error share one."""
    order = np.argsort(points, axis=0)
    rising = np.take_along_axis(points, order, axis=0)
    steps = np.diff(rising, axis=0, prepend=rising[:1]) > resolution + ROUNDING * np.abs(rising)
    places = np.empty(points.shape)
    np.put_along_axis(places, order, steps.cumsum(axis=0), axis=0)
    return places


def normalised(points: Floats) -> Floats:
    """Each objective scaled to run from 0 at its best to 1 at its worst."""
    span = np.ptp(points, axis=0)
    return (points - points.min(axis=0)) / np.where(span > 0, span, 1.0)


def ends(points: Floats) -> list[int]:
    """The best point on each objective; a tie goes to the one that is best on the others."""
    scaled = normalised(points)
    return [int(np.lexsort((scaled.sum(axis=1), column))[0]) for column in scaled.T]


def knee(points: Floats) -> int:
    """The best compromise: the point nearest to being best on everything at once."""
    return int(np.linalg.norm(normalised(points), axis=1).argmin())


def worthwhile(points: Floats, rate: float) -> Flags:
    """The good trade-offs: each gains at least `rate` times what it loses elsewhere."""
    scaled = normalised(points)
    return nondominated(scaled + rate * scaled.sum(axis=1, keepdims=True))


def spread(points: Floats, most: int, keep: Iterable[int] = ()) -> list[int]:
    """Up to `most` points: the ends and `keep`, then each time the one farthest from all chosen."""
    if len(points) <= most:
        return list(range(len(points)))
    scaled = normalised(points)
    chosen = list(dict.fromkeys([*ends(points), *keep]))
    gap = np.linalg.norm(scaled[:, None] - scaled[chosen], axis=2).min(axis=1)
    while len(chosen) < most:
        chosen.append(int(gap.argmax()))
        gap = np.minimum(gap, np.linalg.norm(scaled - scaled[chosen[-1]], axis=1))
    return sorted(chosen)


class ParetoSet(Generic[Item]):
    """The candidates that no other candidate dominates, with their objective values in `points`.

    Values that differ by no more than `resolution` are equal, so that a rounding error does not
    add a candidate. Candidates are sorted by the first objective, or else in the order of adding.
    """

    def __init__(
        self,
        objectives: Callable[[Item], Sequence[float]],
        resolution: Sequence[float] | Floats,
        *,
        sort: bool = True,
    ) -> None:
        self.candidates: list[Item] = []
        self.points: Floats = np.empty((0, len(resolution)))
        self._objectives, self._resolution, self._sort = objectives, np.array(resolution), sort

    def __len__(self) -> int:
        return len(self.candidates)

    def add(self, candidates: Iterable[Item | None]) -> None:
        if new := [candidate for candidate in candidates if candidate is not None]:
            merged = [*self.candidates, *new]
            points = np.vstack([self.points, *map(self._objectives, new)])
            kept = np.flatnonzero(nondominated(ranks(points, self._resolution)))
            kept = kept[np.argsort(points[kept, 0])] if self._sort else kept
            self.candidates, self.points = [merged[index] for index in kept], points[kept]

    def would_add(self, candidate: Item) -> bool:
        """Whether the candidate is better than each of the others in at least one objective."""
        point = np.add(self._objectives(candidate), self._resolution)
        return not (self.points <= point).all(axis=1).any()

    def chosen(self, most: int) -> list[Item]:
        """The best candidate for each objective, and others spread evenly between them."""
        return [self.candidates[index] for index in spread(self.points, most)]
