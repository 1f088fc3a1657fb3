"""A sortable table of ready-made columns, whose rows stand for plans or for things on the map."""

import heapq
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal, Slot
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QTableView

from lognet.io.common.languages import translate
from lognet_gui.base.deferred import PaintLater
from lognet_gui.tables.clipboard import copy_block

Index = QModelIndex | QPersistentModelIndex

NO_PARENT = QModelIndex()
# Looked up once: a view asks for data thousands of times.
_DISPLAY, _DECORATION = Qt.ItemDataRole.DisplayRole.value, Qt.ItemDataRole.DecorationRole.value
_ALIGNMENT = Qt.ItemDataRole.TextAlignmentRole.value
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_SAMPLED_NUMBERS, _SAMPLED_TEXTS, _WIDEST = 8, 200, 300


@dataclass(frozen=True)
class SheetColumn:
    heading: str
    values: Sequence[Any]  # None is an empty cell.
    number: Callable[[float], str] | None = None  # How to write its values, if they are numbers.
    colours: Sequence[str] | None = None

    def text(self, row: int) -> str:
        value = self.values[row]
        if value is None:
            return ""
        return self.number(value) if self.number else translate(str(value))


@dataclass(frozen=True)
class SheetData:
    keys: Sequence[Hashable] = ()  # What each row stands for.
    columns: Sequence[SheetColumn] = ()


class SheetModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.sheet = SheetData()
        self.rows: list[int] = []  # Of the sheet, in the order shown.
        self._sorting = -1, Qt.SortOrder.AscendingOrder

    def show_sheet(self, sheet: SheetData) -> None:
        self.beginResetModel()
        self.sheet, self.rows = sheet, list(range(len(sheet.keys)))
        column, order = self._sorting
        if 0 <= column < len(sheet.columns):
            values = sheet.columns[column].values
            filled = [row for row in self.rows if values[row] is not None]
            filled.sort(key=values.__getitem__, reverse=order == Qt.SortOrder.DescendingOrder)
            self.rows = filled + [row for row in self.rows if values[row] is None]
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order
        self.show_sheet(self.sheet)

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.sheet.columns)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _ALIGNMENT, _DECORATION):
            return None
        column, row = self.sheet.columns[index.column()], self.rows[index.row()]
        if role == _DISPLAY:
            return column.text(row)
        if role == _ALIGNMENT:
            return RIGHT if column.number else LEFT
        return QColor(column.colours[row]) if column.colours else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _ALIGNMENT) or orientation != Qt.Orientation.Horizontal:
            return None
        column = self.sheet.columns[section]
        return translate(column.heading) if role == _DISPLAY else RIGHT if column.number else LEFT


def widest(texts: Iterable[str], width: Callable[[str], int]) -> int:
    """Only the few with the most bytes are measured; a Chinese letter is wide, and has three."""
    longest = heapq.nlargest(3, set(texts), key=lambda text: len(text.encode(errors="replace")))
    return max(map(width, longest), default=0)


class SheetView(QTableView):
    """Asks for its sheet only when it is on show."""

    chosen = Signal(object)  # A row's key.

    def __init__(self, make: Callable[[], SheetData], current: Callable[[], Hashable]) -> None:
        super().__init__()
        self._make, self._current = make, current
        self._stale = self._following = False
        self._painting_later = PaintLater(4, self)
        self.sheet_model = SheetModel()
        self.setModel(self.sheet_model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.sheet_model.modelReset.connect(self.follow)
        self.selectionModel().selectionChanged.connect(self._announce)

    @Slot()
    def refresh(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self._painting_later.start()
            self.sheet_model.show_sheet(self._make())
            self._fit_columns()

    @Slot()
    def follow(self) -> None:
        """Select the row of what is current."""
        model, key = self.sheet_model, self._current()
        self._following = True
        if key in model.sheet.keys and not self._stale:
            row = model.rows.index(model.sheet.keys.index(key))
            self.selectRow(row)
            self.scrollTo(model.index(row, max(0, self.columnAt(0))))
        else:
            self.clearSelection()
        self._following = False

    def copy(self) -> None:
        """All of it, with its headings."""
        columns = self.sheet_model.sheet.columns
        rows = ([column.text(row) for column in columns] for row in self.sheet_model.rows)
        copy_block([[translate(column.heading) for column in columns], *rows])

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self.refresh()
        super().showEvent(event)

    def _fit_columns(self) -> None:
        sheet, width = self.sheet_model.sheet, self.fontMetrics().horizontalAdvance
        for index, column in enumerate(sheet.columns):
            sampled = _SAMPLED_NUMBERS if column.number else _SAMPLED_TEXTS
            rows = range(len(sheet.keys) - 1, -1, -(len(sheet.keys) // sampled + 1))
            longest = widest(map(column.text, rows), width)
            needed = max(longest + (22 if column.colours else 0), width(translate(column.heading)))
            self.setColumnWidth(index, min(_WIDEST, needed + 30))

    @Slot()
    def _announce(self) -> None:
        rows, model = self.selectionModel().selectedRows(), self.sheet_model
        if rows and not self._following:
            self.chosen.emit(model.sheet.keys[model.rows[rows[0].row()]])
