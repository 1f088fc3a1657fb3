"""One picture of a plan of flows: in one period, on a normal day or under some damage."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from lognet.study.plan import Flow


@dataclass(frozen=True)
class OperatingState:
    name: str  # Such as "Normal operation"; the same for all periods of one state.
    open: tuple[str, ...]
    flows: tuple[Flow, ...]
    shares: Mapping[str, float]  # By demand site: the part of its demand that is met.
    period: int | None = None
    lost: Mapping[str, float] = field(default_factory=dict)  # By site: share of capacity lost.
    cut_links: tuple[tuple[str, str], ...] = ()
    figures: Mapping[str, float] = field(default_factory=dict)  # Of Model.state_figures.
    is_emergency: bool = False  # Its flows take the place of the plan's routes.
