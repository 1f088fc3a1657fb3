"""From the ground to the map's plane, and from that plane to the screen."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF

from lognet.study.arrays import Flags, Floats

_KM_PER_DEGREE = 111.32  # Along the equator.
_LAST_LATITUDE = 85.0


@dataclass(frozen=True)
class Projection:
    """The Mercator projection, which keeps shapes and is used by web maps. None on a plane.

    A unit of the map is a degree of longitude. Longitudes are taken within half a turn of
    `meridian`, so that a study across the 180th stays in one piece.
    """

    on_earth: bool
    meridian: float = 0.0

    @classmethod
    def around(cls, ground: Floats, on_earth: bool) -> Self:
        if not on_earth or not len(ground):
            return cls(on_earth)
        turn = np.exp(1j * np.radians(ground[:, 0])).mean()
        return cls(True, 30.0 * round(float(np.angle(turn, deg=True)) / 30))

    def project(self, ground: Floats) -> Floats:
        if not self.on_earth:
            return ground
        east = (ground[:, 0] - self.meridian + 180) % 360 - 180 + self.meridian
        return np.column_stack([east, mercator(ground[:, 1])])

    def ground(self, x: float, y: float) -> tuple[float, float]:
        if not self.on_earth:
            return x, y
        return (x + 180) % 360 - 180, math.degrees(math.asin(math.tanh(math.radians(y))))

    def km_per_unit(self, y: float) -> float:
        if not self.on_earth:
            return 1.0
        return _KM_PER_DEGREE * max(1e-3, math.cos(math.radians(self.ground(0, y)[1])))

    def describe(self, x: float, y: float) -> str:
        east, north = self.ground(x, y)
        if not self.on_earth:
            return f"x {east:,.2f}, y {north:,.2f}"
        return f"{abs(east):.4f}° {'EW'[east < 0]}, {abs(north):.4f}° {'NS'[north < 0]}"


def mercator(latitude: Floats) -> Floats:
    clipped = np.clip(latitude, -_LAST_LATITUDE, _LAST_LATITUDE)
    return np.degrees(np.arctanh(np.sin(np.radians(clipped))))


@dataclass(frozen=True)
class Viewport:
    x: float = 0.0  # The point of the map at the middle of the screen.
    y: float = 0.0
    scale: float = 1.0  # Pixels to a unit of the map.
    width: int = 1
    height: int = 1

    @property
    def rect(self) -> QRectF:
        return QRectF(0, 0, self.width, self.height)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        across, up = self.width / self.scale / 2, self.height / self.scale / 2
        return self.x - across, self.y - up, self.x + across, self.y + up

    def to_screen(self, points: Floats) -> Floats:
        middle = np.array([self.width, self.height]) / 2
        return (points - (self.x, self.y)) * (self.scale, -self.scale) + middle

    def to_map(self, pixel: QPointF) -> tuple[float, float]:
        right, down = pixel.x() - self.width / 2, pixel.y() - self.height / 2
        return self.x + right / self.scale, self.y - down / self.scale

    def shows(self, pixels: Floats, margin: float = 0.0) -> Flags:
        x, y = pixels.T
        return (
            (x > -margin) & (x < self.width + margin) & (y > -margin) & (y < self.height + margin)
        )

    def overlaps(self, boxes: Floats) -> Flags:
        """Of boxes (west, south, east, north), those that are at least partly on screen."""
        west, south, east, north = self.bounds
        across = (boxes[:, 0] <= east) & (boxes[:, 2] >= west)
        return across & (boxes[:, 1] <= north) & (boxes[:, 3] >= south)

    def panned(self, by: QPointF) -> Self:
        return replace(self, x=self.x - by.x() / self.scale, y=self.y + by.y() / self.scale)

    def zoomed(self, factor: float, about: QPointF) -> Self:
        x, y = self.to_map(about)
        x, y = x + (self.x - x) / factor, y + (self.y - y) / factor
        return replace(self, x=x, y=y, scale=self.scale * factor)

    def fitted(self, points: Floats, margins: QMarginsF) -> Self:
        low, high = points.min(axis=0), points.max(axis=0)
        room = self.rect.marginsRemoved(margins)
        span = np.maximum(high - low, 1e-9 if (high > low).any() else 1.0)
        scale = float(min(max(room.width(), 20) / span[0], max(room.height(), 20) / span[1]))
        x, y = ((low + high) / 2).tolist()
        return replace(self, x=x, y=y, scale=scale).panned(room.center() - self.rect.center())
