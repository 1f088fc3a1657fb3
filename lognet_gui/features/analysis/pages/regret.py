"""Plans against scenarios."""

import math
from collections.abc import Hashable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QSizePolicy

from lognet.analysis.recourse import SHORTAGE, measures
from lognet.analysis.regret import (
    MORE_SHORTAGE,
    RegretMatrix,
    against_scenarios,
    contenders,
    day_for,
)
from lognet.analysis.rescoring import has_other_tables, parameter_changes
from lognet.analysis.stress_tables import method
from lognet.io.common.languages import translate
from lognet.study.findings import InputError
from lognet.study.messages import join, msg
from lognet.study.plan import Plan
from lognet.study.schema import Objective
from lognet.study.study import Study
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import tooltip
from lognet_gui.charts.fronts import figure_lines
from lognet_gui.charts.heat import Cell, Heat
from lognet_gui.document.run import Run, plan_name
from lognet_gui.features.analysis.controls import fill, narrow_box
from lognet_gui.features.analysis.jobs import AnalysisJobs
from lognet_gui.features.analysis.pages.page import AnalysisPage
from lognet_gui.features.analysis.pages.stress_views import day_map
from lognet_gui.features.analysis.report_items import Origin

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_Entries = dict[str, tuple[Run, int]]  # By name: a run, and the index of one of its plans.
_NAME = Qt.ItemDataRole.UserRole
_MOST_ROWS = 14  # Of the list; more are scrolled to.


class RegretPage(AnalysisPage):
    title = msg("Plans against scenarios")
    invitation = msg(
        "Replay several plans under every scenario, and find the one that is always close to the "
        "best. Star the runs whose plans you want to include."
    )

    def __init__(self, window: "MainWindow", jobs: AnalysisJobs) -> None:
        super().__init__(window, jobs)
        self.matrix: RegretMatrix | None = None
        self._offered: _Entries = {}
        self._entered: _Entries = {}
        self.charts, self.maps = self.add_panels(66, 34, height=66)
        (self.tables,) = self.add_panels(100, height=34)
        self.plans = QListWidget()
        self.plans.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.plans.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.plans.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.add_field(msg("Plans"), self.plans, msg("Tick the plans to include."), wide=True)
        self._source = self.add_note()
        self.add_starter(msg("Replay the plans"), self._start)
        self.measure = narrow_box()
        self.measure.activated.connect(self._show_results)
        self.add_field(msg("Show"), self.measure, msg("The figure in each cell."), wide=True)
        self.add_note(
            msg(
                "Regret is how much worse a plan is than the best plan in a scenario. Shortage "
                "counts first, because a plan that delivers little is cheap."
            )
        )

    def can_start(self) -> bool:
        return any(run.case.model.recourse for run, _ in self._offered.values())

    def refresh(self) -> None:
        document, shown = self.document, self.document.run
        assert document.case is not None
        fill(self.measure, [own.label for own in measures(document.case.model.name)])
        items = map(self.plans.item, range(self.plans.count()))
        unticked = {
            item.data(_NAME) for item in items if item.checkState() != Qt.CheckState.Checked
        }
        runs = document.starred or ((shown,) if shown else ())
        entries = [(run, index) for run in runs for index in contenders(run.case, run.plans)]
        if shown and shown.plans and not any(r.plans[k] is document.plan for r, k in entries):
            entries.append((shown, document.plan_index))
        self._offered = {}
        self.plans.clear()
        for run, index in entries:
            name = plan_name(run, index)
            while name in self._offered:  # Two runs may have one name.
                name += "′"
            self._offered[name] = run, index
            item = QListWidgetItem(translate(name), self.plans)
            item.setData(_NAME, name)
            item.setToolTip(tooltip(name))
            item.setCheckState(
                Qt.CheckState.Unchecked if name in unticked else Qt.CheckState.Checked
            )
        rows = min(max(len(entries), 1), _MOST_ROWS)
        self.plans.setFixedHeight(rows * max(self.plans.sizeHintForRow(0), 0) + 4)
        if document.starred:
            self._source.setText(
                tr("These are the main plans of the starred runs, and the current plan.")
            )
        elif entries:
            self._source.setText(tr("No run is starred, so these plans are from the current run."))
        else:
            self._source.setText(tr("There are none yet."))

    def forget(self) -> None:
        super().forget()
        self.matrix, self._offered, self._entered = None, {}, {}

    def choose(self, key: Hashable) -> None:
        if (matrix := self.matrix) is not None and isinstance(key, tuple):
            self.mark(key)
            _, index = self._entered[matrix.names[key[0]]]
            plan = matrix.plans[key[0]]
            day = day_for(plan, matrix.days[key[1]])
            order = day_map(matrix.study, plan.variant.parameters, plan, day)
            self.maps.show_results(
                [
                    replace(
                        order,
                        title=msg("Plan {number}: {day}", number=index + 1, day=order.title),
                    )
                ]
            )

    def _start(self) -> None:
        study, items = self.document.study, map(self.plans.item, range(self.plans.count()))
        assert study is not None
        ticked = [item.data(_NAME) for item in items if item.checkState() == Qt.CheckState.Checked]
        if not ticked:
            self.refuse(InputError(msg("No plan is ticked; tick the plans to include.")))
            return
        entered = {name: entry for name, entry in self._offered.items() if name in ticked}
        plans = {
            name: _with_own_parameters(run, index, study) for name, (run, index) in entered.items()
        }

        def done(matrix: RegretMatrix | None) -> None:
            if matrix is not None:
                self.matrix, self._entered = matrix, entered
                alike = not matrix.regrets(SHORTAGE).any()
                self.measure.setCurrentIndex(1 if alike else 0)
                self._show_results()
                self.choose((matrix.least_regret(self._measure(matrix)), 0))

        self.jobs.start(
            lambda job: against_scenarios(study, plans, job.executor, job.cancel, job.on_progress),
            done,
            self.refuse,
        )

    def _measure(self, matrix: RegretMatrix) -> Objective:
        return measures(matrix.study.model)[self.measure.currentIndex()]

    def _show_results(self) -> None:
        if (matrix := self.matrix) is None:
            return
        measure = self._measure(matrix)
        verdict = matrix.verdict(measure)
        if not matrix.study.scenarios:
            verdict.append(msg("The study has no scenarios; add some in the Scenarios tab."))
        subject = msg("Each plan keeps its facilities in every scenario.")
        runs = list(self._entered.values())
        if any(has_other_tables(run.case.study, matrix.study) for run, _ in runs):
            verdict.append(
                msg("Some plans were made for other data. All are replayed on the current data.")
            )
        origin = Origin(matrix.study, [run.plans[index] for run, index in runs])
        self.present(subject, verdict, origin, msg("Click a cell to see that day."))
        self.words.append(method(matrix.study.model))
        self.charts.show_results([_heat_map(matrix, measure)])
        keys = [(row, 0) for row in range(len(matrix.names))]
        self.tables.show_results([replace(matrix.table(measure), keys=keys)])


def _with_own_parameters(run: Run, index: int, study: Study) -> Plan:
    """The plan, with the parameters in which its run differs from the study as overrides."""
    plan = run.plans[index]
    own = {**parameter_changes(study, run.case.study), **plan.variant.parameters}
    return replace(plan, variant=replace(plan.variant, parameters=own))


def _heat_map(matrix: RegretMatrix, measure: Objective) -> Heat:
    """The regret as a heat map. A day on which nothing is delivered is grey."""
    study, regrets = matrix.study, matrix.regrets(measure)
    greatest, cells = float(regrets[np.isfinite(regrets)].max()), {}
    for row, outcomes in enumerate(matrix.outcomes):
        for column, outcome in enumerate(outcomes):
            regret, short = float(regrets[row, column]), outcome.figures[SHORTAGE.name]
            lines = [matrix.names[row], matrix.days[column].name]
            lines.append(figure_lines(measures(study.model), outcome.figures, study))
            is_finite = math.isfinite(regret)
            lines.append(
                msg("Regret: {regret}", regret=measure.text(regret, study.shown_units))
                if is_finite
                else MORE_SHORTAGE
            )
            heat: float | None = min(1.0, regret / (greatest or 1.0))
            note = ""
            if short > 0 and measure != SHORTAGE:
                note = msg("Shortage: {short}", short=SHORTAGE.text(short, study.shown_units))
            if outcome.delivers_nothing:
                heat, note = None, msg("Nothing delivered")
            text = measure.number(outcome.figures[measure.name], study.shown_units)
            cells[row, column] = Cell(heat, text, join("\n", lines), (row, column), note)
    worst = [msg("Regret of {regret}", regret=measure.text(greatest, study.shown_units))] * bool(
        greatest
    )
    worst += [MORE_SHORTAGE] * bool(np.isinf(regrets).any())
    return Heat(
        msg("Regret"),
        msg(
            "{measure}, shaded by regret. ★ marks the plan of least regret.",
            measure=measure.heading(study.shown_units),
        ),
        matrix.names,
        [day.name for day in matrix.days],
        cells,
        (msg("No regret"), join(" · ", worst)),
        starred=matrix.least_regret(measure),
    )
