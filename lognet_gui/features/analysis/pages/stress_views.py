"""The charts and maps of a stress test. A key is an index into its trials."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from lognet.analysis.recourse import SHORTAGE, case_under, operate
from lognet.analysis.stress import SINGLE_LOSSES, Stress, StressReplay
from lognet.analysis.tables import site_names
from lognet.study.formatting import listing
from lognet.study.messages import join, msg
from lognet.study.plan import Plan
from lognet.study.result_table import change
from lognet.study.schema import Objective
from lognet.study.study import Scenario, Study
from lognet_gui.charts.bars import Bar, Bars
from lognet_gui.charts.canvas import Chart, Notice
from lognet_gui.charts.fronts import figure_lines
from lognet_gui.charts.plot import Mark, Plot, Series
from lognet_gui.features.analysis.map_pane import MapOrder
from lognet_gui.features.analysis.overlay import Highlight, MarkedScene, at_site, shapes_of

_BINS = 16


class StressViews:
    def __init__(self, test: Stress, measure: Objective) -> None:
        self._test, self._measure, self._units = test, measure, test.case.study.shown_units
        self._second = test.measures[1] if measure == SHORTAGE else measure
        self._names = site_names(test.case)
        self._places = {id(trial): index for index, trial in enumerate(test.trials)}
        self._tones = {
            "danger": msg("Adds shortage"),
            "accent": msg("Worsens {measure}", measure=self._second.label.lower()),
            "faint": msg("No worse"),
        }

    def key(self, trial: StressReplay) -> int:
        return self._places[id(trial)]

    def ranking(self, title: str, trials: list[StressReplay]) -> Chart:
        if not trials:
            return Notice(title, msg("There are none."))
        test, measure = self._test, self._measure
        bars = []
        for trial in test.ranked(trials, measure):
            harm = test.harm(trial, measure)
            text = change(measure, measure.sign * harm, self._units).text
            bars.append(Bar(trial.event.name, harm, text, self._tone(trial), self.key(trial)))
        caption = msg(
            "{measure}, compared with the planned day", measure=measure.heading(self._units)
        )
        return Bars(title, caption, bars, self._tones)

    def distribution(self) -> Chart:
        measure, title = self._measure, msg("Random days")
        values = np.array(
            [measure.shown(value, self._units) for value in self._test.sampled(measure)]
        )
        if not len(values):
            return Notice(title, msg("No random days were drawn."))
        low, high = values.min(), values.max()
        breadth = (high - low) / _BINS if high - low > 1e-7 * high else 0.02 * high or 1.0
        bins = np.minimum((values - low) // breadth, _BINS - 1).astype(int)
        marks = []
        for place in np.unique(bins).tolist():
            own = values[bins == place]
            span = (
                measure.text(end / measure.shown(1.0, self._units), self._units)
                for end in (own.min(), own.max())
            )
            least, most = span
            text = msg(
                "From {low} to {high}: {count:,} of {total:,} days.",
                low=least,
                high=most,
                count=len(own),
                total=len(values),
            )
            marks.append(Mark(low + (place + 0.5) * breadth, 100 * len(own) / len(values), text))
        series = Series("", marks, style="columns", breadth=breadth)
        ticks = (
            {}
            if len(marks) > 1
            else {marks[0].x: measure.number(low / measure.shown(1.0, self._units), self._units)}
        )
        return Plot(
            title, measure.heading(self._units), msg("Share of the days (%)"), [series], ticks
        )

    def criticality(self) -> MapOrder:
        plan = self._test.plan
        bare = Plan(open=tuple(plan.facilities_in_use), unreachable=plan.unreachable)
        return MapOrder(
            msg("Most critical"),
            lambda: MarkedScene(self._test.case, bare, list(self._highlights()), self._tones),
        )

    def _highlights(self) -> Iterator[Highlight]:
        test = self._test
        losses = test.ranked(test.of_kind(*SINGLE_LOSSES))[::-1]
        harms = [
            max(0.0, test.harm(trial, SHORTAGE if self._tone(trial) == "danger" else self._second))
            for trial in losses
        ]
        most = dict.fromkeys(self._tones, 0.0)
        for trial, harm in zip(losses, harms, strict=True):
            most[self._tone(trial)] = max(most[self._tone(trial)], harm)
        for trial, harm in zip(losses, harms, strict=True):
            tone, text = self._tone(trial), self._describe(trial)
            for points in shapes_of(test.case, trial.event.kind, trial.event.subject):
                yield Highlight(points, tone, harm / (most[tone] or 1.0), text, self.key(trial))

    def _tone(self, trial: StressReplay) -> str:
        if self._test.harm(trial, SHORTAGE) > 0:
            return "danger"
        return "accent" if self._test.harm(trial, self._second) > 0 else "faint"

    def _describe(self, trial: StressReplay) -> str:
        test = self._test
        lines = [
            trial.event.name,
            figure_lines(test.measures, trial.outcome.figures, test.case.study),
        ]
        if trial.outcome.cut_off:
            names = listing((self._names[site] for site in trial.outcome.cut_off), most=6)
            lines.append(msg("Cut off: {names}", names=names))
        return join("\n", lines)


def day_map(study: Study, parameters: Mapping[str, object], plan: Plan, day: Scenario) -> MapOrder:
    """How the plan's facilities are run on that day."""

    def make() -> MarkedScene:
        case, operation = case_under(study, parameters, day), operate(study, parameters, plan, day)
        cut_off = [
            Highlight(
                at_site(case, site),
                "warning",
                0.0,
                msg("{site} gets nothing.", site=site_names(case)[site]),
            )
            for site in operation.unreachable
        ]
        return MarkedScene(
            case, replace(operation, unreachable=()), cut_off, {"warning": msg("Cut off")}
        )

    return MapOrder(day.name, make)
