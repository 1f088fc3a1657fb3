"""Telling the user of an error, without blocking the event loop."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

_MOST_LINES = 8


def show_error(parent: QWidget, headline: str, message: str) -> None:
    if any(box.isVisible() and message in box.text() for box in parent.findChildren(QMessageBox)):
        return  # An error in painting would otherwise open boxes without end.
    lines = message.splitlines()
    box = QMessageBox(QMessageBox.Icon.Warning, "LogNet", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText("\n\n".join([f"{headline}.", "\n".join(lines[:_MOST_LINES])]))
    if len(lines) > _MOST_LINES:
        box.setDetailedText(message)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
