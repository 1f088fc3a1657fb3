"""The tabs below the map. Their rows and the map's features select each other."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QScrollArea, QTabWidget, QWidget

from lognet_gui.document import Document
from lognet_gui.panels.period_chart import PeriodChart
from lognet_gui.panels.problems import ProblemList
from lognet_gui.panels.sheet import SheetView
from lognet_gui.panels.sheets import (
    flows_sheet,
    plans_sheet,
    roads_sheet,
    routes_sheet,
    sites_sheet,
)
from lognet_gui.situations import Situations
from lognet_gui.theme import Appearance


class TablesPanel(QTabWidget):
    def __init__(self, document: Document, situations: Situations, appearance: Appearance) -> None:
        super().__init__()
        self._document = document
        self._had_plans = False
        self.plans = SheetView(lambda: plans_sheet(document), lambda: document.plan_index)
        self.sites, self.roads, self.routes, self.flows = (
            SheetView(make, lambda: document.selection)
            for make in (
                lambda: sites_sheet(document),
                lambda: roads_sheet(document),
                lambda: routes_sheet(document, appearance.theme),
                lambda: flows_sheet(document, situations),
            )
        )
        self._by_kind = {
            "site": self.sites,
            "road": self.roads,
            "route": self.routes,
            "flow": self.flows,
        }
        self.period_chart = PeriodChart(document, situations, appearance)
        self._periods = QScrollArea(widgetResizable=True)
        self._periods.setWidget(self.period_chart)
        self.problems = ProblemList(document, appearance)
        for title, page in (
            ("Sites", self.sites),
            ("Roads", self.roads),
            ("Plans", self.plans),
            ("Routes", self.routes),
            ("Flows", self.flows),
            ("Periods", self._periods),
            ("Problems", self.problems),
        ):
            self.addTab(page, title)
        self.setMinimumHeight(110)

        self.plans.chosen.connect(document.choose_plan)
        for view in self._by_kind.values():
            view.chosen.connect(document.select)
            document.selection_changed.connect(view.follow)
        for signal, slots in (
            (document.opened, [lambda: self.setCurrentWidget(self.sites)]),
            (document.case_changed, [self._offer_tabs, self.sites.refresh, self.roads.refresh]),
            (document.run_changed, [self._offer_tabs, self._show_plans]),
            (document.plan_changed, [self.plans.follow, self.sites.refresh, self.routes.refresh]),
            (document.plan_changed, [self.flows.refresh]),
            (document.selection_changed, [self._show_selection]),
            (situations.changed, [self.flows.refresh]),
            (appearance.changed, [self.routes.refresh]),
            (self.problems.listed, [self._count_problems]),
        ):
            for slot in slots:
                signal.connect(slot)

    @Slot()
    def _offer_tabs(self) -> None:
        study, plan = self._document.study, self._document.plan
        filled: dict[QWidget, object] = {
            self.roads: study and study.roads,
            self.plans: plan,
            self.routes: plan and plan.routes,
            self.flows: plan and plan.flows,
            self._periods: plan and plan.open_by_period,
        }
        for page, content in filled.items():
            if self.isTabVisible(self.indexOf(page)) != bool(content):
                self.setTabVisible(self.indexOf(page), bool(content))

    @Slot()
    def _show_plans(self) -> None:
        self.plans.refresh()
        has_plans = bool(self._document.plans)
        if has_plans and (not self._had_plans or self.currentWidget() is self.problems):
            self.setCurrentWidget(self.plans)
        self._had_plans = has_plans

    @Slot()
    def _show_selection(self) -> None:
        feature = self._document.selection
        if feature is not None and not self.problems.hasFocus():
            self.setCurrentWidget(self._by_kind[feature.kind])

    @Slot()
    def _count_problems(self) -> None:
        found = len(self.problems.findings)
        self.setTabText(
            self.indexOf(self.problems), f"Problems ({found:,})" if found else "Problems"
        )
        if self.problems.serious:
            self.setCurrentWidget(self.problems)
