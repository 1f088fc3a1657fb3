"""Where the sites and roads lie, as far as they have been read."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import shapely

from lognet.engine.case import Case
from lognet.geo.coordinates import CoordinateSystem, coordinate_system
from lognet.geo.polylines import Polylines
from lognet.geo.shapes import layer_system, read_shapes
from lognet.io.importing.coordinates import points_of
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.study import Study
from lognet_gui.map.base_data import base_data
from lognet_gui.map.viewport import Projection

_REMOTE = 2.5  # Degrees from the nearest town of the base map.


@dataclass(frozen=True, eq=False)
class Sketch:
    """The sites and roads that can be placed, in ground points."""

    on_earth: bool
    points: Floats
    names: Sequence[str]
    roles: Sequence[str]
    roads: Polylines | None


def sketch_of(study: Study, case: Case) -> Sketch | None:
    system, sites = coordinate_system(study.crs), study.sites
    if not len(sites):
        return None
    with np.errstate(all="ignore"):
        ground = system.to_ground(points_of(sites))
    rows = np.flatnonzero(system.is_valid(ground))
    if not len(rows):
        return None
    names = [name or own for name, own in zip(*map(sites.texts, ("name", "id")), strict=True)]
    roles = sites.texts("role")
    roads = case.inputs.travel.roads if case.inputs else None
    lines = roads.lines if roads is not None else _drawn_roads(study, system)
    return Sketch(
        system.on_earth, ground[rows], [names[r] for r in rows], [roles[r] for r in rows], lines
    )


def _drawn_roads(study: Study, system: CoordinateSystem) -> Polylines | None:
    """A layer's own lines, for as long as the sites cannot be joined to them."""
    if study.roads is not None:
        parts = shapely.get_parts(read_shapes(study.roads))
        parts = parts[(shapely.get_type_id(parts) == 1) & ~shapely.is_empty(parts)]
        with suppress(InputError):
            if len(parts):
                lines = Polylines.of_shapes(parts)
                ground = layer_system(study.roads, "roads", system).to_ground(lines.points)
                return lines.with_points(ground) if system.is_valid(ground).all() else None
    return None


def looks_swapped(sketch: Sketch) -> bool:
    """Swapped axes often give places that exist, but at sea."""
    if not sketch.on_earth or (np.abs(sketch.points[:, 0]) > 90).any():
        return False
    sample = sketch.points[:: len(sketch.points) // 20 + 1]
    return _remoteness(sample) > _REMOTE > 4 * _remoteness(sample[:, ::-1])


def _remoteness(ground: Floats) -> float:
    apart = Projection(True).project(ground)[:, None] - base_data().towns
    return float(np.median(np.linalg.norm(apart, axis=2).min(axis=1)))
