"""The slider of one of the study's parameters, for a lesson to put within reach."""

from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QHBoxLayout, QWidget

from lognet.study.schema import Parameter, Quantity
from lognet_gui.base.widgets import plain_label
from lognet_gui.document.document import Document
from lognet_gui.panels.slider import ValueSlider


class Dial(QWidget):
    def __init__(self, document: Document, parameter: Parameter) -> None:
        super().__init__()
        self._document, self._parameter = document, parameter
        self.slider, self._value = ValueSlider(parameter), plain_label()
        self._value.setMinimumWidth(self.fontMetrics().horizontalAdvance("0,000"))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 6)
        row.addWidget(self.slider, 1)
        row.addWidget(self._value)
        self.slider.moved.connect(partial(document.set_parameter, parameter.label, parameter.name))
        document.case_changed.connect(self._show_value)
        self._show_value()

    @Slot()
    def _show_value(self) -> None:
        case, name = self._document.case, self._parameter.name
        if case is None or self._parameter not in case.model.parameters:  # The lesson is over.
            return
        if case.inputs and case.problem is not None and case.model.sliders:
            value, quantity = case.inputs.parameters[name], Quantity(name, "", self._parameter.unit)
            self.slider.reach(case.model.sliders(case.problem)[name])
            self.slider.show_value(value)
            self._value.setText(quantity.text(value, case.study.shown_units))
