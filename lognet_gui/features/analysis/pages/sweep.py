"""Sweep one or two parameters."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from lognet.analysis.sweep.runner import Sweep, run_sweep
from lognet.analysis.sweep.suggestions import default_variable, suggested_values
from lognet.analysis.sweep.tables import best_value, comparable, verdict
from lognet.analysis.sweep.variables import SweepVariable, read_axis, variables
from lognet.engine.case import Case
from lognet.io.project.sweep_json import Point, SweepKeeper, SweepRecord, read_sweep, write_sweep
from lognet.kernels.cache import cache_root
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.schema import Objective
from lognet.study.study import Variant
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import tooltip
from lognet_gui.base.workers import Latest
from lognet_gui.dialogs.choices import ask_for_file
from lognet_gui.document.run import Run
from lognet_gui.features.analysis.controls import button, fill, narrow_box, number_field, text_field
from lognet_gui.features.analysis.jobs import AnalysisJobs, Job
from lognet_gui.features.analysis.map_pane import MapOrder
from lognet_gui.features.analysis.overlay import MarkedScene
from lognet_gui.features.analysis.pages.page import AnalysisPage
from lognet_gui.features.analysis.pages.sweep_views import SweepViews
from lognet_gui.features.analysis.report_items import Origin

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_VALUES = msg("Separate the values with commas, or write a range as FIRST:LAST:STEP.")


class SweepPage(AnalysisPage):
    title = msg("Sweep")
    invitation = msg(
        "Solve the study for several values of one or two parameters, and see what each step costs."
    )
    needs_plans = False

    def __init__(self, window: "MainWindow", jobs: AnalysisJobs) -> None:
        super().__init__(window, jobs)
        self.sweep: Sweep | None = None
        self.record = SweepRecord("")
        self._variables: list[SweepVariable] = []
        self._opened: list[tuple[Point, Run]] = []
        self._opening = Latest(window.workers)
        self.charts, self.maps = self.add_panels(60, 40, height=68)
        (self.tables,) = self.add_panels(100, height=32)
        self.variables = narrow_box(), narrow_box()
        self.values = [text_field(hint=msg("0, 30, 60 or 0:60:10")) for _ in self.variables]
        for axis, heading in enumerate((msg("Vary"), msg("And also"))):
            self.variables[axis].activated.connect(partial(self._suggest, axis))
            self.add_field(heading, self.variables[axis], msg("The parameter to vary."), wide=True)
            self.values[axis].setAccessibleName(tr("Values"))
            self.values[axis].setToolTip(tooltip(_VALUES))
            self.form.addRow(self.values[axis])
        self.seconds = number_field(2, 0.1, 86_400, 1, tr(" s"))
        self.add_field(
            msg("Time at each point"), self.seconds, msg("How long to search at each point.")
        )
        self.add_starter(msg("Sweep"), self._start)
        self.objective = narrow_box()
        self.objective.activated.connect(self._show_results)
        self.add_field(
            msg("Show the best on"),
            self.objective,
            msg("Each point shows its best plan for this objective."),
            wide=True,
        )
        self.save = button(msg("Save the sweep…"), self._save)
        self.save.setEnabled(False)
        self.form.addRow(self.save)
        self.add_note(
            msg(
                "Neighbouring points share their plans, so a looser limit never shows a worse "
                "result. A sweep that was stopped continues from its finished points."
            )
        )

    def can_start(self) -> bool:
        return self.document.case is not None

    def refresh(self) -> None:
        case = self.document.case
        assert case is not None
        fill(self.objective, [own.label for own in (self.sweep or case).model.objectives])
        first_time, self._variables = not self._variables, list(variables(case.study).values())
        labels = [variable.label for variable in self._variables]
        fill(self.variables[0], labels)
        fill(self.variables[1], [msg("Nothing else"), *labels])
        if first_time:
            self.variables[0].setCurrentIndex(
                self._variables.index(default_variable(case, self._variables))
            )
            self.variables[1].setCurrentIndex(0)
            self._suggest(0)
            self._suggest(1)

    def forget(self) -> None:
        super().forget()
        self.sweep, self.record, self._variables, self._opened = None, SweepRecord(""), [], []
        self.save.setEnabled(False)

    def choose(self, key: Hashable) -> None:
        self._show_plan(key, in_main_window=True)

    def sweep_usual_variable(self) -> None:
        """Start a sweep of the values that a new study is offered."""
        self._variables = []
        self.refresh()
        if not self.jobs.busy:
            self._start()

    def _variable(self, axis: int) -> SweepVariable | None:
        index = self.variables[axis].currentIndex() - axis
        return self._variables[index] if index >= 0 else None

    def _suggest(self, axis: int, _index: int = 0) -> None:
        variable, case = self._variable(axis), self.document.case
        self.form.setRowVisible(self.values[axis], variable is not None)
        self.values[axis].setText(suggested_values(case, variable) if variable and case else "")
        self.values[axis].setCursorPosition(0)

    def _start(self) -> None:
        request = replace(self.main.request(), time_limit=self.seconds.value())
        study = self.document.study
        assert study is not None
        try:
            chosen = [(self._variable(axis), self.values[axis].text()) for axis in (0, 1)]
            axes = tuple(
                read_axis(study, variable.name, text) for variable, text in chosen if variable
            )
            sweep = Sweep(study, Variant(self.document.scenario), request, axes)
        except InputError as error:
            self.refuse(error)
            return
        shown = self.record

        def work(job: Job) -> SweepRecord:
            sweep.check()
            return _resumed(sweep, shown, job, lambda record: self._show_record(sweep, record))

        def done(record: SweepRecord) -> None:
            solved = comparable(record.points)
            self._prefer_what_varies(sweep, solved)
            self._show_record(sweep, record)
            if solved:
                self._show_plan(self._views(sweep).key(solved[0]), in_main_window=False)

        self.jobs.start(work, done, self.refuse)

    def _show_record(self, sweep: Sweep, record: SweepRecord) -> None:
        if not record.points:
            return
        if sweep is not self.sweep:
            self.maps.show_results([])
            self.charts.setCurrentIndex(0)
            self.mark(None)
        self.sweep, self.record = sweep, record
        fill(self.objective, [own.label for own in sweep.model.objectives])
        self.save.setEnabled(True)
        self._show_results()

    def _prefer_what_varies(self, sweep: Sweep, solved: Sequence[Point]) -> None:
        """Show a figure that varies in the sweep, because a flat line would hide the finding."""
        varying = [
            index
            for index, own in enumerate(sweep.model.objectives)
            if len(
                {own.number(best_value(point, own), sweep.study.shown_units) for point in solved}
            )
            > 1
        ]
        if varying and self.objective.currentIndex() not in varying:
            self.objective.setCurrentIndex(varying[0])

    def _objective(self, sweep: Sweep) -> Objective:
        objectives = sweep.model.objectives
        return objectives[min(self.objective.currentIndex(), len(objectives) - 1)]

    def _views(self, sweep: Sweep) -> SweepViews:
        return SweepViews(sweep, self.record.points, self._objective(sweep))

    def _show_results(self) -> None:
        if (sweep := self.sweep) is None:
            return
        done, total = len(self.record.points), len(sweep.settings)
        subject = msg(
            "Points solved: {done:,} of {total:,}. Their plans are not shared yet.",
            done=done,
            total=total,
        )
        if self.record.complete:
            subject = msg("Points solved: {total:,}.", total=total)
        if sweep.variant.scenario:
            subject += msg(
                " They are for the scenario “{scenario}”.", scenario=sweep.variant.scenario
            )
        found = verdict(sweep, self.record.points, self._objective(sweep))
        self.present(
            subject,
            found,
            Origin(sweep.study),
            msg("Click one to open its plan in the main window."),
        )
        self.charts.show_results(self._views(sweep).charts())
        self.tables.show_results(self._views(sweep).tables())
        self.maps.setVisible(bool(self.maps.views))

    def _show_plan(self, key: Hashable, in_main_window: bool) -> None:
        if (sweep := self.sweep) is None or not isinstance(key, tuple):
            return
        label, index = key
        point = next(own for own in self.record.points if sweep.label(own.setting) == label)
        self.mark(key)
        self.warning.hide()
        if not point.result.plans:
            self.refuse(
                InputError(msg("There is no plan at {label}.", label=label), *point.result.reasons)
            )
            return

        def show(case: Case) -> None:
            if sweep is self.sweep:
                scene = partial(MarkedScene, case, point.result.plans[index])
                self.maps.show_results(
                    [MapOrder(msg("{label}, plan {number}", label=label, number=index + 1), scene)]
                )
                self.maps.show()
                if in_main_window:
                    self.document.show_run(self._run_of(sweep, point, case))
                    self.document.choose_plan(index)

        self._opening.start(lambda: sweep.study_case_at(point.setting), show)

    def _run_of(self, sweep: Sweep, point: Point, case: Case) -> Run:
        """The run of a point. It is kept the first time that it is opened."""
        numbers = {run.number for own, run in self._opened if own is point}
        if kept := [run for run in self.document.runs if run.number in numbers]:
            return kept[0]
        plans = tuple(replace(plan, variant=case.variant) for plan in point.result.plans)
        result = replace(point.result, plans=plans, variant=case.variant)
        run = Run(case, replace(sweep.request), plans, result, name=sweep.label(point.setting))
        self._opened.append((point, self.document.keep_run(run)))
        return self._opened[-1][1]

    def _save(self) -> None:
        record, kinds = self.record, {".json": msg("Sweep file")}
        if path := ask_for_file(self, msg("Save the sweep"), self.main.preferences, "sweep", kinds):
            self.main.workers.start(lambda: write_sweep(record, path), lambda _: None)


def unfinished_file(sweep: Sweep) -> Path:
    names = sweep.fingerprint, sweep.first_release_fingerprint
    current, earlier = (cache_root() / "sweeps" / f"{name}.json" for name in names)
    return earlier if earlier.exists() else current


def _resumed(
    sweep: Sweep, shown: SweepRecord, job: Job, show: Callable[[SweepRecord], None]
) -> SweepRecord:
    """The finished points of an interrupted sweep, which are kept on disk until it ends."""
    path, earlier = unfinished_file(sweep), shown
    with suppress(InputError):
        earlier = read_sweep(path)

    def keep(record: SweepRecord, newest: Point) -> None:
        with suppress(InputError):  # A full disk must not end the sweep.
            keeper.keep(record, newest)
        job.on_progress(len(record.points), len(sweep.settings))
        job.post(partial(show, record))

    job.on_progress(len(sweep.reusable(earlier)), len(sweep.settings))
    with SweepKeeper(path) as keeper:
        record = run_sweep(sweep, job.executor, earlier, job.cancel, keep)
    if record.complete:
        path.unlink(missing_ok=True)
    return record
