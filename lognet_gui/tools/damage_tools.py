"""The tools that paint damage: on one thing, in a circle, or in a polygon."""

import math
from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from lognet.editing.coordinates import Point
from lognet.editing.zones import drawn_zone
from lognet.study.arrays import Floats
from lognet.study.formatting import amount
from lognet.study.messages import msg
from lognet_gui.base.theme import Theme, font
from lognet_gui.map.damage import zone_fill
from lognet_gui.map.layer import Hit, canvas_on, pen
from lognet_gui.map.lines import polyline
from lognet_gui.map.scene import Scene
from lognet_gui.map.tool import SITE_PIXELS, Pointer, Tool
from lognet_gui.map.viewport import Projection, Viewport
from lognet_gui.tools.scenario_edits import ScenarioEdits

_CIRCLE_CORNERS = 72


class DamageTool(Tool):
    """Damages what is clicked. A second click repairs it."""

    def __init__(self, edits: ScenarioEdits, severity: Callable[[], float]) -> None:
        self._edits, self._severity = edits, severity

    def cursor_at(self, pointer: Pointer) -> Qt.CursorShape:
        return Qt.CursorShape.PointingHandCursor if _target(pointer) else self.cursor

    def click(self, pointer: Pointer) -> None:
        if (hit := _target(pointer)) is not None and (feature := hit.feature) is not None:
            share = 1.0 if feature.kind == "flow" else self._severity()
            self._edits.damage(feature, 0.0 if self._edits.damage_of(feature) == share else share)


class _ZoneTool(Tool):
    cursor = Qt.CursorShape.CrossCursor
    explains = False

    def __init__(self, edits: ScenarioEdits, severity: Callable[[], float]) -> None:
        self._edits, self._severity = edits, severity
        self._places: list[Point] = []
        self._next: Point | None = None
        self._projection = Projection(False)

    def hover(self, pointer: Pointer | None) -> None:
        self._next = pointer.place if pointer else None

    def step_back(self) -> None:
        self._places = self._places[:-1]

    def cancel(self) -> bool:
        began, self._places = bool(self._places), []
        return began

    def _mark(self, pointer: Pointer) -> None:
        self._places.append(pointer.place)
        self._next, self._projection = pointer.place, pointer.scene.ground.projection

    def _add(self, label: str, outline: Floats) -> None:
        ground = [self._projection.ground(x, y) for x, y in outline.tolist()]
        severity = self._severity()
        self.cancel()
        self._edits.add_zones(label, lambda study: [drawn_zone(study, ground, severity)])

    def _paint_outline(self, painter: QPainter, pixels: Floats, theme: Theme) -> None:
        path = polyline(np.vstack([pixels, pixels[:1]]))
        painter.fillPath(path, zone_fill(theme, self._severity()))
        painter.strokePath(path, pen(theme.danger, 1.5, (5, 3)))


class CircleTool(_ZoneTool):
    """Draws a circle: drag from the centre, or click the centre and then the edge."""

    def click(self, pointer: Pointer) -> None:
        if self._places:
            self.drop(pointer)
        else:
            self._mark(pointer)

    def grab(self, pointer: Pointer) -> bool:
        self.cancel()
        self._mark(pointer)
        return True

    def drop(self, pointer: Pointer) -> None:
        if self._places and math.dist(self._places[0], pointer.place) * pointer.view.scale > 3:
            self._add(msg("Damage a circle"), self._circle(pointer.place))

    def paint(self, painter: QPainter, scene: Scene, view: Viewport, theme: Theme) -> None:
        if self._places and self._next is not None:
            centre = self._places[0]
            self._paint_outline(painter, view.to_screen(self._circle(self._next)), theme)
            km = math.dist(centre, self._next) * self._projection.km_per_unit(centre[1])
            at = QPointF(*view.to_screen(np.array(self._next)))
            text = f"{amount(float(f'{km:.3g}'))} km"
            canvas_on(painter, view, theme, ()).labels.place(text, at, 10, font(), theme.danger)

    def _circle(self, edge: Point) -> Floats:
        turn = np.linspace(0, 2 * np.pi, _CIRCLE_CORNERS, endpoint=False)
        centre = self._places[0]
        return centre + math.dist(centre, edge) * np.column_stack([np.cos(turn), np.sin(turn)])


class PolygonTool(_ZoneTool):
    def click(self, pointer: Pointer) -> None:
        reach = SITE_PIXELS / pointer.view.scale
        if len(self._places) > 2 and math.dist(self._places[0], pointer.place) <= reach:
            self.finish()
        else:
            self._mark(pointer)

    def finish(self) -> None:
        if len(self._places) > 2:
            self._add(msg("Damage a polygon"), np.array(self._places))

    def paint(self, painter: QPainter, scene: Scene, view: Viewport, theme: Theme) -> None:
        if self._places:
            places = [*self._places, self._next or self._places[-1]]
            self._paint_outline(painter, view.to_screen(np.array(places)), theme)


def _target(pointer: Pointer) -> Hit | None:
    """What a click damages. For a route, that is the road beneath it."""
    return pointer.scene.hit(pointer.view, pointer.pixel, pointer.hidden, ("site", "road", "flow"))
