"""The command that makes a study of the user's own files."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QKeySequence

from lognet_gui.base.i18n import tr

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow


def install(window: "MainWindow") -> None:
    ImportCommand(window)


class ImportCommand(QObject):
    """The wizard is loaded only when it is first asked for, so that the window is up sooner."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.action = QAction(tr("New from my &data…"), self)
        self.action.setShortcut(QKeySequence("Ctrl+I"))
        self.action.setToolTip(tr("Make a study of your own spreadsheets and GIS files"))
        self.action.triggered.connect(lambda: self._start_wizard(()))
        window.commands.file_menu.insertAction(window.commands.open, self.action)
        window.welcome.add_action(self.action)
        window.files.data_chosen.connect(self._start_wizard)

    @Slot(list)
    def _start_wizard(self, files: Sequence[Path]) -> None:
        from lognet_gui.features.import_wizard.dialog import Wizard

        window = self._window
        wizard = Wizard(window, window.workers, window.preferences, window.appearance, files)
        wizard.created.connect(lambda study: window.adopt(study))
        wizard.open()
