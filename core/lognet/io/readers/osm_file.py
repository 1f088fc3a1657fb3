"""Reading the ways, barriers and turn restrictions of an OpenStreetMap file, with osmium."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import osmium

from lognet.io.readers import osm_tags
from lognet.io.readers.encodings import declared_xml
from lognet.study.arrays import Floats, Ints
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell

Box = tuple[float, float, float, float]  # West, south, east and north. East may be beyond 180.
Progress = Callable[[int], None]  # Given the number of ways so far. It may raise, to cancel.

_PBF = re.compile(rb"\0\0..\n\tOSMHeader", re.DOTALL)
# JOSM keeps what was deleted in the file, and osmium does not read this mark.
_DELETED = re.compile(
    r"<(node|way|relation)\b[^>]*\b(?:action=.delete|visible=.false)[^>]*?(?:/>|>.*?</\1>)",
    re.DOTALL,
)
_CONDITIONAL = (
    "access:conditional",
    "hgv:conditional",
    "motor_vehicle:conditional",
    "oneway:conditional",
)
_BETWEEN_REPORTS = 2000  # Ways.


class Way(NamedTuple):
    id: int
    cells: dict[str, Cell]
    nodes: Ints
    points: Floats  # NaN for a node that the file lacks.
    hours: float | None  # Of a ferry.


@dataclass
class Extract:
    ways: list[Way] = field(default_factory=list)
    barriers: set[int] = field(default_factory=set)
    heights: dict[int, str] = field(default_factory=dict)  # The limits of nodes.
    turns: list[tuple[int, int, int, str]] = field(default_factory=list)  # From, node, to, rule.
    closed: int = 0  # Roads that a truck may not drive.
    unread: int = 0  # Restrictions by the hour, and turn restrictions through a way.


def read_extract(path: Path, box: Box | None, progress: Progress) -> Extract:
    """The ways that touch the box. Nodes and ways may come in any order."""
    try:
        source, extract = _source(path), Extract()
        locations = osmium.NodeLocationsForWays(osmium.index.create_map("flex_mem"))
        locations.ignore_errors()
        for node in _objects(
            source, osmium.osm.NODE, locations, osmium.filter.KeyFilter("barrier")
        ):
            tags = dict(node.tags)
            if osm_tags.blocks(tags):
                extract.barriers.add(node.id)
            elif "maxheight" in tags:
                extract.heights[node.id] = tags["maxheight"]
        wanted = osmium.filter.KeyFilter("highway", "route")
        ways: dict[int, Way] = {}
        for count, way in enumerate(_objects(source, osmium.osm.WAY, wanted, locations)):
            if count % _BETWEEN_REPORTS == 0:
                progress(len(ways))
            if own := _way(way, box, extract):
                ways[own.id] = own
        extract.ways = sorted(ways.values(), key=lambda way: way.id)
        _locate_new_nodes(source, extract.ways)
        for relation in _objects(
            source,
            osmium.osm.RELATION,
            osmium.filter.TagFilter(("type", "restriction"), ("type", "restriction:hgv")),
        ):
            _add_turn(relation, ways, extract)
    except InputError:
        raise
    except (RuntimeError, ValueError, osmium.InvalidLocationError) as error:
        raise InputError(
            msg(
                "Cannot read {file} ({reason}); download it again.",
                file=path.name,
                reason=str(error),
            )
        ) from None
    return extract


def _source(path: Path) -> Any:
    with path.open("rb") as file:
        opening = file.read(200)
    if _PBF.match(opening):
        return osmium.io.File(str(path.resolve()), "pbf")
    text = declared_xml(path.read_bytes(), path.name, None) if b"<" in opening else ""
    if not re.match(r"\s*(<!--.*?-->\s*)*<osm\b", text, re.DOTALL):
        raise InputError(
            msg("{file} is not an OpenStreetMap file; download it again.", file=path.name)
        )
    if remark := re.search(r"<remark>\s*(runtime error.*?)\s*</remark>", text, re.DOTALL):
        raise InputError(
            msg(
                "{file} is incomplete ({reason}); download it again.",
                file=path.name,
                reason=remark[1],
            )
        )
    if re.search("action=.delete|visible=.false", text):
        text = _DELETED.sub("", text)
    return osmium.io.FileBuffer(text.encode(), "osm")


def _objects(source: Any, kind: Any, *steps: Any) -> Iterator[Any]:
    processor = osmium.FileProcessor(source, kind)
    for step in steps:
        processor = processor.with_filter(step)
    return (own for own in processor if own.visible)


def _way(way: Any, box: Box | None, extract: Extract) -> Way | None:
    kind, nodes = way.tags.get("highway"), way.nodes
    if (kind not in osm_tags.DRIVABLE and kind != "track" and "route" not in way.tags) or len(
        nodes
    ) < 2:
        return None
    if box is not None and not any(
        _may_be_in(nodes[index].location, box) for index in (0, -1, len(nodes) // 2)
    ):
        return None
    tags = dict(way.tags)
    if (cells := osm_tags.road_cells(tags)) is None:
        extract.closed += kind in osm_tags.DRIVABLE
        return None
    extract.unread += any(key in tags for key in _CONDITIONAL)
    stored = np.array([(node.ref, node.x, node.y) for node in nodes], dtype=np.int64)
    points = np.where(np.abs(stored[:, 1:]) <= 1.8e9, stored[:, 1:] / 1e7, np.nan)
    return Way(
        way.id,
        cells,
        stored[:, 0],
        points,
        osm_tags.ferry_hours(tags) if cells["highway"] == "ferry" else None,
    )


def _may_be_in(location: Any, box: Box) -> bool:
    west, south, east, north = box
    return not location.valid() or (
        south <= location.lat <= north and (location.lon - west) % 360 <= east - west
    )


def _locate_new_nodes(source: Any, ways: list[Way]) -> None:
    """An editor gives negative ids to new nodes, and osmium's index does not hold those."""
    if edited := [way for way in ways if way.nodes.min() < 0]:
        nodes = _objects(source, osmium.osm.NODE)
        places = {
            node.id: (node.lon, node.lat) for node in nodes if node.id < 0 and node.location.valid()
        }
        for way in edited:
            for index in np.flatnonzero(way.nodes < 0).tolist():
                way.points[index] = places.get(way.nodes[index], np.nan)


def _add_turn(relation: Any, ways: dict[int, Way], extract: Extract) -> None:
    members: dict[str, list[tuple[str, int]]] = {"from": [], "via": [], "to": []}
    for member in relation.members:
        members.setdefault(member.role, []).append((member.type, member.ref))
    starts = [way for kind, way in members["from"] if kind == "w" and way in ways]
    tags = dict(relation.tags)
    if (
        starts
        and (rule := osm_tags.turn_rule(tags))
        and [kind for kind, _ in members["via"]] == ["n"]
    ):
        extract.turns += [
            (start, members["via"][0][1], end, rule) for start in starts for _, end in members["to"]
        ]
    elif starts and (rule or "restriction:conditional" in tags):
        extract.unread += 1
