"""A chart in the window, and as a picture."""

from collections.abc import Hashable

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from lognet_gui.evidence.charts.chart import Chart, Easel, Spot
from lognet_gui.exchange.report.sections import Picture
from lognet_gui.language import tr
from lognet_gui.text import tooltip
from lognet_gui.theme import LIGHT, Appearance, Theme

_WIDTH, _HEIGHT = 760, 420  # Of a picture.


class ChartView(QWidget):
    chosen = Signal(object)  # A spot's key.

    def __init__(self, appearance: Appearance) -> None:
        super().__init__()
        self._appearance = appearance
        self._chart: Chart | None = None
        self._key: Hashable = None
        self.spots: list[Spot] = []  # As last painted.
        self.setMouseTracking(True)
        self.setMinimumSize(260, 170)

    def show_chart(self, chart: Chart) -> None:
        self._chart = chart
        self.setAccessibleName(tr(chart.title))
        self.update()

    def mark(self, key: Hashable) -> None:
        self._key = key
        self.update()

    def content(self) -> Picture:
        chart, key, box = self._chart, self._key, QRectF(0, 0, _WIDTH, _HEIGHT)

        def paint(painter: QPainter) -> None:
            _paint(chart, painter, box, LIGHT, key)

        return Picture(_WIDTH, _HEIGHT, paint)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            theme = self._appearance.theme
            self.spots = _paint(self._chart, painter, QRectF(self.rect()), theme, self._key)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        spot = self._spot_at(event.position())
        can_choose = spot is not None and spot.key is not None
        self.setCursor(
            Qt.CursorShape.PointingHandCursor if can_choose else Qt.CursorShape.ArrowCursor
        )
        text = tooltip(spot.text).replace("\n", "<br>") if spot else ""
        QToolTip.showText(event.globalPosition().toPoint(), text, self)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        spot = self._spot_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and spot and spot.key is not None:
            self.chosen.emit(spot.key)

    def _spot_at(self, pixel: QPointF) -> Spot | None:
        """The nearest, and of those that coincide the one on top."""
        near = [spot for spot in reversed(self.spots) if spot.box.contains(pixel)]
        return min(near, key=lambda own: (own.box.center() - pixel).manhattanLength(), default=None)


def _paint(
    chart: Chart | None, painter: QPainter, box: QRectF, theme: Theme, key: Hashable
) -> list[Spot]:
    painter.fillRect(box, QColor(theme.paper))
    easel = Easel(painter, box.adjusted(10, 6, -10, -6), theme, key)
    if chart is not None:
        chart.paint(easel)
    return easel.spots
