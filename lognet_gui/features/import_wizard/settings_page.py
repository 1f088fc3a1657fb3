"""The last page: the study's name and its model's parameters."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QScrollArea,
    QTabWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from lognet.engine.account import defaults
from lognet.engine.case import Case, prepare
from lognet.engine.model import Model
from lognet.io.importing.draft import Draft
from lognet.study.cells import read_numbers
from lognet.study.findings import Finding, Findings, InputError, Severity
from lognet.study.formatting import captioned
from lognet.study.messages import msg
from lognet.study.parameters import overridden
from lognet.study.study import Study
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Theme
from lognet_gui.base.widgets import as_html, plain_label
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.dialogs.units import UnitFields
from lognet_gui.features.import_wizard.findings_list import FindingsList
from lognet_gui.panels.form import Form
from lognet_gui.panels.page import swap

_MOST_TIERS = 12
_FILL_IN = Finding(Severity.ERROR, msg("Fill in the fields that are outlined in red."))
_NO_SITES = Finding(
    Severity.NOTICE,
    msg("The study has only roads so far. Add its sites on the map, or from a file."),
)


class SettingsPage(QWidget):
    def __init__(self, workers: Workers, theme: Theme) -> None:
        super().__init__()
        self._checks = Latest(workers)
        self._study: Study | None = None
        self._values: dict[str, Any] = {}
        self._typed: dict[str, Any] = {}
        self.form: Form | None = None
        self.name = QLineEdit()
        self.name.setObjectName("field")
        self.name.setAccessibleName(tr("Name of the study"))
        self.findings = FindingsList(theme)
        self._help = QTextBrowser()
        self._help.document().setDocumentMargin(10)
        self._scroll = QScrollArea(widgetResizable=True)
        self._account: Sequence[str] = ()
        self.account = QTextBrowser()
        self.account.document().setDocumentMargin(10)
        self.account.setAccessibleName(tr("What was read"))
        self.units: UnitFields | None = None
        tabs = QTabWidget()
        tabs.addTab(self.account, tr("What was read"))
        tabs.addTab(self._help, tr("What the parameters mean"))

        left, right = QVBoxLayout(), QVBoxLayout()
        left.addWidget(plain_label(msg("Name of the study"), "heading"))
        left.addWidget(self.name)
        left.addWidget(plain_label(msg("Parameters"), "heading"))
        left.addWidget(self._scroll, 1)
        right.addWidget(tabs, 3)
        right.addWidget(plain_label(msg("Before it can be solved"), "heading"))
        right.addWidget(self.findings, 1)
        right.addWidget(plain_label(msg("All of this can also be changed later."), "faint"))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(16)
        for column in (left, right):
            column.setSpacing(4)
        row.addLayout(left, 4)
        row.addLayout(right, 6)

    def begin(self, draft: Draft, model: Model[Any]) -> None:
        """Show the draft. What was typed for this model before is kept."""
        study, self._model, self._account = draft.study, model, draft.account
        assert study is not None
        if self._study is None or self._study.model != study.model:
            self._typed = {}
        self._study, self._values = study, _with_records(dict(study.parameters), study, model)
        for name, value in self._typed.items():
            with suppress(InputError):  # Its tier is gone.
                self._values = overridden(self._values, {name: value})
        if not self.name.isModified():
            self.name.setText(study.name)
        explained = [own for each in model.parameters for own in (each, *each.fields)]
        self._help.setHtml(
            "".join(
                f"<p><b>{as_html(captioned(p.label, ''))}</b>{as_html(p.help)}</p>"
                for p in explained
            )
        )
        self.units = UnitFields(study)
        self.units.changed.connect(self._change_units)
        self.form = self._new_form()
        sheet = QWidget()
        sheet.setObjectName("sheet")
        column = QVBoxLayout(sheet)
        for widget in (self.form, plain_label(msg("Units"), "heading"), self.units):
            column.addWidget(widget)
        column.addStretch()
        self._scroll.setWidget(sheet)
        self._check()

    def _new_form(self) -> Form:
        form = Form(self._model.parameters, self._values, self._current().shown_units)
        form.entered.connect(self._enter)
        return form

    @Slot()
    def _change_units(self) -> None:
        assert self.form is not None
        self.form = swap(self.form, self._new_form())
        self._check()

    def showEvent(self, event: QShowEvent) -> None:
        """Typing goes to the first value that is missing."""
        fields = self.form.fields if self.form else {}
        next((fields[name] for name in fields if self._is_empty(name)), self.name).setFocus()

    def finish(self) -> Study:
        assert self.form is not None
        self.form.commit()
        return self._current()

    def _is_empty(self, parameter: str | None) -> bool:
        """Whether its field has no value, and no words for what that would mean."""
        field = self.form.fields.get(parameter or "") if self.form else None
        return isinstance(field, QLineEdit) and not (field.text() or field.placeholderText())

    def _current(self) -> Study:
        assert self._study is not None
        name = self.name.text().strip() or self._study.name
        study = replace(self._study, name=name, parameters=self._values)
        return self.units.change()(study) if self.units else study

    @Slot(object, str, object, object)
    def _enter(self, label: str, name: str, value: Any, gesture: object) -> None:
        self._typed[name] = value
        self._values = overridden(self._values, {name: value})
        self._check()

    def _check(self) -> None:
        def show(case: Case) -> None:
            assert self.form is not None
            faults = [found for found in case.findings if found.severity is not Severity.NOTICE]
            self.form.show_values(self._values, [found.parameter for found in faults])
            missing = [found for found in faults if self._is_empty(found.parameter)]
            findings = [_FILL_IN] if missing else []
            findings += [found for found in case.findings if found not in missing]
            if not len(case.study.sites):
                findings = [*findings[: bool(missing)], _NO_SITES]
            self.findings.show_findings(findings, msg("The study is ready to solve."))
            lines = (*self._account, *defaults(case))
            self.account.setHtml(
                "".join(f'<p style="margin:0 0 5px">{as_html(line)}</p>' for line in lines)
            )

        study = self._current()
        self._checks.start(lambda: prepare(study), show)


def _with_records(values: dict[str, Any], study: Study, model: Model[Any]) -> dict[str, Any]:
    """A list of records, such as fleets, has at least one for each tier of the sites."""
    columns = [role.tier_column for role in model.roles if role.tier_column]
    tiers = [
        read_numbers(study.sites, column, Findings(), empty=1).max(initial=1) for column in columns
    ]
    wanted = min(int(max(tiers, default=1)), _MOST_TIERS)
    values = dict(values)
    for parameter in model.parameters:
        if parameter.kind == "records":
            given = values.get(parameter.name)
            records = given if isinstance(given, list) else []
            covered = [own.get("tier", number) for number, own in enumerate(records, 1)]
            missing = (tier for tier in range(1, wanted + 1) if tier not in covered)
            values[parameter.name] = records + [
                {} if tier == number else {"tier": tier}
                for number, tier in enumerate(missing, len(records) + 1)
            ]
    return values
