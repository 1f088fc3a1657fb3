"""The toolbar: which scenario, which solver, for how long; then Solve."""

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QSizePolicy, QToolBar, QToolButton, QWidget

from lognet.engine.runner import DEFAULT_SECONDS
from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.actions import Commands
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import ElidedBox, plain_label, tooltip
from lognet_gui.document.document import Document


class SolveBar(QToolBar):
    def __init__(self, document: Document, commands: Commands) -> None:
        super().__init__(tr("Toolbar"))
        self._document = document
        self.setObjectName("toolbar")
        self.setMovable(False)
        self.setIconSize(QSize(18, 18))
        self.toggleViewAction().setVisible(False)
        self.scenario, self.solver = ElidedBox(), ElidedBox()
        self.seconds = QDoubleSpinBox(suffix=tr(" s"), decimals=1, minimum=0.1, maximum=86_400)
        self.seconds.setValue(DEFAULT_SECONDS)

        self.addActions(
            [commands.close, commands.open, commands.save, commands.undo, commands.redo]
        )
        self.addSeparator()
        for label, widget, hint in (
            (msg("Scenario"), self.scenario, msg("The day to plan for.")),
            (msg("Solver"), self.solver, msg("The method of search.")),
            (msg("Time"), self.seconds, msg("How long to search. Stop keeps what has been found.")),
        ):
            self.addWidget(plain_label(" " + label))
            self.addWidget(widget)
            widget.setToolTip(translate(hint))
            widget.setAccessibleName(translate(label))
        for box in (self.scenario, self.solver):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            box.setMaximumWidth(260)
        self.addActions([commands.solve, commands.stop])
        spring = QWidget()
        spring.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(spring)
        self.addAction(commands.export)
        for action in (commands.solve, commands.stop, commands.export):
            button = self.widgetForAction(action)
            assert isinstance(button, QToolButton)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setObjectName("primary" if action is commands.solve else "")

        self.scenario.activated.connect(self._choose_scenario)
        document.opened.connect(self._list_solvers)
        document.study_changed.connect(self._list_scenarios)

    @Slot()
    def _list_solvers(self) -> None:
        self.solver.clear()
        if (case := self._document.case) is not None:
            for row, solver in enumerate(case.model.solvers):
                self.solver.addItem(translate(solver.label), solver.name)
                self.solver.setItemData(row, tooltip(solver.help), Qt.ItemDataRole.ToolTipRole)

    @Slot()
    def _list_scenarios(self) -> None:
        self.scenario.clear()
        if (study := self._document.study) is not None:
            self.scenario.addItem(tr("As entered"), None)
            for scenario in study.scenarios:
                self.scenario.addItem(translate(scenario.name), scenario.name)
            self.scenario.setCurrentIndex(max(0, self.scenario.findData(self._document.scenario)))

    @Slot()
    def _choose_scenario(self) -> None:
        self._document.choose_scenario(self.scenario.currentData())
