"""A study's coordinate system, and true lengths in it.

All geometry is handled as *ground* points, (n, 2) arrays of WGS 84 longitude and latitude or, for
a study on a plane, of its own kilometres.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
import pyproj

from lognet.geo import china
from lognet.study.arrays import Flags, Floats
from lognet.study.findings import InputError
from lognet.study.messages import msg

PLANE = "plane"
WGS84 = "EPSG:4326"

_SPELLINGS = {"WGS84": WGS84, "GCJ02": "GCJ-02", "BD09": "BD-09", "CGCS2000": "EPSG:4490"}
_ELLIPSOID = pyproj.Geod(ellps="WGS84")
_PLANE_WKT = 'LOCAL_CS["Plane",UNIT["kilometre",1000],AXIS["X",EAST],AXIS["Y",NORTH]]'


@dataclass(frozen=True)
class CoordinateSystem:
    name: str  # As `coordinate_system` spells it.

    @property
    def on_earth(self) -> bool:
        return self.name != PLANE

    @property
    def is_shifted(self) -> bool:
        return self.name in china.SHIFTS

    @property
    def in_degrees(self) -> bool:
        if self.name == WGS84 or self.is_shifted:
            return True
        return self.on_earth and pyproj.CRS(self.name).is_geographic

    def to_ground(self, xy: Floats) -> Floats:
        if self.name in (PLANE, WGS84):
            return xy
        if self.is_shifted:
            return china.unshift(xy, self.name)
        return _transform(xy, self.name, WGS84)

    def from_ground(self, ground: Floats) -> Floats:
        """Convert ground points to this system. Longitudes are between -180 and 180."""
        if not self.on_earth:
            return ground
        turns = np.where(np.abs(ground[:, :1]) > 180, np.sign(ground[:, :1]), 0.0)
        ground = ground - turns * (360, 0)
        if self.name == WGS84:
            return ground
        if self.is_shifted:
            return china.SHIFTS[self.name](ground)
        return _transform(ground, WGS84, self.name)

    def is_valid(self, ground: Floats) -> Flags:
        """Which points are valid coordinates."""
        limits = (360, 90) if self.on_earth else (1e15, 1e15)
        return np.asarray((np.abs(ground) <= limits).all(axis=1))

    def km(self, start: Floats, end: Floats) -> Floats:
        """The straight line from each ground point to its partner; geodesic on the Earth."""
        if not self.on_earth:
            return np.hypot(*(end - start).T)
        if len(start) == 1:  # pyproj would take one-element arrays for scalars, and warn.
            return np.array([_ELLIPSOID.inv(*start[0], *end[0])[2] / 1000])
        return _ELLIPSOID.inv(*start.T, *end.T)[2] / 1000

    def unwrapped(self, ground: Floats) -> Floats:
        """The same points, with no jump in longitude where they span the 180th meridian."""
        if not self.on_earth or not len(ground) or np.ptp(ground[:, 0]) <= 180:
            return ground
        eastward = np.column_stack([ground[:, 0] % 360, ground[:, 1]])
        return eastward if np.ptp(eastward[:, 0]) < np.ptp(ground[:, 0]) else ground

    def flattener(self, around: Floats) -> Callable[[Floats], Floats]:
        """A conformal projection of ground points to km, true to scale amid those `around`."""
        if not self.on_earth:
            return lambda ground: ground
        longitude, latitude = np.median(self.unwrapped(around), axis=0).round(2)
        flat = f"+proj=stere +lon_0={longitude} +lat_0={latitude} +datum=WGS84 +units=km"
        # The point opposite the centre has no image, so it is put far away.
        return lambda ground: _transform(ground, WGS84, flat).clip(-1e9, 1e9)

    @property
    def file_crs(self) -> str:
        """The system as a GIS file states it. No file can state GCJ-02 or BD-09."""
        return _PLANE_WKT if self.name == PLANE else self.name

    def to_file(self, ground: Floats) -> Floats:
        """Convert ground points for a file.

        Raises InputError for points outside this system's area.
        """
        xy = self.from_ground(ground)
        if not np.isfinite(xy).all():
            raise InputError(
                msg("Some places lie outside {name}; choose another system.", name=self.name)
            )
        return xy


def cut_at_antimeridian(line: Floats) -> list[Floats]:
    """A line of longitudes and latitudes, in parts of which none crosses the 180th meridian."""
    parts, start, first = [], 0, np.empty((0, 2))
    for step in np.flatnonzero(np.abs(np.diff(line[:, 0])) > 180).tolist():
        (x, y), (next_x, next_y) = line[step : step + 2]
        edge = np.copysign(180.0, x)
        across = next_x + 2 * edge - x
        crossing = y + (next_y - y) * ((edge - x) / across if across else 0.0)
        parts.append(np.vstack([first, line[start : step + 1], [edge, crossing]]))
        start, first = step + 1, np.array([[-edge, crossing]])
    return [*parts, np.vstack([first, line[start:]])]


def coordinate_system(name: str) -> CoordinateSystem:
    spelled = name.strip().upper()
    spelled = _SPELLINGS.get(re.sub(r"[-_ ]", "", spelled), spelled)
    if re.fullmatch(r"(EPSG:? ?)?[0-9]{4,6}", spelled):
        name = spelled = f"EPSG:{spelled.lstrip('EPSG: ')}"
    if spelled == PLANE.upper():
        return CoordinateSystem(PLANE)
    if spelled == WGS84 or spelled in china.SHIFTS:
        return CoordinateSystem(spelled)
    try:
        crs = pyproj.CRS(name)
        if crs.is_geographic or crs.is_projected:
            _transformer(name, WGS84)
            return CoordinateSystem(name)
    except pyproj.exceptions.ProjError:
        pass
    raise InputError(
        msg(
            "Unknown coordinate system '{name}'; set crs to an EPSG code such as \"{wgs84}\", or "
            'to "GCJ-02", "BD-09" or "plane".',
            name=name,
            wgs84=WGS84,
        )
    )


@cache
def _transformer(source: str, target: str) -> pyproj.Transformer:
    return pyproj.Transformer.from_crs(source, target, always_xy=True)


def _transform(xy: Floats, source: str, target: str) -> Floats:
    axes = xy.T.tolist() if len(xy) == 1 else xy.T  # As in `km`.
    return np.column_stack(_transformer(source, target).transform(*axes))
