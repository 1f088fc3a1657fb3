"""The analysis window: a tab for each tool, above where it runs and how far it has got."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMargins, QSize, Qt, Slot
from PySide6.QtGui import QCloseEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QMainWindow,
    QMenu,
    QProgressBar,
    QSizePolicy,
    QTabWidget,
)

from lognet.analysis.tables import write_tables
from lognet.engine.runner import core_count
from lognet.io.common.languages import translate
from lognet.study.findings import InputError
from lognet.study.messages import msg, plural
from lognet.study.result_table import ResultTable
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import plain_label, tooltip, without_shortcut
from lognet_gui.dialogs.choices import ask_for_file
from lognet_gui.features.analysis.controls import button, text_field
from lognet_gui.features.analysis.jobs import AnalysisJobs
from lognet_gui.features.analysis.pages.choose import ChoosePage
from lognet_gui.features.analysis.pages.compare import ComparePage
from lognet_gui.features.analysis.pages.page import AnalysisPage
from lognet_gui.features.analysis.pages.protect import ProtectPage
from lognet_gui.features.analysis.pages.regret import RegretPage
from lognet_gui.features.analysis.pages.stress import StressPage
from lognet_gui.features.analysis.pages.sweep import SweepPage
from lognet_gui.features.analysis.report_items import ReportItems
from lognet_gui.report.pictures import PICTURE_KINDS, Picture
from lognet_gui.report.sections import extra_sections

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_BORDER = QMargins(20, 30, 20, 30)  # Of the screen, left free.
_TABLE_KINDS = {".xlsx": msg("Excel workbook"), ".csv": msg("CSV table")}


class AnalysisWindow(QMainWindow):
    """The analysis window. It has no parent, so that the main window can come in front of it."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__()
        self._main = window
        self.jobs = AnalysisJobs(window.workers, window.preferences, self)
        self.report_items = ReportItems(window.document, self)
        self.tabs = QTabWidget()
        kinds = StressPage, ProtectPage, RegretPage, SweepPage, ComparePage, ChoosePage
        self.pages = [kind(window, self.jobs) for kind in kinds]
        self.sweep = next(page for page in self.pages if isinstance(page, SweepPage))
        for page in self.pages:
            self.tabs.addTab(page, translate(page.title))
            for panel in page.panels:
                panel.export_requested.connect(partial(self._export, page))
                panel.report_requested.connect(partial(self._add_to_report, page))
        self.setCentralWidget(self.tabs)
        self._add_footer()
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.resize(self.screen().availableSize().shrunkBy(_BORDER).boundedTo(QSize(1440, 860)))
        QShortcut(QKeySequence("Esc"), self).activated.connect(self.jobs.stop)
        QShortcut(QKeySequence.StandardKey.Close, self).activated.connect(self.close)

        extra_sections(window).append(self.report_items.for_report)
        window.add_finisher(self._finish)
        window.destroyed.connect(self.deleteLater)
        window.document.opened.connect(self._reset)
        self.jobs.changed.connect(self._show_progress)
        self.report_items.changed.connect(self._list_report_items)
        self._show_progress()
        self._list_report_items()

    def open_tool(self, index: int) -> None:
        assert self._main.document.study is not None
        self.setWindowTitle(tr("Analyse {study} – LogNet", study=self._main.document.study.name))
        self.tabs.setCurrentIndex(index)
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.jobs.stop()
        super().closeEvent(event)

    def _add_footer(self) -> None:
        self.news = plain_label()
        self.news.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedWidth(160)
        self.stop = button(msg("Stop"), self.jobs.stop)
        self.stop.setToolTip(tr("Stop, and keep what is finished (Esc)"))
        self.scheduler = text_field(self.jobs.scheduler)
        self.scheduler.setFixedWidth(30 * self.fontMetrics().averageCharWidth())
        self.scheduler.setAccessibleName(tr("Dask scheduler"))
        self.scheduler.setPlaceholderText(
            tr("This computer ({cores})", cores=plural("{n} core", "{n:,} cores", core_count()))
        )
        self.scheduler.setToolTip(
            tooltip(
                msg("To work on a cluster, enter its Dask scheduler's address: tcp://HOST:8786.")
            )
        )
        self.scheduler.textChanged.connect(self.jobs.use_scheduler)
        self.report = button("")
        self.report.setToolTip(tr("What has been added to the next PDF report"))
        self.report.setMenu(QMenu(self.report))
        bar = self.statusBar()
        bar.setSizeGripEnabled(False)
        bar.setContentsMargins(8, 2, 8, 2)
        bar.addWidget(self.news, 1)
        label = plain_label(msg("Run on"), "faint")
        for part in (self.progress, self.stop, label, self.scheduler, self.report):
            bar.addPermanentWidget(part)

    def _export(self, page: AnalysisPage, title: str, content: Picture | ResultTable) -> None:
        kinds = PICTURE_KINDS if isinstance(content, Picture) else _TABLE_KINDS
        path = ask_for_file(
            self, msg("Export"), self._main.preferences, page.title + " " + title, kinds
        )
        if path is None:
            return

        study = self._main.document.study
        assert study is not None

        def tell(error: InputError | None) -> None:
            if error is None:
                self.news.setText(tr("Exported to {path}", path=path))
            else:
                page.refuse(error)

        self._main.workers.start(partial(_write, content, title, path, study.files), tell)

    def _add_to_report(
        self, page: AnalysisPage, title: str, content: Picture | ResultTable
    ) -> None:
        self.report_items.add(page.title + " · " + title, page.words, content, page.origin)
        self.news.setText(tr("“{title}” will be in the next PDF report.", title=title))

    @Slot()
    def _show_progress(self) -> None:
        own = self.jobs
        self.progress.setVisible(own.busy)
        self.stop.setVisible(own.busy)
        self.scheduler.setEnabled(not own.busy)
        self.progress.setRange(0, own.total if own.done < own.total else 0)
        self.progress.setValue(own.done)
        if not own.busy:
            self.news.setText(translate(msg("Stopped.") if own.stopped else ""))
        elif not own.done:
            self.news.setText(tr("Starting…"))
        else:
            counted = msg("Working… {done:,} of {total:,} done.", done=own.done, total=own.total)
            self.news.setText(translate(counted if own.done < own.total else msg("Finishing…")))

    @Slot()
    def _list_report_items(self) -> None:
        sections, menu = self.report_items.sections, self.report.menu()
        menu.clear()
        for section in sections:
            action = menu.addAction(
                without_shortcut(tr("Remove “{heading}”", heading=section.heading))
            )
            action.triggered.connect(lambda _=False, own=section: self.report_items.remove(own))
        self.report.setText(tr("In the report: {count}", count=len(sections)))
        self.report.setVisible(bool(sections))

    @Slot()
    def _reset(self) -> None:
        self.jobs.abandon()
        self.report_items.clear()
        self.hide()

    def _finish(self) -> None:
        self.jobs.abandon()
        self.close()


def _write(
    content: Picture | ResultTable, title: str, path: Path, inputs: Sequence[Path]
) -> InputError | None:
    try:
        if isinstance(content, Picture):
            content.save(path, title)
        else:
            write_tables([content], path, inputs=inputs)
    except InputError as error:
        return error
    return None
