"""What if: changes to a copy of a plan, which stands after the run's own plans."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject, Slot

from lognet.analysis.what_if import move_stop, switch_facility
from lognet.engine.case import Case
from lognet.engine.plan_editing import Destination
from lognet.study.messages import msg
from lognet.study.plan import Evaluation, Plan
from lognet.study.result import Result
from lognet_gui.base.actions import Commands
from lognet_gui.base.workers import Workers
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run

_BY_HAND = "what-if"  # Stands for the solver in the result.


class WhatIf(QObject):
    def __init__(
        self, document: Document, workers: Workers, commands: Commands, parent: QObject
    ) -> None:
        super().__init__(parent)
        self._document, self._workers, self._commands = document, workers, commands
        commands.keep_draft.triggered.connect(self.keep)
        commands.discard_draft.triggered.connect(self.discard)
        document.plan_changed.connect(self._enable_commands)
        self._enable_commands()

    @property
    def subject(self) -> tuple[Case, Plan] | None:
        """The plan shown, unless a search is still changing it."""
        run, plan = self._document.run, self._document.plan
        return None if run is None or plan is None or run.live else (run.case, plan)

    def switch(self, site: str, opened: bool) -> None:
        label = (
            msg("Try opening {site}", site=site) if opened else msg("Try closing {site}", site=site)
        )
        self._try(label, lambda case, plan: switch_facility(case, plan, site, opened))

    def move(self, site: str, to: Destination) -> None:
        self._try(
            msg("Try moving {site}", site=site), lambda case, plan: move_stop(case, plan, site, to)
        )

    @Slot()
    def keep(self) -> None:
        """Keep the what-if as a run of its own, which is saved with the study."""
        run = self._document.run
        if run is not None and run.drafted_from is not None and not run.violations[-1]:
            case, plans, request = run.case, run.plans[-1:], replace(run.request, start=())
            result = Result(case.model.name, _BY_HAND, request.seed, 0.0, "feasible", plans)
            kept = Run(
                case, request, plans, replace(result, variant=case.variant), name=msg("What if")
            )
            self._document.show_run(self._document.keep_run(kept))

    @Slot()
    def discard(self) -> None:
        if (run := self._document.run) is not None and run.drafted_from is not None:
            self._step(msg("Discard the what-if"), run.without_draft(), run.drafted_from)

    def _try(self, label: str, change: Callable[[Case, Plan], Evaluation]) -> None:
        run, index, subject = self._document.run, self._document.plan_index, self.subject
        if run is None or subject is None:
            return

        def show(evaluation: Evaluation) -> None:
            if self._document.run is run:
                drafted = run.with_draft(evaluation, index)
                self._step(label, drafted, len(drafted.plans) - 1)

        self._workers.start(lambda: change(*subject), show)

    def _step(self, label: str, run: Run, index: int) -> None:
        document = self._document
        assert document.run is not None
        before = document.run, document.plan_index
        document.undo_stack.record(label, lambda own, at: own.show_run(*at), before, (run, index))

    @Slot()
    def _enable_commands(self) -> None:
        run = self._document.run
        drafted = run is not None and run.drafted_from is not None
        self._commands.discard_draft.setEnabled(drafted)
        self._commands.keep_draft.setEnabled(run is not None and drafted and not run.violations[-1])
