"""The tool that draws a road, bend by bend."""

import math

import numpy as np
import shapely
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from lognet.editing.coordinates import Point
from lognet.editing.references import joins_sites
from lognet.editing.roads import Waypoint
from lognet_gui.base.theme import Theme
from lognet_gui.map.layer import pen
from lognet_gui.map.lines import polyline
from lognet_gui.map.scene import Scene
from lognet_gui.map.symbols import draw_ring
from lognet_gui.map.tool import SITE_PIXELS, Pointer, Tool
from lognet_gui.map.viewport import Viewport
from lognet_gui.tools.features import FeatureEdits
from lognet_gui.tools.site_tools import paint_junctions


class RoadTool(Tool):
    """Draws a road. It ends at a site or, in a layer of lines, at another road."""

    cursor = Qt.CursorShape.CrossCursor
    explains = False

    def __init__(self, edits: FeatureEdits) -> None:
        self._edits = edits
        self._places: list[Point] = []
        self._way: list[Waypoint] = []
        self._next: tuple[Point, bool] | None = None  # And whether it is snapped.

    def hover(self, pointer: Pointer | None) -> None:
        snapped = _snapped(pointer) if pointer else None
        self._next = None if pointer is None else (snapped or pointer.place, snapped is not None)

    def click(self, pointer: Pointer) -> None:
        snapped = _snapped(pointer)
        place = snapped or pointer.place
        if self._places and math.dist(place, self._places[-1]) * pointer.view.scale < 3:
            return
        self._places.append(place)
        self._way.append(Waypoint(pointer.scene.ground.projection.ground(*place), pointer.site))
        if snapped is not None and len(self._way) > 1:
            self.finish()

    def finish(self) -> None:
        if len(way := self._way) > 1:
            self.cancel()
            self._edits.add_road(way)

    def step_back(self) -> None:
        self._places, self._way = self._places[:-1], self._way[:-1]

    def cancel(self) -> bool:
        began = bool(self._way)
        self._places, self._way = [], []
        return began

    def paint(self, painter: QPainter, scene: Scene, view: Viewport, theme: Theme) -> None:
        paint_junctions(painter, scene, view, theme)
        places = [*self._places, *self._next[:1]] if self._next else self._places
        if places:
            pixels = view.to_screen(np.array(places))
            painter.strokePath(polyline(pixels), pen(theme.accent, 2.5))
            if self._next is not None and self._next[1]:
                draw_ring(painter, QPointF(*pixels[-1]), 10, theme.accent)


def _snapped(pointer: Pointer) -> Point | None:
    """Snap to a site, else to the end of a line, else to the nearest point along one."""
    ground, reach = pointer.scene.ground, SITE_PIXELS / pointer.view.scale
    if pointer.site is not None:
        x, y = ground.points[ground.inputs.sites.row_of[pointer.site]].tolist()
        return x, y
    if ground.roads is None or (road := ground.roads.lines.nearest(*pointer.place, reach)) is None:
        return None
    if joins_sites(ground.case.study):
        return None
    points = ground.roads.lines[road]
    x, y = min(points[[0, -1]].tolist(), key=lambda tip: math.dist(tip, pointer.place))
    if math.dist((x, y), pointer.place) > reach:
        line = shapely.linestrings(points)
        x, y = shapely.shortest_line(line, shapely.Point(pointer.place)).coords[0]
    return x, y
