"""Reading back the tables that LogNet wrote, cell for cell.

Nothing is guessed or tidied, so a study that was saved with bad cells opens with the same ones.
"""

import csv
from pathlib import Path

import numpy as np
import shapely

from lognet.files.fields import Fields
from lognet.study.findings import InputError
from lognet.study.study import TABLES
from lognet.study.table import Geometry, Table

_SHAPES = "WKT"


def read_verbatim(head: Fields, folder: Path) -> dict[str, Table]:
    named = (name for name in TABLES if name == "sites" or name in head.values)
    return {
        name: _table(folder / head.text(name), head.text(f"{name}_crs", None)) for name in named
    }


def _table(path: Path, crs: str | None) -> Table:
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            header, *rows = csv.reader(file, strict=True)
        cells = zip(*rows, strict=True) if rows else [()] * len(header)
        columns = {
            name: tuple(cell or None for cell in own)
            for name, own in zip(header, cells, strict=True)
        }
        if _SHAPES not in columns:
            return Table(columns, path.name)
        shapes = shapely.from_wkt(np.array(columns.pop(_SHAPES), dtype=object))
    except (OSError, ValueError, csv.Error, shapely.errors.ShapelyError):
        raise InputError(
            f"{path.name} is not as LogNet wrote it; unzip the file and open the folder."
        ) from None
    shapes[shapely.is_empty(shapes)] = None  # How a row without a shape is written.
    geometry = Geometry(tuple(shapely.to_wkb(shapes, output_dimension=2).tolist()), crs)
    return Table(columns, path.name, geometry=geometry)
