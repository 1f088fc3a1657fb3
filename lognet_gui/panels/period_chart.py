"""A chart of facilities by period: when each is open, and when it is disabled."""

from PySide6.QtCore import Slot

from lognet.study.messages import join, msg
from lognet_gui.base.theme import Appearance, weight
from lognet_gui.charts.canvas import Notice
from lognet_gui.charts.heat import Cell, Heat
from lognet_gui.charts.view import ChartView
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.descriptions import site_name
from lognet_gui.document.document import Document

_LEGEND = {"accent": msg("Open"), "danger": msg("Disabled by the attack")}


class PeriodChart(ChartView):
    """A click on a period shows it on the map."""

    def __init__(
        self, document: Document, operating_states: OperatingStates, appearance: Appearance
    ) -> None:
        super().__init__(appearance)
        self._document, self._states = document, operating_states
        document.plan_changed.connect(self._refresh)
        operating_states.changed.connect(self._refresh)
        self.chosen.connect(self._choose)

    @Slot()
    def _refresh(self) -> None:
        run, plan, current = self._document.run, self._document.plan, self._states.current
        if run is None or plan is None or not (plan.open_by_period and plan.open):
            self.show_chart(Notice(msg("Schedule")))
            return
        lost = {(site, each.period) for each in self._states.all for site in each.lost}
        names = [site_name(run.case.inputs, site) for site in plan.open]
        periods, cells = [], {}
        for period, opened in enumerate(plan.open_by_period, 1):
            periods.append(msg("Period {period}", period=period))
            for row, site in enumerate(plan.open):
                hit = (site, period) in lost
                colour = "danger" if hit else "accent" if site in opened else "window"
                tip = join("\n", filter(None, [names[row], periods[-1], _LEGEND.get(colour)]))
                cells[row, period - 1] = Cell(0.0, "×" * hit, tip, period, colour=colour)
        self.setMinimumHeight(round((17 * len(names) + 56) * weight()))
        self.marked = current and current.period
        self.show_chart(Heat(msg("Schedule"), "", names, periods, cells, ("", ""), legend=_LEGEND))

    @Slot(object)
    def _choose(self, period: int) -> None:
        if (current := self._states.current) is not None:
            self._states.choose(current.name, period)
