"""A small dialog of labelled fields, which does not block the event loop."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from lognet_gui.text import plain_label

_Button = QDialogButtonBox.StandardButton


class FormDialog(QDialog):
    def __init__(self, title: str, introduction: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(460)
        self.form = QFormLayout()
        self.form.setSpacing(8)
        self.complaint = plain_label(style="fault", wrap=True)
        buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.ok = buttons.button(_Button.Ok)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 14, 16, 12)
        column.setSpacing(10)
        column.addWidget(plain_label(introduction, "faint", wrap=True))
        column.addLayout(self.form)
        column.addWidget(self.complaint)
        column.addWidget(buttons)

    def complain(self, fault: str) -> None:
        """While there is a fault, the dialog cannot be accepted."""
        self.complaint.setText(fault)
        self.ok.setEnabled(not fault)
