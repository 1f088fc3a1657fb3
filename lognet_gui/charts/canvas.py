"""What a chart is drawn on: a pyqtgraph plot, with a caption above it and a legend below."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Protocol

import pyqtgraph
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPen
from PySide6.QtWidgets import QGraphicsTextItem

from lognet.io.common.languages import translate
from lognet_gui.base.theme import Theme, font, weight
from lognet_gui.base.widgets import as_html, one_line

Range = tuple[float, float]
Ticks = Mapping[float, str]
Colour = str | float  # The name of a theme's colour, a colour's code, or a place from 0 to 1.

_RAMP = ("#3b2f80", "#1f77b4", "#1fa187", "#d9a400", "#d55e00")
_DARK_RAMP = ("#9d8cff", "#56b4e9", "#2ec99b", "#f0d442", "#f0883e")
_MARGIN = 8


@dataclass(frozen=True)
class Spot:
    """A part of a chart that has a tooltip, and can be chosen if it has a key."""

    box: QRectF  # In pixels.
    text: str
    key: Hashable = None
    is_point: bool = False


class Chart(Protocol):
    @property
    def title(self) -> str: ...

    def draw(self, canvas: "ChartCanvas") -> None: ...


@dataclass(frozen=True)
class Notice:
    """Words in the place of a chart that has nothing to show."""

    title: str
    text: str = ""

    def draw(self, canvas: "ChartCanvas") -> None:
        canvas.frame()
        canvas.axes((-1, 1), (-1, 1), {}, {})
        canvas.text(0, 0, canvas.elided(self.text, canvas.area.width()))


class ChartCanvas:
    """A chart calls `frame`, then `axes`, and then adds its items."""

    def __init__(self, plot: pyqtgraph.PlotItem) -> None:
        self.plot = plot
        self.spots: list[Spot] = []
        self._caption, self._footer = QGraphicsTextItem(plot), QGraphicsTextItem(plot)
        plot.hideButtons()
        plot.setMouseEnabled(False, False)

    def begin(self, theme: Theme, pixel: float) -> None:
        """Remove the last chart. `pixel` is the number of device pixels in a pixel."""
        self.theme, self._pixel, self.spots, self.font = theme, pixel, [], font(0.9)
        self.line = 18 * weight()  # The height of a line of text.
        self.plot.clear()

    @property
    def area(self) -> QRectF:
        """Inside the axes, in pixels."""
        return self.plot.getViewBox().geometry()

    def frame(
        self, caption: str = "", x_title: str = "", legend: Sequence[tuple[str, QColor]] = ()
    ) -> None:
        keys = " &nbsp; ".join(
            f'<font color="{colour.name()}">■</font>&nbsp;' + as_html(text).replace(" ", "&nbsp;")
            for text, colour in legend
        )
        footer = f'<div align="center">{as_html(x_title)}</div>' * bool(x_title)
        footer += f'<div style="color:{self.theme.ink}">{keys}</div>' * bool(keys)
        top = self._write(self._caption, as_html(caption))
        bottom = self._write(self._footer, footer)
        self._caption.setPos(_MARGIN, 4)
        self._footer.setPos(_MARGIN, self.plot.height() - bottom - 2)
        self.plot.layout.setContentsMargins(_MARGIN, top + _MARGIN, 12, bottom + 2)
        self.plot.layout.activate()

    def axes(
        self,
        x: Range,
        y: Range,
        x_ticks: Ticks | None = None,
        y_ticks: Ticks | None = None,
        grid: bool = False,
        x_side: str = "bottom",
    ) -> None:
        """Set up the axes.

        Without ticks an axis gets round numbers; overlapping labels are left out.
        """
        self._ranges = x, y
        if y_ticks is None:
            y_ticks = self._round_ticks(y, self.area.height())
        widest = max(map(self.width_of, y_ticks.values()), default=-10)
        self.plot.getAxis("left").setWidth(widest + 10)
        lines = max(text.count("\n") + 1 for text in (x_ticks or {0: ""}).values())
        for side in ("top", "bottom"):
            self.plot.showAxis(side, side == x_side)
        self.plot.getAxis(x_side).setHeight(0 if x_ticks == {} else lines * self.line + 4)
        self.plot.layout.activate()
        self.plot.setRange(xRange=x, yRange=y, padding=0)
        if x_ticks is None:
            x_ticks = self._round_ticks(x, self.area.width() * 0.6)
        self._label_axis("left", self._thinned(y_ticks, across=False), grid)
        self._label_axis(x_side, self._thinned(x_ticks, across=True), grid)

    def pixel_at(self, x: float, y: float) -> QPointF:
        ((left, right), (low, high)), area = self._ranges, self.area
        across, up = (x - left) / (right - left), (y - low) / (high - low)
        return QPointF(area.left() + across * area.width(), area.bottom() - up * area.height())

    def box_at(self, left: float, low: float, right: float, high: float) -> QRectF:
        return QRectF(self.pixel_at(left, low), self.pixel_at(right, high)).normalized()

    def add(self, item: pyqtgraph.GraphicsObject) -> None:
        self.plot.addItem(item, ignoreBounds=True)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        anchor: Range = (0.5, 0.5),
        colour: Colour = "faint",
        fill: QColor | None = None,
    ) -> pyqtgraph.TextItem:
        item = pyqtgraph.TextItem(translate(text), self.colour(colour), anchor=anchor, fill=fill)
        item.setFont(self.font)
        item.textItem.document().setDocumentMargin(1)
        item.setPos(x, y)
        self.add(item)
        return item

    def colour(self, colour: Colour) -> QColor:
        return colour_of(colour, self.theme)

    def pen(self, colour: Colour, width: float) -> QPen:
        return pyqtgraph.mkPen(self.colour(colour), width=width * weight() * self._pixel)

    def width_of(self, text: str) -> float:
        return max(map(QFontMetricsF(self.font).horizontalAdvance, translate(text).split("\n"))) + 2

    def elided(self, text: str, width: float) -> str:
        return QFontMetricsF(self.font).elidedText(
            one_line(text), Qt.TextElideMode.ElideMiddle, width
        )

    def _write(self, item: QGraphicsTextItem, html: str) -> float:
        """Fill a text above or below the plot, and return its height."""
        item.setFont(self.font)
        item.setDefaultTextColor(QColor(self.theme.faint))
        item.document().setDocumentMargin(0)
        item.setTextWidth(self.plot.width() - 2 * _MARGIN)
        item.setHtml(html)
        return item.boundingRect().height() if html else 0

    def _round_ticks(self, span: Range, pixels: float) -> Ticks:
        """Round ticks, without powers of ten, and in millions where they would be too long."""
        step, values = self.plot.getAxis("left").tickValues(*span, max(pixels, 100) * 2)[0]
        unit, suffix = (1e6, " M") if max(map(abs, span)) >= 1e6 and step >= 1e4 else (1, "")
        decimals = next(
            d for d in range(17) if math.isclose(round(step / unit, d), step / unit) or d == 16
        )
        return {value: f"{value / unit:z,.{decimals}f}{suffix}" for value in values}

    def _thinned(self, ticks: Ticks, across: bool) -> Ticks:
        kept, free = {}, -math.inf
        for value, text in sorted(ticks.items()):
            at = self.pixel_at(value, 0).x() if across else -self.pixel_at(0, value).y()
            half = self.width_of(text) / 2 if across else 0.4 * self.line
            if at - half >= free:
                kept[value], free = text, at + half + 4 * across
        return kept

    def _label_axis(self, side: str, ticks: Ticks, grid: bool) -> None:
        axis = self.plot.getAxis(side)
        axis.setStyle(tickFont=self.font, tickLength=0, hideOverlappingLabels=False, tickAlpha=255)
        axis.setPen(self.pen("line", 1) if grid else pyqtgraph.mkPen(None))
        axis.setTickPen(self.pen("line", 0.6) if grid else pyqtgraph.mkPen(None))
        axis.setTextPen(self.theme.faint if grid else self.theme.ink)
        axis.setGrid(255 if grid else False)
        axis.setZValue(-200)
        axis.setTicks([[(value, translate(text)) for value, text in ticks.items()]])


def tone_among(place: int, count: int) -> Colour:
    return place / max(1, count - 1)


def colour_of(colour: Colour, theme: Theme) -> QColor:
    if isinstance(colour, str):
        return QColor(getattr(theme, colour, colour))
    return blend(_DARK_RAMP if theme.is_dark else _RAMP, colour)


def blend(colours: tuple[str, ...], place: float) -> QColor:
    return _colour_map(colours).map(place, "qcolor")


@cache
def _colour_map(colours: tuple[str, ...]) -> pyqtgraph.ColorMap:
    return pyqtgraph.ColorMap(None, colours)
