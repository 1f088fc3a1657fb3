"""Slow work on the window's thread, done one task at a time so that input is heard in between."""

import threading
from collections.abc import Callable
from functools import cache, partial

import shiboken6
from PySide6.QtCore import QObject, QTimer, Slot
from PySide6.QtWidgets import QWidget


class IdleQueue(QObject):
    """Tasks run in order, whenever the event loop has nothing else to do.

    A search would make them three times as slow, so searches wait for `empty`.
    """

    def __init__(self) -> None:
        super().__init__()
        self.empty = threading.Event()
        self.empty.set()
        self._tasks: dict[QObject, Callable[[], object]] = {}
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._run_next)

    def add(self, owner: QObject, task: Callable[[], object]) -> None:
        """Queue a task.

        An owner has at most one, which is dropped if the owner is deleted first.
        """
        self._tasks[owner] = task
        self.empty.clear()
        self._timer.start()

    def paint_later(self, widget: QWidget) -> None:
        """Leave a slow widget out of the next painting of the window, and paint it by itself."""
        widget.setUpdatesEnabled(False)
        self.add(widget, partial(_paint, widget))

    @Slot()
    def _run_next(self) -> None:
        if not self._tasks:
            self._timer.stop()
            self.empty.set()
            return
        owner = next(iter(self._tasks))
        task = self._tasks.pop(owner)
        if shiboken6.isValid(owner):
            task()


@cache
def idle_queue() -> IdleQueue:
    return IdleQueue()


def _paint(widget: QWidget) -> None:
    widget.setUpdatesEnabled(True)
    widget.repaint()
