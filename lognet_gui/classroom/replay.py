"""The Convergence tab: how a search improved, and a slider that plays it again."""

from dataclasses import replace
from typing import TYPE_CHECKING

import pyqtgraph
from PySide6.QtCore import Qt, QTimer, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QPushButton, QSlider, QWidget

from lognet.analysis.contest import convergence
from lognet_gui.classroom.charts import Chart
from lognet_gui.language import tr
from lognet_gui.runs import Run
from lognet_gui.text import plain_label
from lognet_gui.theme import weight

if TYPE_CHECKING:
    from lognet_gui.window import MainWindow

_FRAME_MILLISECONDS = 220


class ReplayPanel(QWidget):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__()
        self._window, self._document = window, window.document
        self._finished: Run | None = None  # The run that is replayed,
        self._frame: Run | None = None  # and the moment of it that is on show.
        self.chart: Chart | None = None  # Made when it is first seen.
        self._cursor: pyqtgraph.InfiniteLine | None = None
        self.slider, self.play = QSlider(Qt.Orientation.Horizontal), QPushButton(tr("Replay"))
        self.slider.setAccessibleName(tr("Moment of the search"))
        self.slider.setToolTip(tr("Show the front and the map as they were at that moment."))
        self.measure, self.moment = plain_label(style="faint", wrap=True), plain_label()
        self._player = QTimer(self, interval=_FRAME_MILLISECONDS)
        self.setObjectName("sheet")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)

        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(10, 4, 4, 2)
        self._grid.addWidget(self.measure, 0, 0, 1, 2)
        self._grid.addWidget(self.moment, 1, 0, 1, 2)
        self._grid.addWidget(self.play, 2, 0)
        self._grid.addWidget(self.slider, 2, 1)
        self._grid.setColumnMinimumWidth(1, 150)
        self._grid.setColumnStretch(2, 1)
        window.tables.insertTab(window.tables.count() - 1, self, tr("Convergence"))
        self.slider.valueChanged.connect(self._show_frame)
        self.play.clicked.connect(self._play_or_pause)
        self._player.timeout.connect(self._next_frame)
        self._document.run_changed.connect(self._follow_run)
        window.appearance.changed.connect(self._draw)
        self._follow_run()

    def showEvent(self, event: QShowEvent) -> None:
        if self.chart is None:
            self.chart = Chart()
            self._grid.addWidget(self.chart, 0, 2, 3, 1)
        self._draw()

    @Slot()
    def _follow_run(self) -> None:
        run, tables = self._document.run, self._window.tables
        if run is not None and run is self._frame:
            return
        self._pause()
        self._window.front.frame_also(())
        self._frame = None
        self._finished = run if run and run.result and run.result.history else None
        if tables.isTabVisible(tables.indexOf(self)) != (self._finished is not None):
            tables.setTabVisible(tables.indexOf(self), self._finished is not None)
        if self._finished is not None and self._finished.result is not None:
            self.slider.blockSignals(True)
            self.slider.setMaximum(len(self._finished.result.history) - 1)
            self.slider.setValue(self.slider.maximum())
            self.slider.blockSignals(False)
            self._draw()

    @Slot()
    def _draw(self) -> None:
        run, theme = self._finished, self._window.appearance.theme
        if self.chart is None or not self.isVisible() or run is None or run.result is None:
            return
        quantity, values = convergence(run.case.model, run.result.history)
        self.measure.setText(tr(f"{quantity.heading(run.case.study.units)}. {quantity.help}"))
        self.chart.restart(theme, "", "")
        iterations = [snapshot.iterations for snapshot in run.result.history]
        stroke = pyqtgraph.mkPen(theme.accent, width=2 * weight())
        self.chart.plot(iterations, [quantity.shown(value) for value in values], pen=stroke)
        self._cursor = self.chart.addLine(x=0, pen=pyqtgraph.mkPen(theme.ink))
        self._mark_moment()

    @Slot(int)
    def _show_frame(self, index: int) -> None:
        run = self._finished
        if run is None or run.result is None:
            return
        history = run.result.history
        moment = replace(run, plans=history[index].plans, result=None, number=0)
        self._frame = run if index == len(history) - 1 else moment
        everything = [plan for snapshot in history for plan in snapshot.plans]
        self._window.front.frame_also(() if self._frame is run else everything)
        self._document.show_run(self._frame)
        self._mark_moment()

    def _mark_moment(self) -> None:
        assert self._finished is not None
        assert self._finished.result is not None
        snapshot = self._finished.result.history[self.slider.value()]
        self.moment.setText(
            tr(f"Iteration {snapshot.iterations:,.0f}, after {snapshot.seconds:.1f} s")
        )
        if self._cursor is not None:
            self._cursor.setValue(snapshot.iterations)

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
