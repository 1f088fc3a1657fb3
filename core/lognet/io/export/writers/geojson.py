"""One GeoJSON collection, in which each feature names its layer."""

import json
from pathlib import Path
from typing import Any

import shapely.geometry

from lognet.geo.coordinates import WGS84
from lognet.io.export.writers.context import Parcel, field_names


def write(parcel: Parcel, path: Path) -> list[Path]:
    collection: dict[str, Any] = {"type": "FeatureCollection", "name": parcel.case.study.name}
    if parcel.system.name != WGS84:
        collection["crs"] = {"type": "name", "properties": {"name": parcel.system.file_crs}}
    collection |= {"plans": parcel.figures.rows, "features": []}
    columns = dict.fromkeys(name for layer in parcel.drawn for name in layer.columns)
    fields = field_names(columns, {}, reserved=("layer", "geometry"))
    for layer in parcel.drawn:
        for row, shape in zip(layer.rows, parcel.shapes(layer), strict=True):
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
