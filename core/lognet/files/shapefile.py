"""Writing layers as shapefiles, within the format's limits: 10 bytes a name and 254 a text."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import geopandas
import pandas
import pyogrio.errors
import shapely

from lognet.files.plan_layers import Layer, Value
from lognet.files.safely import staging
from lognet.geo.coordinates import CoordinateSystem

_NAME_BYTES = 10
_TEXT_BYTES = 254
_INDEXES = (".qix", ".sbn", ".sbx")  # Made by GIS programs, and wrong once the shapes change.


def write_shapefiles(layers: Sequence[Layer], system: CoordinateSystem, path: Path) -> list[Path]:
    """plan.shp becomes plan_sites.shp and so on. All are written, or none."""
    stems = [f"{path.stem}_{layer.name}" for layer in layers]
    outdated = [stem + suffix for stem in stems for suffix in _INDEXES]
    with staging(path.parent, path, outdated) as stage:
        for layer, stem in zip(layers, stems, strict=True):
            try:
                _frame(layer, system).to_file(stage / f"{stem}.shp", encoding="UTF-8")
            except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
                raise OSError(str(error)) from error
    return [path.with_name(f"{stem}.shp") for stem in stems]


def field_names(names: Iterable[str], chosen: Mapping[str, str]) -> dict[str, str]:
    """A legal, distinct field for each name: the chosen one, cut and numbered if need be."""
    fields: dict[str, str] = {}
    taken = {"geometry"}
    for name in names:
        wanted = re.sub(r"\W", "_", chosen.get(name, name))
        field, number = _cut(wanted, _NAME_BYTES), 1
        while field.casefold() in taken:
            number += 1
            field = f"{_cut(wanted, _NAME_BYTES - 1 - len(str(number)))}_{number}"
        taken.add(field.casefold())
        fields[name] = field
    return fields


def _frame(layer: Layer, system: CoordinateSystem) -> geopandas.GeoDataFrame:
    names = dict.fromkeys(name for row in layer.rows for name in row)
    columns = {
        field: _column([row.get(name) for row in layer.rows])
        for name, field in field_names(names, layer.short_names).items()
    }
    placed = map(system.to_file, layer.shapes)
    shapes = [shapely.Point(xy[0]) if len(xy) == 1 else shapely.LineString(xy) for xy in placed]
    return geopandas.GeoDataFrame(columns, geometry=shapes, crs=system.file_crs)


def _column(values: list[Value]) -> pandas.Series:
    stated = [value for value in values if value is not None]
    if all(isinstance(value, str) for value in stated):
        texts = [None if value is None else _cut(str(value), _TEXT_BYTES) for value in values]
        return pandas.Series(texts, dtype=object)
    whole = all(isinstance(value, int) for value in values)
    return pandas.Series(values, dtype="int32" if whole else "float64")


def _cut(text: str, size: int) -> str:
    """At most `size` bytes of UTF-8, never half a character."""
    return text.encode()[:size].decode(errors="ignore")
