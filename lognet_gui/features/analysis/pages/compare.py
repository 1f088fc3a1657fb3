"""Compare two plans, and the runs that they come from."""

from collections.abc import Hashable
from functools import partial
from typing import TYPE_CHECKING

from lognet.analysis.compare import ComparedPlan, Comparison
from lognet.analysis.tables import site_names
from lognet.engine.named_plans import suggested
from lognet.study.formatting import captioned
from lognet.study.messages import join, msg
from lognet_gui.charts.fronts import Fronts
from lognet_gui.document.run import Run, plan_name, run_name
from lognet_gui.features.analysis.controls import button, fill, narrow_box
from lognet_gui.features.analysis.jobs import AnalysisJobs
from lognet_gui.features.analysis.map_pane import MapOrder, MapPane
from lognet_gui.features.analysis.overlay import Highlight, MarkedScene, at_site
from lognet_gui.features.analysis.pages.page import AnalysisPage
from lognet_gui.features.analysis.report_items import Origin

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_MEANINGS = {
    "accent": msg("Opened in B"),
    "danger": msg("Closed in B"),
    "warning": msg("Other supplier"),
}


class ComparePage(AnalysisPage):
    title = msg("Compare")
    invitation = msg("Compare any two plans side by side, and see what differs.")

    def __init__(self, window: "MainWindow", jobs: AnalysisJobs) -> None:
        super().__init__(window, jobs)
        self.comparison: Comparison | None = None
        self._runs: list[Run] = []
        self.maps = self.add_panels(50, 50, height=58)
        self.tables, self.charts = self.add_panels(62, 38, height=42)
        self.runs, self.plans = [narrow_box(), narrow_box()], [narrow_box(), narrow_box()]
        for side, heading in enumerate((msg("Plan A"), msg("Plan B"))):
            self.add_note(heading, "heading")
            self.add_field(msg("Run"), self.runs[side], msg("Any run in the Runs panel."))
            self.add_field(msg("Plan"), self.plans[side], msg("One of that run's plans."))
            self.runs[side].activated.connect(partial(self._choose_run, side))
            self.plans[side].activated.connect(self._show_results)
        self.swap = button(msg("Swap A and B"), self._swap)
        self.form.addRow(self.swap)
        self.add_note(
            msg("The maps move together: drag to pan, scroll to zoom, and double-click to see all.")
        )

    def refresh(self) -> None:
        document, before = self.document, self._runs
        chosen = [(before[place], index) for place, index in self._picked() if before]
        self._runs = [run for run in document.runs if run.plans]
        shown = document.run
        if shown and shown.origin and shown.plans:
            self._runs.append(shown)
        if not self._runs:
            self.forget()
            return
        if self._runs == before:
            return
        self.sidebar.show()
        numbers = [run.number for run in self._runs]
        if not chosen or any(run.number not in numbers for run, _ in chosen):
            chosen = self._first_pair()
        for side, (run, index) in enumerate(chosen):
            fill(self.runs[side], [run_name(own) for own in self._runs])
            self._put(side, numbers.index(run.number), index)
        self._show_results()

    def forget(self) -> None:
        super().forget()
        self.comparison, self._runs = None, []
        for box in (*self.runs, *self.plans):
            box.clear()
        self.sidebar.hide()

    def choose(self, key: Hashable) -> None:
        if isinstance(key, tuple):
            self._put(1, *key)
            self._show_results()

    def _first_pair(self) -> list[tuple[Run, int]]:
        """The plan shown, against the latest other run or else its own run's first plan."""
        shown, index = self.document.run, self.document.plan_index
        if shown is None or not any(run.plans is shown.plans for run in self._runs):
            shown, index = self._runs[-1], 0
        if others := [run for run in self._runs if run.number != shown.number]:
            return [
                (others[-1], suggested(others[-1].case.model, others[-1].plans)),
                (shown, index),
            ]
        return [(shown, 0), (shown, index or min(1, len(shown.plans) - 1))]

    def _put(self, side: int, place: int, index: int) -> None:
        run = self._runs[place]
        named = run.highlights
        texts = [join(" · ", [str(k + 1), *named.get(k, [])]) for k in range(len(run.plans))]
        self.runs[side].setCurrentIndex(place)
        fill(self.plans[side], texts)
        self.plans[side].setCurrentIndex(min(index, len(texts) - 1))

    def _choose_run(self, side: int, place: int) -> None:
        self._put(side, place, suggested(self._runs[place].case.model, self._runs[place].plans))
        self._show_results()

    def _picked(self) -> list[tuple[int, int]]:
        return [(self.runs[k].currentIndex(), self.plans[k].currentIndex()) for k in (0, 1)]

    def _swap(self) -> None:
        if self._runs:
            for side, picked in enumerate(self._picked()[::-1]):
                self._put(side, *picked)
            self._show_results()

    def _show_results(self) -> None:
        picked = self._picked()
        a, b = (
            ComparedPlan(plan_name(run, index), run.case, run.plans, index)
            for run, index in ((self._runs[place], index) for place, index in picked)
        )
        comparison = self.comparison = Comparison(a, b)
        self.present(
            msg("A is {a}, and B is {b}.", a=a.name, b=b.name),
            comparison.verdict(),
            Origin(plans=(a.plan, b.plan)),
            hint=msg("Click a dot to make it plan B."),
        )
        linked = bool(self.maps[0].views)
        for panel, letter, side in zip(self.maps, "AB", (a, b), strict=True):
            panel.show_results(
                [MapOrder(captioned(letter, side.name), partial(_scene, comparison, side))]
            )
        left, right = (panel.views[0] for panel in self.maps)
        if not linked and isinstance(left, MapPane) and isinstance(right, MapPane):
            left.moved.connect(right.follow)
            right.moved.connect(left.follow)
        tables = comparison.figures_table(), comparison.changes_table()
        self.tables.show_results(tables)
        # Only one of the two runs may have a further objective, such as the worst shortage.
        model = min(a.case.model, b.case.model, key=lambda own: len(own.objectives))
        fronts = Fronts(model, a.case.study)
        places = list(dict.fromkeys(place for place, _ in picked))
        for place, tone in zip(places, ("accent", "warning"), strict=False):
            run = self._runs[place]
            plans = {
                (place, k): (msg("Plan {number}", number=k + 1), plan)
                for k, plan in enumerate(run.plans)
            }
            fronts.add_run(run_name(run) if len(places) > 1 else "", tone, plans)
        labels = {picked[0]: "A", picked[1]: "B"} if picked[0] != picked[1] else {picked[0]: "A, B"}
        self.charts.show_results([fronts.plot(msg("Trade-offs"), labels=labels)])
        self.charts.mark(picked[1])


def _scene(comparison: Comparison, side: ComparedPlan) -> MarkedScene:
    names = site_names(side.case)
    changes = zip(_MEANINGS, (comparison.opened, comparison.closed, comparison.moved), strict=True)
    highlights = [
        Highlight(
            at_site(side.case, site),
            tone,
            0.3 * (tone != "warning"),
            join("\n", [names[site], _MEANINGS[tone]]),
        )
        for tone, sites in changes
        for site in sites
        if site in names
    ]
    return MarkedScene(side.case, side.plan, highlights[::-1], _MEANINGS)
