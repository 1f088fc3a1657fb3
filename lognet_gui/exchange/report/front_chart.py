"""The front as a scatter chart for paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from lognet.study.phrases import amount
from lognet_gui.exchange.report.pages import WIDTH, lettering
from lognet_gui.exchange.report.sections import Picture
from lognet_gui.language import tr
from lognet_gui.map.base import round_length
from lognet_gui.map.layer import pen
from lognet_gui.theme import LIGHT, faded

_HEIGHT = 290
_ALIGN = Qt.AlignmentFlag


@dataclass(frozen=True)
class Axis:
    heading: str
    values: Sequence[float]
    low: float
    high: float

    @classmethod
    def of(cls, heading: str, values: Sequence[float]) -> Self:
        low, high = min(values), max(values)
        room = 0.07 * max(high - low, 1e-3 * abs(high)) or 1.0
        return cls(heading, values, low - room, high + room)

    def ticks(self) -> list[float]:
        step = round_length((self.high - self.low) / 3)
        steps = np.arange(math.ceil(self.low / step), math.floor(self.high / step) + 1)
        return (steps * step + 0.0).tolist()

    def along(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def front_chart(across: Axis, ups: Sequence[Axis], chosen: int) -> Picture:
    """A panel for each of `ups` against `across`, with the chosen plan ringed."""

    def paint(painter: QPainter) -> None:
        width = WIDTH / len(ups)
        painter.setFont(lettering(11))
        for index, up in enumerate(ups):
            frame = QRectF(index * width + 66, 26, width - 84, _HEIGHT - 70)
            _paint_axes(painter, frame, across, up)
            _paint_points(painter, frame, across, up, chosen)

    return Picture(WIDTH, _HEIGHT, paint)


def _paint_axes(painter: QPainter, frame: QRectF, across: Axis, up: Axis) -> None:
    def write(box: QRectF, side: Qt.AlignmentFlag, text: str, colour: str = LIGHT.faint) -> None:
        painter.setPen(QColor(colour))
        painter.drawText(box, side | _ALIGN.AlignVCenter, tr(text))

    for tick in across.ticks():
        x = frame.left() + across.along(tick) * frame.width()
        write(QRectF(x - 50, frame.bottom() + 3, 100, 16), _ALIGN.AlignHCenter, amount(tick))
        painter.setPen(pen(LIGHT.line, 0.5))
        painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
    for tick in up.ticks():
        y = frame.bottom() - up.along(tick) * frame.height()
        write(QRectF(frame.left() - 66, y - 8, 60, 16), _ALIGN.AlignRight, amount(tick))
        painter.setPen(pen(LIGHT.line, 0.5))
        painter.drawLine(QPointF(frame.left(), y), QPointF(frame.right(), y))
    painter.setPen(pen(LIGHT.faint, 0.7))
    painter.drawPolyline([frame.topLeft(), frame.bottomLeft(), frame.bottomRight()])
    under = QRectF(frame.left(), frame.bottom() + 21, frame.width(), 18)
    write(under, _ALIGN.AlignHCenter, across.heading, LIGHT.ink)
    write(QRectF(frame.left(), 2, frame.width(), 18), _ALIGN.AlignLeft, up.heading, LIGHT.ink)


def _paint_points(painter: QPainter, frame: QRectF, across: Axis, up: Axis, chosen: int) -> None:
    points = [
        frame.bottomLeft() + QPointF(across.along(x) * frame.width(), -up.along(y) * frame.height())
        for x, y in zip(across.values, up.values, strict=True)
    ]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(faded(LIGHT.accent, 0.65))
    for point in points:
        painter.drawEllipse(point, 3, 3)
    painter.setPen(pen(LIGHT.routes[1], 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(points[chosen], 7, 7)
