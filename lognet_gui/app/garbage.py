"""Collecting garbage on the window's thread alone: Qt objects must not die on any other."""

import gc
import sys

from PySide6.QtCore import QObject, QTimer, Slot


class Collector(QObject):
    """Collects garbage on a timer. Objects that survive start-up are frozen, to keep it quick."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.disable()
        self._modules = self._ticks = 0
        timer = QTimer(self, interval=250)
        timer.timeout.connect(self._collect)
        timer.start()

    @Slot()
    def _collect(self) -> None:
        self._ticks += 1
        if len(sys.modules) != self._modules:
            self._modules = len(sys.modules)
            gc.freeze()
        else:
            gc.collect(2 if self._ticks % 240 == 0 else 1)
