"""A race: several solvers on one study, in turn."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from lognet.engine.runner import Request
from lognet_gui.controllers.solve import Solving
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run


class Race(QObject):
    changed = Signal()

    def __init__(self, document: Document, solving: Solving, parent: QObject) -> None:
        super().__init__(parent)
        self._solving = solving
        self.runs: list[Run] = []  # Those that have finished.
        self.waiting: list[Request] = []  # The first is running.
        self._between = QTimer(self, singleShot=True, interval=0)
        self._between.timeout.connect(self._run_next)
        document.opened.connect(self._forget)
        solving.ended.connect(self._record)
        solving.changed.connect(self._end_if_broken_off)

    @property
    def running(self) -> bool:
        return bool(self.waiting)

    def start(self, solvers: Sequence[str], request: Request) -> None:
        """Start a race.

        The request's solver keeps its settings; others have their published ones.
        """
        self.runs = []
        self.waiting = [
            request if name == request.solver else replace(request, solver=name, settings={})
            for name in solvers
        ]
        self._run_next()

    @Slot()
    def stop(self) -> None:
        """Stop the race. The running solver still reports its plans."""
        if self.running:
            del self.waiting[1:]
            self._solving.stop()

    @Slot()
    def _run_next(self) -> None:
        if self.running:
            self._solving.solve(self.waiting[0])
        self.changed.emit()

    @Slot(object)
    def _record(self, run: Run) -> None:
        if not self.running or run.result is None:
            return
        # An edit in the middle of a race would make the fronts incomparable.
        fair = all(earlier.fits(run.case) for earlier in self.runs)
        self.runs += [run] * fair
        self.waiting = self.waiting[1:] if fair and run.result.stop_reason != "cancelled" else []
        self._between.start()

    @Slot()
    def _end_if_broken_off(self) -> None:
        """End the race after bad input, an error, or a Stop before the search began."""
        if self.running and not (self._solving.busy or self._between.isActive()):
            self.waiting = []
            self.changed.emit()

    @Slot()
    def _forget(self) -> None:
        self.runs, self.waiting = [], []
        self.changed.emit()
