"""Finding the table in a grid of cells: under a title, with two header rows, above a total."""

import csv
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from lognet.geo.shapes import in_slices
from lognet.io.common.synonyms import TOTALS, fold, is_axis, is_heading, unit_named
from lognet.io.readers.limits import check_size
from lognet.study.findings import InputError
from lognet.study.formatting import listing, with_note
from lognet.study.messages import msg, plural
from lognet.study.table import Cell, Geometry, Table, cell_text, valid_number

Rows = Sequence[tuple[int, Sequence[Cell]]]  # Those that hold anything, each with its number.

SHAPE_COLUMN = "WKT"  # Where GDAL and QGIS look for the shapes of a CSV file.
NO_SHAPE = "GEOMETRYCOLLECTION EMPTY"  # A blank might leave a blank row, which is not read.
csv.field_size_limit(2**31 - 1)  # A long road's shape is one cell.
OPENING_ROWS = 40  # The header is among these.
_TAG = re.compile(
    r"#[a-z]\w*(\s*\+\s*\w+)*", re.IGNORECASE
)  # Of the Humanitarian Exchange Language.
_CURVE = re.compile(
    r"CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE", re.IGNORECASE
)
_NUMBER = re.compile(r"[-+]?\d[\d.,]*([eE][-+]?\d+)?")
_SHAPE = re.compile(
    r"(MULTI|COMPOUND|CIRCULAR)?(POINT|(LINE)?STRING|(CURVE)?POLYGON|CURVE)[ ZM]*\(", re.IGNORECASE
)


def table_of(rows: Rows, source: str, delimited: bool = False) -> Table:
    """In `delimited` text a cell beyond the header means that a row has slipped."""
    if not rows:
        raise InputError(
            msg("{source} is empty; its first row must name the columns.", source=source)
        )
    tags = [own for own in rows[1:OPENING_ROWS] if _is_tags(own[1])][:1]
    rows = [own for own in rows if own not in tags] if tags else rows
    first = _header_row(rows)
    left_out = {
        msg("above the header"): [line for line, _ in rows[:first]],
        msg("HXL tags"): [line for line, _ in tags],
    }
    header, body = [cell_text(cell) for cell in rows[first][1]], rows[first + 1 :]
    if _is_data(header):
        header, body = [""] * len(header), rows[first:]
    elif len(body) > 1 and _is_second_header(header, body[0][1], body[1][1]):
        header, body = _combined(header, body[0][1]), body[1:]
    if delimited and any(header):
        _check_widths(header, body, source)
    left_out |= _rows_without_data(header, rows[first][1], body)
    skipped = set().union(*left_out.values())
    body = [(line, cells) for line, cells in body if line not in skipped]

    width = max([len(header), *(len(cells) for _, cells in body)])
    check_size(source, len(body), width * len(body))
    header += [""] * (width - len(header))
    padded = (list(cells) + [None] * (width - len(cells)) for _, cells in body)
    columns: dict[str, tuple[Cell, ...]] = {}
    for index, cells in enumerate(zip(*padded, strict=True) if body else [()] * width):
        if header[index] or any(cell is not None for cell in cells):
            columns[
                _free_name(
                    header[index] or msg("column {number}", number=index + 1), columns, source
                )
            ] = cells
    table = Table(columns, source, tuple(line for line, _ in body))
    return _with_shapes(_with_account(table, left_out))


def _with_account(table: Table, left_out: Mapping[str, Sequence[int]]) -> Table:
    parts = [
        with_note(
            plural("row {rows}", "rows {rows}", len(lines), rows=listing(map(str, lines), most=6)),
            why,
        )
        for why, lines in left_out.items()
        if lines
    ]
    if not parts:
        return table
    return table.noted(msg("{table}: left out {rows}.", table=table.source, rows=listing(parts)))


def _is_tags(cells: Sequence[Cell]) -> bool:
    texts = [cell_text(cell) for cell in cells if cell is not None]
    return len(texts) > 1 and all(map(_TAG.fullmatch, texts))


def _rows_without_data(
    header: Sequence[str], as_written: Sequence[Cell], body: Rows
) -> dict[str, list[int]]:
    """The numbers of repeated headers, totals and footnotes, by what they are."""
    repeats = [line for line, cells in body if cells == as_written and any(header)]
    footnotes: list[int] = []
    end = len(body)
    while end > 1 and len(header) > 3 and sum(cell is not None for cell in body[end - 1][1]) == 1:
        end -= 1
    if end < len(body) and (
        body[end][0] > body[end - 1][0] + 1 or _is_total(header, body, end - 1)
    ):
        footnotes = [
            line for line, cells in body[end:] if _is_sentence(next(filter(None, cells), ""))
        ]
    totals = [body[index][0] for index in range(1, len(body)) if _is_total(header, body, index)]
    return {msg("the header again"): repeats, msg("a total"): totals, msg("a footnote"): footnotes}


def _is_sentence(cell: Cell) -> bool:
    return bool(re.search(r"[:：*]|\S+ \S+ \S+ \S", cell_text(cell)))


def headings_in(cells: Sequence[Cell]) -> int:
    return len({cell for cell in cells[:200] if isinstance(cell, str) and is_heading(cell)})


def _header_row(rows: Rows) -> int:
    """The first that names columns we know, or else the first that is about as full as any."""
    opening = [cells for _, cells in rows[:OPENING_ROWS]]
    known = [headings_in(cells) for cells in opening]
    filled = [sum(cell is not None for cell in cells) for cells in opening]
    if max(known) >= 2:
        return next(i for i, count in enumerate(known) if count >= max(2, 0.6 * max(known)))
    return next(i for i, count in enumerate(filled) if count > 0.5 * max(filled))


def _is_number(cell: Cell) -> bool:
    return bool(_NUMBER.fullmatch(cell_text(cell)))


def _is_data(header: Sequence[str]) -> bool:
    """No column is called 103.25, though those of a matrix may be whole numbers, or ids."""
    fractions = sum(_is_number(name) and not name.isdecimal() for name in header)
    return fractions > 0 and bool(header[0]) and headings_in(header) < 2 and len(header) < 20


def _is_second_header(header: Sequence[str], row: Sequence[Cell], below: Sequence[Cell]) -> bool:
    if any(map(_is_number, row)) or not any(map(_is_number, below)):
        return False
    texts = [cell_text(cell) for cell in row]
    under_span = any(text and not name for name, text in zip(header, texts, strict=False))
    only_units = all(text[0] in "([（" or _is_unit(text) for text in texts if text)
    repeats = bool(texts[0]) and texts[0] == header[0]
    return under_span or only_units or repeats or headings_in(row) >= 3


def _is_unit(text: str) -> bool:
    return fold(text) in ("", "deg", "degrees", "度") or unit_named(text) is not None


def _combined(header: Sequence[str], row: Sequence[Cell]) -> list[str]:
    names = []
    for index in range(max(len(header), len(row))):
        upper = header[index] if index < len(header) else ""
        lower = cell_text(row[index]) if index < len(row) else ""
        spans = not any(header[index + 1 : index + 2]) and any(row[index + 1 : index + 2])
        if not upper or not fold(lower) or lower == upper:
            names.append(upper or lower)
        elif is_heading(lower) and (spans or is_heading(upper)):
            names.append(lower)
        else:
            names.append(f"{upper} ({lower.strip('()[]（）')})")
    return names


def _check_widths(header: Sequence[str], body: Rows, source: str) -> None:
    named = max(index for index, name in enumerate(header) if name) + 1
    full = sum(len(cells) <= len(header) for _, cells in body)
    for line, cells in body:
        # Where other rows end with the header, even an empty cell beyond it is one too many.
        if any(cells[named:]) or (len(cells) > len(header) and 2 * full > len(body)):
            raise InputError(
                msg(
                    "{source}, row {line} has more cells than the header has names. Name the "
                    "column, or put quotes around any text or number that contains a separator.",
                    source=source,
                    line=line,
                )
            )


def _is_total(header: Sequence[str], body: Rows, index: int) -> bool:
    """Whether a row is a total, and not a site that happens to be called Total."""
    cells = body[index][1]
    label = next((cell for cell in cells if cell is not None), None)
    if not isinstance(label, str) or len(label) > 20 or fold(label) not in TOTALS:
        return False
    filled = [(name, cell) for name, cell in zip(header, cells, strict=False) if cell is not None][
        1:
    ]
    if sum(is_axis(name) for name, _ in filled) > 1 and not _adds_up(body, index):
        return False
    sparser = len(filled) + 1 < sum(cell is not None for cell in body[0][1]) or cells[0] is None
    only_numbers = all(_is_number(cell) for _, cell in filled)
    return (sparser and (only_numbers or index == len(body) - 1)) or (
        only_numbers and _adds_up(body, index)
    )


def _adds_up(body: Rows, index: int) -> bool:
    """Whether every number of this row is the sum of those above it."""
    return all(
        math.isclose(
            total,
            sum(valid_number(own[column]) or 0 for _, own in body[:index] if column < len(own)),
            rel_tol=1e-3,
        )
        for column, total in enumerate(map(valid_number, body[index][1]))
        if total is not None
    )


def _free_name(wanted: str, taken: dict[str, tuple[Cell, ...]], source: str) -> str:
    if wanted in taken and is_heading(wanted):
        raise InputError(
            msg(
                "{source} has two columns named '{wanted}'; rename one.",
                source=source,
                wanted=wanted,
            )
        )
    name, number = wanted, 1
    while name in taken:
        number += 1
        name = f"{wanted} {number}"
    return name


def _with_shapes(table: Table) -> Table:
    column = next((name for name in table.columns if _holds_shapes(table, name)), None)
    if column is None:
        return table
    texts = np.array([text or None for text in table.texts(column)], dtype=object)
    curved = np.array([bool(text and _CURVE.search(text)) for text in texts], dtype=bool)
    shapes = in_slices(shapely.from_wkt, np.where(curved, NO_SHAPE, texts), on_invalid="ignore")
    if curved.any():
        from lognet.io.readers.gdal import straightened  # Slow to load.

        shapes[curved] = shapely.from_wkb(straightened(texts[curved].tolist()))
    for row in np.flatnonzero(shapely.is_missing(shapes)).tolist():
        if texts[row]:
            raise InputError(
                msg(
                    "{place}: '{text}' is not a shape; write it as LINESTRING (x y, x y), POINT (x "
                    "y) or POLYGON ((x y, …)).",
                    place=table.place(row),
                    text=texts[row][:40],
                )
            )
    shapes[texts == NO_SHAPE] = None
    columns = {name: cells for name, cells in table.columns.items() if name != column}
    geometry = Geometry(tuple(in_slices(shapely.to_wkb, shapes, output_dimension=2).tolist()))
    return replace(table, columns=columns, geometry=geometry)


def _holds_shapes(table: Table, name: str) -> bool:
    if SHAPE_COLUMN in table.columns:
        return name == SHAPE_COLUMN
    first = next(filter(None, table.columns[name]), None)
    return fold(name) in ("wkt", "geometry", "geom", "thegeom") and bool(_SHAPE.match(str(first)))
