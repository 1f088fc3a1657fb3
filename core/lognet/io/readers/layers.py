"""GIS layers: shapefile, GeoPackage and GeoJSON."""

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

# GDAL goes by a file's content, and knows formats that would have it open other files.
_JSON = rb"\{"
_OPENINGS = {
    ".shp": rb"\0\0\x27\x0a",
    ".gpkg": rb"SQLite format 3",
    ".geojson": _JSON,
    ".json": _JSON,
}
_POINTS_ELSEWHERE = re.compile(rb'gdal_streamed_alg|"crs"\s*:\s*\{[^}]*"(href|url)"', re.IGNORECASE)
_OUR_COLUMNS = (
    *("id", "name", "from", "to", "length", "oneway", "bridge", "tunnel", "layer"),
    *("risk", "deviation", "population"),
)


def parts(path: Path) -> list[str]:
    """The layers of a GeoPackage."""
    return _layers(path) if path.suffix.lower() == ".gpkg" else []


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    """Columns that we read may be in any letter case."""
    if path.suffix.lower() == ".shp":
        _check_opening(path)
        content = read_shapefile(path, encoding)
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
