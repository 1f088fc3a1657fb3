"""Replaying a plan's bad days with more and more of their damage prevented."""

import math
import threading
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lognet.analysis.disruptions import Sampling
from lognet.analysis.protection.assets import Asset, Spending, assets_of
from lognet.analysis.protection.bad_days import BadDay, random_days, scenario_days
from lognet.analysis.protection.best_set import (
    Protected,
    affordable,
    best_set,
    most_affordable,
    price_of,
)
from lognet.analysis.recourse import ProgressCallback, Replays, measures, recourse_of
from lognet.engine.case import Case
from lognet.parallel.executor import Executor, Failure
from lognet.search.budget import Budget
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.plan import Plan, within
from lognet.study.schema import Objective

_MOST_COMBINATIONS = 600  # Replays that are spent on listing the sets of two or more.
_MOST_ROUNDS = 25
_ROUNDING = 1e-7  # Of a figure.


@dataclass(frozen=True, eq=False)
class Protection:
    """Figures are means over the days, in the order of `measures`."""

    case: Case
    plan: Plan
    spending: Spending
    sampling: Sampling | None  # None if the days are the study's scenarios.
    measures: tuple[Objective, ...]  # The shortage, and then what decides among equal shortages.
    days: Sequence[BadDay]
    unprotected: Floats
    protected: Floats  # With the chosen set.
    invulnerable: Floats  # With everything protected.
    savings: Mapping[Asset, Floats]  # Of each by itself, the greatest first. Above 0 is better.
    chosen: Protected
    proven: bool  # That no other set does better on these days.
    stopped: bool
    replays: int


def protect(
    case: Case,
    plan: Plan,
    spending: Spending,
    sampling: Sampling | None,
    executor: Executor,
    cancel: threading.Event | None = None,
    on_progress: ProgressCallback | None = None,
    second: str | None = None,
) -> Protection | None:
    """`second` names the figure that counts after shortage. None if stopped before the ranking."""
    assert case.inputs is not None
    assets, cancel = assets_of(case.inputs, plan, spending), cancel or threading.Event()
    days = list(random_days(case, assets, sampling)) if sampling else scenario_days(case, assets)
    replayed = _Replayed(case, plan, days, _measures(case, second), executor, cancel, on_progress)
    parts = (
        (day, frozenset(part))
        for day in days
        for part in ((), day.struck, *((asset,) for asset in day.struck))
    )
    if not replayed.add(parts):
        return None
    unprotected = replayed.mean(frozenset())
    savings = {asset: replayed.saving(frozenset([asset])) for asset in assets}
    savings = dict(sorted(savings.items(), key=lambda entry: _rounded(-entry[1])))
    chosen, proven = _choose(replayed, savings, spending.budget, Budget(cancel=cancel))
    signs = np.array([measure.sign for measure in replayed.measures])
    return Protection(
        case,
        plan,
        spending,
        sampling,
        replayed.measures,
        days,
        signs * unprotected,
        signs * replayed.mean(chosen),
        signs * replayed.mean(frozenset(assets)),
        savings,
        chosen,
        proven,
        cancel.is_set(),
        replayed.count,
    )


def _measures(case: Case, second: str | None) -> tuple[Objective, ...]:
    figures = {own.name: own for own in recourse_of(case.model.name).figures}
    if second is not None and second not in figures:
        raise InputError(
            msg(
                "A replay has no figure '{name}'; choose from {names}.",
                name=second,
                names=", ".join(figures),
            )
        )
    return measures(case.model.name)[0], figures[second or next(iter(figures))]


def _rounded(harms: Floats) -> list[float]:
    return [float(f"{harm:.8g}") for harm in harms]


class _Replayed:
    """The harms of each day, by the part of its damage that is prevented. Less is better."""

    def __init__(
        self,
        case: Case,
        plan: Plan,
        days: Sequence[BadDay],
        measures: tuple[Objective, ...],
        executor: Executor,
        cancel: threading.Event,
        on_progress: ProgressCallback | None,
    ) -> None:
        self._replays = Replays(case.study, [replace(plan, variant=case.variant)])
        self._running = executor, cancel, on_progress
        self._by_key: dict[Hashable, Floats] = {}
        self.measures = measures
        self.days: dict[BadDay, dict[Protected, Floats]] = {day: {} for day in days}

    @property
    def count(self) -> int:
        return len(self._by_key)

    def add(self, parts: Iterable[tuple[BadDay, Protected]]) -> bool:
        """Replay what is new among these. Returns False, and adds none, if that is stopped."""
        keys = {(day, part): day.key(part) for day, part in parts if part not in self.days[day]}
        new = {key: own for own, key in keys.items() if key not in self._by_key}
        tasks = [(0, day.scenario(part)) for day, part in new.values()]
        outcomes = self._replays.run(tasks, *self._running) if tasks else {}
        if len(outcomes) < len(tasks):
            return False
        for key, (_, day), outcome in zip(new, tasks, outcomes.values(), strict=True):
            if isinstance(outcome, Failure):
                raise InputError(
                    msg(
                        "The plan cannot be replayed on “{day}”. {message}",
                        day=day.name,
                        message=outcome.message,
                    )
                )
            self._by_key[key] = np.array([m.sign * outcome.figures[m.name] for m in self.measures])
        for (own, part), key in keys.items():
            self.days[own][part] = self._by_key[key]
        return True

    def add_set(self, protected: Protected) -> bool:
        return self.add((day, protected.intersection(day.struck)) for day in self.days)

    def mean(self, protected: Protected) -> Floats:
        harms = [known[protected.intersection(day.struck)] for day, known in self.days.items()]
        return np.array(harms).mean(axis=0)

    def saving(self, protected: Protected) -> Floats:
        before = self.mean(frozenset())
        saved = before - self.mean(protected)
        return np.where(np.abs(saved) > _ROUNDING * np.abs(before), saved, 0.0)


def _choose(
    replayed: _Replayed, savings: Mapping[Asset, Floats], budget: float, limit: Budget
) -> tuple[Protected, bool]:
    """The best set that is found, and whether it is proven best."""
    tried, protected = [frozenset[Asset]()], _greedy(savings, budget)
    if not any(day.struck for day in replayed.days):
        return protected, True
    complete = _list_combinations(replayed, budget)
    while len(tried) <= _MOST_ROUNDS and protected not in tried[1:] and replayed.add_set(protected):
        tried.append(protected)
        parts = ((day, protected.intersection(day.struck)) for day in replayed.days)
        changed = ((day, part ^ {asset}) for day, part in parts for asset in day.struck)
        if limit.over or not (complete or replayed.add(changed)):
            break
        days = list(replayed.days.values())
        protected, proven = best_set(list(savings), days, budget, complete, limit)
        if proven:
            return protected, True
    return min(tried, key=lambda own: (_rounded(-replayed.saving(own)), price_of(own))), False


def _greedy(savings: Mapping[Asset, Floats], budget: float) -> Protected:
    """What saves most for its price by itself, while the budget lasts."""
    chosen = frozenset[Asset]()
    for asset in sorted(savings, key=lambda own: _rounded(-savings[own] / (own.price or 1e-30))):
        if _rounded(savings[asset]) > [0, 0] and within(price_of(chosen | {asset}), budget):
            chosen |= {asset}
    return chosen


def _list_combinations(replayed: _Replayed, budget: float) -> bool:
    """Replay all pairs that the budget allows, all triples, and so on, while they are few enough.

    Returns whether that was all.
    """
    largest, listed = {day: most_affordable(day.struck, budget) for day in replayed.days}, 0
    for size in range(2, max(largest.values()) + 1):
        days = [day for day, most in largest.items() if size <= most and size < len(day.struck)]
        listed += sum(math.comb(len(day.struck), size) for day in days)
        parts = ((day, part) for day in days for part in affordable(day.struck, size, budget))
        if listed > _MOST_COMBINATIONS or not replayed.add(parts):
            return False
    return True
