"""Making searches wait while the window works.

A search keeps every core busy and competes for the GIL, which would make painting three times as
slow. It asks whether it is cancelled every few milliseconds, so that is where it is held.
"""

import threading

from PySide6.QtCore import QAbstractEventDispatcher, QObject, Slot

_LONGEST_WAIT = 0.1  # Seconds; a window that is never idle cannot halt a search.


class RightOfWay(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._idle = threading.Event()
        dispatcher = QAbstractEventDispatcher.instance()
        assert dispatcher is not None
        dispatcher.aboutToBlock.connect(self._release)
        self._release()

    @Slot()
    def claim(self) -> None:
        """Hold the searches until the window has nothing more to do."""
        self._idle.clear()

    def cancellation(self) -> threading.Event:
        return _PoliteEvent(self._idle)

    @Slot()
    def _release(self) -> None:
        if not self._idle.is_set():
            self._idle.set()


class _PoliteEvent(threading.Event):
    def __init__(self, idle: threading.Event) -> None:
        super().__init__()
        self._idle = idle

    def is_set(self) -> bool:
        if not super().is_set() and not self._idle.wait(_LONGEST_WAIT):
            self._idle.set()
        return super().is_set()
