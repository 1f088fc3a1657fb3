"""Getting a solver's kernels ready before Solve is pressed.

The first compile runs in a process of its own. In a thread it would hold the GIL against the
window for many seconds, and could not be abandoned when the window closes.
"""

import sys

from PySide6.QtCore import QObject, QProcess, QProcessEnvironment, QTimer, Signal, Slot

from lognet.engine.runner import is_compiled, warm_up
from lognet.kernels.cache import CACHE_VARIABLE, cache_root
from lognet_gui.base.workers import Workers

_PROGRAM = "import sys; from lognet.engine.runner import warm_up; warm_up(*sys.argv[1:])"


class Compiler(QObject):
    changed = Signal()

    def __init__(self, workers: Workers, parent: QObject) -> None:
        super().__init__(parent)
        self._workers = workers
        self._wanted: tuple[str, str] | None = None
        self._loaded: set[tuple[str, str]] = set()
        self._process: QProcess | None = None
        self._expected = "", ""
        self._delay = QTimer(self, singleShot=True, interval=150)
        self._delay.timeout.connect(self._prepare_expected)

    @property
    def compiling(self) -> bool:
        return self._process is not None

    def is_ready(self, model: str, solver: str) -> bool:
        return (model, solver) in self._loaded

    def expect(self, model: str, solver: str) -> None:
        """Prepare this solver in a moment, once the window has been painted."""
        self._expected = model, solver
        self._delay.start()

    def prepare(self, model: str, solver: str) -> None:
        """Put this solver first; `changed` tells when it is ready."""
        if (model, solver) == self._wanted or self.is_ready(model, solver):
            return
        self.abandon()
        self._wanted = model, solver
        if is_compiled(model, solver):
            self._load()
            return
        self._process = QProcess(self)
        environment = QProcessEnvironment.systemEnvironment()
        environment.insert(CACHE_VARIABLE, str(cache_root()))
        self._process.setProcessEnvironment(environment)
        self._process.finished.connect(self._load)
        self._process.errorOccurred.connect(self._load_if_unstarted)
        self._process.start(sys.executable, ["-P", "-c", _PROGRAM, model, solver])
        self.changed.emit()

    def abandon(self) -> None:
        self._delay.stop()
        self._wanted = None
        if self._process is not None:
            self._process.blockSignals(True)
            self._process.kill()
            self._process.waitForFinished()
            self._forget_process()

    @Slot()
    def _prepare_expected(self) -> None:
        self.prepare(*self._expected)

    @Slot(QProcess.ProcessError)
    def _load_if_unstarted(self, error: QProcess.ProcessError) -> None:
        if error == QProcess.ProcessError.FailedToStart:
            self._load()

    @Slot()
    def _load(self) -> None:
        """Load a solver from the cache. If the process failed, compile it and show any error."""
        self._forget_process()
        if (wanted := self._wanted) is not None:

            def settle(_: object) -> None:
                self._loaded.add(wanted)
                self.changed.emit()

            self._workers.start(lambda: warm_up(*wanted), settle, settle)

    def _forget_process(self) -> None:
        if self._process is not None:
            self._process.deleteLater()
            self._process = None
            self.changed.emit()
