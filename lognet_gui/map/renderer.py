"""Painting a scene on the screen, from pictures that are kept so that it stays quick."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QRectF, Signal, Slot
from PySide6.QtGui import QColor, QPainter

from lognet_gui.base.theme import Theme
from lognet_gui.base.workers import MANY, Workers
from lognet_gui.document.document import Feature
from lognet_gui.map import base
from lognet_gui.map.layer import Layer, canvas_on
from lognet_gui.map.render_cache import Draw, RenderCache
from lognet_gui.map.roads import ROADS
from lognet_gui.map.scene import Scene
from lognet_gui.map.viewport import Viewport

if TYPE_CHECKING:
    from lognet_gui.map.tiles import Tiles


class Renderer(QObject):
    changed = Signal()

    def __init__(self, workers: Workers, parent: QObject) -> None:
        super().__init__(parent)
        self.tiles: Tiles | None = None
        self._pictures = self._base, self._roads, self._features = [
            RenderCache(seconds, workers, self) for seconds in (0.012, 0.008, 0.02)
        ]
        for picture in self._pictures:
            picture.changed.connect(self.changed)

    @Slot()
    def forget(self) -> None:
        for picture in self._pictures:
            picture.forget()

    def paint(
        self,
        painter: QPainter,
        scene: Scene,
        view: Viewport,
        theme: Theme,
        hidden: Collection[str],
        selection: Feature | None,
        covered: Sequence[QRectF],
    ) -> None:
        def drawing(layer: Layer, off: Collection[str]) -> Draw:
            return lambda own, seen: layer.paint(canvas_on(own, seen, theme, off))

        ground, off, credit = scene.ground, frozenset(hidden), ""
        on_earth, size = ground.projection.on_earth, (view.width, view.height)
        painter.fillRect(view.rect, QColor(theme.land))
        look = on_earth, theme, size, base.SWITCH in off
        self._base.paint(painter, view, look, drawing(ground.layers[0], off))
        if self.tiles is not None and on_earth and base.SWITCH not in off:
            self.tiles.paint(painter, view, theme)
            off, credit = off | {base.SWITCH}, self.tiles.source.attribution
        if ground.roads is not None and ROADS not in off:
            many, draw = len(ground.roads.roads) > MANY, drawing(ground.roads, off)
            self._roads.paint(painter, view, (ground.roads.look, theme, size), draw, many)
        self._features.paint(
            painter,
            view,
            (scene, theme, size, off, selection, covered, credit),
            lambda own, seen: scene.paint_features(own, seen, theme, off, selection, covered),
        )
        scene.paint_decorations(painter, view, theme, off, credit)
