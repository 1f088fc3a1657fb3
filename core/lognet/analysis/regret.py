"""Plans against scenarios, and the plan that one would regret least.

A plan that delivers little is cheap, so shortage comes first: the plan of least regret is the one
whose shortage is never far above the least that any of the plans has in the same scenario. Among
plans that tie on that, another figure decides in the same way.
"""

import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.analysis.crew import Crew, Failure
from lognet.analysis.replay import SHORTAGE, Outcome, Replays, Tally, measures
from lognet.analysis.tabulation import Entry, Tabulation, number
from lognet.models.case import Case
from lognet.models.highlights import highlights
from lognet.study.arrays import Floats
from lognet.study.declaration import Objective
from lognet.study.findings import InputError
from lognet.study.plan import Plan
from lognet.study.study import Scenario, Study

_TIE = 1e-6  # Of the largest shortage.
_RUNNERS_UP = 5


@dataclass(frozen=True, eq=False)
class Matrix:
    study: Study
    names: tuple[str, ...]  # Of the plans.
    days: tuple[Scenario, ...]
    outcomes: Sequence[Sequence[Outcome]]  # By plan, then by day.
    left_out: tuple[str, ...]  # A sentence for each scenario that could not be replayed.

    def values(self, measure: Objective) -> Floats:
        return np.array([[own.figures[measure.name] for own in row] for row in self.outcomes])

    def regrets(self, measure: Objective) -> Floats:
        """(plan, day): how much worse than the best of the plans that leave least short."""
        badness, short = measure.sign * self.values(measure), self.values(SHORTAGE)
        contending = short <= short.min(axis=0) + _TIE * short.max()
        return np.maximum(badness - np.where(contending, badness, np.inf).min(axis=0), 0.0)

    def least_regret(self, measure: Objective) -> int:
        decider = self._decider(measure)
        short = self.regrets(SHORTAGE).max(axis=1)
        tied = short <= short.min() + _TIE * self.values(SHORTAGE).max()
        return int(np.where(tied, self.regrets(decider).max(axis=1), np.inf).argmin())

    def verdict(self, measure: Objective) -> list[str]:
        best, units = self.least_regret(measure), self.study.units
        other = self._decider(measure)
        regrets = [self.regrets(own)[best].max() for own in (SHORTAGE, other)]
        short, more = SHORTAGE.text(regrets[0], units), other.text(regrets[1], units)
        figure = other.label.lower()
        if regrets[0] > _TIE * self.values(SHORTAGE).max():
            reason = f"Its shortage is never more than {short} above the least."
        elif regrets[1]:
            reason = (
                f"No plan ever leaves less short, and its regret in {figure} is {more} at most."
            )
        else:
            reason = f"In every scenario it is the best on shortage, and then on {figure}."
        return [f"Least regret: {self.names[best]}.", reason, *self.left_out]

    def table(self, measure: Objective) -> Tabulation:
        best, worst = self.least_regret(measure), self.regrets(measure).max(axis=1).tolist()
        rows: list[list[Entry]] = [
            [
                name,
                *(number(measure, value) for value in (*values, worst[index])),
                "Least regret" if index == best else "",
            ]
            for index, (name, values) in enumerate(
                zip(self.names, self.values(measure).tolist(), strict=True)
            )
        ]
        header = ("Plan", *(day.name for day in self.days), "Greatest regret", "Verdict")
        return Tabulation(measure.heading(self.study.units), header, rows)

    def _decider(self, measure: Objective) -> Objective:
        """What settles a tie on shortage: the figure in question, or else the cost."""
        return measures(self.study.model)[1] if measure == SHORTAGE else measure


def contenders(case: Case, plans: Sequence[Plan]) -> list[int]:
    """The plans that stand for a run: those with a name, or the best few on a single objective."""
    if len(case.model.objectives) == 1:
        return list(range(min(len(plans), _RUNNERS_UP)))
    return sorted(highlights(case.model, plans)) or list(range(len(plans)))


def against_scenarios(
    study: Study,
    plans: Mapping[str, Plan],
    crew: Crew,
    cancel: threading.Event | None = None,
    tally: Tally | None = None,
    parameters: Mapping[str, object] | None = None,
) -> Matrix | None:
    """All plans meet the same days, whatever each was made for. None if cancelled."""
    days = (Scenario("Normal day"), *study.scenarios)
    outings = [(plan, day) for day in days for plan in range(len(plans))]
    replays = Replays(study, parameters or {}, list(plans.values()))
    done = list(replays.run(outings, crew, cancel or threading.Event(), tally).values())
    if len(done) < len(outings):
        return None
    kept, columns, left_out = [], [], []
    for index, day in enumerate(days):
        column = done[index * len(plans) : (index + 1) * len(plans)]
        if failure := next((own for own in column if isinstance(own, Failure)), None):
            left_out.append(f"“{day.name}” is left out. {failure.message}")
        else:
            kept.append(day)
            columns.append([own for own in column if isinstance(own, Outcome)])
    if not kept:
        raise InputError(*left_out)
    outcomes = list(zip(*columns, strict=True))
    return Matrix(study, tuple(plans), tuple(kept), outcomes, tuple(left_out))
