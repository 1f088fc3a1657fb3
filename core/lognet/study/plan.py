"""One plan type for all models, so that one map and one exporter serve them all."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from lognet.study.schema import UNSERVED
from lognet.study.study import Variant

Leg = tuple[str, str, tuple[str, ...] | None]  # From, to, and the roads where a model chooses them.


@dataclass(frozen=True)
class Stop:
    site: str
    deliver: float | Mapping[str, float]  # By commodity, where a model has several.
    roads: tuple[str, ...] | None = None  # Driven to get here, where a model chooses them.
    # The evaluator's: the km of the leg that ends here and, where the study has times, the hours
    # at which the vehicle arrives, starts its service and leaves.
    km: float | None = None
    arrive: float | None = None
    start: float | None = None
    leave: float | None = None

    @property
    def wait(self) -> float:
        return 0.0 if self.start is None or self.arrive is None else self.start - self.arrive

    @property
    def load(self) -> float:
        return sum(self.deliver.values()) if isinstance(self.deliver, Mapping) else self.deliver


@dataclass(frozen=True)
class Route:
    """One vehicle's round trip. Tier 1 is the top."""

    tier: int
    origin: str
    stops: tuple[Stop, ...]
    roads_back: tuple[str, ...] | None = None
    km: float | None = None  # The evaluator's.
    hours: float | None = None  # Likewise, where the study has times: from departure to return.
    vehicle: str | None = None  # The name of its type, where the fleet has names.
    depart: float | None = None  # The evaluator's, as `hours`.
    cost: float | None = None  # The evaluator's: of driving it once, where a model has costs.

    @property
    def load(self) -> float:
        return sum(stop.load for stop in self.stops)

    @property
    def back(self) -> float | None:
        """When it returns."""
        return None if self.depart is None or self.hours is None else self.depart + self.hours

    @property
    def way(self) -> tuple[str, ...]:
        """The sites in the order driven, with the origin at both ends."""
        return (self.origin, *(stop.site for stop in self.stops), self.origin)

    @property
    def legs(self) -> list[Leg]:
        """In the order driven, the return trip included."""
        chosen = [*(stop.roads for stop in self.stops), self.roads_back]
        return list(zip(self.way[:-1], self.way[1:], chosen, strict=True))


@dataclass(frozen=True)
class Flow:
    origin: str
    destination: str
    amount: float
    period: int | None = None


@dataclass(frozen=True)
class Plan:
    """Decisions and figures.

    A solver makes the decisions; the model's evaluator adds the figures.
    """

    open: tuple[str, ...] = ()
    routes: tuple[Route, ...] = ()
    flows: tuple[Flow, ...] = ()
    links: tuple[tuple[str, str], ...] = ()
    open_by_period: tuple[tuple[str, ...], ...] = ()

    objectives: Mapping[str, float] = field(default_factory=dict)
    breakdown: Mapping[str, float] = field(default_factory=dict)
    # Figures by site id. The map draws "share", the part of a site's demand that it gets.
    sites: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    # Plain JSON, by model. The map highlights "roads", a mapping from road id to its part in it.
    worst_case: Mapping[str, Any] = field(default_factory=dict)
    unreachable: tuple[str, ...] = ()  # Demand sites that are cut off or lost, and so not served.
    variant: Variant = field(default_factory=Variant)  # What it was planned for.

    @property
    def figures(self) -> dict[str, float]:
        """The breakdown and the objectives together."""
        return {**self.breakdown, **self.objectives}

    @property
    def unserved(self) -> float:
        """The demand of the `unreachable` sites. A plan is never better for leaving it out."""
        return self.breakdown.get(UNSERVED.name, 0.0)

    @property
    def facilities_in_use(self) -> set[str]:
        """Those that are open, and any other site that sends something."""
        senders = [route.origin for route in self.routes] + [flow.origin for flow in self.flows]
        return {*self.open, *senders}


@dataclass(frozen=True)
class Evaluation:
    """A plan with its true figures, and a sentence for each limit that it breaks."""

    plan: Plan
    violations: tuple[str, ...] = ()


def within(value: float, limit: float) -> bool:
    """Whether a value keeps to a limit, rounding error aside: 0.1 + 0.2 fits in 0.3."""
    return value <= limit + 1e-7 * abs(limit)


def difference(new: float, old: float) -> float:
    """`new` less `old`, and exactly 0 where they differ only by rounding error."""
    return 0.0 if math.isclose(new, old, rel_tol=1e-12) else new - old


def balanced(one: float, other: float) -> bool:
    return within(one, other) and within(other, one)
