"""Making searches wait while the window works.

A search keeps every core busy and competes for the GIL, which would make painting three times as
slow. It asks whether it is cancelled every few milliseconds, so that is where it is held.
"""

import threading

from PySide6.QtCore import QObject, Slot

from lognet_gui.base.deferred import SETTLED, Later

_LONGEST_WAIT = 0.1  # Seconds; a window that is never idle cannot halt a search.


class RightOfWay(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._idle = threading.Event()
        self._idle.set()
        # Not on the dispatcher's aboutToBlock, which under GLib comes between any two turns.
        self._releasing = Later(SETTLED, self._idle.set, self)

    @Slot()
    def claim(self) -> None:
        """Hold the searches until the window has shown the change."""
        self._idle.clear()
        self._releasing.start()

    def cancellation(self) -> threading.Event:
        return _PoliteEvent(self._idle)


class _PoliteEvent(threading.Event):
    def __init__(self, idle: threading.Event) -> None:
        super().__init__()
        self._idle = idle

    def is_set(self) -> bool:
        if not super().is_set() and not self._idle.wait(_LONGEST_WAIT):
            self._idle.set()
        return super().is_set()
