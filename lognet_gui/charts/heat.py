"""A grid of figures, shaded by how bad each is."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor

from lognet_gui.base.i18n import tr
from lognet_gui.charts.chart import CENTRE, RIGHT, Easel, Spot, blend, swatch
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

    def paint(self, easel: Easel) -> None:
        theme = easel.theme
        shades = _DARK_SHADES if theme.is_dark else _SHADES
        easel.legend(
            [swatch(text, blend(shades, end)) for end, text in enumerate(self.ends) if text]
        )
        easel.head(self.caption)
        easel.foot(self.across)
        names = [f"★ {tr(name)}" if k == self.starred else name for k, name in enumerate(self.rows)]
        gutter = min(0.36 * easel.box.width(), max(map(easel.width_of, names))) + 10
        area = easel.box.adjusted(gutter, 0, -2, 0)
        width = area.width() / len(self.columns)
        wraps = not self.across and max(map(easel.width_of, self.columns)) > width
        heads = easel.line * (2 if wraps else 1)
        height = min(_TALLEST, (area.height() - heads) / len(names))
        if self.across:  # Its values stand just above it.
            height = (area.height() - heads) / len(names)
        else:
            area.setTop(area.top() + heads)
        y = area.top() + height * len(names) if self.across else area.top() - heads
        self._paint_columns(easel, QRectF(area.x(), y, width, heads), wraps)
        for row in range(0, len(names), math.ceil(0.8 * easel.line / max(height, 1))):
            box = QRectF(easel.box.x(), area.y() + row * height, gutter - 8, height)
            easel.write(box, names[row], RIGHT, theme.accent if row == self.starred else theme.ink)
        for (row, column), cell in self.cells.items():
            box = QRectF(area.x() + column * width, area.y() + row * height, width, height)
            _paint_cell(easel, box.adjusted(1, 1, -1, -1), cell, shades)
        if self.starred is not None:
            easel.painter.setPen(pen(theme.accent, 2))
            easel.painter.drawRect(
                QRectF(area.x(), area.y() + self.starred * height, area.width(), height)
            )

    def _paint_columns(self, easel: Easel, first: QRectF, wraps: bool) -> None:
        step = (
            math.ceil(max(map(easel.width_of, self.columns)) / first.width()) if self.across else 1
        )
        for column in range(0, len(self.columns), step):
            box, name = first.translated(column * first.width(), 0), self.columns[column]
            easel.spots.append(Spot(box, name))
            spare = (step - 1) * box.width() / 2
            words = name.split()
            broken = wraps and easel.width_of(name) > box.width() and len(words) > 1
            lines = [" ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])]
            for place, line in enumerate(reversed(lines if broken else [name]), 1):
                top = box.bottom() - place * (easel.line - 2) - 2
                own = QRectF(box.x() - spare, top, box.width() + 2 * spare, easel.line)
                easel.write(own, line, CENTRE, easel.theme.ink)


def _paint_cell(easel: Easel, box: QRectF, cell: Cell, shades: Sequence[str]) -> None:
    painter, theme = easel.painter, easel.theme
    if cell.heat is None:
        painter.fillRect(box, QBrush(QColor(theme.line), Qt.BrushStyle.BDiagPattern))
    else:
        painter.fillRect(box, blend(shades, cell.heat))
    fits = easel.width_of(cell.text) <= box.width() and box.height() >= 0.65 * easel.line
    has_note = bool(cell.note) and fits and box.height() >= 1.7 * easel.line
    shift = 0.45 * easel.line * has_note
    colour = theme.danger if cell.heat is None else theme.ink
    if has_note:
        easel.write(box.translated(0, shift), cell.note, CENTRE, colour)
    if fits or cell.heat is None:
        easel.write(
            box.translated(0, -shift),
            cell.text if fits else "×",
            CENTRE,
            colour,
        )
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if cell.key is not None and cell.key == easel.chosen:
        painter.setPen(pen(theme.ink, 1.8))
        painter.drawRect(box.adjusted(1, 1, -1, -1))
    easel.spots.append(Spot(box, cell.tip, cell.key))
