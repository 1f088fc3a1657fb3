"""Shapefiles, loose or zipped, within the format's limits: 10 bytes a name and 254 a text."""

import math
import tempfile
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from lognet.io.common.sheets import save_csv
from lognet.io.export.layers.layer import ExportLayer
from lognet.io.export.writers.context import ExportContext, field_names, key_path, sheet_of
from lognet.io.export.writers.gdal import write_layer
from lognet.io.export.writers.qgis import style_of
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.result_table import Value

_NAME_BYTES = 10
_TEXT_BYTES = 254
_NUMBER_WIDTH, _DECIMALS = 24, 15
_MOST_FIELDS = 255


def write(context: ExportContext, path: Path) -> list[Path]:
    """plan.shp becomes plan_sites.shp and so on; plan.zip holds the same."""
    if path.suffix.lower() == ".shp":
        return _write_loose(context, path)
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        _write_loose(context, Path(folder) / f"{path.stem}.shp")
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for file in sorted(Path(folder).iterdir()):
                archive.write(file, file.name)
    return [path]


def _write_loose(context: ExportContext, path: Path) -> list[Path]:
    files, fields = [], {}
    for layer in context.drawn:
        file = path.with_name(f"{path.stem}_{layer.name}.shp")
        fields[layer.name] = field_names(layer.columns, layer.short_names, _NAME_BYTES)
        extreme = [
            name for name in layer.columns if not all(_fits(r.get(name)) for r in layer.rows)
        ]
        for notice in _notices(layer, extreme):
            context.notify(notice)
        fitted = _with_texts(layer, extreme)
        write_layer(context, fitted, fields[layer.name], file, "ESRI Shapefile", _TEXT_BYTES)
        file.with_suffix(".qml").write_text(style_of(context, layer), "utf-8")
        files.append(file)
    save_csv(sheet_of(context.figures), path.with_name(f"{path.stem}_{context.figures.name}.csv"))
    save_csv(context.key(fields), key_path(path))
    return files


def _fits(value: Value) -> bool:
    """Whether a shapefile can hold the number: it has a fixed count of digits and no exponent."""
    if not isinstance(value, float) or not math.isfinite(value):
        return True
    return math.isclose(float(f"{value:.{_DECIMALS}f}"[:_NUMBER_WIDTH]), value, rel_tol=1e-6)


def _with_texts(layer: ExportLayer, names: list[str]) -> ExportLayer:
    rows = [
        row | {name: str(row[name]) for name in names if row.get(name) is not None}
        for row in layer.rows
    ]
    return replace(layer, rows=rows)


def _notices(layer: ExportLayer, extreme: list[str]) -> Iterator[str]:
    if extreme:
        yield (
            msg(
                "A shapefile cannot hold very large or very small numbers, so these columns of the "
                "layer {layer} are written as text: {extreme}.",
                layer=layer.name,
                extreme=listing(extreme, most=6),
            )
        )
    long = {
        name: None
        for row in layer.rows
        for name, value in row.items()
        if isinstance(value, str) and len(value.encode()) > _TEXT_BYTES
    }
    if long:
        yield (
            msg(
                "A shapefile holds {limit} bytes of text, so these columns of the layer {layer} "
                "are shortened: {columns}. A GeoPackage keeps the whole text.",
                limit=_TEXT_BYTES,
                layer=layer.name,
                columns=listing(long, most=6),
            )
        )
    if len(layer.columns) > _MOST_FIELDS:
        yield (
            msg(
                "The layer {layer} has {count:,} columns, and some programs read only the first "
                "{limit} of a shapefile. A GeoPackage has no such limit.",
                layer=layer.name,
                count=len(layer.columns),
                limit=_MOST_FIELDS,
            )
        )
