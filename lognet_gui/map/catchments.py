"""Who goes where: each facility's area, a line to each of its customers, and who is not covered."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import partial

import numpy as np
import shapely
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from lognet.engine.model import Inputs
from lognet.study.arrays import Floats
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet_gui.base.theme import Theme, faded
from lognet_gui.map.layer import Canvas, Key, Layer, line_key, pen
from lognet_gui.map.lines import Lines
from lognet_gui.map.symbols import draw_dots
from lognet_gui.map.viewport import Projection

AREAS, ASSIGNMENTS = msg("Service areas"), msg("Who goes where")
_MARGIN = 0.015  # Of the study's extent, around an area's sites.
_MOST_TRACED = 400  # With more customers, lines are straight even on roads.


class CatchmentLayer(Layer):
    def __init__(self, inputs: Inputs, projection: Projection, plan: Plan) -> None:
        row_of, points = inputs.sites.row_of, projection.project(inputs.travel.ground)
        served: defaultdict[str, list[str]] = defaultdict(list)
        for flow in plan.flows:
            served[flow.origin].append(flow.destination)
        margin = _MARGIN * np.ptp(points, axis=0).max()

        def way(facility: str, customer: str) -> Floats:
            if inputs.travel.roads is not None and len(plan.flows) <= _MOST_TRACED:
                return projection.project(inputs.line(facility, customer))
            return points[[row_of[facility], row_of[customer]]]

        self._lines, self._areas = [], []
        for facility in sorted(served, key=lambda site: points[row_of[site], 0]):
            self._lines.append(Lines.of([way(facility, own) for own in served[facility]]))
            sites = shapely.multipoints(points[[row_of[s] for s in (facility, *served[facility])]])
            outline = shapely.get_coordinates(sites.convex_hull.buffer(margin))
            self._areas.append(Lines.of([outline] if len(outline) else []))
        left_out = [site for site, own in plan.sites.items() if own.get("covered") == 0]
        self._uncovered = points[[row_of[site] for site in left_out]]

    def switches(self) -> Sequence[str]:
        return AREAS, ASSIGNMENTS

    def paint(self, canvas: Canvas) -> None:
        painter, view, colours = canvas.painter, canvas.view, canvas.theme.routes
        for number, (area, lines) in enumerate(zip(self._areas, self._lines, strict=True)):
            colour = colours[number % len(colours)]
            if AREAS not in canvas.hidden and len(area):
                painter.fillPath(area.path(view), faded(colour, 0.14))
            if ASSIGNMENTS not in canvas.hidden:
                painter.strokePath(lines.path(view), pen(faded(colour, 0.8), 1))
        pixels = view.to_screen(self._uncovered)
        size = 15.0 if len(pixels) < 200 else 6.0
        draw_dots(painter, pixels[view.shows(pixels)], canvas.theme.danger, size)

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        keys = [
            (AREAS, Key(msg("Service area"), partial(_swatch, theme))),
            (ASSIGNMENTS, line_key(msg("To the nearest facility"), pen(theme.routes[0], 1))),
        ]
        uncovered = [Key(msg("Not covered"), partial(_spot, theme))] * bool(len(self._uncovered))
        return [*uncovered, *(key for switch, key in keys if switch not in hidden)]


def _swatch(theme: Theme, painter: QPainter, at: QPointF) -> None:
    painter.fillRect(QRectF(at.x() - 8, at.y() - 5, 16, 10), faded(theme.routes[0], 0.25))


def _spot(theme: Theme, painter: QPainter, at: QPointF) -> None:
    draw_dots(painter, np.array([[at.x(), at.y()]]), theme.danger, 13.0)
    draw_dots(painter, np.array([[at.x(), at.y()]]), theme.paper, 7.0)
