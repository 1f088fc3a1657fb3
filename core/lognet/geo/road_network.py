"""From a study's roads table to the roads of one scenario.

Lines are split, sites are joined, and only then is damage done. Each step is remembered, so that
a change of parameter repeats none of them and a moved site only the last two.
"""

from dataclasses import replace

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.edge_list import is_edge_list, read_edge_list
from lognet.geo.line_layer import read_line_layer
from lognet.geo.road_checks import report_connections, report_snaps
from lognet.geo.roads import Roads
from lognet.geo.snapping import Snapper
from lognet.study.arrays import Floats, Ints
from lognet.study.cache import remembered, report_again
from lognet.study.cells import require_columns
from lognet.study.findings import Findings, InputError
from lognet.study.formatting import suggestion
from lognet.study.messages import msg
from lognet.study.schema import JUNCTION
from lognet.study.sites import Sites
from lognet.study.study import RoadOptions, Scenario
from lognet.study.table import Table

_MOST_SUGGESTIONS = 3  # Each compares an id with those of all roads.


def read_roads(
    table: Table,
    options: RoadOptions,
    scenario: Scenario,
    sites: Sites,
    system: CoordinateSystem,
    ground: Floats,
    findings: Findings,
) -> Roads | None:
    """Build the road network. Returns None, with an error, if the table cannot be used."""
    if table.geometry is None and not require_columns(table, ("from", "to"), findings):
        return None
    try:
        roads, apart_km, faults = _joined(table, options, system, sites.ids, ground)
    except InputError as error:
        findings.error(str(error))
        return None
    report_again(faults, findings)
    overlap = report_snaps(sites, apart_km, options, findings)

    unknown = [name for name in scenario.roads if name not in roads.named]
    for number, name in enumerate(unknown):
        hint = suggestion(name, roads.named) if number < _MOST_SUGGESTIONS else msg("Remove it.")
        findings.error(
            msg(
                "Scenario '{scenario}' names the unknown road '{name}'. {hint}",
                scenario=scenario.name,
                name=name,
                hint=hint,
            )
        )
    junctions = sites.with_role(JUNCTION.name).astype(np.int64)
    lost = junctions[sites.closed[junctions]]
    if scenario.roads or len(lost):
        roads = _damaged(roads, tuple(scenario.roads.items()), lost)
    if overlap and not faults.has_errors:
        report_connections(roads, sites, findings)
    return roads


@remembered
def _joined(
    table: Table,
    options: RoadOptions,
    system: CoordinateSystem,
    site_ids: tuple[str, ...],
    ground: Floats,
) -> tuple[Roads, Floats, Findings]:
    """The roads with the sites on them, each site's km from its road, and the table's faults."""
    if is_edge_list(table, site_ids):
        faults = Findings()
        roads = read_edge_list(table, options, system, site_ids, ground, faults)
        return roads, np.zeros(len(ground)), faults
    snapper, faults = _split(table, options, system)
    return *snapper.snap(ground), faults


@remembered
def _split(
    table: Table, options: RoadOptions, system: CoordinateSystem
) -> tuple[Snapper, Findings]:
    faults = Findings()
    return Snapper(read_line_layer(table, options, system, faults), system, options), faults


@remembered
def _damaged(roads: Roads, shares: tuple[tuple[str, float], ...], lost_junctions: Ints) -> Roads:
    damage = np.where(np.isin(roads.ends, roads.site_node[lost_junctions]).any(axis=1), 1.0, 0.0)
    for name, share in shares:
        struck = list(roads.named.get(name, ()))
        damage[struck] = np.maximum(damage[struck], share)
    return replace(roads, damage=damage)
