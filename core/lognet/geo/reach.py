"""The area that vehicles reach from some sites within a driving time."""

import numpy as np
import shapely

from lognet import kernels
from lognet.geo.polylines import Polylines, ranks
from lognet.geo.roads import Roads
from lognet.study.arrays import Floats, Ints

_CELLS = 120  # Across the area. It is drawn as circles about one cell wide along the roads.


def hours_to_nodes(roads: Roads, sites: Ints) -> Floats:
    """(node,): the least hours from any of these sites."""
    _, tail, head, road = (array.astype(np.int64) for array in roads.graph)
    start, starts = roads.nodes, roads.site_node[sites]
    arcs = (
        np.r_[tail, np.full(len(starts), start)],
        np.r_[head, starts],
        np.r_[road, np.full(len(starts), len(roads))],
    )
    graph = kernels.paths.pack_graph(roads.nodes + 1, *arcs)
    hours = np.append(roads.driven_hours, 0.0)[graph.road]
    return kernels.paths.distance_matrix(graph, hours, np.array([start]), np.arange(roads.nodes))[0]


def reached_points(
    roads: Roads, lines: Polylines, sites: Ints, hours: float, step: float | None = None
) -> tuple[Floats, float]:
    """Points along the roads that are reached in time, and the step between them.

    `lines` are the roads in the plane in which the points are wanted.
    """
    at_ends = hours_to_nodes(roads, sites)[roads.ends]
    at_ends[roads.oneway, 1] = np.inf
    near = np.flatnonzero((at_ends.min(axis=1) <= hours) & (roads.damage < 1))
    if not len(near):
        return np.empty((0, 2)), step or 1.0
    own = lines.take(near)
    step = step or float(np.ptp(own.points, axis=0).max()) / _CELLS or 1.0
    shapes = own.shapes()
    counts = np.ceil(2 * shapely.length(shapes) / step).astype(np.int64) + 1
    line = np.repeat(np.arange(len(near)), counts)
    along = ranks(counts) / np.maximum(counts - 1, 1)[line]
    driven, (first, last) = roads.driven_hours[near][line], at_ends[near][line].T
    in_time = np.minimum(first + along * driven, last + (1 - along) * driven) <= hours
    points = shapely.line_interpolate_point(shapes[line[in_time]], along[in_time], normalized=True)
    return shapely.get_coordinates(points), step


def area_around(points: Floats, step: float) -> shapely.Geometry:
    _, kept = np.unique((2 * points / step).round(), axis=0, return_index=True)
    circles = shapely.buffer(shapely.points(points[kept]), 2.5 * step, quad_segs=3)
    return shapely.union_all(circles).buffer(-step).simplify(step / 8)
