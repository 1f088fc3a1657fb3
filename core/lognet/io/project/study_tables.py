"""Reading the tables that a study.toml names."""

import dataclasses
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from lognet.engine.registry import model_named
from lognet.geo.coordinates import PLANE, WGS84, coordinate_system
from lognet.io.common.atomic import stays_inside
from lognet.io.common.fields import Fields
from lognet.io.common.synonyms import TABLE_NAMES, meaning
from lognet.io.importing.lengths import LENGTH_COLUMNS, likely_unit
from lognet.io.importing.normalise import TableLayout, commodities, lay_out, tidy
from lognet.io.importing.source import Setting, Source, in_toml
from lognet.io.importing.tables import parts_of, read_content, split_part
from lognet.io.project.strict_csv import is_sealed, read_verbatim
from lognet.io.readers.content import FileContent
from lognet.study.findings import InputError
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg
from lognet.study.study import KM_PER_UNIT, TABLES
from lognet.study.table import Table, cell_text, stacked

KEYS = (*TABLES, *(f"{name}_crs" for name in TABLES))  # The entries of study.toml that it reads.
# What a section may say of its file: all that follows a source's table, path and part.
_OPTIONS = tuple(field.name for field in dataclasses.fields(Source)[3:])
_SHARED = ("crs", "units")  # The study has entries of these names too.


def read_study_tables(head: Fields, folder: Path, verbatim: bool = False) -> dict[str, Table]:
    """With `verbatim` all are known to be as LogNet wrote them, sealed or not."""
    tables: dict[str, Table] = {}
    for name in _named(head):
        table = _as_saved(head, name, folder) if verbatim else _if_sealed(head, name, folder)
        tables[name] = _imported(head, name, folder, tables) if table is None else table
    return tables


def misread_tables(head: Fields, folder: Path) -> Iterator[str]:
    """Of the tables that LogNet has just written, those that an import would change or refuse."""
    saved = read_study_tables(head, folder, verbatim=True)
    for name, table in saved.items():
        with suppress(InputError):
            if _imported(head, name, folder, saved) == table:
                continue
        yield name


def table_files(head: Fields, folder: Path) -> list[Path]:
    return [source.path for name in _named(head) for source in _sources(head, name, folder)]


def check_options_placed(head: Fields) -> None:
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


def _as_saved(head: Fields, name: str, folder: Path) -> Table:
    return read_verbatim(folder / head.text(name), head.crs(f"{name}_crs", None))


def _if_sealed(head: Fields, name: str, folder: Path) -> Table | None:
    """None too where study.toml has since been told more of it, which asks for an import."""
    if not isinstance(file := head.values.get(name), str) or not is_sealed(folder / file):
        return None
    table = _as_saved(head, name, folder)
    if table.geometry is None and f"{name}_crs" in head.values:
        return None
    # Numbered as any table of a folder is: the first release's sweeps hashed these numbers.
    return replace(table, lines=tuple(map(table.number, range(len(table)))))


def _setting(head: Fields, name: str) -> Setting:
    """An unknown model or coordinate system is reported when the study is checked."""
    model = system = None
    with suppress(InputError):
        model = model_named(head.text("model"))
    with suppress(InputError):
        system = coordinate_system(head.crs("crs"))
    units = {"t": head.section("units").text("t", "t")}
    unit = head.section("road_options").text("length_unit", "")
    if name == "roads" and unit in KM_PER_UNIT:
        units["km"] = unit
    return Setting(model, system, units)


def _sources(head: Fields, name: str, folder: Path) -> list[Source]:
    """An entry is a file's name, a section that says more, or for the sites a list of either."""
    crs, entry = head.crs(f"{name}_crs", None), head.values.get(name)
    if isinstance(entry, dict):
        return [_source(head.section(name), name, folder, crs)]
    if not isinstance(entry, list):
        return [Source(name, *split_part(folder, head.text(name)), crs)]
    if not entry or (len(entry) > 1 and name != "sites"):
        head.fail(msg("'{name}' must name one file; only sites can come from several", name=name))
    sections = [{"file": own} if isinstance(own, str) else own for own in entry]
    listed = Fields({name: sections}, head.where).sections(name, name)
    return [_source(fields, name, folder, crs) for fields in listed]


def _source(fields: Fields, name: str, folder: Path, crs: str | None) -> Source:
    def texts(key: str) -> dict[str, str]:
        section = fields.section(key)
        numbers = {k: cell_text(v) for k, v in section.values.items() if type(v) in (int, float)}
        return {k: numbers[k] if k in numbers else section.text(k) for k in section.values}

    fields.allow_only(("file", *_OPTIONS))
    if not stays_inside(fields.text("file")):
        fields.fail(msg("'file' lies outside the study's folder; copy the file into it"))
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
        units=texts("units"),
        id_prefix=fields.text("id_prefix", ""),
        number_rows=fields.flag("number_rows", False),
        skip_unplaced=fields.flag("skip_unplaced", False),
    )


def _imported(head: Fields, name: str, folder: Path, earlier: dict[str, Table]) -> Table:
    sources, setting = _sources(head, name, folder), _setting(head, name)
    contents = [_content(source, setting) for source in sources]
    pairs = list(zip(sources, contents, strict=True))
    goods = [good for s, content in pairs for good in commodities(content.table, s, setting)]
    tables = []
    for source, content in pairs:
        layout = lay_out(content.table, source, setting, goods)
        table = tidy(content, layout, source, setting)
        renamed = any(ours != heading for ours, heading in layout.headings.items())
        reshaped = layout.table is not content.table
        # One that we could have saved must open whatever its faults, to be corrected.
        if source.path.name != f"{name}.csv" or renamed or reshaped:
            _check_columns(layout, source)
            _check_unit(table, layout, source, setting, earlier)
        tables.append(table)
    return stacked(tables)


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


def _check_unit(
    table: Table, layout: TableLayout, source: Source, setting: Setting, earlier: dict[str, Table]
) -> None:
    column = LENGTH_COLUMNS.get(source.table)
    if column is None or setting.system is None or "km" in setting.units:
        return
    if column in source.units and table.geometry is not None:
        raise InputError(
            msg(
                "The lines of {table} are measured on the map. To use its lengths instead, set "
                "length_unit under [road_options].",
                table=table.source,
            )
        )
    unit = likely_unit(table, source.table, earlier["sites"], setting.system)
    if unit is not None and column not in source.units:
        raise InputError(
            msg(
                "Compared with the map, the column '{heading}' of {table} seems to be in {unit}, "
                "not km. State its unit: {in_toml}.",
                heading=layout.headings[column],
                table=table.source,
                unit=unit,
                in_toml=in_toml("units", column, unit),
            )
        )
