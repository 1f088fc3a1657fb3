"""Work that runs off the window's thread, and whose answer comes back on it."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QThread, Signal, Slot

from lognet.study.findings import InputError
from lognet_gui.base.idle_queue import idle_queue

Answer = TypeVar("Answer")

MANY = 5000  # Rows, cells or roads. Work on more than this is left to a worker.
_STACK_BYTES = 16 * 2**20  # Compiling overflows the 512 KB that macOS gives a thread.


class _Job(QThread):
    def __init__(
        self,
        work: Callable[[], Any],
        done: Callable[[Any], None],
        failed: Callable[[Exception], None] | None,
    ) -> None:
        super().__init__()
        self.setStackSize(_STACK_BYTES)
        self.work, self.done, self.failed = work, done, failed
        self.answer: Any = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.answer = self.work()
        except Exception as error:
            self.error = error


class Workers(QObject):
    input_rejected = Signal(object)  # An InputError that some work raised.

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._jobs: list[_Job] = []

    @property
    def busy(self) -> bool:
        return bool(self._jobs)

    def start(
        self,
        work: Callable[[], Answer],
        done: Callable[[Answer], None],
        failed: Callable[[Exception], None] | None = None,
    ) -> None:
        """Run `work`, which may use only immutable data. On an error, `failed` cleans up."""
        job = _Job(work, done, failed)
        job.finished.connect(self._deliver)
        self._jobs.append(job)

        idle_queue().add(
            job, partial(self._begin, job)
        )  # Painting beside a worker takes far longer.

    def finish(self) -> None:
        """Wait for all work, and drop its answers."""
        for job in self._jobs:
            self._begin(job)
        while self._jobs:
            self._jobs.pop().wait()

    def _begin(self, job: _Job) -> None:
        if not (job.isRunning() or job.isFinished()):
            job.start()

    @Slot()
    def _deliver(self) -> None:
        job = self.sender()
        if not isinstance(job, _Job) or job not in self._jobs:
            return
        job.wait()
        self._jobs.remove(job)
        if job.error is None:
            job.done(job.answer)
            return
        if job.failed is not None:
            job.failed(job.error)
        if not isinstance(job.error, InputError):
            raise job.error
        self.input_rejected.emit(job.error)


class Latest:
    """Runs one job at a time. Of those asked for meanwhile, only the last is then run."""

    def __init__(self, workers: Workers) -> None:
        self._workers = workers
        self._next: Callable[[], None] | None = None
        self.busy = False

    def start(
        self,
        work: Callable[[], Answer],
        done: Callable[[Answer], None],
        failed: Callable[[Exception], None] | None = None,
    ) -> None:
        if self.busy:
            self._next = lambda: self.start(work, done, failed)
            return

        def then(tell: Callable[[Any], None] | None) -> Callable[[Any], None]:
            def finish(news: Any) -> None:
                following, self._next, self.busy = self._next, None, False
                if following is not None:
                    following()
                if tell is not None:
                    tell(news)

            return finish

        self.busy = True
        self._workers.start(work, then(done), then(failed))
