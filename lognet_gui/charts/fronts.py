"""Plans as points."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from lognet.engine.model import Model
from lognet.study.formatting import captioned
from lognet.study.messages import join, msg
from lognet.study.plan import Plan
from lognet.study.schema import UNSERVED, Objective, Quantity
from lognet.study.study import Study
from lognet_gui.charts.canvas import Colour
from lognet_gui.charts.plot import Mark, Plot, Series


class Fronts:
    """One objective against another or, where there is only one, against its first part."""

    def __init__(
        self,
        model: Model[Any],
        study: Study,
        across: Objective | None = None,
        up: Objective | None = None,
    ) -> None:
        self._model, self._study = model, study
        first = across or model.objectives[0]
        second = up or next((own for own in model.objectives if own != first), None)
        other = next(own for own in model.front_axes if own != first)
        self._axes = (first, second) if second else (other, first)
        self._series: list[Series] = []

    def add(self, name: str, tone: Colour, plans: Mapping[Any, tuple[str, Plan]]) -> None:
        """Add a series. `plans` holds a title and a plan for each key."""
        marks = [self._mark(key, title, plan) for key, (title, plan) in plans.items()]
        self._series.append(Series(name, sorted(marks, key=lambda own: own.x), tone))

    def add_run(self, name: str, tone: Colour, plans: Mapping[Any, tuple[str, Plan]]) -> None:
        """As `add`, for one of several runs. The legend says what it leaves unserved."""
        unserved = max((plan.unserved for _, plan in plans.values()), default=0.0)
        if name and unserved:
            name = msg(
                "{name} ({unserved} unserved)",
                name=name,
                unserved=UNSERVED.text(unserved, self._study.shown_units),
            )
        self.add(name, tone, plans)

    def plot(
        self, title: str, joined: bool = True, labels: Mapping[Any, str] | None = None
    ) -> Plot:
        """Build the plot.

        `labels` are by key. Only a front of two objectives is joined by a line.
        """
        series = [
            replace(
                own,
                style="line" if joined and len(self._model.objectives) == 2 else "dots",
                marks=[replace(mark, label=(labels or {}).get(mark.key, "")) for mark in own.marks],
            )
            for own in self._series
        ]
        across, up = (axis.heading(self._study.shown_units) for axis in self._axes)
        return Plot(title, across, up, series)

    def _mark(self, key: Hashable, title: str, plan: Plan) -> Mark:
        figures = plan.figures
        x, y = (axis.shown(figures[axis.name], self._study.shown_units) for axis in self._axes)
        return Mark(
            x,
            y,
            join("\n", [title, figure_lines(self._model.headline([plan]), figures, self._study)]),
            key,
        )


def figure_lines(quantities: Sequence[Quantity], values: Mapping[str, float], study: Study) -> str:
    """A plan's figures as lines for a tooltip."""
    return join(
        "\n",
        (captioned(own.label, own.text(values[own.name], study.shown_units)) for own in quantities),
    )
