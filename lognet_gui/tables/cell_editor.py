"""Typing into a cell. What is wrong is marked at once, and is still accepted."""

from PySide6.QtCore import QAbstractItemModel, Qt
from PySide6.QtGui import QBrush, QPainter
from PySide6.QtWidgets import (
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from lognet.io.common.languages import translate
from lognet_gui.tables.grid_model import GridModel
from lognet_gui.tables.result_view import Index


class CellEditor(QStyledItemDelegate):
    def __init__(self, model: GridModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        """Paint the model's background on top, because a style sheet would leave it out."""
        super().paint(painter, option, index)
        if (wash := self._model.data(index, Qt.ItemDataRole.BackgroundRole.value)) is not None:
            painter.fillRect(option.rect, QBrush(wash))

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        box, model = QLineEdit(parent), self._model
        box.setObjectName("cell")
        place, field = model.index(index.row(), index.column()), model.field(index.column())
        if model.content and field and (words := model.content.grid.suggestions(field)):
            completer = QCompleter(list(words), box)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            if field.kind == "choice":
                completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
            box.setCompleter(completer)

        def mark(text: str) -> None:
            fault = model.fault(place, text)
            box.setToolTip(translate(fault))
            box.setProperty("faulty", bool(fault))
            box.style().polish(box)

        box.textChanged.connect(mark)
        return box

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, _: Index) -> None:
        editor.setGeometry(option.rect)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        if not editor.property("filled"):  # A table that refreshes must not undo the typing.
            editor.setProperty("filled", True)
            editor.setText(index.data(Qt.ItemDataRole.EditRole) or "")

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        model.setData(index, editor.text())
