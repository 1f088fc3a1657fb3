"""A kept picture of part of the map. While the view moves, a slow one is stretched to follow."""

import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QObject, QPointF, QRectF, Qt, QTimer, Signal, Slot
from PySide6.QtGui import QImage, QPainter

from lognet_gui.base.workers import Latest, Workers
from lognet_gui.map.viewport import Viewport

Draw = Callable[[QPainter, Viewport], None]

_SETTLE_MILLISECONDS = 120


@dataclass(frozen=True)
class _Shot:
    content: tuple[object, ...]  # All that the picture depends on, beside the view.
    view: Viewport
    ratio: float


class RenderCache(QObject):
    changed = Signal()  # Time to paint again, now sharply.

    def __init__(self, quick_seconds: float, workers: Workers, parent: QObject) -> None:
        """A picture that takes less than `quick_seconds` is drawn again for every view."""
        super().__init__(parent)
        self._quick_seconds, self._latest = quick_seconds, Latest(workers)
        self._image = QImage()
        self._shot: _Shot | None = None
        self._wanted: _Shot | None = None
        self._quick = self._settled = True
        self._timer = QTimer(self, singleShot=True, interval=_SETTLE_MILLISECONDS)
        self._timer.timeout.connect(self._settle)

    def forget(self) -> None:
        self._shot = self._wanted = None

    def paint(
        self,
        painter: QPainter,
        view: Viewport,
        content: tuple[object, ...],
        draw: Draw,
        in_background: bool = False,
    ) -> None:
        """Paint the cached picture.

        `draw` runs in the background, and may use only immutable data.
        """
        shot = _Shot(content, view, painter.device().devicePixelRatioF())
        if shot != self._shot:
            if in_background:
                self._order(shot, draw)
            elif (
                self._shot is None or content != self._shot.content or self._quick or self._settled
            ):
                started = time.perf_counter()
                self._image, self._shot, self._wanted = _drawn(shot, draw), shot, None
                self._quick = time.perf_counter() - started < self._quick_seconds
            else:
                self._timer.start()
        self._settled = False
        if self._shot is not None and self._shot.view == view:
            painter.drawImage(0, 0, self._image)
        elif self._shot is not None:
            west, south, east, north = self._shot.view.bounds
            corners = view.to_screen(np.array([[west, north], [east, south]]))
            painter.drawImage(QRectF(QPointF(*corners[0]), QPointF(*corners[1])), self._image)

    def _order(self, shot: _Shot, draw: Draw) -> None:
        def keep(image: QImage) -> None:
            if self._wanted is not None:
                self._image, self._shot = image, shot
                self._wanted = None if self._wanted is shot else self._wanted
                self.changed.emit()

        if shot != self._wanted:
            self._wanted = shot
            self._latest.start(lambda: _drawn(shot, draw), keep)

    @Slot()
    def _settle(self) -> None:
        self._settled = True
        self.changed.emit()


def _drawn(shot: _Shot, draw: Draw) -> QImage:
    size = round(shot.view.width * shot.ratio), round(shot.view.height * shot.ratio)
    image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(shot.ratio)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        draw(painter, shot.view)
    return image
