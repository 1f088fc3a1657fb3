"""The dialog that leads through the three pages."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, QTimer, Signal, Slot
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from lognet.engine.registry import model_named
from lognet.io.common.languages import translate
from lognet.io.importing.draft import Target
from lognet.io.importing.template import write_template
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet_gui.base.i18n import tr
from lognet_gui.base.settings import Preferences
from lognet_gui.base.theme import Appearance, font
from lognet_gui.base.widgets import plain_label
from lognet_gui.base.workers import Workers
from lognet_gui.dialogs.choices import ask_for_file
from lognet_gui.features.import_wizard.data_page import DataPage
from lognet_gui.features.import_wizard.model_page import ModelPage, offers
from lognet_gui.features.import_wizard.settings_page import SettingsPage
from lognet_gui.features.import_wizard.sources import Sources, readable

_TITLES = (msg("What do you want to plan?"), msg("Your files"), msg("Vehicles, costs and limits"))


class Wizard(QDialog):
    created = Signal(object)  # A Study.

    def __init__(
        self,
        parent: QWidget,
        workers: Workers,
        preferences: Preferences,
        appearance: Appearance,
        files: Sequence[Path],
        study: Study | None = None,
    ) -> None:
        """The `files` are read once a model has been chosen.

        Given a `study`, they are added to it.
        """
        super().__init__(parent)
        self.setWindowTitle(tr("Add data to the study") if study else tr("New from my data"))
        self._first_page = int(study is not None)  # An open study has its model.
        self._workers, self._preferences = workers, preferences
        self._files = readable(files)
        self.sources = Sources(workers, self)
        self.models = ModelPage()
        self.data = DataPage(self.sources, preferences, appearance, workers)
        self.settings = SettingsPage(workers, appearance.theme)
        self._pages = QStackedWidget()
        self._title, self._step = plain_label(), plain_label(style="faint")
        self.note = plain_label(style="faint")
        self.back = QPushButton(tr("Back"), autoDefault=False)
        self.next = QPushButton()
        self.next.setObjectName("primary")
        self._arrange()

        self.back.clicked.connect(lambda: self._turn(self._pages.currentIndex() - 1))
        self.next.clicked.connect(self._go_on)
        self.models.list.itemDoubleClicked.connect(self._go_on)
        self.models.template.clicked.connect(self._save_template)
        self.models.changed.connect(self._refresh)
        self.sources.changed.connect(self._refresh)
        self.finished.connect(self._leave)
        if study is None:
            workers.start(offers, self.models.show_offers)
        else:
            self.sources.begin(Target(model_named(study.model), study), self._files)
            self._files = ()
        self._turn(self._first_page)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field enters its value, and does not also turn the page."""
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not is_enter or self._pages.currentWidget() is self.models or self.next.hasFocus():
            super().keyPressEvent(event)

    def _arrange(self) -> None:
        for page in (self.models, self.data, self.settings):
            self._pages.addWidget(page)
        self._title.setFont(font(1.4, bold=True))
        cancel = QPushButton(tr("Cancel"), autoDefault=False)
        cancel.clicked.connect(self.reject)
        top, bottom = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self._title, 1)
        top.addWidget(self._step)
        bottom.addWidget(self.note, 1)
        for button in (cancel, self.back, self.next):
            button.setMinimumWidth(90)
            bottom.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 12, 16, 12)
        column.addLayout(top)
        column.addWidget(self._pages, 1)
        column.addLayout(bottom)
        room = self.screen().availableSize()
        self.resize(min(1140, room.width() - 40), min(720, room.height() - 80))

    def _turn(self, page: int) -> None:
        self._pages.setCurrentIndex(page)
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        page, review, busy = self._pages.currentIndex(), self.sources.review, self.sources.busy
        first, waiting = self._first_page, not page and self.models.model is None
        self._title.setText(translate(_TITLES[page]))
        self._step.setText(
            tr("Step {step} of {count}", step=page + 1 - first, count=len(_TITLES) - first)
        )
        files = listing((file.name for file in self._files), most=3)
        note = files and msg("Press Next to read {files}.", files=files)
        self.note.setText(translate(msg("Reading…") if busy or waiting else note))
        self.back.setEnabled(page > first and not busy)
        self.next.setText(
            translate(
                (msg("Add to the study") if first else msg("Create the study"))
                if page == len(_TITLES) - 1
                else msg("Next")
            )
        )
        ready = review is not None and review.ready and not busy
        self.next.setEnabled(ready if page else self.models.model is not None)

    @Slot()
    def _go_on(self) -> None:
        model, review, page = self.models.model, self.sources.review, self._pages.currentWidget()
        if page is self.settings:
            study = self.settings.finish()
            self.accept()
            self.created.emit(study)
            return
        if page is self.models:
            assert model is not None
            self.sources.begin(Target(model), self._files)
            self._files = ()
        elif review is not None and review.draft.study is not None:
            self.settings.begin(review.draft, review.model)
        self._turn(self._pages.currentIndex() + 1)

    @Slot()
    def _save_template(self) -> None:
        model = self.models.model
        assert model is not None
        name, kinds = msg("{model} template", model=model.title), {".xlsx": msg("Excel workbook")}
        if path := ask_for_file(self, msg("Save a template"), self._preferences, name, kinds):
            self._workers.start(lambda: write_template(model, path), lambda _: self._tell_of(path))

    def _tell_of(self, template: Path) -> None:
        self.note.setText(
            tr(
                "Saved {template}. Fill it in, then add it on the next page.",
                template=template.name,
            )
        )

    @Slot()
    def _leave(self) -> None:
        """Work that is still running will report to these widgets."""
        if self._workers.busy:
            QTimer.singleShot(200, self, self._leave)
        else:
            self.deleteLater()
