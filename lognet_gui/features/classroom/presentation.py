"""Presentation mode: the whole screen, large type and thick lines, and more room for the map."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QObject, Slot
from PySide6.QtWidgets import QDockWidget

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

MAGNIFICATION = 1.4


class Presentation(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._geometry = QByteArray()
        self._put_away: list[QDockWidget] = []
        self._on = False
        window.add_finisher(lambda: self.switch(False))
        window.document.opened.connect(self._follow_document)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Close:  # The usual layout is the one to remember.
            self.switch(False)
        return False

    @Slot(bool)
    def switch(self, on: bool) -> None:
        window = self._window
        if on == self._on:
            return
        self._on = on
        (window.installEventFilter if on else window.removeEventFilter)(self)
        window.appearance.magnify(MAGNIFICATION if on else 1.0)
        if on:
            self._put_panels_away()
            self._geometry = window.saveGeometry()
            window.showFullScreen()
        else:
            window.showNormal()
            window.restoreGeometry(self._geometry)
            self._bring_panels_back()

    @Slot()
    def _follow_document(self) -> None:
        window = self._window
        if self._on and window.document.study is not None:
            self._put_panels_away()
        elif self._put_away:  # Closing the study has remembered the layout without them.
            window.docks.show_workspace()
            self._bring_panels_back()
            window.docks.show_welcome(window.toolbar)

    def _put_panels_away(self) -> None:
        for dock in (self._window.docks.study, self._window.docks.tables):
            if dock.isVisible():
                self._put_away.append(dock)
                dock.hide()

    def _bring_panels_back(self) -> None:
        while self._put_away:
            self._put_away.pop().show()
