"""The tabs below the map. Their rows and the map's features select each other."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QTabWidget

from lognet_gui.document import Document
from lognet_gui.panels.problems import ProblemList
from lognet_gui.panels.sheet import SheetView
from lognet_gui.panels.sheets import plans_sheet, routes_sheet, sites_sheet
from lognet_gui.theme import Appearance


class TablesPanel(QTabWidget):
    def __init__(self, document: Document, appearance: Appearance) -> None:
        super().__init__()
        self._document = document
        self._had_plans = False
        self.plans = SheetView(lambda: plans_sheet(document), lambda: document.plan_index)
        self.plans.chosen.connect(document.choose_plan)
        self.sites = SheetView(lambda: sites_sheet(document), lambda: document.selection)
        self.routes = SheetView(
            lambda: routes_sheet(document, appearance.theme), lambda: document.selection
        )
        self.problems = ProblemList(document, appearance)
        self.addTab(self.sites, "Sites")
        self.addTab(self.plans, "Plans")
        self.addTab(self.routes, "Routes")
        self.addTab(self.problems, "Problems")
        self.setMinimumHeight(110)

        document.opened.connect(lambda: self.setCurrentWidget(self.sites))
        document.run_changed.connect(self._show_plans)
        document.plan_changed.connect(self.plans.follow)
        document.case_changed.connect(self.sites.refresh)
        appearance.changed.connect(self.routes.refresh)
        for view in (self.sites, self.routes):
            view.chosen.connect(document.select)
            document.plan_changed.connect(view.refresh)
            document.selection_changed.connect(view.follow)
        document.selection_changed.connect(self._show_selection)
        self.problems.listed.connect(self._count_problems)

    @Slot()
    def _show_plans(self) -> None:
        self.plans.refresh()
        has_plans = bool(self._document.plans)
        for view in (self.plans, self.routes):
            self.setTabEnabled(self.indexOf(view), has_plans)
        if has_plans and (not self._had_plans or self.currentWidget() is self.problems):
            self.setCurrentWidget(self.plans)
        self._had_plans = has_plans

    @Slot()
    def _show_selection(self) -> None:
        feature = self._document.selection
        if feature is not None and not self.problems.hasFocus():
            self.setCurrentWidget(self.routes if feature.kind == "route" else self.sites)

    @Slot()
    def _count_problems(self) -> None:
        found = len(self.problems.findings)
        self.setTabText(
            self.indexOf(self.problems), f"Problems ({found:,})" if found else "Problems"
        )
        if self.problems.serious:
            self.setCurrentWidget(self.problems)
