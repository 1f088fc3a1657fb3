"""Tables from any file that holds one."""

import importlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType

from lognet.io.importing.literal import unmarked
from lognet.io.importing.normalise import as_text
from lognet.io.readers.content import FileContent
from lognet.io.readers.limits import check_file
from lognet.study.findings import InputError
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.table import Table

# The module of `readers` for each, imported only when needed: GDAL and others are slow to load.
READERS = {
    **dict.fromkeys((".csv", ".tsv", ".txt"), "delimited"),
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods"), "workbooks"),
    **dict.fromkeys((".shp", ".gpkg", ".geojson", ".json"), "layers"),
    ".kml": "kml",
    **dict.fromkeys((".zip", ".kmz"), "archives"),
    **dict.fromkeys((".pbf", ".osm"), "osm"),
    ".graphml": "graphml",
    ".tntp": "tntp",
}


def read_table(path: Path) -> Table:
    """As text, under the file's own headings. A sheet or layer is named as in city.gpkg#streets."""
    return as_text(unmarked(read_content(*split_part(path.parent, path.name)).table))


def split_part(folder: Path, name: str) -> tuple[Path, str | None]:
    """The file and the part that a name such as city.gpkg#streets stands for."""
    for index, character in enumerate(name):
        if character == "#" and Path(name[:index]).suffix.lower() in READERS:
            return folder / name[:index], name[index + 1 :]
    return folder / name, None


def read_content(path: Path, part: str | None = None, encoding: str | None = None) -> FileContent:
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
            msg(
                "Cannot read {file} as a table; save it as {readers}.",
                file=path.name,
                readers=listing(READERS, choice=True),
            )
        )
    check_file(path)
    try:
        yield importlib.import_module(f"lognet.io.readers.{READERS[path.suffix.lower()]}")
    except OSError as error:
        raise InputError(
            msg(
                "Cannot read {path}: {reason}. Close any program that has it open.",
                path=path,
                reason=error.strerror or error,
            )
        ) from None
