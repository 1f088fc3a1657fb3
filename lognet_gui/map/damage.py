"""A scenario's zones and cut lanes on the map."""

from collections.abc import Collection, Sequence

import numpy as np
import shapely
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from lognet.editing.zones import ground_shape
from lognet.engine.model import Inputs
from lognet.study.messages import msg
from lognet_gui.base.theme import Theme, faded, font
from lognet_gui.map.layer import Canvas, Key, Layer, line_key, pen
from lognet_gui.map.lines import Lines
from lognet_gui.map.viewport import Projection

SWITCH = msg("Damage")
_MOST_LABELLED = 30


class DamageLayer(Layer):
    def __init__(self, inputs: Inputs, projection: Projection) -> None:
        scenario, travel, row_of = inputs.scenario, inputs.travel, inputs.sites.row_of
        grounds = np.array([ground_shape(zone, travel.system) for zone in scenario.zones], object)
        self._shapes = shapely.orient_polygons(shapely.transform(grounds, projection.project))
        self._severities = np.array([zone.severity for zone in scenario.zones])
        parts, zone_of_part = shapely.get_parts(self._shapes, return_index=True)
        rings, part_of_ring = shapely.get_rings(parts, return_index=True)
        self._rings = Lines.of([shapely.get_coordinates(ring) for ring in rings])
        self._ring_severities = self._severities[zone_of_part[part_of_ring]]
        known = [link for link in scenario.links if all(end in row_of for end in link)]
        ends = [[row_of[end] for end in link] for link in known]
        self._cut = Lines.of([projection.project(travel.ground[rows]) for rows in ends])

    def zone_at(self, x: float, y: float) -> int | None:
        """The zone at a point. Where several overlap, the last one drawn."""
        inside = np.flatnonzero(shapely.contains_xy(self._shapes, x, y))
        return int(inside[-1]) if len(inside) else None

    def switches(self) -> Sequence[str]:
        return (SWITCH,) if len(self._shapes) or len(self._cut) else ()

    def paint(self, canvas: Canvas) -> None:
        if SWITCH in canvas.hidden:
            return
        for severity in np.unique(self._severities).tolist():
            path = self._rings.path(canvas.view, self._ring_severities == severity)
            path.setFillRule(Qt.FillRule.WindingFill)
            canvas.painter.fillPath(path, zone_fill(canvas.theme, severity))
            canvas.painter.strokePath(path, zone_edge(canvas.theme))
        canvas.painter.strokePath(self._cut.path(canvas.view), _cut_pen(canvas.theme))

    def label(self, canvas: Canvas) -> None:
        if SWITCH not in canvas.hidden and len(self._shapes) <= _MOST_LABELLED:
            for shape, severity in zip(self._shapes, self._severities.tolist(), strict=True):
                outline = shapely.get_coordinates(shape)
                top = QPointF(*canvas.view.to_screen(outline[outline[:, 1].argmax()]))
                canvas.labels.place(f"{severity:.0%}", top, 2, font(0.88), canvas.theme.danger)

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        def draw_zone(painter: QPainter, at: QPointF) -> None:
            painter.setPen(zone_edge(theme))
            painter.setBrush(zone_fill(theme, 1.0))
            painter.drawRoundedRect(QRectF(at.x() - 9, at.y() - 5, 18, 10), 3, 3)

        keys = [Key(msg("Damage zone"), draw_zone)] if len(self._shapes) else []
        keys += [line_key(msg("Lane cut"), _cut_pen(theme))] if len(self._cut) else []
        return [] if SWITCH in hidden else keys


def zone_fill(theme: Theme, severity: float) -> QColor:
    return faded(theme.danger, 0.05 + 0.13 * severity)


def zone_edge(theme: Theme) -> QPen:
    return pen(faded(theme.danger, 0.6), 1)


def _cut_pen(theme: Theme) -> QPen:
    return pen(theme.danger, 1.8, (2, 4))
