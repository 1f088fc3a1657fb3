"""The dialog that offers candidate sites."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from lognet.editing.candidates import SOURCES, USUAL_MOST, with_candidates
from lognet.io.common.languages import translate
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import plain_label
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.dialogs.form_dialog import FormDialog


class CandidatesDialog(FormDialog):
    made = Signal(object)  # The study with its candidates.

    def __init__(self, study: Study, workers: Workers, parent: QWidget) -> None:
        introduction = msg(
            "Facilities are chosen among candidate sites. If there are more places than you allow, "
            "the largest customers or towns are taken, or junctions that lie well apart."
        )
        super().__init__(msg("Add candidate sites"), introduction, parent)
        self._study, self._latest = study, Latest(workers)
        self._ready: Study | None = None
        self._is_open = True
        self.source = QComboBox()
        for name, label in SOURCES.items():
            self.source.addItem(translate(label), name)
        self.most = QSpinBox(minimum=1, maximum=20_000, value=USUAL_MOST)
        self.most.setKeyboardTracking(False)
        self.count = plain_label()
        self.form.addRow(tr("&Places"), self.source)
        self.form.addRow(tr("At &most"), self.most)
        self.form.addRow("", self.count)
        self.source.currentIndexChanged.connect(self._prepare)
        self.most.valueChanged.connect(self._prepare)
        self._prepare()

    def done(self, result: int) -> None:
        self._is_open = False
        if result and self._ready is not None:
            self.made.emit(self._ready)
        super().done(result)

    @Slot()
    def _prepare(self) -> None:
        study, source, most = self._study, self.source.currentData(), self.most.value()
        self.ok.setEnabled(False)

        def work() -> Study | InputError:
            try:
                return with_candidates(study, source, most)
            except InputError as error:
                return error

        self._latest.start(work, self._show)

    def _show(self, answer: Study | InputError) -> None:
        if self._is_open:
            self._ready = answer if isinstance(answer, Study) else None
            added = len(self._ready.sites) - len(self._study.sites) if self._ready else 0
            self.count.setText(tr("Sites to add: {count:,}", count=added))
            self.show_error(answer.messages[0] if isinstance(answer, InputError) else "")
