"""A study in the making: the files chosen for it, and what can be made of them so far."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from lognet.engine.model import Model
from lognet.geo.coordinates import WGS84, CoordinateSystem, coordinate_system
from lognet.io.importing.guess import likely_table, proposed
from lognet.io.importing.lengths import LENGTH_COLUMNS, likely_unit
from lognet.io.importing.normalise import TableLayout, commodities, lay_out, tidy
from lognet.io.importing.source import Setting, Source
from lognet.io.importing.tables import parts_of, read_content
from lognet.io.importing.template import GUIDE, PARAMETERS
from lognet.io.readers.content import FileContent
from lognet.study.findings import InputError
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.study import RoadOptions, Study
from lognet.study.table import Table, stacked

_OSM_FILES = (".pbf", ".osm", ".graphml")


@dataclass(frozen=True, eq=False)
class ImportEntry:
    """One file, sheet or layer. One whose source names no table is not used."""

    source: Source
    content: FileContent | None
    fault: str = ""  # Why it could not be read.

    @property
    def is_parameters(self) -> bool:
        return self.content is not None and (self.source.part or "").lower() == PARAMETERS


@dataclass
class ImportOutcome:
    """As far as an entry could be taken."""

    layout: TableLayout | None = None
    table: Table | None = None
    fault: str = ""


@dataclass(frozen=True)
class Draft:
    outcomes: Sequence[ImportOutcome]  # For each entry.
    study: Study | None = None  # Of the entries that gave a table, if any gave sites.
    notices: Sequence[str] = ()


def entries_in(path: Path, model: Model[Any]) -> list[ImportEntry]:
    try:
        parts = parts_of(path)
    except InputError as error:
        return [ImportEntry(Source("", path), None, str(error))]
    if len(parts) < 2:
        return [read_entry(Source("", path), model)]
    return [read_entry(Source("", path, part), model) for part in parts if part != GUIDE]


def read_entry(source: Source, model: Model[Any]) -> ImportEntry:
    try:
        content = read_content(source.path, source.part, source.encoding)
    except InputError as error:
        return ImportEntry(source, None, str(error))
    source = replace(source, table=source.table or likely_table(source, content.table))
    return ImportEntry(proposed(source, content, model), content)


def reconciled(
    earlier: Sequence[ImportEntry], added: Sequence[ImportEntry], model: Model[Any]
) -> list[ImportEntry]:
    """All of them, with the added ones' ids kept apart and their lengths' units guessed."""
    entries = [*earlier, *added]
    draft = assemble(entries, model)
    taken: set[str] = set()
    for index, (entry, outcome) in enumerate(zip(entries, draft.outcomes, strict=True)):
        source, table, is_new = entry.source, outcome.table, index >= len(earlier)
        if source.table == "sites" and table is not None:
            ids = set(table.texts("id"))
            if is_new and ids & taken:
                initial = (source.part or source.path.stem)[0].upper()
                source = replace(source, id_prefix=f"{initial}{index + 1}-")
            taken |= ids
        elif table is not None and not source.units and (unit := _odd_unit(source, table, draft)):
            source = replace(source, units={LENGTH_COLUMNS[source.table]: unit})
        entries[index] = replace(entry, source=source)
    return entries


def assemble(entries: Sequence[ImportEntry], model: Model[Any]) -> Draft:
    used = [(e.source, e.content) for e in entries if e.source.table and e.content is not None]
    setting = Setting(model, _system(used))
    goods: list[str] = []
    for source, content in used:
        with suppress(InputError):
            goods += commodities(content.table, source, setting)
    outcomes = [_outcome(entry, setting, goods) for entry in entries]
    tables: dict[str, list[Table]] = {}
    options = RoadOptions()
    for entry, outcome in zip(entries, outcomes, strict=True):
        kind, table = entry.source.table, outcome.table
        if table is not None and kind in tables and kind != "sites":
            outcome.fault = msg(
                "Only one file can give the {kind}; choose not to use the other.", kind=kind
            )
        elif table is not None:
            tables.setdefault(kind, []).append(table)
            if kind == "roads" and table.geometry and "length" in entry.source.units:
                options = RoadOptions(length_unit="km")  # Into which they have been converted.
    if "sites" not in tables or setting.system is None:
        return Draft(outcomes)
    paths = [source.path for source, _ in used]
    from_osm = any(path.suffix.lower() in _OSM_FILES for path in paths)
    credit = msg(" Roads © OpenStreetMap contributors.") if from_osm else ""
    whole: dict[str, Any] = {kind: stacked(own) for kind, own in tables.items()}
    study = Study(
        name=next(source.path.stem for source, _ in used if source.table == "sites"),
        model=model.name,
        crs=setting.system.name,
        road_options=options,
        source=msg(
            "From {files}.{credit}",
            files=listing(dict.fromkeys(path.name for path in paths)),
            credit=credit,
        ),
        **whole,
    )
    draft = Draft(outcomes, study)
    notices = [
        msg(
            "Compared with the map, the lengths in {entry} look wrong. Check their unit.",
            entry=entry.source.label,
        )
        for entry, outcome in zip(entries, outcomes, strict=True)
        if outcome.table is not None and _odd_unit(entry.source, outcome.table, draft)
    ]
    return replace(draft, notices=notices)


def _system(used: Sequence[tuple[Source, FileContent]]) -> CoordinateSystem | None:
    """That of the first sites, if it has a name that a person could read."""
    for source, content in used:
        if source.table == "sites" and (crs := _crs(source, content)):
            with suppress(InputError):
                return coordinate_system(crs if len(crs) < 30 else WGS84)
    return None


def _crs(source: Source, content: FileContent) -> str | None:
    return source.crs or (content.table.geometry.crs if content.table.geometry else None)


def _outcome(entry: ImportEntry, setting: Setting, goods: Sequence[str]) -> ImportOutcome:
    source, content, outcome = entry.source, entry.content, ImportOutcome(fault=entry.fault)
    if content is None or not source.table:
        return outcome
    try:
        layout = outcome.layout = lay_out(content.table, source, setting, goods)
        if missing := layout.missing(source):
            labels = listing(column.label for column in missing)
            outcome.fault = msg(
                "Choose a column, or enter one value, for: {labels}.", labels=labels
            )
            if [column.name for column in missing] != ["role"]:  # Else the sites can be shown.
                return outcome
        if content.table.geometry is not None or "x" in layout.headings:
            if (crs := _crs(source, content)) is None:
                raise InputError(msg("The file does not state its coordinate system; choose one."))
            coordinate_system(crs)
        outcome.table = tidy(content, layout, source, setting)
    except InputError as error:
        outcome.fault = str(error)
    return outcome


def _odd_unit(source: Source, table: Table, draft: Draft) -> str | None:
    if source.table not in LENGTH_COLUMNS or draft.study is None:
        return None
    return likely_unit(table, source.table, draft.study.sites, coordinate_system(draft.study.crs))
