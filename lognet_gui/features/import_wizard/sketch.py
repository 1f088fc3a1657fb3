"""Where the sites and roads lie, as far as they have been read."""

from contextlib import suppress

import numpy as np
import shapely

from lognet.engine.case import Case, prepare
from lognet.geo.coordinates import CoordinateSystem, coordinate_system
from lognet.geo.polylines import Polylines
from lognet.geo.shapes import layer_system, read_shapes
from lognet.io.importing.coordinates import points_of
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.study import Study
from lognet_gui.map.base_data import base_data
from lognet_gui.map.layer import Canvas, Layer, pen
from lognet_gui.map.lines import Lines
from lognet_gui.map.scene import Ground, Scene
from lognet_gui.map.viewport import Projection

_REMOTE = 2.5  # Degrees from the nearest town of the base map.


def sketch_of(study: Study, case: Case) -> Scene | None:
    """The sites that have a position. Those with an unknown role are drawn as demand sites."""
    system, sites = coordinate_system(study.crs), study.sites
    with np.errstate(all="ignore"):
        rows = (
            np.flatnonzero(system.is_valid(system.to_ground(points_of(sites))))
            if len(sites)
            else ()
        )
    if not len(rows) and (len(sites) or study.roads is None):
        return None
    roles = {role.name: role for role in case.model.roles}
    if case.inputs is None or not roles.keys() >= set(sites.texts("role")):
        demand = next(name for name, role in roles.items() if role.kind == "demand")
        sites = sites.with_column(
            "role", (own if own in roles else demand for own in sites.texts("role"))
        )
        sites = sites.with_column("id", sites.cells("id")).take(list(rows))
        case = prepare(Study(study.name, study.model, study.crs, sites, study.roads))
        if case.inputs is None:
            case = prepare(Study(study.name, study.model, study.crs, sites))
    if case.inputs is None:
        return None
    ground = Ground(case)
    lines = _drawn_roads(study, system) if ground.roads is None else None
    return Scene(ground, overlays=[_LooseRoads(lines, ground.projection)] if lines else [])


class _LooseRoads(Layer):
    def __init__(self, lines: Polylines, projection: Projection) -> None:
        self._lines = Lines(projection.project(lines.points), lines.starts)

    def paint(self, canvas: Canvas) -> None:
        canvas.painter.strokePath(self._lines.path(canvas.view), pen(canvas.theme.road, 1))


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


def looks_swapped(sketch: Scene) -> bool:
    """Swapped axes often give valid positions, but at sea."""
    points = sketch.ground.inputs.travel.ground
    if (
        not len(points)
        or not sketch.ground.projection.on_earth
        or (np.abs(points[:, 0]) > 90).any()
    ):
        return False
    sample = points[:: len(points) // 20 + 1]
    return _remoteness(sample) > _REMOTE > 4 * _remoteness(sample[:, ::-1])


def _remoteness(ground: Floats) -> float:
    apart = Projection(True).project(ground)[:, None] - base_data().towns
    return float(np.median(np.linalg.norm(apart, axis=2).min(axis=1)))
