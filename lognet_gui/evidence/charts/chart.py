"""What all charts share: their frame of words, their colours, and what lies under the pointer."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from lognet_gui.language import tr
from lognet_gui.map.layer import Key
from lognet_gui.theme import DARK, Theme, font

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter
LINE = 18  # The height of a line of small text.

# From blue through green to orange, in steps that any kind of colour blindness keeps in order.
_RAMP = ("#3b2f80", "#1f77b4", "#1fa187", "#d9a400", "#d55e00")
_DARK_RAMP = ("#9d8cff", "#56b4e9", "#2ec99b", "#f0d442", "#f0883e")


@dataclass(frozen=True)
class Spot:
    box: QRectF
    text: str
    key: Hashable = None  # What a click on it chooses.


@dataclass
class Easel:
    """One painting of a chart."""

    painter: QPainter
    box: QRectF
    theme: Theme
    chosen: Hashable = None
    spots: list[Spot] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.painter.setFont(font(0.92))

    def width_of(self, text: str) -> float:
        return QFontMetricsF(self.painter.font()).horizontalAdvance(tr(text)) + 2

    def write(
        self, box: QRectF, text: str, align: Qt.AlignmentFlag = LEFT, colour: str | None = None
    ) -> None:
        """On one line, shortened to fit."""
        metrics = QFontMetricsF(self.painter.font())
        line = " ".join(tr(text).split())
        text = metrics.elidedText(line, Qt.TextElideMode.ElideMiddle, box.width())
        self.painter.setPen(QColor(colour or self.theme.faint))
        self.painter.drawText(box, align | Qt.TextFlag.TextDontClip, text)

    def head(self, text: str) -> None:
        """Take a line from the top of the box."""
        self.write(QRectF(self.box.x(), self.box.y(), self.box.width(), LINE), text)
        self.box.setTop(self.box.top() + LINE + 3)

    def foot(self, text: str) -> None:
        self.box.setBottom(self.box.bottom() - LINE)
        self.write(QRectF(self.box.x(), self.box.bottom(), self.box.width(), LINE), text, CENTRE)

    def legend(self, keys: Sequence[Key]) -> None:
        """Take as many lines from the bottom of the box as the keys need."""
        places, x, lines = [], 0.0, 0
        for key in keys:
            width = min(self.width_of(key.text) + 36, self.box.width())
            if not lines or x + width > self.box.width():
                x, lines = 0.0, lines + 1
            places.append((key, x, lines - 1, width))
            x += width
        self.box.setBottom(self.box.bottom() - lines * LINE)
        for key, x, line, width in places:
            box = QRectF(self.box.x() + x, self.box.bottom() + line * LINE + 2, width, LINE)
            self.painter.save()
            key.draw(self.painter, QPointF(box.x() + 10, box.center().y()))
            self.painter.restore()
            self.write(box.adjusted(24, 0, 0, 0), key.text, colour=self.theme.ink)


class Chart(Protocol):
    @property
    def title(self) -> str: ...

    def paint(self, easel: Easel) -> None: ...


def colour_of(tone: str | float, theme: Theme) -> QColor:
    """`tone` names a colour of the theme, or is a place from 0 to 1 in a row of colours."""
    if isinstance(tone, str):
        return QColor(getattr(theme, tone))
    return blend(_DARK_RAMP if theme is DARK else _RAMP, tone)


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
