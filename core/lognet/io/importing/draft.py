"""A study in the making: the files chosen for it, and what can be made of them so far."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from lognet.engine.model import Model
from lognet.geo.coordinates import WGS84, CoordinateSystem, coordinate_system
from lognet.io.importing.coordinates import leave_out
from lognet.io.importing.guess import likely_table, proposed
from lognet.io.importing.lengths import LENGTH_COLUMNS
from lognet.io.importing.merging import merged
from lognet.io.importing.pipeline import ImportEntry, ImportOutcome, import_entries, known_goods
from lognet.io.importing.proposals import Headings
from lognet.io.importing.source import Setting, Source
from lognet.io.importing.tables import parts_of, read_content
from lognet.io.importing.template import GUIDE, parameters_in
from lognet.io.importing.towns import unplaced_rows
from lognet.io.importing.vehicles import (
    ALLOWED,
    VEHICLES,
    vehicle_parameters,
    with_admitted_vehicles,
    with_usual_speed,
)
from lognet.study.findings import InputError
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg, sentences
from lognet.study.study import FORMAT, Study
from lognet.study.table import Table, stacked

_OSM_FILES = (".pbf", ".osm", ".graphml")
_SEVERAL = ("sites", "distances")  # The tables that may come from several files.
_NO_SITES = Table(dict.fromkeys(("id", "name", "role", "x", "y"), ()), "sites.csv")


@dataclass(frozen=True)
class Target:
    """What the files are for: a new study of a model, or a study that is open."""

    model: Model[Any]
    study: Study | None = None

    @property
    def setting(self) -> Setting:
        if (study := self.study) is None:
            return Setting(self.model)
        units = {"t": study.units.get("t", "t"), "km": study.road_options.length_unit}
        given = {name: unit for name, unit in units.items() if unit}
        return Setting(self.model, coordinate_system(study.crs), given, study.format, study.sites)


@dataclass(frozen=True)
class Draft:
    outcomes: Sequence[ImportOutcome]  # For each entry.
    study: Study | None = None  # Of the entries that gave a table, if they are enough for one.
    notices: Sequence[str] = ()
    account: Sequence[str] = ()  # What was read, left out, converted and assumed.


def entries_in(path: Path, target: Target) -> list[ImportEntry]:
    try:
        parts = parts_of(path)
    except InputError as error:
        return [ImportEntry(Source("", path), None, str(error))]
    if len(parts) < 2:
        return [read_entry(Source("", path), target)]
    return [read_entry(Source("", path, part), target) for part in parts if part != GUIDE]


def read_entry(source: Source, target: Target) -> ImportEntry:
    try:
        content = read_content(source.path, source.part, source.encoding)
    except InputError as error:
        return ImportEntry(source, None, str(error))
    entry = ImportEntry(source, content)
    return entry if entry.is_parameters else guessed(entry, target.setting)


def guessed(entry: ImportEntry, setting: Setting, goods: Sequence[str] = ()) -> ImportEntry:
    """The entry with new guesses. If it names no table, that is guessed too."""
    source, content = entry.source, entry.content
    assert content is not None
    source = replace(source, table=source.table or likely_table(source, content.table, setting))
    return ImportEntry(proposed(source, content, setting, goods), content)


def reconciled(
    earlier: Sequence[ImportEntry], added: Sequence[ImportEntry], target: Target
) -> list[ImportEntry]:
    """All entries, with the guesses about the added ones that depend on the other files."""
    entries = [*earlier, *added]
    draft, goods = assemble(entries, target), known_goods(entries, target.setting)
    with_sites = replace(target.setting, sites=draft.study.sites if draft.study else None)
    for index, entry in enumerate(added, len(earlier)):
        if (
            entry.content is not None
            and not entry.is_parameters
            and (goods or entry.source.table != "sites")
        ):
            entries[index] = guessed(
                entry, target.setting if entry.source.table == "sites" else with_sites, goods
            )
    roles = (
        dict(zip(*map(target.study.sites.texts, ("id", "role")), strict=True))
        if target.study
        else {}
    )
    taken: set[str] = set()
    for index, (entry, outcome) in enumerate(
        zip(entries, assemble(entries, target).outcomes, strict=True)
    ):
        source, table = entry.source, outcome.table
        if source.table == "sites" and table is not None:
            own = dict(zip(table.texts("id"), table.texts("role"), strict=True))
            # An id of the study's is the same site, unless its role differs or rows were numbered.
            clash = any(
                site in roles and (source.number_rows or role not in ("", roles[site]))
                for site, role in own.items()
            )
            if index >= len(earlier) and (clash or own.keys() & taken):
                source = replace(
                    source, id_prefix=f"{(source.part or source.path.stem)[0].upper()}{index + 1}-"
                )
            taken |= own.keys()
        elif outcome.odd_unit and LENGTH_COLUMNS[source.table] not in source.units:
            source = replace(
                source, units={**source.units, LENGTH_COLUMNS[source.table]: outcome.odd_unit}
            )
        entries[index] = replace(entry, source=source)
    return entries


def assemble(entries: Sequence[ImportEntry], target: Target) -> Draft:
    setting = target.setting if target.study else replace(target.setting, system=_system(entries))
    outcomes = import_entries(entries, setting)
    tables: dict[str, list[tuple[ImportEntry, ImportOutcome]]] = {}
    for entry, outcome in zip(entries, outcomes, strict=True):
        _check_entry(entry, outcome, setting)
        if (
            outcome.table is not None
            and (kind := entry.source.table) in tables
            and kind not in _SEVERAL
        ):
            outcome.fault = msg(
                "Only one file can give the {kind}; choose not to use the other.", kind=kind
            )
        elif outcome.table is not None:
            tables.setdefault(entry.source.table, []).append((entry, outcome))
    roads = [
        outcome.table
        for _, outcome in tables.get("roads", ())
        if outcome.table and outcome.table.geometry
    ]
    if setting.system is None or not (tables if target.study else "sites" in tables or roads):
        return Draft(outcomes)
    used = [entry.source for own in tables.values() for entry, _ in own]
    study = target.study or Study(
        used[0].path.stem, target.model.name, setting.system.name, _NO_SITES, format=FORMAT
    )
    headings = Headings(entries, outcomes)
    parameters, account = ({}, []) if target.study else headings.periods(target.model)
    for _, outcome in tables.pop(VEHICLES, ()):
        assert outcome.table is not None
        fleet, notes = vehicle_parameters(outcome.table, target.model)
        parameters, account = parameters | fleet, account + notes
    for entry in (entry for entry in entries if entry.is_parameters and entry.content):
        assert entry.content is not None
        parameters |= parameters_in(entry.content.table)
    study = replace(
        study,
        parameters={**study.parameters, **parameters},
        source=sentences(study.source, _credit(used)),
    )
    for kind, own in tables.items():
        study, changes = _with_tables(study, kind, own, is_new=target.study is None)
        account += changes
    notices = [
        msg(
            "Compared with the map, the lengths in {entry} look wrong. Check their unit.",
            entry=entry.source.label,
        )
        for entry, outcome in zip(entries, outcomes, strict=True)
        if outcome.odd_unit
    ]
    if target.study is None:
        study, assumed = with_usual_speed(headings.with_units(study), target.model)
        notices, account = notices + assumed, account + assumed
    return Draft(
        outcomes, study, [*notices, *headings.doubts()], [*_account(entries, outcomes), *account]
    )


def _with_tables(
    study: Study, kind: str, sources: Sequence[tuple[ImportEntry, ImportOutcome]], is_new: bool
) -> tuple[Study, list[str]]:
    """The study with these tables, and sentences on how they change its own."""
    fleet = next(
        (
            own
            for own in study.parameters.values()
            if isinstance(own, list) and own and isinstance(own[0], dict)
        ),
        [],
    )
    tables, changes = [], []
    for entry, outcome in sources:
        assert outcome.table is not None
        assert outcome.layout is not None
        if kind == "sites" and (heading := outcome.layout.headings.get(ALLOWED)):
            outcome.table = with_admitted_vehicles(outcome.table, heading, fleet)
        if kind == "roads" and outcome.table.geometry and "length" in entry.source.units:
            unit = study.road_options.length_unit or "km"  # Into which they have been converted.
            study = replace(study, road_options=replace(study.road_options, length_unit=unit))
        tables.append(outcome.table)
    table = stacked(tables)
    try:
        if not is_new:
            table, change = merged(
                study, kind, table, any(entry.source.replaces for entry, _ in sources)
            )
            changes = [change] * bool(change)
    except InputError as error:
        sources[0][1].fault = str(error)
        return study, []
    new: dict[str, Any] = {kind: table}
    return replace(study, **new), changes


def _account(entries: Sequence[ImportEntry], outcomes: Sequence[ImportOutcome]) -> list[str]:
    lines = [
        note.text
        for own in outcomes
        if own.table is not None
        for note in own.table.notes
        if not note.is_doubt
    ]
    unused = [
        entry.source.label
        for entry in entries
        if not entry.source.table and not entry.is_parameters
    ]
    return lines + [msg("Not used: {files}.", files=listing(unused))] * bool(unused)


def _credit(used: Sequence[Source]) -> str:
    from_osm = any(source.path.suffix.lower() in _OSM_FILES for source in used)
    from_towns = any(source.columns.get("town") for source in used)
    return sentences(
        msg("From {files}.", files=listing(dict.fromkeys(own.path.name for own in used))),
        (msg("Roads © OpenStreetMap contributors (ODbL).") if from_osm else ""),
        (msg("Towns from GeoNames.") if from_towns else ""),
    )


def _system(entries: Sequence[ImportEntry]) -> CoordinateSystem | None:
    """That of the first sites, or else of the roads, if it has a name that a person could read."""
    has_sites = any(entry.source.table == "sites" for entry in entries)
    for entry in entries:
        if entry.source.table == ("sites" if has_sites else "roads") and (crs := _crs(entry)):
            with suppress(InputError):
                return coordinate_system(crs if len(crs) < 30 else WGS84)
    return None


def _crs(entry: ImportEntry) -> str | None:
    geometry = entry.content.table.geometry if entry.content else None
    return entry.source.crs or (geometry.crs if geometry else None)


def _check_entry(entry: ImportEntry, outcome: ImportOutcome, setting: Setting) -> None:
    """Ask for what the user must still say. Sites without a role can be shown meanwhile."""
    if (layout := outcome.layout) is None:
        return
    source, table = entry.source, outcome.table
    try:
        if missing := layout.missing(source):
            labels = listing(column.label for column in missing)
            outcome.fault = msg(
                "Choose a column, or enter one value, for: {labels}.", labels=labels
            )
            if [column.name for column in missing] != ["role"]:
                raise InputError(outcome.fault)
        if layout.table.geometry is not None or "x" in layout.headings:
            if (crs := _crs(entry)) is None:
                raise InputError(msg("The file does not state its coordinate system; choose one."))
            coordinate_system(crs)
        if layout.updates and table is not None:
            outcome.table = _without_unknown_sites(table, source, setting)
    except InputError as error:
        outcome.table, outcome.fault = None, str(error)


def _without_unknown_sites(table: Table, source: Source, setting: Setting) -> Table:
    """A row that neither names a site of the study nor has a position cannot be added."""
    ids = table.texts("id")
    unknown = {row for row in unplaced_rows(table) if ids[row] not in setting.site_ids}
    if unknown and not source.skip_unplaced:
        raise InputError(
            msg(
                "The study has no site {ids}, and {table} gives no position. Correct the ids, or "
                "leave out rows that have no position.",
                ids=listing((quoted(ids[row]) for row in sorted(unknown)), most=5, choice=True),
                table=table.source,
            )
        )
    return leave_out(
        table, [row for row in range(len(table)) if row not in unknown], msg("no position")
    )
