"""Reading a GIS layer as a table with geometry."""

import math
import warnings
from pathlib import Path
from typing import Any

import pyogrio
import pyogrio.errors
import pyogrio.raw

from lognet.geo.coordinates import PLANE
from lognet.study.findings import InputError
from lognet.study.phrases import listing, suggestion
from lognet.study.table import Cell, Geometry, Table, cell_text

# GDAL goes by a file's content, and knows formats that would have it open other files.
_OPENINGS = {".shp": b"\0\0\x27\x0a", ".gpkg": b"SQLite format 3", ".geojson": b"{", ".json": b"{"}
_OUR_COLUMNS = (
    *("id", "name", "from", "to", "length", "oneway", "bridge", "tunnel", "layer"),
    *("risk", "deviation", "population"),
)


def read_layer(path: Path, layer: str | None = None) -> Table:
    """Cells become text, as in a CSV file; columns that we read may be in any letter case."""
    _check_opening(path)
    try:
        with warnings.catch_warnings(action="ignore"):
            meta, _, shapes, fields = pyogrio.raw.read(
                path, layer=_choose(path, layer), force_2d=True, datetime_as_string=True
            )
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError, UnicodeError) as error:
        raise InputError(f"Cannot read {path.name} ({error}); export the layer again.") from None
    if shapes is None or not len(shapes):
        raise InputError(f"{path.name} holds no shapes; export the layer again.")
    columns: dict[str, tuple[Cell, ...]] = {}
    for name, values in zip(meta["fields"].tolist(), fields, strict=True):
        ours = name.lower() in _OUR_COLUMNS and name.lower() not in (*meta["fields"], *columns)
        columns[name.lower() if ours else name] = tuple(map(_cell, values.tolist()))
    crs = meta["crs"]
    if crs and crs.startswith(("LOCAL_CS", "ENGCRS")):
        crs = PLANE if "kilomet" in crs else None
    numbers = tuple(range(1, len(shapes) + 1))
    return Table(columns, path.name, numbers, Geometry(tuple(shapes.tolist()), crs))


def _check_opening(path: Path) -> None:
    try:
        with path.open("rb") as file:
            opening = file.read(1024)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the name.") from None
    if not opening.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(_OPENINGS[path.suffix.lower()]):
        raise InputError(f"{path.name} is not a {path.suffix} file; export the layer again.")


def _choose(path: Path, layer: str | None) -> str:
    names = [name for name, kind in pyogrio.list_layers(path).tolist() if kind]
    if layer is not None and layer not in names:
        raise InputError(f"{path.name} has no layer '{layer}'. {suggestion(layer, names)}")
    if not names:
        raise InputError(f"{path.name} holds no shapes; export the layer again.")
    if layer is None and len(names) > 1:
        raise InputError(
            f'{path.name} holds the layers {listing(names)}; name one, as "{path.name}#{names[0]}".'
        )
    return layer or names[0]


def _cell(value: Any) -> Cell:
    if isinstance(value, float) and math.isnan(value):
        return None
    return cell_text(int(value) if isinstance(value, bool) else value) or None
