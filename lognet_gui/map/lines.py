"""Many polylines held in one array, and drawn as one path."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import pyqtgraph
import shapely
from PySide6.QtGui import QPainterPath

from lognet.study.arrays import Flags, Floats, Ints
from lognet_gui.map.viewport import Viewport


@dataclass(frozen=True, eq=False)
class Lines:
    points: Floats  # All lines end to end, in the map's plane.
    sizes: Ints  # (line,), each at least 2.

    @classmethod
    def of(cls, lines: Sequence[Floats]) -> Self:
        points = np.vstack([np.empty((0, 2)), *lines])
        return cls(points, np.array([len(line) for line in lines], dtype=np.int64))

    def __len__(self) -> int:
        return len(self.sizes)

    def __getitem__(self, index: int) -> Floats:
        return self.points[self.starts[index] : self.starts[index] + self.sizes[index]]

    @cached_property
    def starts(self) -> Ints:
        return self.sizes.cumsum() - self.sizes

    @cached_property
    def boxes(self) -> Floats:
        """(line, 4): west, south, east and north."""
        if not len(self):
            return np.empty((0, 4))
        return np.hstack([end.reduceat(self.points, self.starts) for end in (np.minimum, np.maximum)])

    def path(self, view: Viewport, chosen: Flags | None = None) -> QPainterPath:
        """The lines on screen, without the points that would fall on the pixel before."""
        shown = view.overlaps(self.boxes)
        if chosen is not None:
            shown &= chosen
        if not shown.any():
            return QPainterPath()
        pixels = view.to_screen(self.points[shown.repeat(self.sizes)])
        joined = np.ones(len(pixels), dtype=bool)
        joined[self.sizes[shown].cumsum() - 1] = False
        cells = np.floor(pixels)
        kept = ~joined | np.r_[True, ~joined[:-1] | (cells[1:] != cells[:-1]).any(axis=1)]
        return pyqtgraph.arrayToQPath(*pixels[kept].T, connect=joined[kept], finiteCheck=False)

    def nearest(self, x: float, y: float, within: float, chosen: Flags | None = None) -> int | None:
        point = shapely.Point(x, y)
        near = self._tree.query(point, predicate="dwithin", distance=within)
        if chosen is not None:
            near = near[chosen[near]]
        if not len(near):
            return None
        return int(near[shapely.distance(self._tree.geometries[near], point).argmin()])

    @cached_property
    def _tree(self) -> shapely.STRtree:
        owners = np.arange(len(self)).repeat(self.sizes)
        return shapely.STRtree(shapely.linestrings(self.points, indices=owners) if len(self) else [])


def polyline(pixels: Floats) -> QPainterPath:
    return pyqtgraph.arrayToQPath(*pixels.T, finiteCheck=False)
