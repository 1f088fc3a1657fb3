"""The parameters that are in use, in a form that is built again when its fields change."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from lognet.engine.case import Case
from lognet.study.findings import Severity
from lognet.study.parameters import overridden
from lognet.study.units import BASE_UNITS
from lognet_gui.panels.form import Form, record_counts
from lognet_gui.panels.page import swap
from lognet_gui.panels.slider import ValueSlider


class ParameterForm(QWidget):
    entered = Signal(object, str, object, object)  # As a Form's.

    def __init__(self) -> None:
        super().__init__()
        self.form = Form((), {}, BASE_UNITS)
        self._shape: object = None
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.form)

    @property
    def fields(self) -> dict[str, QWidget]:
        return self.form.fields

    @property
    def sliders(self) -> dict[str, ValueSlider]:
        return self.form.sliders

    def show_case(self, case: Case, with_sliders: bool = False) -> None:
        model, study, values = case.model, case.study, case.study.parameters
        if case.variant.scenario is not None:
            values = overridden(values, study.scenario(case.variant.scenario).parameters)
        shape = model.name, study.shown_units, record_counts(model.parameters, values)
        if shape != self._shape:
            self.form = swap(self.form, Form(model.parameters, values, study.shown_units))
            self._shape = shape
            self.form.entered.connect(self.entered)
        if with_sliders and model.sliders is not None and case.problem is not None:
            self.form.offer_sliders(model.sliders(case.problem))
        faults = [found.parameter for found in case.findings if found.severity != Severity.NOTICE]
        self.form.show_values(values, faults)
