"""The commands that come before and after choosing where facilities stand."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from lognet.engine.registry import model_named
from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow


def install(window: "MainWindow") -> None:
    SitingCommands(window)


class SitingCommands(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, commands = window, window.commands
        self.candidates = QAction(tr("Add &candidate sites…"), self)
        self.candidates.triggered.connect(self._offer_candidates)
        commands.edit_menu.insertAction(commands.upgrade, self.candidates)
        self.carry_on = QMenu(tr("Carry on &with these sites"), window)
        self.carry_on.aboutToShow.connect(self.list_models)
        commands.solve_menu.addMenu(self.carry_on)
        for signal in (window.document.case_changed, window.document.run_changed):
            signal.connect(self._enable)
        window.document.opened.connect(self._offer_if_none)
        self._enable()

    @Slot()
    def list_models(self) -> None:
        run = self._window.document.run
        self.carry_on.clear()
        for own in run.case.model.next_models if run else ():
            action = self.carry_on.addAction(translate(model_named(own.name).title))
            action.triggered.connect(partial(self._carry_on, own.name))

    @Slot()
    def _enable(self) -> None:
        case, run = self._window.document.case, self._window.document.run
        self.candidates.setEnabled(case is not None and case.inputs is not None)
        self.carry_on.setEnabled(bool(run and run.plans and run.case.model.next_models))

    @Slot()
    def _offer_if_none(self) -> None:
        case = self._window.document.case
        if case and case.inputs and case.model.assigns_customers:
            kinds = {role.name: role.kind for role in case.model.roles}
            present = {kinds.get(role) for role in case.inputs.sites.roles}
            if "demand" in present and "facility" not in present:
                self._offer_candidates()

    @Slot()
    def _offer_candidates(self) -> None:
        from lognet_gui.features.siting.candidates import CandidatesDialog

        window = self._window
        assert window.document.study is not None
        dialog = CandidatesDialog(window.document.study, window.workers, window)
        dialog.made.connect(lambda study: window.document.edit(msg("Add candidate sites"), study))
        dialog.open()

    def _carry_on(self, model: str, _checked: bool = False) -> None:
        from lognet.editing.carrying_on import carried_on

        if (run := self._window.document.run) is not None:
            self._window.adopt(carried_on(run.case, run.plans, model))
