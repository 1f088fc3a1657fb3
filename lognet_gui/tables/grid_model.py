"""One of the study's tables for a view to edit, with some figures beside it that it cannot."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor

from lognet.editing.grid import Grid
from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance, faded
from lognet_gui.base.widgets import tooltip
from lognet_gui.tables.result_view import LEFT, NO_PARENT, RIGHT, Index

_Role = Qt.ItemDataRole
_DISPLAY, _EDIT, _TIP = _Role.DisplayRole.value, _Role.EditRole.value, _Role.ToolTipRole.value
_ALIGNMENT, _INK = _Role.TextAlignmentRole.value, _Role.ForegroundRole.value
_PAPER = _Role.BackgroundRole.value
_ANSWERED = frozenset((_DISPLAY, _EDIT, _TIP, _ALIGNMENT, _INK, _PAPER))
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable


@dataclass(frozen=True)
class Figure:
    """A column that is calculated, row by row as it is needed."""

    heading: str
    value: Callable[[int], Any]  # None is an empty cell.
    number: Callable[[float], str] | None = None

    def text(self, row: int) -> str:
        value = self.value(row)
        return "" if value is None else translate((self.number or str)(value))


@dataclass(frozen=True)
class GridContent:
    grid: Grid
    figures: Sequence[Figure] = ()
    can_grow: bool = True  # Whether it ends in a blank row to type into.

    def text(self, row: int, column: int) -> str:
        fields = self.grid.fields
        if column < len(fields):
            return self.grid.text(row, fields[column].name)
        return self.figures[column - len(fields)].text(row) if row < len(self.grid) else ""

    def arranged(self, words: str, column: int, descending: bool) -> list[int]:
        """The rows that hold all these words, sorted: numbers, then texts, then empty cells."""
        table, rows = self.grid.table, list(range(len(self.grid)))
        if wanted := words.casefold().split():
            cells = zip(*map(table.texts, table.columns), strict=True)
            lines = ("\t".join(row).casefold() for row in cells)
            rows = [row for row, line in enumerate(lines) if all(word in line for word in wanted)]
        if not 0 <= column < len(self.grid.fields) + len(self.figures):
            return rows
        figure = column - len(self.grid.fields)
        value = self.figures[figure].value if figure >= 0 else lambda row: self.text(row, column)
        keys = {row: _sort_key(own) for row in rows if (own := value(row)) not in (None, "")}
        filled = sorted(keys, key=keys.__getitem__, reverse=descending)
        return filled + [row for row in rows if row not in keys]


class GridModel(QAbstractTableModel):
    """The model of an editable table.

    It is never reset, so the cursor and an editor survive edits.
    """

    typed = Signal(int, str, str)  # The table's row, the column's name, and the text.

    def __init__(self, appearance: Appearance) -> None:
        super().__init__()
        self._appearance = appearance
        self.content: GridContent | None = None
        self.rows: Sequence[int] = ()  # Of the table, in the order shown.
        self._height = self._width = 0

    def show(self, content: GridContent | None, rows: Sequence[int]) -> None:
        height = len(rows) + content.can_grow if content else 0
        width = len(content.grid.fields) + len(content.figures) if content else 0
        if height < self._height:
            self.beginRemoveRows(NO_PARENT, height, self._height - 1)
            self._height = height
            self.endRemoveRows()
        if width < self._width:
            self.beginRemoveColumns(NO_PARENT, width, self._width - 1)
            self._width = width
            self.endRemoveColumns()
        self.content, self.rows = content, rows
        if width > self._width:
            self.beginInsertColumns(NO_PARENT, self._width, width - 1)
            self._width = width
            self.endInsertColumns()
        if height > self._height:
            self.beginInsertRows(NO_PARENT, self._height, height - 1)
            self._height = height
            self.endInsertRows()
        if height and width:
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, width - 1)
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, height - 1)
            self.dataChanged.emit(self.index(0, 0), self.index(height - 1, width - 1))

    def table_row(self, shown: int) -> int:
        """The table's row for a row of the view. New rows come after the last one shown."""
        assert self.content is not None
        beyond = shown - len(self.rows)
        return self.rows[shown] if beyond < 0 else len(self.content.grid) + beyond

    def field(self, column: int) -> Column | None:
        fields = self.content.grid.fields if self.content else []
        return fields[column] if 0 <= column < len(fields) else None

    def fault(self, index: Index, typed: str | None = None) -> str:
        if self.content is None or (field := self.field(index.column())) is None:
            return ""
        return self.content.grid.fault(self.table_row(index.row()), field, typed)

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return self._height

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return self._width

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FIXED if self.field(index.column()) is None else _EDITABLE

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in _ANSWERED or (content := self.content) is None:
            return None
        row, column, theme = self.table_row(index.row()), index.column(), self._appearance.theme
        is_new, field = row >= len(content.grid), self.field(column)
        if role == _DISPLAY and is_new and not column:
            return tr("Add…")
        if role in (_DISPLAY, _EDIT):
            return content.text(row, column)
        if role == _ALIGNMENT:
            return RIGHT if self._is_numeric(column) else LEFT
        if field is None or is_new:
            return QColor(theme.faint) if role == _INK else None
        if fault := content.grid.fault(row, field):
            paper = faded(theme.danger, 0.16)
            return {_TIP: translate(fault), _INK: QColor(theme.danger), _PAPER: paper}[role]
        if not content.grid.applies(row, field):
            unread = tr("A site of this role does not use this column.")
            return {_TIP: unread, _INK: QColor(theme.faint), _PAPER: faded(theme.line, 0.3)}[role]
        return None

    def setData(self, index: Index, value: Any, role: int = _EDIT) -> bool:
        if (field := self.field(index.column())) is not None:
            self.typed.emit(self.table_row(index.row()), field.name, str(value))
        return field is not None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _ALIGNMENT, _TIP) or (content := self.content) is None:
            return None
        grid, field = content.grid, self.field(section)
        if orientation == Qt.Orientation.Vertical:
            if role != _DISPLAY:
                return RIGHT if role == _ALIGNMENT else None
            row = self.table_row(section)
            return str(grid.table.number(row)) if row < len(grid) else "+"
        if role == _ALIGNMENT:
            return RIGHT if self._is_numeric(section) else LEFT
        if field is None:
            figure = content.figures[section - len(grid.fields)]
            return translate(
                figure.heading
                if role == _DISPLAY
                else msg("This column is calculated, and cannot be edited.")
            )
        if role == _DISPLAY:
            return translate(field.quantity.heading(grid.study.shown_units))
        return tooltip(field.help, field.name) if field.help else tooltip(field.name)

    def _is_numeric(self, column: int) -> bool:
        assert self.content is not None
        if (field := self.field(column)) is not None:
            return field.numeric
        return self.content.figures[column - len(self.content.grid.fields)].number is not None


def _sort_key(value: Any) -> tuple[bool, float, str]:
    try:
        number = float(value)
    except ValueError:
        number = math.nan
    return (True, 0.0, str(value).casefold()) if math.isnan(number) else (False, number, "")
