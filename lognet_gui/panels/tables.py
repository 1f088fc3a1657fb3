"""The tabs below the map. Their rows and the map's features select each other."""

from functools import partial

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QMenu, QScrollArea, QTabWidget, QWidget

from lognet.io.common.languages import translate
from lognet.study.findings import Finding
from lognet.study.messages import msg
from lognet.study.study import TABLES
from lognet_gui.base.actions import Commands
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.document import Document, Feature
from lognet_gui.panels.grid_view import GridView
from lognet_gui.panels.input_tables import InputTables
from lognet_gui.panels.period_chart import PeriodChart
from lognet_gui.panels.problems import ProblemList
from lognet_gui.panels.result_tables import flows_table, plans_table, routes_table
from lognet_gui.panels.timeline import TimelineView, has_times
from lognet_gui.tables.result_view import ResultView
from lognet_gui.tools.workbench import Workbench


class TablesPanel(QTabWidget):
    parameter_chosen = Signal(str)
    pointed_out = Signal()  # What a problem is about has been selected.
    raise_requested = Signal()  # A request to show this panel.

    def __init__(
        self,
        document: Document,
        operating_states: OperatingStates,
        appearance: Appearance,
        commands: Commands,
        workbench: Workbench,
    ) -> None:
        super().__init__()
        self._document, self._appearance = document, appearance
        self._had_plans = False
        self.inputs = InputTables(workbench, appearance, commands, self)
        self.sites, self.roads = self.inputs.view("sites"), self.inputs.view("roads")
        self.plans = ResultView(lambda: plans_table(document))
        self.routes = ResultView(lambda: routes_table(document, appearance.theme))
        self.flows = ResultView(lambda: flows_table(document, operating_states))
        self.period_chart = PeriodChart(document, operating_states, appearance)
        self._schedule = QScrollArea(widgetResizable=True)
        self._schedule.setWidget(self.period_chart)
        self.timeline = TimelineView(document, appearance)
        self.timeline_page = QScrollArea(widgetResizable=True)
        self.timeline_page.setWidget(self.timeline)
        self.problems = ProblemList(document, appearance)
        for title, page in (
            *((self.inputs.title(name), view) for name, view in self.inputs.views.items()),
            (msg("Plans"), self.plans),
            (msg("Routes"), self.routes),
            (msg("Timeline"), self.timeline_page),
            (msg("Flows"), self.flows),
            (msg("Schedule"), self._schedule),
            (msg("Problems"), self.problems),
        ):
            self.addTab(page, translate(title))
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setObjectName("filter")
        self.filter.setToolTip(tr("Show only the rows that contain all these words (Ctrl+F)."))
        self.filter.setFixedWidth(130)
        corner = QWidget()
        row = QHBoxLayout(corner)
        row.addWidget(self.filter)
        row.setContentsMargins(0, 0, 0, 0)
        self.setCornerWidget(corner, Qt.Corner.TopRightCorner)
        self.setMinimumHeight(110)
        self._connect(operating_states, commands)

    def show_table(self, name: str) -> None:
        self.inputs.requested.add(name)
        self._offer_tabs()
        self.raise_requested.emit()
        self.setCurrentWidget(self.inputs.view(name))
        self.inputs.view(name).setFocus()

    @Slot()
    def show_problems(self) -> None:
        self.raise_requested.emit()
        self.setCurrentWidget(self.problems)

    def _connect(self, operating_states: OperatingStates, commands: Commands) -> None:
        document = self._document
        self.plans.chosen.connect(document.choose_plan)
        for view in (self.routes, self.flows):
            view.chosen.connect(document.select)
            document.selection_changed.connect(lambda view=view: view.mark(document.selection))
        self.problems.chosen.connect(self._go_to_cause)
        for signal, slots in (
            (document.opened, [self._reset]),
            (document.study_changed, [self._offer_tabs]),
            (document.run_changed, [self._offer_tabs, self._show_plans]),
            (document.plan_changed, [self._mark_plan, self.routes.refresh, self.flows.refresh]),
            (document.selection_changed, [self._show_selection]),
            (operating_states.changed, [self.flows.refresh]),
            (self._appearance.changed, [self.routes.refresh]),
            (self.problems.listed, [self._count_problems]),
            (self.currentChanged, [self._apply_filter]),
            (self.filter.textChanged, [self._apply_filter]),
            (commands.find.triggered, [self._focus_filter]),
            (commands.tables_menu.aboutToShow, [lambda: self._list_tables(commands.tables_menu)]),
        ):
            for slot in slots:
                signal.connect(slot)

    @Slot()
    def _reset(self) -> None:
        self.filter.clear()
        self._offer_tabs()
        study, case = self._document.study, self._document.case
        faulty = study and len(study.sites) and case and not case.solvable
        self.setCurrentWidget(self.problems if faulty else self.sites)

    @Slot()
    def _offer_tabs(self) -> None:
        plan, offered = self._document.plan, self.inputs.offered
        for name in offered:
            if self.indexOf(view := self.inputs.view(name)) < 0:
                self.insertTab(self.indexOf(self.plans), view, translate(self.inputs.title(name)))
        filled: dict[QWidget, object] = {
            **{view: name in offered for name, view in self.inputs.views.items()},
            self.plans: plan,
            self.routes: plan and plan.routes,
            self.timeline_page: has_times(plan),
            self.flows: plan and plan.flows,
            self._schedule: plan and plan.open_by_period,
        }
        for page, content in filled.items():
            if self.isTabVisible(self.indexOf(page)) != bool(content):
                self.setTabVisible(self.indexOf(page), bool(content))

    def _list_tables(self, menu: QMenu) -> None:
        menu.clear()
        for name in self.inputs.names:
            menu.addAction(translate(self.inputs.title(name)), partial(self.show_table, name))

    @Slot()
    def _apply_filter(self) -> None:
        view = self.currentWidget()
        self.filter.setEnabled(isinstance(view, GridView))
        if isinstance(view, GridView):
            view.filter(self.filter.text())

    @Slot()
    def _focus_filter(self) -> None:
        self.raise_requested.emit()
        if not isinstance(self.currentWidget(), GridView):
            self.setCurrentWidget(self.sites)
        self.filter.setFocus()
        self.filter.selectAll()

    @Slot()
    def _show_plans(self) -> None:
        self.plans.refresh()
        has_plans, current = bool(self._document.plans), self.currentWidget()
        editing = isinstance(current, GridView) and current.state() == GridView.State.EditingState
        if has_plans and not editing and (not self._had_plans or current is self.problems):
            self.setCurrentWidget(self.plans)
        self._had_plans = has_plans

    @Slot()
    def _mark_plan(self) -> None:
        self.plans.mark(self._document.plan_index)

    @Slot()
    def _show_selection(self) -> None:
        pages = {"site": self.sites, "road": self.roads, "route": self.routes, "flow": self.flows}
        feature = self._document.selection
        if feature is None or self.inputs.choosing:
            return
        if self.currentWidget() is self.timeline_page and feature.kind in ("site", "route"):
            self._reveal_in_timeline(feature)
        elif self.isTabVisible(self.indexOf(pages[feature.kind])):
            self.setCurrentWidget(pages[feature.kind])

    def _reveal_in_timeline(self, feature: Feature) -> None:
        if spot := next((spot for spot in self.timeline.spots if spot.key == feature), None):
            self.timeline_page.ensureVisible(0, round(spot.box.center().y()), 0, 20)

    @Slot(object)
    def _go_to_cause(self, finding: Finding) -> None:
        self.filter.clear()
        cause, parameter = self.inputs.cause_of(finding), finding.parameter or ""
        if cause is not None:
            name, row, column = cause
            self.show_table(name)
            if name in ("sites", "roads"):
                self._point_out(self.inputs.feature_at(name, row))
            self.inputs.view(name).reveal(row, column)
        elif parameter in self.inputs.names and parameter not in TABLES:
            self.show_table(parameter)
        elif parameter:
            self.parameter_chosen.emit(parameter)
        elif finding.site is not None:
            self._point_out(Feature("site", finding.site))
        elif finding.road is not None:
            self._point_out(Feature("road", finding.road))

    def _point_out(self, feature: Feature | None) -> None:
        self._document.select(None)  # It may be selected already, and out of sight.
        self._document.select(feature)
        self.pointed_out.emit()

    @Slot()
    def _count_problems(self) -> None:
        found, tab = len(self.problems.findings), self.indexOf(self.problems)
        self.setTabText(
            tab, translate(msg("Problems ({found:,})", found=found) if found else msg("Problems"))
        )
        self.setTabIcon(tab, self.problems.worst_icon)
