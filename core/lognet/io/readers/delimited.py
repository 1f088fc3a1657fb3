"""CSV and its kin, whatever separates their cells."""

import csv
import io
import itertools
import re
from collections import Counter
from pathlib import Path

from lognet.io.readers.content import FileContent
from lognet.io.readers.encodings import decode
from lognet.io.readers.grid import OPENING_ROWS, headings_in, table_of
from lognet.io.readers.limits import check_size
from lognet.io.readers.long_numbers import read_long_numbers
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell

_SEPARATORS = ",;\t|，； "
_STATED = re.compile(r'"?sep=([^"\r\n])"?[,;]*(?=[\r\n])')  # Excel's own first line.
_WORKBOOKS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    if encoding is None and (table := read_long_numbers(path)) is not None:
        return FileContent(table)
    content = path.read_bytes()
    if content.startswith(_WORKBOOKS):
        raise InputError(
            msg("{file} is a workbook; end its name in .xlsx, .xls or .ods.", file=path.name)
        )
    check_size(path.name, max(content.count(b"\n"), content.count(b"\r")))
    text, guessed = decode(content, path.name, encoding)
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if stated := _STATED.match(text):
        separator, text = stated[1], text[stated.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text[:1_000_000], each))
    check_size(path.name, 0, text.count(separator) if separator != " " else 0)
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    rows: list[tuple[int, list[Cell]]] = []
    line = 0
    try:
        for line, row in enumerate(reader, 1):
            if any(cells := [cell.strip() or None for cell in row]):
                rows.append((line, [*cells]))
    except csv.Error as error:
        raise InputError(
            msg(
                "{file}, row {line}: {error}; check its quotation marks.",
                file=path.name,
                line=line + 1,
                error=str(error),
            )
        ) from None
    return FileContent(table_of(rows, path.name, delimited=True), guessed, separator != ",")


def _fit(text: str, separator: str) -> tuple[int, int]:
    """How well a separator divides the first rows: into names that we know, then evenly."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows = list(itertools.islice(filter(any, reader), OPENING_ROWS))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    known = max(map(headings_in, rows), default=0)
    even = max(widths.values(), default=0)
    if separator == " ":  # It also parts the words of a title, a name or a shape.
        after_commas = any(len(row) > 1 and row[0][-1:] in tuple(_SEPARATORS) for row in rows[:1])
        return (known, 0) if even == len(rows) and not after_commas else (0, 0)
    # Decimal commas divide the rows of a matrix evenly too, but not its header.
    return known if known > 1 else 0, even + (separator != "," and even > 0)
