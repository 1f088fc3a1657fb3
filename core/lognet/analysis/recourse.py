"""Replaying a plan on a bad day, with its facilities held fixed.

Each model declares what else may be planned again: see `Recourse`.
"""

import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from lognet.engine.case import Case, prepare
from lognet.engine.model import Recourse
from lognet.engine.registry import model_named
from lognet.parallel.executor import Executor, Failure
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.parameters import overridden
from lognet.study.plan import Plan
from lognet.study.schema import Objective
from lognet.study.study import Scenario, Study, Variant

ProgressCallback = Callable[
    [int, int], None
]  # Called with the number of finished replays and the total.
RecourseTask = tuple[int, Scenario]  # A plan, by its index, and a day.

SHORTAGE = Objective("shortage", msg("Shortage"), "t", decimals=1)
NO_RECOURSE = msg("This model cannot replay a plan under damage.")
_NEGLIGIBLE = 1e-7  # Of a site's demand.
_BATCH = 8  # A replay takes milliseconds, and sending it to a worker nearly as long.


@dataclass(frozen=True)
class ReplayOutcome:
    figures: Mapping[str, float]  # Of `measures`.
    short: Mapping[str, float]  # By demand site, where it is not 0.
    cut_off: tuple[str, ...]  # The demand sites that get nothing.
    delivers_nothing: bool


def recourse_of(model: str) -> Recourse[Any]:
    if (recourse := model_named(model).recourse) is None:
        raise InputError(NO_RECOURSE)
    return recourse


def measures(model: str) -> tuple[Objective, ...]:
    recourse = model_named(model).recourse
    return (SHORTAGE, *(recourse.figures if recourse else ()))


def case_under(study: Study, parameters: Mapping[str, object], scenario: Scenario) -> Case:
    """The study with these overrides, and then the scenario, which need not be one of its own."""
    values = overridden(study.parameters, parameters)
    lifted = {own.name: None for own in model_named(study.model).parameters if own.design_only}
    changed = replace(study, parameters=values, scenarios=(scenario,))
    return prepare(changed, Variant(scenario.name, lifted))


def as_planned(scenario: Scenario, variant: Variant) -> Scenario:
    """The scenario that a plan was made for, with the overrides that it was solved with."""
    return replace(scenario, parameters={**scenario.parameters, **variant.parameters})


def operate(study: Study, parameters: Mapping[str, object], plan: Plan, day: Scenario) -> Plan:
    """Run the plan's facilities on that day. Each demand site gets its "share" in the result."""
    own, table = recourse_of(study.model), study.sites
    shut = {
        site: {**day.values.get(site, {}), "status": "closed"}
        for site, role in zip(table.texts("id"), table.texts("role"), strict=True)
        if role.casefold() in own.held and site not in plan.facilities_in_use
    }
    case = case_under(study, parameters, replace(day, values={**day.values, **shut}))
    case.findings.raise_errors()
    assert case.inputs is not None
    operation = own.replay(case.inputs, case.problem, plan)
    sites = dict(operation.sites)
    for site, demand in _demands(case).items():
        figures = {"demand": demand, "received": 0.0, **sites.pop(site, {})}
        if figures["demand"]:
            sites[site] = figures | {"share": min(1.0, figures["received"] / figures["demand"])}
    cut_off = (site for site, own in sites.items() if own.get("share", 1.0) < _NEGLIGIBLE)
    return replace(operation, sites=sites, unreachable=tuple(cut_off), worst_case={})


def replay(
    study: Study, parameters: Mapping[str, object], plan: Plan, day: Scenario
) -> ReplayOutcome:
    operation = operate(study, parameters, plan, day)
    short = {
        site: own["demand"] - own["received"]
        for site, own in operation.sites.items()
        if "demand" in own and own["received"] < own["demand"] * (1 - _NEGLIGIBLE)
    }
    figures = {own.name: operation.objectives[own.name] for own in recourse_of(study.model).figures}
    figures[SHORTAGE.name] = float(sum(short.values()))
    served = [site for site, own in operation.sites.items() if "share" in own]
    return ReplayOutcome(
        figures, short, operation.unreachable, len(served) == len(operation.unreachable)
    )


@dataclass(frozen=True)
class Replays:
    """Runs many replays in parallel."""

    study: Study
    plans: Sequence[Plan]  # Each is replayed with the overrides in its `variant`.

    def run(
        self,
        recourse_tasks: Sequence[RecourseTask],
        executor: Executor,
        cancel: threading.Event,
        on_progress: ProgressCallback | None,
    ) -> dict[int, ReplayOutcome | Failure]:
        """The outcomes by index into `recourse_tasks`. Cancelled tasks are left out."""
        batches = [
            recourse_tasks[first : first + _BATCH]
            for first in range(0, len(recourse_tasks), _BATCH)
        ]
        done: dict[int, ReplayOutcome | Failure] = {}
        for index, answer in executor.map(_replay_batch, self, batches, cancel):
            outcomes = [answer] * len(batches[index]) if isinstance(answer, Failure) else answer
            done.update(enumerate(outcomes, index * _BATCH))
            if on_progress:
                on_progress(len(done), len(recourse_tasks))
        return dict(sorted(done.items()))


def _replay_batch(
    replays: Replays, batch: Sequence[RecourseTask]
) -> Sequence[ReplayOutcome | Failure]:
    outcomes: list[ReplayOutcome | Failure] = []
    for index, day in batch:
        plan = replays.plans[index]
        try:
            outcomes.append(replay(replays.study, plan.variant.parameters, plan, day))
        except Exception as error:
            outcomes.append(Failure.of(error))
    return outcomes


def _demands(case: Case) -> dict[str, float]:
    """The demand of every demand site, including those that are lost or cut off."""
    assert case.inputs is not None
    sites, model = case.inputs.sites, case.model
    columns = [column for column in model.columns if column.scales_with == "demand"]
    names = [name for name in sites.numbers if any(column.matches(name) for column in columns)]
    demand = np.sum([sites.numbers[name] for name in names], axis=0)
    rows = sites.with_role(*(role.name for role in model.roles if role.kind == "demand"))
    demands = sites.demands(rows, demand)
    return {site: demands.get(site, 0.0) for site in sites.ids_of(rows)}
