"""Points, lines and columns against two axes."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
import pyqtgraph
from PySide6.QtCore import QPointF, QRectF

from lognet_gui.base.theme import faded, weight
from lognet_gui.charts.canvas import ChartCanvas, Colour, Range, Spot

_MOST_KEYS = 8
_REACH = 12  # Pixels from a point, within which the pointer is on it.


@dataclass(frozen=True)
class Mark:
    x: float
    y: float  # NaN for a cross at the bottom, where there is no value.
    text: str  # Its tooltip.
    key: Hashable = None
    label: str = ""
    colour: Colour | None = None  # That of its series, unless given.


@dataclass(frozen=True)
class Series:
    name: str  # For the legend, unless empty.
    marks: Sequence[Mark]
    tone: Colour = "accent"
    style: Literal["dots", "line", "columns"] = "dots"
    breadth: float = 0.0  # Of each column.


@dataclass(frozen=True)
class Plot:
    title: str
    x_title: str
    y_title: str
    series: Sequence[Series]
    x_ticks: Mapping[float, str] = field(default_factory=dict)  # Round numbers, unless given.
    also_spans: Sequence[tuple[float, float]] = ()  # Points that the axes must include as well.
    outlines_labelled: bool = False  # Whether a point with a label gets a diamond around it.

    def draw(self, canvas: ChartCanvas) -> None:
        named = [own for own in self.series if own.name and own.marks]
        if len(named) > _MOST_KEYS:
            named = [named[k] for k in np.linspace(0, len(named) - 1, _MOST_KEYS).astype(int)]
        canvas.frame(
            self.y_title, self.x_title, [(own.name, canvas.colour(own.tone)) for own in named]
        )
        xs = [m.x + k * s.breadth / 2 for s in self.series for m in s.marks for k in (-1, 1)]
        ys = [mark.y for own in self.series for mark in own.marks if not math.isnan(mark.y)]
        x = _span([*xs, *(x for x, _ in self.also_spans)])
        y = _span([*ys, *(y for _, y in self.also_spans)])
        if any(own.style == "columns" for own in self.series):
            y = 0.0, 1.1 * max(ys)
        canvas.axes(x, y, self.x_ticks or None, grid=True)
        for series in self.series:
            if series.style == "columns":
                _draw_columns(canvas, series)
            elif series.style == "line":
                known = np.array([(m.x, m.y) for m in series.marks if not math.isnan(m.y)]).reshape(
                    -1, 2
                )
                canvas.add(
                    pyqtgraph.PlotCurveItem(
                        *known.T, pen=canvas.pen(series.tone, 1.4), antialias=True
                    )
                )
        points = [
            (mark, own) for own in self.series if own.style != "columns" for mark in own.marks
        ]
        if points:
            _draw_points(canvas, points, floor=y[0] + 0.03 * (y[1] - y[0]))
            self._draw_labels(canvas, [mark for mark, _ in points if mark.label])

    def _draw_labels(self, canvas: ChartCanvas, marks: Sequence[Mark]) -> None:
        """Put each label on the side of its point where it hides the least."""
        pixels = np.array([spot.box.center().toTuple() for spot in canvas.spots])
        taken: list[QRectF] = []

        def cost(box: QRectF) -> float:
            offsets = np.abs(pixels - (box.center().x(), box.center().y()))
            covered = (offsets < (box.width() / 2 + 4, box.height() / 2 + 4)).all(axis=1).sum()
            return (
                covered
                + 50 * sum(map(box.intersects, taken))
                + 100 * (not canvas.area.contains(box))
            )

        for mark in sorted(marks, key=lambda own: -own.x):  # Those at the right have least room.
            note = canvas.text(
                mark.x, mark.y, mark.label, colour="ink", fill=faded(canvas.theme.paper, 0.85)
            )
            size, at = note.textItem.boundingRect().size(), canvas.pixel_at(mark.x, mark.y)
            gap = 11 / size.width(), 8 / size.height()
            boxes = {
                (across, down): QRectF(
                    at - QPointF(across * size.width(), down * size.height()), size
                )
                for across in (-gap[0], 1 + gap[0], 0.5)
                for down in (0.5, 1 + gap[1], -gap[1])
                if (across, down) != (0.5, 0.5)
            }
            anchor = min(boxes, key=lambda side: cost(boxes[side]))
            note.setAnchor(anchor)
            taken.append(boxes[anchor])
        if marks and self.outlines_labelled:
            places = [(mark.x, mark.y) for mark in marks]
            style = {
                "symbol": "d",
                "size": 14 * weight(),
                "brush": None,
                "pen": canvas.pen("ink", 1.2),
            }
            canvas.add(
                pyqtgraph.ScatterPlotItem(pos=places, useCache=False, antialias=True, **style)
            )


def _span(values: Sequence[float]) -> Range:
    low, high = min(values, default=0.0), max(values, default=1.0)
    margin = 0.09 * (high - low) if high - low > 1e-9 * abs(high) else 0.05 * abs(high) or 1.0
    return low - margin, high + margin


def _draw_points(canvas: ChartCanvas, points: Sequence[tuple[Mark, Series]], floor: float) -> None:
    """Draw without pyqtgraph's cache of pictures, so that the symbols stay sharp in a PDF."""
    missing = [math.isnan(mark.y) for mark, _ in points]
    places = [(mark.x, floor if math.isnan(mark.y) else mark.y) for mark, _ in points]
    tones = [own.tone if mark.colour is None else mark.colour for mark, own in points]
    tones = ["danger" if absent else tone for tone, absent in zip(tones, missing, strict=True)]
    brushes = {tone: pyqtgraph.mkBrush(canvas.colour(tone)) for tone in set(tones)}
    canvas.add(
        pyqtgraph.ScatterPlotItem(
            pos=places,
            symbol=["x" if absent else "o" for absent in missing],
            size=[(11 if absent else 8) * weight() for absent in missing],
            brush=[brushes[tone] for tone in tones],
            pen=canvas.pen("paper", 0.7),
            useCache=False,
            antialias=True,
        )
    )
    reach = QPointF(_REACH, _REACH)
    for (mark, _), place in zip(points, places, strict=True):
        at = canvas.pixel_at(*place)
        canvas.spots.append(
            Spot(QRectF(at - reach, at + reach), mark.text, mark.key, is_point=True)
        )


def _draw_columns(canvas: ChartCanvas, series: Series) -> None:
    xs, heights, half = [m.x for m in series.marks], [m.y for m in series.marks], series.breadth / 2
    canvas.add(
        pyqtgraph.BarGraphItem(
            x=xs,
            height=heights,
            width=0.94 * series.breadth,
            brush=canvas.colour(series.tone),
            pen=pyqtgraph.mkPen(None),
        )
    )
    for mark in series.marks:
        box = canvas.box_at(mark.x - half, 0, mark.x + half, mark.y)
        canvas.spots.append(Spot(box.adjusted(0, -10, 0, 0), mark.text, mark.key))
