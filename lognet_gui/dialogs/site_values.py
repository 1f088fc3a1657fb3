"""One site's figures under a scenario."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QLineEdit, QWidget

from lognet.editing.columns import cell_fault, model_columns
from lognet.editing.grid import Grid
from lognet.editing.sites import row_of
from lognet.engine.case import Case
from lognet.io.common.languages import translate
from lognet.study.formatting import captioned
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.study import Scenario
from lognet.study.table import cell_number, cell_text
from lognet_gui.base.widgets import plain_label
from lognet_gui.dialogs.form_dialog import FormDialog
from lognet_gui.document.descriptions import site_name


class SiteValuesDialog(FormDialog):
    chosen = Signal(object)  # By column, a number, or None for the study's own.

    def __init__(self, case: Case, scenario: Scenario | None, site: str, parent: QWidget) -> None:
        name = site_name(case.inputs, site)
        introduction = msg("These values replace those of {name} in this scenario only.", name=name)
        super().__init__(msg("Change a site in the scenario"), introduction, parent)
        grid, row = Grid(case.model, case.study, "sites"), row_of(case.study, site)
        values = scenario.values.get(site, {}) if scenario else {}
        own = model_columns(case.model, case.study)
        self._fields = [field for field in own if field.numeric and grid.applies(row, field)]
        self._grid = grid
        self.boxes: dict[str, QLineEdit] = {}
        for field in self._fields:
            box = self.boxes[field.name] = QLineEdit(
                grid.shown(field.name, cell_text(values.get(field.name)))
            )
            box.setPlaceholderText(grid.text(row, field.name))
            box.setAccessibleName(translate(field.label))
            box.textChanged.connect(self._check)
            self.form.addRow(plain_label(field.quantity.heading(case.study.shown_units)), box)
        self._check()

    def accept(self) -> None:
        self.chosen.emit(
            {f.name: cell_number(self._stored(f), f.takes_clock) for f in self._fields}
        )
        super().accept()

    def _stored(self, field: Column) -> str:
        return self._grid.stored(field.name, self.boxes[field.name].text())

    @Slot()
    def _check(self) -> None:
        typed = ((field, self._stored(field)) for field in self._fields)
        faults = (
            captioned(f.label, cell_fault(f, text))
            for f, text in typed
            if text and cell_fault(f, text)
        )
        self.show_error(
            next(faults, "") if self._fields else msg("This site has no values to change.")
        )
