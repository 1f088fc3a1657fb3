"""The Language entry of the View menu."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QActionGroup

from lognet.io.common.languages import LANGUAGES, current_language
from lognet.study.messages import msg
from lognet_gui.base.i18n import set_window_language, tr

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow


class LanguageMenu(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.choices = QActionGroup(self)
        for code, name in LANGUAGES.items():
            action = self.choices.addAction(name)
            action.setCheckable(True)
            action.setData(code)
        window.commands.view_menu.addMenu(tr("&Language")).addActions(self.choices.actions())
        self.choices.triggered.connect(self._choose)
        self._tick()

    def _tick(self) -> None:
        for action in self.choices.actions():
            action.setChecked(action.data() == current_language())

    @Slot(QAction)
    def _choose(self, action: QAction) -> None:
        window, code = self._window, action.data()
        if code == current_language():
            return
        if not window.idle:
            window.status.tell(
                msg("To change the language, wait for the work in progress or stop it.")
            )
            self._tick()
            return
        window.preferences.set("language", code)
        set_window_language(code)
        window.rebuild()


def install(window: "MainWindow") -> None:
    LanguageMenu(window)
