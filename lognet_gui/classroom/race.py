"""A race: several solvers on one study, in turn, with their fronts laid over each other."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph
from PySide6.QtCore import QTimer, Slot
from PySide6.QtWidgets import QCheckBox, QDialog, QHBoxLayout, QPushButton, QVBoxLayout

from lognet.analysis.contest import standings
from lognet.study.declaration import Quantity
from lognet.study.findings import Severity
from lognet_gui.classroom.charts import Chart
from lognet_gui.language import tr
from lognet_gui.panels.sheet import Sheet, SheetColumn, SheetView
from lognet_gui.runs import Run
from lognet_gui.text import plain_label, tooltip, without_shortcut
from lognet_gui.theme import weight

if TYPE_CHECKING:
    from lognet_gui.window import MainWindow

_SYMBOLS = "o", "t1", "s", "d", "star", "p"
_KEY = (
    "Each solver gets the toolbar's time. More hypervolume is better, and less spacing is more "
    "even. Coverage is the share of the other solvers' plans that its own beat or equal. "
    "Click a row to see that run on the map."
)


class RaceWindow(QDialog):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._document = window, window.document
        self.runs: list[Run] = []
        self._waiting: list[str] = []  # Solvers; the first is running.
        self.entrants: dict[str, QCheckBox] = {}
        self.start = QPushButton(tr("Start"))
        self.start.setObjectName("primary")
        self.chart = Chart()
        self.table = SheetView(self._sheet, lambda: None)
        self._notes = plain_label(_KEY, "faint", wrap=True)
        self._choices = QHBoxLayout()

        heading = QHBoxLayout()
        heading.addLayout(self._choices)
        heading.addStretch()
        heading.addWidget(self.start)
        column = QVBoxLayout(self)
        column.addLayout(heading)
        column.addWidget(self.chart, 5)
        column.addWidget(self.table, 2)
        column.addWidget(self._notes)
        self.setWindowTitle(tr("Race the solvers"))
        self.resize(900, 620)
        self.start.clicked.connect(self._start_or_stop)
        self.table.chosen.connect(lambda index: self._document.recall_run(self.runs[index]))
        self._document.opened.connect(self._list_entrants)
        self._document.run_changed.connect(self._draw)
        window.appearance.changed.connect(self._draw)
        window.solving.ended.connect(self._record)
        window.solving.refused.connect(self._end)
        self._list_entrants()

    @property
    def running(self) -> bool:
        return bool(self._waiting)

    @Slot()
    def _list_entrants(self) -> None:
        while self.entrants:
            self.entrants.popitem()[1].deleteLater()
        case = self._document.case
        for solver in case.model.solvers if case else ():
            box = self.entrants[solver.name] = QCheckBox(without_shortcut(tr(solver.label)))
            box.setChecked(True)
            box.setToolTip(tooltip(solver.help))
            self._choices.addWidget(box)
        self.runs = []
        self._end()
        if case is None:
            self.hide()

    @Slot()
    def _start_or_stop(self) -> None:
        if self.running:
            self._window.solving.stop()
            self._end()
        elif not self._window.solving.busy:
            self.runs = []
            self._waiting = [name for name, box in self.entrants.items() if box.isChecked()]
            self._run_next()

    def _run_next(self) -> None:
        if not self._waiting:
            self._end()
            return
        self.start.setText(tr("Stop"))
        request, name = self._window.request(), self._waiting[0]
        settings = request.settings if name == request.solver else {}
        self._window.solving.solve(replace(request, solver=name, settings=settings, start=()))

    @Slot(object)
    def _record(self, run: Run) -> None:
        if self._waiting and run.request.solver == self._waiting[0] and run.result is not None:
            # An edit in the middle of a race would make the fronts incomparable.
            same = all(
                run.case.study == r.case.study and run.case.variant == r.case.variant
                for r in self.runs
            )
            self.runs += [run] * same
            go_on = same and run.result.stop_reason != "cancelled"
            self._waiting = self._waiting[1:] if go_on else []
            self._show_results()
            QTimer.singleShot(0, self, self._run_next)

    @Slot()
    def _end(self) -> None:
        self._waiting = []
        self.start.setText(tr("Start"))
        self._show_results()

    def _show_results(self) -> None:
        notes = [
            f"{run.case.model.solver(run.request.solver).label}: {note}"
            for run in self.runs
            if run.result is not None
            for note in (*run.result.reasons, *run.result.notices)
            if note not in run.case.findings.messages(Severity.NOTICE)
        ]
        self._notes.setText(tr("\n".join([*notes, _KEY])))
        self.table.refresh()
        self._draw()

    def _colour(self, run: Run) -> str:
        colours = self._window.appearance.theme.routes
        return colours[list(self.entrants).index(run.request.solver) % len(colours)]

    @Slot()
    def _draw(self) -> None:
        case, shown, theme = self._document.case, self._document.run, self._window.appearance.theme
        if case is None:
            return
        across, up = case.model.front_axes
        self.chart.restart(theme, *(figure.heading(case.study.units) for figure in (across, up)))
        live = [shown] if self.running and shown is not None and shown.result is None else []
        for run in (*self.runs, *live):
            values = [{**plan.breakdown, **plan.objectives} for plan in run.plans]
            x, y = (
                np.array([figure.shown(v[figure.name]) for v in values]) for figure in (across, up)
            )
            index = list(self.entrants).index(run.request.solver)
            dots = pyqtgraph.ScatterPlotItem(
                x,
                y,
                symbol=_SYMBOLS[index % len(_SYMBOLS)],
                size=9 * weight(),
                pen=pyqtgraph.mkPen(self._colour(run), width=1.6 * weight()),
                brush=None,
            )
            self.chart.addItem(dots)

    def _sheet(self) -> Sheet:
        if not self.runs:
            return Sheet()
        model, units = self.runs[0].case.model, self.runs[0].case.study.units
        rows = standings(model, [run.plans for run in self.runs])
        first = model.objectives[0]

        def figures(quantity: Quantity, values: list[float | None]) -> SheetColumn:
            return SheetColumn(quantity.heading(units), values, quantity.number)

        names = [model.solver(run.request.solver).label for run in self.runs]
        results = [run.result for run in self.runs if run.result is not None]
        columns = [
            SheetColumn("Solver", names, colours=list(map(self._colour, self.runs))),
            SheetColumn("Plans", [len(run.plans) for run in self.runs], str),
            figures(
                first,
                [run.plans[0].objectives[first.name] if run.plans else None for run in self.runs],
            ),
            figures(Quantity("", "Hypervolume", decimals=3), [row.hypervolume for row in rows]),
            figures(Quantity("", "Spacing", decimals=3), [row.spacing for row in rows]),
            figures(Quantity("", "Coverage", "%", 0), [row.coverage for row in rows]),
            figures(Quantity("", "Time", "s", 1), [result.seconds for result in results]),
        ]
        return Sheet(range(len(rows)), columns)
