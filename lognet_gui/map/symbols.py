"""The shapes that stand for sites."""

import math
from functools import cache
from typing import Literal

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPolygonF

from lognet.study.arrays import Floats
from lognet_gui.base.theme import Theme, weight
from lognet_gui.map.layer import pen

Shape = Literal["square", "triangle", "diamond", "pentagon", "star"]

# Corners, the angle of the first from north, and how far they reach for an equal visual weight.
_POLYGONS = {
    "square": (4, 45, 1.25),
    "triangle": (3, 0, 1.4),
    "diamond": (4, 0, 1.25),
    "pentagon": (5, 0, 1.15),
    "star": (10, 0, 1.4),
}


@cache
def _outline(shape: Shape, radius: float) -> QPolygonF:
    corners, first, reach = _POLYGONS[shape]
    points = []
    for corner in range(corners):
        angle = math.radians(first + 360 * corner / corners)
        length = radius * reach * (0.45 if shape == "star" and corner % 2 else 1)
        points.append(QPointF(length * math.sin(angle), -length * math.cos(angle)))
    return QPolygonF(points)


def _around(at: QPointF, radius: float) -> QRectF:
    corner = QPointF(radius, radius) * weight()
    return QRectF(at - corner, at + corner)


def draw_shape(
    painter: QPainter, at: QPointF, shape: Shape, radius: float, fill: str, edge: str
) -> None:
    painter.setPen(pen(edge, 1.5))
    painter.setBrush(QColor(fill))
    painter.drawPolygon(_outline(shape, radius * weight()).translated(at))


def draw_gauge(
    painter: QPainter, at: QPointF, radius: float, share: float, theme: Theme, colour: str
) -> None:
    """A circle, filled clockwise as far as `share`."""
    box = _around(at, radius)
    painter.setPen(pen(colour, 1))
    painter.setBrush(QColor(colour if share > 0.9995 else theme.paper))
    painter.drawEllipse(box)
    if 0 < share <= 0.9995:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        painter.drawPie(box, 90 * 16, -round(share * 360 * 16))


def draw_dots(painter: QPainter, pixels: Floats, colour: str, width: float) -> None:
    """Draw thousands of dots. One is drawn and then copied, which is quicker than a wide pen."""
    ratio = painter.device().devicePixelRatioF()
    dot = _dot(colour, width, ratio)
    for x, y in (pixels - dot.width() / ratio / 2).round().astype(int).tolist():
        painter.drawImage(x, y, dot)


@cache
def _dot(colour: str, width: float, ratio: float) -> QImage:
    side = math.ceil(width * ratio) + 1
    image = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(colour, width * ratio))
        painter.drawPoint(QPointF(side / 2, side / 2))
    image.setDevicePixelRatio(ratio)
    return image


def draw_cross(painter: QPainter, at: QPointF, radius: float, theme: Theme) -> None:
    for stroke in (pen(theme.paper, 4.5), pen(theme.danger, 2.2)):
        painter.setPen(stroke)
        for corner in (QPointF(radius, radius), QPointF(radius, -radius)):
            painter.drawLine(at - corner, at + corner)


def draw_ring(painter: QPainter, at: QPointF, radius: float, colour: str, share: float = 1) -> None:
    painter.setPen(pen(colour, 2.4))
    box = _around(at, radius)
    painter.drawArc(box, 90 * 16, -round(share * 360 * 16))


def draw_arrow(painter: QPainter, at: QPointF, heading: QPointF, size: float) -> None:
    """An arrowhead along the unit vector `heading`, in the painter's pen and brush."""
    size *= weight()
    ahead, aside = heading * size, QPointF(-heading.y(), heading.x()) * (0.75 * size)
    painter.drawPolygon([at + ahead, at - ahead + aside, at - ahead * 0.45, at - ahead - aside])


def draw_sight(painter: QPainter, at: QPointF, theme: Theme) -> None:
    for stroke in (pen(theme.paper, 3.5), pen(theme.accent, 1.5)):
        painter.setPen(stroke)
        for arm in (QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)):
            painter.drawLine(at + arm * 4, at + arm * 12)
