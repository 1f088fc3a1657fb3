"""What all charts share: their frame of words, their colours, and what lies under the pointer."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from lognet.io.common.languages import translate
from lognet_gui.base.theme import Theme, font, weight
from lognet_gui.map.layer import Key

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter

Colour = (
    str | float
)  # The name of a colour of the theme, or a place from 0 to 1 in a row of colours.

# From blue through green to orange, in steps that any kind of colour blindness keeps in order.
_RAMP = ("#3b2f80", "#1f77b4", "#1fa187", "#d9a400", "#d55e00")
_DARK_RAMP = ("#9d8cff", "#56b4e9", "#2ec99b", "#f0d442", "#f0883e")


@dataclass(frozen=True)
class Spot:
    box: QRectF
    text: str
    key: Hashable = None  # What a click on it chooses.


@dataclass
class ChartPainter:
    """One painting of a chart."""

    painter: QPainter
    box: QRectF
    theme: Theme
    chosen: Hashable = None
    spots: list[Spot] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.painter.setFont(font(0.92))

    @property
    def line(self) -> float:
        """The height of a line of its text."""
        return 18 * weight()

    def width_of(self, text: str) -> float:
        return QFontMetricsF(self.painter.font()).horizontalAdvance(translate(text)) + 2

    def write(
        self, box: QRectF, text: str, align: Qt.AlignmentFlag = LEFT, colour: str | None = None
    ) -> None:
        """On one line, shortened to fit."""
        metrics = QFontMetricsF(self.painter.font())
        line = " ".join(translate(text).split())
        text = metrics.elidedText(line, Qt.TextElideMode.ElideMiddle, box.width())
        self.painter.setPen(QColor(colour or self.theme.faint))
        self.painter.drawText(box, align | Qt.TextFlag.TextDontClip, text)

    def head(self, text: str) -> None:
        """Take a line from the top of the box."""
        if text:
            self.write(QRectF(self.box.x(), self.box.y(), self.box.width(), self.line), text)
            self.box.setTop(self.box.top() + self.line + 3)

    def foot(self, text: str) -> None:
        """Take a line from the bottom."""
        if text:
            self.box.setBottom(self.box.bottom() - self.line)
            line = QRectF(self.box.x(), self.box.bottom(), self.box.width(), self.line)
            self.write(line, text, CENTRE)

    def legend(self, keys: Sequence[Key]) -> None:
        """Take as many lines from the bottom of the box as the keys need."""
        places, x, lines = [], 0.0, 0
        for key in keys:
            width = min(self.width_of(key.text) + 36, self.box.width())
            if not lines or x + width > self.box.width():
                x, lines = 0.0, lines + 1
            places.append((key, x, lines - 1, width))
            x += width
        self.box.setBottom(self.box.bottom() - lines * self.line)
        for key, x, line, width in places:
            box = QRectF(
                self.box.x() + x, self.box.bottom() + line * self.line + 2, width, self.line
            )
            self.painter.save()
            key.draw(self.painter, QPointF(box.x() + 10, box.center().y()))
            self.painter.restore()
            self.write(box.adjusted(24, 0, 0, 0), key.text, colour=self.theme.ink)


class Chart(Protocol):
    @property
    def title(self) -> str: ...

    def paint(self, chart_painter: ChartPainter) -> None: ...


@dataclass(frozen=True)
class Notice:
    """Words in the place of a chart that has nothing to show."""

    title: str
    text: str = ""

    def paint(self, chart_painter: ChartPainter) -> None:
        chart_painter.painter.setFont(font(1.05))
        chart_painter.write(chart_painter.box, self.text, CENTRE)


def paint_chart(
    chart: Chart, painter: QPainter, box: QRectF, theme: Theme, chosen: Hashable
) -> list[Spot]:
    painter.fillRect(box, QColor(theme.paper))
    chart_painter = ChartPainter(painter, box.adjusted(10, 6, -10, -6), theme, chosen)
    chart.paint(chart_painter)
    return chart_painter.spots


def tone_among(place: int, count: int) -> Colour:
    return place / max(1, count - 1)


def colour_of(tone: Colour, theme: Theme) -> QColor:
    if isinstance(tone, str):
        return QColor(getattr(theme, tone))
    return blend(_DARK_RAMP if theme.is_dark else _RAMP, tone)


def blend(colours: Sequence[str], place: float) -> QColor:
    stops = np.linspace(0, 1, len(colours))
    channels = zip(*((c.red(), c.green(), c.blue()) for c in map(QColor, colours)), strict=True)
    red, green, blue = (round(float(np.interp(place, stops, own))) for own in channels)
    return QColor(red, green, blue)


def swatch(text: str, colour: QColor) -> Key:
    def draw(painter: QPainter, at: QPointF) -> None:
        painter.fillRect(QRectF(at.x() - 5, at.y() - 5, 11, 11), colour)

    return Key(text, draw)


def ticks(low: float, high: float, most: float) -> dict[float, str]:
    """Round values in this range, with their texts."""
    rough = (high - low) / max(2.0, most)
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    decimals = max(0, -math.floor(math.log10(step)))
    values = (k * step for k in range(math.ceil(low / step), math.floor(high / step) + 1))
    return {value: f"{value:z,.{decimals}f}" for value in values}
