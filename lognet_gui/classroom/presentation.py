"""Presentation mode: the whole screen, large type and thick lines, and more room for the map."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QObject, Slot
from PySide6.QtWidgets import QDockWidget

if TYPE_CHECKING:
    from lognet_gui.window import MainWindow

MAGNIFICATION = 1.4
_PUT_AWAY = "Study", "Tables"


class Presentation(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._geometry = QByteArray()
        self._put_away: list[QDockWidget] = []
        self._on = False
        window.add_finisher(lambda: self.switch(False))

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
            docks = window.findChildren(QDockWidget)
            self._put_away = [d for d in docks if d.objectName() in _PUT_AWAY and d.isVisible()]
            self._geometry = window.saveGeometry()
            window.showFullScreen()
        else:
            window.showNormal()
            window.restoreGeometry(self._geometry)
        for dock in self._put_away:
            dock.setVisible(not on and window.document.study is not None)
