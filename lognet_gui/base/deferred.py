"""Spreading one change over several turns of the event loop, so that input is heard in between."""

from collections.abc import Callable

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt
from PySide6.QtWidgets import QWidget

SETTLED = 7  # Turns after a change, by which every widget has been painted.
_AFTER_PAINTING = Qt.EventPriority.LowEventPriority.value - 1


class Later(QObject):
    """Acts after so many turns. Unlike a timer, it waits for what each of them has to paint."""

    def __init__(self, turns: int, act: Callable[[], object], parent: QObject) -> None:
        super().__init__(parent)
        self._turns, self._act, self._left = turns, act, 0

    def start(self) -> None:
        if not self._left:
            self._left = self._turns
            self._post()

    def customEvent(self, event: QEvent) -> None:
        self._left -= 1
        if self._left:
            self._post()
        else:
            self._act()

    def _post(self) -> None:
        QCoreApplication.postEvent(self, QEvent(QEvent.Type.User), _AFTER_PAINTING)


class PaintLater(Later):
    """Gives a widget that is slow to paint a turn of its own."""

    def __init__(self, turns: int, widget: QWidget) -> None:
        super().__init__(turns, lambda: widget.setUpdatesEnabled(True), widget)
        self._widget = widget

    def start(self) -> None:
        self._widget.setUpdatesEnabled(False)
        super().start()
