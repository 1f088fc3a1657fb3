"""The chosen plan's routes through the day. Its bars and the map select each other."""

from collections.abc import Iterator

from PySide6.QtCore import Slot

from lognet.engine.model import Inputs
from lognet.study.formatting import duration
from lognet.study.messages import join, msg
from lognet.study.plan import Plan, Route
from lognet.study.units import clock_text
from lognet_gui.base.theme import Appearance, weight
from lognet_gui.charts.canvas import Notice
from lognet_gui.charts.timeline import Activity, Span, Timeline, TimelineRow
from lognet_gui.charts.view import ChartView
from lognet_gui.document.descriptions import route_title, site_name, window_text
from lognet_gui.document.document import Document, Feature
from lognet_gui.map.routes import route_colours

_MOST_ROWS = 400
_TITLE = msg("Timeline")


def has_times(plan: Plan | None) -> bool:
    return plan is not None and any(route.depart is not None for route in plan.routes)


class TimelineView(ChartView):
    """A click on a service selects its site, and any other click its route."""

    def __init__(self, document: Document, appearance: Appearance) -> None:
        super().__init__(appearance)
        self._document, self._colours = document, appearance
        document.plan_changed.connect(self._refresh)
        appearance.changed.connect(self._refresh)
        document.selection_changed.connect(self._mark_selection)
        self.chosen.connect(document.select)

    @Slot()
    def _refresh(self) -> None:
        run, plan = self._document.run, self._document.plan
        if (
            run is None
            or plan is None
            or (inputs := run.case.inputs) is None
            or not has_times(plan)
        ):
            self.show_chart(Notice(_TITLE))
            return
        timed = [
            (index, route) for index, route in enumerate(plan.routes) if route.depart is not None
        ]
        if len(timed) > _MOST_ROWS:
            self.setMinimumHeight(0)
            self.show_chart(
                Notice(_TITLE, msg("There are too many routes to draw; see the table."))
            )
            return
        colours, rows = route_colours(plan, self._colours.theme), []
        for index, route in timed:
            key, name = Feature("route", index), route_title(run.case.model, index, route)
            start = msg("From {site}", site=site_name(inputs, route.origin))
            spans = list(_spans(inputs, route, key))
            rows.append(TimelineRow(name, colours[index], spans, join("\n", [name, start]), key))
        self.setMinimumHeight(round((17 * len(rows) + 56) * weight()))
        self.marked = self._document.selection
        self.show_chart(Timeline(_TITLE, rows))

    @Slot()
    def _mark_selection(self) -> None:
        self.mark(self._document.selection)


def _spans(inputs: Inputs, route: Route, key: Feature) -> Iterator[Span]:
    def span(activity: Activity, start: float, end: float, what: str, own: Feature = key) -> Span:
        when = msg(
            "{start} to {end} ({hours})",
            start=clock_text(start),
            end=clock_text(end),
            hours=duration(end - start),
        )
        return Span(activity, start, end, join("\n", [what, when]), own)

    clock = route.depart or 0.0
    for stop in route.stops:
        site, (arrive, start, leave) = (
            site_name(inputs, stop.site),
            (stop.arrive or 0.0, stop.start or 0.0, stop.leave or 0.0),
        )
        yield span("driving", clock, arrive, msg("Driving to {site}", site=site))
        if stop.wait > 1e-9:
            yield span("waiting", arrive, start, msg("Waiting at {site}", site=site))
        lines = msg("Service at {site}", site=site), window_text(inputs, stop.site)
        yield span(
            "service", start, leave, join(" · ", filter(None, lines)), Feature("site", stop.site)
        )
        clock = leave
    home = site_name(inputs, route.origin)
    yield span("driving", clock, route.back or 0.0, msg("Driving to {site}", site=home))
