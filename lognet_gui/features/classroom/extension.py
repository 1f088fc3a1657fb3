"""The Classroom menu, and the panels that it opens."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from lognet.io.common.languages import translate
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import without_shortcut
from lognet_gui.features.classroom.lesson_panel import LessonPanel
from lognet_gui.features.classroom.lessons import lessons
from lognet_gui.features.classroom.presentation import Presentation
from lognet_gui.features.classroom.replay import ReplayPanel

if TYPE_CHECKING:
    from lognet_gui.features.classroom.race_window import RaceWindow
    from lognet_gui.window.main_window import MainWindow


class Classroom(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.race_window: RaceWindow | None = None
        self.lesson = LessonPanel(window)
        self.replay = ReplayPanel(window)
        self.presentation = Presentation(window)

        menu = QMenu(tr("&Classroom"), window)
        window.menuBar().insertMenu(window.commands.help_menu.menuAction(), menu)
        menu.addSection(tr("Lessons"))
        self.lesson_actions = {
            lesson.sample: menu.addAction(
                without_shortcut(translate(lesson.title)), partial(self.lesson.begin, lesson)
            )
            for lesson in lessons()
        }
        menu.addSeparator()
        self.race_action = menu.addAction(tr("&Race the solvers…"), self._show_race)
        self.present_action = menu.addAction(tr("&Presentation mode"))
        self.present_action.setShortcut(QKeySequence("F11"))
        self.present_action.setCheckable(True)
        self.present_action.toggled.connect(self.presentation.switch)
        window.document.opened.connect(self._enable)
        self._enable()

    @Slot()
    def _enable(self) -> None:
        self.race_action.setEnabled(self._window.document.study is not None)

    @Slot()
    def _show_race(self) -> None:
        if self.race_window is None:
            from lognet_gui.features.classroom.race_window import RaceWindow

            self.race_window = RaceWindow(self._window)
        self.race_window.show()
        self.race_window.raise_()


def install(window: "MainWindow") -> None:
    Classroom(window)
