"""Writing any table as a workbook or as CSV, so that a spreadsheet takes no text for a formula."""

import csv
import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from lognet.io.common.atomic import staging
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.result_table import ResultTable, Value

_MOST_ROWS, _MOST_CHARACTERS, _LONGEST_TITLE = 1_048_575, 32_767, 31  # Excel's limits.
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as the letter A.
_FORMULA = re.compile(r"'*(?![-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?$)[-+=@].", re.DOTALL)


def write_sheets(
    sheets: Sequence[ResultTable], path: Path, inputs: Sequence[Path] = ()
) -> list[Path]:
    """To .xlsx, or to .csv: the first sheet under that name, each other as NAME_sheet.csv.

    All files are written, or none, and none of the `inputs` is replaced. Returns their paths.
    """
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(
            msg("Cannot write a table to '{file}'; end its name in .xlsx or .csv.", file=path.name)
        )
    with staging(path.parent, path, inputs=inputs) as stage:
        if path.suffix.lower() == ".xlsx":
            save_workbook(sheets, stage / path.name)
            return [path]
        names = [path.name, *(f"{path.stem}_{title}.csv" for title in _titles(sheets)[1:])]
        for sheet, name in zip(sheets, names, strict=True):
            save_csv(sheet, stage / name)
    return [path.with_name(name) for name in names]


def looks_like_formula(text: str) -> bool:
    """Whether a spreadsheet would compute it, once any leading apostrophes were gone."""
    return bool(_FORMULA.match(text))


def printable(text: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _NOT_IN_XML.sub(" ", text)


def save_csv(sheet: ResultTable, path: Path) -> None:
    """Write CSV with a byte-order mark for Excel, and an apostrophe before each formula."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(
            [f"'{v}" if isinstance(v, str) and looks_like_formula(v) else v for v in _plain(row)]
            for row in (sheet.header, *sheet.values)
        )


def save_workbook(sheets: Sequence[ResultTable], path: Path) -> None:
    import openpyxl  # Slow to load, and most runs write no workbook.
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    def cell_of(page: Any, value: Value) -> Any:
        if not isinstance(value, str):
            return value
        cell = WriteOnlyCell(page, _ESCAPE.sub("_x005F_", printable(value))[:_MOST_CHARACTERS])
        cell.data_type = "s"
        if looks_like_formula(value):
            cell.quotePrefix = True  # It stays text when it is edited, too.
        return cell

    for sheet in sheets:
        if len(sheet.rows) > _MOST_ROWS:
            raise InputError(
                msg(
                    "The table '{sheet}' has {count:,} rows, and a workbook's sheet holds "
                    "{limit:,}; write it as CSV.",
                    sheet=sheet.title,
                    count=len(sheet.rows),
                    limit=_MOST_ROWS,
                )
            )
    book = openpyxl.Workbook(write_only=True)
    for sheet, title in zip(sheets, _titles(sheets), strict=True):
        page = book.create_sheet(title)
        page.freeze_panes = "A2"
        for number, column in enumerate(zip(sheet.header, *sheet.rows[:200], strict=True), 1):
            longest = max(len(v.encode()) if isinstance(v, str) else 8 for v in column)
            page.column_dimensions[get_column_letter(number)].width = min(longest + 3, 70)
        header = [cell_of(page, name) for name in sheet.header]
        for cell in header:
            cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DCEBF9")
        page.append(header)
        for row in sheet.values:
            page.append([cell_of(page, value) for value in _plain(row)])
    book.save(path)


def _plain(row: Iterable[Value]) -> list[Value]:
    """Convert infinity to text and NaN to an empty cell, because spreadsheets have neither."""
    return [
        (None if math.isnan(v) else str(v)) if isinstance(v, float) and not math.isfinite(v) else v
        for v in row
    ]


def _titles(sheets: Sequence[ResultTable]) -> list[str]:
    """Distinct names that are legal for a sheet and in a file's name."""
    titles: dict[str, str] = {}
    for sheet in sheets:
        wanted = re.sub(r"""[][\\/*?:<>|"']""", "_", printable(sheet.title)) or "table"
        title, number = wanted[:_LONGEST_TITLE], 1
        while title.casefold() in titles:
            number += 1
            title = f"{wanted[: _LONGEST_TITLE - 4]} {number}"
        titles[title.casefold()] = title
    return list(titles.values())
