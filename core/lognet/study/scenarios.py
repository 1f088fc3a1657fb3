"""Applying a scenario to a study's tables and parameters.

Damage to roads and lanes is not applied here: sites are joined to the undamaged roads first, so
whatever reads those tables takes the scenario as well.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from lognet.study.cache import remembered
from lognet.study.columns import SITE_COLUMN_NAMES
from lognet.study.findings import Findings
from lognet.study.formatting import suggestion
from lognet.study.messages import msg
from lognet.study.parameters import overridden
from lognet.study.schema import Column
from lognet.study.study import Scenario, Study
from lognet.study.table import Cell, Table, valid_number


def check_scenario(
    study: Study, scenario: Scenario, columns: Sequence[Column], findings: Findings
) -> None:
    """Report unknown names in the scenario and in the study's [units]."""
    where = msg("Scenario '{scenario}'", scenario=scenario.name)
    named = [*scenario.sites, *scenario.values, *(end for link in scenario.links for end in link)]
    ids = dict.fromkeys(study.sites.texts("id") if named else ())
    for site in named:
        if site not in ids:
            findings.error(
                msg(
                    "{where} names the unknown site '{site}'. {hint}",
                    where=where,
                    site=site,
                    hint=suggestion(site, ids),
                )
            )
    if scenario.roads and study.roads is None:
        findings.error(
            msg("{where} damages roads, but the study has none; add a roads table.", where=where)
        )
    if scenario.zones and not (scenario.sites or scenario.roads):
        findings.notice(
            msg(
                "{where} has zones, but damages no site or road. Draw a zone over some, or list "
                "them under the scenario's sites and roads.",
                where=where,
            )
        )
    known = [
        *study.sites.columns,
        *SITE_COLUMN_NAMES,
        *(c.name for c in columns if "*" not in c.name),
    ]
    for name in dict.fromkeys(name for values in scenario.values.values() for name in values):
        if name not in known:
            findings.error(
                msg(
                    "{where} sets the unknown column '{name}'. {hint}",
                    where=where,
                    name=name,
                    hint=suggestion(name, known),
                )
            )
    for name in (name for name in study.units if name in (*known, "length", "distance")):
        findings.notice(
            msg(
                "The study's [units] only renames units, so the column '{name}' is not converted. "
                "To have it converted, state its unit with its file.",
                name=name,
            )
        )


def apply_scenario(study: Study, scenario: Scenario, columns: Sequence[Column]) -> Study:
    """Apply a scenario: replace values, then scale demand and capacity. A lost site is closed."""
    periods = study.periods
    if periods is not None:
        by_period = [name for name in _changed_columns(scenario) if name in periods.columns]
        periods = _scaled(_replaced(periods, scenario, by_period), scenario, columns)
    sites = _changed_sites(study.sites, scenario, tuple(columns))
    parameters = overridden(study.parameters, scenario.parameters)
    return replace(study, sites=sites, periods=periods, parameters=parameters)


def lost_sites(study: Study, scenario: Scenario) -> frozenset[str]:
    """The sites that the scenario destroys, and that would otherwise not be closed."""
    if 1 not in scenario.sites.values():
        return frozenset()
    table = _replaced(study.sites, scenario, ["status"])
    return frozenset(
        site
        for site, status in zip(table.texts("id"), table.texts("status"), strict=True)
        if scenario.sites.get(site) == 1 and status.casefold() != "closed"
    )


def stacked(first: Scenario, second: Scenario, columns: Sequence[Column]) -> Scenario:
    """One scenario, under the second's name, that does what the first and then the second do."""
    values = {site: dict(own) for site, own in first.values.items()}
    for site, own in second.values.items():
        # A value that the second replaces must come out of the first's factor unchanged.
        factors = {"demand": first.demand_factor, "damage": 1 - first.sites.get(site, 0.0)}
        for name, cell in own.items():
            kinds = (c.scales_with for c in columns if c.scales_with and c.matches(name))
            factor = next((factors[kind] for kind in kinds), 1.0)
            values.setdefault(site, {})[name] = _times(cell, 1 / (factor or 1.0))
    both = {
        s: 1 - (1 - first.sites[s]) * (1 - second.sites[s])
        for s in first.sites
        if s in second.sites
    }
    return replace(
        second,
        sites={**first.sites, **second.sites, **both},
        roads=worse_of(first.roads, second.roads),
        links=(*first.links, *second.links),
        demand_factor=first.demand_factor * second.demand_factor,
        values=values,
        parameters={**first.parameters, **second.parameters},
    )


def worse_of(one: Mapping[str, float], other: Mapping[str, float]) -> dict[str, float]:
    """For each road, the greater of two damages."""
    return {**one, **{road: max(share, one.get(road, 0.0)) for road, share in other.items()}}


def _changed_columns(scenario: Scenario) -> list[str]:
    return sorted({name for values in scenario.values.values() for name in values})


@remembered
def _changed_sites(table: Table, scenario: Scenario, columns: tuple[Column, ...]) -> Table:
    sites = _scaled(_replaced(table, scenario, _changed_columns(scenario)), scenario, columns)
    if 1 not in scenario.sites.values():
        return sites
    statuses = zip(sites.texts("id"), sites.cells("status"), strict=True)
    return sites.with_column(
        "status", ("closed" if scenario.sites.get(site) == 1 else old for site, old in statuses)
    )


def _replaced(table: Table, scenario: Scenario, names: Sequence[str]) -> Table:
    ids = table.texts("id")
    for name in names:
        cells = zip(ids, table.cells(name), strict=True)
        table = table.with_column(
            name, (scenario.values.get(site, {}).get(name, old) for site, old in cells)
        )
    origins = {
        row: msg(
            "{source} under '{scenario}'",
            source=table.origins.get(row, table.source),
            scenario=scenario.name,
        )
        for row, site in enumerate(ids)
        if site in scenario.values
    }
    return replace(table, origins={**table.origins, **origins}) if names else table


def _scaled(table: Table, scenario: Scenario, columns: Sequence[Column]) -> Table:
    factors = {
        "demand": [scenario.demand_factor] * len(table),
        "damage": [1 - scenario.sites.get(site, 0.0) for site in table.texts("id")],
    }
    for column in columns:
        if column.scales_with:
            for name in list(filter(column.matches, table.columns)):
                cells = map(_times, table.cells(name), factors[column.scales_with])
                table = table.with_column(name, cells)
    return table


def _times(cell: Cell, factor: float) -> Cell:
    """Multiply a cell. An empty or invalid cell stays as it is, for the checks to find."""
    value = None if factor == 1 else valid_number(cell)
    return cell if value is None or value < 0 else value * factor
