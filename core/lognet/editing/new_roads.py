"""Putting roads from OpenStreetMap under a study, in place of any that it has."""

from dataclasses import replace

from lognet.editing.scenarios import change_scenario
from lognet.editing.zones import with_zones
from lognet.engine.upgrade import newer_columns, upgraded
from lognet.study.findings import InputError
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg, plural, sentences
from lognet.study.schema import JUNCTION
from lognet.study.study import FORMAT, Study
from lognet.study.table import Table

_CREDIT = msg("Roads © OpenStreetMap contributors (ODbL).")


def check_upgradable(study: Study) -> None:
    """Speeds need the current format, which must not give the user's own columns a meaning."""
    if study.format < FORMAT and (names := newer_columns(replace(study, roads=None))):
        raise InputError(
            msg(
                "Roads with speeds need format 2, in which the columns {columns} would be used. "
                "Upgrade the study first, or rename them.",
                columns=listing(map(quoted, names)),
            )
        )


def with_osm_roads(study: Study, roads: Table) -> tuple[Study, list[str]]:
    """The study on these roads, with vehicles taking the quickest way, and what else changed."""
    check_upgradable(study)
    notes = [
        msg(
            "The study now has {roads}, and vehicles take the quickest way.",
            roads=plural("{n} road", "{n:,} roads", len(roads)),
        )
    ]
    notes += [note.text for note in roads.notes]
    if damaged := [quoted(own.name) for own in study.scenarios if own.roads]:
        notes.append(
            msg(
                "The old roads' damage is removed from {scenarios}. Zones are applied to the new "
                "roads.",
                scenarios=listing(damaged),
            )
        )
    if JUNCTION.name in study.sites.texts("role"):
        notes.append(
            msg("The old roads' junctions are still among the sites; you can delete them.")
        )
    if study.distances is not None:
        notes.append(msg("The distances table is still used for the pairs that it lists."))
    changed = replace(
        upgraded(study),
        roads=roads,
        road_options=replace(study.road_options, route_by="time", length_unit=None),
        scenarios=tuple(replace(own, roads={}) for own in study.scenarios),
        source=study.source
        if "OpenStreetMap" in study.source
        else sentences(study.source, _CREDIT),
    )
    for scenario in (own for own in changed.scenarios if own.zones):
        name = scenario.name
        zoned = with_zones(change_scenario(changed, name, zones=()), name, scenario.zones)
        changed = change_scenario(changed, name, roads=zoned.scenario(name).roads)
    return changed, notes
