"""The Theme entry of the View menu."""

from PySide6.QtCore import Slot
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from lognet_gui.base.i18n import tr
from lognet_gui.base.settings import Preferences
from lognet_gui.base.theme import Appearance


class ThemeMenu(QMenu):
    def __init__(self, appearance: Appearance, preferences: Preferences, parent: QWidget) -> None:
        super().__init__(tr("&Theme"), parent)
        self._appearance, self._preferences = appearance, preferences
        choices = QActionGroup(self)
        for mode, label in {
            "system": tr("System"),
            "light": tr("Light"),
            "dark": tr("Dark"),
        }.items():
            action = choices.addAction(label)
            action.setCheckable(True)
            action.setData(mode)
        self.addActions(choices.actions())
        choices.triggered.connect(self._choose)
        self.aboutToShow.connect(self._tick)

    @Slot()
    def _tick(self) -> None:
        for action in self.actions():
            action.setChecked(action.data() == self._appearance.mode)

    @Slot(QAction)
    def _choose(self, action: QAction) -> None:
        self._preferences.set("theme", action.data())
        self._appearance.set_mode(action.data())
