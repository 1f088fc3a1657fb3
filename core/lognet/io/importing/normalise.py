"""Making a study's table of what a file holds. A table that is tidy already stays as it is."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from lognet.geo.coordinates import CoordinateSystem
from lognet.io.common.synonyms import CELL_WORDS, UNITS, fold, split_heading, unit_named
from lognet.io.importing import coordinates, matrix
from lognet.io.importing.columns import columns_for, declared, match_columns, unit_in
from lognet.io.importing.literal import unmarked
from lognet.io.importing.numbers import PLAIN, plain_numbers
from lognet.io.importing.source import Setting, Source, in_toml
from lognet.io.importing.words import role_named, word_named
from lognet.io.readers import limits
from lognet.io.readers.content import FileContent
from lognet.study.findings import InputError
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.table import Cell, Table, cell_text


@dataclass(frozen=True)
class TableLayout:
    """Which column is which."""

    table: Table  # The file's; a matrix has become a list.
    columns: Sequence[Column]  # Those that it could give.
    headings: Mapping[str, str]  # Ours to the file's, for those that it does.

    def missing(self, source: Source) -> list[Column]:
        """Those that every row needs."""
        given = {*self.headings, *source.fill, *["id"] * source.number_rows}
        return [c for c in self.columns if c.required and not c.roles and c.name not in given]


def lay_out(
    table: Table, source: Source, setting: Setting, goods: Sequence[str] = ()
) -> TableLayout:
    """`goods` are commodities that the study's other files name."""
    if source.table == "distances" and not source.columns.get("to") and matrix.is_matrix(table):
        table = matrix.as_list(table)
    goods = [*goods, *commodities(table, source, setting)]
    columns = columns_for(source.table, setting.model, table, goods)
    unknown = {*source.fill, *source.units} - {column.name for column in columns}
    stated = {**source.columns, **dict.fromkeys(sorted(unknown), "")}
    return TableLayout(table, columns, match_columns(table, source.table, columns, stated))


def commodities(table: Table, source: Source, setting: Setting) -> list[str]:
    """What a column such as demand_* is to be spelt out for."""
    columns = columns_for(source.table, setting.model, table, ())
    families = [
        column.name[:-1] for column in declared(source.table, setting.model) if "*" in column.name
    ]
    if not families:
        return []
    own = [column for column in columns if column.name == "commodity"]
    stated = {name: heading for name, heading in source.columns.items() if name == "commodity"}
    heading = match_columns(table, source.table, own, stated).get("commodity", "")
    names = [*source.columns, *source.fill, *source.units]
    named = [name[len(stem) :] for stem in families for name in names if name.startswith(stem)]
    held = [*table.texts(heading), source.fill.get("commodity", "")]
    return list(dict.fromkeys(filter(None, [*named, *held])))


def tidy(content: FileContent, layout: TableLayout, source: Source, setting: Setting) -> Table:
    table, headings = layout.table, layout.headings
    if source.table == "roads":
        limits.check_roads(table.source, len(table))
    own = _system(layout, source, setting)
    numeric = {c.name: headings[c.name] for c in layout.columns if c.numeric and c.name in headings}
    degrees = [axis for axis in "xy" if axis in numeric and own is not None and own.in_degrees]
    cells = {name: table.cells(heading) for name, heading in headings.items()}
    cells |= plain_numbers(table, numeric, degrees, source.decimal, content.open_notation)
    for column in layout.columns:
        if column.name in numeric:
            factor = _factor(column, layout, source, setting, own)
            cells[column.name] = _scaled(cells[column.name], factor)
    cells |= _words(cells, source, setting)

    table = _filled(replace(table, columns=_arranged(layout, cells)), layout, source, setting)
    if own is not None and setting.system is not None:
        table = coordinates.placed(table, source, own, setting.system)
    elif table.geometry is not None and source.crs:
        table = replace(table, geometry=replace(table.geometry, crs=source.crs))
    return _identified(as_text(unmarked(table)), source)


def as_text(table: Table) -> Table:
    columns = {
        name: tuple(cell_text(cell) if isinstance(cell, float) else cell for cell in cells)
        for name, cells in table.columns.items()
    }
    return replace(table, columns=columns)


def _system(layout: TableLayout, source: Source, setting: Setting) -> CoordinateSystem | None:
    """That of the table's points, where they are to become x and y."""
    has_points = {"x", "y"} <= layout.headings.keys()
    if setting.system and (has_points or (source.table == "sites" and layout.table.geometry)):
        return coordinates.own_system(
            layout.table, source, layout.headings.get("x", ""), setting.system
        )
    return None


def _factor(
    column: Column,
    layout: TableLayout,
    source: Source,
    setting: Setting,
    own: CoordinateSystem | None,
) -> float:
    """From the unit that a column is in to the study's."""
    wanted = setting.units.get(column.unit, column.unit)
    if column.name in ("x", "y") and own is not None and not own.on_earth:
        column, wanted = replace(column, unit="km"), "km"
    units, heading = UNITS.get(column.unit, {}), layout.headings[column.name]
    if (stated := source.units.get(column.name)) is not None and unit_named(stated) not in units:
        choice = listing(units, choice=True) or msg("no unit, because it has none")
        raise InputError(
            msg(
                "{source}: {column} cannot be in '{stated}'; enter {choice}.",
                source=source.label,
                column=column.name,
                stated=stated,
                choice=choice,
            )
        )
    if not units or (stated is None and fold(split_heading(heading)[1]) == fold(wanted)):
        return 1.0
    if (unit := unit_in(heading, column) if stated is None else unit_named(stated)) is None:
        raise InputError(
            msg(
                "{table}: the column '{heading}' may be in a unit that is unknown. Rename it, or "
                "state its unit (in study.toml, {in_toml}).",
                table=layout.table.source,
                heading=heading,
                in_toml=in_toml("units", column.name, column.unit),
            )
        )
    if unit and unit_named(wanted) not in units:
        if unit == column.unit:
            return 1.0
        raise InputError(
            msg(
                "{table}: the column '{heading}' is in {unit}, and the study counts in {wanted}. "
                "Convert the column, or remove that entry of [units].",
                table=layout.table.source,
                heading=heading,
                unit=unit,
                wanted=wanted,
            )
        )
    return units[unit] / units[unit_named(wanted) or ""] if unit else 1.0


def _scaled(cells: tuple[Cell, ...], factor: float) -> tuple[Cell, ...]:
    if factor == 1:
        return cells
    texts = map(cell_text, cells)
    return tuple(f"{float(t) * factor:.13g}" if PLAIN.fullmatch(t) else t or None for t in texts)


def _words(
    cells: Mapping[str, tuple[Cell, ...]], source: Source, setting: Setting
) -> dict[str, tuple[Cell, ...]]:
    def ours(name: str, text: str) -> str | None:
        if text.startswith("'") or not text:
            return text or None
        if name == "role":
            return role_named(text, setting.model, source.roles) or text
        return word_named(text, name)

    columns: dict[str, tuple[Cell, ...]] = {}
    for name in cells.keys() & {"role", *CELL_WORDS}:
        known = {cell: ours(name, cell_text(cell)) for cell in set(cells[name])}
        columns[name] = tuple(map(known.__getitem__, cells[name]))
    return columns


def _arranged(
    layout: TableLayout, cells: Mapping[str, tuple[Cell, ...]]
) -> dict[str, tuple[Cell, ...]]:
    """Ours take the places of the file's. Another that bears one of our names gives it up."""
    table = layout.table
    reserved = {column.name for column in layout.columns}
    columns: dict[str, tuple[Cell, ...]] = {}
    for heading, own in table.columns.items():
        names = [name for name, source in layout.headings.items() if source == heading]
        columns |= {name: cells[name] for name in sorted(names)}
        if not names:
            name = heading
            while name in reserved or (name != heading and name in table.columns):
                name = f"input_{name}"
            columns[name] = own
    return columns


def _filled(table: Table, layout: TableLayout, source: Source, setting: Setting) -> Table:
    """Only for the roles that a column is for."""
    for column in layout.columns:
        if value := source.fill.get(column.name):
            if column.name == "role":
                value = role_named(value, setting.model, {}) or value
            roles = table.texts("role")
            suits = (not column.roles or not role or role in column.roles for role in roles)
            pairs = zip(table.cells(column.name), suits, strict=True)
            cells = [value if cell is None and suited else cell for cell, suited in pairs]
            table = table.with_column(column.name, cells)
    return table


def _identified(table: Table, source: Source) -> Table:
    if source.number_rows:
        table = table.with_column("id", map(str, range(1, len(table) + 1)))
    if source.id_prefix:
        ids = table.texts("id")
        table = table.with_column("id", (source.id_prefix + own if own else None for own in ids))
    return table
