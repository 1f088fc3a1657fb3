"""Which operating state of the chosen plan is shown: which period, and under what damage."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal, Slot

from lognet.study.operating_state import OperatingState
from lognet.study.plan import Plan
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.document.document import Document


class OperatingStates(QObject):
    """Calculates the states in the background. The chosen name and period stay between plans."""

    changed = Signal()

    def __init__(self, document: Document, workers: Workers, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._latest = document, Latest(workers)
        self._found: Sequence[OperatingState] = ()
        self._found_for: Plan | None = None
        self._name: str | None = None
        self._period: int | None = None
        document.opened.connect(self._forget)
        document.plan_changed.connect(self._work_out)

    @property
    def all(self) -> Sequence[OperatingState]:
        return self._found if self._found_for is self._document.plan else ()

    @property
    def current(self) -> OperatingState | None:
        def likeness(operating_state: OperatingState) -> tuple[bool, bool]:
            return operating_state.period == self._period, operating_state.name == self._name

        return max(self.all, key=likeness, default=None)

    @property
    def normal(self) -> OperatingState | None:
        """Normal operation in the period shown."""
        current = self.current
        return current and next(each for each in self.all if each.period == current.period)

    def choose(self, name: str, period: int | None) -> None:
        self._name, self._period = name, period
        self.changed.emit()

    @Slot()
    def _forget(self) -> None:
        self._name = self._period = None

    @Slot()
    def _work_out(self) -> None:
        run, plan = self._document.run, self._document.plan

        def keep(found: Sequence[OperatingState]) -> None:
            self._found, self._found_for = found, plan
            self.changed.emit()

        if run is None or plan is None or (picture := run.case.model.operating_states) is None:
            if self._found:
                keep(())
        elif plan is not self._found_for:
            self._latest.start(lambda: picture(run.case.problem, plan), keep)
