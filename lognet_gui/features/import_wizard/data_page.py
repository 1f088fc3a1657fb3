"""The second page: the files, how each is read, and what comes of them."""

from pathlib import Path

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from lognet.io.common.languages import translate
from lognet.io.importing.source import Source
from lognet.io.importing.tables import READERS
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.base.settings import Preferences
from lognet_gui.base.theme import Appearance
from lognet_gui.base.widgets import plain_label
from lognet_gui.base.workers import Workers
from lognet_gui.features.import_wizard.file_list import FileList
from lognet_gui.features.import_wizard.findings_list import FindingsList
from lognet_gui.features.import_wizard.source_form import SourceForm
from lognet_gui.features.import_wizard.sources import Sources
from lognet_gui.features.import_wizard.table_preview import TablePreview
from lognet_gui.map.scene import LEGEND
from lognet_gui.map.widget import MapWidget

_INVITATION = msg(
    "Or drop them here.\n\nYour sites may be in a spreadsheet or a GIS layer, in one file or in "
    "several. Without roads or a table of distances, distances are straight lines."
)


class DataPage(QStackedWidget):
    """Until there is a file, it only asks for one."""

    def __init__(
        self, sources: Sources, preferences: Preferences, appearance: Appearance, workers: Workers
    ) -> None:
        super().__init__()
        self._sources, self._preferences = sources, preferences
        self._outline: object = None
        self.form: SourceForm | None = None
        self.choose = QPushButton(tr("Choose files…"), autoDefault=False)
        self.choose.setObjectName("primary")
        theme = appearance.theme
        self.files = FileList(theme)
        self.add = QPushButton(tr("Add files…"), autoDefault=False)
        self.remove = QPushButton(tr("Remove"), autoDefault=False)
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.map = MapWidget(appearance, workers)
        self.map.hidden = {LEGEND}  # It would call a site of an unknown role a customer.
        self.preview = TablePreview(theme)
        self.findings = FindingsList(theme)
        self.addWidget(self._invitation())
        self.addWidget(self._workplace())
        self.setAcceptDrops(True)

        self.choose.clicked.connect(self._browse)
        self.add.clicked.connect(self._browse)
        self.remove.clicked.connect(lambda: sources.remove(self.files.currentRow()))
        self.files.currentRowChanged.connect(self._show_entry)
        sources.changed.connect(lambda: self.setEnabled(not sources.locked))
        sources.reviewed.connect(self._show_review)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()) and self.isEnabled():
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self._add([url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()])

    def _invitation(self) -> QWidget:
        words = plain_label(_INVITATION, "faint", wrap=True)
        words.setAlignment(Qt.AlignmentFlag.AlignCenter)
        sheet = QWidget()
        sheet.setObjectName("sheet")
        column = QVBoxLayout(sheet)
        column.setContentsMargins(280, 0, 280, 0)
        column.setSpacing(14)
        column.addStretch()
        column.addWidget(self.choose, 0, Qt.AlignmentFlag.AlignHCenter)
        column.addWidget(words)
        column.addStretch()
        return sheet

    def _workplace(self) -> QWidget:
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
        for widget, stretch in ((self.findings, 3), (self.map, 9), (self.preview, 5)):
            widget.setMinimumHeight(60)
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            right.addWidget(widget, stretch)
        page = QWidget()
        row = QHBoxLayout(page)
        row.setContentsMargins(0, 0, 0, 0)
        row.addLayout(left, 4)
        row.addLayout(right, 6)
        return page

    @Slot()
    def _browse(self) -> None:
        kinds = msg(
            "Tables and layers ({readers});;All files (*)",
            readers=" ".join(f"*{suffix}" for suffix in READERS),
        )
        folder = str(self._preferences.folder)
        self._add(QFileDialog.getOpenFileNames(self, tr("Add files"), folder, translate(kinds))[0])

    def _add(self, names: list[str]) -> None:
        if paths := list(map(Path, names)):
            self._preferences.set("folder", str(paths[0].parent))
            self._sources.add(paths)

    @Slot(int)
    def _show_review(self, row: int) -> None:
        review = self._sources.review
        assert review is not None
        if row >= 0:  # It has been read again, with new guesses.
            self._outline = None
        self.setCurrentIndex(bool(review.entries))
        self.files.show_review(review, row)
        self.findings.show_findings(review.findings, review.summary)
        self.map.show_scene(review.sketch)
        self.map.fit()
        self._show_entry()

    @Slot()
    def _show_entry(self) -> None:
        row, review = self.files.currentRow(), self._sources.review
        if row < 0 or review is None:
            return
        entry, outcome = review.entries[row], review.draft.outcomes[row]
        if (outline := (row, SourceForm.outline(entry, outcome.layout))) != self._outline:
            self._outline = outline
            self._show_form(SourceForm(entry, outcome.layout, review.target))
        assert self.form is not None
        self.form.mark(review.questions[row])
        self.preview.show_entry(entry, outcome)

    def _show_form(self, form: SourceForm) -> None:
        """The field that had the focus keeps it."""
        fields = self.form.fields if self.form else {}
        focused = next((name for name, field in fields.items() if field.hasFocus()), "")
        scrolled = self._scroll.verticalScrollBar().value()
        if (old := self._scroll.takeWidget()) is not None:
            old.deleteLater()  # It may still be handling the event that led here.
        self._scroll.setWidget(form)
        self.form = form
        form.changed.connect(self._change)
        if focused in form.fields:
            form.fields[focused].setFocus()
            self._scroll.verticalScrollBar().setValue(scrolled)

    @Slot(object)
    def _change(self, source: Source) -> None:
        self._sources.change(self.files.currentRow(), source)
