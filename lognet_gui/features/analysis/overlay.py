"""Scenes for the analyses: a plan, with halos on sites and strokes along roads above it."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from lognet.engine.case import Case
from lognet.study.arrays import Floats
from lognet.study.plan import Flow, Plan
from lognet_gui.base.theme import Theme, faded
from lognet_gui.map.layer import PICK_PIXELS, Canvas, Hit, Key, Layer, line_key, pen
from lognet_gui.map.lines import Lines
from lognet_gui.map.scene import Ground, Scene, Subject
from lognet_gui.map.viewport import Viewport

PLAN_KEYS = "plan keys"  # Hidden in a small map, whose legend then explains only the highlights.


@dataclass(frozen=True)
class Highlight:
    points: Floats
    tone: str
    weight: float
    text: str
    key: Hashable = None


class Overlay(Layer):
    def __init__(
        self, ground: Ground, highlights: Sequence[Highlight], meanings: Mapping[str, str]
    ) -> None:
        """Later highlights lie on earlier ones. `meanings` are by tone."""
        project, self._meanings = ground.projection.project, meanings
        self._halos = [own for own in highlights if len(own.points) == 1]
        self._strokes = [own for own in highlights if len(own.points) > 1]
        self._centres = project(np.vstack([np.empty((0, 2)), *(h.points for h in self._halos)]))
        self._lines = Lines.of([project(own.points) for own in self._strokes])

    def paint(self, canvas: Canvas) -> None:
        styles = [(own.tone, round(1.5 + 5.5 * own.weight, 0)) for own in self._strokes]
        for style in dict.fromkeys(styles):
            path = self._lines.path(canvas.view, np.array([own == style for own in styles]))
            canvas.painter.strokePath(path, pen(getattr(canvas.theme, style[0]), style[1] - 0.5))
        for halo, pixel in zip(self._halos, canvas.view.to_screen(self._centres), strict=True):
            _draw_halo(
                canvas.painter, QPointF(*pixel), _radius(halo), getattr(canvas.theme, halo.tone)
            )

    def keys(self, theme: Theme, hidden: Collection[str]) -> list[Key]:
        keys = []
        for tone, text in self._meanings.items():
            if any(own.tone == tone for own in self._strokes):
                keys.append(line_key(text, pen(getattr(theme, tone), 3)))
            elif any(own.tone == tone for own in self._halos):
                keys.append(Key(text, partial(_draw_halo, radius=6, colour=getattr(theme, tone))))
        return keys

    def under(self, view: Viewport, pixel: QPointF) -> Highlight | None:
        apart = np.hypot(*(view.to_screen(self._centres) - (pixel.x(), pixel.y())).T)
        if len(apart) and apart.min() <= _radius(halo := self._halos[apart.argmin()]):
            return halo
        line = self._lines.nearest(*view.to_map(pixel), PICK_PIXELS / view.scale)
        return None if line is None else self._strokes[line]


class MarkedScene(Scene):
    def __init__(
        self,
        case: Case,
        plan: Plan,
        highlights: Sequence[Highlight] = (),
        meanings: Mapping[str, str] | None = None,
    ) -> None:
        """What would need the full legend is left out: shaded roads, and the worst case."""
        assert case.inputs is not None
        drawn = replace(plan, flows=_over_all_periods(plan.flows), worst_case={})
        ground = _ground(case)
        self.overlay = Overlay(ground, highlights, meanings or {})
        super().__init__(ground, Subject(case.inputs, drawn), overlays=[self.overlay])

    def keys(self, theme: Theme, hidden: Collection[str]) -> list[Key]:
        return (
            self.overlay.keys(theme, hidden) if PLAN_KEYS in hidden else super().keys(theme, hidden)
        )

    def hit(
        self, view: Viewport, pixel: QPointF, hidden: Collection[str], kinds: Collection[str] = ()
    ) -> Hit | None:
        highlight = self.overlay.under(view, pixel)
        return Hit(highlight.text) if highlight else super().hit(view, pixel, hidden, kinds)


def at_site(case: Case, site: str) -> Floats:
    assert case.inputs is not None
    return case.inputs.travel.ground[[case.inputs.sites.row_of[site]]]


def shapes_of(case: Case, kind: str, subject: Sequence[str]) -> list[Floats]:
    """The ground points of a site, of the pieces of a road, or of a lane."""
    assert case.inputs is not None
    if kind == "road" and (roads := case.inputs.travel.roads) is not None:
        return [roads.lines[road] for road in roads.named[subject[0]]]
    if kind == "lane":
        return [case.inputs.line(subject[0], subject[1])]
    return [at_site(case, subject[0])]


@lru_cache(maxsize=3)
def _ground(case: Case) -> Ground:
    return Ground(replace(case, model=replace(case.model, road_shading=None)))


def _over_all_periods(flows: Sequence[Flow]) -> tuple[Flow, ...]:
    totals: defaultdict[tuple[str, str], float] = defaultdict(float)
    for flow in flows:
        totals[flow.origin, flow.destination] += flow.amount
    return tuple(Flow(origin, end, amount) for (origin, end), amount in totals.items())


def _radius(halo: Highlight) -> float:
    return 10 + 12 * halo.weight**0.5


def _draw_halo(painter: QPainter, at: QPointF, radius: float, colour: str) -> None:
    painter.setPen(pen(colour, 1.4))
    painter.setBrush(faded(colour, 0.3))
    painter.drawEllipse(at, radius, radius)
