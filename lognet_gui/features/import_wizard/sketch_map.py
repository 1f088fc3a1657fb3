"""A small map of the sites and roads as they are being read, to see that they lie right."""

from typing import Any

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from lognet.engine.model import Model
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Theme, font
from lognet_gui.features.import_wizard.sketch import Sketch
from lognet_gui.map.base import BaseLayer
from lognet_gui.map.decorations import furniture_boxes, paint_credit, paint_scale
from lognet_gui.map.labels import Labels
from lognet_gui.map.layer import Canvas, pen
from lognet_gui.map.lines import Lines
from lognet_gui.map.symbols import Shape, draw_shape
from lognet_gui.map.viewport import Projection, Viewport

_SHAPES: tuple[Shape, ...] = ("square", "triangle", "diamond", "pentagon")
_MOST_POINTS, _MOST_NAMES = 5000, 30


class SketchMap(QWidget):
    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._theme = theme
        self._shapes: dict[str, Shape] = {}
        self._junctions: list[str] = []
        self.sketch: Sketch | None = None
        self.setMinimumSize(300, 170)
        self.setAccessibleName(tr("Map of the sites"))

    def show_sketch(self, sketch: Sketch | None, model: Model[Any]) -> None:
        facilities = [role.name for role in model.roles if role.kind in ("source", "facility")]
        self._junctions = [role.name for role in model.roles if role.kind == "junction"]
        self.sketch, self._shapes = sketch, dict(zip(facilities, _SHAPES, strict=False))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.sketch is not None:
                self._paint(painter, self.sketch)
                return
            painter.fillRect(self.rect(), QColor(self._theme.land))
            painter.setPen(QColor(self._theme.faint))
            painter.drawText(
                self.rect(), Qt.AlignmentFlag.AlignCenter, tr("Your sites will show here.")
            )

    def _paint(self, painter: QPainter, sketch: Sketch) -> None:
        theme, projection = self._theme, Projection.around(sketch.points, sketch.on_earth)
        points = projection.project(sketch.points)
        view = Viewport(width=self.width(), height=self.height())
        roads, framed = None, points
        if sketch.roads is not None and len(sketch.roads):
            bends = projection.project(sketch.roads.points)
            roads = Lines(bends, sketch.roads.starts)
            nearest = np.linalg.norm(bends - points.mean(axis=0), axis=1).argmin()
            framed = np.vstack([points, bends[nearest]])  # Roads that miss the sites show too.
        view = view.fitted(framed, QMarginsF(50, 30, 50, 36))
        canvas = Canvas(painter, view, theme, Labels(painter, view, theme.land), ())
        base = BaseLayer(projection)
        base.paint(canvas)
        if roads is not None:
            painter.strokePath(roads.path(view), pen(theme.road, 1))
        self._paint_sites(canvas, sketch, view.to_screen(points).tolist())
        paint_scale(canvas, projection)
        paint_credit(canvas, projection.describe(view.x, view.y))
        base.label(canvas)

    def _paint_sites(self, canvas: Canvas, sketch: Sketch, pixels: list[list[float]]) -> None:
        painter, theme = canvas.painter, canvas.theme
        rows = np.flatnonzero([role not in self._junctions for role in sketch.roles]).tolist()
        rows.sort(key=lambda row: sketch.roles[row] not in self._shapes)
        for row in reversed(rows[:: len(rows) // _MOST_POINTS + 1]):
            at = QPointF(*pixels[row])
            if shape := self._shapes.get(sketch.roles[row]):
                draw_shape(painter, at, shape, 5.5, theme.ink, theme.paper)
            else:
                painter.setPen(pen(theme.accent, 6 if len(rows) < 300 else 3))
                painter.drawPoint(at)
            canvas.labels.reserve(QRectF(at.x() - 4, at.y() - 4, 8, 8))
        for box in furniture_boxes(canvas.view, (), credited=True):
            canvas.labels.reserve(box)
        for row in rows if len(rows) <= _MOST_NAMES else ():
            canvas.labels.place(sketch.names[row], QPointF(*pixels[row]), 6, font(0.85), theme.ink)
