"""A study's coordinate system, and true lengths in it.

All geometry is handled as *ground* points, (n, 2) arrays of WGS 84 longitude and latitude or, for
a study on a plane, of its own kilometres.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
import pyproj

from lognet.geo import china
from lognet.study.arrays import Flags, Floats
from lognet.study.findings import InputError

PLANE = "plane"
WGS84 = "EPSG:4326"

_ELLIPSOID = pyproj.Geod(ellps="WGS84")
_PLANE_WKT = 'LOCAL_CS["Plane",UNIT["kilometre",1000],AXIS["X",EAST],AXIS["Y",NORTH]]'


@dataclass(frozen=True)
class CoordinateSystem:
    name: str  # As `coordinate_system` spells it.

    @property
    def on_earth(self) -> bool:
        return self.name != PLANE

    def to_ground(self, xy: Floats) -> Floats:
        if self.name in (PLANE, WGS84):
            return xy
        if self.name in china.SHIFTS:
            return china.unshift(xy, self.name)
        return _transform(xy, self.name, WGS84)

    def is_valid(self, ground: Floats) -> Flags:
        """Which points exist at all."""
        limits = (360, 90) if self.on_earth else (1e15, 1e15)
        return np.asarray((np.abs(ground) <= limits).all(axis=1))

    def km(self, start: Floats, end: Floats) -> Floats:
        """The straight line from each ground point to its partner; geodesic on the Earth."""
        if not self.on_earth:
            return np.hypot(*(end - start).T)
        if len(start) == 1:  # pyproj would take one-element arrays for scalars, and warn.
            return np.array([_ELLIPSOID.inv(*start[0], *end[0])[2] / 1000])
        return _ELLIPSOID.inv(*start.T, *end.T)[2] / 1000

    @property
    def file_crs(self) -> str:
        """What GIS files are written in. No .prj can state the Chinese shifts, so they go."""
        if self.name == PLANE:
            return _PLANE_WKT
        return WGS84 if self.name in china.SHIFTS else self.name

    def to_file(self, ground: Floats) -> Floats:
        if self.file_crs in (_PLANE_WKT, WGS84):
            return ground
        return _transform(ground, WGS84, self.name)


def coordinate_system(name: str) -> CoordinateSystem:
    spelled = name.strip().upper()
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
        f"Unknown coordinate system '{name}'; set crs to an EPSG code such as \"{WGS84}\", "
        'or to "GCJ-02", "BD-09" or "plane".'
    )


@cache
def _transformer(source: str, target: str) -> pyproj.Transformer:
    return pyproj.Transformer.from_crs(source, target, always_xy=True)


def _transform(xy: Floats, source: str, target: str) -> Floats:
    return np.column_stack(_transformer(source, target).transform(*xy.T.tolist()))
