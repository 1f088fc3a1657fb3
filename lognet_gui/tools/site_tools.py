"""The tools that select, move and add sites."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from lognet.editing.coordinates import Point
from lognet.study.schema import JUNCTION
from lognet_gui.base.theme import Theme
from lognet_gui.document.document import Document, Feature
from lognet_gui.map.layer import pen
from lognet_gui.map.scene import Scene
from lognet_gui.map.symbols import draw_dots, draw_ring
from lognet_gui.map.tool import Pointer, Tool
from lognet_gui.map.viewport import Viewport
from lognet_gui.tools.features import FeatureEdits

_MOST_JUNCTIONS = 1500


class DraggingTool(Tool):
    """Shows a site on its way from where it stands to the pointer."""

    def __init__(self) -> None:
        self.held: str | None = None
        self._at: Point | None = None

    def hover(self, pointer: Pointer | None) -> None:
        self._at = pointer.place if pointer else None

    def cancel(self) -> bool:
        held, self.held = self.held, None
        return held is not None

    def paint(self, painter: QPainter, scene: Scene, view: Viewport, theme: Theme) -> None:
        start = None if self.held is None else scene.centre_of(Feature("site", self.held))
        if start is not None and self._at is not None:
            tail, head = (QPointF(*xy) for xy in view.to_screen(np.array([start, self._at])))
            painter.setPen(pen(theme.accent, 1.5, (4, 3)))
            painter.drawLine(tail, head)
            draw_ring(painter, head, 8, theme.accent)


class SelectTool(DraggingTool):
    """Selects features. Only the selected site can be dragged, so that panning never moves one."""

    def __init__(self, document: Document, edits: FeatureEdits) -> None:
        super().__init__()
        self._document, self._edits = document, edits

    def cursor_at(self, pointer: Pointer) -> Qt.CursorShape:
        if self._movable(pointer):
            return Qt.CursorShape.SizeAllCursor
        return Qt.CursorShape.PointingHandCursor if self.explains and pointer.hit else self.cursor

    def click(self, pointer: Pointer) -> None:
        self._document.select(pointer.feature)

    def grab(self, pointer: Pointer) -> bool:
        self.held = pointer.site if self._movable(pointer) else None
        return self.held is not None

    def drop(self, pointer: Pointer) -> None:
        site, self.held = self.held, None
        if site is not None and pointer.view.rect.contains(pointer.pixel):
            self._edits.move_site(site, pointer.ground)

    def _movable(self, pointer: Pointer) -> bool:
        return pointer.site is not None and self._document.selection == Feature(
            "site", pointer.site
        )


class AddSiteTool(SelectTool):
    cursor = Qt.CursorShape.CrossCursor
    explains = False

    def __init__(self, document: Document, edits: FeatureEdits) -> None:
        super().__init__(document, edits)
        self.role = ""
        self.cells: Mapping[str, str] = {}

    def click(self, pointer: Pointer) -> None:
        if pointer.site is None:
            self._edits.add_site(self.role, pointer.ground, self.cells)
        else:
            self._document.select(Feature("site", pointer.site))

    def paint(self, painter: QPainter, scene: Scene, view: Viewport, theme: Theme) -> None:
        paint_junctions(painter, scene, view, theme)
        super().paint(painter, scene, view, theme)

    def _movable(self, pointer: Pointer) -> bool:
        return pointer.site is not None


def paint_junctions(painter: QPainter, scene: Scene, view: Viewport, theme: Theme) -> None:
    """Paint the junctions, which are shown only by the tools that can use them."""
    pixels = view.to_screen(scene.ground.points[scene.ground.inputs.sites.with_role(JUNCTION.name)])
    pixels = pixels[view.shows(pixels)]
    if 0 < len(pixels) <= _MOST_JUNCTIONS:
        draw_dots(painter, pixels, theme.faint, 6)
        draw_dots(painter, pixels, theme.paper, 3)
