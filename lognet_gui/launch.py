"""Starting the application, and the settings of the process that keep its window responsive."""

import gc
import os
import signal
import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, QTimer, Slot
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from lognet.files.error_log import log_error
from lognet.files.shipped import resource
from lognet.study.findings import InputError
from lognet_gui.dialogs.messages import show_error
from lognet_gui.language import ENGLISH, system_language, use_language
from lognet_gui.preferences import Preferences
from lognet_gui.system_libraries import advice, missing_libraries
from lognet_gui.window import MainWindow


def launch(study: str | None, solve: bool, screenshot: Path | None) -> int:
    if fault := _display_fault(needed=screenshot is None):
        print(fault, file=sys.stderr)
        return 1
    application = start_application()
    preferences = Preferences(remember=screenshot is None)
    use_language(ENGLISH if screenshot else preferences.get("language", system_language()))
    window = MainWindow(remember=screenshot is None)

    def follow(successor: MainWindow) -> None:
        nonlocal window
        window = successor
        window.rebuilt.connect(follow)

    follow(window)
    signal.signal(signal.SIGINT, lambda *_: window.close())

    def report(_: type[BaseException], error: BaseException, __: TracebackType | None) -> None:
        print(message := log_error(error), file=sys.stderr)
        if screenshot is None:
            show_error(window, "Something went wrong", message)
        else:
            application.exit(1)

    sys.excepthook = report
    window.show()
    if screenshot is not None:
        Photographer(window, screenshot)
    if study is not None:
        window.open_study(study, solve=solve)
    elif screenshot is None:
        window.anticipate()
    window.recovery.offer()
    code = application.exec()
    window.finish()
    return code


def start_application() -> QApplication:
    application = QApplication(sys.argv[:1])
    application.setOrganizationName("lognet")
    application.setApplicationName("lognet")
    application.setWindowIcon(QIcon(str(resource("icon.svg"))))
    # Painting takes the GIL many times, and waits this long for each.
    sys.setswitchinterval(0.0005)
    Collector(application)
    return application


def _display_fault(needed: bool) -> str | None:
    """What would make Qt abort the process."""
    if (
        sys.platform != "linux"
        or "QT_QPA_PLATFORM" in os.environ
        or "WAYLAND_DISPLAY" in os.environ
    ):
        return None
    if os.environ.get("DISPLAY"):
        return advice(missing) if (missing := missing_libraries()) else None
    if needed:
        return "There is no display to open the window on. The lognet command needs none."
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    return None


class Collector(QObject):
    """Collects garbage on the window's thread alone: Qt objects must not die on any other.

    What is alive after start-up, imports and compiling is frozen, so a collection stays short.
    """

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


class Photographer(QObject):
    """Saves the window once it is idle, and quits."""

    def __init__(self, window: MainWindow, path: Path) -> None:
        super().__init__(window)
        self._window, self._path, self._was_idle = window, path, False
        window.refused.connect(self._give_up)
        timer = QTimer(self, interval=150)
        timer.timeout.connect(self._try)
        timer.start()

    @Slot()
    def _try(self) -> None:
        if self._was_idle and self._window.idle:
            if self._window.grab().save(str(self._path)):
                QApplication.exit(0)
            else:
                self._give_up(InputError(f"Cannot write {self._path}; give a .png in a folder."))
        self._was_idle = self._window.idle

    @Slot(object)
    def _give_up(self, error: InputError) -> None:
        print(error, file=sys.stderr)
        QApplication.exit(2)
