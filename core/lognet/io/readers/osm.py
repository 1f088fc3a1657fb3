"""The roads of an OpenStreetMap extract on which a truck may drive."""

import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import shapely

from lognet.geo.coordinates import WGS84
from lognet.io.readers.content import FileContent
from lognet.io.readers.gdal import read_layer
from lognet.io.readers.limits import check_roads
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell, Geometry, Table

_MAIN = ("motorway", "trunk", "primary", "secondary", "tertiary")
_DRIVABLE = (
    *(*_MAIN, *(f"{kind}_link" for kind in _MAIN)),
    *("unclassified", "residential", "living_street", "service", "road"),
)
_ACCESS = ("hgv", "motor_vehicle", "vehicle", "access")  # The most particular tag counts.
_BARRED = ("no", "private", "agricultural", "forestry", "emergency", "psv", "bus")
_ONE_WAY = {"yes": "1", "true": "1", "1": "1", "-1": "-1", "reverse": "-1"}
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    """A row for each stretch between junctions. Ways meet only where they share a node."""
    with path.open("rb") as file:
        if not re.match(rb"\0\0..\n\tOSMHeader|\s*(<\?xml[^>]*>\s*)?<osm", file.read(200), re.S):
            raise InputError(
                msg("{file} is not an OpenStreetMap file; download it again.", file=path.name)
            )
    ways = read_layer(path, layer="lines", where=f"highway IN {_DRIVABLE}")
    tags = [dict(_TAG.findall(text)) for text in ways.texts("other_tags")]
    kept = [row for row, own in enumerate(tags) if _is_open(own)]
    if not kept or ways.geometry is None:
        raise InputError(
            msg("{file} has no road for vehicles; choose another extract.", file=path.name)
        )
    check_roads(path.name, len(kept))
    lines = shapely.from_wkb(np.array(ways.geometry.shapes, object)[kept])
    points, line = shapely.get_coordinates(lines, return_index=True)
    _, node, uses = np.unique(points @ (1, 1j), return_inverse=True, return_counts=True)
    is_tip = np.diff(line, prepend=-1).astype(bool) | np.diff(line, append=-1).astype(bool)
    cuts = np.flatnonzero(is_tip | (uses[node] > 1))
    spans = np.column_stack([cuts[:-1], cuts[1:]])[np.diff(line[cuts]) == 0]
    check_roads(path.name, len(spans))

    ids, names, kinds = (ways.cells(name) for name in ("osm_id", "name", "highway"))
    rows: list[dict[str, Cell]] = []
    for start, end in spans.tolist():
        way = kept[line[start]]
        row: dict[str, Cell] = {"id": ids[way], "name": names[way], "highway": kinds[way]}
        row |= {"from_node": str(node[start]), "to_node": str(node[end])}
        rows.append(row | {"oneway": _direction(kinds[way], tags[way])})
    shapes = tuple(shapely.LineString(points[start : end + 1]).wkb for start, end in spans.tolist())
    columns = Table.from_rows(rows, path.name).columns
    numbers = tuple(range(1, len(rows) + 1))
    return FileContent(Table(columns, path.name, numbers, Geometry(shapes, WGS84)))


def _is_open(tags: Mapping[str, str]) -> bool:
    access = next((tags[key] for key in _ACCESS if key in tags), "yes")
    aside = tags.get("service") in ("parking_aisle", "emergency_access", "drive-through")
    return access not in _BARRED and not aside and tags.get("area") != "yes"


def _direction(kind: Cell, tags: Mapping[str, str]) -> str:
    implied = kind == "motorway" or tags.get("junction") in ("roundabout", "circular")
    return _ONE_WAY.get(tags.get("oneway", "yes" if implied else "no"), "0")
