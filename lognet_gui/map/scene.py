"""All that the map shows of one study and plan. It paints on any device."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF
from PySide6.QtGui import QPainter

from lognet.models.case import Case
from lognet.models.model import Inputs
from lognet.study.plan import Plan
from lognet.study.situation import Situation
from lognet_gui.document import Feature
from lognet_gui.map import base
from lognet_gui.map.flows import FlowLayer, links_of
from lognet_gui.map.furniture import MARGIN, legend_size, paint_credit, paint_legend, paint_scale
from lognet_gui.map.labels import Labels
from lognet_gui.map.landmarks import LandmarkLayer
from lognet_gui.map.layer import Canvas, Hit, Key, Layer
from lognet_gui.map.roads import RoadHighlights, RoadLayer
from lognet_gui.map.routes import RouteLayer
from lognet_gui.map.sites import SiteLayer, SiteState
from lognet_gui.map.viewport import Projection, Viewport
from lognet_gui.theme import Theme

LEGEND, SCALE = "Legend", "Scale bar"
_LEGEND_ROOM = 170


class Ground:
    """The layers that no plan changes. They are slow to paint, so a view keeps their picture."""

    def __init__(self, case: Case) -> None:
        assert case.inputs is not None
        self.case, self.inputs = case, case.inputs
        travel = self.inputs.travel
        self.projection = Projection.around(travel.ground, travel.system.on_earth)
        self.points = self.projection.project(travel.ground)
        self.layers: list[Layer] = [base.BaseLayer(self.projection)]
        self.roads = (
            None if travel.roads is None else RoadLayer(case, travel.roads, self.projection)
        )
        if self.roads is not None:
            self.layers.append(self.roads)


@dataclass(frozen=True)
class Subject:
    """A plan to draw, as it was made, even if the study has changed since."""

    made_for: Inputs
    plan: Plan
    situations: Sequence[Situation] = ()
    shown: Situation | None = None
    normal: Situation | None = None


class Scene:
    def __init__(self, ground: Ground, subject: Subject | None = None) -> None:
        self.ground = ground
        model, inputs, projection = ground.case.model, ground.inputs, ground.projection
        self._layers: list[Layer] = [LandmarkLayer(inputs, projection)]
        if ground.roads is not None:
            worst = subject.plan.worst_case.get("roads", ()) if subject else ()
            self._layers.append(RoadHighlights(ground.roads, worst))
        state = SiteState()
        if subject is not None:
            plan = subject.plan
            state = SiteState.of(plan, subject.shown)
            if plan.routes:
                self._layers.append(RouteLayer(model, subject.made_for, projection, plan))
            if plan.flows:
                links = links_of(plan, subject.shown, subject.normal)
                flows = [*plan.flows, *(flow for each in subject.situations for flow in each.flows)]
                heaviest = max(flow.amount for flow in flows)
                self._layers.append(FlowLayer(subject.made_for, projection, links, heaviest))
        self._layers.append(SiteLayer(model, inputs, projection, state))

    @property
    def _top_down(self) -> list[Layer]:
        return [*self.ground.layers, *self._layers][::-1]

    def switches(self) -> Sequence[str]:
        return [*(name for layer in self._top_down for name in layer.switches()), LEGEND, SCALE]

    def keys(self, theme: Theme, hidden: Collection[str]) -> list[Key]:
        return [key for layer in self._top_down for key in layer.keys(theme, hidden)]

    def fit(self, view: Viewport, hidden: Collection[str]) -> Viewport:
        """Show every site, clear of the legend where the window is wide enough."""
        left = _LEGEND_ROOM if LEGEND not in hidden and view.width > 3 * _LEGEND_ROOM else 40
        return view.fitted(self.ground.points, QMarginsF(left + 25, 26, 60, 30))

    def hit(self, view: Viewport, pixel: QPointF, hidden: Collection[str]) -> Hit | None:
        return next(
            filter(None, (layer.hit(view, pixel, hidden) for layer in self._top_down)), None
        )

    def paint_ground(
        self, painter: QPainter, view: Viewport, theme: Theme, hidden: Collection[str]
    ) -> None:
        canvas = _canvas(painter, view, theme, hidden, None)
        for layer in self.ground.layers:
            layer.paint(canvas)

    def paint_figures(
        self,
        painter: QPainter,
        view: Viewport,
        theme: Theme,
        hidden: Collection[str],
        selection: Feature | None = None,
        covered: Sequence[QRectF] = (),
    ) -> None:
        """Everything above the ground. No label goes where the map is `covered`."""
        canvas = _canvas(painter, view, theme, hidden, selection)
        keys = self.keys(theme, hidden)
        legend = QRectF(QPointF(MARGIN, MARGIN) + QPointF(0.5, 0.5), legend_size(keys))
        with_legend = LEGEND not in hidden and bool(keys)
        for layer in self._layers:
            layer.paint(canvas)
        for box in (*covered, *[legend] * with_legend):
            canvas.labels.reserve(box)
        if SCALE not in hidden:
            paint_scale(canvas, self.ground.projection)
        credits = ["© OpenStreetMap contributors"] * (
            "OpenStreetMap" in self.ground.case.study.source
        )
        if self.ground.projection.on_earth and base.SWITCH not in hidden:
            credits.append("Natural Earth, GeoNames")
        paint_credit(canvas, ", ".join(credits))
        for layer in self._top_down:
            layer.label(canvas)
        if with_legend:
            paint_legend(canvas, keys, legend)

    def centre_of(self, feature: Feature) -> tuple[float, float] | None:
        row = self.ground.inputs.sites.row_of.get(str(feature.key))
        if feature.kind != "site" or row is None:
            return None
        x, y = np.asarray(self.ground.points[row]).tolist()
        return x, y


def _canvas(
    painter: QPainter,
    view: Viewport,
    theme: Theme,
    hidden: Collection[str],
    selection: Feature | None,
) -> Canvas:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    return Canvas(painter, view, theme, Labels(painter, view, theme.land), hidden, selection)
