"""From a study's roads table to the roads of one scenario.

Lines are split, sites are joined, and only then is damage done. Each step is remembered, so that
a change of parameter repeats none of them and a moved site only the last two.
"""

from dataclasses import dataclass, replace

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.edge_list import is_edge_list, read_edge_list
from lognet.geo.line_layer import read_line_layer
from lognet.geo.road_cells import (
    CLOSED,
    note_unread_columns,
    read_directions,
    read_marks,
    road_names,
)
from lognet.geo.road_checks import report_connections, report_snaps
from lognet.geo.road_speeds import barred_rows, road_classes
from lognet.geo.roads import Roads
from lognet.geo.snapping import Snapper
from lognet.study.arrays import Floats, Ints
from lognet.study.cache import remembered, report_again
from lognet.study.cells import require_columns
from lognet.study.columns import COMMON_COLUMNS, readable
from lognet.study.findings import Findings, InputError
from lognet.study.formatting import suggestion
from lognet.study.messages import msg
from lognet.study.schema import JUNCTION
from lognet.study.sites import Sites
from lognet.study.study import RoadOptions, Scenario, Study
from lognet.study.table import Table

_MOST_SUGGESTIONS = 3  # Each compares an id with those of all roads.
_NO_STOPPING = ("motorway", "motorway_link", "ferry")


@dataclass(frozen=True)
class _Rules:
    """All that decides how a roads table is read."""

    options: RoadOptions
    version: int
    cargo: tuple[str, ...]

    def readable(self, table: Table) -> Table:
        return readable(table, COMMON_COLUMNS["roads"], self.version)

    def applied(self, roads: Roads, table: Table, findings: Findings) -> Roads:
        """Without the roads that a truck may not use. The others keep their ids."""
        barred = barred_rows(table, self.options, self.cargo if self.version > 1 else (), findings)
        barred |= read_directions(table, Findings()) == CLOSED
        roads = replace(roads, by_time=self.options.route_by == "time" and roads.has_speeds)
        return roads.take(np.flatnonzero(~barred[roads.row])) if barred.any() else roads


def read_roads(
    study: Study,
    cargo: tuple[str, ...],
    scenario: Scenario,
    sites: Sites,
    system: CoordinateSystem,
    ground: Floats,
    findings: Findings,
) -> Roads | None:
    """Build the road network. Returns None, with an error, if the table cannot be used.

    `cargo` names the columns that can close a road to this model's vehicles.
    """
    table, options = study.roads, study.road_options
    assert table is not None
    if table.geometry is None and not require_columns(table, ("from", "to"), findings):
        return None
    try:
        roads, apart_km, faults = _joined(
            table, _Rules(options, study.format, cargo), system, sites.ids, ground
        )
    except InputError as error:
        findings.error(str(error))
        return None
    report_again(faults, findings)
    overlap = report_snaps(sites, apart_km, options, findings)

    unknown = [name for name in scenario.roads if name not in roads.named]
    if unknown:  # Damage to a road that trucks do not use changes nothing.
        unused = set(road_names(table)) - set(roads.row_ids)
        unknown = [name for name in unknown if not {name, name.rpartition("/")[0]} & unused]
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
    table: Table, rules: _Rules, system: CoordinateSystem, site_ids: tuple[str, ...], ground: Floats
) -> tuple[Roads, Floats, Findings]:
    """The roads with the sites on them, each site's km from its road, and the table's faults."""
    if is_edge_list(table, site_ids):
        faults, read = Findings(), rules.readable(table)
        roads = read_edge_list(read, rules.options, system, site_ids, ground, faults)
        return rules.applied(roads, read, faults), np.zeros(len(ground)), faults
    snapper, faults = _split(table, rules, system)
    return *snapper.snap(ground), faults


@remembered
def _split(table: Table, rules: _Rules, system: CoordinateSystem) -> tuple[Snapper, Findings]:
    faults, read = Findings(), rules.readable(table)
    note_unread_columns(table, read, faults)
    roads = rules.applied(read_line_layer(read, rules.options, system, faults), read, faults)
    if not len(roads):
        raise InputError(
            msg(
                "Trucks may not use any road of {table}; check its classes and limits.",
                table=table.source,
            )
        )
    classes = road_classes(
        table, next((n for n in ("highway", "fclass") if n in table.columns), "class")
    )
    no_stopping = np.isin(classes, _NO_STOPPING) | read_marks(table, "tunnel")
    return Snapper(roads, no_stopping[roads.row], system, rules.options), faults


@remembered
def _damaged(roads: Roads, shares: tuple[tuple[str, float], ...], lost_junctions: Ints) -> Roads:
    damage = np.where(np.isin(roads.ends, roads.site_node[lost_junctions]).any(axis=1), 1.0, 0.0)
    for name, share in shares:
        struck = list(roads.named.get(name, ()))
        damage[struck] = np.maximum(damage[struck], share)
    return replace(roads, damage=damage)
