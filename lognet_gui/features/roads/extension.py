"""The commands about roads and travel. Each dialog is loaded when it is first asked for."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction

from lognet.study.messages import msg
from lognet_gui.base.i18n import tr

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow


def install(window: "MainWindow") -> None:
    RoadCommands(window)


class RoadCommands(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, commands = window, window.commands
        self.get = self._action(tr("Get roads from OpenStreet&Map…"), self._get_roads)
        self.travel = self._action(tr("Road&s and speeds…"), self._set_travel)
        self.reach = self._action(tr("Area &within a driving time…"), self._show_reach)
        commands.file_menu.insertAction(commands.save, self.get)
        commands.edit_menu.insertAction(commands.upgrade, self.travel)
        commands.view_menu.addAction(self.reach)
        window.document.case_changed.connect(self._enable)
        self._enable()

    def _action(self, text: str, run: Callable[[], None]) -> QAction:
        action = QAction(text, self)
        action.triggered.connect(run)
        return action

    @Slot()
    def _enable(self) -> None:
        case = self._window.document.case
        travel = case.inputs.travel if case and case.inputs else None
        self.get.setEnabled(travel is not None and travel.system.on_earth)
        self.travel.setEnabled(case is not None)
        self.reach.setEnabled(bool(travel and travel.roads and travel.roads.has_speeds))

    @Slot()
    def _get_roads(self) -> None:
        from lognet_gui.features.roads.get_roads import GetRoadsDialog

        window = self._window
        assert window.document.study is not None
        dialog = GetRoadsDialog(window.document.study, window.workers, window.preferences, window)
        dialog.made.connect(lambda study: window.document.edit(msg("Get roads"), study))
        dialog.open()

    @Slot()
    def _set_travel(self) -> None:
        from lognet_gui.features.roads.travel import TravelDialog

        window = self._window
        assert window.document.study is not None
        dialog = TravelDialog(window.document.study, window)
        dialog.accepted.connect(
            lambda: window.document.edit(msg("Change roads and speeds"), dialog.changed())
        )
        dialog.open()

    @Slot()
    def _show_reach(self) -> None:
        from lognet_gui.features.roads.travel import ReachDialog

        scenes = self._window.map.scenes
        dialog = ReachDialog(scenes.reach_minutes, self._window)
        dialog.accepted.connect(lambda: scenes.show_reach(dialog.minutes.value()))
        dialog.open()
