"""Routes on the map: as wide as the load aboard, dashed when empty, with arrows."""

import itertools
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor

from lognet.engine.model import Inputs, Model
from lognet.study.arrays import Flags, Floats
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet_gui.base.theme import Theme, weight
from lognet_gui.document.descriptions import route_facts, route_title
from lognet_gui.document.document import Feature
from lognet_gui.map.layer import PICK_PIXELS, Canvas, Hit, Key, Layer, line_key, pen
from lognet_gui.map.lines import Lines, polyline
from lognet_gui.map.symbols import draw_arrow
from lognet_gui.map.viewport import Projection, Viewport

_THIN, _WIDE, _LANE = 1.3, 3.8, 4.0  # Pixels.
_EMPTY_DASHES = (5, 3)
_SHORTEST_ARROWED = 34
_CROWD = 150  # Legs; with more, lines are thinner.
_THRONG, _MOST_POINTS = 300, 8000  # Legs and points in view; with more, lines are hairlines.


@dataclass(frozen=True, eq=False)
class _Leg:
    route: int
    points: Floats
    lanes: Floats  # (segment,): how many lanes to the right it is drawn.
    fullness: float  # Against the heaviest load of its tier.


class RouteLayer(Layer):
    def __init__(
        self, model: Model[Any], inputs: Inputs, projection: Projection, plan: Plan
    ) -> None:
        self._model, self._inputs, self._plan = model, inputs, plan
        self.projection = projection
        self._tiers = sorted({route.tier for route in plan.routes})
        heaviest = {
            tier: max(route.load for route in plan.routes if route.tier == tier) or 1.0
            for tier in self._tiers
        }
        owners: list[int] = []
        lines: list[Floats] = []
        fullness: list[float] = []
        for index, route in enumerate(plan.routes):
            aboard = np.cumsum([0.0, *(stop.load for stop in reversed(route.stops))])[::-1]
            fullness += (aboard / heaviest[route.tier]).tolist()
            lines += map(projection.project, inputs.legs(route))
            owners += [index] * len(aboard)
        self._lines = Lines.of(lines)
        self._legs = list(map(_Leg, owners, lines, _lanes(lines), fullness))
        self._owners = np.array(owners, dtype=np.int64)
        self._tier_of_leg = np.array([route.tier for route in plan.routes])[self._owners]
        self._on_roads = inputs.travel.roads is not None and len(lines) < _CROWD
        self._slimming = 1.0 if len(lines) < _CROWD else 0.6

    def switches(self) -> Sequence[str]:
        return [self._switch(tier) for tier in self._tiers]

    def paint(self, canvas: Canvas) -> None:
        chosen = (
            canvas.selection.key if canvas.selection and canvas.selection.kind == "route" else None
        )
        shown = canvas.view.overlaps(self._lines.boxes) & self._switched_on(canvas.hidden)
        colours = route_colours(self._plan, canvas.theme)
        if shown.sum() > _THRONG or self._lines.sizes[shown].sum() > _MOST_POINTS:
            self._paint_thinly(canvas, shown, colours)
            shown &= self._owners == chosen
        legs = sorted(itertools.compress(self._legs, shown), key=lambda leg: leg.route == chosen)
        drawn: list[Floats] = []
        for route, own in itertools.groupby(legs, key=lambda leg: leg.route):
            colour = QColor(colours[route])
            if chosen not in (None, route):
                colour.setAlphaF(0.25)
            drawn += [self._paint_leg(canvas, leg, colour) for leg in own]
        canvas.labels.avoid(drawn)

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        keys = []
        for tier in self._tiers:
            if self._switch(tier) not in hidden:
                first = next(i for i, route in enumerate(self._plan.routes) if route.tier == tier)
                stroke = pen(route_colour(self._plan, first, theme), 3)
                keys.append(
                    line_key(
                        msg("{kind} (width shows load)", kind=self._model.vehicle(tier)),
                        stroke,
                    )
                )
        return keys and [*keys, line_key(msg("Empty"), pen(theme.faint, _THIN, _EMPTY_DASHES))]

    def hit(self, view: Viewport, pixel: QPointF, hidden: Collection[str]) -> Hit | None:
        reach = PICK_PIXELS / view.scale
        leg = self._lines.nearest(*view.to_map(pixel), reach, self._switched_on(hidden))
        if leg is None:
            return None
        index = self._legs[leg].route
        route = self._plan.routes[index]
        title = route_title(self._model, index, route)
        return Hit(title, route_facts(self._inputs, route), Feature("route", index))

    def _switch(self, tier: int) -> str:
        return msg("{vehicle} routes", vehicle=self._model.vehicle(tier))

    def _switched_on(self, hidden: Collection[str]) -> np.ndarray:
        return np.isin(self._tier_of_leg, [t for t in self._tiers if self._switch(t) not in hidden])

    def _paint_thinly(self, canvas: Canvas, shown: Flags, colours: Sequence[str]) -> None:
        """Paint one thin path for each colour. A pen wider than a pixel is many times slower."""
        names, of_route = np.unique(colours, return_inverse=True)
        for index, name in enumerate(names.tolist()):
            path = self._lines.path(canvas.view, shown & (of_route[self._owners] == index))
            canvas.painter.strokePath(
                path, pen(name, 1 / canvas.painter.device().devicePixelRatioF())
            )

    def _paint_leg(self, canvas: Canvas, leg: _Leg, colour: QColor) -> Floats:
        lane_width = _LANE * self._slimming * weight()
        pixels = _in_lane(canvas.view.to_screen(leg.points), leg.lanes * lane_width)
        width = (_THIN + (_WIDE - _THIN) * leg.fullness) * self._slimming
        stroke = pen(colour, width, () if leg.fullness else _EMPTY_DASHES)
        path = polyline(pixels)
        if self._on_roads and leg.fullness and colour.alpha() == 255:
            canvas.painter.strokePath(path, pen(canvas.theme.paper, width + 1.8))
        canvas.painter.strokePath(path, stroke)
        paint_direction(canvas, pixels, colour, (4 + 0.9 * width) * self._slimming)
        return pixels


def route_colours(plan: Plan, theme: Theme) -> list[str]:
    """Each route of the lowest tier has its own colour; those of a higher tier share a dark one."""
    lowest, own = max((r.tier for r in plan.routes), default=0), itertools.cycle(theme.routes)
    return [
        next(own) if route.tier == lowest else theme.trunks[(route.tier - 1) % len(theme.trunks)]
        for route in plan.routes
    ]


def route_colour(plan: Plan, index: int, theme: Theme) -> str:
    return route_colours(plan, theme)[index]


def paint_direction(canvas: Canvas, pixels: Floats, colour: QColor, size: float) -> None:
    """Paint an arrowhead past the middle, so that those of opposite directions do not meet."""
    steps = pixels[1:] - pixels[:-1]
    lengths = np.hypot(*steps.T)
    along = lengths.cumsum()
    if along[-1] >= _SHORTEST_ARROWED:
        segment = int(np.searchsorted(along, 0.58 * along[-1]))
        heading = steps[segment] / lengths[segment]
        at = pixels[segment + 1] - heading * (along[segment] - 0.58 * along[-1])
        canvas.painter.setPen(Qt.PenStyle.NoPen)
        canvas.painter.setBrush(colour)
        draw_arrow(canvas.painter, QPointF(*at), QPointF(*heading), size)


def _lanes(lines: Sequence[Floats]) -> list[Floats]:
    """Offsets for legs that share a stretch: side by side on the right, or one in the middle."""
    stretches = [list(itertools.pairwise(map(tuple, line.tolist()))) for line in lines]
    users = Counter(itertools.chain.from_iterable(stretches))
    taken: Counter[object] = Counter()
    lanes = []
    for own in stretches:
        lane = np.zeros(len(own))
        for index, (start, end) in enumerate(own):
            if users[start, end] + users[end, start] > 1:
                lane[index] = 0.5 + taken[start, end] * min(1.0, 3 / users[start, end])
                taken[start, end] += 1
        lanes.append(lane)
    return lanes


def _in_lane(pixels: Floats, offsets: Floats) -> Floats:
    if not offsets.any():
        return pixels
    if len(pixels) > 2:  # A lane beside bends of a pixel or two would only be ragged.
        cells = pixels // 4
        kept = np.r_[True, (cells[1:-1] != cells[:-2]).any(axis=1), True]
        pixels, offsets = pixels[kept], offsets[kept[:-1]]
    steps = pixels[1:] - pixels[:-1]
    right = steps[:, ::-1] * (-1, 1) * (offsets / np.maximum(np.hypot(*steps.T), 1e-9))[:, None]
    return pixels + (np.vstack([right[:1], right]) + np.vstack([right, right[-1:]])) / 2
