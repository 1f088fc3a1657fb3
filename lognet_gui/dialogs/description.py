"""A study's name, what it is, and where its data come from."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet_gui.base.i18n import tr
from lognet_gui.dialogs.form_dialog import FormDialog


class DescriptionDialog(FormDialog):
    chosen = Signal(str, str, str)

    def __init__(self, study: Study, parent: QWidget) -> None:
        super().__init__(
            msg("Describe the study"), msg("These are shown in the Study panel."), parent
        )
        self.name = QLineEdit(study.name)
        self.about, self.source = QPlainTextEdit(study.about), QPlainTextEdit(study.source)
        self.form.addRow(tr("&Name"), self.name)
        for label, box in ((msg("&About"), self.about), (msg("&Sources"), self.source)):
            box.setTabChangesFocus(True)
            box.setMaximumHeight(5 * self.fontMetrics().lineSpacing())
            self.form.addRow(translate(label), box)
        self.name.textChanged.connect(
            lambda name: self.show_error("" if name.strip() else msg("A study needs a name."))
        )

    def accept(self) -> None:
        texts = self.name.text(), self.about.toPlainText(), self.source.toPlainText()
        self.chosen.emit(*(text.strip() for text in texts))
        super().accept()
