"""Drawing a road, in an edge list or in a layer of lines."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from lognet.editing.coordinates import Point
from lognet.editing.references import joins_sites, with_road_ids
from lognet.editing.rows import empty_table, unused_id, with_row
from lognet.editing.sites import add_site
from lognet.geo.coordinates import CoordinateSystem, coordinate_system
from lognet.geo.road_cells import NODE_COLUMNS
from lognet.geo.shapes import layer_system, read_shapes
from lognet.study.arrays import Floats
from lognet.study.schema import JUNCTION
from lognet.study.study import Study
from lognet.study.table import Table

EDGE_COLUMNS = ("id", "from", "to", "length", "oneway")


@dataclass(frozen=True)
class Waypoint:
    point: Point
    site: str | None = None  # The site that stands there.


def add_road(study: Study, way: Sequence[Waypoint]) -> Study:
    """Add a road as the last row. In an edge list, a loose end becomes a new junction."""
    roads = empty_table("roads", EDGE_COLUMNS) if study.roads is None else study.roads
    roads = with_road_ids(roads)
    cells = {"id": unused_id("R", set(roads.texts("id")))}
    system = layer_system(roads, "roads", coordinate_system(study.crs))
    xy = system.to_file(np.array([waypoint.point for waypoint in way])).round(9)
    shape: bytes | None = shapely.to_wkb(shapely.linestrings(xy))
    if joins_sites(study):
        for column, end in (("from", way[0]), ("to", way[-1])):
            if end.site is None:
                study = add_site(study, JUNCTION.name, end.point)
            cells[column] = end.site or study.sites.texts("id")[-1]
        shape = shape if len(way) > 2 else None
    elif all(column in roads.columns for column in NODE_COLUMNS):
        reach_km = study.road_options.gap_m / 1000
        for column, tip in zip(NODE_COLUMNS, xy[[0, -1]], strict=True):
            cells[column] = _node_at(roads, system, tip, reach_km) or f"{cells['id']} {column}"
    return replace(study, roads=with_row(roads, cells, shape))


def _node_at(roads: Table, system: CoordinateSystem, xy: Floats, reach_km: float) -> str | None:
    """The name of the node at this point, for a layer that names its nodes."""
    shapes = read_shapes(roads)
    tips = np.concatenate([shapely.get_point(shapes, end) for end in (0, -1)])
    apart = np.nan_to_num(shapely.distance(tips, shapely.Point(xy)), nan=np.inf)
    nearest = int(apart.argmin())
    if not np.isfinite(apart[nearest]):
        return None
    pair = system.to_ground(np.vstack([xy, shapely.get_coordinates(tips[nearest])]))
    if system.km(pair[:1], pair[1:])[0] > reach_km:
        return None
    end, row = divmod(nearest, len(roads))
    return roads.texts(NODE_COLUMNS[end])[row]
