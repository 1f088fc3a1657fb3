"""A slider for a parameter, in round steps."""

import math
from typing import Any

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QSlider

from lognet.io.common.languages import translate
from lognet.study.schema import Parameter
from lognet_gui.base.i18n import tr

_MOST_STEPS = 200


class ValueSlider(QSlider):
    moved = Signal(object, object)  # The value, and what stands for the drag that it is part of.

    def __init__(self, parameter: Parameter) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._least_step = 0.01 if parameter.unit == "%" else 1
        self._step: float = self._least_step
        self._drag: object = None
        self.setAccessibleName(translate(parameter.label))
        self.setToolTip(tr("Drag to re-evaluate the current plans."))
        self.sliderPressed.connect(self._begin_drag)
        self.valueChanged.connect(self._announce)

    def reach(self, end: float) -> None:
        if not self.isSliderDown():
            coarseness = math.ceil(math.log10(max(1.0, end / self._least_step / _MOST_STEPS)))
            self._step = self._least_step * 10**coarseness
            self.blockSignals(True)
            self.setMaximum(math.ceil(end / self._step))
            self.blockSignals(False)

    def show_value(self, value: Any) -> None:
        if type(value) in (int, float) and math.isfinite(value) and not self.isSliderDown():
            self.blockSignals(True)
            self.setValue(round(min(max(value / self._step, 0), self.maximum())))
            self.blockSignals(False)

    @Slot()
    def _begin_drag(self) -> None:
        self._drag = object()

    @Slot(int)
    def _announce(self, steps: int) -> None:
        self.moved.emit(round(steps * self._step, 9), self._drag if self.isSliderDown() else None)
