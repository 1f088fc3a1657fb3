"""GIS layers: shapefile, GeoPackage, GeoJSON and KML."""

import re
from dataclasses import replace
from pathlib import Path

import pyogrio

from lognet.io.common.plain_paths import plain_path
from lognet.io.readers.content import FileContent, choose_part
from lognet.io.readers.gdal import read_layer, reported
from lognet.io.readers.shapefile import read_shapefile
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Table, stacked

# GDAL goes by a file's content, and knows formats that would have it open other files.
_JSON = rb"\{"
_OPENINGS = {
    ".shp": rb"\0\0\x27\x0a",
    ".gpkg": rb"SQLite format 3",
    ".geojson": _JSON,
    ".json": _JSON,
    ".kml": rb"(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)*<kml",
}
_POINTS_ELSEWHERE = re.compile(rb'gdal_streamed_alg|"crs"\s*:\s*\{[^}]*"(href|url)"', re.IGNORECASE)
_KML_DISPLAY = ("altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon")
_OUR_COLUMNS = (
    *("id", "name", "from", "to", "length", "oneway", "bridge", "tunnel", "layer"),
    *("risk", "deviation", "population"),
)


def parts(path: Path) -> list[str]:
    """Only a GeoPackage must have one chosen; a KML file's folders are read together."""
    return _layers(path) if path.suffix.lower() == ".gpkg" else []


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    """Columns that we read may be in any letter case."""
    if path.suffix.lower() == ".shp":
        _check_opening(path)
        content = read_shapefile(path, encoding)
    elif path.suffix.lower() == ".kml":
        content = FileContent(_read_kml(path, part))
    else:
        table = read_layer(path, layer=choose_part(path.name, part, _layers(path), msg("layer")))
        content = FileContent(replace(table, source=f"{path.name}#{part}") if part else table)
    table = content.table
    if table.geometry is None or not len(table):
        raise InputError(msg("{file} has no shapes; export the layer again.", file=path.name))
    names = {name.lower(): name for name in table.columns if name.lower() in _OUR_COLUMNS}
    ours = {name: lower for lower, name in names.items() if lower not in table.columns}
    columns = {ours.get(name, name): cells for name, cells in table.columns.items()}
    return replace(content, table=replace(table, columns=columns))


def _check_opening(path: Path) -> None:
    suffix = path.suffix.lower()
    with path.open("rb") as file:
        opening = file.read(-1 if _OPENINGS[suffix] == _JSON else 4096)
    if not re.match(_OPENINGS[suffix], opening[:4096].lstrip(b"\xef\xbb\xbf \t\r\n"), re.DOTALL):
        raise InputError(
            msg(
                "{file} is not a {suffix} file; export the layer again.",
                file=path.name,
                suffix=suffix,
            )
        )
    if _POINTS_ELSEWHERE.search(opening):
        raise InputError(
            msg("{file} refers to another file or address; export it as GeoJSON.", file=path.name)
        )
    if _OPENINGS[suffix] == _JSON and not opening.isascii():
        try:
            opening.decode()
        except UnicodeError:
            raise InputError(
                msg(
                    "{file} is not in UTF-8, which GeoJSON requires; save it as UTF-8.",
                    file=path.name,
                )
            ) from None


def _layers(path: Path) -> list[str]:
    _check_opening(path)
    with reported(path), plain_path(path) as plain:
        return [name for name, kind in pyogrio.list_layers(plain).tolist() if kind]


def _read_kml(path: Path, part: str | None) -> Table:
    """With a column that names each place's folder."""
    names = _layers(path)
    tables = []
    for name in names if part is None else [choose_part(path.name, part, names, "folder")]:
        table = read_layer(path, layer=name)
        if table.geometry is not None and any(table.geometry.shapes):
            tables.append(table.with_column("folder", [name] * len(table)))
    if not tables:
        raise InputError(
            msg("{file} has no places; choose another file or folder.", file=path.name)
        )
    table = stacked(tables)
    kept = {
        "placemark id" if name == "id" else name: cells
        for name, cells in table.columns.items()
        if name not in _KML_DISPLAY and any(cell is not None for cell in cells)
    }
    return replace(table, columns=kept, lines=tuple(range(1, len(table) + 1)))
