"""Taking rows from a table, and putting tables under one another."""

from collections.abc import Sequence
from dataclasses import replace

from lognet.study.table import Table


def taken(table: Table, rows: Sequence[int]) -> Table:
    columns = {name: tuple(cells[row] for row in rows) for name, cells in table.columns.items()}
    geometry = table.geometry
    if geometry is not None:
        geometry = replace(geometry, shapes=tuple(geometry.shapes[row] for row in rows))
    lines = tuple(table.lines[row] if table.lines else row + 2 for row in rows)
    return Table(columns, table.source, lines, geometry)


def stacked(tables: Sequence[Table]) -> Table:
    """Either none has shapes, or all have, in one coordinate system."""
    if len(tables) == 1:
        return tables[0]
    names = dict.fromkeys(name for table in tables for name in table.columns)
    columns = {name: tuple(cell for each in tables for cell in each.cells(name)) for name in names}
    geometry = tables[0].geometry
    if geometry is not None:
        shapes = (shape for each in tables if each.geometry for shape in each.geometry.shapes)
        geometry = replace(geometry, shapes=tuple(shapes))
    first, *others = dict.fromkeys(table.source for table in tables)
    file = first.partition("#")[0]
    source = " + ".join([first, *(other.removeprefix(f"{file}#") for other in others)])
    return Table(columns, source, tuple(line for each in tables for line in each.lines), geometry)
