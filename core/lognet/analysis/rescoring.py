"""Deciding whether plans that were made for one case can be evaluated in another."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, TypeGuard

import numpy as np

from lognet.engine.case import Case
from lognet.engine.upgrade import meaning_format
from lognet.study.findings import Severity
from lognet.study.messages import msg
from lognet.study.result import Result
from lognet.study.schema import UNSERVED
from lognet.study.study import TABLES, Study


def same_inputs(one: Case, other: Case, but_for: Collection[str] = ()) -> bool:
    """Whether the two agree in all that a plan's figures depend on, these parameters aside."""
    return _conditions(one, but_for) == _conditions(other, but_for)


def can_rescore(made_for: Case, case: Case) -> bool:
    """Whether the two differ only in the parameters that the model gives a slider, such as Γ."""
    if case.model.sliders is None or case.problem is None:
        return False
    return same_inputs(made_for, case, but_for=case.model.sliders(case.problem))


def has_other_tables(one: Study, other: Study) -> bool:
    return any(getattr(one, name) != getattr(other, name) for name in TABLES)


def parameter_changes(study: Study, other: Study) -> dict[str, Any]:
    """The overrides that give a study the other's parameters, named as `--set` names them."""
    old, new = study.parameters, other.parameters
    changes: dict[str, Any] = {}
    for name in (name for name in {**old, **new} if old.get(name) != new.get(name)):
        before, after = old.get(name), new.get(name)
        if _are_records(before) and _are_records(after) and len(before) == len(after):
            for number, (was, now) in enumerate(zip(before, after, strict=True), 1):
                fields = (field for field in {**was, **now} if was.get(field) != now.get(field))
                changes |= {f"{name}.{number}.{field}": now.get(field) for field in fields}
        else:
            changes[name] = after
    return changes


def _are_records(value: object) -> TypeGuard[list[Mapping[str, Any]]]:
    return isinstance(value, list) and all(isinstance(item, Mapping) for item in value)


def is_up_to_date(result: Result) -> bool:
    """Whether the plans have all figures. Earlier releases lack some, and had some wrong ones."""
    stops = (route.stops[0] for plan in result.plans for route in plan.routes if route.stops)
    return all(UNSERVED.name in plan.breakdown for plan in result.plans) and all(
        stop.km is not None for stop in stops
    )


def brought_up_to_date(result: Result, case: Case) -> Result:
    """A stored result, with its plans evaluated again if they need it.

    If that changes a figure, the result's proof and bound were about the wrong figures.
    """
    if is_up_to_date(result):
        return result
    plans = [case.evaluate(plan).plan for plan in result.plans]
    points = case.model.points(plans)
    if np.allclose(points, case.model.points(result.plans), rtol=1e-6, atol=1e-12):
        return replace(result, plans=tuple(plans))
    notice = msg(
        "These plans were saved by an earlier version, and some of their figures are corrected."
    )
    return replace(
        result,
        plans=case.model.best_first(plans),
        status="feasible",
        bound=None,
        notices=(*case.findings.messages(Severity.NOTICE), notice),
    )


def _conditions(case: Case, but_for: Collection[str]) -> tuple[object, ...]:
    assert case.inputs is not None
    inputs, study = case.inputs, case.inputs.study
    return (
        {name: value for name, value in inputs.parameters.items() if name not in but_for},
        replace(inputs.scenario, name="", parameters={}),
        [scenario for scenario in study.scenarios if scenario.guard],
        [
            getattr(study, name)
            for name in ("model", "crs", "road_options", "detour_factor", *TABLES)
        ],
        meaning_format(study),
    )
