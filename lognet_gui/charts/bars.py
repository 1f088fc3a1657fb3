"""A ranking, as bars that lie on their sides."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

import pyqtgraph

from lognet.study.formatting import captioned
from lognet.study.messages import msg
from lognet_gui.charts.canvas import ChartCanvas, Spot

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

    def draw(self, canvas: ChartCanvas) -> None:
        used = {bar.tone for bar in self.bars}
        legend = [(text, canvas.colour(tone)) for tone, text in self.tones.items() if tone in used]
        canvas.frame(self.caption, legend=legend)
        bars, room = self.bars, canvas.area.height() / canvas.line + 1
        if len(bars) * _LEAST_ROW > room:
            bars = bars[: max(1, int(room / _LEAST_ROW) - 1)]
            note = msg(
                "The first {fitting} of {count:,}; the table has them all.",
                fitting=len(bars),
                count=len(self.bars),
            )
            canvas.frame(self.caption, note, legend)
        names = {
            -row: canvas.elided(bar.name, 0.45 * canvas.plot.width())
            for row, bar in enumerate(bars)
        }
        width = canvas.plot.width() - max(map(canvas.width_of, names.values())) - 40
        longest = max(0.0, *(bar.length for bar in bars)) or 1.0
        end = (
            longest * width / max(1.0, width - max(canvas.width_of(bar.text) for bar in bars) - 12)
        )
        rows = max(len(bars), room / _MOST_ROW)
        canvas.axes((0, end), (0.5 - rows, 0.5), {}, dict(names.items()))
        lengths = [max(bar.length, 1.5 * end / width) for bar in bars]
        canvas.add(
            pyqtgraph.BarGraphItem(
                x0=0,
                width=lengths,
                y=list(names),
                height=0.64,
                brushes=[canvas.colour(bar.tone) for bar in bars],
                pen=pyqtgraph.mkPen(None),
            )
        )
        for y, bar, length in zip(names, bars, lengths, strict=True):
            canvas.text(length + 4 * end / width, y, bar.text, anchor=(0, 0.5))
            row = canvas.box_at(0, y - 0.5, end, y + 0.5)
            row.setLeft(4)
            canvas.spots.append(Spot(row, captioned(bar.name, bar.text), bar.key))
