"""The regret of plans under scenarios.

A plan that delivers little is cheap, so shortage is compared first. The plan of least regret has
the smallest worst-case difference from the best shortage of any plan. If plans tie on shortage in
every scenario, another figure decides in the same way.
"""

import math
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from lognet.analysis.recourse import (
    SHORTAGE,
    ProgressCallback,
    ReplayOutcome,
    Replays,
    as_planned,
    measures,
)
from lognet.engine.case import Case
from lognet.engine.named_plans import highlights
from lognet.engine.registry import model_named
from lognet.parallel.executor import Executor, Failure
from lognet.search.pareto import ranks
from lognet.study.arrays import Flags, Floats
from lognet.study.findings import Findings, InputError
from lognet.study.formatting import amount
from lognet.study.messages import msg
from lognet.study.parameters import mention, overridden, resolve
from lognet.study.plan import Plan
from lognet.study.result_table import Entry, ResultTable, number
from lognet.study.schema import Objective
from lognet.study.study import Scenario, Study

MORE_SHORTAGE = msg("More shortage")

_TIE = 1e-7  # Of the largest shortage.
_ROUNDING = 1e-12  # Of any other figure.
_RUNNERS_UP = 5


@dataclass(frozen=True, eq=False)
class RegretMatrix:
    study: Study
    names: tuple[str, ...]  # Of the plans.
    days: tuple[Scenario, ...]
    plans: Sequence[Plan]  # Each with the overrides that it was replayed with.
    outcomes: Sequence[Sequence[ReplayOutcome]]  # By plan, then by day.
    notes: tuple[str, ...]  # On whose parameters were used, and on scenarios that are left out.

    def values(self, measure: Objective) -> Floats:
        return np.array([[own.figures[measure.name] for own in row] for row in self.outcomes])

    @property
    def contending(self) -> Flags:
        """(plan, day): whether no other plan has a smaller shortage."""
        short = self.values(SHORTAGE)
        return short <= short.min(axis=0) + _TIE * short.max()

    def regrets(self, measure: Objective) -> Floats:
        """(plan, day): how much worse than the best of the plans with the smallest shortage.

        A plan with a greater shortage is worse whatever its other figures are, so its regret in
        those is infinite.
        """
        if measure == SHORTAGE:
            return np.where(self.contending, 0.0, self._behind(measure))
        return np.where(self.contending, self._behind(measure), np.inf)

    def least_regret(self, measure: Objective) -> int:
        """The best plan, comparing the greatest regret in shortage, then the second greatest."""
        worst_first = -np.sort(-self.regrets(SHORTAGE), axis=1)
        shortages = ranks(worst_first, _TIE * self.values(SHORTAGE).max())
        others = [self._behind(own).max(axis=1) for own in self._deciders(measure)]
        return int(np.lexsort([*others[::-1], *shortages.T[::-1]])[0])

    def verdict(self, measure: Objective) -> list[str]:
        best, units = self.least_regret(measure), self.study.shown_units
        sentences = [msg("Least regret: {name}.", name=self.names[best])]
        if short := self.regrets(SHORTAGE)[best].max():
            more = SHORTAGE.text(short, units)
            sentences.append(
                msg("Its shortage is never more than {more} above the smallest.", more=more)
            )
        else:
            sentences.append(msg("No other plan has a smaller shortage in any scenario."))
        if worst := self.values(SHORTAGE)[best].max():
            sentences.append(
                msg("Its largest shortage is {worst}.", worst=SHORTAGE.text(worst, units))
            )
        for own in self._deciders(measure):
            behind, figure = self._behind(own)[best].max(), own.label.lower()
            sentences.append(
                msg(
                    "Its regret in {figure} is at most {regret}.",
                    figure=figure,
                    regret=own.text(behind, units),
                )
                if behind
                else msg("It has no regret in {figure}.", figure=figure)
            )
        return [*sentences, *self.notes]

    def table(self, measure: Objective) -> ResultTable:
        best, worst = self.least_regret(measure), self.regrets(measure).max(axis=1).tolist()
        overall = best == self.least_regret(SHORTAGE)
        winner = (
            msg("Least regret")
            if overall
            else msg("Least regret in {measure} alone", measure=measure.label.lower())
        )
        rows: list[list[Entry]] = []
        for index, values in enumerate(self.values(measure).tolist()):
            regret: Entry = number(measure, worst[index], self.study.shown_units)
            verdict = winner if index == best else ""
            if math.isinf(worst[index]):
                regret, verdict = None, verdict or MORE_SHORTAGE
            rows.append(
                [
                    self.names[index],
                    *(number(measure, v, self.study.shown_units) for v in values),
                    regret,
                    verdict,
                ]
            )
        header = (
            msg("Plan"),
            *(day.name for day in self.days),
            msg("Greatest regret"),
            msg("Verdict"),
        )
        return ResultTable(measure.heading(self.study.shown_units), header, rows)

    def _behind(self, measure: Objective) -> Floats:
        badness = measure.sign * self.values(measure)
        behind = badness - np.where(self.contending, badness, np.inf).min(axis=0)
        return np.where(behind > _ROUNDING * np.abs(badness), behind, 0.0)

    def _deciders(self, measure: Objective) -> list[Objective]:
        """The figures that break a tie on shortage: this one, then the model's first objective."""
        first = model_named(self.study.model).objectives[0].name
        others = measures(self.study.model)[1:]
        return sorted(others, key=lambda own: (own != measure, own.name != first))


def contenders(case: Case, plans: Sequence[Plan]) -> list[int]:
    """The plans to compare for a run: the named ones, or the best few on a single objective."""
    if len(case.model.objectives) == 1:
        return list(range(min(len(plans), _RUNNERS_UP)))
    return sorted(highlights(case.model, plans)) or list(range(len(plans)))


def against_scenarios(
    study: Study,
    plans: Mapping[str, Plan],
    executor: Executor,
    cancel: threading.Event | None = None,
    on_progress: ProgressCallback | None = None,
) -> RegretMatrix | None:
    """Replay all plans under the same scenarios. Returns None if cancelled."""
    days = (Scenario(msg("Normal day")), *study.scenarios)
    entered, notes = _facing_one_threat(study, plans)
    recourse_tasks = [
        (index, day_for(plan, day)) for day in days for index, plan in enumerate(entered)
    ]
    replays = Replays(study, entered)
    done = list(
        replays.run(recourse_tasks, executor, cancel or threading.Event(), on_progress).values()
    )
    if len(done) < len(recourse_tasks):
        return None
    kept, columns, left_out = [], [], []
    for index, day in enumerate(days):
        column = done[index * len(plans) : (index + 1) * len(plans)]
        if failure := next((own for own in column if isinstance(own, Failure)), None):
            left_out.append(
                msg("“{day}” is left out. {message}", day=day.name, message=failure.message)
            )
        else:
            kept.append(day)
            columns.append([own for own in column if isinstance(own, ReplayOutcome)])
    if not kept:
        raise InputError(*left_out)
    outcomes = list(zip(*columns, strict=True))
    return RegretMatrix(study, tuple(plans), tuple(kept), entered, outcomes, (*notes, *left_out))


def day_for(plan: Plan, day: Scenario) -> Scenario:
    """The day to replay. Under its own scenario, a plan keeps the overrides that it had."""
    return as_planned(day, plan.variant) if day.name == plan.variant.scenario else day


def _facing_one_threat(study: Study, plans: Mapping[str, Plan]) -> tuple[list[Plan], list[str]]:
    """Give all plans the greatest threat. Each keeps its other overrides, such as its fleet."""
    declared = model_named(study.model).parameters
    values = [
        resolve(declared, overridden(study.parameters, plan.variant.parameters), Findings())
        for plan in plans.values()
    ]
    threats, notes = {}, []
    for parameter in (own for own in declared if own.threat):
        if len(levels := {own[parameter.name] for own in values} - {None}) > 1:
            threats[parameter.name] = max(levels)
            notes.append(
                msg(
                    "The plans were made with different values of {parameter}. All are replayed "
                    "with the largest, {value}.",
                    parameter=mention([parameter], parameter.name),
                    value=amount(max(levels)),
                )
            )
    entered = []
    for name, plan in plans.items():
        own = {key: value for key, value in plan.variant.parameters.items() if key not in threats}
        if own:
            notes.append(
                msg(
                    "“{name}” is replayed with its own parameters: {assignments}.",
                    name=name,
                    assignments=_assignments(own),
                )
            )
        entered.append(replace(plan, variant=replace(plan.variant, parameters=own | threats)))
    return entered, notes


def _assignments(parameters: Mapping[str, Any]) -> str:
    def text(value: Any) -> str:
        if isinstance(value, list | tuple):
            return " ".join(map(text, value))
        if isinstance(value, bool | str | Mapping) or value is None:
            return str(value).lower()
        return amount(value)

    return ", ".join(f"{name} = {text(value)}" for name, value in parameters.items())
