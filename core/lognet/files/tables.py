"""Tables from any file that holds one, and to CSV."""

import csv
import hashlib
import importlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from types import ModuleType

import numpy as np
import shapely

from lognet.files.importing.literal import protected, unprotected
from lognet.files.importing.tidying import as_text
from lognet.files.readers.content import Content
from lognet.files.readers.grid import NO_SHAPE, SHAPE_COLUMN
from lognet.files.readers.limits import check_file
from lognet.study.findings import InputError
from lognet.study.phrases import listing
from lognet.study.table import Table

# The module of `readers` for each, imported only when needed: GDAL and others are slow to load.
READERS = {
    **dict.fromkeys((".csv", ".tsv", ".txt"), "delimited"),
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods"), "workbooks"),
    **dict.fromkeys((".shp", ".gpkg", ".geojson", ".json", ".kml"), "layers"),
    **dict.fromkeys((".zip", ".kmz"), "archives"),
    **dict.fromkeys((".pbf", ".osm"), "osm"),
    ".graphml": "graphml",
    ".tntp": "tntp",
}
_SEAL = ".sha256"


def read_table(path: Path) -> Table:
    """As text, under the file's own headings. A sheet or layer is named as in city.gpkg#streets."""
    return as_text(unprotected(read_content(*split_part(path.parent, path.name)).table))


def split_part(folder: Path, name: str) -> tuple[Path, str | None]:
    """The file and the part that a name such as city.gpkg#streets stands for."""
    for index, character in enumerate(name):
        if character == "#" and Path(name[:index]).suffix.lower() in READERS:
            return folder / name[:index], name[index + 1 :]
    return folder / name, None


def read_content(path: Path, part: str | None = None, encoding: str | None = None) -> Content:
    with _reader(path) as reader:
        return reader.read(path, part, encoding)


def parts_of(path: Path) -> list[str]:
    """Its sheets or layers, if it is a kind of file that has them."""
    with _reader(path) as reader:
        return reader.parts(path) if hasattr(reader, "parts") else []


@contextmanager
def _reader(path: Path) -> Iterator[ModuleType]:
    if path.suffix.lower() not in READERS:
        raise InputError(
            f"Cannot read {path.name} as a table; save it as {listing(READERS, 'or')}."
        )
    check_file(path)
    try:
        yield importlib.import_module(f"lognet.files.readers.{READERS[path.suffix.lower()]}")
    except OSError as error:
        raise InputError(
            f"Cannot read {path}: {error.strerror or error}. Close any program that has it open."
        ) from None


def write_table(table: Table, path: Path) -> None:
    """Named as one of a study's tables, such as sites.csv, it reads back as that table exactly.

    Shapes go in a last column, to the last digit; their coordinate system is the caller's.
    """
    table = replace(
        table, columns={n: tuple(t or None for t in table.texts(n)) for n in table.columns}
    )
    needs_seal = protected(table, path.stem) != table
    if table.geometry is not None:
        shapes = shapely.from_wkb(np.array(table.geometry.shapes, object), on_invalid="ignore")
        texts = shapely.to_wkt(shapes, rounding_precision=30)
        table = table.with_column(SHAPE_COLUMN, (text or NO_SHAPE for text in texts))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(table.columns)
        writer.writerows(zip(*table.columns.values(), strict=True))
    if needs_seal:
        path.with_suffix(_SEAL).write_bytes(_digest(path))


def is_sealed(path: Path) -> bool:
    """Whether we wrote it with cells that must not be tidied, and nobody has changed it since."""
    try:
        return path.with_suffix(_SEAL).read_bytes() == _digest(path)
    except OSError:
        return False


def _digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).hexdigest().encode()
