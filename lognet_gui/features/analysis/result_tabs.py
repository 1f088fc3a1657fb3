"""Tabs of charts, maps and tables. Whichever is shown can be exported or put in the report."""

from collections.abc import Hashable, Sequence

import qtawesome
from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QToolButton, QWidget

from lognet.io.common.languages import translate
from lognet.study.result_table import ResultTable
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance
from lognet_gui.base.widgets import without_shortcut
from lognet_gui.base.workers import Workers
from lognet_gui.charts.canvas import Chart
from lognet_gui.charts.view import ChartView
from lognet_gui.features.analysis.map_pane import MapOrder, MapPane
from lognet_gui.report.pictures import Picture
from lognet_gui.tables.result_view import ResultView

Content = Chart | MapOrder | ResultTable
View = ChartView | MapPane | ResultView

_PICTURE_SIZE = 760, 420


class ResultTabs(QTabWidget):
    chosen = Signal(object)  # The key of what was clicked.
    export_requested = Signal(object, object)  # A title, and a Picture or a Tabulation.
    report_requested = Signal(object, object)

    def __init__(self, appearance: Appearance, workers: Workers) -> None:
        super().__init__()
        self._appearance, self._workers = appearance, workers
        self.views: list[View] = []
        self.titles: list[str] = []
        self.setElideMode(Qt.TextElideMode.ElideRight)
        self.setUsesScrollButtons(False)
        corner = QWidget()
        row = QHBoxLayout(corner)
        row.setContentsMargins(0, 0, 4, 2)
        row.setSpacing(2)
        self.export_button, self.report_button = QToolButton(), QToolButton()
        self.export_button.setText(tr("Export this…"))
        self.report_button.setText(tr("Add this to the report"))
        for button in (self.export_button, self.report_button):
            button.setToolTip(button.text())
            button.setAutoRaise(True)
            button.clicked.connect(self._offer)
            row.addWidget(button)
        self.setCornerWidget(corner)
        appearance.changed.connect(self._colour)
        self._colour()

    def show_results(self, results: Sequence[Content]) -> None:
        """Show results. Each tab keeps its view, with its sorting or zoom, and so its kind."""
        while len(self.views) > len(results):
            self.removeTab(len(self.views) - 1)
            view = self.views.pop()
            if isinstance(view, MapPane):
                view.discard()
            view.deleteLater()
        self.titles = [result.title for result in results]
        for index, result in enumerate(results):
            if index == len(self.views):
                self._add_view(result)
            self.setTabText(index, without_shortcut(translate(result.title)))
            match self.views[index], result:
                case MapPane() as pane, MapOrder() as order:
                    pane.show_map(order)
                case ResultView() as sheet, ResultTable() as table:
                    sheet.show_table(table)
                case ChartView() as plot, chart if not isinstance(chart, MapOrder | ResultTable):
                    plot.show_chart(chart)

    def mark(self, key: Hashable) -> None:
        for view in self.views:
            if not isinstance(view, MapPane):
                view.mark(key)

    def content(self) -> Picture | ResultTable | None:
        view = self.views[self.currentIndex()] if self.views else None
        if isinstance(view, ChartView):
            return Picture.of_charts([view.chart], view.marked, *_PICTURE_SIZE)
        if isinstance(view, ResultView):
            return view.make()
        return None if view is None else view.content()

    def _add_view(self, result: Content) -> None:
        view: View
        if isinstance(result, MapOrder):
            view = MapPane(self._appearance, self._workers)
        else:
            view = ResultView() if isinstance(result, ResultTable) else ChartView(self._appearance)
        view.chosen.connect(self.chosen)
        self.views.append(view)
        self.addTab(view, "")

    @Slot()
    def _offer(self) -> None:
        wanted = (
            self.export_requested if self.sender() is self.export_button else self.report_requested
        )
        if (content := self.content()) is not None:
            wanted.emit(self.titles[self.currentIndex()], content)

    @Slot()
    def _colour(self) -> None:
        ink = self._appearance.theme.ink
        self.export_button.setIcon(qtawesome.icon("mdi6.export-variant", color=ink))
        self.report_button.setIcon(qtawesome.icon("mdi6.text-box-plus-outline", color=ink))
