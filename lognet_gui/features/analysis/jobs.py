"""Running one analysis at a time on the cores or the cluster, with progress and Stop."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from PySide6.QtCore import QObject, Signal, Slot

from lognet.parallel.executor import Executor
from lognet.parallel.factory import create_executor
from lognet.study.findings import InputError
from lognet_gui.base.settings import Preferences
from lognet_gui.base.workers import Workers

Answer = TypeVar("Answer")

_SCHEDULER = "scheduler"


@dataclass(frozen=True)
class Job:
    """What the work is given. Its functions may be called from the work's own thread."""

    executor: Executor
    cancel: threading.Event
    on_progress: Callable[[int, int], None]
    post: Callable[[Callable[[], None]], None]  # Calls its argument on the window's thread.


class AnalysisJobs(QObject):
    changed = Signal()
    _posted = Signal(object, object)

    def __init__(self, workers: Workers, preferences: Preferences, parent: QObject) -> None:
        super().__init__(parent)
        self._workers, self._preferences = workers, preferences
        self._cancel: threading.Event | None = None
        self.done = self.total = 0
        self.stopped = False  # The last analysis, by the user.
        self._posted.connect(self._call)

    @property
    def busy(self) -> bool:
        return self._cancel is not None

    @property
    def scheduler(self) -> str:
        """The scheduler's address. Empty for this computer."""
        return str(self._preferences.get(_SCHEDULER, ""))

    def use_scheduler(self, address: str) -> None:
        self._preferences.set(_SCHEDULER, address.strip())

    def start(
        self,
        work: Callable[[Job], Answer],
        done: Callable[[Answer], None],
        refused: Callable[[InputError], None],
    ) -> None:
        cancel = self._cancel = threading.Event()
        scheduler, self.stopped = self.scheduler or None, False

        def post(call: Callable[[], None]) -> None:
            self._posted.emit(cancel, call)

        def on_progress(done: int, total: int) -> None:
            post(lambda: self._count(done, total))

        def attempt() -> Answer | InputError:
            try:
                with create_executor(scheduler) as executor:
                    return work(Job(executor, cancel, on_progress, post))
            except InputError as error:
                return error

        def end(answer: Answer | InputError) -> None:
            if not self._release(cancel):
                return
            if isinstance(answer, InputError):
                refused(answer)
            else:
                done(answer)

        def crash(_: Exception) -> None:
            self._release(cancel)

        self._workers.start(attempt, end, crash)
        self._count(0, 0)

    @Slot()
    def stop(self) -> None:
        """Stop the analysis, and keep what is finished."""
        if self._cancel is not None:
            self._cancel.set()
            self.stopped = True

    @Slot()
    def abandon(self) -> None:
        self.stop()
        self.stopped = False
        self._release(self._cancel)

    def _release(self, cancel: threading.Event | None) -> bool:
        if cancel is not self._cancel:
            return False
        self._cancel = None
        self.changed.emit()
        return True

    def _count(self, done: int, total: int) -> None:
        self.done, self.total = done, total
        self.changed.emit()

    @Slot(object, object)
    def _call(self, cancel: threading.Event, call: Callable[[], None]) -> None:
        if cancel is self._cancel:
            call()
