"""A chart in the window."""

from collections.abc import Hashable

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from lognet.io.common.languages import translate
from lognet_gui.base.theme import Appearance
from lognet_gui.base.widgets import tooltip
from lognet_gui.charts.chart import Chart, Notice, Spot, paint_chart


class ChartView(QWidget):
    chosen = Signal(object)  # A spot's key.

    def __init__(self, appearance: Appearance) -> None:
        super().__init__()
        self._appearance = appearance
        self.chart: Chart = Notice("")
        self.marked: Hashable = None
        self.spots: list[Spot] = []  # As last painted.
        self.setMouseTracking(True)
        self.setMinimumSize(260, 90)

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        self.setAccessibleName(translate(chart.title))
        self.update()

    def mark(self, key: Hashable) -> None:
        self.marked = key
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            theme = self._appearance.theme
            self.spots = paint_chart(self.chart, painter, QRectF(self.rect()), theme, self.marked)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        spot = self._spot_at(event.position())
        can_choose = spot is not None and spot.key is not None
        self.setCursor(
            Qt.CursorShape.PointingHandCursor if can_choose else Qt.CursorShape.ArrowCursor
        )
        text = tooltip(spot.text) if spot else ""
        QToolTip.showText(event.globalPosition().toPoint(), text, self)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        spot = self._spot_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and spot and spot.key is not None:
            self.chosen.emit(spot.key)

    def _spot_at(self, pixel: QPointF) -> Spot | None:
        """The nearest, and of those that coincide the one on top."""
        near = [spot for spot in reversed(self.spots) if spot.box.contains(pixel)]
        return min(near, key=lambda own: (own.box.center() - pixel).manhattanLength(), default=None)
