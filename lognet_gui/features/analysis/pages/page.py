"""What the pages share: settings at the left, and a verdict above the results."""

from collections.abc import Callable, Hashable, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from lognet.io.common.languages import translate
from lognet.study.findings import InputError
from lognet.study.messages import join, msg, sentences
from lognet_gui.base.theme import font, weight
from lognet_gui.base.widgets import plain_label, tooltip
from lognet_gui.features.analysis.controls import button
from lognet_gui.features.analysis.jobs import AnalysisJobs
from lognet_gui.features.analysis.report_items import Origin
from lognet_gui.features.analysis.result_tabs import ResultTabs

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_SIDEBAR, _GAP = 262, 8


class AnalysisPage(QWidget):
    title = ""
    invitation = ""  # Shown until there is something to show.
    needs_plans = True

    def __init__(self, window: "MainWindow", jobs: AnalysisJobs) -> None:
        super().__init__()
        self.main, self.document, self.jobs = window, window.document, jobs
        self.starter: QPushButton | None = None
        self._heights: list[int] = []
        self._shows_stale = False  # Whether the warning is the one about changed inputs.
        self.panels: list[ResultTabs] = []
        self.words: list[str] = []  # What the results are of, and what they show.
        self.origin = Origin()
        self.subject, self.verdict = plain_label(style="faint", wrap=True), plain_label(wrap=True)
        self.verdict.setFont(font(1.05))
        self.verdict.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.warning = plain_label(style="banner", wrap=True)
        self.warning.hide()
        self.solve = button(msg("Solve the study"), window.solve, "primary")
        self._placeholder = self._invite()
        self._rows = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._stack = QStackedWidget()
        self._stack.addWidget(self._placeholder)
        self._stack.addWidget(self._rows)
        self._lay_out()
        document = self.document
        document.opened.connect(self.forget)
        for signal in (document.plan_changed, document.runs_changed, document.case_changed):
            signal.connect(self._refresh_if_shown)
        window.appearance.changed.connect(self._fit_sidebar)
        jobs.changed.connect(self._enable)
        window.solving.changed.connect(self._enable)

    def refresh(self) -> None:
        """Update the settings from the document."""

    def choose(self, key: Hashable) -> None:
        """Handle a click in a result view."""

    def can_start(self) -> bool:
        return False

    @Slot()
    def forget(self) -> None:
        self.words, self.origin = [], Origin()
        for label in (self.subject, self.verdict, self.warning):
            label.hide()
        for panel in self.panels:
            panel.show_results([])
        self._stack.setCurrentWidget(self._placeholder)

    def present(self, subject: str, verdict: Sequence[str], origin: Origin, hint: str = "") -> None:
        """Show results. The `hint` says what can be clicked, and so stays out of the report."""
        self.words, self.origin = [subject, sentences(*verdict)], origin
        shown = {self.subject: sentences(subject, hint), self.verdict: sentences(*verdict)}
        for label, text in shown.items():
            label.setText(translate(text))
            label.show()
        self._stack.setCurrentWidget(self._rows)
        self._warn_if_stale()

    def refuse(self, error: InputError) -> None:
        self.warning.setText(translate(join("\n", error.messages[:4])))
        self.warning.show()
        self._shows_stale = False

    def mark(self, key: Hashable) -> None:
        for panel in self.panels:
            panel.mark(key)

    def add_panels(self, *widths: int, height: int) -> list[ResultTabs]:
        """Add a row of panels."""
        row = QSplitter(childrenCollapsible=False, handleWidth=_GAP)
        panels = [ResultTabs(self.main.appearance, self.main.workers) for _ in widths]
        for index, (panel, width) in enumerate(zip(panels, widths, strict=True)):
            panel.chosen.connect(self.choose)
            row.addWidget(panel)
            row.setStretchFactor(index, width)
        row.setSizes([10 * width for width in widths])
        self.panels += panels
        self._rows.addWidget(row)
        self._heights.append(10 * height)
        self._rows.setSizes(self._heights)
        return panels

    def add_field(self, label: str, field: QWidget, meaning: str, wide: bool = False) -> None:
        field.setToolTip(tooltip(meaning))
        field.setAccessibleName(translate(label))
        if wide:
            self.add_note(label, "heading")
            self.form.addRow(field)
        else:
            self.form.addRow(plain_label(label), field)

    def add_note(self, text: str = "", style: str = "faint") -> QLabel:
        label = plain_label(text, style, wrap=True)
        label.setIndent(0)
        self.form.addRow(label)
        return label

    def add_starter(self, text: str, start: Callable[[], None]) -> None:
        self.starter = button(text, start, "primary")
        self.starter.pressed.connect(self.warning.hide)
        self.form.addRow(self.starter)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh_if_shown()

    def _invite(self) -> QWidget:
        words = plain_label(self.invitation, "faint", wrap=True)
        words.setAlignment(Qt.AlignmentFlag.AlignCenter)
        words.setFont(font(1.15))
        sheet = QWidget()
        column = QVBoxLayout(sheet)
        column.setContentsMargins(180, 0, 180, 0)
        column.setSpacing(16)
        column.addStretch()
        column.addWidget(words)
        column.addWidget(self.solve, 0, Qt.AlignmentFlag.AlignHCenter)
        column.addStretch()
        return sheet

    def _lay_out(self) -> None:
        settings = QWidget()
        settings.setObjectName("sheet")
        self.form = QFormLayout(settings)
        self.form.setContentsMargins(12, 4, 12, 8)
        self.form.setVerticalSpacing(7)
        sidebar = self.sidebar = QScrollArea(widgetResizable=True)
        sidebar.setWidget(settings)
        self._fit_sidebar()
        sidebar.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        column = QVBoxLayout()
        column.setContentsMargins(8, 8, 8, 0)
        column.setSpacing(3)
        for label in (self.warning, self.subject, self.verdict):
            column.addWidget(label)
        column.addWidget(self._stack, 1)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(sidebar)
        row.addLayout(column, 1)

    @Slot()
    def _fit_sidebar(self) -> None:
        self.sidebar.setFixedWidth(round(_SIDEBAR * weight()))

    @Slot()
    def _refresh_if_shown(self) -> None:
        if self.isVisible() and self.document.case is not None:
            self.refresh()
            self._warn_if_stale()
            self._enable()

    @Slot()
    def _enable(self) -> None:
        solving = self.main.solving.busy
        self.solve.setVisible(self.needs_plans and not self.document.plans)
        self.solve.setEnabled(not solving)
        self.solve.setText(translate(msg("Solving…") if solving else msg("Solve the study")))
        if self.starter is not None:
            self.starter.setEnabled(self.can_start() and not self.jobs.busy)

    def _warn_if_stale(self) -> None:
        if self.origin.study is not None and self.origin.study != self.document.study:
            self.refuse(
                InputError(msg("The study has changed since these results were calculated."))
            )
            self._shows_stale = True
        elif self._shows_stale:
            self.warning.hide()
            self._shows_stale = False
