"""What shapefiles need beyond GDAL: a check that they are whole, and a guess at their encoding."""

import codecs
import struct
from dataclasses import replace
from pathlib import Path

from lognet.io.readers.content import FileContent
from lognet.io.readers.encodings import codec, decode
from lognet.io.readers.gdal import read_layer
from lognet.io.readers.limits import check_file, check_size
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Table

_BYTES = "ISO-8859-1"  # Keeps every byte as it is.
_SAYS_NOTHING = (0, 0x57)  # Of a dbf's language byte: none, and "whatever this computer uses".


def read_shapefile(path: Path, encoding: str | None) -> FileContent:
    index, records = (_needed(path, suffix) for suffix in (".shx", ".dbf"))
    shape_header, record_header = _header(path), _header(records)
    count, start, width = struct.unpack_from("<IHH", record_header, 4)
    check_size(path.name, count)
    shapes_whole = path.stat().st_size >= 2 * struct.unpack_from(">I", shape_header, 24)[0]
    records_whole = records.stat().st_size >= start + count * width
    if not (shapes_whole and records_whole and index.stat().st_size == 100 + 8 * count):
        raise InputError(
            msg(
                "{file} is incomplete, or does not match its .shx and .dbf; copy all its files "
                "again, or export the layer again.",
                file=path.name,
            )
        )
    if encoding is None and (_beside(path, ".cpg") or record_header[29] not in _SAYS_NOTHING):
        return FileContent(read_layer(path))
    table, guessed = read_layer(path, encoding=_BYTES), ""
    if encoding is None:
        _, guessed = decode(_all_text(table), records.name)
    return FileContent(_recoded(table, encoding or guessed or "UTF-8"), guessed)


def _beside(path: Path, suffix: str) -> Path | None:
    return next((f for f in map(path.with_suffix, (suffix, suffix.upper())) if f.is_file()), None)


def _needed(path: Path, suffix: str) -> Path:
    if (file := _beside(path, suffix)) is None:
        raise InputError(
            msg(
                "{file} needs {stem}{suffix} beside it; copy that file too.",
                file=path.name,
                stem=path.stem,
                suffix=suffix,
            )
        )
    check_file(file)
    return file


def _header(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(32).ljust(32, b"\xff")


def _all_text(table: Table) -> bytes:
    cells = (cell for column in table.columns.values() for cell in column if isinstance(cell, str))
    return "\n".join(dict.fromkeys([*table.columns, *cells])).encode(_BYTES)


def _recoded(table: Table, encoding: str) -> Table:
    def recode(text: str) -> str:
        """The format cuts long texts, even within a character."""
        try:
            return codecs.getincrementaldecoder(name)().decode(text.encode(_BYTES))
        except UnicodeError:
            raise InputError(
                msg(
                    "{table} is not in {encoding}; state its encoding.",
                    table=table.source,
                    encoding=encoding,
                )
            ) from None

    name = codec(encoding)
    columns = {
        recode(column): tuple(recode(cell) if isinstance(cell, str) else cell for cell in cells)
        for column, cells in table.columns.items()
    }
    return replace(table, columns=columns)
