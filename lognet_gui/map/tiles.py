"""XYZ tiles under the map. Only those on screen are fetched, and they are kept on disk."""

import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, QPoint, QRect, QRectF, QTimer, QUrl, Signal, Slot
from PySide6.QtGui import QImage, QPainter
from PySide6.QtNetwork import (
    QNetworkAccessManager,
    QNetworkDiskCache,
    QNetworkReply,
    QNetworkRequest,
)

from lognet import __version__
from lognet.study.messages import msg
from lognet_gui.base.theme import Theme, faded
from lognet_gui.map.tile_source import Tile, TileSource, tiles_in
from lognet_gui.map.viewport import Viewport

_DISK_BYTES = 200 * 2**20
_IN_MEMORY = 400
_AT_ONCE = 2
_PAUSE_MILLISECONDS = 100  # Tiles that only pass by in a zoom are not fetched.
_TIMEOUT_MILLISECONDS, _RETRY_SECONDS = 15_000, 30
_COARSER = 4  # Levels to look up for a stand-in.


class Tiles(QObject):
    arrived = Signal()
    failed = Signal(object)

    def __init__(self, source: TileSource, cache: Path, parent: QObject) -> None:
        super().__init__(parent)
        self.source = source
        self._images: dict[Tile, QImage] = {}  # The least recently used first.
        self._failures: dict[Tile, float] = {}  # When.
        self._fetching: dict[QNetworkReply, Tile] = {}
        self._missing: list[Tile] = []
        self._network = QNetworkAccessManager(self)
        disk = QNetworkDiskCache(self)
        disk.setCacheDirectory(str(cache))
        disk.setMaximumCacheSize(_DISK_BYTES)
        self._network.setCache(disk)
        self._network.setTransferTimeout(_TIMEOUT_MILLISECONDS)
        self._network.finished.connect(self._receive)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._fetch)

    def paint(self, painter: QPainter, view: Viewport, theme: Theme) -> None:
        """Paint the tiles, lightened so that the routes stand out."""
        tiles = tiles_in(view)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        veil = faded(theme.land, 0.6 if theme.is_dark else 0.3)
        for tile in tiles:
            if (found := self._best(tile.wrapped)) is not None:
                corners = view.to_screen(np.array(tile.corners)).round().astype(int).tolist()
                box = QRect(QPoint(*corners[0]), QPoint(*corners[1]) - QPoint(1, 1))
                painter.drawImage(QRectF(box), *found)
                painter.fillRect(box, veil)
        painter.restore()
        missing = [tile.wrapped for tile in tiles if tile.wrapped not in self._images]
        if not set(missing) <= set(self._missing):
            self._pause.start()
        self._missing = missing

    def stop(self) -> None:
        self._pause.stop()
        self._missing = []
        while self._fetching:
            self._fetching.popitem()[0].abort()

    def _best(self, tile: Tile) -> tuple[QImage, QRectF] | None:
        """The tile's own picture, or else its part of a coarser one."""
        holder = tile
        for level in range(min(_COARSER, tile.zoom) + 1):
            if holder in self._images:
                image = self._images[holder] = self._images.pop(holder)
                parts = 2**level
                width, height = image.width() / parts, image.height() / parts
                left, top = tile.column % parts * width, tile.row % parts * height
                return image, QRectF(left, top, width, height)
            holder = holder.parent
        return None

    @Slot()
    def _fetch(self) -> None:
        for tile in self._missing:
            resting = time.monotonic() - self._failures.get(tile, -np.inf) < _RETRY_SECONDS
            if len(self._fetching) >= _AT_ONCE:
                return
            if not resting and tile not in self._images and tile not in self._fetching.values():
                request = QNetworkRequest(QUrl(self.source.address_of(tile)))
                request.setRawHeader(b"User-Agent", f"LogNet/{__version__}".encode())
                request.setAttribute(
                    QNetworkRequest.Attribute.CacheLoadControlAttribute,
                    QNetworkRequest.CacheLoadControl.PreferCache,
                )
                self._fetching[self._network.get(request)] = tile

    @Slot(QNetworkReply)
    def _receive(self, reply: QNetworkReply) -> None:
        reply.deleteLater()
        if (tile := self._fetching.pop(reply, None)) is None:
            return
        sound = reply.error() == QNetworkReply.NetworkError.NoError
        image = QImage.fromData(reply.readAll()) if sound else QImage()
        if image.isNull():
            self._failures[tile] = time.monotonic()
            self._network.cache().remove(reply.url())
            cause = msg("it sent no picture") if sound else reply.errorString()
            self.failed.emit(
                msg("The tile server failed ({cause}). Check View › Map tiles.", cause=cause)
            )
        else:
            self._images[tile] = image
            if len(self._images) > _IN_MEMORY:
                del self._images[next(iter(self._images))]
            self.arrived.emit()
        if not self._pause.isActive():
            self._fetch()
