"""The Convergence tab: how a search improved, and a slider that plays it again."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QPushButton, QSlider, QWidget

from lognet.analysis.convergence import convergence
from lognet.io.common.languages import translate
from lognet.study.messages import join, msg
from lognet.study.result import Snapshot
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import plain_label, tooltip
from lognet_gui.charts.plot import Mark, Plot, Series
from lognet_gui.charts.view import ChartView
from lognet_gui.document.run import Run

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_FRAME_MILLISECONDS = 220


class ReplayPanel(QWidget):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__()
        self._window, self._document = window, window.document
        self._finished: Run | None = None  # The run that is replayed,
        self._frame: Run | None = None  # and the moment of it that is shown.
        self._history: Sequence[Snapshot] = ()
        self.chart = ChartView(window.appearance)
        self.slider, self.play = QSlider(Qt.Orientation.Horizontal), QPushButton(tr("Replay"))
        self.slider.setAccessibleName(tr("Moment of the search"))
        self.slider.setToolTip(tr("Show the front and the map as they were at that moment."))
        self.measure, self.moment = plain_label(wrap=True), plain_label(style="faint")
        self._player = QTimer(self, interval=_FRAME_MILLISECONDS)
        self._arrange()

        window.tables.insertTab(window.tables.count() - 1, self, tr("Convergence"))
        self.slider.valueChanged.connect(self._show_frame)
        self.chart.chosen.connect(self.slider.setValue)
        self.play.clicked.connect(self._play_or_pause)
        self._player.timeout.connect(self._next_frame)
        self._document.run_changed.connect(self._follow_run)
        self._follow_run()

    def showEvent(self, event: QShowEvent) -> None:
        self._draw()

    def _arrange(self) -> None:
        self.setObjectName("sheet")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 0, 0, 0)
        grid.addWidget(self.measure, 1, 0, 1, 2)
        grid.addWidget(self.moment, 2, 0, 1, 2)
        grid.addWidget(self.play, 3, 0)
        grid.addWidget(self.slider, 3, 1)
        grid.addWidget(self.chart, 0, 2, 5, 1)
        grid.setColumnMinimumWidth(1, 130)
        grid.setColumnStretch(2, 1)
        for row in (0, 4):
            grid.setRowStretch(row, 1)

    @Slot()
    def _follow_run(self) -> None:
        run, tables = self._document.run, self._window.tables
        if run is not None and run is self._frame:
            return
        self._pause()
        self._window.front.frame_also(())
        self._history = run.result.history if run and run.result else ()
        self._finished, self._frame = run if self._history else None, None
        if tables.isTabVisible(tables.indexOf(self)) != bool(self._history):
            tables.setTabVisible(tables.indexOf(self), bool(self._history))
        with QSignalBlocker(self.slider):
            self.slider.setMaximum(max(0, len(self._history) - 1))
            self.slider.setValue(self.slider.maximum())
        self._draw()

    def _draw(self) -> None:
        if (run := self._finished) is None or not self.isVisible():
            return
        quantity, values = convergence(run.case.model, self._history)
        units = run.case.study.shown_units
        marks = [
            Mark(
                at.iterations,
                quantity.shown(y, units),
                join("\n", [_when(at), quantity.text(y, units)]),
                index,
            )
            for index, (at, y) in enumerate(zip(self._history, values, strict=True))
        ]
        curve = Series("", marks, style="line")
        self.chart.show_chart(
            Plot(msg("Convergence"), "", "", [curve], also_spans=[(0, marks[0].y)])
        )
        self.measure.setText(tr("{quantity}, by iteration", quantity=quantity.heading(units)))
        self.measure.setToolTip(tooltip(quantity.help))
        self._mark_moment()

    @Slot(int)
    def _show_frame(self, index: int) -> None:
        if (run := self._finished) is None:
            return
        moment = replace(run, plans=self._history[index].plans, result=None, number=0)
        self._frame = run if index == len(self._history) - 1 else moment
        everything = [plan for snapshot in self._history for plan in snapshot.plans]
        self._window.front.frame_also(() if self._frame is run else everything)
        self._document.show_run(self._frame)
        self._mark_moment()

    def _mark_moment(self) -> None:
        self.moment.setText(translate(_when(self._history[self.slider.value()])))
        self.chart.mark(self.slider.value())

    @Slot()
    def _play_or_pause(self) -> None:
        if self._player.isActive():
            self._pause()
            return
        if self.slider.value() == self.slider.maximum():
            self.slider.setValue(0)
        self.play.setText(tr("Pause"))
        self._player.start()

    @Slot()
    def _next_frame(self) -> None:
        self.slider.setValue(self.slider.value() + 1)
        if self.slider.value() == self.slider.maximum():
            self._pause()

    def _pause(self) -> None:
        self._player.stop()
        self.play.setText(tr("Replay"))


def _when(snapshot: Snapshot) -> str:
    return msg(
        "Iteration {iterations:,.0f}, after {seconds:.1f} s",
        iterations=snapshot.iterations,
        seconds=snapshot.seconds,
    )
