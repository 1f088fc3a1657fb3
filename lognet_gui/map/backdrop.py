"""The kept picture of the map's ground. While the view moves, a slow one is stretched to follow."""

import time
from collections.abc import Collection

import numpy as np
from PySide6.QtCore import QObject, QPointF, QRectF, QTimer, Signal, Slot
from PySide6.QtGui import QColor, QImage, QPainter

from lognet_gui.map.scene import Scene
from lognet_gui.map.viewport import Viewport
from lognet_gui.theme import Theme

_QUICK_SECONDS = 0.012
_SETTLE_MILLISECONDS = 120


class Backdrop(QObject):
    settled = Signal()  # Time to paint again, now sharply.

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._image = QImage()
        self._view = Viewport()
        self._content: tuple[object, ...] = ()
        self._quick = True
        self._timer = QTimer(self, singleShot=True, interval=_SETTLE_MILLISECONDS)
        self._timer.timeout.connect(self._settle)

    def paint(
        self, painter: QPainter, scene: Scene, view: Viewport, theme: Theme, hidden: Collection[str]
    ) -> None:
        ratio = painter.device().devicePixelRatioF()
        content = scene.ground, theme, frozenset(hidden), ratio, view.width, view.height
        if content != self._content or (view != self._view and self._quick):
            started = time.perf_counter()
            size = round(view.width * ratio), round(view.height * ratio)
            self._image = QImage(*size, QImage.Format.Format_RGB32)
            self._image.setDevicePixelRatio(ratio)
            with QPainter(self._image) as own:
                scene.paint_ground(own, view, theme, hidden)
            self._content, self._view = content, view
            self._quick = time.perf_counter() - started < _QUICK_SECONDS
        if view == self._view:
            painter.drawImage(0, 0, self._image)
            return
        west, south, east, north = self._view.bounds
        corners = view.to_screen(np.array([[west, north], [east, south]]))
        painter.fillRect(view.rect, QColor(theme.land))
        painter.drawImage(QRectF(QPointF(*corners[0]), QPointF(*corners[1])), self._image)
        self._timer.start()

    @Slot()
    def _settle(self) -> None:
        self._content = ()
        self.settled.emit()
