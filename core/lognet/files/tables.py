"""Tables from any file that holds one, and to delimited text."""

import csv
import io
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from lognet.files.safely import read_text
from lognet.files.tntp import read_tntp
from lognet.study.findings import InputError
from lognet.study.table import Cell, Geometry, Table, cell_text

_SHAPE_COLUMN = "WKT"  # Where GDAL and QGIS look for the shapes of a CSV file.
_NO_SHAPE = "GEOMETRYCOLLECTION EMPTY"  # A blank might leave a blank row, which is not read.
csv.field_size_limit(2**31 - 1)  # A long road's shape is one cell.


def read_table(path: Path) -> Table:
    """One of a GeoPackage's several layers is named as in city.gpkg#streets."""
    name, mark, layer = path.name.rpartition("#")
    names_layer = bool(mark) and name.lower().endswith(".gpkg")
    if names_layer:
        path = path.with_name(name)
    # GDAL and networkx are slow to load, so each is imported only for a file that needs it.
    match path.suffix.lower():
        case ".csv" | ".tsv" | ".txt":
            return _with_shapes(_read_delimited(path))
        case ".shp" | ".gpkg" | ".geojson" | ".json":
            from lognet.files.layers import read_layer

            return read_layer(path, layer if names_layer else None)
        case ".graphml":
            from lognet.files.graphml import read_graphml

            return read_graphml(path)
        case ".tntp":
            return read_tntp(path)
    raise InputError(
        f"Cannot read {path.name} as a table; save it as CSV, shapefile, GeoPackage or GeoJSON."
    )


def _with_shapes(table: Table) -> Table:
    if _SHAPE_COLUMN not in table.columns:
        return table
    texts = np.array(table.cells(_SHAPE_COLUMN), dtype=object)
    shapes = shapely.from_wkt(texts, on_invalid="ignore")
    for row in np.flatnonzero(shapely.is_missing(shapes)).tolist():
        if texts[row]:
            raise InputError(
                f"{table.place(row)}: '{texts[row][:40]}' is not a shape; write it as "
                "LINESTRING (x y, x y), POINT (x y) or POLYGON ((x y, …))."
            )
    shapes[texts == _NO_SHAPE] = None
    columns = {name: cells for name, cells in table.columns.items() if name != _SHAPE_COLUMN}
    geometry = Geometry(tuple(shapely.to_wkb(shapes, output_dimension=2).tolist()))
    return replace(table, columns=columns, geometry=geometry)


def _read_delimited(path: Path) -> Table:
    rows = _filled_rows(path)
    if not rows:
        raise InputError(f"{path.name} is empty; its first row must name the columns.")
    (_, header), *body = rows
    for name in header:
        if name and header.count(name) > 1:
            raise InputError(f"{path.name} has two columns named '{name}'; rename one.")
    columns: dict[str, list[Cell]] = {name: [] for name in header if name}
    for line, cells in body:
        padded = cells + [""] * (len(header) - len(cells))
        for index, cell in enumerate(padded):
            if index < len(header) and header[index]:
                columns[header[index]].append(cell or None)
            elif cell:
                raise InputError(
                    f"{path.name}, row {line}: '{cell}' stands in a column with no name. Name the "
                    "column, or put quotes round text that holds a separator."
                )
    lines = tuple(line for line, _ in body)
    return Table({name: tuple(cells) for name, cells in columns.items()}, path.name, lines)


def _filled_rows(path: Path) -> list[tuple[int, list[str]]]:
    text = read_text(path)
    separator = max(",;\t", key=text.lstrip().partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    try:
        rows = [[cell.strip() for cell in row] for row in reader]
    except csv.Error as error:
        raise InputError(
            f"{path.name}, line {reader.line_num}: {error}; check its quotation marks."
        ) from None
    return [(line, row) for line, row in enumerate(rows, 1) if any(row)]


def write_table(table: Table, path: Path) -> None:
    """Shapes go in a last column, to the last digit; their coordinate system is the caller's."""
    if table.geometry is not None:
        shapes = shapely.from_wkb(np.array(table.geometry.shapes, object), on_invalid="ignore")
        texts = shapely.to_wkt(shapes, rounding_precision=30)
        table = table.with_column(_SHAPE_COLUMN, (text or _NO_SHAPE for text in texts))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(table.columns)
        writer.writerows(map(cell_text, row) for row in zip(*table.columns.values(), strict=True))
