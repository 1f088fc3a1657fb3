"""A chart in the window, or recorded for a file."""

from collections.abc import Hashable

import pyqtgraph
from PySide6.QtCore import QPointF, QRect, QRectF, Qt, Signal, Slot
from PySide6.QtGui import (
    QColor,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPen,
    QPicture,
    QResizeEvent,
    QShowEvent,
)
from PySide6.QtWidgets import QGraphicsPathItem, QToolTip

from lognet.io.common.languages import translate
from lognet_gui.base.idle_queue import idle_queue
from lognet_gui.base.theme import LIGHT, Appearance, weight
from lognet_gui.base.widgets import tooltip
from lognet_gui.charts.canvas import Chart, ChartCanvas, Notice, Spot


class ChartView(pyqtgraph.PlotWidget):
    """Shows a chart. It draws only while it is visible, and again whenever its size changes."""

    chosen = Signal(object)  # The key of a spot.
    chart: Chart = Notice("")
    marked: Hashable = None

    def __init__(self, appearance: Appearance | None) -> None:
        """Without an appearance it uses the light theme, as on paper."""
        super().__init__(enableMenu=False)
        self._appearance = appearance
        self._canvas = ChartCanvas(self.getPlotItem())
        self._outline = QGraphicsPathItem()
        self._outline.setZValue(100)
        self.scene().addItem(self._outline)

        self.setAntialiasing(True)
        self.setMinimumSize(260, 90)
        if appearance is not None:
            appearance.changed.connect(self._draw)

    @property
    def spots(self) -> list[Spot]:
        return self._canvas.spots

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        self.setAccessibleName(translate(chart.title))
        self._draw_later()

    def mark(self, key: Hashable) -> None:
        """Draw a ring around the points with this key, or a frame around its other spots."""
        self.marked, path, frame = key, QPainterPath(), QRectF()
        for spot in (spot for spot in self.spots if key is not None and spot.key == key):
            if spot.is_point:
                path.addEllipse(spot.box.center(), 9 * weight(), 9 * weight())
            else:
                frame = frame.united(spot.box)
        path.addRect(frame)
        self._outline.setPath(path)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._draw_later()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._draw_later()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        spot = self.spot_at(event.position())
        if event.buttons() & Qt.MouseButton.LeftButton and spot and spot.key is not None:
            self.chosen.emit(spot.key)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        spot = self.spot_at(event.position())
        can_choose = spot is not None and spot.key is not None
        self.setCursor(
            Qt.CursorShape.PointingHandCursor if can_choose else Qt.CursorShape.ArrowCursor
        )
        QToolTip.showText(
            event.globalPosition().toPoint(), tooltip(spot.text) if spot else "", self
        )

    def spot_at(self, pixel: QPointF) -> Spot | None:
        """The nearest spot; of those that coincide, the one on top."""
        near = [spot for spot in reversed(self.spots) if spot.box.contains(pixel)]
        return min(near, key=lambda own: (own.box.center() - pixel).manhattanLength(), default=None)

    def _draw_later(self) -> None:
        if self.isVisible():
            idle_queue().add(self, self._draw)

    @Slot()
    def _draw(self, pixel: float = 0.0) -> None:
        if self.isVisible():
            theme = self._appearance.theme if self._appearance else LIGHT
            self.setBackground(theme.paper)
            self._outline.setPen(QPen(QColor(theme.ink), 2.2 * weight()))
            self._canvas.begin(theme, pixel or self.devicePixelRatioF())
            self.chart.draw(self._canvas)
            self.mark(self.marked)


def record(chart: Chart, marked: Hashable, width: int, height: int, pixel: float) -> QPicture:
    """Record the chart, on the window's thread. Any thread can then play it on any device.

    `pixel` is the number of that device's pixels in a pixel, which decides the width of lines.
    """
    view, picture = ChartView(None), QPicture()
    view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    view.resize(width, height)
    view.show()
    view.chart, view.marked = chart, marked
    view._draw(pixel)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        view.render(painter, QRectF(0, 0, width, height), QRect(0, 0, width, height))
    view.hide()
    view.deleteLater()
    return picture
