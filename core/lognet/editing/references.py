"""Updating the tables and scenarios that refer to sites and roads."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from lognet.editing.rows import rows_naming, with_cells, without_rows
from lognet.engine.registry import model_named
from lognet.geo.edge_list import is_edge_list
from lognet.study.study import Study
from lognet.study.table import Table, cell_text

Value = TypeVar("Value")
Renaming = Mapping[str, str | None]  # From old id to new, or to None for one that is gone.

_ENDS = ("from", "to")
_SITE_COLUMNS = {"distances": _ENDS, "links": _ENDS, "periods": ("id",)}


def joins_sites(study: Study) -> bool:
    """Whether the roads are an edge list, and not a layer of lines."""
    return study.roads is None or is_edge_list(study.roads, map(cell_text, study.sites.cells("id")))


def with_table(study: Study, name: str, table: Table) -> Study:
    """Set a table of the study. A table without rows is removed, unless it is the sites."""
    tables: dict[str, Any] = {name: table if len(table) or name == "sites" else None}
    return replace(study, **tables)


def following_sites(study: Study, renaming: Renaming) -> Study:
    """Update all references to these sites. The sites table must still hold the old ids."""
    if not renaming:
        return study
    gone = {site for site, new in renaming.items() if new is None}
    if study.roads is not None and joins_sites(study):
        renamed = replace(study, roads=_renamed(study.roads, _ENDS, renaming))
        study = without_roads(renamed, rows_naming(study.roads, _ENDS, gone))
    for name, columns in _SITE_COLUMNS.items():
        if (table := getattr(study, name)) is not None:
            rows = rows_naming(table, columns, gone)
            study = with_table(study, name, without_rows(_renamed(table, columns, renaming), rows))
    scenarios = []
    for scenario in study.scenarios:
        ends = ((renaming.get(a, a), renaming.get(b, b)) for a, b in scenario.links)
        sites, values = _rekeyed(scenario.sites, renaming), _rekeyed(scenario.values, renaming)
        links = tuple((a, b) for a, b in ends if a is not None and b is not None)
        scenarios.append(replace(scenario, sites=sites, values=values, links=links))
    return replace(study, scenarios=tuple(scenarios))


def following_names(study: Study, target: str, renaming: Renaming) -> Study:
    """Update the cells of the sites table that refer to "sites", or to a list of records."""
    columns = (own for own in model_named(study.model).columns if own.since <= study.format)
    changes = {}
    for column in (own.name for own in columns if own.refers_to == target):
        for row, text in enumerate(study.sites.texts(column)):
            names = [text] if target == "sites" else [part.strip() for part in text.split("|")]
            if any(name in renaming for name in names):
                changes[row, column] = "|".join(filter(None, (renaming.get(n, n) for n in names)))
    return replace(study, sites=with_cells(study.sites, changes)) if changes else study


def following_roads(study: Study, renaming: Renaming) -> Study:
    """Update all references to these roads, including their stretches such as R17/2."""
    scenarios = []
    for scenario in study.scenarios:
        own = dict(renaming)
        for name in scenario.roads:
            row, mark, stretch = name.rpartition("/")
            if name not in own and mark and row in renaming:
                own[name] = renaming[row] and f"{renaming[row]}/{stretch}"
        scenarios.append(replace(scenario, roads=_rekeyed(scenario.roads, own)))
    return replace(study, scenarios=tuple(scenarios))


def without_roads(study: Study, rows: set[int]) -> Study:
    """Remove these rows of the roads table, and all references to them."""
    if study.roads is None or not rows:
        return study
    roads = with_road_ids(study.roads)
    left = without_rows(roads, rows)
    gone = set(roads.texts("id")) - set(left.texts("id"))
    return with_table(following_roads(study, dict.fromkeys(gone)), "roads", left)


def with_road_ids(roads: Table) -> Table:
    """Give each road an id. A road without one is known by its row number, which may change."""
    blank = (row for row, name in enumerate(roads.texts("id")) if not name)
    return with_cells(roads, {(row, "id"): str(row + 1) for row in blank})


def _renamed(table: Table, columns: tuple[str, ...], renaming: Renaming) -> Table:
    changes = {
        (row, column): new
        for column in columns
        for row, old in enumerate(table.texts(column))
        if (new := renaming.get(old))
    }
    return with_cells(table, changes)


def _rekeyed(values: Mapping[str, Value], renaming: Renaming) -> dict[str, Value]:
    return {new: value for old, value in values.items() if (new := renaming.get(old, old))}
