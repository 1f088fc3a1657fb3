"""Road networks in the TNTP format: NAME_net.tntp, with NAME_node.tntp beside it.

The files state neither a coordinate system nor a unit of length; the study does.
"""

import math
import re
from collections.abc import Iterator
from pathlib import Path

import shapely

from lognet.files.readers.content import Content
from lognet.files.readers.encodings import decode
from lognet.files.readers.limits import check_file, check_roads
from lognet.study.findings import InputError
from lognet.study.table import Cell, Geometry, Table

_LINK_COLUMNS = ("from_node", "to_node", "capacity", "length")


def read(path: Path, part: str | None, encoding: str | None) -> Content:
    """Two opposite links of one length become one two-way road."""
    if "_net" not in path.name:
        raise InputError(f"{path.name} is not a TNTP network; give the file NAME_net.tntp.")
    node_path = path.with_name("_node".join(path.name.rsplit("_net", 1)))
    links = list(_records(path, len(_LINK_COLUMNS)))
    stated = re.search(rb"<NUMBER OF LINKS>\s*(\d{1,9})", path.read_bytes())
    if stated and int(stated[1]) != len(links):
        raise InputError(
            f"{path.name} says that it has {int(stated[1]):,} links, but lists {len(links):,}; "
            "copy it again, or correct that number."
        )
    places = {node: (float(x), float(y)) for _, (node, x, y) in _records(node_path, 3)}
    rows: list[dict[str, Cell]] = []
    lines, tips = [], []
    unpaired: dict[tuple[str, str, str], dict[str, Cell]] = {}
    for number, (line, cells) in enumerate(links, 1):
        start, end, _, length = cells
        for node in (start, end):
            if node not in places:
                raise InputError(f"{path.name}, line {line}: add node {node} to {node_path.name}.")
        if twin := unpaired.pop((end, start, length), None):
            twin["oneway"] = "0"
            continue
        rows.append({"id": str(number), **dict(zip(_LINK_COLUMNS, cells, strict=True))})
        rows[-1]["oneway"] = "1"
        unpaired[start, end, length] = rows[-1]
        lines.append(line)
        tips.append((places[start], places[end]))
    if not rows:
        raise InputError(f"{path.name} lists no links; give a TNTP network file.")
    geometry = Geometry(tuple(shapely.to_wkb(shapely.linestrings(tips)).tolist()))
    columns = Table.from_rows(rows, path.name).columns
    return Content(Table(columns, path.name, tuple(lines), geometry))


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
                raise InputError(f"{path.name}, line {line} must start with {width} numbers.")
            yield line, cells
