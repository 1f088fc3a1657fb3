"""Handing a layer to GDAL."""

import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio.errors
import pyogrio.raw
import shapely

from lognet.io.common.plain_paths import plain_path
from lognet.io.export.layers.layer import ExportLayer
from lognet.io.export.writers.context import ExportContext, cut, field_type, is_wide
from lognet.study.arrays import Flags, Records

_ARRAY_TYPES: dict[type, type] = {str: object, int: np.int32, float: np.float64}


def write_layer(
    context: ExportContext,
    layer: ExportLayer,
    fields: Mapping[str, str],
    path: Path,
    driver: str,
    text_bytes: int = 2**30,
) -> None:
    """Write one layer. Raises OSError if that fails."""
    columns: list[Records] = []
    empty: list[Flags] = []
    for name in fields:
        kind, values = field_type(layer, name), [row.get(name) for row in layer.rows]
        empty.append(np.array([value is None for value in values]))
        filled = [cut(str(v), text_bytes) if kind is str else v or 0 for v in values]
        columns.append(np.array(filled, np.int64 if is_wide(layer, name) else _ARRAY_TYPES[kind]))
    shapes, options = None, dict[str, Any]()
    if layer.kind != "table":
        drawn = context.shapes(layer)
        shape_type = max((shape.geom_type for shape in drawn), key=len)
        shapes = shapely.to_wkb(drawn)
        options = {"geometry_type": shape_type, "promote_to_multi": "Multi" in shape_type}
        options["crs"] = context.system.file_crs
    try:
        with warnings.catch_warnings(action="ignore"), plain_path(path, writing=True) as plain:
            pyogrio.raw.write(
                str(plain),
                shapes,
                columns,
                list(fields.values()),
                field_mask=empty,
                layer=layer.name,
                driver=driver,
                encoding="UTF-8",
                **options,
            )
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
        raise OSError(str(error)) from error
