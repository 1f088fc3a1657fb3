"""Choosing from a front: limits rule plans out, and weights rank the rest."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from lognet.analysis.tables import COUNT, OPEN_FACILITIES, site_names
from lognet.analysis.unserved import unserved_sentences
from lognet.engine.case import Case
from lognet.search.pareto import normalised
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.formatting import listing, suggestion
from lognet.study.messages import msg
from lognet.study.plan import Plan, within
from lognet.study.result_table import Entry, ResultTable, number
from lognet.study.schema import Quantity
from lognet.study.table import LARGEST
from lognet.study.units import BASE_UNITS

_SCORE = Quantity("score", msg("Score"), "%", 1)


@dataclass(frozen=True)
class ChoiceCriteria:
    at_most: Mapping[str, float] = field(default_factory=dict)  # By objective or other figure.
    at_least: Mapping[str, float] = field(default_factory=dict)
    weights: Mapping[str, float] = field(default_factory=dict)  # By objective; 1 unless given.


@dataclass(frozen=True, eq=False)
class Choice:
    case: Case
    plans: Sequence[Plan]
    criteria: ChoiceCriteria
    infeasible: Collection[int] = ()  # Plans that break a limit of the study itself.

    def __post_init__(self) -> None:
        criteria, objectives = self.criteria, [own.name for own in self.case.model.objectives]
        for given, known in (
            (criteria.at_most, self._quantities),
            (criteria.at_least, self._quantities),
            (criteria.weights, objectives),
        ):
            for name, value in given.items():
                if name not in known:
                    raise InputError(
                        msg(
                            "There is no figure '{name}'. {hint}",
                            name=name,
                            hint=suggestion(name, known),
                        )
                    )
                if not isinstance(value, int | float) or not abs(value) <= LARGEST:
                    raise InputError(
                        msg(
                            "The value for {name} is {value!r}; enter a number.",
                            name=name,
                            value=value,
                        )
                    )
        if self._weights.min() < 0 or not self._weights.any():
            raise InputError(msg("Enter weights of 0 or more, and at least one above 0."))

    @cached_property
    def scores(self) -> Floats:
        """Score each plan from 0 (worst on every weighted objective) to 1 (best on all of them).

        The score is a distance to the ideal point. A weighted sum could never choose a plan from a
        concave part of the front.
        """
        gaps = normalised(self.case.model.points(self.plans)) * self._weights
        return 1 - np.linalg.norm(gaps, axis=1) / np.linalg.norm(self._weights)

    @cached_property
    def ranking(self) -> list[int]:
        """The plans within the limits, the suggested one first."""
        unserved = np.array([plan.unserved for plan in self.plans])
        order = np.lexsort((-self.scores, unserved)).tolist()
        return [k for k in order if k not in self.infeasible and self._is_within(self.plans[k])]

    def verdict(self) -> list[str]:
        unserved = unserved_sentences(
            self.plans[0], site_names(self.case), self.case.study.shown_units
        )
        if self.ranking:
            return [
                msg(
                    "Plan {number} is suggested. Plans within the limits: {count:,} of {total:,}.",
                    number=self.ranking[0] + 1,
                    count=len(self.ranking),
                    total=len(self.plans),
                ),
                *unserved,
            ]
        sentences = [msg("No plan is within all the limits; loosen one."), *unserved]
        for name in {**self.criteria.at_most, **self.criteria.at_least}:
            quantity, values = self._quantities[name], [plan.figures[name] for plan in self.plans]
            low, high = (
                quantity.text(end(values), self.case.study.shown_units) for end in (min, max)
            )
            sentences.append(
                msg(
                    "{quantity} ranges from {low} to {high}.",
                    quantity=quantity.label,
                    low=low,
                    high=high,
                )
            )
        return sentences

    def table(self) -> ResultTable:
        limited = (*self.criteria.at_most, *self.criteria.at_least)
        shown = dict.fromkeys(
            [*(own.name for own in self.case.model.headline(self.plans)), *limited]
        )
        quantities, names = [self._quantities[name] for name in shown], site_names(self.case)
        rows: list[list[Entry]] = [
            [
                number(COUNT, index + 1, BASE_UNITS),
                number(_SCORE, float(self.scores[index]), BASE_UNITS),
                *(
                    number(own, self.plans[index].figures[own.name], self.case.study.shown_units)
                    for own in quantities
                ),
                listing((names[site] for site in self.plans[index].open), most=6),
            ]
            for index in self.ranking
        ]
        headings = (own.heading(self.case.study.shown_units) for own in (_SCORE, *quantities))
        return ResultTable(
            msg("Plans within the limits"), (msg("Plan"), *headings, OPEN_FACILITIES), rows
        )

    @cached_property
    def _quantities(self) -> dict[str, Quantity]:
        model = self.case.model
        return {own.name: own for own in (*model.objectives, *model.breakdown_of(self.plans))}

    @cached_property
    def _weights(self) -> Floats:
        objectives = self.case.model.objectives
        return np.array(
            [self.criteria.weights.get(own.name, 1.0) for own in objectives], dtype=float
        )

    def _is_within(self, plan: Plan) -> bool:
        highs, lows = self.criteria.at_most.items(), self.criteria.at_least.items()
        return all(within(plan.figures[name], limit) for name, limit in highs) and all(
            within(limit, plan.figures[name]) for name, limit in lows
        )
