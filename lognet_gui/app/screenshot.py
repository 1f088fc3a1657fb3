"""The --screenshot option."""

import sys
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Slot
from PySide6.QtWidgets import QApplication

from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet_gui.window.main_window import MainWindow


class Screenshot(QObject):
    """Saves the window once it is idle, and quits."""

    def __init__(self, window: MainWindow, path: Path) -> None:
        super().__init__(window)
        self._window, self._path, self._was_idle = window, path, False
        window.input_rejected.connect(self._give_up)
        timer = QTimer(self, interval=150)
        timer.timeout.connect(self._try)
        timer.start()

    @Slot()
    def _try(self) -> None:
        if self._was_idle and self._window.idle:
            if self._window.grab().save(str(self._path)):
                QApplication.exit(0)
            else:
                self._give_up(
                    InputError(
                        msg("Cannot write {path}; give a .png in a folder.", path=self._path)
                    )
                )
        self._was_idle = self._window.idle

    @Slot(object)
    def _give_up(self, error: InputError) -> None:
        print(error, file=sys.stderr)
        QApplication.exit(2)
