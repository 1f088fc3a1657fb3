"""How far it is from site to site, and which way one drives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.road_network import read_roads
from lognet.geo.roads import Roads
from lognet.study.arrays import Floats, Ints
from lognet.study.cache import remembered
from lognet.study.cells import read_ends, read_numbers, report_row, require_columns
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.sites import Sites
from lognet.study.study import Scenario, Study
from lognet.study.table import Table


@dataclass(frozen=True, eq=False)
class Travel:
    """Distances and ways between sites, which are given by their rows in the sites table."""

    system: CoordinateSystem
    ground: Floats  # (site, 2)
    given: Mapping[tuple[int, int], float]  # The distances table, reverses filled in.
    roads: Roads | None = None  # With the scenario's damage.

    def matrix(self, rows: Ints) -> Floats:
        """Kilometres (from, to) among these sites; infinite where there is no way."""
        km = self._straight(rows) if self.roads is None else _by_road(self.roads, rows).copy()
        place = {row: index for index, row in enumerate(rows.tolist())}
        for (origin, destination), distance in self.given.items():
            if origin in place and destination in place and origin != destination:
                km[place[origin], place[destination]] = distance
        return km

    def line(self, origin: int, destination: int, roads: Sequence[str] | None = None) -> Floats:
        """The ground points along these roads, or else of the shortest way; both sites included.

        It is straight where no road leads there.
        """
        tips = self.ground[[origin, destination]]
        if self.roads is None:
            return tips
        way = self.roads.way(origin, destination, roads)
        if way is None:
            return tips
        points = np.vstack([tips[0], self.roads.points(origin, way), tips[1]])
        points = points[np.diff(points, axis=0, prepend=np.nan).any(axis=1)]
        return points if len(points) > 1 else tips

    def _straight(self, rows: Ints) -> Floats:
        km = np.zeros((len(rows), len(rows)))
        start, end = np.triu_indices(len(rows), 1)
        km[start, end] = self.system.km(self.ground[rows[start]], self.ground[rows[end]])
        return km + km.T


@remembered
def _by_road(roads: Roads, rows: Ints) -> Floats:
    return roads.distances(rows, rows)


def read_travel(
    study: Study, scenario: Scenario, sites: Sites, system: CoordinateSystem, findings: Findings
) -> Travel | None:
    """Read positions, distances and roads. Returns None if a site has no valid position."""
    ground = system.to_ground(sites.xy)
    misplaced = np.flatnonzero(~system.is_valid(ground))
    for row in misplaced.tolist():
        x, y = sites.xy[row]
        fault = msg(
            "is at x {x:g}, y {y:g}, which is not a valid position in {system}",
            x=x,
            y=y,
            system=system.name,
        )
        remedy = msg("x is longitude or easting and y latitude or northing; check them, and crs")
        report_row(
            sites.table, row, msg("{fault}; {remedy}.", fault=fault, remedy=remedy), findings
        )
    if len(misplaced):
        return None
    roads = None
    if study.roads is not None:
        options = study.road_options
        roads = read_roads(study.roads, options, scenario, sites, system, ground, findings)
    given = {} if study.distances is None else _read_distances(study.distances, sites, findings)
    return Travel(system, ground, given, roads)


def _read_distances(table: Table, sites: Sites, findings: Findings) -> dict[tuple[int, int], float]:
    if not require_columns(table, ("from", "to", "distance"), findings):
        return {}
    given: dict[tuple[int, int], float] = {}
    distances = read_numbers(table, "distance", findings).tolist()
    ends = read_ends(table, sites.ids, findings, msg("Add it to the sites, or remove its rows."))
    for row, (origin, end) in enumerate(ends.tolist()):
        sound = min(origin, end) >= 0 and distances[row] >= 0
        if sound and given.setdefault((origin, end), distances[row]) != distances[row]:
            pair = sites.ids[origin], sites.ids[end]
            fault = msg(
                "gives a second distance from {origin} to {destination}; keep one.",
                origin=pair[0],
                destination=pair[1],
            )
            report_row(table, row, fault, findings)
    return {(b, a): distance for (a, b), distance in given.items()} | given
