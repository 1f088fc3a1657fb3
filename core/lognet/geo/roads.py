"""The road network that is driven on and drawn.

A *road* here runs from one node to the next. A row of an edge list is one road. A row of a line
layer is split into stretches at junctions (R17/1, R17/2), and those again where sites join them
(R17/2:1, R17/2:2).
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet import kernels
from lognet.geo.polylines import Polylines
from lognet.study.arrays import Flags, Floats, Ints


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

    def __len__(self) -> int:
        return len(self.ids)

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

    def distances(self, origins: Ints, destinations: Ints) -> Floats:
        """Kilometres (origin, destination) between sites; infinite where there is no way."""
        sources, targets = self.site_node[origins], self.site_node[destinations]
        return kernels.paths.distance_matrix(self.graph, self._arc_km, sources, targets)

    def way(
        self, origin: int, destination: int, chosen: Sequence[str] | None = None
    ) -> Ints | None:
        """The roads that a plan has `chosen` between two sites, or else the shortest way, if any.

        If the study no longer has a chosen road, the shortest way is used.
        """
        if chosen is not None and all(road in self.index for road in chosen):
            return np.array([self.index[road] for road in chosen], dtype=np.int64)
        source, target = self.site_node[[origin, destination]].tolist()
        return kernels.paths.shortest_way(self.graph, self._arc_km, source, target)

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
