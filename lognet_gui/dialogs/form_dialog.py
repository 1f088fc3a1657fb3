"""A small dialog of labelled fields, which does not block the event loop."""

import itertools

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from lognet.io.common.languages import translate
from lognet_gui.base.widgets import plain_label

_Button = QDialogButtonBox.StandardButton


class FormDialog(QDialog):
    def __init__(self, title: str, introduction: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(translate(title))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(460)
        self.form = QFormLayout()
        self.form.setSpacing(8)
        self.complaint = plain_label(style="fault", wrap=True)
        buttons = self._buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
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

    def open(self) -> None:
        """Open the dialog, with the focus in the first field and the buttons last in order."""
        role = QFormLayout.ItemRole.FieldRole
        items = (self.form.itemAt(row, role) for row in range(self.form.rowCount()))
        widgets = (widget for item in items if item and (widget := item.widget()))
        fields = [widget for widget in widgets if widget.focusPolicy() != Qt.FocusPolicy.NoFocus]
        order = [*fields, *self._buttons.buttons()]
        for one, following in itertools.pairwise(order):
            self.setTabOrder(one, following)
        order[0].setFocus()
        super().open()

    def show_error(self, fault: str) -> None:
        """Show an error. While there is one, the dialog cannot be accepted."""
        self.complaint.setText(translate(fault))
        self.ok.setEnabled(not fault)
