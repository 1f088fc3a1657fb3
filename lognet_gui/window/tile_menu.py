"""Switching map tiles on and off, and remembering their address."""

from pathlib import Path

import platformdirs
from PySide6.QtCore import QObject, Signal, Slot

from lognet_gui.base.settings import Preferences
from lognet_gui.map.tile_source import TileSource
from lognet_gui.map.view import MapView


class TileMenu(QObject):
    status_message = Signal(object)

    def __init__(self, map_view: MapView, preferences: Preferences) -> None:
        super().__init__(map_view)
        self._map, self._preferences = map_view, preferences
        self._start()

    @property
    def on(self) -> bool:
        return self._preferences.get("tiles") == "on"

    @property
    def source(self) -> TileSource:
        usual, get = TileSource(), self._preferences.get
        return TileSource(
            str(get("tile_address", usual.address)), str(get("tile_credit", usual.attribution))
        )

    @Slot()
    def ask(self) -> None:
        from lognet_gui.dialogs.tiles import TileDialog

        dialog = TileDialog(self.on, self.source, self._map.window())
        dialog.chosen.connect(self.choose)
        dialog.open()

    @Slot(bool, object)
    def choose(self, on: bool, source: TileSource) -> None:
        self._preferences.set("tiles", "on" if on else "off")
        self._preferences.set("tile_address", source.address)
        self._preferences.set("tile_credit", source.attribution)
        self.stop()
        self._start()
        self._map.update()

    def stop(self) -> None:
        if (tiles := self._map.renderer.tiles) is not None:
            self._map.renderer.tiles = None
            tiles.stop()
            tiles.deleteLater()

    def _start(self) -> None:
        if self.on and not self.source.fault:
            from lognet_gui.map.tiles import Tiles  # QtNetwork is slow to load.

            usual = platformdirs.user_cache_path("lognet", appauthor=False) / "tiles"
            tiles = Tiles(self.source, Path(self._preferences.get("tile_cache", usual)), self)
            tiles.arrived.connect(self._map.update)
            tiles.failed.connect(self.status_message)
            self._map.renderer.tiles = tiles
