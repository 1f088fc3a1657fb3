"""Taking damage zones from a layer of polygons."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from lognet.study.messages import msg
from lognet.study.table import Table
from lognet_gui.base.i18n import tr
from lognet_gui.dialogs.form_dialog import FormDialog


class ZoneDialog(FormDialog):
    chosen = Signal(object)  # A share, or the column that holds shares.

    def __init__(self, layer: Table, share: float, parent: QWidget) -> None:
        introduction = msg(
            "Each polygon of {layer} damages the facilities in it and the roads that touch it. A "
            "column of severities must have shares from 0 to 1.",
            layer=layer.source,
        )
        super().__init__(msg("Zones from a layer"), introduction, parent)
        self.column = QComboBox()
        self.column.addItem(tr("The same for all"), None)
        for name in layer.columns:
            self.column.addItem(tr("The column '{name}'", name=name), name)
        self.severity = QSpinBox(suffix="%", minimum=1, maximum=100, value=round(100 * share))
        self.column.currentIndexChanged.connect(lambda index: self.severity.setEnabled(not index))
        self.form.addRow(tr("&Take severities from"), self.column)
        self.form.addRow(tr("&Severity"), self.severity)
        named = [name for name in layer.columns if name.casefold() == "severity"]
        self.column.setCurrentIndex(self.column.findData(named[0]) if named else 0)

    def accept(self) -> None:
        self.chosen.emit(self.column.currentData() or self.severity.value() / 100)
        super().accept()
