"""What each vehicle does through the day, as a row of bars against a clock."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import pyqtgraph

from lognet.study.messages import msg
from lognet.study.units import clock_text
from lognet_gui.charts.canvas import ChartCanvas, Colour, Spot

Activity = Literal["driving", "waiting", "service"]

_HEIGHTS: Mapping[Activity, float] = {"driving": 0.24, "waiting": 0.24, "service": 0.72}
_STEPS = (1 / 12, 0.25, 0.5, 1, 2, 3, 6, 12, 24)  # Hours between ticks.
_TICK_PIXELS = 70
_WAITING = "faint"


@dataclass(frozen=True)
class Span:
    activity: Activity
    start: float
    end: float
    text: str
    key: Hashable


@dataclass(frozen=True)
class TimelineRow:
    name: str
    colour: Colour
    spans: Sequence[Span]
    text: str
    key: Hashable


@dataclass(frozen=True)
class Timeline:
    title: str
    rows: Sequence[TimelineRow]

    def draw(self, canvas: ChartCanvas) -> None:
        canvas.frame(
            msg("Thin bars are driving, tall bars are service, and grey bars are waiting.")
        )
        spans = [(-y, row, span) for y, row in enumerate(self.rows) for span in row.spans]
        first, last = min(own.start for *_, own in spans), max(own.end for *_, own in spans)
        margin = 0.03 * (last - first) or 0.5
        first, last = first - margin, last + margin
        names = {
            -y: canvas.elided(row.name, 0.3 * canvas.plot.width())
            for y, row in enumerate(self.rows)
        }
        ticks = _ticks(first, last, canvas.plot.width())
        rows = max(len(names), canvas.area.height() / canvas.line / 1.6)
        canvas.axes((first, last), (0.5 - rows, 0.5), ticks, dict(names.items()), x_side="top")
        for hour in ticks:
            canvas.add(pyqtgraph.InfiniteLine(hour, pen=canvas.pen("line", 0.6)))
        least = (
            2 * (last - first) / max(1.0, canvas.area.width())
        )  # A stop that takes no time shows.
        canvas.add(
            pyqtgraph.BarGraphItem(
                x0=[span.start for *_, span in spans],
                width=[max(span.end - span.start, least) for *_, span in spans],
                y=[y for y, *_ in spans],
                height=[_HEIGHTS[span.activity] for *_, span in spans],
                brushes=[
                    canvas.colour(_WAITING if span.activity == "waiting" else row.colour)
                    for _, row, span in spans
                ],
                pen=canvas.pen("paper", 0.5),
            )
        )
        for y, row in enumerate(self.rows):
            box = canvas.box_at(first, -y - 0.5, first, -y + 0.5)
            box.setLeft(4)
            canvas.spots.append(Spot(box, row.text, row.key))
        for y, _, span in spans:
            box = canvas.box_at(span.start, y - 0.5, max(span.end, span.start + least), y + 0.5)
            canvas.spots.append(Spot(box, span.text, span.key))


def _ticks(first: float, last: float, pixels: float) -> dict[float, str]:
    wanted = (last - first) * _TICK_PIXELS / max(1.0, pixels)
    step = next((own for own in _STEPS if own >= wanted), 24 * math.ceil(wanted / 24))
    hours = (step * k for k in range(math.ceil(max(first, 0) / step), math.floor(last / step) + 1))
    return {hour: clock_text(hour) for hour in hours}
