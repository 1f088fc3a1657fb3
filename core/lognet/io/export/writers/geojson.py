"""One GeoJSON collection, in which each feature names its layer."""

import json
from pathlib import Path
from typing import Any

import shapely.geometry

from lognet.geo.coordinates import WGS84
from lognet.io.export.writers.context import ExportContext, field_names


def write(context: ExportContext, path: Path) -> list[Path]:
    collection: dict[str, Any] = {"type": "FeatureCollection", "name": context.case.study.name}
    if context.system.name != WGS84:
        collection["crs"] = {"type": "name", "properties": {"name": context.system.file_crs}}
    collection |= {"plans": context.figures.rows, "features": []}
    columns = dict.fromkeys(name for layer in context.drawn for name in layer.columns)
    fields = field_names(columns, {}, reserved=("layer", "geometry"))
    for layer in context.drawn:
        for row, shape in zip(layer.rows, context.shapes(layer), strict=True):
            stated = {fields[name]: value for name, value in row.items() if value is not None}
            collection["features"].append(
                {
                    "type": "Feature",
                    "properties": {"layer": layer.name} | stated,
                    "geometry": shapely.geometry.mapping(shape),
                }
            )
    path.write_text(json.dumps(collection, ensure_ascii=False), "utf-8")
    return [path]
