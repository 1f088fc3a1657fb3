"""Errors and questions, which do not block the event loop."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from lognet.io.common.languages import translate
from lognet_gui.base.i18n import tr

_MOST_LINES = 8


def show_error(parent: QWidget, message: str) -> None:
    """Show an error about bad input. The same message is not shown twice at once."""
    lines = translate(message).splitlines()
    text = "\n".join(lines[:_MOST_LINES])
    if not any(box.text() == text for box in _on_show(parent)):
        box = _box(parent, QMessageBox.Icon.Warning, text)
        if len(lines) > _MOST_LINES:
            box.setDetailedText("\n".join(lines))
        box.open()


def show_unexpected_error(parent: QWidget, message: str) -> None:
    """Show an error in LogNet itself. If several come together, only the first is shown."""
    if not any(box.icon() == QMessageBox.Icon.Critical for box in _on_show(parent)):
        headline = tr("Something went wrong, but your work is still here.")
        box = _box(parent, QMessageBox.Icon.Critical, headline)
        box.setInformativeText(translate(message))
        box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        box.open()


def ask_to_save(
    parent: QWidget, name: str, save: Callable[[], object], discard: Callable[[], object]
) -> None:
    button = QMessageBox.StandardButton
    question = tr("Save the changes to {name}?", name=name)
    box = _question(parent, question, button.Save, button.Discard | button.Cancel)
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
    question = tr("LogNet closed before the changes to {name} were saved. Recover them?", name=name)
    box = _question(parent, question, button.Open, button.Discard | button.Cancel)
    box.setInformativeText(tr("They were last saved automatically at {when}.", when=when))
    box.button(button.Open).setText(tr("&Recover"))
    box.button(button.Cancel).setText(tr("&Later"))
    answers = {button.Open.value: recover, button.Discard.value: discard}
    box.finished.connect(lambda answer: answers.get(answer, postpone)())
    box.open()


def _question(
    parent: QWidget,
    text: str,
    usual: QMessageBox.StandardButton,
    others: QMessageBox.StandardButton,
) -> QMessageBox:
    box = _box(parent, QMessageBox.Icon.Question, text)
    box.setStandardButtons(usual | others)
    box.setDefaultButton(usual)
    box.button(QMessageBox.StandardButton.Discard).setText(tr("&Discard"))
    return box


def _box(parent: QWidget, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "LogNet", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def _on_show(parent: QWidget) -> list[QMessageBox]:
    return [box for box in parent.findChildren(QMessageBox) if box.isVisible()]
