"""The charts of a sweep. A key is a point's label, and the index of one of its plans."""

import math
from collections.abc import Sequence
from dataclasses import replace

from lognet.analysis.sweep import tables as sweep_tables
from lognet.analysis.sweep.runner import Sweep
from lognet.analysis.sweep.tables import (
    best_index,
    best_plan,
    best_value,
    comparable,
    prices,
    state,
)
from lognet.analysis.sweep.variables import Axis
from lognet.analysis.tables import SHARE
from lognet.io.project.sweep_json import Point
from lognet.study.messages import join, msg
from lognet.study.result_table import ResultTable, change
from lognet.study.schema import Objective
from lognet.study.units import BASE_UNITS
from lognet_gui.charts.bars import Bar, Bars
from lognet_gui.charts.canvas import Chart, Notice, tone_among
from lognet_gui.charts.fronts import Fronts, figure_lines
from lognet_gui.charts.heat import Cell, Heat
from lognet_gui.charts.plot import Mark, Plot, Series

_MOST_LABELS = 9


class SweepViews:
    def __init__(self, sweep: Sweep, points: Sequence[Point], objective: Objective) -> None:
        self._sweep, self._points, self._objective = sweep, points, objective
        self._model, self._study = sweep.model, sweep.study
        self._priced = {id(point) for point in comparable(points)}
        self._heading = msg(
            "{objective} of the {best} plan",
            objective=objective.heading(sweep.study.shown_units),
            best=objective.best.lower(),
        )

    def charts(self) -> list[Chart]:
        charts: list[Chart] = [self._price_curve(), self._fronts(), self._facilities()]
        if self._sweep.model.sizing and len(self._sweep.axes) == 1:  # A curve for each objective.
            others = (own for own in self._sweep.model.objectives if own != self._objective)
            views = (self, *(SweepViews(self._sweep, self._points, own) for own in others))
            charts[:1] = [replace(own._price_curve(), title=own._objective.label) for own in views]
        return charts if len(self._sweep.axes) == 1 else [self._heat_map(), *charts]

    def tables(self) -> list[ResultTable]:
        sweep, points, objective = self._sweep, self._points, self._objective
        plans = [(sweep.label(p.setting), k) for p in points for k in range(len(p.result.plans))]
        return [
            replace(
                sweep_tables.points_table(sweep, points, objective), keys=[*map(self.key, points)]
            ),
            replace(sweep_tables.plans_table(sweep, points), keys=plans),
            sweep_tables.openings_table(sweep, points, objective),
        ]

    def key(self, point: Point) -> tuple[str, int]:
        index = best_index(point, self._objective) if point.result.plans else 0
        return self._sweep.label(point.setting), index

    def _tip(self, point: Point) -> str:
        lines = [self._sweep.label(point.setting)]
        if not point.result.plans:
            return join("\n", [*lines, state(point), *point.result.reasons[:1]])
        plan = best_plan(point, self._objective)
        shown = self._model.headline([plan])
        return join("\n", [*lines, figure_lines(shown, plan.figures, self._study)])

    def _serves_less(self, point: Point) -> bool:
        return bool(point.result.plans) and id(point) not in self._priced

    def _price_curve(self) -> Plot:
        across, *others = self._sweep.axes
        lines: dict[int, list[Mark]] = {}
        unpriced: list[Mark] = []
        for point, dearer in zip(self._points, prices(self._points, self._objective), strict=True):
            y = math.nan
            if point.result.plans:
                y = self._objective.shown(
                    best_value(point, self._objective), self._study.shown_units
                )
            label = ""
            if not others and len(self._points) <= _MOST_LABELS and dearer and dearer >= 0.0005:
                label = msg("Price {price}%", price=change(SHARE, dearer, BASE_UNITS).text)
            x = _position(across, _place(across, point))
            mark = Mark(x, y, self._tip(point), self.key(point), label)
            if self._serves_less(point):
                unpriced.append(mark)
            else:
                lines.setdefault(_place(others[0], point) if others else 0, []).append(mark)
        series = [Series("", marks, style="line") for marks in lines.values()]
        for axis in others:
            names = [
                axis.variable.short + f" = {axis.variable.text(value)}" for value in axis.values
            ]
            series = [
                Series(names[k], lines[k], tone_among(k, len(names)), "line") for k in sorted(lines)
            ]
        series.append(Series(msg("Leaves demand unserved"), unpriced, "danger"))
        ticks = {_position(across, k): across.variable.text(v) for k, v in enumerate(across.values)}
        return Plot(msg("Price"), across.variable.label, self._heading, series, ticks)

    def _fronts(self) -> Plot:
        fronts = Fronts(self._model, self._study, self._objective)
        settings = self._sweep.settings
        for point in self._points:
            name, plans = self._sweep.label(point.setting), enumerate(point.result.plans)
            tone = tone_among(settings.index(point.setting), len(settings))
            short = ", ".join(
                a.variable.text(point.setting[a.variable.name]) for a in self._sweep.axes
            )
            fronts.add_run(
                name if len(self._sweep.axes) == 1 else short,
                tone,
                {
                    (name, k): (msg("{name}, plan {number}", name=name, number=k + 1), plan)
                    for k, plan in plans
                },
            )
        return fronts.plot(msg("Trade-offs"))

    def _heat_map(self) -> Heat:
        (across, up), objective = self._sweep.axes, self._objective
        badness = [
            objective.sign * best_value(p, objective) for p in self._points if id(p) in self._priced
        ]
        low, high = min(badness, default=0.0), max(badness, default=0.0)
        cells = {}
        for point in self._points:
            heat, text = None, state(point)
            if id(point) in self._priced:
                value = best_value(point, objective)
                heat = (objective.sign * value - low) / (high - low or 1.0)
                text = objective.number(value, self._study.shown_units)
            place = len(up.values) - 1 - _place(up, point), _place(across, point)
            cells[place] = Cell(heat, text, self._tip(point), self.key(point))
        best, worst = (
            objective.text(objective.sign * end, self._study.shown_units) for end in (low, high)
        )
        return Heat(
            msg("Heat map"),
            msg("{heading}. Rows: {variable}", heading=self._heading, variable=up.variable.label),
            [up.variable.text(value) for value in reversed(up.values)],
            [across.variable.text(value) for value in across.values],
            cells,
            (best, worst),
            across.variable.label,
        )

    def _facilities(self) -> Chart:
        names = sweep_tables.names_of(self._sweep)
        shares = sweep_tables.openings(self._points, self._objective)
        bars = [Bar(names[site], best, f"{best:.0%}") for site, (best, _) in shares.items()]
        caption = msg(
            "How often the {best} plan of a point opens each facility",
            best=self._objective.best.lower(),
        )
        if not bars:
            return Notice(msg("Facilities"), msg("No plan opens a facility."))
        return Bars(msg("Facilities"), caption, bars)


def _place(axis: Axis, point: Point) -> int:
    return axis.values.index(point.setting[axis.variable.name])


def _position(axis: Axis, place: int) -> float:
    return float(axis.values[place]) if axis.numeric else place
