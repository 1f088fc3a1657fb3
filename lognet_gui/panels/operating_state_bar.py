"""The bar above the map that switches between normal operation, damage and periods."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QComboBox, QFrame, QHBoxLayout, QSlider

from lognet.io.common.languages import translate
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import ElidedBox, ElidedLabel, plain_label, tooltip
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.document import Document


class OperatingStateBar(QFrame):
    def __init__(self, document: Document, operating_states: OperatingStates) -> None:
        super().__init__()
        self._document, self._operating_states = document, operating_states
        self.setObjectName("bar")
        self.state = ElidedBox()
        self.state.setToolTip(tr("Show the plan on a normal day, or under damage."))
        self.state.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.state.setMaximumWidth(280)
        self.period = QSlider(Qt.Orientation.Horizontal)
        self.period.setMinimum(1)
        self.period.setPageStep(1)
        self.period.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.period.setFixedWidth(110)
        self.period.setAccessibleName(tr("Period"))
        self._period_label, self.figures = plain_label(), ElidedLabel("faint")
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 3, 8, 3)
        for widget in (self.state, self._period_label, self.period):
            row.addWidget(widget)
        row.addWidget(self.figures, 1)
        self.state.activated.connect(self._choose)
        self.period.valueChanged.connect(self._choose)
        operating_states.changed.connect(self._refresh)
        document.plan_changed.connect(self._refresh)
        self.hide()

    @Slot()
    def _choose(self) -> None:
        period = None if self.period.isHidden() else self.period.value()
        self._operating_states.choose(self.state.currentData(), period)

    @Slot()
    def _refresh(self) -> None:
        run, current = self._document.run, self._operating_states.current
        if current is None or run is None:
            # It stays while the next plan's operating states are calculated, so that the map keeps
            # still.
            self.setVisible(self.isVisible() and self._document.plan is not None)
            self.figures.clear()
            return
        self.show()
        names = list(
            dict.fromkeys(operating_state.name for operating_state in self._operating_states.all)
        )
        if names != [self.state.itemData(index) for index in range(self.state.count())]:
            self.state.clear()
            for name in names:
                self.state.addItem(translate(name), name)
        self.state.setCurrentIndex(names.index(current.name))
        for widget in (self.period, self._period_label):
            widget.setVisible(current.period is not None)
        if current.period is not None:
            self.period.blockSignals(True)
            self.period.setMaximum(max(each.period or 1 for each in self._operating_states.all))
            self.period.setValue(current.period)
            self.period.blockSignals(False)
            self._period_label.setText("  " + tr("Period {period}", period=current.period))
        text = "  ·  ".join(
            translate(
                figure.label
                + " "
                + figure.text(current.figures[figure.name], run.case.study.shown_units)
            )
            for figure in run.case.model.state_figures
            if current.figures.get(figure.name)
        )
        self.figures.setText(f"  {text}")
        self.figures.setToolTip(tooltip(text))
