"""Importing the files that a study.toml names. Tables that LogNet saved do not come here."""

import dataclasses
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from lognet.engine.registry import model_named
from lognet.geo.coordinates import PLANE, WGS84, coordinate_system
from lognet.io.common.atomic import stays_inside
from lognet.io.common.fields import Fields
from lognet.io.common.synonyms import TABLE_NAMES, meaning
from lognet.io.importing.guess import guessed_columns, role_of_title
from lognet.io.importing.layout import TableLayout, is_matrix_source, lay_out
from lognet.io.importing.lengths import LENGTH_COLUMNS
from lognet.io.importing.pipeline import ImportEntry, ImportOutcome, import_entries, known_goods
from lognet.io.importing.source import Setting, Source, in_toml
from lognet.io.importing.tables import parts_of, read_content, split_part
from lognet.io.importing.towns import TOWN
from lognet.io.importing.vehicles import ALLOWED, with_admitted_vehicles
from lognet.io.readers.content import FileContent
from lognet.study.findings import InputError
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg
from lognet.study.study import TABLES
from lognet.study.table import Table, cell_text, stacked
from lognet.study.units import KM_PER_UNIT

# What a section may say of its file: all that follows a source's table, path and part.
_OPTIONS = tuple(field.name for field in dataclasses.fields(Source)[3:] if field.name != "replaces")
_SHARED = ("crs", "units")  # The study has entries of these names too.


def import_named_files(
    head: Fields, folder: Path, saved: Mapping[str, Table]
) -> tuple[dict[str, Table], list[Path]]:
    """All of a study's tables, given those that LogNet saved, and the files that they are from."""
    _check_options_placed(head)
    tables, setting = dict(saved), _setting(head)
    for name in (name for name in _named(head) if name not in saved):
        setting = replace(setting, sites=tables.get("sites") if name != "sites" else None)
        entries = [
            ImportEntry(source, _content(source, setting))
            for source in _sources(head, name, folder)
        ]
        goods = known_goods(entries, setting)
        entries = [_with_guesses(entry, setting, goods) for entry in entries]
        outcomes = import_entries(entries, setting)
        tables[name] = stacked(
            [_checked(*pair, folder, head) for pair in zip(entries, outcomes, strict=True)]
        )
    return tables, table_files(head, folder)


def table_files(head: Fields, folder: Path) -> list[Path]:
    return [source.path for name in _named(head) for source in _sources(head, name, folder)]


def _check_options_placed(head: Fields) -> None:
    """Messages name an option such as `columns` alone, and it is easily written at the top."""
    if key := next((key for key in head.values if key in _OPTIONS and key not in _SHARED), None):
        example = f'sites = {{ file = "…", {key} = … }}'
        head.fail(
            msg(
                "'{key}' belongs with the file that it is about, as in {example}",
                key=key,
                example=example,
            )
        )


def _named(head: Fields) -> list[str]:
    return [name for name in TABLES if name == "sites" or name in head.values]


def _setting(head: Fields) -> Setting:
    """An unknown model or coordinate system is reported when the study is checked."""
    model = system = None
    with suppress(InputError):
        model = model_named(head.text("model"))
    with suppress(InputError):
        system = coordinate_system(head.crs("crs"))
    units = {"t": head.section("units").text("t", "t")}
    unit = head.section("road_options").text("length_unit", "")
    if unit in KM_PER_UNIT:
        units["km"] = unit
    return Setting(model, system, units, head.integer("format", 1))


def _sources(head: Fields, name: str, folder: Path) -> list[Source]:
    """An entry is a file's name, a section that says more, or a list of either."""
    sources = _stated_sources(head, name, folder)
    if head.integer("format", 1) > 1 and (
        outside := [s for s in sources if _is_outside(s, folder)]
    ):
        head.fail(
            msg(
                "{file} lies outside the study's folder; copy the file into it",
                file=outside[0].label,
            )
        )
    return sources


def _is_outside(source: Source, folder: Path) -> bool:
    return not source.path.is_relative_to(folder) or not stays_inside(
        str(source.path.relative_to(folder))
    )


def _stated_sources(head: Fields, name: str, folder: Path) -> list[Source]:
    crs, entry = head.crs(f"{name}_crs", None), head.values.get(name)
    if isinstance(entry, dict):
        return [_source(head.section(name), name, folder, crs)]
    if not isinstance(entry, list):
        return [Source(name, *split_part(folder, head.text(name)), crs)]
    if not entry or (len(entry) > 1 and name not in ("sites", "distances")):
        head.fail(
            msg(
                "'{name}' must name one file; only sites and distances can come from several",
                name=name,
            )
        )
    sections = [{"file": own} if isinstance(own, str) else own for own in entry]
    listed = Fields({name: sections}, head.where).sections(name, name)
    return [_source(fields, name, folder, crs) for fields in listed]


def _source(fields: Fields, name: str, folder: Path, crs: str | None) -> Source:
    def texts(key: str) -> dict[str, str]:
        section = fields.section(key)
        numbers = {k: cell_text(v) for k, v in section.values.items() if type(v) in (int, float)}
        return {k: numbers[k] if k in numbers else section.text(k) for k in section.values}

    fields.allow_only(("file", *_OPTIONS))
    if fields.text("order", "xy") not in ("xy", "yx"):
        fields.fail(msg('\'order\' must be "xy" or "yx"'))
    if fields.text("decimal", ".") not in (".", ","):
        fields.fail(msg('\'decimal\' must be "." or ","'))
    return Source(
        name,
        *split_part(folder, fields.text("file")),
        crs=fields.crs("crs", crs),
        encoding=fields.text("encoding", None),
        decimal=fields.text("decimal", None),
        columns=texts("columns"),
        fill=texts("fill"),
        roles=texts("roles"),
        statuses=texts("statuses"),
        directions=texts("directions"),
        units=texts("units"),
        towns=texts("towns"),
        order=fields.text("order", None),
        id_prefix=fields.text("id_prefix", ""),
        number_rows=fields.flag("number_rows", False),
        skip_unplaced=fields.flag("skip_unplaced", False),
    )


def _with_guesses(entry: ImportEntry, setting: Setting, goods: Sequence[str]) -> ImportEntry:
    """Add the guesses that the wizard would make for columns that have none of our usual names.

    A study in format 1 keeps its meaning: it gets only those without which it could not be solved.
    """
    source, content = entry.source, entry.content
    assert content is not None
    if is_matrix_source(content.table, source, setting):
        return entry
    layout, table = lay_out(content.table, source, setting, goods), content.table
    guesses = guessed_columns(table, source, setting, goods)
    columns, fill = dict(source.columns), dict(source.fill)
    role = layout.headings.get("role")
    if (
        source.table == "sites"
        and not guesses.get("role")
        and (title := fill.get("role") or role_of_title(source, setting))
    ):
        columns, fill = columns | ({"role": ""} if role else {}), fill | {"role": title}
    needed = {column.name for column in layout.missing(source)}
    needed |= {"name"} if "id" in needed and "id" not in guesses else set()
    needed |= {TOWN.name} if "x" in needed else set()
    has_demand = any(
        c.scales_with == "demand" and c.name in {*layout.headings, *fill} for c in layout.columns
    )
    for column in layout.columns:
        heading = guesses.get(column.name)
        taken = heading in layout.headings.values() and column is not TOWN and heading != role
        if not heading or taken or column.name in (*layout.headings, *fill):
            continue
        is_demand = (
            column.scales_with == "demand" and not has_demand and source.path.name != "sites.csv"
        )
        if (
            setting.format > 1
            or column.name in needed
            or is_demand
            or (column.required and column.roles)
        ):
            columns[column.name] = heading
        elif column.numeric or column.name == "status":
            doubt = msg(
                "The column '{heading}' of {table} is not used. If it means {column}, rename it, "
                "or "
                "write {example} with its file.",
                heading=heading,
                table=table.source,
                column=column.name,
                example=in_toml("columns", column.name, heading),
            )
            table = table.noted(doubt, is_doubt=True)
    return ImportEntry(replace(source, columns=columns, fill=fill), replace(content, table=table))


def _checked(entry: ImportEntry, outcome: ImportOutcome, folder: Path, head: Fields) -> Table:
    source, layout, table = entry.source, outcome.layout, outcome.table
    if layout is None or table is None:
        raise InputError(outcome.fault)
    assert entry.content is not None
    renamed = any(ours != heading for ours, heading in layout.headings.items())
    # One that the first release could have saved must open whatever its faults, to be corrected.
    if (
        source.path.name != f"{source.table}.csv"
        or renamed
        or layout.table is not entry.content.table
    ):
        _check_columns(layout, source)
        _check_unit(outcome, source, "length_unit" in head.section("road_options").values)
    if heading := layout.headings.get(ALLOWED):
        fleet = head.section("parameters").values.get("fleet")
        records = [own for own in fleet if isinstance(own, dict)] if isinstance(fleet, list) else []
        table = with_admitted_vehicles(table, heading, records) if heading != ALLOWED else table
    if _is_outside(source, folder):
        doubt = msg(
            "{file} lies outside the study's folder, so a copy of the folder will lack it.",
            file=source.label,
        )
        table = table.noted(doubt, is_doubt=True)
    return table


def _content(source: Source, setting: Setting) -> FileContent:
    content = read_content(source.path, source.part or _part(source, setting), source.encoding)
    geometry, on_plane = content.table.geometry, setting.system and setting.system.name == PLANE
    if geometry and geometry.crs == WGS84 and on_plane and "json" in source.path.suffix.lower():
        unstated = replace(geometry, crs=None)  # GeoJSON cannot say "on a plane".
        return FileContent(replace(content.table, geometry=unstated))
    return content


def _part(source: Source, setting: Setting) -> str | None:
    """Of several parts: the one named for the table, or the only one with any of its columns."""

    def could_be(part: str) -> bool:
        try:
            table = read_content(source.path, part, source.encoding).table
            return table.geometry is not None or bool(lay_out(table, source, setting).headings)
        except InputError:
            return True

    if len(parts := parts_of(source.path)) < 2:
        return None
    named = [part for part in parts if meaning(part, TABLE_NAMES) == source.table]
    likely = named or list(filter(could_be, parts))
    return likely[0] if len(likely) == 1 else None


def _check_columns(layout: TableLayout, source: Source) -> None:
    if missing := [column.name for column in layout.missing(source)]:
        others = [name for name in layout.table.columns if name not in layout.headings.values()]
        among = (
            msg(" among {headings}", headings=listing(map(quoted, others), most=8))
            if others
            else ""
        )
        raise InputError(
            msg(
                "{table} has no column {missing}{among}. Add it; or name it in study.toml, as "
                "{naming}; or give all rows one value, as {filling}.",
                table=layout.table.source,
                missing=listing(map(quoted, missing), choice=True),
                among=among,
                naming=in_toml("columns", missing[0], "…"),
                filling=in_toml("fill", missing[0], "…"),
            )
        )


def _check_unit(outcome: ImportOutcome, source: Source, has_length_unit: bool) -> None:
    table, layout, column = outcome.table, outcome.layout, LENGTH_COLUMNS.get(source.table, "")
    assert table is not None
    assert layout is not None
    if column in source.units and table.geometry is not None and not has_length_unit:
        raise InputError(
            msg(
                "The lines of {table} are measured on the map. To use its lengths instead, set "
                "length_unit under [road_options].",
                table=table.source,
            )
        )
    if (unit := outcome.odd_unit) is not None and column not in source.units:
        remedy = (
            in_toml("units", column, unit)
            if table.geometry is None
            else f'[road_options] length_unit = "{unit}"'
        )
        raise InputError(
            msg(
                "Compared with the map, the column '{heading}' of {table} seems to be in {unit}, "
                "not km. State its unit: {in_toml}.",
                heading=layout.headings[column],
                table=table.source,
                unit=unit,
                in_toml=remedy,
            )
        )
