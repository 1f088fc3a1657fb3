"""A ranking, as bars that lie on their sides."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from lognet.study.formatting import captioned
from lognet.study.messages import msg
from lognet_gui.charts.chart import RIGHT, ChartPainter, Spot, colour_of, swatch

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

    def paint(self, chart_painter: ChartPainter) -> None:
        theme, used = chart_painter.theme, {bar.tone for bar in self.bars}
        chart_painter.legend(
            [swatch(self.tones[t], colour_of(t, theme)) for t in self.tones if t in used]
        )
        chart_painter.head(self.caption)
        least = _LEAST_ROW * chart_painter.line
        if len(self.bars) * least > chart_painter.box.height():
            fitting = max(1, int(chart_painter.box.height() / least) - 1)
            chart_painter.foot(
                msg(
                    "The first {fitting} of {count:,}; the table has them all.",
                    fitting=fitting,
                    count=len(self.bars),
                )
            )
        else:
            fitting = len(self.bars)
        bars, box = self.bars[:fitting], chart_painter.box
        height = min(_MOST_ROW * chart_painter.line, box.height() / len(bars))
        gutter = min(0.45 * box.width(), max(chart_painter.width_of(bar.name) for bar in bars)) + 10
        room = box.width() - gutter - max(chart_painter.width_of(bar.text) for bar in bars) - 8
        longest = max(0.0, *(bar.length for bar in bars)) or 1.0
        for place, bar in enumerate(bars):
            row = QRectF(box.x(), box.y() + place * height, box.width(), height)
            if bar.key is not None and bar.key == chart_painter.chosen:
                chart_painter.painter.fillRect(row, QColor(theme.tint))
            chart_painter.write(
                QRectF(row.x(), row.y(), gutter - 8, height), bar.name, RIGHT, theme.ink
            )
            length = max(1.5, room * bar.length / longest)
            body = QRectF(row.x() + gutter, row.y() + 0.18 * height, length, 0.64 * height)
            chart_painter.painter.fillRect(body, colour_of(bar.tone, theme))
            chart_painter.write(row.adjusted(gutter + length + 5, 0, 0, 0), bar.text)
            chart_painter.spots.append(Spot(row, captioned(bar.name, bar.text), bar.key))
