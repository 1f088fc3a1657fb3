"""A table to edit as in a spreadsheet: it sorts, filters, fills, and copies and pastes."""

from collections.abc import Callable, Iterator, Sequence

from PySide6.QtCore import QItemSelectionModel, QModelIndex, Qt, Signal, Slot
from PySide6.QtGui import QContextMenuEvent, QShowEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QMenu, QTableView, QWidget

from lognet.editing.pasting import pasted_changes
from lognet.editing.rows import Changes
from lognet.editing.tables import delete_rows, edit_cells
from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.actions import Commands
from lognet_gui.base.i18n import tr
from lognet_gui.base.idle_queue import idle_queue
from lognet_gui.base.theme import Appearance
from lognet_gui.base.workers import MANY, Latest
from lognet_gui.tables.cell_editor import CellEditor
from lognet_gui.tables.clipboard import copy_block, pasted_block
from lognet_gui.tables.grid_model import GridContent, GridModel
from lognet_gui.tables.result_view import Index, widest
from lognet_gui.tools.editor import Editor

_SAMPLED, _NARROWEST, _WIDEST = 12, 56, 240


class GridView(QTableView):
    """An editable table. It asks for its content only when it is visible."""

    chosen = Signal(int)  # A row of the table, which the user has moved to.
    menu_opened = Signal(QMenu)

    def __init__(
        self,
        name: str,
        make: Callable[[], GridContent | None],
        editor: Editor,
        appearance: Appearance,
        commands: Commands,
    ) -> None:
        super().__init__()
        self.name, self._make, self._editor, self._commands = name, make, editor, commands
        self._arranging = Latest(editor.workers)
        self._wanted: GridContent | None = None
        self._words = ""
        self._stale = self._quiet = self._typing = False
        self._to_reveal: tuple[int, str | None] | None = None
        self._fitted: list[str] = []

        self.grid_model = GridModel(appearance)
        self.setModel(self.grid_model)
        self.setItemDelegate(CellEditor(self.grid_model, self))
        self.setObjectName("grid")
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.verticalHeader().setResizeContentsPrecision(20)
        header = self.horizontalHeader()
        for own in (header, self.verticalHeader()):
            own.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        header.sortIndicatorChanged.connect(self._rearrange)
        self.grid_model.typed.connect(self._enter)
        appearance.changed.connect(self.viewport().update)

    @Slot()
    def refresh(self) -> None:
        """Reload the content. Rows keep their places, even if they no longer match the sort."""
        self._stale = not self.isVisible()
        if self._stale:
            return
        content, model = self._make(), self.grid_model
        shown, self._wanted = model.content, content
        if content is None or shown is None or self._arranging.busy:
            self._rearrange()
        elif len(content.grid) == len(shown.grid):
            self._show(content, model.rows)
        elif self._typing and len(content.grid) > len(shown.grid):
            self._show(content, [*model.rows, *range(len(shown.grid), len(content.grid))])
        else:
            self._rearrange()

    def reset_view(self) -> None:
        self._words, self._wanted, self._fitted, self._to_reveal = "", None, [], None
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self._show(None, ())
        idle_queue().paint_later(self)

    def filter(self, words: str) -> None:
        if words != self._words:
            self._words = words
            self._rearrange()

    def reveal(self, row: int | None, column: str | None = None) -> None:
        """Select a row of the table, or one cell of it."""
        model = self.grid_model
        if row is not None and (self._stale or self._arranging.busy):
            self._to_reveal = row, column
            return
        self._quiet, self._to_reveal = True, None
        if row is None or row not in model.rows or model.content is None:
            self.clearSelection()
        else:
            names = [field.name for field in model.content.grid.fields]
            across = names.index(column) if column in names else max(0, self.columnAt(0))
            flag = QItemSelectionModel.SelectionFlag
            extent = flag.ClearAndSelect if column in names else flag.ClearAndSelect | flag.Rows
            self.selectionModel().setCurrentIndex(
                model.index(model.rows.index(row), across), extent
            )
        self._quiet = False

    def commit(self) -> None:
        """Commit text that is typed but not yet entered."""
        if (box := self.indexWidget(self.currentIndex())) is not None:
            self.commitData(box)
            self.closeEditor(box, QAbstractItemDelegate.EndEditHint.NoHint)

    def copy(self) -> None:
        """Copy the selection. With every row selected, the column names are included."""
        model, (rows, columns) = self.grid_model, self._block()
        if (content := model.content) is not None and rows:
            own = [model.rows[row] for row in rows if row < len(model.rows)]
            block = [[content.text(row, column) for column in columns] for row in own]
            if len(rows) == model.rowCount() > 1 and len(columns) == model.columnCount():
                figures = [figure.heading for figure in content.figures]
                block.insert(0, [*(field.name for field in content.grid.fields), *figures])
            copy_block(block)

    def cut(self) -> None:
        self.copy()
        self.delete_selected()

    def paste(self) -> None:
        """Paste. One cell fills the selection; a block that runs past the end adds rows."""
        model, block, (rows, columns) = self.grid_model, pasted_block(), self._block()
        if (content := model.content) is None or not block:
            return
        if rows and len(block) == len(block[0]) == 1:
            self._change(msg("Paste"), dict.fromkeys(self._cells(rows, columns), block[0][0]))
            return
        top, left = (rows[0], columns[0]) if rows else (len(model.rows), 0)
        last = top + len(block) if content.can_grow else len(model.rows)
        targets = [model.table_row(row) for row in range(top, last)]
        ignored = [figure.heading for figure in content.figures]
        self._change(msg("Paste"), pasted_changes(content.grid, block, targets, left, ignored))

    def fill_down(self) -> None:
        """Fill down from the first selected row or, if that is the only one, from the row above."""
        model, (rows, columns) = self.grid_model, self._block()
        if model.content is not None and rows and (len(rows) > 1 or rows[0]):
            grid, source = model.content.grid, model.table_row(rows[0] - (len(rows) == 1))
            cells = self._cells(rows, columns)
            self._change(
                msg("Fill down"), {(row, name): grid.text(source, name) for row, name in cells}
            )

    def delete_selected(self) -> None:
        """Delete whole selected rows, or clear the selected cells of a row."""
        rows, columns = self._block()
        if len(columns) == self.grid_model.columnCount():
            self.delete_rows()
        else:
            self._change(msg("Clear cells"), dict.fromkeys(self._cells(rows, columns), ""))

    @Slot()
    def delete_rows(self) -> None:
        shown, name = self.grid_model.rows, self.name
        if rows := [shown[row] for row in self._block()[0] if row < len(shown)]:
            self._editor.document.select(None)
            self.clearSelection()
            label = (
                msg("Delete row")
                if len(rows) == 1
                else msg("Delete {count:,} rows", count=len(rows))
            )
            self._editor.apply(label, lambda s: delete_rows(s, name, rows), slow=len(shown) > MANY)

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self.refresh()
        super().showEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        commands, menu = self._commands, QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for text, shortcut, act in (
            (msg("Cut"), commands.cut, self.cut),
            (msg("Copy"), commands.copy, self.copy),
            (msg("Paste"), commands.paste, self.paste),
            (msg("Fill down"), commands.fill_down, self.fill_down),
        ):
            menu.addAction(f"{translate(text)}\t{shortcut.shortcut().toString()}", act)
        menu.addAction(tr("Delete the selected rows"), self.delete_rows)
        menu.addSeparator()
        self.menu_opened.emit(menu)
        menu.popup(event.globalPos())

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        rows = self.grid_model.rows
        if not self._quiet and 0 <= current.row() < len(rows):
            self.chosen.emit(rows[current.row()])

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Move down after Enter, as in a spreadsheet."""
        super().closeEditor(editor, hint)
        below: QModelIndex = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)

    def _block(self) -> tuple[range, range]:
        """The rows and columns that are selected."""
        parts = list(self.selectionModel().selection())  # type: ignore[call-overload]
        if not parts:
            return range(0), range(0)
        rows = range(min(part.top() for part in parts), max(part.bottom() for part in parts) + 1)
        return rows, range(min(p.left() for p in parts), max(p.right() for p in parts) + 1)

    def _cells(self, rows: range, columns: range) -> Iterator[tuple[int, str]]:
        """The selected cells. The blank row at the end counts only when it is the only one."""
        model = self.grid_model
        names = [field.name for column in columns if (field := model.field(column))]
        own = [row for row in rows if row < len(model.rows) or len(rows) == 1]
        return ((model.table_row(row), name) for row in own for name in names)

    @Slot(int, str, str)
    def _enter(self, row: int, column: str, text: str) -> None:
        self._change(msg("Change {column}", column=column), {(row, column): text})

    def _change(self, label: str, typed: Changes) -> None:
        assert self.grid_model.content is not None
        grid = self.grid_model.content.grid
        changes = {cell: grid.stored(cell[1], text) for cell, text in typed.items()}
        name, self._typing = self.name, True
        self._editor.apply(label, lambda s: edit_cells(s, name, changes), slow=len(changes) > MANY)
        self._typing = False

    @Slot()
    def _rearrange(self) -> None:
        content, header = self._wanted, self.horizontalHeader()
        descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        how = self._words, header.sortIndicatorSection(), descending

        def show(rows: Sequence[int]) -> None:
            if content is self._wanted:
                self._show(content, rows)

        if content is None:
            show(())
        elif self._arranging.busy or (len(content.grid) > MANY and (how[0] or how[1] >= 0)):
            self._arranging.start(lambda: content.arranged(*how), show)
        else:
            show(content.arranged(*how))

    def _show(self, content: GridContent | None, rows: Sequence[int]) -> None:
        model, self._quiet = self.grid_model, True
        model.show(content, rows)
        self._quiet = False
        if content is not None:
            self._fit_columns(content)
            if self._to_reveal is not None:
                self.reveal(*self._to_reveal)

    def _fit_columns(self, content: GridContent) -> None:
        """Fit the widths when the columns change, and widen them when the texts need it."""
        model, width = self.grid_model, self.fontMetrics().horizontalAdvance
        across = range(model.columnCount())
        headings = [model.headerData(column, Qt.Orientation.Horizontal) for column in across]
        rows = range(len(content.grid) - 1, -1, -(len(content.grid) // _SAMPLED + 1))
        for column, heading in enumerate(headings):
            longest = widest((content.text(row, column) for row in rows), width)
            needed = min(_WIDEST, max(_NARROWEST, longest + 20, width(heading) + 24))
            if headings != self._fitted or needed > self.columnWidth(column):
                self.setColumnWidth(column, needed)
        self._fitted = headings
