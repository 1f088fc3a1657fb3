"""All that the map shows of one study and plan. It paints on any device."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF
from PySide6.QtGui import QPainter

from lognet.engine.case import Case
from lognet.engine.model import Inputs
from lognet.io.common.languages import translate
from lognet.study.arrays import Floats
from lognet.study.messages import msg
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Plan
from lognet_gui.base.theme import LIGHT, Theme
from lognet_gui.document.descriptions import cut_off
from lognet_gui.document.document import Feature
from lognet_gui.map import base
from lognet_gui.map.catchments import CatchmentLayer
from lognet_gui.map.damage import DamageLayer
from lognet_gui.map.decorations import (
    decoration_boxes,
    legend_box,
    paint_credit,
    paint_legend,
    paint_scale,
)
from lognet_gui.map.flows import FlowLayer, links_of
from lognet_gui.map.labels import Writer, stamp
from lognet_gui.map.landmarks import LandmarkLayer
from lognet_gui.map.layer import Hit, Key, Layer, canvas_on
from lognet_gui.map.roads import RoadHighlights, RoadLayer
from lognet_gui.map.routes import RouteLayer
from lognet_gui.map.sites import SiteLayer, SiteState
from lognet_gui.map.viewport import Projection, Viewport

LEGEND, SCALE = msg("Legend"), msg("Scale bar")
_LEGEND_ROOM = 170
_WORLD, _SHEET = ((-130.0, -50.0), (150.0, 80.0)), ((0.0, 0.0), (100.0, 100.0))  # Empty maps.


class Ground:
    """The layers that no plan changes. They are slow to paint, so a view keeps their picture."""

    def __init__(self, case: Case) -> None:
        assert case.inputs is not None
        self.case, self.inputs = case, case.inputs
        travel = self.inputs.travel
        self.projection = Projection.around(travel.ground, travel.system.on_earth)
        self.points = self.projection.project(travel.ground)
        self.damage = DamageLayer(self.inputs, self.projection)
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
    operating_states: Sequence[OperatingState] = ()
    shown: OperatingState | None = None
    normal: OperatingState | None = None


class Scene:
    def __init__(
        self,
        ground: Ground,
        subject: Subject | None = None,
        routes: RouteLayer | None = None,
        overlays: Sequence[Layer] = (),
        underlays: Sequence[Layer] = (),
    ) -> None:
        """`routes` are the subject's, if traced already.

        `overlays` lie just below the sites, and `underlays` just above the ground.
        """
        self.ground = ground
        model, inputs, projection = ground.case.model, ground.inputs, ground.projection
        self.damage = ground.damage
        self._layers: list[Layer] = [*underlays, self.damage, LandmarkLayer(inputs, projection)]
        if ground.roads is not None:
            worst = subject.plan.worst_case.get("roads", ()) if subject else ()
            self._layers.append(RoadHighlights(ground.roads, worst))
        state = SiteState()
        if subject is not None:
            plan = subject.plan
            state = SiteState.of(plan, subject.shown)
            is_emergency = subject.shown is not None and subject.shown.is_emergency
            if plan.routes and not is_emergency:
                self._layers.append(routes or RouteLayer(model, subject.made_for, projection, plan))
            if plan.flows and model.assigns_customers:
                self._layers.append(CatchmentLayer(subject.made_for, projection, plan))
            elif plan.flows or is_emergency:
                links = links_of(plan, subject.shown, subject.normal)
                flows = [
                    *plan.flows,
                    *(flow for each in subject.operating_states for flow in each.flows),
                ]
                heaviest = max((flow.amount for flow in flows), default=1.0)
                self._layers.append(FlowLayer(subject.made_for, projection, links, heaviest))
        if ground.case.problem is not None:
            state = replace(state, cut_off=frozenset(cut_off(ground.case)))
        self._layers += [*overlays, SiteLayer(model, inputs, projection, state)]

    @property
    def _top_down(self) -> list[Layer]:
        return [*self.ground.layers, *self._layers][::-1]

    def switches(self) -> Sequence[str]:
        return [*(name for layer in self._top_down for name in layer.switches()), LEGEND, SCALE]

    def keys(self, theme: Theme, hidden: Collection[str]) -> list[Key]:
        return [key for layer in self._top_down for key in layer.keys(theme, hidden)]

    def fit(self, view: Viewport, hidden: Collection[str]) -> Viewport:
        """Show every site, clear of the legend where the window is wide enough."""
        has_legend = LEGEND not in hidden and (not hidden or self.keys(LIGHT, hidden))
        left = _LEGEND_ROOM if has_legend and view.width > 2.4 * _LEGEND_ROOM else 20
        points, on_earth = self.ground.points, self.ground.projection.on_earth
        if not len(points) and self.ground.roads is not None:
            points = self.ground.roads.lines.points
        if not len(points):
            points = np.array(_WORLD if on_earth else _SHEET)
        return view.fitted(points, QMarginsF(left + 25, 26, 60, 30))

    def hit(
        self, view: Viewport, pixel: QPointF, hidden: Collection[str], kinds: Collection[str] = ()
    ) -> Hit | None:
        """The topmost thing there; given `kinds`, the topmost feature of one of them."""
        hits = filter(None, (layer.hit(view, pixel, hidden) for layer in self._top_down))
        return next((h for h in hits if not kinds or (h.feature and h.feature.kind in kinds)), None)

    def paint_ground(
        self, painter: QPainter, view: Viewport, theme: Theme, hidden: Collection[str]
    ) -> None:
        canvas = canvas_on(painter, view, theme, hidden)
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
        write: Writer = stamp,
    ) -> None:
        """Paint everything above the ground layers. No label goes where the map is `covered`."""
        self.paint_features(painter, view, theme, hidden, selection, covered, write)
        self.paint_decorations(painter, view, theme, hidden)

    def paint_features(
        self,
        painter: QPainter,
        view: Viewport,
        theme: Theme,
        hidden: Collection[str],
        selection: Feature | None,
        covered: Sequence[QRectF],
        write: Writer = stamp,
    ) -> None:
        """Paint the things that move with the map."""
        canvas = canvas_on(painter, view, theme, hidden, selection, write)
        for layer in self._layers:
            layer.paint(canvas)
        keys = [] if LEGEND in hidden else self.keys(theme, hidden)
        for box in (*covered, *decoration_boxes(view, keys, self.ground.projection.on_earth)):
            canvas.labels.reserve(box)
        for layer in self._top_down:
            layer.label(canvas)

    def paint_decorations(
        self,
        painter: QPainter,
        view: Viewport,
        theme: Theme,
        hidden: Collection[str],
        credit: str = "",
    ) -> None:
        """Paint the things that keep their places: legend, scale bar and credits."""
        canvas = canvas_on(painter, view, theme, hidden)
        if SCALE not in hidden:
            paint_scale(canvas, self.ground.projection, self.ground.inputs.study.display.distance)
        credits = [credit] if credit else []
        if "OpenStreetMap" in self.ground.case.study.source:
            credits.append(msg("© OpenStreetMap contributors"))
        if self.ground.projection.on_earth and base.SWITCH not in hidden:
            credits.append("Natural Earth, GeoNames")
        paint_credit(canvas, ", ".join(dict.fromkeys(map(translate, credits))))
        if LEGEND not in hidden and (keys := self.keys(theme, hidden)):
            paint_legend(canvas, keys, legend_box(keys))

    def outline_of(self, feature: Feature) -> Floats | None:
        """The points of a site or a road, in the map's plane."""
        ground, key = self.ground, str(feature.key)
        if feature.kind == "site" and key in ground.inputs.sites.row_of:
            return ground.points[[ground.inputs.sites.row_of[key]]]
        if feature.kind == "road" and ground.roads and key in ground.roads.named:
            return np.vstack([ground.roads.lines[road] for road in ground.roads.named[key]])
        return None

    def centre_of(self, feature: Feature) -> tuple[float, float] | None:
        if (points := self.outline_of(feature)) is None:
            return None
        x, y = points[(len(points) - 1) // 2 : len(points) // 2 + 1].mean(axis=0).tolist()
        return x, y
