"""A form built from declared parameters. What is typed is passed on as it is, to be checked."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLineEdit, QWidget

from lognet.io.common.languages import translate
from lognet.io.importing.numbers import typed_number
from lognet.study.parameters import parse_value
from lognet.study.schema import Parameter
from lognet.study.units import Units, clock_text
from lognet_gui.base.widgets import ElidedBox, plain_label, tooltip, without_shortcut
from lognet_gui.panels.slider import ValueSlider


class NumberField(QLineEdit):
    """A text field for a number. A spin box could show neither "automatic" nor an invalid value."""

    entered = Signal(object)

    def __init__(self, parameter: Parameter, units: Units) -> None:
        super().__init__()
        self._parameter = parameter
        self._factor = units.factor(parameter.unit)
        self.setObjectName("field")
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("automatic") + 20)
        self.setPlaceholderText(translate(parameter.unset))
        self.editingFinished.connect(self.commit)

    def show_value(self, value: Any) -> None:
        if not self.isModified():
            items = value if isinstance(value, list | tuple) else [value]
            self.setText(", ".join(map(self._text, items)))
            self.setCursorPosition(0)

    def commit(self) -> None:
        if self.isModified():
            self.setModified(False)
            text = self.text().strip()
            if text and self._parameter.kind == "numbers":
                self.entered.emit([self._value(item) for item in text.split(",")])
            else:
                self.entered.emit(self._value(text) if text else None)

    def mark(self, faulty: bool) -> None:
        if faulty != bool(self.property("faulty")):
            self.setProperty("faulty", faulty)
            self.style().polish(self)

    def _text(self, value: Any) -> str:
        if type(value) in (int, float):
            is_clock = self._parameter.unit == "h" and value > 0 and round(60 * value, 6) % 1 == 0
            return clock_text(value) if is_clock else f"{value * self._factor:.10g}"
        return "" if value is None else str(value)

    def _value(self, text: str) -> Any:
        if self._parameter.kind == "text":
            return text
        value = parse_value(typed_number(text.strip().removesuffix("%")))
        is_scaled = self._factor != 1 and type(value) in (int, float)
        return float(f"{value / self._factor:.14g}") if is_scaled else value


class Form(QWidget):
    # The parameter's label and name, None or a value, and the drag that it is part of, if any.
    entered = Signal(object, str, object, object)

    def __init__(
        self, parameters: Sequence[Parameter], values: Mapping[str, Any], units: Units
    ) -> None:
        super().__init__()
        self.fields: dict[str, QWidget] = {}
        self.sliders: dict[str, ValueSlider] = {}
        self._declared: dict[str, Parameter] = {}
        self._units = units
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(5)
        self._grid.setColumnStretch(0, 1)
        self._unit_texts = ["km/h"]
        self.line_up_with(self)
        for parameter in parameters:
            if parameter.kind != "records":
                self._add(parameter.name, parameter)
                continue
            for number in range(1, len(_records(values.get(parameter.name))) + 1):
                self.add_row(plain_label(parameter.label + f" {number}", "heading"))
                for field in parameter.fields:
                    self._add(f"{parameter.name}.{number}.{field.name}", field)
        self.show_values(values)

    def line_up_with(self, other: "Form") -> None:
        """Leave as much room for units as the other form, so that the fields line up."""
        widths = (self.fontMetrics().horizontalAdvance(unit) for unit in other._unit_texts)
        self._grid.setColumnMinimumWidth(2, max(widths))

    def add_row(self, widget: QWidget) -> None:
        self._grid.addWidget(widget, self._grid.rowCount(), 0, 1, 3)

    def show_values(self, values: Mapping[str, Any], faulty: Collection[str | None] = ()) -> None:
        for name, field in self.fields.items():
            value = _look_up(values, name)
            value = self._declared[name].default if value is None else value
            if isinstance(field, NumberField):
                field.show_value(value)
                field.mark(name in faulty)
                self.sliders[name].show_value(value)
            elif isinstance(field, QCheckBox):
                field.setChecked(value is True)
            elif isinstance(field, QComboBox):
                field.setCurrentIndex(field.findData(str(value)))

    def offer_sliders(self, ends: Mapping[str, float]) -> None:
        for name, slider in self.sliders.items():
            slider.setVisible(name in ends)
            if name in ends:
                slider.reach(ends[name])

    def commit(self) -> None:
        """Commit text that is typed but not yet entered."""
        for field in self.fields.values():
            if isinstance(field, NumberField):
                field.commit()

    def _add(self, name: str, parameter: Parameter) -> None:
        def enter(value: Any) -> None:
            self.entered.emit(parameter.label, name, value, None)

        hint = tooltip(parameter.help, name)
        field: QCheckBox | QComboBox | NumberField
        if parameter.kind == "flag":
            field = QCheckBox(without_shortcut(translate(parameter.label)))
            field.clicked.connect(enter)
            self.add_row(field)
        else:
            if parameter.kind == "choice":
                field = ElidedBox()
                for choice in parameter.choices:
                    field.addItem(translate(choice), choice)
                field.activated.connect(lambda index: enter(parameter.choices[index]))
            else:
                field = NumberField(parameter, self._units)
                field.entered.connect(enter)
            row, label = self._grid.rowCount(), plain_label(parameter.label, wrap=True)
            label.setToolTip(hint)
            unit = plain_label(self._units.name(parameter.unit), "faint")
            self._unit_texts.append(unit.text())
            for column, widget in enumerate((label, field, unit)):
                self._grid.addWidget(widget, row, column)
            slider = self.sliders[name] = ValueSlider(parameter)
            slider.moved.connect(partial(self.entered.emit, parameter.label, name))
            self.add_row(slider)
            slider.hide()
        field.setToolTip(hint)
        field.setAccessibleName(translate(parameter.label))
        self.fields[name], self._declared[name] = field, parameter


def record_counts(parameters: Sequence[Parameter], values: Mapping[str, Any]) -> list[int]:
    """The number of records in each list. A form must be built again when these change."""
    return [len(_records(values.get(own.name))) for own in parameters if own.kind == "records"]


def _records(value: Any) -> list[Mapping[str, Any]]:
    sound = isinstance(value, list) and all(isinstance(record, Mapping) for record in value)
    return value if sound else []


def _look_up(values: Mapping[str, Any], name: str) -> Any:
    if "." not in name:
        return values.get(name)
    listed, number, field = name.split(".")
    records = _records(values.get(listed))
    return records[int(number) - 1].get(field) if int(number) <= len(records) else None
