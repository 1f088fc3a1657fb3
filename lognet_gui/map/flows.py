"""Flows on the map: as wide as their tonnage, with standby links, cut links and rerouting."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPen

from lognet.engine.model import Inputs
from lognet.study.messages import join, msg
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Flow, Plan, within
from lognet_gui.base.theme import Theme, faded
from lognet_gui.document.descriptions import LOAD, site_name
from lognet_gui.document.document import Feature
from lognet_gui.map.layer import PICK_PIXELS, Canvas, Hit, Key, Layer, line_key, pen
from lognet_gui.map.lines import Lines, polyline
from lognet_gui.map.routes import paint_direction
from lognet_gui.map.viewport import Projection, Viewport

FLOWS, STANDBY = msg("Flows"), msg("Idle links")
_THINNEST, _WIDEST = 1.0, 9.0
_CROWD = 120  # Links; with more, lines are thinner.
# What a link is doing, in the order of painting, and its words in the legend.
_IDLE, _CUT, _TRUNK, _DELIVERY, _REROUTED = (
    msg("Standby or idle link"),
    msg("Link cut"),
    msg("Flow between facilities"),
    msg("Delivery"),
    msg("Carries more than normal"),
)
_ORDER = (_IDLE, _CUT, _TRUNK, _DELIVERY, _REROUTED)


@dataclass(frozen=True)
class Link:
    ends: tuple[str, str]
    amount: float
    normal_amount: float
    state: str


def links_of(plan: Plan, shown: OperatingState | None, normal: OperatingState | None) -> list[Link]:
    """The links to draw. Until operating states are ready, those of the plan's first period."""

    def amounts(flows: Sequence[Flow]) -> dict[tuple[str, str], float]:
        return {(flow.origin, flow.destination): flow.amount for flow in flows}

    own = amounts([flow for flow in plan.flows if flow.period in (None, 1)])
    now, usual = (amounts(each.flows) if each else own for each in (shown, normal))
    usual = now if shown and shown.is_emergency else usual  # Routes have no loads by lane.
    facilities = plan.facilities_in_use
    links = []
    for ends in dict.fromkeys([*now, *usual, *plan.links]):
        amount, usual_amount = now.get(ends, 0.0), usual.get(ends, 0.0)
        if not amount:
            state = _CUT if shown and ends in shown.cut_links else _IDLE
        elif not within(amount, usual_amount):
            state = _REROUTED
        else:
            state = _TRUNK if ends[1] in facilities else _DELIVERY
        links.append(Link(ends, amount, usual_amount, state))
    return links


class FlowLayer(Layer):
    def __init__(
        self, inputs: Inputs, projection: Projection, links: Sequence[Link], heaviest: float
    ) -> None:
        """A flow of `heaviest` is drawn widest, so that widths compare from picture to picture."""
        self._inputs = inputs
        self._links = sorted(links, key=lambda link: (_ORDER.index(link.state), -link.amount))
        self._lines = Lines.of([projection.project(inputs.line(*k.ends)) for k in self._links])
        self._pixels_per_tonne = _WIDEST / (heaviest or 1.0) * (1 if len(links) < _CROWD else 0.6)

    def switches(self) -> Sequence[str]:
        return FLOWS, STANDBY

    def paint(self, canvas: Canvas) -> None:
        chosen = (
            canvas.selection.key if canvas.selection and canvas.selection.kind == "flow" else None
        )
        shown = canvas.view.overlaps(self._lines.boxes) & self._switched_on(canvas.hidden)
        drawn = []
        for index in np.flatnonzero(shown).tolist():
            link, pixels = self._links[index], canvas.view.to_screen(self._lines[index])
            width = max(_THINNEST, link.amount * self._pixels_per_tonne)
            if link.ends == chosen:
                glow = pen(faded(canvas.theme.glow, 0.7), width + 8)
                canvas.painter.strokePath(polyline(pixels), glow)
            stroke = _stroke(link.state, width, canvas.theme)
            canvas.painter.strokePath(polyline(pixels), stroke)
            if link.amount:
                paint_direction(canvas, pixels, QColor(stroke.color().rgb()), 3.6 + 0.8 * width)
                drawn.append(pixels)
        canvas.labels.avoid(drawn)

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        on = self._switched_on(hidden)
        states = {link.state for link, shown in zip(self._links, on, strict=True) if shown}
        texts = {_DELIVERY: msg("{kind} (width shows load)", kind=_DELIVERY)}
        return [
            line_key(texts.get(s, s), _stroke(s, 4, theme)) for s in reversed(_ORDER) if s in states
        ]

    def hit(self, view: Viewport, pixel: QPointF, hidden: Collection[str]) -> Hit | None:
        reach = PICK_PIXELS / view.scale
        index = self._lines.nearest(*view.to_map(pixel), reach, self._switched_on(hidden))
        if index is None:
            return None
        link, units = self._links[index], self._inputs.study.shown_units
        facts = [(msg("Carries"), LOAD.text(link.amount, units))]
        if link.amount != link.normal_amount:
            facts.append((msg("Normally"), LOAD.text(link.normal_amount, units)))
        title = join(" → ", (site_name(self._inputs, end) for end in link.ends))
        return Hit(title, facts, Feature("flow", link.ends))

    def _switched_on(self, hidden: Collection[str]) -> np.ndarray:
        switches = (STANDBY if link.state == _IDLE else FLOWS for link in self._links)
        return np.array([switch not in hidden for switch in switches], dtype=bool)


def _stroke(state: str, width: float, theme: Theme) -> QPen:
    if state == _IDLE:
        return pen(faded(theme.faint, 0.6), 1, (4, 4))
    if state == _CUT:
        return pen(theme.danger, 2, (3, 3))
    colour = {_TRUNK: theme.trunks[0], _DELIVERY: theme.routes[0], _REROUTED: theme.routes[1]}[
        state
    ]
    return pen(faded(colour, 0.8), width)
