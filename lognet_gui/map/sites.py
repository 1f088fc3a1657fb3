"""Sites on the map: one shape for each role, filled when open, and a gauge for each town."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from lognet.engine.model import Inputs, Model
from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Plan
from lognet_gui.base.theme import Theme, font
from lognet_gui.document.descriptions import site_facts
from lognet_gui.document.document import Feature
from lognet_gui.map.layer import PICK_PIXELS, Canvas, Hit, Key, Layer
from lognet_gui.map.symbols import Shape, draw_cross, draw_dots, draw_gauge, draw_ring, draw_shape
from lognet_gui.map.viewport import Projection, Viewport

SITES, LABELS = msg("Sites"), msg("Names")
_SHAPES: tuple[Shape, ...] = ("square", "triangle", "diamond", "pentagon")
_RADIUS = 7.0
_FULL = 0.9995
_MOST_GAUGES, _MOST_LABELS = 600, 90  # With more towns in view they are dots, or go unnamed.


@dataclass(frozen=True)
class SiteState:
    """What a plan makes of the sites."""

    plan: Plan | None = None
    in_use: Collection[str] = ()
    shares: Mapping[str, float] = field(default_factory=dict)
    lost: Mapping[str, float] = field(default_factory=dict)
    cut_off: Collection[str] = ()
    short: Collection[
        str
    ] = ()  # Those that an operating state leaves short, where all should be served.

    @classmethod
    def of(cls, plan: Plan, operating_state: OperatingState | None) -> "SiteState":
        if operating_state is None:
            shares = {site: own["share"] for site, own in plan.sites.items() if "share" in own}
            return cls(plan, plan.facilities_in_use, shares, cut_off=plan.unreachable)
        in_use = {*operating_state.open, *(flow.origin for flow in operating_state.flows)}
        short = {site for site, share in operating_state.shares.items() if share < _FULL}
        return cls(
            plan, in_use, operating_state.shares, operating_state.lost, plan.unreachable, short
        )


class SiteLayer(Layer):
    def __init__(
        self, model: Model[Any], inputs: Inputs, projection: Projection, state: SiteState
    ) -> None:
        self._model, self._inputs, self._state = model, inputs, state
        self._sites = sites = inputs.sites
        self.points = projection.project(inputs.travel.ground)
        self._towns = sites.with_role(*(r.name for r in model.roles if r.kind == "demand"))
        self._town_label = next(role.label for role in model.roles if role.kind == "demand")
        self._classes = sites.classes([r for r in model.roles if r.kind in ("source", "facility")])
        self._shape_of = {
            int(row): _SHAPES[index % len(_SHAPES)]
            for index, rows in enumerate(self._classes.values())
            for row in rows
        }
        self._facilities = np.array(list(self._shape_of), dtype=np.int64)
        # By facility, a town of the same name in the same place. The two get one label.
        few = self._towns.tolist() if model.assigns_customers else []
        towns = {(sites.names[row], *sites.xy[row]): row for row in few}
        keys = {row: (sites.names[row], *sites.xy[row]) for row in self._shape_of}
        self._twins = {row: towns[key] for row, key in keys.items() if key in towns}
        closed = dict.fromkeys(sites.ids_of(np.flatnonzero(sites.closed)), 1.0)
        self._lost = {**inputs.scenario.sites, **state.lost, **closed}

    def switches(self) -> Sequence[str]:
        return SITES, LABELS

    def paint(self, canvas: Canvas) -> None:
        if SITES in canvas.hidden:
            return
        painter, theme, ids = canvas.painter, canvas.theme, self._sites.ids
        pixels = canvas.view.to_screen(self.points)
        shown = canvas.view.shows(pixels, margin=12)
        towns = self._towns[shown[self._towns]]
        radius = self._town_radius(len(towns))
        if len(towns) > _MOST_GAUGES:
            draw_dots(painter, pixels[towns], theme.ink, 2.5)
            towns = towns[:0]
        facilities = self._facilities[shown[self._facilities]].tolist()
        facilities = [row for row in facilities if not self._is_hidden(row)]
        for row in (*towns.tolist(), *sorted(facilities, key=self._is_open)):
            at = QPointF(*pixels[row])
            if row in self._shape_of:
                self._draw_facility(painter, at, self._shape_of[row], self._is_open(row), theme)
            else:
                colour = theme.danger if ids[row] in self._state.short else theme.ink
                draw_gauge(
                    painter, at, radius, self._state.shares.get(ids[row], 0.0), theme, colour
                )
            reach = _RADIUS + 1 if row in self._shape_of else radius
            canvas.labels.reserve(QRectF(at.x() - reach, at.y() - reach, 2 * reach, 2 * reach))
        self._paint_marks(canvas, pixels)

    def label(self, canvas: Canvas) -> None:
        if SITES in canvas.hidden or LABELS in canvas.hidden:
            return
        sites, theme = self._sites, canvas.theme
        pixels = canvas.view.to_screen(self.points)
        shown = canvas.view.shows(pixels)
        strong, plain = font(0.95, bold=True), font(0.92)
        facilities = self._facilities[shown[self._facilities]].tolist()
        facilities = [row for row in facilities if row not in self._twins or self._is_open(row)]
        for row in sorted(facilities, key=self._is_open, reverse=True)[:_MOST_LABELS]:
            style = (strong, theme.ink) if self._is_open(row) else (plain, theme.faint)
            canvas.labels.place(
                translate(sites.names[row]), QPointF(*pixels[row]), _RADIUS + 2, *style
            )
        towns = self._towns[shown[self._towns]].tolist()
        labelled = {self._twins.get(row) for row in facilities}
        for row in (
            [own for own in towns if own not in labelled] if len(towns) <= _MOST_LABELS else ()
        ):
            text, share = translate(sites.names[row]), self._state.shares.get(sites.ids[row])
            if share is not None and share < _FULL:
                text += f" {share:.0%}" if text != sites.ids[row] else f": {share:.0%}"
            radius = self._town_radius(len(towns))
            colour = theme.danger if sites.ids[row] in self._state.short else theme.ink
            canvas.labels.place(text, QPointF(*pixels[row]), radius, plain, colour)

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        if SITES in hidden or not len(self._sites):
            return ()
        keys = []
        for label, rows in self._classes.items():
            drawn = (row for row in rows if not self._is_hidden(row))
            states = sorted({self._is_open(row) for row in drawn}, reverse=True)
            for is_open in states:
                text = (
                    label
                    if is_open or not self._state.plan
                    else msg("{label}, not used", label=label)
                )
                shape = self._shape_of[rows[0]]
                draw = partial(self._draw_facility, shape=shape, is_open=is_open, theme=theme)
                keys.append(Key(text, draw))
        gauged = bool(self._state.shares)
        text = msg("{role}, share met", role=self._town_label) if gauged else self._town_label
        keys.append(
            Key(
                text,
                partial(draw_gauge, radius=6, share=0.7 * gauged, theme=theme, colour=theme.ink),
            )
        )
        if self._state.short:
            keys.append(
                Key(
                    msg("Shortage"),
                    partial(draw_gauge, radius=6, share=0.4, theme=theme, colour=theme.danger),
                )
            )
        if 1 in self._lost.values():
            keys.append(Key(msg("Closed or lost"), partial(draw_cross, radius=5, theme=theme)))
        if any(0 < share < 1 for share in self._lost.values()):
            keys.append(
                Key(
                    msg("Partly lost"), partial(draw_ring, radius=6, colour=theme.danger, share=0.6)
                )
            )
        if self._state.cut_off:
            keys.append(Key(msg("Cut off"), partial(draw_ring, radius=6, colour=theme.warning)))
        return keys

    def hit(self, view: Viewport, pixel: QPointF, hidden: Collection[str]) -> Hit | None:
        rows = np.concatenate([self._facilities, self._towns])
        if SITES in hidden or not len(rows):
            return None
        apart = np.hypot(*(view.to_screen(self.points[rows]) - (pixel.x(), pixel.y())).T)
        if apart.min() > _RADIUS + PICK_PIXELS / 2:
            return None
        row = int(rows[apart.argmin()])
        facts = site_facts(self._model, self._inputs, self._state.plan, row)
        return Hit(self._sites.label(row), facts, Feature("site", self._sites.ids[row]))

    def _is_open(self, row: int) -> bool:
        if self._state.plan is None:
            return bool(self._sites.forced_open[row])
        return self._sites.ids[row] in self._state.in_use

    def _is_hidden(self, row: int) -> bool:
        """A candidate that a plan does not use leaves its place to the town that stands there."""
        return row in self._twins and self._state.plan is not None and not self._is_open(row)

    def _town_radius(self, in_view: int) -> float:
        largest = 6.5 if min(self._state.shares.values(), default=1) < _FULL else 4.5
        return float(np.interp(in_view, [40, 300], [largest, 3]))

    @staticmethod
    def _draw_facility(
        painter: QPainter, at: QPointF, shape: Shape, is_open: bool, theme: Theme
    ) -> None:
        fill, edge = (theme.ink, theme.paper) if is_open else (theme.paper, theme.faint)
        draw_shape(painter, at, shape, _RADIUS if is_open else _RADIUS - 1.5, fill, edge)

    def _paint_marks(self, canvas: Canvas, pixels: np.ndarray) -> None:
        painter, theme = canvas.painter, canvas.theme
        place = {
            site: QPointF(*pixels[self._sites.row_of[site]])
            for site in (
                *self._lost,
                *self._state.cut_off,
                canvas.selection and canvas.selection.key,
            )
            if isinstance(site, str) and site in self._sites.row_of
        }
        for site, at in place.items():
            if self._lost.get(site) == 1:
                draw_cross(painter, at, 6, theme)
            elif self._lost.get(site):
                draw_ring(painter, at, 11, theme.danger, self._lost[site])
            if site in self._state.cut_off:
                draw_ring(painter, at, 10, theme.warning)
            if canvas.selection == Feature("site", site):
                draw_ring(painter, at, 14, theme.accent)
