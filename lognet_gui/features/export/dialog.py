"""Asking what to export, and how."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import (
    QButtonGroup,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from lognet.geo.coordinates import PLANE, coordinate_system
from lognet.io.common.languages import translate
from lognet.io.export.exporter import FORMATS, output_system
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import plain_label
from lognet_gui.dialogs.choices import SYSTEMS, SystemBox
from lognet_gui.document.run import Run


class ExportDialog(QDialog):
    def __init__(self, parent: QWidget, run: Run, index: int, suffix: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Export plans"))
        self._study = coordinate_system(run.case.study.crs)
        self.one_plan = QRadioButton(tr("The plan on the map (plan {number})", number=index + 1))
        self.whole_front = QRadioButton(
            tr("All {count:,} plans, each under its number", count=len(run.front))
        )
        self.formats = {key: QRadioButton(translate(kind.label)) for key, kind in FORMATS.items()}
        self.system = SystemBox()
        self.note = plain_label(style="faint", wrap=True)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.export = buttons.addButton(tr("Export…"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.export.setObjectName("primary")
        self._arrange(buttons, several=len(run.front) > 1)

        others = {name: label for name, label in SYSTEMS.items() if name != PLANE}
        self.system.offer(
            {None: msg("As the study")} | (others if self._study.on_earth else {}), None
        )
        self.system.setEnabled(self._study.on_earth)
        self.one_plan.setChecked(True)
        self.formats.get(suffix, next(iter(self.formats.values()))).setChecked(True)
        for button in self.formats.values():
            button.toggled.connect(self._check)
        self.system.changed.connect(self._check)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._check()

    @property
    def suffix(self) -> str:
        return next(suffix for suffix, button in self.formats.items() if button.isChecked())

    def _arrange(self, buttons: QDialogButtonBox, several: bool) -> None:
        column = QVBoxLayout(self)
        column.setContentsMargins(20, 10, 20, 16)
        plans, formats = QButtonGroup(self), QButtonGroup(self)
        column.addWidget(plain_label(msg("Plans"), "heading"))
        for button in (self.one_plan, self.whole_front):
            plans.addButton(button)
            column.addWidget(button)
        self.whole_front.setVisible(several)
        column.addWidget(plain_label(msg("Format"), "heading"))
        grid = QGridLayout()
        grid.setHorizontalSpacing(18)
        for row, (suffix, button) in enumerate(self.formats.items()):
            formats.addButton(button)
            grid.addWidget(button, row, 0)
            grid.addWidget(plain_label(FORMATS[suffix].about, "faint"), row, 1)
        column.addLayout(grid)
        column.addWidget(plain_label(msg("Coordinate system"), "heading"))
        column.addWidget(self.system)
        self.note.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        column.addWidget(self.note, 1)
        column.addWidget(buttons)

    @Slot()
    def _check(self) -> None:
        try:
            system = output_system(self._study, self.suffix, self.system.crs)
        except InputError as error:
            self.note.setText(translate(str(error)))
            self.export.setEnabled(False)
            return
        self.export.setEnabled(True)
        note = msg(
            "Coordinates will be: {system}.", system=SYSTEMS.get(system.name, system.name[:60])
        )
        if self.system.crs is None and system != self._study:
            note += msg(
                " This format cannot state the study's {study}.", study=self._study.name[:60]
            )
        self.note.setText(translate(note))
