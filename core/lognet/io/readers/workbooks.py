"""The sheets of .xlsx, .xls and .ods files.

openpyxl reads .xlsx, because it also tells of errors such as #N/A and of formats such as 00000.
"""

import datetime
import io
import itertools
import re
import struct
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from html import unescape
from pathlib import Path
from typing import Any

import openpyxl
import python_calamine
from openpyxl.utils import range_boundaries

from lognet.io.readers.archives import opened_zip
from lognet.io.readers.content import FileContent, choose_part
from lognet.io.readers.grid import table_of
from lognet.io.readers.limits import check_size
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell

_Grid = dict[int, list[Cell]]  # By row number.
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
# The row and column of a BOOLERR record, or of a FORMULA record whose result is an error.
_XLS_ERROR = re.compile(
    rb"\x05\x02\x08\0(.{4})...\x01|\x06\0.\0(.{4})..\x02\0.\0\0\0\xff\xff", re.DOTALL
)
_UNCOMPUTED = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)


def parts(path: Path) -> list[str]:
    """The sheets that are neither hidden nor empty."""
    with _readable(path):
        if _is_xlsx(path):
            with closing(_open_xlsx(path)) as book:
                shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
                return [sheet.title for sheet in shown if _has_cells(sheet)]
        with _open_other(path) as other:
            visible = python_calamine.SheetVisibleEnum.Visible
            names = [sheet.name for sheet in other.sheets_metadata if sheet.visible == visible]
            return [name for name in names if other.get_sheet_by_name(name).height]


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    names = parts(path)
    name = choose_part(path.name, part, names, msg("sheet"))
    source = path.name if len(names) == 1 else f"{path.name}#{name}"
    with _readable(path):
        grid = _xlsx_grid(path, name, source) if _is_xlsx(path) else _other_grid(path, name, source)
    return FileContent(table_of(list(grid.items()), source))


@contextmanager
def _readable(path: Path) -> Iterator[None]:
    """Damage surfaces as nearly any exception, even as a panic of calamine's."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        raise InputError(
            msg(
                "{file} is damaged, has a password or is not a workbook ({error}); open it in a "
                "spreadsheet program and save it again as .xlsx.",
                file=path.name,
                error=str(error),
            )
        ) from None


def _is_xlsx(path: Path) -> bool:
    """By its content: exports are often named .xls whatever they are."""
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            return False
    with opened_zip(path) as archive:
        return "xl/workbook.xml" in archive.namelist()


def _open_xlsx(path: Path) -> Any:
    return openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)


def _open_other(path: Path) -> python_calamine.CalamineWorkbook:
    return python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(path.read_bytes()))


def _has_cells(sheet: Any) -> bool:
    sheet.reset_dimensions()  # Many programs state them wrongly.
    opening = itertools.islice(sheet.iter_rows(values_only=True), 10_000)
    return any(value is not None for row in opening for value in row)


def _xlsx_grid(path: Path, name: str, source: str) -> _Grid:
    with closing(_open_xlsx(path)) as book, opened_zip(path) as archive:
        sheet = book[name]
        markup = archive.read(sheet._worksheet_path)
        check_size(source, markup.count(b"<row"), markup.count(b"<c "))
        if formula := _UNCOMPUTED.search(markup):
            raise InputError(
                msg(
                    "{source}: the formula in {cell} has never been computed; open the file in a "
                    "spreadsheet program and save it.",
                    source=source,
                    cell=formula[1].decode(),
                )
            )
        sheet.reset_dimensions()
        grid = _grid(([_shown(cell) for cell in row] for row in sheet.iter_rows()), source)
    for area in _MERGED.findall(markup):
        column, top, _, bottom = range_boundaries(area.decode())
        _fill_down(grid, column - 1, top, bottom)
    return grid


def _shown(cell: Any) -> Any:
    """A code such as 007 is often the number 7, shown with leading zeros."""
    if type(cell.value) is int and re.fullmatch("00+", cell.number_format or ""):
        return f"{cell.value:0{len(cell.number_format)}d}"
    # openpyxl leaves the escape for an underscore in text that is not shared among cells.
    return cell.value.replace("_x005F_", "_") if isinstance(cell.value, str) else cell.value


def _other_grid(path: Path, name: str, source: str) -> _Grid:
    with _open_other(path) as book:
        sheet = book.get_sheet_by_name(name)
        check_size(source, sheet.total_height, sheet.total_height * sheet.total_width)
        grid = _grid(sheet.to_python(skip_empty_area=False), source)
        for (top, column), (bottom, _) in sheet.merged_cell_ranges or ():
            _fill_down(grid, column, top + 1, bottom + 1)
    if _holds_error(path, name, grid):
        raise InputError(
            msg(
                "{source} seems to contain an error such as #N/A, which would be read as an empty "
                "cell; correct it, or save the file as .xlsx.",
                source=source,
            )
        )
    return grid


def _holds_error(path: Path, name: str, grid: _Grid) -> bool:
    """calamine does not tell, so the file is searched. An .xls record does not name its sheet."""
    content = path.read_bytes()
    if content.startswith(b"PK"):
        with opened_zip(path) as archive:
            sheets = archive.read("content.xml").decode().split("<table:table ")
        own = (text for text in sheets if f'table:name="{name}"' in unescape(text[:500]))
        return any('value-type="error"' in text for text in own)
    places = (struct.unpack("<HH", one or other) for one, other in _XLS_ERROR.findall(content))
    return any(grid.get(row + 1, [])[column : column + 1] == [None] for row, column in places)


def _grid(rows: Iterable[Sequence[Any]], source: str) -> _Grid:
    grid, size = {}, 0
    for line, row in enumerate(rows, 1):
        size += len(row)
        check_size(source, line, size)
        cells = list(map(_cell, row))
        if any(cell is not None for cell in cells):
            grid[line] = cells
    return grid


def _cell(value: Any) -> Cell:
    if isinstance(value, int):
        return str(int(value))
    if isinstance(value, float):
        return value
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02d}:{seconds:02d}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return None if value is None else str(value).strip() or None


def _fill_down(grid: _Grid, column: int, top: int, bottom: int) -> None:
    """A cell that is merged down several rows holds for each of them."""
    if column < len(grid.get(top, ())):
        for line in range(top + 1, min(bottom, next(reversed(grid))) + 1):
            if cells := grid.get(line):
                cells += [None] * (column + 1 - len(cells))
                cells[column] = grid[top][column]
