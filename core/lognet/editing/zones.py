"""Damage by area. A zone strikes the facilities in it and the roads that touch it.

What it strikes is written into the scenario's sites and roads, which are all that a model reads.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely

from lognet.editing.coordinates import Point
from lognet.editing.scenarios import change_scenario
from lognet.engine.case import Case, prepare
from lognet.geo.coordinates import CoordinateSystem, coordinate_system
from lognet.geo.shapes import layer_system, on_ground, read_shapes
from lognet.study.arrays import Floats
from lognet.study.cells import read_numbers, report_row
from lognet.study.findings import Findings, InputError
from lognet.study.messages import msg
from lognet.study.study import Scenario, Study, Zone
from lognet.study.table import Table

_AREA = 2


@dataclass(frozen=True)
class Struck:
    """The share that zones take of each site and each stretch of road."""

    sites: dict[str, float] = field(default_factory=dict)
    roads: dict[str, float] = field(default_factory=dict)


def drawn_zone(study: Study, outline: Sequence[Point], severity: float) -> Zone:
    system = coordinate_system(study.crs)
    return _zone(shapely.Polygon(system.unwrapped(np.array(outline))), severity, system)


def layer_zones(study: Study, layer: Table, severity: float | str) -> list[Zone]:
    """A zone for each polygon. `severity` is a share, or the column that holds shares."""
    system, shapes = coordinate_system(study.crs), read_shapes(layer)
    rows = np.flatnonzero((shapely.get_dimensions(shapes) == _AREA) & ~shapely.is_empty(shapes))
    if not len(rows):
        raise InputError(
            msg("{layer} has no polygons; choose a layer of areas.", layer=layer.source)
        )
    shares = _shares(layer, severity, rows.tolist())
    own = layer_system(layer, "zones", system)
    placed = shapely.transform(shapes[rows], lambda xy: on_ground(xy, layer, "zones", own))
    pairs = zip(placed, shares[rows].tolist(), strict=True)
    return [_zone(shape, share, system) for shape, share in pairs if share]


def ground_shape(zone: Zone, system: CoordinateSystem) -> shapely.Geometry:
    shape = shapely.from_wkt(zone.shape)
    return shapely.transform(shape, lambda xy: system.unwrapped(system.to_ground(xy)))


def with_zones(study: Study, scenario: str, zones: Sequence[Zone]) -> Study:
    """Replace the scenario's zones, and the damage that they cause."""
    case = prepare(study)
    if case.inputs is None:
        raise InputError(msg("Some sites have no valid position; correct them first."))
    before, after = struck(case, study.scenario(scenario).zones), struck(case, zones)
    return restruck(change_scenario(study, scenario, zones=tuple(zones)), scenario, before, after)


def struck(case: Case, zones: Sequence[Zone]) -> Struck:
    """The facilities and roads in the zones.

    Demand sites are not damaged, because a lost site would be left out of the plans.
    """
    found = Struck()
    if case.inputs is None or not zones:
        return found
    sites, travel = case.inputs.sites, case.inputs.travel
    rows = sites.with_role(*(r.name for r in case.model.roles if r.kind in ("source", "facility")))
    shapes = np.array([ground_shape(zone, travel.system) for zone in zones])
    middle = shapely.get_coordinates(shapes[0])[0, 0]

    def near(points: Floats) -> Floats:
        turns = np.round((points[:, :1] - middle) / 360) * travel.system.on_earth
        return points - turns * (360, 0)

    targets = [(found.sites, sites.ids_of(rows), shapely.points(near(travel.ground[rows])))]
    if (roads := travel.roads) is not None and len(roads):
        lines = roads.lines.with_points(near(roads.lines.points))
        targets.append((found.roads, roads.stretch_ids, lines.shapes()))
    for shares, names, features in targets:
        hits = shapely.STRtree(features).query(shapely.transform(shapes, near), "intersects")
        for zone, feature in sorted(hits.T.tolist()):
            shares[names[feature]] = max(shares.get(names[feature], 0.0), zones[zone].severity)
    return found


def spared(study: Study, scenario: Scenario) -> list[str]:
    """What lies in a scenario's zones and is not damaged, as after a zone is written by hand."""
    case = prepare(study)
    within = struck(case, scenario.zones)
    roads = case.inputs.travel.roads if case.inputs else None
    named = roads.named if roads else {}
    damaged = {road for name in scenario.roads for road in named.get(name, ())}
    return [
        *(site for site in within.sites if site not in scenario.sites),
        *(name for name in within.roads if damaged.isdisjoint(named[name])),
    ]


def restruck(study: Study, scenario: str, before: Struck, after: Struck) -> Study:
    """Update the damage where the zones now cover other things, unless it was set by hand."""
    own = study.scenario(scenario)
    sites = _followed(own.sites, before.sites, after.sites)
    roads = _followed(own.roads, before.roads, after.roads)
    return change_scenario(study, scenario, sites=sites, roads=roads)


def _followed(
    shares: Mapping[str, float], before: Mapping[str, float], after: Mapping[str, float]
) -> dict[str, float]:
    result = dict(shares)
    for name in {**before, **after}:
        was, now, share = before.get(name, 0.0), after.get(name, 0.0), shares.get(name, 0.0)
        if now != was:
            result[name] = now if share == was else max(share, now) if now > was else share
    return {name: share for name, share in result.items() if share}


def _zone(ground: shapely.Geometry, severity: float, system: CoordinateSystem) -> Zone:
    shape = shapely.make_valid(ground, method="structure", keep_collapsed=False)
    if shape.is_empty:
        raise InputError(msg("That zone is empty; draw it around an area."))
    placed = shapely.transform(shape, system.to_file)
    return Zone(shapely.to_wkt(placed, rounding_precision=6, output_dimension=2), severity)


def _shares(layer: Table, severity: float | str, rows: Sequence[int]) -> Floats:
    if not isinstance(severity, str):
        return np.full(len(layer), severity)
    findings = Findings()
    shares = read_numbers(layer, severity, findings, rows=rows, empty=0.0)
    for row in np.flatnonzero(shares > 1).tolist():
        report_row(
            layer,
            row,
            msg(
                "has {severity} {share:g}; enter a share from 0 to 1.",
                severity=severity,
                share=shares[row],
            ),
            findings,
        )
    findings.raise_errors()
    return shares
