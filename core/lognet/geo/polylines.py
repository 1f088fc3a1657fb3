"""Many lines in two arrays, so that 100,000 are measured, cut or drawn without a loop.

A *place* on them is a point's index plus the fraction of the way to the next point.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
import shapely

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.shapes import in_slices
from lognet.study.arrays import Flags, Floats, Ints, Records, totals

_GRAIN = 2.0**30  # Places are rounded, so that one found twice by different sums is one place.


@dataclass(frozen=True, eq=False)
class Polylines:
    points: Floats  # (point, 2)
    starts: Ints  # (line + 1,): line k is points[starts[k] : starts[k + 1]], two or more.

    @classmethod
    def of_shapes(cls, lines: Records) -> Self:
        sizes = shapely.get_num_coordinates(lines)
        return cls(shapely.get_coordinates(lines), _starts(sizes))

    def __len__(self) -> int:
        return len(self.starts) - 1

    def __getitem__(self, line: int) -> Floats:
        return self.points[self.starts[line] : self.starts[line + 1]]

    @cached_property
    def owner(self) -> Ints:
        """(point,): the line that it belongs to."""
        return np.repeat(np.arange(len(self)), np.diff(self.starts))

    @cached_property
    def continues(self) -> Flags:
        """(point,): whether its line goes on to the next point."""
        return np.diff(self.owner, append=-1) == 0

    @property
    def tips(self) -> Ints:
        """(line, 2): the first and last point of each."""
        return np.column_stack([self.starts[:-1], self.starts[1:] - 1])

    def with_points(self, points: Floats) -> Self:
        return replace(self, points=points)

    def shapes(self) -> Records:
        """As shapely lines."""
        return shapely.linestrings(self.points, indices=self.owner) if len(self) else np.empty(0)

    def km(self, system: CoordinateSystem) -> Floats:
        """The length of each, where the points are ground points."""
        first = np.flatnonzero(self.continues)
        steps = system.km(self.points[first], self.points[first + 1])
        return totals(self.owner[first], steps, len(self))

    def take(self, lines: Ints, backwards: Flags | bool = False) -> Self:
        """These lines in this order, some of them reversed."""
        sizes = np.diff(self.starts)[lines]
        first, last = self.tips[lines].T
        origin, heading = np.where(backwards, last, first), np.where(backwards, -1, sizes * 0 + 1)
        chosen = np.repeat(origin, sizes) + np.repeat(heading, sizes) * ranks(sizes)
        return type(self)(self.points[chosen], _starts(sizes))

    def at(self, places: Floats) -> Floats:
        before, after = np.floor(places).astype(np.int64), np.ceil(places).astype(np.int64)
        start = self.points[before]
        return start + (places - before)[:, None] * (self.points[after] - start)

    def cut(self, places: Floats) -> tuple[Self, Ints, Floats]:
        """The pieces in order, the line that each is from, and (piece, 2) its end places."""
        marks = np.union1d(places, self.tips)
        line = self.owner[marks.astype(np.int64)]
        within = line[:-1] == line[1:]
        low, high = marks[:-1][within], marks[1:][within]
        sizes = (np.ceil(high) - np.floor(low) + 1).astype(np.int64)
        steps = np.repeat(np.floor(low), sizes) + ranks(sizes)
        points = self.at(steps.clip(np.repeat(low, sizes), np.repeat(high, sizes)))
        return type(self)(points, _starts(sizes)), line[:-1][within], np.column_stack([low, high])


class Segments:
    """The straight parts of lines on a plane, indexed for search by their first points."""

    def __init__(self, lines: Polylines) -> None:
        self.lines = lines
        self._first = np.flatnonzero(lines.continues)
        ends = np.stack([lines.points[self._first], lines.points[self._first + 1]], axis=1)
        self._tree = shapely.STRtree(in_slices(shapely.linestrings, ends))

    def neighbours(self) -> tuple[Ints, Ints]:
        """The pairs whose bounding boxes meet, each pair once."""
        one, other = self._tree.query(self._tree.geometries)
        return self._first[one[one < other]], self._first[other[one < other]]

    def nearest(self, points: Floats) -> Floats:
        """The place nearest to each point."""
        _, found = self._tree.query_nearest(shapely.points(points), all_matches=False)
        return self._project(points, self._first[found])

    def within(self, points: Floats, reach: float) -> tuple[Ints, Floats, Floats]:
        """For each point and each segment in reach of it: the point, nearest place and distance."""
        point, found = self._tree.query(shapely.box(*(points - reach).T, *(points + reach).T))
        places = self._project(points[point], self._first[found])
        apart = np.hypot(*(self.lines.at(places) - points[point]).T)
        return point[apart <= reach], places[apart <= reach], apart[apart <= reach]

    def _project(self, points: Floats, first: Ints) -> Floats:
        start = self.lines.points[first]
        along = self.lines.points[first + 1] - start
        squared = (along * along).sum(axis=1)
        fraction = ((points - start) * along).sum(axis=1) / np.where(squared > 0, squared, 1.0)
        return place_on(first, fraction)


def place_on(first: Ints, fraction: Floats) -> Floats:
    return first + np.round(fraction.clip(0, 1) * _GRAIN) / _GRAIN


def _starts(sizes: Ints) -> Ints:
    return np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])


def ranks(sizes: Ints) -> Ints:
    """0, 1, … again for each size."""
    return np.arange(sizes.sum()) - np.repeat(sizes.cumsum() - sizes, sizes)
