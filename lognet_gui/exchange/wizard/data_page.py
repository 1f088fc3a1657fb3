"""The second page: the files, how each is read, and what comes of them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import qtawesome
from PySide6.QtCore import QSignalBlocker, Qt, Signal, Slot
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from lognet.files.importing.draft import Entry, Outcome, entries_in, read_entry, reconciled
from lognet.files.importing.proposal import proposed
from lognet.files.importing.source import Source
from lognet.files.tables import READERS
from lognet.models.model import Model
from lognet.study.phrases import count, listing
from lognet.study.table import cell_text
from lognet_gui.exchange.wizard.findings_list import FindingsList
from lognet_gui.exchange.wizard.review import Review, review
from lognet_gui.exchange.wizard.sketch_map import SketchMap
from lognet_gui.exchange.wizard.source_form import TABLES, SourceForm
from lognet_gui.language import tr
from lognet_gui.preferences import Preferences
from lognet_gui.text import plain_label, tooltip
from lognet_gui.theme import Theme
from lognet_gui.worker import Latest, Workers

_PREVIEW_ROWS, _PREVIEW_COLUMNS = 100, 40
_INVITATION = (
    "Or drop them here.\n\nYour sites may be in a spreadsheet or a GIS layer, in one file or in "
    "several. Without roads or a table of distances, distances are straight lines."
)


class DataPage(QWidget):
    changed = Signal()

    def __init__(self, workers: Workers, preferences: Preferences, theme: Theme) -> None:
        super().__init__()
        self._workers, self._preferences, self._theme = workers, preferences, theme
        self._reviews = Latest(workers)
        self._model: Model[Any] | None = None
        self._entries: Sequence[Entry] = ()
        self._outline: object = None
        self._reading = 0
        self.review: Review | None = None
        self.form: SourceForm | None = None

        self.files = QListWidget()
        self.add = QPushButton(tr("Add files…"), autoDefault=False)
        self.remove = QPushButton(tr("Remove"), autoDefault=False)
        self._scroll = QScrollArea(widgetResizable=True)
        self.map = SketchMap(theme)
        self.preview = QTableWidget()
        self.findings = FindingsList(theme)
        self._arrange()
        self.setAcceptDrops(True)
        self.add.clicked.connect(self._browse)
        self.remove.clicked.connect(self._remove)
        self.files.currentRowChanged.connect(self._show_entry)
        self._show_entry()

    @property
    def busy(self) -> bool:
        return self._reviews.busy or self._reading > 0

    def set_model(self, model: Model[Any]) -> None:
        """For another model, the files stay and the guesses are made afresh."""
        if model is not self._model:
            self._model, self._outline, earlier = model, None, self._entries
            self._entries = ()
            self._read(lambda: [read_entry(entry.source, model) for entry in earlier])

    def add_files(self, paths: Sequence[Path]) -> None:
        model = self._model
        assert model is not None
        self._preferences.set("folder", str(paths[0].parent))
        # All of a shapefile's parts are often picked, and both files of a TNTP network.
        known = [p for p in paths if p.suffix.lower() in READERS and "_node.tntp" not in p.name]
        self._read(lambda: [entry for path in known or paths for entry in entries_in(path, model)])

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()) and not self._reading:
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        urls = event.mimeData().urls()
        self.add_files([Path(url.toLocalFile()) for url in urls if url.isLocalFile()])

    def _arrange(self) -> None:
        self.files.setAccessibleName(tr("Files"))
        self.preview.setAccessibleName(tr("The table as it is read"))
        self.files.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 16)
        self.files.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.files.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.preview.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.preview.setTabKeyNavigation(False)
        self.preview.setWordWrap(False)
        self.preview.horizontalHeader().setMaximumSectionSize(220)
        self.preview.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.preview.verticalHeader().setDefaultSectionSize(self.fontMetrics().lineSpacing() + 5)
        buttons = QVBoxLayout()
        buttons.addWidget(self.add)
        buttons.addWidget(self.remove)
        buttons.addStretch()
        top = QHBoxLayout()
        top.addWidget(self.files, 1)
        top.addLayout(buttons)
        left, right = QVBoxLayout(), QVBoxLayout()
        left.addLayout(top)
        left.addWidget(self._scroll, 1)
        for widget, stretch in ((self.map, 9), (self.preview, 5), (self.findings, 3)):
            widget.setMinimumHeight(60)
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            right.addWidget(widget, stretch)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addLayout(left, 4)
        row.addLayout(right, 6)

    @Slot()
    def _browse(self) -> None:
        kinds = f"Tables and layers ({' '.join(f'*{suffix}' for suffix in READERS)});;All files (*)"
        folder = str(self._preferences.folder)
        if names := QFileDialog.getOpenFileNames(self, tr("Add files"), folder, tr(kinds))[0]:
            self.add_files([Path(name) for name in names])

    @Slot()
    def _remove(self) -> None:
        row = self.files.currentRow()
        self._set_entries([*self._entries[:row], *self._entries[row + 1 :]], max(0, row - 1))

    def _read(self, read: Callable[[], Sequence[Entry]], at: int | None = None) -> None:
        """Add what `read` gives, or put it in the place of one entry. The page waits meanwhile."""
        model, earlier = self._model, self._entries
        assert model is not None

        def work() -> Sequence[Entry]:
            if at is None:
                return reconciled(earlier, read(), model)
            return reconciled([*earlier[:at], *read(), *earlier[at + 1 :]], (), model)

        def done(entries: Sequence[Entry]) -> None:
            self._wait(-1)
            self._outline = None
            self._set_entries(entries, len(earlier) if at is None else at)

        self._wait(1)
        self._workers.start(work, done, lambda _: self._wait(-1))

    def _wait(self, more: int) -> None:
        self._reading += more
        self.setEnabled(not self._reading)
        self.changed.emit()

    @Slot(object)
    def _change(self, source: Source) -> None:
        row, model = self.files.currentRow(), self._model
        entry = self._entries[row]
        assert model is not None
        if source.encoding != entry.source.encoding:
            self._read(lambda: [read_entry(source, model)], row)
        elif source.table != entry.source.table and (content := entry.content) is not None:
            self._read(lambda: [Entry(proposed(source, content, model), content)], row)
        else:
            entries = [
                *self._entries[:row],
                replace(entry, source=source),
                *self._entries[row + 1 :],
            ]
            self._set_entries(entries, row)

    def _set_entries(self, entries: Sequence[Entry], row: int) -> None:
        model = self._model
        assert model is not None

        def done(answer: Review) -> None:
            if answer.entries is self._entries:
                self._show_review(answer, row)
                self.map.show_sketch(answer.sketch, model)
            self.changed.emit()

        if len(entries) != self.files.count():  # Until the review, its rows would mislead.
            self.files.clear()
        self._entries = entries
        self._reviews.start(lambda: review(entries, model), done, lambda _: self.changed.emit())
        self.changed.emit()

    def _show_review(self, answer: Review, row: int) -> None:
        self.review, theme = answer, self._theme
        row = self.files.currentRow() if self.files.count() else row
        with QSignalBlocker(self.files):
            self.files.clear()
            for entry, outcome in zip(answer.entries, answer.draft.outcomes, strict=True):
                use = "Parameters" if entry.is_parameters else TABLES[entry.source.table]
                icon, colour = (
                    ("check", theme.accent) if use != TABLES[""] else ("minus", theme.faint)
                )
                if outcome.fault:
                    icon, colour = "alert-circle-outline", theme.danger
                picture = qtawesome.icon(f"mdi6.{icon}", color=colour)
                item = QListWidgetItem(picture, f"{tr(use)}: {entry.source.label}", self.files)
                item.setToolTip(tooltip(str(entry.source.path)))
            self.files.setCurrentRow(min(row, len(answer.entries) - 1))
        study, summary = answer.draft.study, ""
        if study is not None and answer.ready:
            sizes = [count(len(study.sites), "site")]
            sizes += [count(len(study.roads), "road")] if study.roads is not None else []
            summary = f"Read {listing(sizes)}. Check on the map that they lie where they should."
        self.findings.show_findings(answer.findings, summary)
        self._show_entry()

    @Slot()
    def _show_entry(self) -> None:
        row = self.files.currentRow()
        self.remove.setEnabled(row >= 0)
        for part in (self.files, self.add, self.remove, self.preview, self.findings):
            part.setVisible(bool(self._entries))
        if row < 0 or self.review is None or self._model is None:
            self._show_form(QWidget() if self._entries else self._invitation(), None)
            self._show_table(None, Outcome())
            return
        entry, outcome = self._entries[row], self.review.draft.outcomes[row]
        if (outline := SourceForm.outline(entry, outcome.layout)) != self._outline:
            self._show_form(SourceForm(entry, outcome.layout, self._model), outline)
        self._show_table(entry, outcome)

    def _invitation(self) -> QWidget:
        words = plain_label(_INVITATION, "faint", wrap=True)
        words.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.choose = QPushButton(tr("Choose files…"), autoDefault=False)
        self.choose.setObjectName("primary")
        self.choose.clicked.connect(self._browse)
        sheet = QWidget()
        sheet.setObjectName("sheet")
        column = QVBoxLayout(sheet)
        column.setContentsMargins(40, 0, 40, 0)
        column.setSpacing(18)
        column.addStretch()
        column.addWidget(self.choose, 0, Qt.AlignmentFlag.AlignHCenter)
        column.addWidget(words)
        column.addStretch()
        return sheet

    def _show_form(self, widget: QWidget, outline: object) -> None:
        """The field that had the focus keeps it."""
        fields = self.form.fields if self.form else {}
        focused = next((name for name, field in fields.items() if field.hasFocus()), "")
        scrolled = self._scroll.verticalScrollBar().value()
        if (old := self._scroll.takeWidget()) is not None:
            old.deleteLater()  # It may still be handling the event that led here.
        self._scroll.setWidget(widget)
        self._outline, self.form = outline, widget if isinstance(widget, SourceForm) else None
        if self.form is not None:
            self.form.changed.connect(self._change)
            if focused in self.form.fields:
                self.form.fields[focused].setFocus()
                self._scroll.verticalScrollBar().setValue(scrolled)

    def _show_table(self, entry: Entry | None, outcome: Outcome) -> None:
        """As it is read or, until it can be, as the file has it."""
        table = outcome.table
        if table is None and entry is not None and entry.content is not None:
            table = entry.content.table
        self.preview.clear()
        ours = [column.name for column in outcome.layout.columns] if outcome.layout else []
        held = () if table is None else table.columns
        names = [name for name in dict.fromkeys([*ours, *held]) if name in held][:_PREVIEW_COLUMNS]
        self.preview.setColumnCount(len(names))
        self.preview.setRowCount(0 if table is None else min(len(table), _PREVIEW_ROWS))
        if table is not None:
            self.preview.setHorizontalHeaderLabels(names)
            self.preview.setVerticalHeaderLabels(list(map(str, table.lines[:_PREVIEW_ROWS])))
            for column, name in enumerate(names):
                for row, cell in enumerate(table.cells(name)[:_PREVIEW_ROWS]):
                    self.preview.setItem(row, column, QTableWidgetItem(cell_text(cell)[:200]))
            self.preview.resizeColumnsToContents()
