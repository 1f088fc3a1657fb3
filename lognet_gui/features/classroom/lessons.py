"""Lessons, as resources/lessons writes them: a sample, and steps that change and solve it."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from lognet.engine.model import Model
from lognet.io.common.resources import resource, samples
from lognet.study.messages import join, shipped_text
from lognet.study.parameters import overridden
from lognet.study.plan import Plan
from lognet.study.schema import Quantity
from lognet.study.study import Study
from lognet.study.units import Units


@dataclass(frozen=True)
class LessonStep:
    label: str  # Its row in the table of results.
    text: str
    parameters: Mapping[str, Any] = field(default_factory=dict)  # Against the sample as it ships.
    scenario: str | None = None
    keep_facilities: bool = False  # Force open those of the step before, and close the others.
    solve: bool = True  # Otherwise the plan of the step before is looked at again.
    damage: bool = False  # Show the plan's worst operating state.
    best_on: str | None = None  # Show the plan that is best on this, and not the first plan.
    dial: str | None = None  # A parameter that the text invites the reader to change.

    def plan_index(self, model: Model[Any], plans: Sequence[Plan]) -> int:
        sign = next((own.sign for own in model.objectives if own.name == self.best_on), 1.0)
        values = [sign * plan.objectives.get(self.best_on or "", 0.0) for plan in plans]
        return values.index(min(values))

    def study(self, sample: Study, earlier: Plan | None) -> Study:
        study = replace(sample, parameters=overridden(sample.parameters, self.parameters))
        if self.keep_facilities and earlier is not None:
            sites = list(zip(study.sites.texts("id"), study.sites.texts("role"), strict=True))
            roles = {role for site, role in sites if site in earlier.open}
            statuses = (
                None if role not in roles else "open" if site in earlier.open else "closed"
                for site, role in sites
            )
            study = replace(study, sites=study.sites.with_column("status", statuses))
        return study


@dataclass(frozen=True)
class Lesson:
    """A lesson. After each solve it shows the plan that is best on one objective."""

    title: str
    sample: str
    seconds: float
    figures: tuple[str, ...]  # Objectives and entries of the breakdown to tabulate.
    steps: tuple[LessonStep, ...]

    def table(self, model: Model[Any], units: Units, results: Sequence[Plan]) -> list[list[str]]:
        """A header, and a row for each step that has a result, unless it only repeats the last."""
        declared = {figure.name: figure for figure in (*model.breakdown, *model.objectives)}
        figures = [declared[name] for name in self.figures]
        figures += model.headline(results)[len(model.objectives) :]  # Any unserved demand.
        rows = [["", *(join("\n", filter(None, [f.label, units.name(f.unit)])) for f in figures)]]
        for step, plan in zip(self.steps, results, strict=False):
            cells = [_brief(figure, plan.figures[figure.name], units) for figure in figures]
            if step.solve or cells != rows[-1][1:]:
                rows.append([step.label, *cells])
        return rows


def _brief(figure: Quantity, value: float, units: Units) -> str:
    """Format a figure, without decimals if it is large."""
    shown = figure.shown(value, units)
    return f"{shown:,.0f}" if shown >= 1000 else figure.number(value, units)


@cache
def lessons() -> tuple[Lesson, ...]:
    found = []
    for path in resource("lessons").glob("*.toml"):
        entries = tomllib.loads(path.read_text("utf-8"))
        steps = tuple(LessonStep(**_translatable(step)) for step in entries.pop("step"))
        found.append(
            Lesson(figures=tuple(entries.pop("figures")), steps=steps, **_translatable(entries))
        )
    return tuple(sorted(found, key=lambda lesson: list(samples()).index(lesson.sample)))


def _translatable(entries: dict[str, Any]) -> dict[str, Any]:
    return entries | {
        k: shipped_text(entries[k]) for k in ("title", "label", "text") if k in entries
    }
