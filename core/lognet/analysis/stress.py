"""The stress test: one plan through every scenario, every single loss, and random damage."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lognet.analysis.disruptions import Disruption, Kind, Sampling, disruptions
from lognet.analysis.recourse import SHORTAGE, ProgressCallback, ReplayOutcome, Replays, measures
from lognet.engine.case import Case
from lognet.parallel.executor import Executor, Failure
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet.study.schema import Objective

SINGLE_LOSSES: tuple[Kind, ...] = ("site", "road", "lane")
_ROUNDING = 1e-7  # Of a figure.


@dataclass(frozen=True)
class StressReplay:
    event: Disruption
    outcome: ReplayOutcome


@dataclass(frozen=True, eq=False)
class Stress:
    case: Case
    plan: Plan
    sampling: Sampling
    trials: tuple[StressReplay, ...]  # The day that was planned for comes first.
    failures: tuple[tuple[Disruption, Failure], ...]
    skipped: int  # Because the test was stopped.

    @property
    def normal(self) -> ReplayOutcome:
        return self.trials[0].outcome

    @cached_property
    def measures(self) -> tuple[Objective, ...]:
        return measures(self.case.model.name)

    def of_kind(self, *kinds: Kind) -> list[StressReplay]:
        return [trial for trial in self.trials if trial.event.kind in kinds]

    def sampled(self, measure: Objective) -> Floats:
        return np.array([trial.outcome.figures[measure.name] for trial in self.of_kind("random")])

    def harm(self, trial: StressReplay, measure: Objective) -> float:
        """How much worse the figure is than on the day planned for; below 0 where it is better."""
        usual, now = self.normal.figures[measure.name], trial.outcome.figures[measure.name]
        return 0.0 if abs(now - usual) <= _ROUNDING * abs(usual) else measure.sign * (now - usual)

    def ranked(
        self, trials: Sequence[StressReplay], measure: Objective = SHORTAGE
    ) -> list[StressReplay]:
        """The most harmful first: by this measure, then by the others."""
        order = (measure, *self.measures)
        return sorted(
            trials, key=lambda trial: [-float(f"{self.harm(trial, m):.8g}") for m in order]
        )


def stress(
    case: Case,
    plan: Plan,
    sampling: Sampling,
    executor: Executor,
    cancel: threading.Event | None = None,
    on_progress: ProgressCallback | None = None,
) -> Stress | None:
    """Run a stress test. Cancelling keeps the finished replays, or gives None if too few are."""
    days = disruptions(case, plan, sampling)
    replays = Replays(case.study, [replace(plan, variant=case.variant)])
    done = replays.run(
        [(0, own.day) for own in days], executor, cancel or threading.Event(), on_progress
    )
    if 0 not in done:
        return None
    if isinstance(first := done[0], Failure):
        raise InputError(msg("The plan cannot be replayed. {message}", message=first.message))
    trials = (
        StressReplay(days[k], own) for k, own in done.items() if isinstance(own, ReplayOutcome)
    )
    failures = ((days[k], own) for k, own in done.items() if isinstance(own, Failure))
    return Stress(case, plan, sampling, tuple(trials), tuple(failures), len(days) - len(done))
