"""The base map: land and water with some towns, or a grid on a plane."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from lognet.study.messages import msg
from lognet_gui.base.theme import faded, font
from lognet_gui.map.base_data import base_data
from lognet_gui.map.layer import Canvas, Layer, pen
from lognet_gui.map.viewport import Projection, Viewport

SWITCH = msg("Base map")
_ROUGH_BELOW = 28.0  # Pixels to a degree.
_WRONG_ABOVE = 5000.0  # Closer than this, a coast good to a kilometre would put streets in the sea.
_TOWNS_TRIED, _PIXELS_PER_TOWN = 60, 22_000


class BaseLayer(Layer):
    def __init__(self, projection: Projection) -> None:
        self._on_earth = projection.on_earth

    def switches(self) -> Sequence[str]:
        return (SWITCH,)

    def paint(self, canvas: Canvas) -> None:
        canvas.painter.fillRect(canvas.view.rect, QColor(canvas.theme.land))
        if SWITCH in canvas.hidden:
            return
        if not self._on_earth:
            _paint_grid(canvas)
        elif canvas.view.scale < _WRONG_ABOVE:
            canvas.painter.fillRect(canvas.view.rect, QColor(canvas.theme.water))
            for view in _turns(canvas.view):
                _paint_land(canvas, view)

    def label(self, canvas: Canvas) -> None:
        if self._on_earth and SWITCH not in canvas.hidden:
            for view in _turns(canvas.view):
                _label_towns(canvas, view)


def round_length(most: float) -> float:
    """The greatest of 1, 2 or 5 times a power of ten that is at most `most`."""
    power = 10.0 ** math.floor(math.log10(most))
    return max(step * power for step in (1, 2, 5) if step * power <= most * (1 + 1e-9))


def _turns(view: Viewport) -> list[Viewport]:
    """The view, once for each copy of the world that it shows."""
    west, _, east, _ = view.bounds
    turns = range(math.floor((west + 180) / 360), math.floor((east + 180) / 360) + 1)
    return [replace(view, x=view.x - 360 * turn) for turn in turns]


def _paint_land(canvas: Canvas, view: Viewport) -> None:
    features = base_data().rough if view.scale < _ROUGH_BELOW else base_data().fine
    land = features.land.path(view)
    land.setFillRule(Qt.FillRule.WindingFill)
    canvas.painter.fillPath(land, QColor(canvas.theme.land))
    for lines in (features.rivers, features.coast):
        canvas.painter.strokePath(lines.path(view), pen(canvas.theme.coast, 1))


def _label_towns(canvas: Canvas, view: Viewport) -> None:
    data, theme = base_data(), canvas.theme
    west, south, east, north = view.bounds
    across, up = data.towns.T
    towns = np.flatnonzero((across > west) & (across < east) & (up > south) & (up < north))
    towns = towns[:_TOWNS_TRIED]
    room = view.width * view.height // _PIXELS_PER_TOWN
    lettering = font(0.85)
    for town, (x, y) in zip(towns, view.to_screen(data.towns[towns]).tolist(), strict=True):
        surroundings = QRectF(x - 14, y - 14, 28, 28)
        if room and canvas.labels.is_clear(surroundings):
            at = QPointF(x, y)
            if canvas.labels.place(data.town_names[town], at, 1, lettering, theme.faint, shy=True):
                canvas.labels.reserve(surroundings)
                canvas.painter.setPen(pen(faded(theme.faint, 0.7), 3.5))
                canvas.painter.drawPoint(at)
                room -= 1


def _paint_grid(canvas: Canvas) -> None:
    view = canvas.view
    west, south, east, north = view.bounds
    step = round_length(130 / view.scale)
    left, top = view.to_screen(np.array([math.ceil(west / step), math.floor(north / step)]) * step)
    across = left + np.arange((east - west) / step) * step * view.scale
    down = top + np.arange((north - south) / step) * step * view.scale
    canvas.painter.setPen(pen(faded(canvas.theme.road, 0.3), 1))
    canvas.painter.drawLines([QLineF(x, 0, x, view.height) for x in across.round() + 0.5])
    canvas.painter.drawLines([QLineF(0, y, view.width, y) for y in down.round() + 0.5])
