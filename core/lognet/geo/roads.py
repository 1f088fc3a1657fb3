"""The road network that is driven on and drawn.

A *road* here runs from one node to the next. A row of an edge list is one road. A row of a line
layer is split into stretches at junctions (R17/1, R17/2), and those again where sites join them
(R17/2:1, R17/2:2).
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from lognet import kernels
from lognet.geo.polylines import Polylines
from lognet.geo.turns import restricted
from lognet.study.arrays import Flags, Floats, Ints

_TIE = 1e-11  # The weight of the measure that breaks ties between ways.


@dataclass(frozen=True, eq=False)
class Roads:
    """One entry for each road. Sites are given by their rows in the sites table."""

    ids: tuple[str, ...]
    stretch_ids: tuple[
        str, ...
    ]  # The name that a scenario should use, because moving a site does not change it.
    row_ids: tuple[str, ...]
    row: Ints  # Of the roads table.
    part: Floats  # Its share of that row's length.
    lines: Polylines  # Ground points, from its first node to its second.
    ends: Ints  # (road, 2) nodes.
    oneway: Flags  # Driven only from its first node to its second.
    km: Floats  # Undamaged.
    damage: Floats  # 1 where it is closed.
    nodes: int
    site_node: Ints  # (site,); a site that is on no road has a node to itself.
    hours: Floats  # Undamaged; NaN where the speed is not known.
    by_time: bool = False  # Whether vehicles take the quickest way, and not the shortest.
    # (turn, 3): a node, and the rows from and to which one may not turn there.
    turns: Ints = field(default_factory=lambda: np.empty((0, 3), np.int64))

    def __len__(self) -> int:
        return len(self.ids)

    def take(self, kept: Ints) -> "Roads":
        """Only these roads, with the same nodes."""
        names = ("ids", "stretch_ids", "row_ids")
        taken: dict[str, Any] = {
            name: tuple(map(getattr(self, name).__getitem__, kept.tolist())) for name in names
        }
        taken |= {
            name: getattr(self, name)[kept]
            for name in ("row", "part", "ends", "oneway", "km", "damage", "hours")
        }
        return replace(self, lines=self.lines.take(kept), **taken)

    @cached_property
    def has_speeds(self) -> bool:
        return not np.isnan(self.hours).all()

    @cached_property
    def index(self) -> Mapping[str, int]:
        return {road: index for index, road in enumerate(self.ids)}

    @cached_property
    def named(self) -> Mapping[str, Sequence[int]]:
        """The roads that each id of a row, a stretch or a road stands for."""
        named: dict[str, list[int]] = {}
        for road, names in enumerate(zip(self.row_ids, self.stretch_ids, self.ids, strict=True)):
            for name in dict.fromkeys(names):
                named.setdefault(name, []).append(road)
        return named

    @cached_property
    def driven_km(self) -> Floats:
        """What each road counts as under its damage; infinite where it is closed."""
        left = 1 - self.damage
        return np.divide(self.km, left, out=np.full(len(self), np.inf), where=left > 0)

    @cached_property
    def graph(self) -> "kernels.paths.Graph":
        """The open roads, each in the directions in which it may be driven."""
        forth = np.flatnonzero(self.damage < 1)
        back = forth[~self.oneway[forth]]
        tail, head = np.vstack([self.ends[forth], self.ends[back, ::-1]]).T
        return kernels.paths.pack_graph(self.nodes, tail, head, np.concatenate([forth, back]))

    @cached_property
    def reverse_graph(self) -> "kernels.paths.Graph":
        """The graph with every arc reversed, for searching back from a destination."""
        _, tail, head, road = (array.astype(np.int64) for array in self.graph)
        return kernels.paths.pack_graph(self.nodes, head, tail, road)

    @cached_property
    def arcs(self) -> Ints:
        """(road, 2): its arcs in `graph`. A one-way road has the same twice, a closed one -1."""
        arcs, numbers = np.full((len(self), 2), -1), np.arange(len(self.graph.road))
        np.maximum.at(arcs[:, 0], self.graph.road, numbers)
        arcs[:, 1] = arcs[:, 0]
        np.minimum.at(arcs[:, 1], self.graph.road, numbers)
        return arcs

    @cached_property
    def component(self) -> Ints:
        """(node,): equal where one can drive from either node to the other."""
        return kernels.paths.components(self.graph)

    @cached_property
    def _arc_km(self) -> Floats:
        return self.driven_km[self.graph.road]

    @cached_property
    def _typical_speed(self) -> float:
        """It stands in for unknown speeds when a way is chosen."""
        timed = self.hours > 0
        return float(np.median(self.km[timed] / self.hours[timed])) if timed.any() else 1.0

    @cached_property
    def driven_hours(self) -> Floats:
        """The hours of each road under its damage, at the typical speed if its own is unknown."""
        hours = np.where(np.isnan(self.hours), self.km / self._typical_speed, self.hours)
        return np.divide(
            hours, 1 - self.damage, out=np.full(len(self), np.inf), where=self.damage < 1
        )

    @cached_property
    def _driving(self) -> tuple["kernels.paths.Graph", Floats]:
        """The graph without forbidden turns, and (3, arc) measures that start with the one to
        minimise.
        """
        graph = restricted(self.graph, self.row, self.turns, self.site_node)
        untimed_km = np.where(np.isnan(self.hours), self.driven_km, 0.0)
        km, hours = self.driven_km, self.driven_hours
        measures = (hours, km, untimed_km) if self.by_time else (km, hours, untimed_km)
        return graph, np.array(measures)[:, graph.road]

    def legs(self, origins: Ints, destinations: Ints) -> tuple[Floats, Floats, Floats]:
        """(origin, destination) along the ways that vehicles take; infinite where there is none.

        Returns the km, the hours on roads with a speed, and the km on roads without one.
        """
        nodes = self.site_node[origins], self.site_node[destinations]
        return self.as_legs(kernels.legs.best_legs(*self._driving, *nodes))

    def leg_finder(self, sites: Ints) -> "kernels.legs.LegFinder":
        return kernels.legs.LegFinder(*self._driving, self.site_node[sites])

    def as_legs(self, measures: Floats) -> tuple[Floats, Floats, Floats]:
        """A leg finder's answer in the form of `legs`."""
        first, second, untimed_km = measures
        km, hours = (second, first) if self.by_time else (first, second)
        untimed_km = np.where(np.isfinite(km), untimed_km, 0.0)
        return km, np.maximum(hours - untimed_km / self._typical_speed, 0.0), untimed_km

    def distances(self, origins: Ints, destinations: Ints) -> Floats:
        """The least km (origin, destination) with any turn allowed; infinite without a way."""
        sources, targets = self.site_node[origins], self.site_node[destinations]
        return kernels.paths.distance_matrix(self.graph, self._arc_km, sources, targets)

    def way(
        self, origin: int, destination: int, chosen: Sequence[str] | None = None
    ) -> Ints | None:
        """The roads that a plan has `chosen` between two sites, or else the way that vehicles take.

        That is also used if the study no longer has a chosen road. None if there is no way.
        """
        if chosen is not None and all(road in self.index for road in chosen):
            return np.array([self.index[road] for road in chosen], dtype=np.int64)
        source, target = self.site_node[[origin, destination]].tolist()
        return kernels.paths.shortest_way(self._driving[0], self._way_weights, source, target)

    @cached_property
    def _way_weights(self) -> Floats:
        first, second, _ = self._driving[1]
        return first + _TIE * second if self.has_speeds else np.ascontiguousarray(first)

    def points(self, origin: int, way: Ints) -> Floats:
        """The ground points of roads that are driven one after another from a site."""
        node, backwards = self.site_node[origin], []
        for first, second in self.ends[way].tolist():
            backwards.append(node != first)
            node = second if node == first else first
        return self.lines.take(way, np.array(backwards, dtype=bool)).points


def numbered(names: Sequence[str], mark: str) -> tuple[str, ...]:
    """Distinct ids: a name that stands more than once gets the mark and a number from 1."""
    times, ids = Counter(names), list(names)
    last: dict[str, int] = {}
    for index, name in enumerate(names):
        if times[name] > 1:
            while ids[index] in times:
                last[name] = last.get(name, 0) + 1
                ids[index] = f"{name}{mark}{last[name]}"
    return tuple(ids)


def shares(km: Floats, group: Ints) -> Floats:
    """Each length as a share of its group's; equal shares where the group has no length."""
    whole = np.bincount(group, km)[group]
    return np.divide(km, whole, out=1 / np.bincount(group)[group], where=whole > 0)
