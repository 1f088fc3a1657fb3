"""The state that every view shows: the study, its plans, and what is chosen among them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from PySide6.QtCore import QObject, Signal

from lognet.editing.scenarios import set_scenario_parameter
from lognet.engine.case import Case, prepare
from lognet.engine.named_plans import suggested
from lognet.io.project.runs import Work
from lognet.search.pareto import normalised
from lognet.study.messages import msg
from lognet.study.parameters import overridden
from lognet.study.plan import Plan
from lognet.study.study import Study, Variant
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.document.run import Run
from lognet_gui.document.undo import UndoHistory


@dataclass(frozen=True)
class Feature:
    """Something on the map or in a table that can be selected."""

    kind: Literal["site", "route", "road", "flow"]
    key: str | int | tuple[str, str]  # An id, an index into the plan's routes, or a flow's ends.


class Document(QObject):
    opened = Signal()
    study_changed = Signal()  # Or the scenario. `case_changed` follows when it is checked.
    case_changed = Signal()
    runs_changed = Signal()  # One was kept, named, starred or deleted.
    run_changed = Signal()
    plan_changed = Signal()  # Also follows every change of run.
    selection_changed = Signal()

    def __init__(self, workers: Workers, parent: QObject) -> None:
        super().__init__(parent)
        self._checks = Latest(workers)
        self._opening = object()  # Tells a check of this study from a late one of the last.
        self.undo_stack = UndoHistory(self)
        self.study: Study | None = None
        self.scenario: str | None = None
        self.case: Case | None = None  # Lags behind `study` and `scenario` while `checking`.
        self.runs: tuple[Run, ...] = ()  # Those that are kept, oldest first.
        self.run: Run | None = None  # The one shown.
        self._last_number = 0
        self.plan_index = 0
        self.selection: Feature | None = None
        self._chosen_by_user = False

    @property
    def checking(self) -> bool:
        return self._checks.busy

    @property
    def work(self) -> Work | None:
        """All that is saved."""
        runs = tuple(run.saved for run in self.runs)
        return None if self.study is None else Work(self.study, runs)

    @property
    def starred(self) -> tuple[Run, ...]:
        return tuple(run for run in self.runs if run.starred)

    @property
    def plans(self) -> tuple[Plan, ...]:
        return self.run.plans if self.run else ()

    @property
    def plan(self) -> Plan | None:
        return self.plans[self.plan_index] if self.plans else None

    @property
    def out_of_date(self) -> bool:
        """Whether the inputs have changed since the plans shown were made."""
        return self.run is not None and self.case is not None and not self.run.fits(self.case)

    def has_scenario(self, name: str | None) -> bool:
        """Whether the study has this scenario. None stands for the study as entered."""
        return self.study is not None and name in (None, *(s.name for s in self.study.scenarios))

    def open(self, case: Case | None, runs: Sequence[Run] = ()) -> None:
        """Replace everything; None closes the study. The last of the runs is shown."""
        self.case, self.study = case, case.study if case else None
        self.scenario = self.run = self.selection = None
        self.plan_index, self._chosen_by_user = 0, False
        self._opening = object()
        self.undo_stack.clear()
        self.runs, self._last_number = tuple(runs), max((run.number for run in runs), default=0)
        for signal in (
            *(self.opened, self.study_changed, self.case_changed),
            *(self.runs_changed, self.run_changed, self.plan_changed),
        ):
            signal.emit()
        if runs:
            self.recall_run(runs[-1])

    def take_over(self, other: "Document") -> None:
        """Show what another document does, with its history, once that has been checked."""
        self.open(other.case, other.runs)
        self._last_number = other._last_number
        self.undo_stack.take_over(other.undo_stack)
        if other.study is not None:
            self._put_inputs((other.study, other.scenario))
        if other.run is not None:
            self.show_run(other.run, other.plan_index)
        self.select(other.selection)

    def edit(
        self, label: str, study: Study, gesture: object = None, scenario: str | None = None
    ) -> None:
        """Make one named step that can be undone. Edits of one `gesture` are one step.

        A `scenario` is chosen in the same step, and undoing it goes back to the one before.
        """
        if self.study is not None and study != self.study:
            before, after = (self.study, self.scenario), (study, scenario or self.scenario)
            self.undo_stack.record(label, Document._put_inputs, before, after, gesture)

    def set_parameter(self, label: str, name: str, value: Any, gesture: object = None) -> None:
        """Set a parameter, in the current scenario if that sets it. None unsets it."""
        study, scenario = self.study, self.scenario
        assert study is not None
        if scenario is not None and name in study.scenario(scenario).parameters:
            study = set_scenario_parameter(study, scenario, name, value)
        else:
            study = replace(study, parameters=overridden(study.parameters, {name: value}))
        self.edit(msg("Change {label}", label=label), study, gesture)

    def choose_scenario(self, name: str | None) -> None:
        """Choose a scenario, and show a kept run that was made for exactly these inputs."""
        self.scenario = name
        self._check(recall=True)
        self.study_changed.emit()

    def restore_inputs(self, run: Run) -> None:
        before, after = (self.study, self.scenario), (run.case.study, run.case.variant.scenario)
        label = msg("Go back to the inputs of {run}", run=run.name)
        self.undo_stack.record(label, Document._put_inputs, before, after)

    def show_run(self, run: Run, plan_index: int | None = None) -> None:
        """Show a run.

        As a front grows, stay near the plan that the user chose, or the suggested one.
        """
        same_search = self.run is not None and self.run.request is run.request
        followed = self.plan if same_search and self._chosen_by_user else None
        self.run, self._chosen_by_user = run, followed is not None or plan_index is not None
        if plan_index is not None:
            self.plan_index = plan_index
        elif (
            followed and run.plans and followed.objectives.keys() == run.plans[0].objectives.keys()
        ):
            points = normalised(run.case.model.points([followed, *run.plans]))
            self.plan_index = int(np.linalg.norm(points[1:] - points[0], axis=1).argmin())
        else:
            self.plan_index = suggested(run.case.model, run.front)
        self.run_changed.emit()
        self._announce_plan()

    def keep_run(self, run: Run) -> Run:
        """Add a finished run to `runs`, and return it as it is kept."""
        self._last_number += 1
        kept = replace(run, number=self._last_number)
        kept = replace(kept, name=run.name or kept.usual_name)
        self._put_run(kept.number, kept)
        return kept

    def recall_run(self, run: Run) -> None:
        """Show a kept run, under its scenario if the study still has that."""
        self.show_run(run)
        scenario = run.case.variant.scenario
        if scenario != self.scenario and self.study is not None and self.has_scenario(scenario):
            self._put_inputs((self.study, scenario))

    def rename_run(self, run: Run, name: str) -> None:
        self._change_run(msg("Rename run"), run, name=name.strip() or run.usual_name)

    def star_run(self, run: Run, starred: bool = True) -> None:
        self._change_run(msg("Star run") if starred else msg("Unstar run"), run, starred=starred)

    def delete_run(self, run: Run) -> None:
        self._replace_run(msg("Delete run"), self._kept(run), None)

    def show_baseline(self, case: Case, plan: Plan) -> None:
        if self.run is not None and self.run.case is case:
            self.run = replace(self.run, baseline=plan)
            self.run_changed.emit()
            self.plan_changed.emit()

    def choose_plan(self, index: int) -> None:
        if 0 <= index < len(self.plans):
            self._chosen_by_user = True
            if index != self.plan_index:
                self.plan_index = index
                self._announce_plan()

    def select(self, feature: Feature | None) -> None:
        if feature != self.selection:
            self.selection = feature
            self.selection_changed.emit()

    def _put_inputs(self, inputs: tuple[Study | None, str | None]) -> None:
        self.study, scenario = inputs
        self.scenario = scenario if self.has_scenario(scenario) else None
        self._check()
        self.study_changed.emit()

    def _kept(self, run: Run) -> Run:
        return next(kept for kept in self.runs if kept.number == run.number)

    def _change_run(self, label: str, run: Run, **changes: Any) -> None:
        kept = self._kept(run)
        if any(getattr(kept, name) != value for name, value in changes.items()):
            self._replace_run(label, kept, replace(kept, **changes))

    def _replace_run(self, label: str, kept: Run, other: Run | None) -> None:
        def put(document: Document, run: Run | None) -> None:
            document._put_run(kept.number, run)

        self.undo_stack.record(label, put, kept, other)

    def _put_run(self, number: int, run: Run | None) -> None:
        others = [kept for kept in self.runs if kept.number != number]
        self.runs = tuple(sorted([*others, run] if run else others, key=lambda kept: kept.number))
        if self.run is not None and (self.run.origin or self.run).number == number:
            if run is None:
                self.run, self.plan_index = None, 0
            elif self.run.origin is None:
                self.run = replace(self.run, name=run.name, starred=run.starred)
            self.run_changed.emit()
            self._announce_plan()
        self.runs_changed.emit()

    def _announce_plan(self) -> None:
        if self.selection is not None and self.selection.kind in ("route", "flow"):
            self.select(None)
        self.plan_changed.emit()

    def _check(self, recall: bool = False) -> None:
        study, variant, run = self.study, Variant(self.scenario), self.run
        assert study is not None

        def work() -> tuple[Case, Run | None]:
            case = prepare(study, variant)
            return case, run and run.rescored(case)

        def done(answer: tuple[Case, Run | None]) -> None:
            if opening is not self._opening:
                return
            before, (self.case, rescored) = self.case, answer
            if before is not None and before.study.shown_units != study.shown_units:
                self._show_runs_as(study)
            fitting = [kept for kept in self.runs if recall and kept.fits(self.case)]
            if fitting and not (self.run and (self.run.live or self.run.fits(self.case))):
                self.show_run(fitting[-1])
            elif rescored is not None and _is_same_run(self.run, run):
                self.run = rescored
                self.plan_index = min(self.plan_index, len(rescored.plans) - 1)
                self.run_changed.emit()
                self.plan_changed.emit()
            self.case_changed.emit()

        opening = self._opening
        self._checks.start(work, done, self._check_failed)

    def _show_runs_as(self, study: Study) -> None:
        self.runs = tuple(run.shown_as(study) for run in self.runs)
        self.run = self.run and self.run.shown_as(study)
        for signal in (self.runs_changed, self.run_changed, self.plan_changed):
            signal.emit()

    def _check_failed(self, _: Exception) -> None:
        """Go back to the last study that could be checked."""
        if self.case is not None and not self.checking:
            self.study, self.scenario = self.case.study, self.case.variant.scenario
            self.study_changed.emit()
            self.case_changed.emit()


def _is_same_run(one: Run | None, other: Run | None) -> bool:
    """Whether they hold the same decisions, though perhaps scored for different cases."""
    if one is None or other is None or one.request is not other.request:
        return False
    drafts = [run.plans[len(run.front) :] for run in (one, other)]
    decisions = [[(plan.open, [r.way for r in plan.routes]) for plan in own] for own in drafts]
    return decisions[0] == decisions[1]
