"""Solve and Stop: running a solver on the document's study, and feeding its plans back live."""

import threading
import time
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal, Slot

from lognet.analysis.baseline import baseline_plan
from lognet.engine.case import Case
from lognet.engine.runner import Progress, Request, check_request, run
from lognet.study.findings import InputError
from lognet.study.plan import Plan
from lognet.study.result import Result
from lognet_gui.base.idle_queue import idle_queue
from lognet_gui.base.workers import Workers
from lognet_gui.controllers.precompile import Compiler
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run


class Solving(QObject):
    changed = Signal()
    input_rejected = Signal(object)  # An InputError.
    ended = Signal(object)  # A Run, with its result.
    _progressed = Signal(object, object)  # From the solver's thread: its Run, and a Progress.

    def __init__(
        self, document: Document, compiler: Compiler, workers: Workers, parent: QObject
    ) -> None:
        super().__init__(parent)
        self._document, self._compiler, self._workers = document, compiler, workers
        self._waiting: Request | None = None
        self._running: Run | None = None
        self._cancel = threading.Event()
        self._started = 0.0
        self._newest: tuple[Plan, ...] = ()  # What the running search has last reported.

        self._progressed.connect(self._show_progress)
        compiler.changed.connect(self._start_if_ready)
        document.case_changed.connect(self._start_if_ready)
        document.opened.connect(self.abandon)

    @property
    def waiting(self) -> bool:
        """Whether Solve waits for the study to be checked, or for the solver to be compiled."""
        return self._waiting is not None

    @property
    def busy(self) -> bool:
        return self.waiting or self._running is not None

    @property
    def fraction(self) -> float | None:
        """The share of the time limit that is used, while a search runs."""
        if self._running is None or not self._running.request.time_limit:
            return None
        return min(1.0, (time.perf_counter() - self._started) / self._running.request.time_limit)

    def solve(self, request: Request) -> None:
        if not self.busy:
            self._waiting = request
            self._start_if_ready()
            self.changed.emit()

    @Slot()
    def compare(self) -> None:
        """Find what the model's baseline would choose, with the settings of the run shown."""
        shown = self._document.run
        if shown is None or self.busy:
            return
        started, cancel = self._begin(shown.case, shown.request)

        def done(plan: Plan) -> None:
            if started is self._running:
                self._document.show_baseline(shown.case, plan)
            self._end(started, None)

        self._workers.start(
            lambda: baseline_plan(shown.case, shown.request, cancel),
            done,
            lambda _: self._end(started, None),
        )

    @Slot()
    def stop(self) -> None:
        """Stop the search, and keep the plans that it has found."""
        self._cancel.set()
        self._waiting = None
        self.changed.emit()

    @Slot()
    def abandon(self) -> None:
        self._running = None
        self.stop()

    @Slot()
    def _start_if_ready(self) -> None:
        request, case = self._waiting, self._document.case
        if request is None or case is None or self._document.checking:
            return
        try:
            check_request(case, request)
        except InputError as error:
            self.stop()
            self.input_rejected.emit(error)
            return
        if case.solvable and not self._compiler.is_ready(case.model.name, request.solver):
            self._compiler.prepare(case.model.name, request.solver)
            return

        shown = self._document.run
        if (
            shown is not None
            and shown.origin is not None
            and shown.fits(case)
            and not request.start
        ):
            request = replace(request, start=shown.plans)
        started, cancel = self._begin(case, request)
        may_run = idle_queue().empty
        self._workers.start(
            lambda: run(case, request, partial(self._progressed.emit, started), cancel, may_run),
            lambda result: self._end(started, result),
            lambda _: self._end(started, self._salvaged(started)),
        )

    def _begin(self, case: Case, request: Request) -> tuple[Run, threading.Event]:
        self._waiting, self._started, self._newest = None, time.perf_counter(), ()
        self._running, self._cancel = Run(case, request), threading.Event()
        self.changed.emit()
        return self._running, self._cancel

    @Slot(object, object)
    def _show_progress(self, started: Run, progress: Progress) -> None:
        if started is self._running:
            self._newest = progress.plans
            idle_queue().add(self, partial(self._show_plans, started))

    def _show_plans(self, started: Run) -> None:
        if started is self._running:
            self._document.show_run(replace(started, plans=self._newest))

    def _salvaged(self, started: Run) -> Result | None:
        """The plans that a search had shown when it failed, as if it had been stopped there."""
        case, request = started.case, started.request
        if not self._newest:
            return None
        seconds = time.perf_counter() - self._started
        found = Result(case.model.name, request.solver, request.seed, seconds, "feasible")
        return replace(found, plans=self._newest, stop_reason="cancelled", variant=case.variant)

    def _end(self, started: Run, result: Result | None) -> None:
        if started is not self._running:
            return
        self._running = None
        if result is not None:
            finished = self._document.keep_run(replace(started, plans=result.plans, result=result))
            self._document.show_run(finished)
            self.ended.emit(finished)
        self.changed.emit()
