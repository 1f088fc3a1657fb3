"""The Runs panel: every run that is kept, and what the one shown was made from."""

from dataclasses import replace

import qtawesome
from PySide6.QtCore import QSignalBlocker, Qt, Slot
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QLabel, QListWidgetItem, QStyledItemDelegate, QStyleOptionViewItem

from lognet.io.common.languages import translate
from lognet.study.formatting import amount
from lognet.study.messages import msg
from lognet_gui.base.actions import Commands
from lognet_gui.base.theme import Appearance
from lognet_gui.base.widgets import as_html, figure_table, plain_label, tooltip
from lognet_gui.controllers.run_queue import RunQueue
from lognet_gui.document.descriptions import fact, scenario_name, unserved_facts
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run
from lognet_gui.panels.page import Page, ShortList, button_row
from lognet_gui.tables.result_view import RIGHT, Index

_REMARK = Qt.ItemDataRole.UserRole


class RunsPanel(Page):
    def __init__(
        self, document: Document, queue: RunQueue, appearance: Appearance, commands: Commands
    ) -> None:
        super().__init__()
        self._document, self._queue = document, queue
        self._appearance, self._commands = appearance, commands
        self.names = ShortList(msg("Runs"), 10)
        self.names.setItemDelegate(_WithRemark(self))
        self._hint = plain_label(style="faint", wrap=True)
        self.details = QLabel(wordWrap=True)
        self.details.setTextFormat(Qt.TextFormat.RichText)
        self._buttons = button_row(commands.star_run, commands.rename_run, commands.delete_run)
        self._restore = button_row(commands.restore_inputs)
        self.add(self.names, self._buttons, self.details, self._restore)
        self.add(self._hint, button_row(commands.solve_all))

        self.names.currentRowChanged.connect(self._recall)
        self.names.itemChanged.connect(self._take_name)
        self.names.deleted.connect(commands.delete_run.trigger)
        commands.star_run.triggered.connect(self._star)
        commands.rename_run.triggered.connect(self._start_renaming)
        commands.delete_run.triggered.connect(self._delete)
        commands.restore_inputs.triggered.connect(self._restore_inputs)
        for signal in (
            *(document.runs_changed, document.run_changed, document.case_changed),
            *(queue.changed, appearance.changed),
        ):
            signal.connect(self._refresh)

    @property
    def _shown(self) -> Run | None:
        """The kept run that the plans shown come from."""
        run = self._document.run
        number = (run.origin or run).number if run else 0
        return next((kept for kept in self._document.runs if kept.number == number), None)

    @Slot()
    def _refresh(self) -> None:
        runs, shown, commands = self._document.runs, self._shown, self._commands
        theme = self._appearance.theme
        if self.names.state() != ShortList.State.EditingState:
            self.names.show_texts(
                [translate(run.name) for run in runs], runs.index(shown) if shown else -1, 0
            )
        with QSignalBlocker(self.names):
            for row, run in enumerate(runs[: self.names.count()]):
                star, colour = (
                    ("star", theme.warning) if run.starred else ("star-outline", theme.faint)
                )
                self.names.item(row).setIcon(qtawesome.icon(f"mdi6.{star}", color=colour))
                self.names.item(row).setToolTip(
                    tooltip(scenario_name(run.case) or msg("As entered"))
                )
                self.names.item(row).setData(_REMARK, translate(scenario_name(run.case)))
        for action in (commands.star_run, commands.rename_run, commands.delete_run):
            action.setEnabled(shown is not None)
        commands.star_run.setChecked(shown is not None and shown.starred)
        case = self._document.case
        commands.restore_inputs.setEnabled(bool(shown and case and not shown.fits(case)))
        self._restore.setVisible(commands.restore_inputs.isEnabled())
        for widget in (self.names, self._buttons):
            widget.setVisible(bool(runs))
        self.details.setVisible(shown is not None)
        if shown is not None:
            title = f"<p><b>{as_html(shown.name)}</b></p>"
            self.details.setText(title + figure_table(_facts(shown), theme.faint, "100%"))
        hint = msg("Each run is kept here, with its scenario, settings and inputs.")
        if waiting := len(self._queue.waiting):
            hint = msg("Scenarios still in the queue: {waiting}. Stop empties it.", waiting=waiting)
        self._hint.setText(translate(hint))

    @Slot(int)
    def _recall(self, row: int) -> None:
        if 0 <= row < len(self._document.runs):
            self._document.recall_run(self._document.runs[row])

    @Slot(QListWidgetItem)
    def _take_name(self, item: QListWidgetItem) -> None:
        self._document.rename_run(self._document.runs[self.names.row(item)], item.text())

    @Slot()
    def _start_renaming(self) -> None:
        self.raise_requested.emit()
        self.names.editItem(self.names.currentItem())

    @Slot()
    def _star(self) -> None:
        if (run := self._shown) is not None:
            self._document.star_run(run, not run.starred)

    @Slot()
    def _delete(self) -> None:
        if (run := self._shown) is not None:
            self._document.delete_run(run)

    @Slot()
    def _restore_inputs(self) -> None:
        if (run := self._shown) is not None:
            self._document.restore_inputs(run)


class _WithRemark(QStyledItemDelegate):
    """Writes a run's scenario at the right, in what room its name leaves."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        metrics = option.fontMetrics
        taken = option.decorationSize.width() + metrics.horizontalAdvance(index.data()) + 24
        room = option.rect.adjusted(taken, 0, -6, 0)
        text = metrics.elidedText(
            index.data(_REMARK) or "", Qt.TextElideMode.ElideRight, room.width()
        )
        painter.setPen(option.palette.placeholderText().color())
        painter.drawText(room, RIGHT, text)


def _facts(run: Run) -> list[tuple[str, str]]:
    result, request, model = run.result, run.request, run.case.model
    assert result is not None
    labels = {solver.name: solver.label for solver in model.solvers}
    settings = {own.name: own.label for solver in model.solvers for own in solver.settings}
    facts = [
        (msg("Scenario"), scenario_name(run.case) or msg("As entered")),
        (msg("Solver"), labels.get(result.solver, result.solver)),
        (msg("Searched for"), f"{result.seconds:.1f}" + msg(" s")),
        (msg("Random seed"), str(request.seed)),
        *((settings.get(name, name), str(value)) for name, value in request.settings.items()),
        (msg("Plans"), amount(len(run.plans))),
    ]
    for objective in model.objectives if run.plans else ():
        best = (max if objective.maximise else min)(p.objectives[objective.name] for p in run.plans)
        facts.append(
            fact(replace(objective, label=objective.best), best, run.case.study.shown_units)
        )
    return facts + (unserved_facts(run.plans[0], run.case.study.shown_units) if run.plans else [])
