"""The parts that the pages of the left panel are made of."""

from collections.abc import Sequence
from typing import TypeVar

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QHBoxLayout,
    QListWidget,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from lognet.io.common.languages import translate

Widget = TypeVar("Widget", bound=QWidget)


class Page(QScrollArea):
    raise_requested = Signal()  # A request to show this page.

    def __init__(self) -> None:
        super().__init__()
        sheet = QWidget()
        sheet.setObjectName("sheet")
        self.column = QVBoxLayout(sheet)
        self.column.setContentsMargins(10, 8, 10, 8)
        self.column.setSpacing(5)
        self.column.addStretch()
        self.setWidget(sheet)
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(250)

    def add(self, *widgets: QWidget) -> None:
        for widget in widgets:
            self.column.insertWidget(self.column.count() - 1, widget)


class ShortList(QListWidget):
    """A list that is as tall as its items, up to `most` of them."""

    deleted = Signal()

    def __init__(self, name: str, most: int) -> None:
        super().__init__()
        self._most = most
        self.setObjectName("short")
        self.setAccessibleName(translate(name))
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_texts(self, texts: Sequence[str], current: int, editable_from: int = -1) -> None:
        with QSignalBlocker(self):
            while self.count() > len(texts):
                self.takeItem(self.count() - 1)
            self.addItems(texts[self.count() :])
            for row, text in enumerate(texts):
                item = self.item(row)
                item.setText(text)
                if 0 <= editable_from <= row:
                    item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            self.setCurrentRow(current)
        rows = min(len(texts), self._most)
        self.setFixedHeight(max(0, rows * self.sizeHintForRow(0)) + 2 * self.frameWidth())

    def delete_selected(self) -> None:
        self.deleted.emit()


def swap(old: QWidget, new: Widget) -> Widget:
    """Put the new one in the old one's place, and return it."""
    holder = old.parentWidget()
    layout = holder.layout() if holder else None
    assert layout is not None
    layout.replaceWidget(old, new)
    old.hide()
    old.deleteLater()
    return new


def button_row(*actions: QAction) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for action in actions:
        button = QToolButton()
        button.setObjectName("small")
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        button.setDefaultAction(action)
        layout.addWidget(button)
    layout.addStretch()
    return row
