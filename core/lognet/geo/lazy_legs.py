"""The km and hours among very many sites, measured when they are asked for."""

from collections.abc import Callable
from functools import cached_property, lru_cache, partial
from typing import Any, Protocol

import numpy as np

from lognet.geo.travel import Travel, completed_hours
from lognet.study.arrays import Floats, Ints

Measure = Callable[[Ints, Ints], Floats]  # Of the legs between places, which are broadcast.


class Legs(Protocol):
    """A matrix (from, to), or a `LazyLegs` in its place."""

    def __len__(self) -> int: ...

    def __getitem__(self, key: Any, /) -> Any: ...


class LazyLegs:
    """Indexed as a matrix (from, to) is. The legs of the last places, the hubs, are stored."""

    def __init__(self, measure: Measure, places: Ints, others: int) -> None:
        """`places` are those that `measure` knows; the first `others` of them are no hubs."""
        self._measure, self._places, self._others = measure, places, others

    def __len__(self) -> int:
        return len(self._places)

    def __getitem__(self, key: Any) -> Any:
        start, end = (np.arange(len(self))[own] if type(own) is slice else own for own in key)
        if slice in map(type, key) and np.ndim(start) and np.ndim(end):
            start = start[:, None]
        start, end = np.asarray(start, np.int64), np.asarray(end, np.int64)
        if start.ndim == 2:
            return self._block(start[:, 0], end.ravel())
        start, end = np.broadcast_arrays(start, end)
        legs, (outward, inward), others = np.empty(start.shape), self._of_hubs, self._others
        leaves, enters, plain = start >= others, end >= others, np.maximum(start, end) < others
        legs[enters] = inward[start[enters], end[enters] - others]
        legs[leaves] = outward[start[leaves] - others, end[leaves]]
        legs[plain] = self._measure(self._places[start[plain]], self._places[end[plain]])
        return legs[()]

    def among(self, kept: Ints) -> "LazyLegs":
        """Only these places, which are in rising order."""
        return LazyLegs(self._measure, self._places[kept], int(np.sum(kept < self._others)))

    def _block(self, start: Ints, end: Ints) -> Floats:
        legs, (outward, inward) = np.empty((len(start), len(end))), self._of_hubs
        rows, columns = np.flatnonzero(start < self._others), np.flatnonzero(end < self._others)
        hubs = np.flatnonzero(end >= self._others)
        legs[:, hubs] = inward[start[:, None], end[hubs] - self._others]
        hubs = np.flatnonzero(start >= self._others)
        legs[hubs] = outward[start[hubs, None] - self._others, end]
        places = self._places[start[rows], None], self._places[end[columns]]
        legs[rows[:, None], columns] = self._measure(*places)
        return legs

    @cached_property
    def _of_hubs(self) -> tuple[Floats, Floats]:
        places, hubs = self._places, self._places[self._others :]
        return self._measure(hubs[:, None], places), self._measure(places[:, None], hubs)


class LazyTravel:
    """What `Travel.matrix` and `Travel.hours` give for these rows of the sites table."""

    def __init__(self, travel: Travel, rows: Ints, hubs: int) -> None:
        self._travel, self._rows, self._others = travel, rows, len(rows) - hubs
        self._finder = travel.roads.leg_finder(rows) if travel.roads else None
        self._recent = lru_cache(maxsize=4)(self._drive)  # The hours follow the km of a block.

    def km(self) -> LazyLegs:
        return LazyLegs(self.km_between, self._rows, self._others)

    def hours(self, speed: float | None) -> LazyLegs:
        return LazyLegs(partial(self.hours_between, speed=speed), self._rows, self._others)

    def hours_between(self, start: Ints, end: Ints, speed: float | None) -> Floats:
        travel = self._travel
        timed = self._by_road(start, end) if travel.roads and travel.roads.has_speeds else None
        given = travel.given_hours.of(start, end)
        return completed_hours(given, timed, self.km_between(start, end), speed)

    def km_between(self, start: Ints, end: Ints) -> Floats:
        """For rows of the sites table: in pairs, or as a column and a row that span a block."""
        travel = self._travel
        km = self._by_road(start, end)[0] if self._finder else travel.straight_km(start, end)
        if len(travel.given) or len(travel.given_hours):
            given = travel.given.of(start, end)
            km = np.where(np.isnan(given), km, given)
            km[np.isinf(travel.given_hours.of(start, end))] = np.inf
        return km

    def _by_road(self, start: Ints, end: Ints) -> tuple[Floats, Floats, Floats]:
        return self._recent(start.tobytes(), end.tobytes(), start.ndim == 2)

    def _drive(self, start: bytes, end: bytes, is_block: bool) -> tuple[Floats, Floats, Floats]:
        roads, finder = self._travel.roads, self._finder
        assert roads is not None
        assert finder is not None
        nodes = (roads.site_node[np.frombuffer(rows, np.int64)] for rows in (start, end))
        return roads.as_legs((finder.between if is_block else finder.pairs)(*nodes))
