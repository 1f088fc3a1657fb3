"""Starting the application, and the settings of the process that keep its window responsive."""

import os
import signal
import sys
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from lognet.io.common.resources import resource
from lognet.study.messages import ENGLISH, msg
from lognet_gui.app.errors import ErrorReporter
from lognet_gui.app.garbage import Collector
from lognet_gui.app.screenshot import Screenshot
from lognet_gui.app.system_libraries import advice, missing_libraries
from lognet_gui.base.i18n import set_window_language, system_language
from lognet_gui.base.settings import Preferences
from lognet_gui.window.main_window import MainWindow


def launch(study: str | None, solve: bool, screenshot: Path | None) -> int:
    if fault := _display_fault(needed=screenshot is None):
        print(fault, file=sys.stderr)
        return 1
    application = start_application()
    preferences = Preferences(remember=screenshot is None)
    set_window_language(
        ENGLISH.code if screenshot else preferences.get("language", system_language())
    )
    window = MainWindow(remember=screenshot is None)

    def follow(successor: MainWindow) -> None:
        nonlocal window
        window = successor
        window.rebuilt.connect(follow)

    follow(window)
    signal.signal(signal.SIGINT, lambda *_: window.close())

    errors = ErrorReporter(application)
    errors.error_occurred.connect(lambda message: print(message, file=sys.stderr))
    if screenshot is None:
        errors.error_occurred.connect(lambda message: window.show_unexpected_error(message))
        errors.recurred.connect(lambda message: window.status.tell(message))
        window.docks.fit_the_screen()
    else:
        errors.error_occurred.connect(lambda _: application.exit(1))
        Screenshot(window, screenshot)
    errors.catch_all()
    window.show()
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
    application.setDesktopFileName("lognet")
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
        return msg("There is no display to open the window on. The lognet command needs none.")
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    return None
