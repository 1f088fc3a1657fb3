"""Errors and questions, which do not block the event loop."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from lognet_gui.language import tr

_MOST_LINES = 8


def show_error(parent: QWidget, headline: str, message: str) -> None:
    message = tr(message)
    if any(box.isVisible() and message in box.text() for box in parent.findChildren(QMessageBox)):
        return  # An error in painting would otherwise open boxes without end.
    lines = message.splitlines()
    box = QMessageBox(QMessageBox.Icon.Warning, "LogNet", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText("\n\n".join([tr(f"{headline}."), "\n".join(lines[:_MOST_LINES])]))
    if len(lines) > _MOST_LINES:
        box.setDetailedText(message)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def ask_to_save(
    parent: QWidget, name: str, save: Callable[[], object], discard: Callable[[], object]
) -> None:
    button = QMessageBox.StandardButton
    box = _question(parent, button.Save, button.Discard | button.Cancel)
    box.setText(tr(f"Save the changes to {name}?"))
    box.setInformativeText(tr("Otherwise they will be lost."))
    answers = {button.Save.value: save, button.Discard.value: discard}
    box.finished.connect(lambda answer: answer in answers and answers[answer]())
    box.open()


def ask_to_recover(
    parent: QWidget,
    name: str,
    when: str,
    recover: Callable[[], object],
    discard: Callable[[], object],
    postpone: Callable[[], object],
) -> None:
    button = QMessageBox.StandardButton
    box = _question(parent, button.Open, button.Discard | button.Cancel)
    box.setText(tr(f"LogNet ended before the changes to {name} were saved. Recover them?"))
    box.setInformativeText(tr(f"They were last set aside at {when}."))
    box.button(button.Open).setText(tr("&Recover"))
    box.button(button.Cancel).setText(tr("&Later"))
    answers = {button.Open.value: recover, button.Discard.value: discard}
    box.finished.connect(lambda answer: answers.get(answer, postpone)())
    box.open()


def _question(
    parent: QWidget, usual: QMessageBox.StandardButton, others: QMessageBox.StandardButton
) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Question, "LogNet", "", usual | others, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDefaultButton(usual)
    box.button(QMessageBox.StandardButton.Discard).setText(tr("&Discard"))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box
