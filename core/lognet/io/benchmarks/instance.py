"""What the readers of routing benchmarks share."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.packed import Coded, Numbers
from lognet.study.study import FORMAT, Study
from lognet.study.table import Cell, Cells, Table

Row = dict[str, Cell]
_TIMES = {"earliest", "latest", "service_time"}


def routing_study(
    path: Path,
    rows: Sequence[Row],
    places: Sequence[Sequence[float]],
    fleets: Sequence[dict[str, Any]],
    rounding: str,
    credit: str,
    distances: Floats | None = None,
) -> Study:
    sites = [row | {"x": x, "y": y} for row, (x, y) in zip(rows, places, strict=True)]
    return Study(
        name=path.stem,
        model="location-routing",
        crs="plane",
        sites=Table.from_rows(sites, path.name),
        parameters={"rounding": rounding, "fleet": list(fleets)},
        source=msg("A benchmark instance in the format of {credit}.", credit=credit),
        units={"t": msg("units")},
        distances=None if distances is None else _distances_table(path, rows, distances),
        format=FORMAT if any(_TIMES & row.keys() for row in rows) else 1,
    )


def in_tenths(places: Sequence[Sequence[float]]) -> Floats:
    """Straight lines, each cut off after one decimal, as in the DIMACS challenge of 2022."""
    points = np.array(places)
    return np.floor(10 * np.linalg.norm(points[:, None] - points, axis=2) + 1e-9) / 10


def _distances_table(path: Path, rows: Sequence[Row], distances: Floats) -> Table:
    """Only one direction of each pair, if the other is the same."""
    ids, listed = [row["id"] for row in rows], ~np.eye(len(rows), dtype=bool)
    start, end = np.nonzero(np.triu(listed) if np.array_equal(distances, distances.T) else listed)
    columns: dict[str, Cells] = {
        "from": Coded(ids, start),
        "to": Coded(ids, end),
        "distance": Numbers(distances[start, end]),
    }
    return Table(columns, path.name)


def numbers_in(path: Path, words: Iterable[str]) -> list[float]:
    try:
        return [float(word) for word in words]
    except ValueError as error:
        refuse(path, msg("it has text where a number is expected ({error})", error=str(error)))


def refuse(path: Path, why: str) -> NoReturn:
    raise InputError(
        msg(
            "Cannot open {file}: {why}. It is incomplete, or in a layout that LogNet does not "
            "support.",
            file=path.name,
            why=why,
        )
    )


def unsupported(path: Path, why: str) -> NoReturn:
    raise InputError(
        msg(
            "{file} is in a layout that LogNet does not support: {why}. Enter it as a study "
            "instead.",
            file=path.name,
            why=why,
        )
    )
