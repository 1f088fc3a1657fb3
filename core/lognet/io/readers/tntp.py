"""Road networks in the TNTP format: NAME_net.tntp, with NAME_node.tntp beside it.

The names may also say network and nodes, in any letter case, and may go on after that word.

The files state neither a coordinate system nor a unit of length; the study does.
"""

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import shapely

from lognet.geo.line_layer import ZONE_COLUMN
from lognet.geo.road_cells import NODE_COLUMNS
from lognet.io.readers.content import FileContent
from lognet.io.readers.encodings import decode
from lognet.io.readers.limits import check_file, check_roads
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell, Geometry, Table

_LINK_COLUMNS = (*NODE_COLUMNS, "capacity", "length")
_NETWORK = re.compile(r"(.*)_net(?:work)?([_.].*)", re.IGNORECASE)


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    """Two opposite links of one length become one two-way road."""
    if not (named := _NETWORK.fullmatch(path.name)):
        raise InputError(
            msg("{file} is not a TNTP network; give the file NAME_net.tntp.", file=path.name)
        )
    before, after = map(re.escape, named.groups())
    pattern = re.compile(f"{before}_nodes?{after}", re.IGNORECASE)
    beside = (own for own in sorted(path.parent.iterdir()) if pattern.fullmatch(own.name))
    node_path = next(beside, path.with_name("_node".join(named.groups())))
    links = list(_records(path, len(_LINK_COLUMNS)))
    if (stated := _stated(path, b"NUMBER OF LINKS")) not in (None, len(links)):
        raise InputError(
            msg(
                "{file} says that it has {stated:,} links, but lists {count:,}; copy it again, or "
                "correct that number.",
                file=path.name,
                stated=stated,
                count=len(links),
            )
        )
    places = {node: (float(x), float(y)) for _, (node, x, y) in _records(node_path, 3)}
    rows: list[dict[str, Cell]] = []
    lines, tips = [], []
    unpaired: dict[tuple[str, str, str], dict[str, Cell]] = {}
    for number, (line, cells) in enumerate(links, 1):
        start, end, _, length = cells
        for node in (start, end):
            if node not in places:
                raise InputError(
                    msg(
                        "{file}, line {line}: add node {node} to {node_path}.",
                        file=path.name,
                        line=line,
                        node=node,
                        node_path=node_path.name,
                    )
                )
        if twin := unpaired.pop((end, start, length), None):
            twin["oneway"] = "0"
            continue
        rows.append({"id": str(number), **dict(zip(_LINK_COLUMNS, cells, strict=True))})
        rows[-1]["oneway"] = "1"
        unpaired[start, end, length] = rows[-1]
        lines.append(line)
        tips.append((places[start], places[end]))
    if not rows:
        raise InputError(msg("{file} lists no links; give a TNTP network file.", file=path.name))
    _mark_zones(rows, _stated(path, b"FIRST THRU NODE") or 1)
    geometry = Geometry(tuple(shapely.to_wkb(shapely.linestrings(tips)).tolist()))
    columns = Table.from_rows(rows, path.name).columns
    return FileContent(Table(columns, path.name, tuple(lines), geometry))


def _stated(path: Path, tag: bytes) -> int | None:
    found = re.search(rb"<%b>\s*(\d{1,9})" % tag, path.read_bytes())
    return int(found[1]) if found else None


def _mark_zones(rows: Sequence[dict[str, Cell]], first_thru_node: int) -> None:
    """The nodes before that one are zones. Only one with two neighbours can be driven through."""
    zones: dict[str, list[dict[str, Cell]]] = {}
    for row in rows:
        for node in (str(row[column]) for column in NODE_COLUMNS):
            if float(node) < first_thru_node:
                zones.setdefault(node, []).append(row)
    for zone, own in zones.items():
        if len({row[column] for row in own for column in NODE_COLUMNS} - {zone}) > 1:
            for row in own:
                row[ZONE_COLUMN] = zone


def _records(path: Path, width: int) -> Iterator[tuple[int, list[str]]]:
    """The first cells of each line that starts with a node's number, and the line's own number."""
    check_file(path)
    content, _ = decode(path.read_bytes(), path.name)
    check_roads(path.name, content.count("\n"))
    for line, text in enumerate(content.splitlines(), 1):
        cells = text.replace(";", " ").split()[:width]
        if cells and cells[0].isdecimal():
            try:
                complete = sum(math.isfinite(float(cell)) for cell in cells) == width
            except ValueError:
                complete = False
            if not complete:
                raise InputError(
                    msg(
                        "{file}, line {line} must start with {width} numbers.",
                        file=path.name,
                        line=line,
                        width=width,
                    )
                )
            yield line, cells
