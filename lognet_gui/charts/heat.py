"""A grid of figures, shaded by how bad each is."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor

from lognet.io.common.languages import translate
from lognet_gui.charts.chart import CENTRE, RIGHT, ChartPainter, Spot, blend, swatch
from lognet_gui.map.layer import pen

_SHADES, _DARK_SHADES = ("#eaf3fb", "#fbe3b5", "#ee9a6c"), ("#28394b", "#6b5a2e", "#a8502c")
_TALLEST = 84


@dataclass(frozen=True)
class Cell:
    heat: float | None  # From 0 to 1. None has no figure, and is hatched.
    text: str
    tip: str
    key: Hashable = None
    note: str = ""  # A warning, written under the text where there is room.


@dataclass(frozen=True)
class Heat:
    title: str
    caption: str
    rows: Sequence[str]
    columns: Sequence[str]
    cells: Mapping[tuple[int, int], Cell]
    ends: tuple[str, str]  # What the coolest and the hottest shade mean.
    across: str = ""  # What the columns are values of.
    starred: int | None = None  # A row.

    def paint(self, chart_painter: ChartPainter) -> None:
        theme = chart_painter.theme
        shades = _DARK_SHADES if theme.is_dark else _SHADES
        chart_painter.legend(
            [swatch(text, blend(shades, end)) for end, text in enumerate(self.ends) if text]
        )
        chart_painter.head(self.caption)
        chart_painter.foot(self.across)
        names = [
            f"★ {translate(name)}" if k == self.starred else name
            for k, name in enumerate(self.rows)
        ]
        gutter = min(0.36 * chart_painter.box.width(), max(map(chart_painter.width_of, names))) + 10
        area = chart_painter.box.adjusted(gutter, 0, -2, 0)
        width = area.width() / len(self.columns)
        wraps = not self.across and max(map(chart_painter.width_of, self.columns)) > width
        heads = chart_painter.line * (2 if wraps else 1)
        height = min(_TALLEST, (area.height() - heads) / len(names))
        if self.across:  # Its values stand just above it.
            height = (area.height() - heads) / len(names)
        else:
            area.setTop(area.top() + heads)
        y = area.top() + height * len(names) if self.across else area.top() - heads
        self._paint_columns(chart_painter, QRectF(area.x(), y, width, heads), wraps)
        for row in range(0, len(names), math.ceil(0.8 * chart_painter.line / max(height, 1))):
            box = QRectF(chart_painter.box.x(), area.y() + row * height, gutter - 8, height)
            chart_painter.write(
                box, names[row], RIGHT, theme.accent if row == self.starred else theme.ink
            )
        for (row, column), cell in self.cells.items():
            box = QRectF(area.x() + column * width, area.y() + row * height, width, height)
            _paint_cell(chart_painter, box.adjusted(1, 1, -1, -1), cell, shades)
        if self.starred is not None:
            chart_painter.painter.setPen(pen(theme.accent, 2))
            chart_painter.painter.drawRect(
                QRectF(area.x(), area.y() + self.starred * height, area.width(), height)
            )

    def _paint_columns(self, chart_painter: ChartPainter, first: QRectF, wraps: bool) -> None:
        step = (
            math.ceil(max(map(chart_painter.width_of, self.columns)) / first.width())
            if self.across
            else 1
        )
        for column in range(0, len(self.columns), step):
            box, name = first.translated(column * first.width(), 0), self.columns[column]
            chart_painter.spots.append(Spot(box, name))
            spare = (step - 1) * box.width() / 2
            words = translate(name).split()
            broken = wraps and chart_painter.width_of(name) > box.width() and len(words) > 1
            lines = [" ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])]
            for place, line in enumerate(reversed(lines if broken else [name]), 1):
                top = box.bottom() - place * (chart_painter.line - 2) - 2
                own = QRectF(box.x() - spare, top, box.width() + 2 * spare, chart_painter.line)
                chart_painter.write(own, line, CENTRE, chart_painter.theme.ink)


def _paint_cell(
    chart_painter: ChartPainter, box: QRectF, cell: Cell, shades: Sequence[str]
) -> None:
    painter, theme = chart_painter.painter, chart_painter.theme
    if cell.heat is None:
        painter.fillRect(box, QBrush(QColor(theme.line), Qt.BrushStyle.BDiagPattern))
    else:
        painter.fillRect(box, blend(shades, cell.heat))
    fits = (
        chart_painter.width_of(cell.text) <= box.width()
        and box.height() >= 0.65 * chart_painter.line
    )
    has_note = bool(cell.note) and fits and box.height() >= 1.7 * chart_painter.line
    shift = 0.45 * chart_painter.line * has_note
    colour = theme.danger if cell.heat is None else theme.ink
    if has_note:
        chart_painter.write(box.translated(0, shift), cell.note, CENTRE, colour)
    if fits or cell.heat is None:
        chart_painter.write(
            box.translated(0, -shift),
            cell.text if fits else "×",
            CENTRE,
            colour,
        )
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if cell.key is not None and cell.key == chart_painter.chosen:
        painter.setPen(pen(theme.ink, 1.8))
        painter.drawRect(box.adjusted(1, 1, -1, -1))
    chart_painter.spots.append(Spot(box, cell.tip, cell.key))
