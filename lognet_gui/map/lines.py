"""Many polylines held in one array, and drawn as one path."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import pyqtgraph
import shapely
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath

from lognet.geo.polylines import Polylines
from lognet.study.arrays import Flags, Floats, Ints
from lognet_gui.map.viewport import Viewport


@dataclass(frozen=True, eq=False)
class Lines(Polylines):
    """Polylines with points in the map's plane."""

    @classmethod
    def of(cls, lines: Sequence[Floats]) -> Self:
        points = np.vstack([np.empty((0, 2)), *lines])
        return cls(points, np.cumsum([0, *map(len, lines)]))

    @cached_property
    def sizes(self) -> Ints:
        return np.diff(self.starts)

    @cached_property
    def boxes(self) -> Floats:
        """(line, 4): west, south, east and north."""
        if not len(self):
            return np.empty((0, 4))
        return np.hstack(
            [end.reduceat(self.points, self.starts[:-1]) for end in (np.minimum, np.maximum)]
        )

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
        """The nearest line. Filtering the boxes is quick enough, so no index is built."""
        close = Viewport(x, y, 1 / within, 2, 2).overlaps(self.boxes)
        near = np.flatnonzero(close if chosen is None else close & chosen)
        if not len(near):
            return None
        apart = shapely.distance(self.take(near).shapes(), shapely.Point(x, y))
        return int(near[apart.argmin()]) if apart.min() <= within else None


def polyline(pixels: Floats) -> QPainterPath:
    if len(pixels) > 8:
        return pyqtgraph.arrayToQPath(*pixels.T, finiteCheck=False)
    path = QPainterPath()
    path.addPolygon([QPointF(x, y) for x, y in pixels.tolist()])
    return path
