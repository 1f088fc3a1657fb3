"""Joining sites to the nearest point on the undamaged roads of a line layer."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.junctions import TOUCHING_KM
from lognet.geo.polylines import Segments
from lognet.geo.roads import Roads, numbered, shares
from lognet.study.arrays import Flags, Floats, Ints, totals
from lognet.study.study import RoadOptions

_STRAY = 0.05  # A part of the network that is shorter than this share of the longest is stray.
_DETOUR_KM = 0.4  # How much farther a suitable road may be.


class Snapper:
    """Indexes the roads once, so that moving a site costs little."""

    def __init__(
        self, roads: Roads, no_stopping: Flags, system: CoordinateSystem, options: RoadOptions
    ) -> None:
        """`no_stopping` marks the roads that have no entrances, such as tunnels and motorways."""
        self._roads, self._system, self._options = roads, system, options
        self._flatten = system.flattener(roads.lines.points)
        self._segments = Segments(roads.lines.with_points(self._flatten(roads.lines.points)))
        component = roads.component[roads.ends]
        km = totals(component[:, 0], roads.km * (component[:, 0] == component[:, 1]), roads.nodes)
        connected = (component[:, 0] == component[:, 1]) & (
            km[component[:, 0]] >= _STRAY * km.max()
        )
        self._suitable = connected & ~no_stopping
        self._chosen = np.flatnonzero(self._suitable)

    @cached_property
    def _suitable_segments(self) -> Segments:
        return Segments(self._segments.lines.take(self._chosen))

    def _places(self, points: Floats) -> Floats:
        """The nearest place on a suitable road, unless that is much farther than the nearest."""
        lines, places = self._segments.lines, self._segments.nearest(points)
        poor = np.flatnonzero(~self._suitable[lines.owner[places.astype(np.int64)]])
        if len(poor) and len(self._chosen):
            suitable = self._suitable_segments
            others = suitable.nearest(points[poor])
            line = suitable.lines.owner[others.astype(np.int64)]
            others += lines.starts[self._chosen[line]] - suitable.lines.starts[line]
            near, far = (
                np.hypot(*(lines.at(own) - points[poor]).T) for own in (places[poor], others)
            )
            places[poor] = np.where(far <= near + _DETOUR_KM, others, places[poor])
        return places

    def snap(self, ground: Floats) -> tuple[Roads, Floats]:
        """The roads with a node for every site, and how many km each site is from its road."""
        roads = self._roads
        places = self._drawn_to_junctions(self._places(self._flatten(ground)))
        apart_km = self._system.km(ground, roads.lines.at(places))
        joined = apart_km <= self._options.max_snap_m / 1000

        tips, ends = roads.lines.tips.ravel().tolist(), roads.ends.ravel().tolist()
        node_at: dict[float, int] = dict(zip(tips, ends, strict=True))
        inner = np.setdiff1d(places[joined], roads.lines.tips)
        for node, (place, twins) in enumerate(
            zip(inner, self._twins(inner), strict=True), roads.nodes
        ):
            shared = next((node_at[twin] for twin in twins if twin in node_at), node)
            node_at |= dict.fromkeys([place, *twins], shared)
        marks, nodes = (np.array(side) for side in zip(*sorted(node_at.items()), strict=True))

        site_node = roads.nodes + len(inner) + np.arange(len(ground))
        site_node[joined] = nodes[np.searchsorted(marks, places[joined])]
        cut = self._cut(marks.astype(np.float64), nodes)
        total = roads.nodes + len(inner) + len(ground)
        return replace(cut, nodes=total, site_node=site_node), apart_km

    def _drawn_to_junctions(self, places: Floats) -> Floats:
        """Move a place that is within the gap of its road's end to that end."""
        lines = self._segments.lines
        tips = lines.tips[lines.owner[places.astype(np.int64)]]
        apart = np.linalg.norm(lines.points[tips] - lines.at(places)[:, None], axis=2)
        nearer = tips[np.arange(len(tips)), apart.argmin(axis=1)]
        reach = max(self._options.gap_m / 1000, TOUCHING_KM)
        return np.where(apart.min(axis=1) <= reach, nearer, places)

    def _twins(self, places: Floats) -> list[list[float]]:
        """The same spots on other roads between the same nodes: a street drawn once each way."""
        lines, ends = self._segments.lines, self._roads.ends
        index, others, _ = self._segments.within(lines.at(places), TOUCHING_KM)
        own, other = (lines.owner[at.astype(np.int64)] for at in (places[index], others))
        alike = (own != other) & (np.sort(ends[own]) == np.sort(ends[other])).all(axis=1)
        twins: list[list[float]] = [[] for _ in places]
        for place, twin in zip(index[alike].tolist(), others[alike].tolist(), strict=True):
            twins[place].append(twin)
        return twins

    def _cut(self, marks: Floats, nodes: Ints) -> Roads:
        roads = self._roads
        pieces, whole, spans = roads.lines.cut(marks)
        split = np.flatnonzero(np.bincount(whole)[whole] > 1)
        part = np.ones(len(pieces))
        part[split] = shares(pieces.take(split).km(self._system), whole[split])
        stretch_ids = tuple(roads.ids[road] for road in whole.tolist())
        return replace(
            roads,
            ids=numbered(stretch_ids, ":"),
            stretch_ids=stretch_ids,
            row_ids=tuple(roads.row_ids[road] for road in whole.tolist()),
            row=roads.row[whole],
            part=roads.part[whole] * part,
            lines=pieces,
            ends=nodes[np.searchsorted(marks, spans)],
            oneway=roads.oneway[whole],
            km=roads.km[whole] * part,
            hours=roads.hours[whole] * part,
            damage=roads.damage[whole],
        )
