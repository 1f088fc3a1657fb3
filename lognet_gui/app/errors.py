"""Unexpected errors, from any thread. Each is logged and shown, and the program continues."""

import sys
import threading
import traceback
from collections import Counter

from PySide6.QtCore import QObject, Qt, Signal, Slot

from lognet.io.common.error_log import log_error
from lognet.study.messages import msg

_MOST_LOGGED = 3  # Of one kind. An error in painting may come sixty times a second.


class ErrorReporter(QObject):
    """Reports errors.

    Two are of one kind if they have the same type and come from the same line.
    """

    error_occurred = Signal(object)  # What to tell the user about the first of a kind.
    recurred = Signal(object)
    _caught = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._times: Counter[object] = Counter()
        # Queued even on the window's thread, where no dialog may open in the middle of painting.
        self._caught.connect(self._report, Qt.ConnectionType.QueuedConnection)

    def catch_all(self) -> None:
        sys.excepthook = lambda _, error, __: self._caught.emit(error)
        threading.excepthook = lambda failure: self._caught.emit(failure.exc_value)

    @Slot(object)
    def _report(self, error: BaseException) -> None:
        places = [(frame.f_code, line) for frame, line in traceback.walk_tb(error.__traceback__)]
        kind = type(error), *places[-1:]
        self._times[kind] += 1
        if self._times[kind] == 1:
            self.error_occurred.emit(log_error(error))
            return
        if self._times[kind] <= _MOST_LOGGED:
            log_error(error)
        self.recurred.emit(
            msg("An unexpected error happened again: {type}", type=type(error).__name__)
        )
