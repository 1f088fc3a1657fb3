"""The shapes of a table's rows, and the coordinate system that they are in."""

from collections.abc import Callable
from typing import Any

import numpy as np
import shapely

from lognet.geo.coordinates import CoordinateSystem, coordinate_system
from lognet.study.arrays import Floats, Records
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import TABLES
from lognet.study.table import Table

_SLICE = 5000


def in_slices(function: Callable[..., Records], items: Records, **options: Any) -> Records:
    """Apply a shapely function in slices. One long call would hold the GIL and block the window."""
    slices = np.array_split(items, len(items) // _SLICE + 1)
    return np.concatenate([function(own, **options) for own in slices])


def read_shapes(table: Table) -> Records:
    """A shapely geometry for each row, or None."""
    shapes = (None,) * len(table) if table.geometry is None else table.geometry.shapes
    return in_slices(shapely.from_wkb, np.array(shapes, dtype=object), on_invalid="ignore")


def layer_system(table: Table, key: str, study: CoordinateSystem) -> CoordinateSystem:
    """The coordinate system of the table `key`. Raises InputError if it does not suit the study."""
    if table.geometry is None or table.geometry.crs is None:
        return study
    remedy = _remedy(key)
    try:
        system = coordinate_system(table.geometry.crs)
    except InputError:
        raise InputError(
            msg(
                "{table} has an unknown coordinate system; {remedy}.",
                table=table.source,
                remedy=remedy,
            )
        ) from None
    if system.on_earth != study.on_earth:
        where = (msg("on a plane"), msg("on the Earth"))
        raise InputError(
            msg(
                "{table} lies {where} and the sites {elsewhere}; correct crs, or {remedy}.",
                table=table.source,
                where=where[system.on_earth],
                elsewhere=where[study.on_earth],
                remedy=remedy,
            )
        )
    return system


def on_ground(xy: Floats, table: Table, key: str, system: CoordinateSystem) -> Floats:
    """A table's points as ground points. Raises InputError for invalid coordinates."""
    ground = system.to_ground(xy) if len(xy) else xy
    misplaced = np.flatnonzero(~system.is_valid(ground))
    if len(misplaced):
        x, y = xy[misplaced[0]]
        raise InputError(
            msg(
                "{table} has a point at x {x:g}, y {y:g}, which is not a valid position in "
                "{system}; {remedy}.",
                table=table.source,
                x=x,
                y=y,
                system=system.name,
                remedy=_remedy(key),
            )
        )
    return system.unwrapped(ground)


def _remedy(key: str) -> str:
    if key in TABLES:
        return msg("set {key}_crs in study.toml to the system that it is really in", key=key)
    return msg("export the layer with the system that it is really in")
