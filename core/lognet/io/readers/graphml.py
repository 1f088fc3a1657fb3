"""Street graphs as OSMnx saves them."""

import io
import warnings
from collections import Counter
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import ParseError

import networkx
import shapely

from lognet.io.readers.content import FileContent
from lognet.io.readers.limits import check_roads
from lognet.study.findings import InputError
from lognet.study.messages import msg, plural
from lognet.study.table import Cell, Geometry, Table, cell_text

_DAMAGE = (
    *(ParseError, networkx.NetworkXError, shapely.errors.GEOSException),
    *(ValueError, LookupError, TypeError, AttributeError),
)


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    """A row for each street: OSMnx holds a two-way street as two edges, which become one."""
    content = path.read_bytes()
    check_roads(path.name, content.count(b"<edge "))
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = networkx.read_graphml(io.BytesIO(content), force_multigraph=True)
        edges = [(u, v, data, _line(graph, u, v, data)) for u, v, data in graph.edges(data=True)]
    except KeyError:
        raise InputError(
            msg("{file} has nodes without x and y; save it with OSMnx.", file=path.name)
        ) from None
    except _DAMAGE as error:
        raise InputError(
            msg(
                "{file} is not valid GraphML ({error}); save it again.",
                file=path.name,
                error=str(error),
            )
        ) from None
    if not edges:
        raise InputError(msg("{file} has no edges; save the graph again.", file=path.name))

    rows: list[dict[str, Cell]] = []
    shapes: list[bytes | None] = []
    unpaired: dict[tuple[str, str, bytes], dict[str, Cell]] = {}
    lost_directions = 0
    between: Counter[tuple[str, str]] = Counter()
    for start, end, data, line in edges:
        oneway = str(data.get("oneway")).casefold() in ("true", "yes", "1")
        directed = graph.is_directed() or (
            oneway and {str(data.get("from")), str(data.get("to"))} == {start, end}
        )
        if directed and not graph.is_directed() and str(data["from"]) != start:
            start, end, line = end, start, line.reverse()
        lost_directions += oneway and not directed
        if not oneway and (twin := unpaired.pop((end, start, line.reverse().wkb), None)):
            twin["oneway"] = "0"
            continue
        between[start, end] += 1
        again = f"-{between[start, end]}" if between[start, end] > 1 else ""
        row: dict[str, Cell] = {"id": f"{start}-{end}{again}", "from_node": start, "to_node": end}
        row["oneway"] = "1" if directed else "0"
        others = [name for name in data if name not in (*row, "geometry", "reversed", "from", "to")]
        rows.append(row | {name: cell_text(data[name]) or None for name in others})
        shapes.append(line.wkb)
        if not oneway:
            unpaired[start, end, line.wkb] = rows[-1]
    crs = graph.graph.get("crs")
    geometry = Geometry(tuple(shapes), str(crs) if crs else None)
    columns = Table.from_rows(rows, path.name).columns
    table = Table(columns, path.name, tuple(range(1, len(rows) + 1)), geometry)
    doubt = msg(
        "{file} is an undirected graph, so {roads} marked oneway may be driven both ways. Save the "
        "directed graph instead.",
        file=path.name,
        roads=plural("{n} road", "{n:,} roads", lost_directions),
    )
    return FileContent(table.noted(doubt, is_doubt=True) if lost_directions else table)


def _line(graph: Any, start: str, end: str, data: dict[str, Any]) -> shapely.LineString:
    """From `start` to `end`. An undirected graph may hold a shape either way round."""
    tips = shapely.points([[float(graph.nodes[n][axis]) for axis in "xy"] for n in (start, end)])
    if not data.get("geometry"):
        return shapely.LineString(tips)
    line = shapely.from_wkt(data["geometry"])
    if not isinstance(line, shapely.LineString) or line.is_empty:
        raise ValueError(msg("the edge from {start} to {end} is not a line", start=start, end=end))
    from_start, from_end = shapely.distance(shapely.get_point(line, 0), tips)
    return line.reverse() if from_end < from_start else line
