"""Plans as points, for the pages that draw fronts."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal

from lognet.models.model import Model
from lognet.study.declaration import Objective
from lognet.study.plan import Plan
from lognet.study.study import Study
from lognet_gui.evidence.charts.plot import Mark, Plot, Series
from lognet_gui.evidence.wording import facts


class FrontPlot:
    """One objective against the next or, where there is only one, against the facilities open."""

    def __init__(self, model: Model[Any], study: Study, first: Objective | None = None) -> None:
        self._objectives, self._study = model.objectives, study
        self._x = first or model.objectives[0]
        self._y = next((own for own in model.objectives if own != self._x), None)
        self._series: list[Series] = []

    def add(self, name: str, tone: str | float, plans: Mapping[Any, tuple[str, Plan]]) -> None:
        """`plans` holds a title and a plan for each key."""
        marks = [
            Mark(
                *self._place(plan),
                f"{title}\n{facts(self._objectives, plan.objectives, self._study)}",
                key,
            )
            for key, (title, plan) in plans.items()
        ]
        self._series.append(Series(name, sorted(marks, key=lambda own: own.x), tone))

    def plot(
        self, title: str, joined: bool = True, labels: Mapping[Any, str] | None = None
    ) -> Plot:
        """`labels` are by key."""
        named = labels or {}
        style: Literal["line", "dots"] = "line" if joined and len(self._objectives) == 2 else "dots"
        series = [
            replace(
                own, style=style, marks=[replace(m, label=named.get(m.key, "")) for m in own.marks]
            )
            for own in self._series
        ]
        x_title = self._x.heading(self._study.units)
        if self._y is not None:
            return Plot(title, x_title, self._y.heading(self._study.units), series)
        counts = sorted({mark.x for own in series for mark in own.marks})
        return Plot(title, "Facilities open", x_title, series, {k: f"{k:g}" for k in counts})

    def _place(self, plan: Plan) -> tuple[float, float]:
        x = self._x.shown(plan.objectives[self._x.name])
        if self._y is None:
            return len(plan.open), x
        return x, self._y.shown(plan.objectives[self._y.name])
