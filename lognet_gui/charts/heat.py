"""A grid of figures, shaded by how bad each is."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

import pyqtgraph
from PySide6.QtGui import QBrush

from lognet.io.common.languages import translate
from lognet_gui.base.theme import faded
from lognet_gui.charts.canvas import ChartCanvas, Spot, blend

_SHADES, _DARK_SHADES = ("#eaf3fb", "#fbe3b5", "#ee9a6c"), ("#28394b", "#6b5a2e", "#a8502c")
_TALLEST = 84


@dataclass(frozen=True)
class Cell:
    heat: float | None  # From 0, the best, to 1. None for a cell with no result, which is grey.
    text: str
    tip: str
    key: Hashable = None
    note: str = ""  # A second line, where there is room.
    colour: str = ""  # The name of a theme's colour, in place of the shade for its heat.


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

    legend: Mapping[str, str] = field(default_factory=dict)  # By a cell's own colour.

    def draw(self, canvas: ChartCanvas) -> None:
        shades = _DARK_SHADES if canvas.theme.is_dark else _SHADES
        legend = [(text, blend(shades, end)) for end, text in enumerate(self.ends) if text]
        legend += [(text, canvas.colour(colour)) for colour, text in self.legend.items()]
        canvas.frame(self.caption, self.across, legend)
        self._draw_axes(canvas)
        brushes = [_brush(canvas, cell, shades) for cell in self.cells.values()]
        xs, ys = [column for _, column in self.cells], [-row for row, _ in self.cells]
        size = canvas.box_at(0, 0, 1, 1).size()
        width, height = (max(0.8, 1 - 2 / max(side, 1)) for side in (size.width(), size.height()))
        canvas.add(
            pyqtgraph.BarGraphItem(
                x=xs, y=ys, width=width, height=height, brushes=brushes, pen=pyqtgraph.mkPen(None)
            )
        )
        for x, y, cell in zip(xs, ys, self.cells.values(), strict=True):
            _write_cell(canvas, x, y, cell)
        if self.starred is not None:
            frame = {"x0": [-0.5], "width": len(self.columns), "y": [-self.starred], "height": 1}
            canvas.add(pyqtgraph.BarGraphItem(**frame, pen=canvas.pen("accent", 2), brush=QBrush()))

    def _draw_axes(self, canvas: ChartCanvas) -> None:
        """Draw the axes. Columns with a title `across` are labelled below, and others above."""
        names = ["★ " + name if row == self.starred else name for row, name in enumerate(self.rows)]
        rows = {
            float(-row): canvas.elided(name, 0.36 * canvas.plot.width())
            for row, name in enumerate(names)
        }
        each = (canvas.plot.width() - max(map(canvas.width_of, rows.values())) - 30) / len(
            self.columns
        )
        columns = {
            float(k): name if self.across else _wrapped(canvas, name, each - 6)
            for k, name in enumerate(self.columns)
        }
        height = len(rows) if self.across else max(len(rows), canvas.area.height() / _TALLEST)
        side = "bottom" if self.across else "top"
        canvas.axes((-0.51, len(columns) - 0.49), (0.48 - height, 0.52), columns, rows, x_side=side)


def _wrapped(canvas: ChartCanvas, name: str, width: float) -> str:
    words = translate(name).split()
    halves = [" ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])]
    lines = filter(None, halves) if canvas.width_of(name) > width else [name]
    return "\n".join(canvas.elided(line, width) for line in lines)


def _brush(canvas: ChartCanvas, cell: Cell, shades: tuple[str, ...]) -> QBrush:
    if cell.colour:
        return QBrush(canvas.colour(cell.colour))
    return QBrush(faded(canvas.theme.line, 0.6) if cell.heat is None else blend(shades, cell.heat))


def _write_cell(canvas: ChartCanvas, x: int, y: int, cell: Cell) -> None:
    box = canvas.box_at(x - 0.5, y - 0.5, x + 0.5, y + 0.5)
    canvas.spots.append(Spot(box, cell.tip, cell.key))
    fits = canvas.width_of(cell.text) <= box.width() and box.height() >= 0.65 * canvas.line
    colour = "paper" if cell.colour else "danger" if cell.heat is None else "ink"
    if cell.note and fits and box.height() >= 1.7 * canvas.line:
        canvas.text(x, y, cell.text, (0.5, 0.9), colour)
        canvas.text(x, y, canvas.elided(cell.note, box.width()), (0.5, 0.1), colour)
    elif cell.text and (fits or cell.heat is None):
        canvas.text(x, y, cell.text if fits else "×", colour=colour)
