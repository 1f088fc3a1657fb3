"""A sortable view of a result table, whose rows stand for plans or for things on the map."""

import heapq
from collections.abc import Callable, Hashable, Iterable
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal, Slot
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QTableView

from lognet.io.common.languages import translate
from lognet.study.result_table import ResultTable, text_of, value_of
from lognet_gui.base.idle_queue import idle_queue
from lognet_gui.tables.clipboard import copy_block

Index = QModelIndex | QPersistentModelIndex

NO_PARENT = QModelIndex()
# Looked up once: a view asks for data thousands of times.
_DISPLAY, _DECORATION = Qt.ItemDataRole.DisplayRole.value, Qt.ItemDataRole.DecorationRole.value
_ALIGNMENT = Qt.ItemDataRole.TextAlignmentRole.value
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_WIDEST = 320  # Pixels, of a column.


class ResultModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.table = ResultTable()
        self.rows: list[int] = []  # Of the table, in the order shown.
        self.numeric: list[bool] = []  # By column.
        self._sorting = (-1, Qt.SortOrder.AscendingOrder)

    def show_table(self, table: ResultTable) -> None:
        self.beginResetModel()
        self.table, self.rows = table, list(range(len(table.rows)))
        self.numeric = list(map(table.is_numeric, range(len(table.header))))
        column, order = self._sorting
        if 0 <= column < len(table.header):
            values: list[Any] = [value_of(row[column]) for row in table.rows]
            filled = [row for row in self.rows if values[row] not in (None, "")]
            filled.sort(
                key=lambda row: (isinstance(values[row], str), values[row]),
                reverse=order == Qt.SortOrder.DescendingOrder,
            )
            self.rows = filled + [row for row in self.rows if values[row] in (None, "")]
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order
        self.show_table(self.table)

    def has_swatches(self, column: int) -> bool:
        return bool(self.table.colours) and column == self.numeric.index(False)

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.numeric)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY:
            return translate(text_of(self.table.rows[self.rows[index.row()]][index.column()]))
        if role == _DECORATION and self.has_swatches(index.column()):
            return QColor(self.table.colours[self.rows[index.row()]])
        return (RIGHT if self.numeric[index.column()] else LEFT) if role == _ALIGNMENT else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _ALIGNMENT) or orientation != Qt.Orientation.Horizontal:
            return None
        if role == _DISPLAY:
            return translate(self.table.header[section])
        return RIGHT if self.numeric[section] else LEFT


def widest(texts: Iterable[str], width: Callable[[str], int]) -> int:
    """The widest text. Only the few with most bytes are measured; a Chinese character has three."""
    longest = heapq.nlargest(3, set(texts), key=lambda text: len(text.encode(errors="replace")))
    return max((width(translate(text)) for text in longest), default=0)


class ResultView(QTableView):
    """Shows a `ResultTable`. It calls `make` for the table only when it is visible."""

    chosen = Signal(object)  # The key of a row.

    def __init__(self, make: Callable[[], ResultTable] = ResultTable) -> None:
        super().__init__()
        self.make = make
        self._marked: Hashable = None
        self._stale = self._marking = False
        self.result_model = ResultModel()
        self.setModel(self.result_model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.result_model.modelReset.connect(lambda: self.mark(self._marked))
        self.selectionModel().selectionChanged.connect(self._announce)

    def show_table(self, table: ResultTable) -> None:
        self.make = lambda: table
        self.setAccessibleName(translate(table.title))
        self.refresh()

    @Slot()
    def refresh(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            idle_queue().paint_later(self)
            self.result_model.show_table(self.make())
            self._fit_columns()

    def mark(self, key: Hashable) -> None:
        """Select the row that has this key."""
        model, self._marked, self._marking = self.result_model, key, True
        if key in model.table.keys and not self._stale:
            row = model.rows.index(model.table.keys.index(key))
            self.selectRow(row)
            self.scrollTo(model.index(row, max(0, self.columnAt(0))))
        else:
            self.clearSelection()
        self._marking = False

    def copy(self) -> None:
        """Copy the whole table, with its headings."""
        table = self.result_model.table
        rows = (table.header, *map(table.texts.__getitem__, self.result_model.rows))
        copy_block([list(map(translate, row)) for row in rows])

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self.refresh()
        super().showEvent(event)

    def _fit_columns(self) -> None:
        model, width = self.result_model, self.fontMetrics().horizontalAdvance
        self.horizontalHeader().setStretchLastSection(not any(model.numeric[-1:]))
        for column, heading in enumerate(model.table.header):
            longest = widest((text_of(row[column]) for row in model.table.rows), width)
            needed = max(longest + 22 * model.has_swatches(column), width(translate(heading)))
            self.setColumnWidth(column, min(_WIDEST, needed + 30))

    @Slot()
    def _announce(self) -> None:
        rows, model = self.selectionModel().selectedRows(), self.result_model
        if rows and model.table.keys and not self._marking:
            self.chosen.emit(model.table.keys[model.rows[rows[0].row()]])
