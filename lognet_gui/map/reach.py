"""The area within a driving time of the open facilities, before and after damage."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import shapely
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from lognet.engine.case import Case
from lognet.geo.reach import area_around, reached_points
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet_gui.base.theme import Theme, faded
from lognet_gui.map.layer import Canvas, Key, Layer
from lognet_gui.map.lines import Lines
from lognet_gui.map.roads import RoadLayer

REACH = msg("Driving time")


class ReachLayer(Layer):
    def __init__(self, case: Case, layer: RoadLayer, plan: Plan | None, minutes: int) -> None:
        assert case.inputs is not None
        sites, roads, self._minutes = case.inputs.sites, layer.roads, minutes
        roles = [
            [role.name for role in case.model.roles if role.kind == kind]
            for kind in ("facility", "source")
        ]
        rows = sites.with_role(*(roles[0] or roles[1]))
        rows = rows[
            ~sites.excluded[rows] & (plan is None or np.isin(sites.ids_of(rows), plan.open))
        ]
        undamaged = replace(roads, damage=np.zeros(len(roads))) if roads.damage.any() else roads
        points, step = reached_points(undamaged, layer.lines, rows, minutes / 60)
        before = after = area_around(points, step)
        if undamaged is not roads or sites.closed[rows].any():
            after = area_around(
                *reached_points(roads, layer.lines, rows[~sites.closed[rows]], minutes / 60, step)
            )
        lost = before.difference(after).buffer(-step / 3).buffer(step / 3)
        self._areas = [_rings(after), _rings(lost)]

    def switches(self) -> Sequence[str]:
        return (REACH,)

    def paint(self, canvas: Canvas) -> None:
        for area, colour in zip(self._areas, _colours(canvas.theme), strict=True):
            if REACH not in canvas.hidden and len(area):
                canvas.painter.fillPath(area.path(canvas.view), colour)

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        names = msg("Within {minutes} min", minutes=self._minutes), msg("Only without the damage")
        parts = zip(self._areas, names, _colours(theme), strict=True)
        return [
            Key(name, partial(_swatch, colour))
            for area, name, colour in parts
            if len(area) and REACH not in hidden
        ]


def _rings(area: shapely.Geometry) -> Lines:
    return Lines.of(
        [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(area))]
    )


def _colours(theme: Theme) -> tuple[QColor, QColor]:
    return faded(theme.accent, 0.2), faded(theme.danger, 0.22)


def _swatch(colour: QColor, painter: QPainter, at: QPointF) -> None:
    painter.fillRect(QRectF(at.x() - 8, at.y() - 5, 16, 10), colour)
