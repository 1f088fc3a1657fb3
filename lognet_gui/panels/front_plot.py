"""The scatter plot of a front, with a third figure as colour."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cache

import numpy as np
import pyqtgraph
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QBrush, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QToolTip

from lognet.io.common.languages import translate
from lognet.study.arrays import Floats
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Theme, faded, font, weight
from lognet_gui.base.widgets import as_html

_SHADES = 32
_PICK_PIXELS = 14


@cache
def shades(on_dark: bool = False) -> list[QBrush]:
    """Viridis, without the end that would vanish into the background."""
    stops = np.linspace(*(0.32, 1.0) if on_dark else (0.12, 0.92), _SHADES)
    colours = pyqtgraph.colormap.get("viridis").map(stops, "qcolor")
    return [QBrush(colour) for colour in colours]


class _PlainAxis(pyqtgraph.AxisItem):
    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        """Never in powers of ten, and in millions where they would not fit."""
        largest = max(map(abs, values), default=0)
        unit, suffix = (1e6, " M") if largest >= 1e6 and spacing >= 1e4 else (1, "")
        decimals = max(0, math.ceil(-math.log10(spacing / unit) - 1e-9))
        return [f"{value / unit:z,.{decimals}f}{suffix}" for value in values]


class FrontPlot(pyqtgraph.PlotWidget):
    picked = Signal(int)
    stepped = Signal(int)

    def __init__(self, tip: Callable[[int], str]) -> None:
        super().__init__(axisItems={side: _PlainAxis(side) for side in ("left", "bottom")})
        self._points: Floats = np.empty((0, 2))
        self._tip = tip
        self._named: Mapping[int, str] = {}
        self._notes: dict[str, pyqtgraph.TextItem] = {}
        self._dots = pyqtgraph.ScatterPlotItem()
        self._marks = pyqtgraph.ScatterPlotItem(symbol="d", brush=None)
        self._ring = pyqtgraph.ScatterPlotItem(brush=None)
        for item in (self._dots, self._marks, self._ring):
            self.addItem(item)
        self.setMenuEnabled(False)
        self.hideButtons()
        self.setMouseEnabled(False, False)
        self.setAntialiasing(True)
        self.setAccessibleName(tr("Trade-offs"))
        self.getPlotItem().setContentsMargins(2, 8, 10, 2)
        for side in ("left", "bottom"):
            self.getAxis(side).enableAutoSIPrefix(False)
            self.getAxis(side).setTickDensity(1.4)
        self.getViewBox().sigResized.connect(self._arrange_notes)

    def set_theme(self, theme: Theme) -> None:
        pixel = self.devicePixelRatioF()  # These pens are measured in the screen's own pixels.
        self._theme, self._edge = theme, pyqtgraph.mkPen(theme.paper, width=pixel)
        while self._notes:
            self.removeItem(self._notes.popitem()[1])
        self._named = {}
        self.setBackground(theme.paper)
        self.showGrid(True, True, 0.5)
        for item, size in ((self._dots, 8), (self._marks, 14), (self._ring, 20)):
            item.setSize(size * weight())
        self._marks.setPen(pyqtgraph.mkPen(theme.ink, width=1.2 * pixel))
        self._ring.setPen(pyqtgraph.mkPen(theme.accent, width=2.5 * pixel))
        for side in ("left", "bottom"):
            self.getAxis(side).setStyle(tickFont=font(0.85), maxTickLevel=0, maxTextLevel=0)
            self.getAxis(side).label.setFont(font())
            self.getAxis(side).setPen(theme.line)
            self.getAxis(side).setTextPen(theme.faint)

    def show_front(
        self,
        points: Floats,
        headings: Sequence[str],
        colours: Floats | None,
        names: Mapping[int, str],
        frame: Floats | None = None,
    ) -> None:
        """`colours` run from 0 to 1. The axes span the points of `frame`, if it is given."""
        self._points = points
        for side, heading in zip(("bottom", "left"), headings, strict=True):
            if self.getAxis(side).labelText != as_html(heading):
                self.setLabel(side, as_html(heading))
                self.getAxis(side).resizeEvent()  # Nothing else centres the new heading.
        shade = np.full(len(points), 0.3) if colours is None else colours
        ramp = shades(self._theme.is_dark)
        brushes = [ramp[index] for index in (shade * (_SHADES - 1)).round().astype(int)]
        self._dots.setData(*points.T, brush=brushes, pen=self._edge)
        self._marks.setData(*points[list(names)].T)
        self._named = names
        for name in names.values():
            if name not in self._notes:
                self._notes[name] = self._new_note(name)
        for name, note in self._notes.items():
            note.setVisible(name in names.values())
        frame = points if frame is None else frame
        low, high = frame.min(axis=0), frame.max(axis=0)
        margin = np.where(high > low, 0.09 * (high - low), 0.05 * np.abs(high) + 1e-3)
        x_range, y_range = zip(low - margin, high + margin, strict=True)
        self.setRange(xRange=x_range, yRange=y_range, padding=0)
        self._arrange_notes()

    def show_choice(self, index: int) -> None:
        self._ring.setData(*self._points[index : index + 1].T)

    def pixels(self) -> Floats:
        """(plan, 2): where each point is in the widget."""
        box = self.getViewBox()
        (left, right), (bottom, top) = box.viewRange()
        frame = box.sceneBoundingRect()
        share = (self._points - (left, top)) / (right - left, bottom - top)
        return share * (frame.width(), frame.height()) + (frame.x(), frame.y())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (index := self._near(event.position())) is not None:
            self.picked.emit(index)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        index = self._near(event.position())
        if index is not None and event.buttons() & Qt.MouseButton.LeftButton:
            self.picked.emit(index)
        tip = "" if index is None else self._tip(index)
        QToolTip.showText(event.globalPosition().toPoint(), tip, self)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.stepped.emit(1 if event.key() == Qt.Key.Key_Right else -1)
        else:
            event.ignore()

    def _new_note(self, name: str) -> pyqtgraph.TextItem:
        note = pyqtgraph.TextItem(
            translate(name), self._theme.ink, fill=faded(self._theme.paper, 0.75)
        )
        note.setFont(font(0.85))
        note.textItem.document().setDocumentMargin(1)
        self.addItem(note, ignoreBounds=True)
        return note

    def _near(self, pixel: QPointF) -> int | None:
        apart = np.hypot(*(self.pixels() - (pixel.x(), pixel.y())).T)
        return int(apart.argmin()) if apart.min(initial=np.inf) < _PICK_PIXELS else None

    def _arrange_notes(self) -> None:
        """Put each name on the side of its point where it hides least."""
        frame, pixels = self.getViewBox().sceneBoundingRect(), self.pixels()
        taken: list[QRectF] = []

        def cost(box: QRectF) -> float:
            offsets = np.abs(pixels - (box.center().x(), box.center().y()))
            covered = (offsets < (box.width() / 2 + 4, box.height() / 2 + 4)).all(axis=1).sum()
            return covered + 50 * sum(map(box.intersects, taken)) + 100 * (not frame.contains(box))

        for index, name in self._named.items():
            note = self._notes[name]
            note.setPos(*self._points[index])
            size = note.textItem.boundingRect().size()
            gap = 9 / size.width(), 7 / size.height()
            boxes = {
                (across, down): QRectF(
                    QPointF(*(pixels[index] - (across * size.width(), down * size.height()))), size
                )
                for across in (-gap[0], 1 + gap[0], 0.5)
                for down in (0.5, 1 + gap[1], -gap[1])
                if (across, down) != (0.5, 0.5)
            }
            anchor = min(boxes, key=lambda side: cost(boxes[side]))
            note.setAnchor(anchor)
            taken.append(boxes[anchor])
