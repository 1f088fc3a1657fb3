"""A ranking, as bars that lie on their sides."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from lognet_gui.charts.chart import RIGHT, Easel, Spot, colour_of, swatch

_LEAST_ROW, _MOST_ROW = 1.1, 1.9  # In lines of text.


@dataclass(frozen=True)
class Bar:
    name: str
    length: float
    text: str
    tone: str = "accent"
    key: Hashable = None


@dataclass(frozen=True)
class Bars:
    title: str
    caption: str
    bars: Sequence[Bar]  # At least one. As many as there is room for are drawn.
    tones: Mapping[str, str] = field(default_factory=dict)  # What each means.

    def paint(self, easel: Easel) -> None:
        theme, used = easel.theme, {bar.tone for bar in self.bars}
        easel.legend([swatch(self.tones[t], colour_of(t, theme)) for t in self.tones if t in used])
        easel.head(self.caption)
        least = _LEAST_ROW * easel.line
        if len(self.bars) * least > easel.box.height():
            fitting = max(1, int(easel.box.height() / least) - 1)
            easel.foot(f"The first {fitting} of {len(self.bars):,}; the table has them all.")
        else:
            fitting = len(self.bars)
        bars, box = self.bars[:fitting], easel.box
        height = min(_MOST_ROW * easel.line, box.height() / len(bars))
        gutter = min(0.45 * box.width(), max(easel.width_of(bar.name) for bar in bars)) + 10
        room = box.width() - gutter - max(easel.width_of(bar.text) for bar in bars) - 8
        longest = max(0.0, *(bar.length for bar in bars)) or 1.0
        for place, bar in enumerate(bars):
            row = QRectF(box.x(), box.y() + place * height, box.width(), height)
            if bar.key is not None and bar.key == easel.chosen:
                easel.painter.fillRect(row, QColor(theme.tint))
            easel.write(QRectF(row.x(), row.y(), gutter - 8, height), bar.name, RIGHT, theme.ink)
            length = max(1.5, room * bar.length / longest)
            body = QRectF(row.x() + gutter, row.y() + 0.18 * height, length, 0.64 * height)
            easel.painter.fillRect(body, colour_of(bar.tone, theme))
            easel.write(row.adjusted(gutter + length + 5, 0, 0, 0), bar.text)
            easel.spots.append(Spot(row, f"{bar.name}: {bar.text}", bar.key))
