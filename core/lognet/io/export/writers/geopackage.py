"""A GeoPackage of all layers, with the table from which QGIS takes their styles."""

from pathlib import Path

from lognet.io.export.layers.layer import ExportLayer, Row
from lognet.io.export.writers.context import ExportContext, field_names
from lognet.io.export.writers.gdal import write_layer
from lognet.io.export.writers.qgis import style_of

_RESERVED = ("fid", "geom", "geometry")


def write(context: ExportContext, path: Path) -> list[Path]:
    styles = ExportLayer(
        "layer_styles", "table", [_style(context, layer) for layer in context.drawn]
    )
    for layer in (*context.layers, styles):
        write_layer(
            context, layer, field_names(layer.columns, {}, reserved=_RESERVED), path, "GPKG"
        )
    return [path]


def _style(context: ExportContext, layer: ExportLayer) -> Row:
    return {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": layer.name,
        "f_geometry_column": "geom",
        "styleName": "LogNet",
        "styleQML": style_of(context, layer),
        "styleSLD": "",
        "useAsDefault": 1,
        "description": "",
        "owner": "",
        "ui": None,
        "update_time": None,
    }
