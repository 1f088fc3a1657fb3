"""One tier of routes, described alike for every routing model."""

import itertools
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from lognet.study.plan import Stop

PLAIN = ""  # The commodity of a load that is only a number.


@dataclass(frozen=True)
class TierRules:
    """One tier of routes."""

    depots: Mapping[str, float]  # The most that each can send.
    km: Callable[[str, str], float]
    vehicle_capacity: float
    # Whether a stop may have several visits: from one depot, or one from each depot.
    visits: Literal["one", "one depot", "each depot"] = "one"
    goods: Mapping[str, str] = field(default_factory=dict)  # By depot, the only commodity it has.
    mixed_loads: bool = True
    max_km: float = math.inf
    vehicles_per_depot: float = math.inf
    vehicles: float = math.inf  # Of all depots together.
    # Of a way: the hours by which it misses its windows and its shift, in the vehicle that suits it
    # best, and what the largest vehicle that may drive it carries.
    overrun: Callable[[Sequence[str]], float] | None = None
    admitted_capacity: Callable[[Sequence[str]], float] | None = None

    def lateness(self, way: Sequence[str]) -> float:
        return self.overrun(way) if self.overrun else 0.0

    def capacity(self, way: Sequence[str]) -> float:
        return self.admitted_capacity(way) if self.admitted_capacity else self.vehicle_capacity

    def length(self, way: Sequence[str]) -> float:
        return sum(self.km(*leg) for leg in itertools.pairwise(way))

    def cheapest_gap(self, way: Sequence[str], site: str) -> int:
        """The leg that is lengthened least by going through the site."""
        km, legs = self.km, itertools.pairwise(way)
        detours = [km(a, site) + km(site, b) - min(km(a, b), 1e200) for a, b in legs]
        return detours.index(min(detours))

    def best_gap(self, way: Sequence[str], site: str) -> int:
        """As `cheapest_gap`, among the legs where the site makes the route least late."""
        cheapest = self.cheapest_gap(way, site)
        ways = (
            [(*way[:gap], site, *way[gap:]) for gap in range(1, len(way))] if self.overrun else []
        )
        if not ways or not self.lateness(ways[cheapest]):
            return cheapest
        return ways.index(self.best_way(ways))

    def best_way(self, ways: Iterable[tuple[str, ...]]) -> tuple[str, ...]:
        """The shortest of those that can be driven and are least late."""
        ranked = ((self.length(way), way) for way in ways)
        return min(ranked, key=lambda own: (own[0] == math.inf, self.lateness(own[1]), own[0]))[1]


def cargo_of(stop: Stop) -> Mapping[str, float]:
    return stop.deliver if isinstance(stop.deliver, Mapping) else {PLAIN: stop.deliver}


def stop_with(site: str, cargo: Mapping[str, float]) -> Stop:
    return Stop(site, cargo.get(PLAIN, cargo))
