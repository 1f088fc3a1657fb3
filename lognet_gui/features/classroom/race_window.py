"""The window of a race: the solvers' fronts laid over each other, and their standings."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import Slot
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDoubleSpinBox,
    QHBoxLayout,
    QPushButton,
    QVBoxLayout,
)

from lognet.analysis.convergence import standings
from lognet.io.common.languages import translate
from lognet.study.findings import Severity
from lognet.study.formatting import captioned
from lognet.study.messages import join, msg, sentences
from lognet.study.result_table import Entry, ResultTable, optional_number
from lognet.study.schema import Quantity
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import weight
from lognet_gui.base.widgets import plain_label, tooltip, without_shortcut
from lognet_gui.charts.canvas import Chart, Colour, Notice, colour_of, tone_among
from lognet_gui.charts.fronts import Fronts
from lognet_gui.charts.view import ChartView
from lognet_gui.document.run import Run
from lognet_gui.features.classroom.race import Race
from lognet_gui.tables.result_view import ResultView

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_INVITATION = msg("Press Start. The ticked solvers run in turn, and each plan found is a dot here.")
_HINT = msg("Click a dot or a row to see it in the main window.")
_INDICATORS = (
    Quantity("hypervolume", msg("Hypervolume"), decimals=3),
    Quantity("spacing", msg("Spacing"), decimals=3),
    Quantity("coverage", msg("Coverage"), "%", 0),
)
_SECONDS = Quantity("seconds", msg("Time"), "s", 1)
_KEY = msg(
    "Higher hypervolume is better, and lower spacing is more even. Coverage is the share of the "
    "other solvers' plans that its own plans dominate or equal."
)


class RaceWindow(QDialog):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._document = window, window.document
        self.race = Race(window.document, window.solving, self)
        self.entrants: dict[str, QCheckBox] = {}
        limit = window.toolbar.seconds
        self.seconds = QDoubleSpinBox(
            decimals=1, minimum=limit.minimum(), maximum=limit.maximum(), suffix=limit.suffix()
        )
        self.seconds.setValue(limit.value())
        self.seconds.setAccessibleName(tr("Time for each"))
        self.start = QPushButton()
        self.start.setObjectName("primary")
        self.chart = ChartView(window.appearance)
        self.table = ResultView(self._standings)
        self.notes = plain_label(style="faint", wrap=True)
        self._choices = QHBoxLayout()
        self._arrange()

        self.start.clicked.connect(self._start_or_stop)
        self.finished.connect(self.race.stop)
        self.table.chosen.connect(self._recall)
        self.chart.chosen.connect(self._recall_plan)
        self.race.changed.connect(self._show_race)
        self._document.opened.connect(self._list_entrants)
        self._document.run_changed.connect(self._draw)
        window.appearance.changed.connect(self._show_race)
        window.solving.changed.connect(self._enable)
        self._list_entrants()

    def _arrange(self) -> None:
        self.setWindowTitle(tr("Race the solvers"))
        self._choices.setSpacing(16)
        self.start.setMinimumWidth(90)
        heading = QHBoxLayout()
        heading.addLayout(self._choices)
        heading.addStretch()
        for widget in (plain_label(msg("Time for each"), "faint"), self.seconds, self.start):
            heading.addWidget(widget)
        column = QVBoxLayout(self)
        column.addLayout(heading)
        column.addWidget(self.chart, 1)
        column.addWidget(self.table)
        column.addWidget(self.notes)
        self.resize(900, 620)

    @Slot()
    def _list_entrants(self) -> None:
        while self.entrants:
            self.entrants.popitem()[1].deleteLater()
        case = self._document.case
        for solver in case.model.solvers if case else ():
            box = self.entrants[solver.name] = QCheckBox(without_shortcut(translate(solver.label)))
            box.setChecked(True)
            box.setToolTip(tooltip(solver.help))
            box.toggled.connect(self._enable)
            self._choices.addWidget(box)
        self._show_race()
        if case is None:
            self.hide()

    def _ticked(self) -> list[str]:
        return [name for name, box in self.entrants.items() if box.isChecked()]

    @Slot()
    def _start_or_stop(self) -> None:
        if self.race.running:
            self.race.stop()
        else:
            request = replace(self._window.request(), time_limit=self.seconds.value())
            self.race.start(self._ticked(), request)

    @Slot()
    def _enable(self) -> None:
        running, free = self.race.running, not self._window.solving.busy
        self.start.setText(translate(msg("Stop") if running else msg("Start")))
        self.start.setEnabled(running or (free and bool(self._ticked())))
        for widget in (self.seconds, *self.entrants.values()):
            widget.setEnabled(not running)

    @Slot()
    def _show_race(self) -> None:
        runs, table = self.race.runs, self.table
        row = table.fontMetrics().height() + 4
        table.setFixedHeight(table.horizontalHeader().sizeHint().height() + row * (len(runs) + 1))
        self.setMinimumWidth(round(780 * weight()))
        table.setVisible(bool(runs))
        table.refresh()
        table.resizeColumnToContents(0)
        self.notes.setText(translate(join("\n", self._notes())))
        self.notes.setVisible(bool(self.notes.text()))
        self._enable()
        self._draw()

    def _notes(self) -> list[str]:
        race, case = self.race, self._document.case
        if race.running and case is not None:
            return [
                msg("Running: {solver}", solver=case.model.solver(race.waiting[0].solver).label)
            ]
        notes = [
            captioned(_solver(run), note)
            for run in race.runs
            if run.result is not None
            for note in (*run.result.reasons, *run.result.notices)
            if note not in run.case.findings.messages(Severity.NOTICE)
        ]
        if race.runs:
            notes.append(sentences(_KEY, _HINT) if _has_front(race.runs[0]) else _HINT)
        return notes

    def _tone(self, run: Run) -> Colour:
        return tone_among(list(self.entrants).index(run.request.solver), len(self.entrants))

    @Slot()
    def _draw(self) -> None:
        shown = self._document.run
        live = [shown] if self.race.running and shown is not None and shown.live else []
        self.chart.show_chart(self._fronts([*self.race.runs, *live]))

    def _fronts(self, runs: Sequence[Run]) -> Chart:
        if not any(run.plans for run in runs):
            idle = msg("No plan was found.") if runs else _INVITATION
            return Notice(msg("Trade-offs"), msg("Solving…") if self.race.running else idle)
        fronts = Fronts(runs[0].case.model, runs[0].case.study)
        for place, run in enumerate(runs):
            plans = {
                (place, index): (
                    msg("{solver}, plan {number}", solver=_solver(run), number=index + 1),
                    plan,
                )
                for index, plan in enumerate(run.plans)
            }
            fronts.add(_solver(run), self._tone(run), plans)
        return fronts.plot(msg("Trade-offs"))

    def _standings(self) -> ResultTable:
        if not (runs := self.race.runs):
            return ResultTable()
        model, units, theme = (
            runs[0].case.model,
            runs[0].case.study.shown_units,
            self._window.appearance.theme,
        )
        first = model.objectives[0]
        columns: dict[Quantity, Sequence[float | None]] = {
            first: [run.plans[0].objectives[first.name] if run.plans else None for run in runs]
        }
        if _has_front(runs[0]):
            found = standings(model, [run.plans for run in runs])
            columns |= {own: [getattr(row, own.name) for row in found] for own in _INDICATORS}
        columns[_SECONDS] = [run.result.seconds for run in runs if run.result is not None]
        rows: list[list[Entry]] = [
            [
                _solver(run),
                len(run.plans),
                *(optional_number(own, columns[own][row], units) for own in columns),
            ]
            for row, run in enumerate(runs)
        ]
        header = [msg("Solver"), msg("Plans"), *(own.heading(units) for own in columns)]
        colours = [colour_of(self._tone(run), theme).name() for run in runs]
        return ResultTable("", header, rows, range(len(runs)), colours)

    @Slot(object)
    def _recall(self, place: int) -> None:
        self.chart.mark(None)
        self._document.recall_run(self.race.runs[place])

    @Slot(object)
    def _recall_plan(self, key: tuple[int, int]) -> None:
        if not self.race.running:
            self._recall(key[0])
            self._document.choose_plan(key[1])
            self.chart.mark(key)


def _solver(run: Run) -> str:
    return run.case.model.solver(run.request.solver).label


def _has_front(run: Run) -> bool:
    return len(run.case.model.objectives) > 1
