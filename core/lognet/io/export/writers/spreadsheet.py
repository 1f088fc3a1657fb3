"""The layers as the sheets of a workbook, or as CSV files that a GIS can also draw."""

from dataclasses import replace
from pathlib import Path

import pyproj

from lognet.io.common.sheets import Sheet, save_csv, save_workbook
from lognet.io.export.layers.layer import Layer
from lognet.io.export.writers.context import Parcel, field_type, is_wide, key_path, sheet_of

_TYPES = {str: "String", int: "Integer", float: "Real"}


def write(parcel: Parcel, path: Path) -> list[Path]:
    """plan.csv holds the plans' figures, and plan_sites.csv and so on the layers."""
    parcel = replace(parcel, layers=[_with_places(parcel, layer) for layer in parcel.layers])
    if path.suffix.lower() == ".xlsx":
        sheets = [sheet_of(layer) for layer in (parcel.figures, *parcel.drawn)]
        save_workbook([*sheets, parcel.key()], path)
        return [path]
    save_csv(sheet_of(parcel.figures), path)
    save_csv(replace(parcel, layers=parcel.drawn).key(), key_path(path))
    return [path, *(_save_layer(parcel, layer, path) for layer in parcel.drawn)]


def _with_places(parcel: Parcel, layer: Layer) -> Layer:
    if layer.kind != "point":
        return layer
    rows = [
        row | {"x": round(point.x, 9), "y": round(point.y, 9)}
        for row, point in zip(layer.rows, parcel.shapes(layer), strict=True)
    ]
    meanings = {axis: f"{axis} in {parcel.system.name}" for axis in "xy"}
    return replace(layer, rows=rows, meanings={**layer.meanings, **meanings})


def _save_layer(parcel: Parcel, layer: Layer, path: Path) -> Path:
    """GDAL takes the shapes from the column WKT, the types from .csvt and the system from .prj."""
    file, sheet = path.with_name(f"{path.stem}_{layer.name}.csv"), sheet_of(layer)
    rows = [(*row, shape.wkt) for row, shape in zip(sheet.rows, parcel.shapes(layer), strict=True)]
    save_csv(Sheet(layer.name, (*sheet.header, "WKT"), rows), file)
    types = [_TYPES[field_type(layer, name)] + "64" * is_wide(layer, name) for name in sheet.header]
    file.with_suffix(".csvt").write_text(",".join([*types, "WKT"]) + "\n", "utf-8")
    if not parcel.system.is_shifted:
        crs = pyproj.CRS(parcel.system.file_crs)
        file.with_suffix(".prj").write_text(crs.to_wkt("WKT1_GDAL") or crs.to_wkt(), "utf-8")
    return file
