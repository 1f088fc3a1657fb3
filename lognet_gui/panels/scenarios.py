"""The Scenarios panel: the list of them, and all that the chosen one changes."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QCheckBox, QListWidgetItem, QVBoxLayout, QWidget

from lognet.engine.case import Case
from lognet.io.common.languages import translate
from lognet.study.formatting import captioned, listing
from lognet.study.messages import msg
from lognet.study.schema import Parameter, Quantity
from lognet.study.study import Scenario
from lognet.study.table import cell_text
from lognet.study.units import BASE_UNITS
from lognet_gui.base.actions import Commands
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import plain_label
from lognet_gui.document.descriptions import cut_off, site_name
from lognet_gui.document.document import Document, Feature
from lognet_gui.panels.form import Form
from lognet_gui.panels.page import Page, ShortList, button_row
from lognet_gui.panels.parameters import ParameterForm
from lognet_gui.tools.scenario_edits import ScenarioEdits

_MOST_CHANGES = 200
_INVITATION = msg(
    "A scenario describes a bad day. Create one here, or select Damage, Circle or Polygon above "
    "the map and draw the damage."
)
_DEMAND = Parameter(
    "demand_factor",
    msg("Demand"),
    msg("Every site's demand, as a share of its demand on a normal day."),
    unit="%",
    default=1.0,
)


@dataclass(frozen=True)
class _ScenarioChange:
    text: str
    undo: Callable[[], object]
    feature: Feature | None = None


class ScenarioPanel(Page):
    def __init__(self, document: Document, edits: ScenarioEdits, commands: Commands) -> None:
        super().__init__()
        self._document, self._edits, self._commands = document, edits, commands
        self._listed: list[_ScenarioChange] = []
        self.names, self.changes = ShortList(msg("Scenarios"), 7), ShortList(msg("Changes"), 6)
        self.cut_off = plain_label(style="warning", wrap=True)
        self.demand, self.parameters = Form((_DEMAND,), {}, BASE_UNITS), ParameterForm()
        self.guard = QCheckBox(tr("Design against this scenario"))
        self.guard.setToolTip(tr("Every plan's cost also includes this damage (guard scenario)."))
        self._hint = plain_label(style="faint", wrap=True)
        self._details = QWidget()
        column = QVBoxLayout(self._details)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(5)
        for widget in (
            *(self.demand, self.guard),
            *(plain_label(msg("Parameters in this scenario"), "heading"), self.parameters),
        ):
            column.addWidget(widget)
        actions = commands.new_scenario, commands.copy_scenario
        buttons = button_row(*actions, commands.rename_scenario, commands.delete_scenario)
        self._heading = plain_label(msg("What it changes"), "heading")
        self.add(self.names, buttons, self._heading, self.changes, self._hint, self.cut_off)
        self.add(self._details)

        self.names.currentRowChanged.connect(self._choose)
        self.names.itemChanged.connect(self._take_name, Qt.ConnectionType.QueuedConnection)
        self.names.deleted.connect(commands.delete_scenario.trigger)
        self.changes.itemClicked.connect(self._select_change)
        self.changes.itemActivated.connect(self._select_change)
        self.changes.deleted.connect(self._undo_change)
        self.demand.entered.connect(self._set_demand)
        self.parameters.entered.connect(lambda *entry: edits.set_parameter(*entry[:3]))
        self.guard.clicked.connect(lambda on: edits.set_field(msg("Change the guard"), guard=on))
        commands.rename_scenario.triggered.connect(self._start_renaming)
        document.study_changed.connect(self._list_scenarios)
        document.case_changed.connect(self._show_details)

    def commit(self) -> None:
        self.demand.commit()
        self.parameters.form.commit()

    @Slot()
    def _list_scenarios(self) -> None:
        study, commands = self._document.study, self._commands
        own = [scenario.name for scenario in study.scenarios] if study else []
        chosen = self._document.scenario
        self.names.show_texts(
            [tr("As entered"), *map(translate, own)], 1 + own.index(chosen) if chosen else 0, 1
        )
        for action in (commands.copy_scenario, commands.rename_scenario, commands.delete_scenario):
            action.setEnabled(chosen is not None)

    @Slot()
    def _show_details(self) -> None:
        case = self._document.case
        name = case.variant.scenario if case else None
        for widget in (self._details, self._heading):
            widget.setVisible(name is not None)
        lost = cut_off(case) if case else ()
        self.cut_off.setVisible(bool(lost))
        if case is not None and case.inputs is not None:
            names = listing((site_name(case.inputs, site) for site in lost), most=8)
            self.cut_off.setText(tr("Cut off: {names}", names=names))
        self._listed = []
        if case is None or name is None:
            self._hint.setText(translate(_INVITATION))
        else:
            self._show_scenario(case, case.study.scenario(name))
        self.changes.show_texts([translate(change.text) for change in self._listed], -1)
        self.changes.setVisible(bool(self._listed))

    def _show_scenario(self, case: Case, scenario: Scenario) -> None:
        self._listed = list(islice(self._changes(case, scenario), _MOST_CHANGES))
        self._hint.setText(translate(_advice(scenario, len(self._listed))))
        self.demand.show_values({_DEMAND.name: scenario.demand_factor})
        self.guard.setVisible(case.model.heeds_guards)
        self.guard.setChecked(scenario.guard)
        self.parameters.show_case(case)
        self.demand.line_up_with(self.parameters.form)

    def _changes(self, case: Case, scenario: Scenario) -> Iterator[_ScenarioChange]:
        edits, named = self._edits, partial(site_name, case.inputs)

        def damage(text: str, feature: Feature) -> _ScenarioChange:
            return _ScenarioChange(text, partial(edits.repair, feature), feature)

        labels = {parameter.name: parameter.label for parameter in case.model.parameters}
        for name, value in scenario.parameters.items():
            label = labels.get(name, name)
            undo = partial(edits.set_parameter, label, name, None)
            yield _ScenarioChange(captioned(label, _setting(case, name, value)), undo)
        for site, cells in scenario.values.items():
            for column, cell in cells.items():
                undo = partial(edits.set_site_values, site, {column: None})
                text = captioned(named(site), f"{column} = {cell_text(cell)}")
                yield _ScenarioChange(text, undo, Feature("site", site))
        for number, zone in enumerate(scenario.zones, 1):
            yield _ScenarioChange(
                msg("Zone {number}: {severity:.0%}", number=number, severity=zone.severity),
                partial(edits.remove_zone, zone),
            )
        for site, share in scenario.sites.items():
            text = (
                msg("{site} is lost", site=named(site))
                if share == 1
                else msg("{site} loses {share:.0%}", site=named(site), share=share)
            )
            yield damage(text, Feature("site", site))
        for start, end in scenario.links:
            yield damage(
                msg("{origin} → {destination} is cut", origin=named(start), destination=named(end)),
                Feature("flow", (start, end)),
            )
        for road, share in scenario.roads.items():
            text = (
                msg("Road {road} is closed", road=road)
                if share == 1
                else msg("Road {road} is slowed {share:.0%}", road=road, share=share)
            )
            yield damage(text, Feature("road", road))

    @Slot(int)
    def _choose(self, row: int) -> None:
        if (study := self._document.study) is not None and row >= 0:
            self._document.choose_scenario(study.scenarios[row - 1].name if row else None)

    @Slot()
    def _start_renaming(self) -> None:
        self.raise_requested.emit()
        self.names.editItem(self.names.currentItem())

    @Slot()
    def _take_name(self) -> None:
        study = self._document.study
        for row, scenario in enumerate(study.scenarios if study else (), 1):
            if (typed := self.names.item(row).text()) != translate(scenario.name):
                self._edits.rename(scenario.name, typed)
                self._list_scenarios()
                return

    @Slot(QListWidgetItem)
    def _select_change(self, item: QListWidgetItem) -> None:
        self._document.select(self._listed[self.changes.row(item)].feature)

    @Slot()
    def _undo_change(self) -> None:
        if self.changes.currentRow() >= 0:
            self._listed[self.changes.currentRow()].undo()

    def _set_demand(self, _label: str, _name: str, value: Any, _drag: object) -> None:
        self._edits.set_demand(1.0 if value is None else value)
        self._show_details()


def _advice(scenario: Scenario, changes: int) -> str:
    if changes == _MOST_CHANGES:
        return msg(
            "These are the first {count}. Select one and press Delete to remove it.",
            count=_MOST_CHANGES,
        )
    if scenario.zones and not scenario.sites and not scenario.roads:
        return msg("No facility or road lies in a zone, so the zones damage nothing.")
    if changes:
        return msg("Select a change and press Delete to remove it.")
    return msg("Nothing is damaged yet. Use the tools above the map to draw damage.")


def _setting(case: Case, name: str, value: Any) -> str:
    """A parameter's value, as its field shows it."""
    unit = next((own.unit for own in case.model.parameters if own.name == name), "")
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, int | float):
        return Quantity(name, name, unit).text(value, case.study.shown_units)
    return str(value)
