"""How far it is from site to site, and which way one drives."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.distance_table import GivenPairs, read_distances
from lognet.geo.position_checks import report_odd_distances, report_outliers
from lognet.geo.road_network import read_roads
from lognet.geo.roads import Roads
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.cache import remembered, report_again
from lognet.study.cells import report_row
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.sites import Sites
from lognet.study.study import Scenario, Study

_KM_PER_DEGREE = 111.2


@dataclass(frozen=True, eq=False)
class Travel:
    """Distances and ways between sites, which are given by their rows in the sites table."""

    system: CoordinateSystem
    ground: Floats  # (site, 2)
    given: GivenPairs  # The km of the distances table.
    given_hours: GivenPairs
    roads: Roads | None = None  # With the scenario's damage.
    detour_factor: float = 1.0

    @property
    def has_hours(self) -> bool:
        """Whether the table or the roads give the hours of any leg."""
        return bool(len(self.given_hours)) or (self.roads is not None and self.roads.has_speeds)

    def matrix(self, rows: Ints) -> Floats:
        """Kilometres (from, to) among these sites; infinite where there is no way."""
        km = self.given.matrix(rows)
        if len(self.given_hours):
            km[np.isinf(self.given_hours.matrix(rows))] = np.inf
        missing = np.isnan(km)
        if self.roads is not None and missing.any():
            np.copyto(km, _by_road(self.roads, rows)[0], where=missing)
        elif missing.any():
            np.copyto(km, self.straight_km(rows[:, None], rows), where=missing)
        return km

    def hours(self, rows: Ints, km: Floats, speed: float | None) -> Floats:
        """Hours (from, to) among these sites, whose `matrix` is `km`. NaN where they are unknown.

        They come from the distances table, or else from the roads, or else from `speed`.
        """
        given, by_road = self.given_hours.matrix(rows), None
        if self.roads is not None and self.roads.has_speeds and np.isnan(given).any():
            by_road = _by_road(self.roads, rows)
        return completed_hours(given, by_road, km, speed)

    def straight_km(self, origins: Ints, destinations: Ints) -> Floats:
        """With the detour factor. The sites are broadcast."""
        if not self.system.on_earth:
            x, y = self.ground.T
            across, up = x[destinations] - x[origins], y[destinations] - y[origins]
            return self.detour_factor * np.hypot(across, up)
        start, end = np.broadcast_arrays(origins, destinations)
        is_square = start.ndim == 2 and np.array_equal(start, end.T)
        asked, km = start < end if is_square else start != end, np.zeros(start.shape)
        km[asked] = self.system.km(self.ground[start[asked]], self.ground[end[asked]])
        return self.detour_factor * (km + km.T if is_square else km)

    def on_a_plane(self, rows: Ints) -> Floats:
        """(site, 2) in km. Only for telling which sites are near each other."""
        if not self.system.on_earth:
            return self.ground[rows]
        longitude, latitude = self.system.unwrapped(self.ground)[rows].T
        narrowing = np.cos(np.radians(self.ground[:, 1])).mean()
        return _KM_PER_DEGREE * np.column_stack([longitude * narrowing, latitude])

    def not_given(self, rows: Ints) -> Flags:
        """(from, to): the pairs that a distances table lacks. None is missing if it has no rows."""
        if not len(self.given):
            return np.zeros((len(rows), len(rows)), dtype=bool)
        return np.isnan(self.given.matrix(rows)) & ~np.isinf(self.given_hours.matrix(rows))

    def line(self, origin: int, destination: int, roads: Sequence[str] | None = None) -> Floats:
        """The ground points along these roads, or else of the way driven; both sites included.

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


def completed_hours(
    hours: Floats, by_road: tuple[Floats, Floats, Floats] | None, km: Floats, speed: float | None
) -> Floats:
    """Fill the gaps in the given hours from `Roads.legs`, and then from the speed."""
    if by_road is not None:
        _, timed, untimed_km = by_road
        rest = np.where(untimed_km > 0, untimed_km / (speed or np.nan), 0.0)
        np.copyto(hours, timed + rest, where=np.isnan(hours) & np.isfinite(timed))
    hours = np.where(np.isnan(hours), np.where(km > 0, km / (speed or np.nan), 0.0), hours)
    return np.where(np.isinf(km), np.inf, hours)


@remembered
def _by_road(roads: Roads, rows: Ints) -> tuple[Floats, Floats, Floats]:
    return roads.legs(rows, rows)


def read_travel(
    study: Study,
    scenario: Scenario,
    sites: Sites,
    system: CoordinateSystem,
    findings: Findings,
    cargo: tuple[str, ...] = (),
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
        if system.in_degrees and system.is_valid(np.array([[y, x]]))[0]:
            remedy = msg("longitude and latitude seem swapped")
        report_row(
            sites.table, row, msg("{fault}; {remedy}.", fault=fault, remedy=remedy), findings
        )
    if len(misplaced):
        return None
    if study.roads is not None and study.detour_factor != 1:
        findings.notice(msg("The study has roads, so its detour factor is not used."))
    report_outliers(sites, system, ground, findings)
    roads = None
    if study.roads is not None:
        roads = read_roads(study, cargo, scenario, sites, system, ground, findings)
    km = hours = GivenPairs.none(len(sites))
    if study.distances is not None:
        km, hours, faults = read_distances(study.distances, sites.ids, study.format)
        report_again(faults, findings)
        report_odd_distances(study.distances.source, km, hours, sites, system, ground, findings)
    return Travel(system, ground, km, hours, roads, study.detour_factor)
