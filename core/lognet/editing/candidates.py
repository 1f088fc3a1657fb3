"""Offering candidate sites to a study that has only customers."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np
import shapely

from lognet.editing.rows import with_cells
from lognet.engine.case import read_inputs
from lognet.engine.model import Inputs
from lognet.engine.registry import model_named
from lognet.geo.road_speeds import MAIN_CLASSES, main_class, road_classes
from lognet.io.common.gazetteer import towns_in
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.messages import msg, sentences
from lognet.study.sites import is_local_name
from lognet.study.study import Study, Variant
from lognet.study.table import Table, cell_text

Source = Literal["customers", "towns", "junctions"]
SOURCES: dict[Source, str] = {
    "customers": msg("The customers' own places"),
    "towns": msg("Towns in the area"),
    "junctions": msg("Junctions of main roads"),
}
USUAL_MOST = 300
_MARGIN = 0.05  # Of the customers' extent, around them.


class _Place(NamedTuple):
    x: float  # In the study's coordinate system.
    y: float
    cells: dict[str, str]  # Its names.
    twin: str = ""  # A site that stands there, and whose roads and distances it shares.


def with_candidates(study: Study, source: Source, most: int = USUAL_MOST) -> Study:
    """Add up to `most` facilities: the largest customers or towns, or junctions well apart."""
    inputs, findings = read_inputs(study, Variant())
    if inputs is None:
        findings.raise_errors()
    assert inputs is not None
    roles = {role.kind: role.name for role in reversed(model_named(study.model).roles)}
    sites, role = inputs.sites, roles.get("facility", roles.get("source", ""))
    customers = sites.with_role(roles["demand"]).tolist()
    if not customers:
        raise InputError(msg("The study has no customers yet; add them first."))
    find = {"customers": _at_customers, "towns": _at_towns, "junctions": _at_junctions}[source]
    taken = set(map(tuple, sites.xy[sites.with_role(role)].tolist()))
    places = {own[:2]: own for own in reversed(find(inputs, customers, most + len(taken)))}
    new = [own for own in reversed(places.values()) if own[:2] not in taken][:most]
    if not new:
        raise InputError(msg("This gives no new candidate sites; choose other places."))
    if not new[0].twin and (study.distances is not None or _is_edge_list(study.roads)):
        raise InputError(
            msg(
                "The study's distances or roads are listed site by site, so new places would not "
                "be joined to them. Choose the customers' own places."
            )
        )
    names = (f"{role[0].upper()}{number}" for number in itertools.count(1))
    ids = list(itertools.islice((own for own in names if own not in sites.row_of), len(new)))
    rows = [
        {"id": key, "role": role, "x": cell_text(own.x), "y": cell_text(own.y), **own.cells}
        for key, own in zip(ids, new, strict=True)
    ]
    twins = {own.twin: key for key, own in zip(ids, new, strict=True) if own.twin}
    credit = msg("Candidate towns: GeoNames (CC BY 4.0).") if source == "towns" else ""
    return replace(
        _joined(study, twins),
        sites=_with_rows(study.sites, rows),
        source=study.source if credit in study.source else str(sentences(study.source, credit)),
    )


def _at_customers(inputs: Inputs, customers: list[int], most: int) -> list[_Place]:
    demand = inputs.sites.numbers.get("demand", np.zeros(len(inputs.sites)))
    return [_at_site(inputs, row) for row in sorted(customers, key=lambda row: -demand[row])]


def _at_site(inputs: Inputs, row: int) -> _Place:
    sites = inputs.sites
    columns = [name for name in sites.table.columns if is_local_name(name)]
    names = {name: cell_text(sites.table.columns[name][row]) for name in columns}
    x, y = sites.xy[row].tolist()
    return _Place(x, y, {"name": str(sites.names[row]), **names}, sites.ids[row])


def _at_towns(inputs: Inputs, customers: list[int], most: int) -> list[_Place]:
    system, ground = inputs.travel.system, inputs.travel.ground[customers]
    if not system.on_earth:
        raise InputError(
            msg("The study is not on the Earth, so it has no towns; choose other places.")
        )
    area = shapely.MultiPoint(ground).convex_hull.buffer(
        _MARGIN * np.ptp(ground, axis=0).max() or 0.1
    )
    towns = [
        own
        for own in towns_in(*area.bounds)
        if shapely.contains_xy(area, own.longitude, own.latitude)
    ]
    points = np.array([(own.longitude, own.latitude) for own in towns[:most]]).reshape(-1, 2)
    xy = system.from_ground(points).tolist() if len(points) else []
    return [_Place(x, y, {"name": town.name}) for (x, y), town in zip(xy, towns, strict=False)]


def _at_junctions(inputs: Inputs, customers: list[int], most: int) -> list[_Place]:
    """Where three roads meet. Only main roads count, unless they have no junction."""
    roads, table = inputs.travel.roads, inputs.study.roads
    if roads is None or table is None:
        raise InputError(msg("The study has no roads; add some, or choose other places."))
    is_main = np.isin([main_class(name) for name in road_classes(table)], MAIN_CLASSES)[roads.row]
    for ends in roads.ends[is_main], roads.ends:
        if len(nodes := np.flatnonzero(np.bincount(ends.ravel(), minlength=roads.nodes) >= 3)):
            break
    if _is_edge_list(table):  # Its nodes are the sites.
        return [_at_site(inputs, nodes[k]) for k in _well_apart(inputs.sites.xy[nodes], most)]
    road, side = np.divmod(np.unique(roads.ends, return_index=True)[1], 2)
    known = np.searchsorted(np.unique(roads.ends), nodes)
    ground = np.array([roads.lines[road[k]][-side[k]] for k in known]).reshape(-1, 2)
    chosen = ground[_well_apart(ground, most)]
    return [_Place(x, y, {}) for x, y in inputs.travel.system.from_ground(chosen).tolist()]


def _well_apart(points: Floats, most: int) -> list[int]:
    """Each next point is the farthest from those before it."""
    chosen, gap = [], np.full(len(points), np.inf)
    for _ in range(min(most, len(points))):
        chosen.append(int(gap.argmax()))
        gap = np.minimum(gap, np.hypot(*(points - points[chosen[-1]]).T))
    return chosen


def _is_edge_list(roads: Table | None) -> bool:
    return roads is not None and roads.geometry is None


def _joined(study: Study, twins: dict[str, str]) -> Study:
    """Give each new site the distances of its twin, and a road of no length to it."""
    rows = [{"from": new, "to": old} for old, new in twins.items()]
    if (roads := study.roads) is not None and _is_edge_list(roads):
        ids = "id" in roads.columns
        joining = [
            row | {"length": "0"} | ({"id": "-".join(row.values())} if ids else {}) for row in rows
        ]
        study = replace(study, roads=_with_rows(roads, joining))
    if (table := study.distances) is not None:
        rows = [
            row | {name: "0" for name in ("distance", "time") if name in table.columns}
            for row in rows
        ]
        texts = {name: table.texts(name) for name in table.columns}
        for end, number in itertools.product(("from", "to"), range(len(table))):
            if new := twins.get(texts[end][number]):
                rows.append({name: own[number] for name, own in texts.items()} | {end: new})
        study = replace(study, distances=_with_rows(table, rows))
    return study


def _with_rows(table: Table, rows: Sequence[dict[str, str]]) -> Table:
    numbered = enumerate(rows, len(table))
    return with_cells(table, {(k, name): text for k, row in numbered for name, text in row.items()})
