"""Making a study's table of what a file holds. A table that is tidy already stays as it is."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from lognet.engine.account import columns_not_used, rows_read
from lognet.geo.coordinates import CoordinateSystem
from lognet.io.common.synonyms import CELL_WORDS
from lognet.io.importing import coordinates
from lognet.io.importing.conversions import Conversions
from lognet.io.importing.layout import TableLayout
from lognet.io.importing.literal import unmarked
from lognet.io.importing.source import Setting, Source
from lognet.io.importing.towns import TOWN, located
from lognet.io.importing.words import role_named, word_named
from lognet.io.readers import limits
from lognet.io.readers.content import FileContent
from lognet.study.formatting import listing
from lognet.study.messages import msg, sentences, shipped_text
from lognet.study.sites import is_local_name
from lognet.study.table import Cell, Cells, Note, Table, cell_text, mapped_cells


def tidy(content: FileContent, layout: TableLayout, source: Source, setting: Setting) -> Table:
    """The table under our names and in our units, with notes on what was done."""
    if source.table == "roads":
        limits.check_roads(layout.table.source, len(layout.table))
    own = _system(layout, source, setting)
    cells = {name: layout.table.cells(heading) for name, heading in layout.headings.items()}
    numbers = Conversions(content, layout, source, setting, own)
    cells |= numbers.cells | _words(cells, source, setting)
    towns = tuple(map(cell_text, cells.pop(TOWN.name, ())))
    table = replace(
        layout.table, columns=_arranged(layout, cells), notes=(*layout.table.notes, *numbers.notes)
    )
    table = _filled(table, layout, source, setting)
    if towns and (system := own or setting.system) is not None:
        own, table = system, located(table, towns, source.towns, system, source.skip_unplaced)
    if own is not None and setting.system is not None:
        table = coordinates.placed(table, source, own, setting.system)
    elif table.geometry is not None and source.crs:
        table = replace(table, geometry=replace(table.geometry, crs=source.crs))
    table = _identified(as_text(unmarked(table)), source)
    return replace(table, notes=(Note(_summary(table, layout, source)), *table.notes))


def as_text(table: Table) -> Table:
    def text(cell: Cell) -> Cell:
        return cell_text(cell) if isinstance(cell, float) else cell

    return replace(
        table, columns={k: mapped_cells(cells, text) for k, cells in table.columns.items()}
    )


def _summary(table: Table, layout: TableLayout, source: Source) -> str:
    used = [
        name
        if heading == name
        else msg("'{heading}' as {column}", heading=heading, column=column.mention)
        for column in layout.columns
        if (heading := layout.headings.get(name := column.name))
    ]
    filled = [
        msg("{column} {value}", column=column.mention, value=shipped_text(source.fill[column.name]))
        for column in layout.columns
        if column.name in source.fill
    ]
    read = layout.headings.values()
    others = [name for name in layout.table.columns if name not in read and not is_local_name(name)]
    return sentences(
        rows_read(table),
        msg("Used: {columns}.", columns=listing(used)) if used else "",
        msg("Set for all rows: {values}.", values=listing(filled)) if filled else "",
        columns_not_used(others),
    )


def _system(layout: TableLayout, source: Source, setting: Setting) -> CoordinateSystem | None:
    """That of the table's points, where they are to become x and y."""
    has_points = {"x", "y"} <= layout.headings.keys()
    if setting.system and (has_points or (source.table == "sites" and layout.table.geometry)):
        return coordinates.own_system(
            layout.table, source, layout.headings.get("x", ""), setting.system
        )
    return None


def _words(cells: Mapping[str, Cells], source: Source, setting: Setting) -> dict[str, Cells]:
    """Our words for roles, statuses and directions, and ids for sites that are given by name."""

    def ours(name: str, cell: Cell) -> Cell:
        if (text := cell_text(cell)).startswith("'") or not text:
            return text or None
        if name == "role":
            return role_named(text, setting.model, source.roles) or text
        if name in CELL_WORDS:
            return word_named(
                text, name, source.statuses if name == "status" else source.directions
            )
        return setting.ids_by_name.get(text, cell)

    sites = ("from", "to") if source.table != "sites" else ("id",)
    names = cells.keys() & {"role", *CELL_WORDS, *(sites if setting.ids_by_name else ())}
    return {name: mapped_cells(cells[name], partial(ours, name)) for name in names}


def _arranged(layout: TableLayout, cells: Mapping[str, Cells]) -> dict[str, Cells]:
    """Our columns take the places of the file's. Another column of the same name is renamed."""
    table = layout.table
    reserved = {column.name for column in layout.columns if column is not TOWN}
    columns: dict[str, Cells] = {}
    for heading, own in table.columns.items():
        names = [name for name in cells if layout.headings[name] == heading]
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
