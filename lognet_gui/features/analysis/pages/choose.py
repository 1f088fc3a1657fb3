"""Choose from the run shown, by limits and weights."""

import math
import re
from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QSlider

from lognet.analysis.selection import Choice, ChoiceCriteria
from lognet.io.common.languages import translate
from lognet.study.findings import InputError
from lognet.study.formatting import captioned
from lognet.study.messages import join, msg
from lognet.study.plan import Plan
from lognet.study.schema import Quantity
from lognet.study.table import cell_number
from lognet.study.units import Units
from lognet_gui.base.i18n import tr
from lognet_gui.charts.fronts import Fronts
from lognet_gui.document.run import Run, run_name
from lognet_gui.features.analysis.controls import button, narrow_box, text_field
from lognet_gui.features.analysis.jobs import AnalysisJobs
from lognet_gui.features.analysis.map_pane import MapOrder
from lognet_gui.features.analysis.overlay import MarkedScene
from lognet_gui.features.analysis.pages.page import AnalysisPage
from lognet_gui.features.analysis.report_items import Origin

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_WEIGHTS = 10
_BOUNDS = {True: msg("At least"), False: msg("At most")}
_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")
_LARGE = 100_000  # From here on, a field has no room for the decimals of a range.


class ChoosePage(AnalysisPage):
    title = msg("Choose")
    invitation = msg("Set limits to exclude plans, and weights to rank the rest.")

    def __init__(self, window: "MainWindow", jobs: AnalysisJobs) -> None:
        super().__init__(window, jobs)
        self.choice: Choice | None = None
        self.limits: dict[tuple[str, bool], QLineEdit] = {}  # By objective, and whether a floor.
        self.weights: dict[str, QSlider] = {}
        self._run: Run | None = None
        self._picked = 0
        self.charts, self.maps = self.add_panels(55, 45, height=64)
        (self.tables,) = self.add_panels(100, height=36)

    def refresh(self) -> None:
        run = self.document.run
        if run is None or not run.plans:
            self.forget()
        elif self._run is None or run.plans is not self._run.plans:
            if self._run is not None and _figures(self._run) != _figures(run):
                self.forget()
            if self._run is None:
                self._build_form(run)
            self._run = run
            self._show_results()

    def forget(self) -> None:
        super().forget()
        self.choice = self._run = None
        self.limits, self.weights = {}, {}
        while self.form.rowCount():
            self.form.removeRow(0)
        self.sidebar.hide()

    def choose(self, key: Hashable) -> None:
        if isinstance(key, int):
            self._pick(key)

    def _build_form(self, run: Run) -> None:
        model, units = run.case.model, run.case.study.shown_units
        for own in model.objectives:
            self.add_note(own.heading(units), "heading")
            self.limits[own.name, own.maximise] = self._limit(own.maximise)
            if len(model.objectives) > 1:
                slider = QSlider(Qt.Orientation.Horizontal)
                slider.setMaximum(_WEIGHTS)
                slider.setValue(_WEIGHTS // 2)
                slider.setPageStep(1)
                slider.valueChanged.connect(self._show_results)
                self.weights[own.name] = slider
                self.add_field(
                    msg("Weight"),
                    slider,
                    msg("How much this objective counts when the remaining plans are ranked."),
                )
        self.figure = narrow_box()
        self._others = model.breakdown_of(run.plans)
        self.figure.addItems([translate(own.heading(units)) for own in self._others])
        self.figure.activated.connect(self._change_figure)
        self.add_field(
            msg("Another figure"), self.figure, msg("Any other figure to set limits on."), wide=True
        )
        self.other_limits = {floor: self._limit(floor) for floor in (True, False)}
        self.adopt = button("", self._adopt, "primary")
        self.form.addRow(self.adopt)
        self.sidebar.show()

    def _limit(self, floor: bool) -> QLineEdit:
        field = text_field()
        field.textChanged.connect(self._show_results)
        self.add_field(
            _BOUNDS[floor],
            field,
            msg("Plans beyond this limit are excluded. Leave it empty for no limit."),
        )
        return field

    def _change_figure(self) -> None:
        """Clear the limits when another figure is chosen."""
        for field in self.other_limits.values():
            field.clear()
        self._show_results()

    def _limit_fields(self, run: Run) -> list[tuple[Quantity, bool, QLineEdit]]:
        """The limit fields, each with its figure and whether it is a minimum."""
        model = run.case.model
        other = self._others[self.figure.currentIndex()]
        return [
            *((own, own.maximise, self.limits[own.name, own.maximise]) for own in model.objectives),
            *((other, floor, field) for floor, field in self.other_limits.items()),
        ]

    def _criteria(self, run: Run) -> ChoiceCriteria:
        limits: dict[bool, dict[str, float]] = {False: {}, True: {}}
        for quantity, floor, field in self._limit_fields(run):
            if (
                limit := _read_limit(field.text(), quantity, run.case.study.shown_units)
            ) is not None:
                limits[floor][quantity.name] = limit
        weights = {name: slider.value() for name, slider in self.weights.items()}
        return ChoiceCriteria(limits[False], limits[True], weights)

    def _criteria_in_words(self, run: Run) -> list[str]:
        """The criteria in words, for the report."""
        units = run.case.study.shown_units
        lines = [
            quantity.heading(units) + " · " + captioned(_BOUNDS[floor], field.text().strip())
            for quantity, floor, field in self._limit_fields(run)
            if field.text().strip()
        ]
        weighed = (own for own in run.case.model.objectives if own.name in self.weights)
        weights = join(", ", (own.label + f" {self.weights[own.name].value()}" for own in weighed))
        return [*lines, msg("Weights: {weights}", weights=weights)] if weights else lines

    def _show_results(self) -> None:
        if (run := self._run) is None:
            return
        for quantity, _, field in self._limit_fields(run):
            field.setPlaceholderText(
                translate(_span(quantity, run.plans, run.case.study.shown_units))
            )
        infeasible = [index for index, broken in enumerate(run.violations) if broken]
        try:
            choice = self.choice = Choice(run.case, run.plans, self._criteria(run), infeasible)
        except InputError as error:
            self.refuse(error)
            return
        self.warning.hide()
        self.present(
            msg("Choosing among the plans of “{run}”.", run=run_name(run)),
            choice.verdict(),
            Origin(plans=run.plans),
        )
        self.words += self._criteria_in_words(run)
        fronts, ranking = Fronts(run.case.model, run.case.study), choice.ranking
        for name, tone, members in (
            (msg("Excluded"), "line", [k for k in range(len(run.plans)) if k not in ranking]),
            (msg("Within the limits"), "accent", ranking[1:]),
            (msg("Suggested"), 1.0, ranking[:1]),
        ):
            fronts.add(
                name, tone, {k: (msg("Plan {number}", number=k + 1), run.plans[k]) for k in members}
            )
        self.charts.show_results([fronts.plot(msg("Trade-offs"), joined=False)])
        self.tables.show_results([replace(choice.table(), keys=ranking)])
        self._pick(ranking[0] if ranking else min(self._picked, len(run.plans) - 1))

    def _pick(self, index: int) -> None:
        assert self._run is not None
        self._picked = index
        self.mark(index)
        self.adopt.setText(tr("Show plan {number} in the main window", number=index + 1))
        scene = partial(MarkedScene, self._run.case, self._run.plans[index])
        self.maps.show_results([MapOrder(msg("Plan {number}", number=index + 1), scene)])

    def _adopt(self) -> None:
        self.document.choose_plan(self._picked)
        self.main.raise_()
        self.main.activateWindow()


def _read_limit(text: str, quantity: Quantity, units: Units) -> float | None:
    """Read a limit as figures are shown, with commas only between thousands."""
    try:
        limit = cell_number(_THOUSANDS.sub("", text).strip().removesuffix("%"))
    except ValueError:
        raise InputError(
            msg(
                "The limit on “{quantity}” is not a number; correct it, or clear it.",
                quantity=quantity.label,
            )
        ) from None
    return None if limit is None else limit / quantity.shown(1.0, units)


def _span(quantity: Quantity, plans: Sequence[Plan], units: Units) -> str:
    values = [plan.figures[quantity.name] for plan in plans]
    low, high = quantity.number(min(values), units), quantity.number(max(values), units)
    least, most = (quantity.shown(end(values), units) for end in (min, max))
    if least >= _LARGE:
        low, high = f"{math.floor(least):,}", f"{math.ceil(most):,}"
    return msg("{low} to {high}", low=low, high=high)


def _figures(run: Run) -> tuple[Quantity, ...]:
    return *run.case.model.objectives, *run.case.model.breakdown_of(run.plans)
