"""The layers as the sheets of a workbook, or as CSV files that a GIS can also draw."""

from dataclasses import replace
from pathlib import Path

import pyproj

from lognet.io.common.sheets import save_csv, save_workbook
from lognet.io.export.layers.layer import ExportLayer
from lognet.io.export.writers.context import ExportContext, field_type, is_wide, key_path, sheet_of
from lognet.study.messages import msg
from lognet.study.result_table import ResultTable

_TYPES = {str: "String", int: "Integer", float: "Real"}


def write(context: ExportContext, path: Path) -> list[Path]:
    """plan.csv holds the plans' figures, and plan_sites.csv and so on the layers."""
    context = replace(context, layers=[_with_places(context, layer) for layer in context.layers])
    if path.suffix.lower() == ".xlsx":
        sheets = [sheet_of(layer) for layer in (context.figures, *context.drawn)]
        save_workbook([*sheets, context.key()], path)
        return [path]
    save_csv(sheet_of(context.figures), path)
    save_csv(replace(context, layers=context.drawn).key(), key_path(path))
    return [path, *(_save_layer(context, layer, path) for layer in context.drawn)]


def _with_places(context: ExportContext, layer: ExportLayer) -> ExportLayer:
    if layer.kind != "point":
        return layer
    rows = [
        row | {"x": round(point.x, 9), "y": round(point.y, 9)}
        for row, point in zip(layer.rows, context.shapes(layer), strict=True)
    ]
    meanings = {
        axis: msg("{axis} in {system}", axis=axis, system=context.system.name) for axis in "xy"
    }
    return replace(layer, rows=rows, meanings={**layer.meanings, **meanings})


def _save_layer(context: ExportContext, layer: ExportLayer, path: Path) -> Path:
    """Write a layer as CSV with a WKT column, with .csvt and .prj files for GDAL."""
    file, sheet = path.with_name(f"{path.stem}_{layer.name}.csv"), sheet_of(layer)
    rows = [(*row, shape.wkt) for row, shape in zip(sheet.rows, context.shapes(layer), strict=True)]
    save_csv(ResultTable(layer.name, (*sheet.header, "WKT"), rows), file)
    types = [_TYPES[field_type(layer, name)] + "64" * is_wide(layer, name) for name in sheet.header]
    file.with_suffix(".csvt").write_text(",".join([*types, "WKT"]) + "\n", "utf-8")
    if not context.system.is_shifted:
        crs = pyproj.CRS(context.system.file_crs)
        file.with_suffix(".prj").write_text(crs.to_wkt("WKT1_GDAL") or crs.to_wkt(), "utf-8")
    return file
