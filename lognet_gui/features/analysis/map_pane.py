"""A map among the results of an analysis."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from PySide6.QtCore import Signal

from lognet_gui.base.theme import Appearance
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.features.analysis.overlay import PLAN_KEYS, MarkedScene
from lognet_gui.map.tool import Pointer, Tool
from lognet_gui.map.widget import MapWidget
from lognet_gui.report.pictures import Picture

# It would cover half of so small a map. A picture has it.

# Below the map, for what its marks mean.
_WIDTH, _HEIGHT = 850, 560  # Of a picture.


@dataclass(frozen=True)
class MapOrder:
    title: str
    make: Callable[[], MarkedScene]  # Called off the window's thread.


class MapPane(MapWidget):
    """A map whose scene is made in the background. A click on a highlight chooses its key."""

    chosen = Signal(object)

    def __init__(self, appearance: Appearance, workers: Workers) -> None:
        super().__init__(appearance, workers)
        self._latest = Latest(workers)
        self._order: MapOrder | None = None
        self.hidden, self.tool = {PLAN_KEYS}, _ChooseTool(self)

    def show_map(self, order: MapOrder) -> None:
        if order is not self._order:
            self._order = order
            self._latest.start(
                order.make, lambda scene: self.show_scene(scene) if order is self._order else None
            )

    def discard(self) -> None:
        """Drop the work that is in progress, because the pane is about to be deleted."""
        self._order = None
        self.renderer.forget()

    def content(self) -> Picture | None:
        if self.scene is None:
            return None
        if self._keeps_fitting:
            return Picture.of_whole_map(self.scene, _WIDTH, _HEIGHT)
        scale = self.view.scale * _HEIGHT / self.view.height
        return Picture.of_map(
            self.scene, replace(self.view, scale=scale, width=_WIDTH, height=_HEIGHT)
        )


class _ChooseTool(Tool):
    def __init__(self, pane: MapPane) -> None:
        self._pane = pane

    def click(self, pointer: Pointer) -> None:
        assert isinstance(pointer.scene, MarkedScene)
        highlight = pointer.scene.overlay.under(pointer.view, pointer.pixel)
        if highlight is not None and highlight.key is not None:
            self._pane.chosen.emit(highlight.key)

    def finish(self) -> None:
        self._pane.fit()
