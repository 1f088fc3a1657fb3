"""A GeoPackage of all layers, with the table from which QGIS takes their styles."""

from pathlib import Path

from lognet.io.export.layers.layer import Layer, Row
from lognet.io.export.writers.context import Parcel, field_names
from lognet.io.export.writers.gdal import write_layer
from lognet.io.export.writers.qgis import style_of

_RESERVED = ("fid", "geom", "geometry")


def write(parcel: Parcel, path: Path) -> list[Path]:
    styles = Layer("layer_styles", "table", [_style(parcel, layer) for layer in parcel.drawn])
    for layer in (*parcel.layers, styles):
        write_layer(parcel, layer, field_names(layer.columns, {}, reserved=_RESERVED), path, "GPKG")
    return [path]


def _style(parcel: Parcel, layer: Layer) -> Row:
    return {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": layer.name,
        "f_geometry_column": "geom",
        "styleName": "LogNet",
        "styleQML": style_of(parcel, layer),
        "styleSLD": "",
        "useAsDefault": 1,
        "description": "",
        "owner": "",
        "ui": None,
        "update_time": None,
    }
