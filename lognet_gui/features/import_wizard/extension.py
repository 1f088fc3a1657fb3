"""The commands that make a study of the user's own files, or add them to the open one."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QKeySequence

from lognet.study.messages import msg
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
        self.add = QAction(tr("Add data to t&his study…"), self)
        self.add.setShortcut(QKeySequence("Ctrl+Shift+I"))
        self.add.setToolTip(
            tr("Add sites, roads, distances or people, or new demand for the same sites")
        )
        self.add.setEnabled(False)
        self.add.triggered.connect(self._add_data)
        window.commands.file_menu.insertAction(window.commands.save, self.add)
        window.document.opened.connect(
            lambda: self.add.setEnabled(window.document.study is not None)
        )

    @Slot()
    def _add_data(self) -> None:
        from lognet_gui.features.import_wizard.dialog import Wizard

        window = self._window
        wizard = Wizard(
            window, window.workers, window.preferences, window.appearance, (), window.document.study
        )
        wizard.created.connect(
            lambda study: window.workbench.editor.apply(msg("Add data"), lambda _: study, slow=True)
        )
        wizard.open()

    @Slot(list)
    def _start_wizard(self, files: Sequence[Path]) -> None:
        from lognet_gui.features.import_wizard.dialog import Wizard

        window = self._window
        wizard = Wizard(window, window.workers, window.preferences, window.appearance, files)
        wizard.created.connect(lambda study: window.adopt(study))
        wizard.open()
