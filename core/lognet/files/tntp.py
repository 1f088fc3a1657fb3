"""Road networks in the TNTP format: NAME_net.tntp, with NAME_node.tntp beside it.

The files state neither a coordinate system nor a unit of length; the study does.
"""

from collections.abc import Iterator
from pathlib import Path

import shapely

from lognet.files.safely import read_text
from lognet.study.findings import InputError
from lognet.study.table import Cell, Geometry, Table

_LINK_COLUMNS = ("from_node", "to_node", "capacity", "length")


def read_tntp(path: Path) -> Table:
    """Two opposite links of one length become one two-way road."""
    if "_net" not in path.name:
        raise InputError(f"{path.name} is not a TNTP network; give the file NAME_net.tntp.")
    node_path = path.with_name("_node".join(path.name.rsplit("_net", 1)))
    links = list(_records(path, len(_LINK_COLUMNS)))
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
    return Table(Table.from_rows(rows, path.name).columns, path.name, tuple(lines), geometry)


def _records(path: Path, width: int) -> Iterator[tuple[int, list[str]]]:
    """The first cells of each line that starts with a node's number, and the line's own number."""
    for line, text in enumerate(read_text(path).splitlines(), 1):
        cells = text.replace(";", " ").split()[:width]
        if cells and cells[0].isdecimal():
            try:
                complete = len([float(cell) for cell in cells]) == width
            except ValueError:
                complete = False
            if not complete:
                raise InputError(f"{path.name}, line {line} must start with {width} numbers.")
            yield line, cells
