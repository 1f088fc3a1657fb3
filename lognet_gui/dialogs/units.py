"""Choosing the units in which a study is shown."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet.study.units import SHOWN_DISTANCES, SHOWN_LOADS, Display
from lognet_gui.base.i18n import tr
from lognet_gui.dialogs.form_dialog import FormDialog

_CURRENCIES = ("", "£", "$", "€", "¥", "元", "₹")


class UnitFields(QWidget):
    changed = Signal()

    def __init__(self, study: Study) -> None:
        super().__init__()
        self._study, display = study, study.display
        self.load, self.distance, self.currency = QComboBox(), QComboBox(), QComboBox(editable=True)
        self.load.setEditable(True)
        self.load.setToolTip(tr("Choose a weight, or type what you count, such as pallets."))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        for label, box, choices, current in (
            (msg("Loads"), self.load, SHOWN_LOADS, translate(study.units.get("t", display.load))),
            (msg("Distances"), self.distance, SHOWN_DISTANCES, display.distance),
            (msg("Currency"), self.currency, _CURRENCIES, display.currency),
        ):
            box.addItems(choices)
            box.setCurrentText(current)
            box.setAccessibleName(translate(label))
            box.currentTextChanged.connect(self.changed)
            form.addRow(translate(label), box)

    def change(self) -> Callable[[Study], Study]:
        """The edit. A weight converts what is shown; any other word renames the numbers."""
        load, named = self.load.currentText().strip() or "t", self._study.units.get("t")
        names = {unit: name for unit, name in self._study.units.items() if unit != "t"}
        if named is not None and load == translate(named):
            names["t"], load = named, "t"
        elif load not in SHOWN_LOADS or (named is not None and load != "t"):
            names["t"], load = load, "t"
        display = Display(load, self.distance.currentText(), self.currency.currentText().strip())
        return partial(replace, units=names, display=display)


class UnitsDialog(FormDialog):
    def __init__(self, study: Study, parent: QWidget) -> None:
        introduction = msg(
            "Figures are shown and typed in these units. Weights and distances are converted; a "
            "counted unit such as pallets, and the currency, only name the numbers."
        )
        super().__init__(msg("Units"), introduction, parent)
        self.fields = UnitFields(study)
        self.form.addRow(self.fields)
