"""Points and lines that explain the map, such as an epicentre and a fault."""

from collections.abc import Collection, Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from lognet.engine.model import Inputs
from lognet.geo.landmarks import landmark_ground
from lognet.study.messages import msg
from lognet_gui.base.theme import Theme, faded
from lognet_gui.map.layer import PICK_PIXELS, Canvas, Hit, Key, Layer, line_key, pen
from lognet_gui.map.lines import Lines, polyline
from lognet_gui.map.symbols import draw_shape
from lognet_gui.map.viewport import Projection, Viewport

SWITCH = msg("Landmarks")


class LandmarkLayer(Layer):
    def __init__(self, inputs: Inputs, projection: Projection) -> None:
        self._landmarks = inputs.study.landmarks
        places = [projection.project(ground) for ground in landmark_ground(inputs.study)]
        self._lines = Lines.of([np.vstack([line, line[-1]]) for line in places])

    def switches(self) -> Sequence[str]:
        return (SWITCH,) if self._landmarks else ()

    def paint(self, canvas: Canvas) -> None:
        if SWITCH in canvas.hidden:
            return
        for index, landmark in enumerate(self._landmarks):
            pixels = canvas.view.to_screen(self._lines[index])
            if len(landmark.points) > 1:
                canvas.painter.strokePath(polyline(pixels), _band(canvas.theme))
            else:
                x, y = pixels[0]
                _draw_star(canvas.painter, QPointF(x, y), canvas.theme)
                canvas.labels.reserve(QRectF(x - 8, y - 8, 16, 16))

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        is_line = {landmark.name: len(landmark.points) > 1 for landmark in self._landmarks}
        return [
            line_key(name, _band(theme))
            if line
            else Key(name, lambda painter, at: _draw_star(painter, at, theme))
            for name, line in list(is_line.items())[:4]
            if SWITCH not in hidden
        ]

    def hit(self, view: Viewport, pixel: QPointF, hidden: Collection[str]) -> Hit | None:
        index = self._lines.nearest(*view.to_map(pixel), PICK_PIXELS / view.scale)
        return None if index is None or SWITCH in hidden else Hit(self._landmarks[index].name)


def _band(theme: Theme) -> QPen:
    return pen(faded(theme.danger, 0.2), 8)


def _draw_star(painter: QPainter, at: QPointF, theme: Theme) -> None:
    draw_shape(painter, at, "star", 7, theme.danger, theme.paper)
