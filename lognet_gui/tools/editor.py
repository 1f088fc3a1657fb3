"""Making edits in order, each as one named step. A slow one is calculated in the background."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QObject

from lognet.editing.reconciling import needs_reconciling, reconciled
from lognet.study.findings import InputError
from lognet.study.study import Study
from lognet_gui.base.workers import Workers
from lognet_gui.document.document import Document

Change = Callable[[Study], Study]


@dataclass(frozen=True)
class _Edit:
    label: str
    change: Change
    slow: bool
    scenario: str | None
    then: Callable[[Study], object] | None


class Editor(QObject):
    def __init__(self, document: Document, workers: Workers, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self.workers = document, workers
        self._waiting: deque[_Edit] = deque()  # The first is being calculated.
        document.opened.connect(self._waiting.clear)

    def apply(
        self,
        label: str,
        change: Change,
        *,
        slow: bool = False,
        scenario: str | None = None,
        then: Callable[[Study], object] | None = None,
    ) -> None:
        """Apply an edit.

        `scenario` is chosen in the same step, and `then` gets the changed study.
        """
        self._waiting.append(_Edit(label, change, slow, scenario, then))
        if len(self._waiting) == 1:
            self._begin()

    def _begin(self) -> None:
        if not self._waiting or (before := self.document.study) is None:
            self._waiting.clear()
            return
        edit = self._waiting[0]
        try:
            after = None if edit.slow else edit.change(before)
        except Exception as error:
            self._end(edit, before, None)
            if not isinstance(error, InputError):
                raise
            self.workers.input_rejected.emit(error)
            return
        if after is not None and not needs_reconciling(before, after):
            self._end(edit, before, after)
            return
        self.workers.start(
            lambda: reconciled(before, after or edit.change(before)),
            lambda changed: self._end(edit, before, changed),
            lambda _: self._end(edit, before, None),
        )

    def _end(self, edit: _Edit, before: Study, after: Study | None) -> None:
        if not self._waiting or self._waiting[0] is not edit:
            return
        if (
            after is None or self.document.study is before
        ):  # Else the edit is made again, on the new study.
            self._waiting.popleft()
            if after is not None:
                self.document.edit(edit.label, after, scenario=edit.scenario)
                if edit.then is not None:
                    edit.then(after)
        self._begin()
