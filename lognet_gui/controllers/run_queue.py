"""Solving every scenario in turn."""

from collections import deque
from dataclasses import replace

from PySide6.QtCore import QObject, Qt, Signal, Slot

from lognet.engine.runner import Request
from lognet_gui.controllers.solve import Solving
from lognet_gui.document.document import Document


class RunQueue(QObject):
    """Solves scenarios in turn. One with errors is reported and skipped. Stop empties the queue."""

    changed = Signal()

    def __init__(self, document: Document, solving: Solving, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._solving = document, solving
        self._request = Request()
        self.waiting: deque[str | None] = deque()  # None is the study as entered.
        solving.changed.connect(self._go_on, Qt.ConnectionType.QueuedConnection)
        document.opened.connect(self.clear)

    def solve_all(self, request: Request) -> None:
        if (study := self._document.study) is not None and not self.waiting:
            self._request = request
            self.waiting.extend([None, *(scenario.name for scenario in study.scenarios)])
            self._go_on()

    @Slot()
    def clear(self) -> None:
        self.waiting.clear()
        self.changed.emit()

    @Slot()
    def _go_on(self) -> None:
        while self.waiting and not self._solving.busy:
            if self._document.has_scenario(scenario := self.waiting.popleft()):
                self._document.choose_scenario(scenario)
                self._solving.solve(replace(self._request))  # A run is known by its request.
            self.changed.emit()
