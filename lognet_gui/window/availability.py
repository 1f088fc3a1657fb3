"""Which of the window's own commands can be given just now."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction

from lognet.study.study import FORMAT
from lognet_gui.base.actions import Commands
from lognet_gui.base.i18n import tr
from lognet_gui.controllers.solve import Solving
from lognet_gui.document.document import Document


class Availability(QObject):
    def __init__(
        self, commands: Commands, panels: Sequence[QAction], document: Document, solving: Solving
    ) -> None:
        """`panels` are the commands that show and hide them."""
        super().__init__(commands)
        self._commands, self._panels = commands, panels
        self._document, self._solving = document, solving
        solving.changed.connect(self._refresh)
        document.plan_changed.connect(self._refresh)  # It also follows opening and closing.
        document.case_changed.connect(self._refresh)
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        commands, case, plans = self._commands, self._document.case, len(self._document.plans)
        is_open, busy = case is not None, self._solving.busy
        baseline = case.model.baseline if case else None
        for enabled, actions in (
            (is_open, [*commands.needing_a_study, *self._panels]),
            (is_open and not busy, [commands.solve, commands.solve_all]),
            (busy, [commands.stop]),
            (plans > 0, [commands.export]),
            (plans > 0 and not busy, [commands.solve_onward]),
            (plans > 0 and not busy and baseline is not None, [commands.compare]),
            (plans > 1, [commands.previous_plan, commands.next_plan]),
        ):
            for action in actions:
                action.setEnabled(enabled)
        commands.upgrade.setVisible(case is not None and case.study.format < FORMAT)
        commands.compare.setVisible(baseline is not None)
        if baseline is not None:
            commands.compare.setText(
                tr("&Compare with the {baseline}", baseline=baseline.label.lower())
            )
            commands.compare.setIconText("")  # So that its button follows the text.
