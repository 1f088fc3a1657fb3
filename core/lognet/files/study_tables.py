"""Reading the tables that a study.toml names."""

import dataclasses
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from lognet.files.fields import Fields
from lognet.files.importing.lengths import LENGTH_COLUMNS, likely_unit
from lognet.files.importing.literal import protected
from lognet.files.importing.source import Setting, Source
from lognet.files.importing.tidying import Layout, commodities, lay_out, tidy
from lognet.files.readers.content import Content
from lognet.files.rows import stacked
from lognet.files.tables import is_sealed, parts_of, read_content, split_part
from lognet.files.vocabulary import TABLE_NAMES, meaning
from lognet.geo.coordinates import PLANE, WGS84, coordinate_system
from lognet.models import model_named
from lognet.study.findings import InputError
from lognet.study.phrases import listing
from lognet.study.study import KM_PER_UNIT, TABLES
from lognet.study.table import Table, cell_text

KEYS = (*TABLES, *(f"{name}_crs" for name in TABLES))  # The entries of study.toml that it reads.
_OPTIONS = ("file", *(field.name for field in dataclasses.fields(Source)[3:]))


def read_study_tables(head: Fields, folder: Path) -> dict[str, Table]:
    tables: dict[str, Table] = {}
    for name in TABLES:
        if name == "sites" or name in head.values:
            tables[name] = _table(_sources(head, name, folder), _setting(head, name), tables)
    return tables


def _setting(head: Fields, name: str) -> Setting:
    """An unknown model or coordinate system is reported when the study is checked."""
    model = system = None
    with suppress(InputError):
        model = model_named(head.text("model"))
    with suppress(InputError):
        system = coordinate_system(head.text("crs"))
    units = {"t": head.section("units").text("t", "t")}
    if (
        name == "roads"
        and (unit := head.section("road_options").text("length_unit", "")) in KM_PER_UNIT
    ):
        units["km"] = unit
    return Setting(model, system, units)


def _sources(head: Fields, name: str, folder: Path) -> list[Source]:
    crs, entry = head.text(f"{name}_crs", None), head.values.get(name)
    if not isinstance(entry, dict | list):
        return [Source(name, *split_part(folder, head.text(name)), crs)]
    entries = [head.section(name)] if isinstance(entry, dict) else head.sections(name, name)
    if not entries or (len(entries) > 1 and name != "sites"):
        head.fail(f"'{name}' must name one file; only sites can come from several")
    return [_source(fields, name, folder, crs) for fields in entries]


def _source(fields: Fields, name: str, folder: Path, crs: str | None) -> Source:
    def texts(key: str) -> dict[str, str]:
        section = fields.section(key)
        numbers = {k: cell_text(v) for k, v in section.values.items() if type(v) in (int, float)}
        return {k: numbers[k] if k in numbers else section.text(k) for k in section.values}

    fields.allow_only(_OPTIONS)
    file = PureWindowsPath(fields.text("file"))  # Which takes both kinds of slash.
    if file.anchor or any(not part.strip(". ") for part in file.parts):
        fields.fail("'file' lies outside the study's folder; copy the file into it")
    if fields.text("decimal", ".") not in (".", ","):
        fields.fail("""'decimal' must be "." or ",\"""")
    return Source(
        name,
        *split_part(folder, fields.text("file")),
        crs=fields.text("crs", crs),
        encoding=fields.text("encoding", None),
        decimal=fields.text("decimal", None),
        columns=texts("columns"),
        fill=texts("fill"),
        roles=texts("roles"),
        units=texts("units"),
        id_prefix=fields.text("id_prefix", ""),
        number_rows=fields.flag("number_rows", False),
        skip_unplaced=fields.flag("skip_unplaced", False),
    )


def _table(sources: list[Source], setting: Setting, earlier: dict[str, Table]) -> Table:
    contents = [_content(source, setting) for source in sources]
    pairs = list(zip(sources, contents, strict=True))
    goods = [good for s, content in pairs for good in commodities(content.table, s, setting)]
    tables = []
    for source, content in pairs:
        layout = lay_out(content.table, source, setting, goods)
        table = tidy(content, layout, source, setting)
        # One that we could have saved must open whatever its faults, to be corrected.
        renamed = any(name != heading for name, heading in layout.headings.items())
        if (
            source.path.name != f"{source.table}.csv"
            or renamed
            or layout.table is not content.table
        ):
            _check_columns(layout, source)
            _check_unit(table, layout, source, setting, earlier)
        tables.append(table)
    return stacked(tables)


def _content(source: Source, setting: Setting) -> Content:
    content = read_content(source.path, source.part or _part(source, setting), source.encoding)
    if is_sealed(source.path):
        return Content(protected(content.table, source.table))
    geometry, on_plane = content.table.geometry, setting.system and setting.system.name == PLANE
    if geometry and geometry.crs == WGS84 and on_plane and "json" in source.path.suffix.lower():
        unstated = dataclasses.replace(geometry, crs=None)  # GeoJSON cannot say "on a plane".
        return Content(dataclasses.replace(content.table, geometry=unstated))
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


def _check_columns(layout: Layout, source: Source) -> None:
    if missing := [column.name for column in layout.missing(source)]:
        others = [name for name in layout.table.columns if name not in layout.headings.values()]
        among = f" among {listing(map(repr, others), most=8)}" if others else ""
        raise InputError(
            f"{layout.table.source} has no column {listing(map(repr, missing), 'or')}{among}. Add "
            f'it; or name it in study.toml, as columns = {{ {missing[0]} = "…" }}; or give all '
            f'rows one value, as fill = {{ {missing[0]} = "…" }}.'
        )


def _check_unit(
    table: Table, layout: Layout, source: Source, setting: Setting, earlier: dict[str, Table]
) -> None:
    column = LENGTH_COLUMNS.get(source.table)
    if column is None or setting.system is None or "km" in setting.units:
        return
    if column in source.units and table.geometry is not None:
        raise InputError(
            f"The lines of {table.source} are measured on the map. To count its lengths instead, "
            "set length_unit under [road_options]."
        )
    unit = likely_unit(table, source.table, earlier["sites"], setting.system)
    if unit is not None and column not in source.units:
        raise InputError(
            f"Compared with the map, the column '{layout.headings[column]}' of {table.source} "
            f'seems to be in {unit}, not km. State its unit: units = {{ {column} = "{unit}" }}.'
        )
