"""Points, lines and columns against two axes."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from lognet_gui.base.theme import weight
from lognet_gui.charts.chart import CENTRE, RIGHT, ChartPainter, Colour, Spot, colour_of, swatch
from lognet_gui.charts.chart import ticks as round_ticks
from lognet_gui.map.layer import pen

_MOST_KEYS = 8


@dataclass(frozen=True)
class Mark:
    x: float
    y: float  # NaN is drawn as a cross on the lower axis.
    text: str
    key: Hashable = None
    label: str = ""  # Written above it.


@dataclass(frozen=True)
class Series:
    name: str  # For the legend, if not empty.
    marks: Sequence[Mark]
    tone: Colour = "accent"
    style: Literal["dots", "line", "columns"] = "dots"
    breadth: float = 0.0  # Of a column, along x.


@dataclass(frozen=True)
class Plot:
    title: str
    x_title: str
    y_title: str
    series: Sequence[Series]
    x_ticks: Mapping[float, str] = field(default_factory=dict)  # In place of round values.
    from_zero: bool = False  # Along x.

    def paint(self, chart_painter: ChartPainter) -> None:
        theme, named = chart_painter.theme, [own for own in self.series if own.name and own.marks]
        if len(named) > _MOST_KEYS:
            named = [named[k] for k in np.linspace(0, len(named) - 1, _MOST_KEYS).astype(int)]
        chart_painter.legend([swatch(own.name, colour_of(own.tone, theme)) for own in named])
        chart_painter.head(self.y_title)
        chart_painter.foot(self.x_title)
        frame = self._axes(chart_painter)
        # Labels cover lines, and points come last so that no label hides one.
        for series in self.series:
            if series.style == "line":
                _line(chart_painter, frame, series)
        for mark in (mark for series in self.series for mark in series.marks if mark.label):
            _label(chart_painter, frame.at(mark.x, mark.y), mark.label)
        for series in self.series:
            (_columns if series.style == "columns" else _dots)(chart_painter, frame, series)
        chart_painter.painter.setPen(pen(theme.ink, 1.8))
        chart_painter.painter.setBrush(Qt.BrushStyle.NoBrush)
        for spot in chart_painter.spots:
            if spot.key is not None and spot.key == chart_painter.chosen:
                chart_painter.painter.drawEllipse(spot.box.center(), 7.5 * weight(), 7.5 * weight())

    def _axes(self, chart_painter: ChartPainter) -> "_Frame":
        xs = [m.x + k * s.breadth / 2 for s in self.series for m in s.marks for k in (-1, 1)]
        xs += [0.0] * self.from_zero
        ys = [mark.y for own in self.series for mark in own.marks if not math.isnan(mark.y)]
        (left, right), (low, high), line = _span(xs), _span(ys), chart_painter.line
        if any(own.style == "columns" for own in self.series):
            low, high = 0.0, 1.1 * max(ys)
        rows = round_ticks(low, high, max(3, chart_painter.box.height() / (2.5 * line)))
        gutter = max(map(chart_painter.width_of, rows.values()), default=0) + 8
        area = chart_painter.box.adjusted(gutter, 4, -10, -line)
        frame, painter = _Frame(area, left, right, low, high), chart_painter.painter
        for value, text in rows.items():
            y = frame.at(left, value).y()
            painter.setPen(pen(chart_painter.theme.line, 0.7))
            painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))
            chart_painter.write(
                QRectF(area.left() - gutter, y - line / 2, gutter - 6, line), text, RIGHT
            )
        painter.setPen(pen(chart_painter.theme.faint, 1))
        painter.drawLine(area.bottomLeft(), area.bottomRight())
        free = -math.inf
        for value, text in (
            self.x_ticks or round_ticks(left, right, area.width() / (4 * line))
        ).items():
            x, width = frame.at(value, low).x(), chart_painter.width_of(text)
            if x - width / 2 > free and area.left() <= x <= area.right():
                painter.drawLine(QPointF(x, area.bottom()), QPointF(x, area.bottom() + 3))
                chart_painter.write(
                    QRectF(x - width / 2, area.bottom() + 2, width, line), text, CENTRE
                )
                free = x + width / 2 + 8
        return frame


@dataclass(frozen=True)
class _Frame:
    area: QRectF
    left: float
    right: float
    low: float
    high: float

    def at(self, x: float, y: float) -> QPointF:
        across = (x - self.left) / (self.right - self.left)
        up = 0.0 if math.isnan(y) else (y - self.low) / (self.high - self.low)
        area = self.area
        return QPointF(area.left() + across * area.width(), area.bottom() - up * area.height())


def _span(values: Sequence[float]) -> tuple[float, float]:
    low, high = min(values, default=0.0), max(values, default=1.0)
    margin = 0.09 * (high - low) if high - low > 1e-9 * abs(high) else 0.05 * abs(high) or 1.0
    return low - margin, high + margin


def _line(chart_painter: ChartPainter, frame: _Frame, series: Series) -> None:
    painter = chart_painter.painter
    painter.setPen(pen(colour_of(series.tone, chart_painter.theme), 1.4))
    painter.drawPolyline([frame.at(m.x, m.y) for m in series.marks if not math.isnan(m.y)])


def _dots(chart_painter: ChartPainter, frame: _Frame, series: Series) -> None:
    painter, colour = chart_painter.painter, colour_of(series.tone, chart_painter.theme)
    radius = (3.8 if len(series.marks) < 30 else 3.0) * weight()
    for mark in series.marks:
        at = frame.at(mark.x, mark.y)
        if math.isnan(mark.y):
            painter.setPen(pen(chart_painter.theme.danger, 1.8))
            for arm in (QPointF(4, 4), QPointF(4, -4)):
                painter.drawLine(at - arm, at + arm)
        else:
            painter.setPen(pen(chart_painter.theme.paper, 0.6))
            painter.setBrush(colour)
            painter.drawEllipse(at, radius, radius)
        chart_painter.spots.append(
            Spot(QRectF(at.x() - 8, at.y() - 8, 16, 16), mark.text, mark.key)
        )


def _label(chart_painter: ChartPainter, at: QPointF, text: str) -> None:
    """Write above a point, on a blank background so that no line crosses the text."""
    width, line = chart_painter.width_of(text) + 4, chart_painter.line
    box = QRectF(at.x() - width / 2, at.y() - 1.4 * line, width, line)
    chart_painter.painter.fillRect(box, QColor(chart_painter.theme.paper))
    chart_painter.write(box, text, CENTRE, chart_painter.theme.ink)


def _columns(chart_painter: ChartPainter, frame: _Frame, series: Series) -> None:
    for mark in series.marks:
        corners = (
            frame.at(mark.x - series.breadth / 2, mark.y),
            frame.at(mark.x + series.breadth / 2, 0),
        )
        box = QRectF(*corners).adjusted(1, 0, -1, 0)
        chart_painter.painter.fillRect(box, colour_of(series.tone, chart_painter.theme))
        chart_painter.spots.append(Spot(box.adjusted(0, -10, 0, 0), mark.text, mark.key))
