"""Blocks of cells on the clipboard, in the forms that spreadsheets read and write."""

import csv
import io
import re
from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

_NUMBER = re.compile(r"-?(0|[1-9][\d,]*)(\.\d+)?([eE][-+]?\d+)?|")
_AS_TEXT = " style='mso-number-format:\"\\@\"'"


def copy_block(rows: Sequence[Sequence[str]]) -> None:
    """Copy cells. The HTML form tells a spreadsheet that 007 and =1+1 are text."""
    plain = io.StringIO()
    csv.writer(plain, dialect="excel-tab", lineterminator="\n").writerows(rows)
    cells = (
        "".join(f"<td{'' if _NUMBER.fullmatch(c) else _AS_TEXT}>{escape(c)}</td>" for c in row)
        for row in rows
    )
    data = QMimeData()
    data.setText(re.sub(r'^""$', "", plain.getvalue(), flags=re.MULTILINE))
    data.setHtml(f"<meta charset='utf-8'><table><tr>{'</tr><tr>'.join(cells)}</tr></table>")
    QApplication.clipboard().setMimeData(data)


def pasted_block() -> list[list[str]]:
    text = QApplication.clipboard().text()
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), dialect="excel-tab", strict=True))
    except csv.Error:  # A quotation mark that is part of a cell.
        rows = [line.split("\t") for line in text.splitlines()]
    return [row or [""] for row in rows]
