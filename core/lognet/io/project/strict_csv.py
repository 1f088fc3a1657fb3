"""Tables as LogNet saves them: CSV that reads back cell for cell, bad cells included.

Nothing here guesses. A saved table may be edited, as long as it stays CSV in UTF-8.
A spreadsheet may put semicolons or tabs between its cells.
"""

import csv
import hashlib
import io
import re
from contextlib import suppress
from pathlib import Path

import numpy as np
import shapely

from lognet.geo.shapes import in_slices, read_shapes
from lognet.io.common.atomic import unreadable
from lognet.io.readers.grid import NO_SHAPE, SHAPE_COLUMN
from lognet.io.readers.long_numbers import read_long_numbers
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Geometry, Table, cell_text, distinct_cells, mapped_cells

MARK = "saved_tables"  # The entry of study.toml that lists such files.


def write_verbatim(table: Table, path: Path) -> None:
    """Shapes go in a last column, to the last digit; their coordinate system is the caller's."""
    columns = dict(table.columns)
    if table.geometry is not None:
        texts = in_slices(shapely.to_wkt, read_shapes(table), rounding_precision=30)
        columns[SHAPE_COLUMN] = tuple(text or NO_SHAPE for text in texts)
    columns = {name: mapped_cells(cells, cell_text) for name, cells in columns.items()}
    with path.open("w", encoding="utf-8", newline="") as file:
        # Some versions of csv quote a carriage return only where it is part of the line end.
        written = (text for name, own in columns.items() for text in (name, *distinct_cells(own)))
        has_return = any("\r" in str(text) for text in written)
        ending = "\r\n" if has_return else "\n"
        # Quotation marks keep a semicolon or tab in a heading from being taken for the separator.
        quote = re.search("[;\t]", "".join(columns))
        csv.writer(
            file, lineterminator=ending, quoting=csv.QUOTE_ALL if quote else csv.QUOTE_MINIMAL
        ).writerow(columns)
        csv.writer(file, lineterminator=ending).writerows(zip(*columns.values(), strict=True))


def read_verbatim(path: Path, crs: str | None) -> Table:
    if (table := read_long_numbers(path, ",")) is not None:
        return table
    header, rows = _read_rows(path)
    cells = zip(*rows.values(), strict=True) if rows else [()] * len(header)
    columns = {
        name: tuple(cell or None for cell in own) for name, own in zip(header, cells, strict=True)
    }
    # Row numbers are kept only where blank lines have shifted them.
    lines = () if max(rows, default=1) == len(rows) + 1 else tuple(rows)
    with suppress(
        KeyError, NotImplementedError, shapely.errors.ShapelyError
    ):  # No column of shapes.
        shapes = in_slices(shapely.from_wkt, np.array(columns[SHAPE_COLUMN], dtype=object))
        shapes[shapely.is_empty(shapes)] = None
        del columns[SHAPE_COLUMN]
        binary = in_slices(shapely.to_wkb, shapes, output_dimension=2)
        return Table(columns, path.name, lines, Geometry(tuple(binary.tolist()), crs))
    return Table(columns, path.name, lines)


def _read_rows(path: Path) -> tuple[list[str], dict[int, list[str]]]:
    """The header, and each row by its number."""
    remedy = msg(
        "Save it as CSV in UTF-8 with commas, or remove it from {mark} in study.toml to have it "
        "imported again.",
        mark=MARK,
    )

    def refuse(fault: str) -> InputError:
        return InputError(
            msg("{file} {fault}. {remedy}", file=path.name, fault=fault, remedy=remedy)
        )

    try:
        content = path.read_bytes()
        text = content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
        unquoted = re.sub(r'"[^"]*"', "", text.partition("\n")[0])
        delimiter = next((mark for mark in ",;\t" if mark in unquoted), ",")
        lines = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True))
    except OSError as error:
        raise unreadable(path, error) from None
    except UnicodeError:
        raise refuse(msg("is not in UTF-8")) from None
    except csv.Error:
        raise refuse(msg("has a quotation mark that is not closed")) from None
    header = lines[0] if lines else []
    if not header:
        raise refuse(msg("has no header"))
    if len(set(header)) < len(header):
        raise refuse(msg("has two columns of the same name"))
    rows = {number: row for number, row in enumerate(lines[1:], 2) if row}
    for number, row in rows.items():
        if len(row) > len(header):
            raise refuse(msg("has more cells in row {number} than in its header", number=number))
        row += [""] * (len(header) - len(row))
    return header, rows


def has_checksum(path: Path) -> bool:
    """Whether the first release saved this table. It wrote a checksum beside it instead of a mark.

    Line ends and a byte-order mark do not count, because editors and version control change them.
    """
    try:
        stored, content = path.with_suffix(".sha256").read_bytes().strip(), path.read_bytes()
    except (OSError, ValueError):
        return False
    plain = b"\n".join(content.removeprefix(b"\xef\xbb\xbf").splitlines()).rstrip(b"\n") + b"\n"
    return any(hashlib.sha256(own).hexdigest().encode() == stored for own in (content, plain))
