"""Tables as LogNet saves them: CSV that reads back cell for cell, bad cells included.

A *seal* is a checksum beside such a file. It says that nobody has changed the file since, so that
nothing in it is to be guessed at or tidied.
"""

import csv
import hashlib
from contextlib import suppress
from pathlib import Path

import numpy as np
import shapely

from lognet.geo.shapes import in_slices, read_shapes
from lognet.io.readers.grid import NO_SHAPE, SHAPE_COLUMN
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Geometry, Table

_SEAL = ".sha256"


def write_verbatim(table: Table, path: Path) -> None:
    """Shapes go in a last column, to the last digit; their coordinate system is the caller's."""
    columns = {name: table.texts(name) for name in table.columns}
    if table.geometry is not None:
        texts = in_slices(shapely.to_wkt, read_shapes(table), rounding_precision=30)
        columns[SHAPE_COLUMN] = tuple(text or NO_SHAPE for text in texts)
    with path.open("w", encoding="utf-8", newline="") as file:
        # Some versions of csv quote a carriage return only where it is part of the line end.
        has_return = any("\r" in "".join((name, *own)) for name, own in columns.items())
        writer = csv.writer(file, lineterminator="\r\n" if has_return else "\n")
        writer.writerow(columns)
        writer.writerows(zip(*columns.values(), strict=True))


def read_verbatim(path: Path, crs: str | None) -> Table:
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            header, *rows = csv.reader(file, strict=True)
        cells = zip(*rows, strict=True) if rows else [()] * len(header)
        columns = {
            name: tuple(cell or None for cell in own)
            for name, own in zip(header, cells, strict=True)
        }
    except (OSError, ValueError, csv.Error):
        raise InputError(
            msg(
                "{file} is not as LogNet wrote it; unzip the file and open the folder.",
                file=path.name,
            )
        ) from None
    with suppress(KeyError, shapely.errors.ShapelyError):  # No such column, or one of the user's.
        shapes = in_slices(shapely.from_wkt, np.array(columns[SHAPE_COLUMN], dtype=object))
        shapes[shapely.is_empty(shapes)] = None
        del columns[SHAPE_COLUMN]
        binary = in_slices(shapely.to_wkb, shapes, output_dimension=2)
        return Table(columns, path.name, geometry=Geometry(tuple(binary.tolist()), crs))
    return Table(columns, path.name)


def seal(path: Path) -> None:
    path.with_suffix(_SEAL).write_bytes(_digest(path))


def is_sealed(path: Path) -> bool:
    try:
        return path.with_suffix(_SEAL).read_bytes() == _digest(path)
    except (OSError, ValueError):
        return False


def _digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).hexdigest().encode()
