"""Notices about sites that are far from roads, and about unconnected parts of the network."""

import numpy as np

from lognet import kernels
from lognet.geo.roads import Roads
from lognet.study.arrays import Floats, Ints
from lognet.study.findings import Findings
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg, plural
from lognet.study.schema import JUNCTION
from lognet.study.sites import Sites
from lognet.study.study import RoadOptions


def report_snaps(sites: Sites, apart_km: Floats, options: RoadOptions, findings: Findings) -> bool:
    """Name the sites that are far from their roads, and return whether any is on one."""
    beyond = apart_km > options.max_snap_m / 1000
    if len(sites) and beyond.all():
        findings.error(
            msg(
                "The roads and the sites do not overlap: the nearest site is {span} from a road. "
                "Check crs and roads_crs, and that x and y are not swapped.",
                span=_span(apart_km.min()),
            )
        )
        return False
    for row in np.flatnonzero(beyond | (apart_km > options.far_snap_m / 1000)).tolist():
        outcome = (
            msg("too far to be joined to it; move it, add a road, or raise max_snap_m")
            if beyond[row]
            else msg("and that distance is not counted; check its position, or add a road")
        )
        message = msg(
            "{site} is {span} from the nearest road, {outcome}.",
            site=sites.label(row),
            span=_span(apart_km[row]),
            outcome=outcome,
        )
        findings.notice(message, site=sites.ids[row])
    return True


def report_connections(roads: Roads, sites: Sites, findings: Findings) -> None:
    """Report sites outside the main network: the strongly connected part with most sites."""
    rows = np.flatnonzero(~sites.closed & (np.array(sites.roles) != JUNCTION.name))
    if not len(rows):
        return
    component, nodes = roads.component, roads.site_node[rows]
    size = np.bincount(component)
    main = np.lexsort((size, np.bincount(component[nodes], minlength=len(size))))[-1]
    hub = np.flatnonzero(component == main)[:1]
    if (component[roads.ends] != main).any():
        _report_pieces(roads, int(hub[0]), findings)

    outside = rows[component[nodes] != main]
    if len(outside):
        nodes = roads.site_node[outside]
        reached, left = (
            np.isfinite(kernels.paths.distance_matrix(graph, roads.km[graph.road], hub, nodes)[0])
            for graph in (roads.graph, roads.reverse_graph)
        )
        on_road = np.isin(nodes, roads.ends)
        for row, *state in zip(outside.tolist(), on_road, reached, left, strict=True):
            findings.notice(
                msg("{site} {problem}.", site=sites.label(row), problem=_connection_fault(*state)),
                site=sites.ids[row],
            )


def _connection_fault(on_road: bool, reached: bool, left: bool) -> str:
    if not on_road:
        return msg("is not on any road; add one that leads to it")
    if reached:
        return msg("can be reached from the main road network, but no open road leads back")
    if left:
        return msg("cannot be reached from the main road network: the open roads only lead away")
    return msg("cannot be reached from the main road network: no open road joins them")


def _report_pieces(roads: Roads, hub: int, findings: Findings) -> None:
    usable = np.flatnonzero(roads.damage < 1)
    ends = roads.ends[usable]
    piece = kernels.paths.groups(roads.nodes, ends)
    attached = piece[ends[:, 0]] == piece[hub]
    if not attached.all():
        _, first = np.unique(piece[ends[~attached, 0]], return_index=True)
        findings.notice(
            msg(
                "The main road network is not joined to {pieces}, {extent}. If they should meet, "
                "add a road or, for a line layer, raise gap_m.",
                pieces=plural("{n} other piece", "{n:,} other pieces", len(first)),
                extent=_extent(roads, usable[~attached], np.sort(first)),
            ),
            road=roads.stretch_ids[usable[~attached][0]],
        )
    trapped = usable[attached & (roads.component[ends] != roads.component[hub]).any(axis=1)]
    if len(trapped):
        findings.notice(
            msg(
                "One-way traps: a vehicle cannot both reach and return from {roads}, {extent}. "
                "Check the one-way roads there.",
                roads=plural("{n} road", "{n:,} roads", len(trapped)),
                extent=_extent(roads, trapped, np.arange(len(trapped))),
            ),
            road=roads.stretch_ids[trapped[0]],
        )


def _extent(roads: Roads, chosen: Ints, examples: Ints) -> str:
    names = dict.fromkeys(roads.stretch_ids[road] for road in chosen[examples].tolist())
    return msg(
        "{span} in all, at {names}",
        span=_span(roads.km[chosen].sum()),
        names=listing(names, most=8),
    )


def _span(km: float) -> str:
    return f"{km * 1000:.0f} m" if km < 1 else f"{amount(round(km, 1))} km"
