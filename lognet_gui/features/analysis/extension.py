"""The Analyse menu. The window behind it is loaded only when it is first asked for."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtWidgets import QMenu

from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr

if TYPE_CHECKING:
    from lognet_gui.features.analysis.window import AnalysisWindow
    from lognet_gui.window.main_window import MainWindow

_TOOLS = (
    msg("&Stress test…"),
    msg("What to &protect…"),
    msg("Plans &against scenarios…"),
    msg("S&weep parameters…"),
    msg("&Compare two plans…"),
    msg("C&hoose a plan…"),
)
_SWEEP = 3


def install(window: "MainWindow") -> None:
    Analysis(window)


class Analysis(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.analysis_window: AnalysisWindow | None = None
        self.menu = QMenu(tr("&Analyse"), window)
        for index, text in enumerate(_TOOLS):
            self.menu.addAction(translate(text)).triggered.connect(partial(self._open, index))
        self.how_many = self.menu.addAction(tr("How &many facilities?"), self._sweep_count)
        menus = window.menuBar().actions()
        after_solve = menus[menus.index(window.commands.solve_menu.menuAction()) + 1]
        window.menuBar().insertMenu(after_solve, self.menu)
        window.document.opened.connect(self._enable)
        self._enable()

    def _open(self, tool: int, _checked: bool = False) -> None:
        if self.analysis_window is None:
            from lognet_gui.features.analysis.window import AnalysisWindow

            self.analysis_window = AnalysisWindow(self._window)
        self.analysis_window.open_tool(tool)

    @Slot()
    def _sweep_count(self) -> None:
        self._open(_SWEEP)
        assert self.analysis_window is not None
        self.analysis_window.sweep.sweep_usual_variable()

    @Slot()
    def _enable(self) -> None:
        for action in self.menu.actions():
            action.setEnabled(self._window.document.study is not None)
        case = self._window.document.case
        self.how_many.setVisible(case is not None and case.model.sizing is not None)
