"""When plans made for one case still mean something in another."""

from collections.abc import Collection
from dataclasses import replace

from lognet.models.case import Case
from lognet.study.study import TABLES


def same_inputs(one: Case, other: Case, but_for: Collection[str] = ()) -> bool:
    """Whether the two agree in all that a plan's figures depend on, these parameters aside."""
    return _conditions(one, but_for) == _conditions(other, but_for)


def can_rescore(made_for: Case, case: Case) -> bool:
    """Whether the two differ only in the parameters that the model gives a slider, such as Γ."""
    if case.model.sliders is None or case.problem is None:
        return False
    return same_inputs(made_for, case, but_for=case.model.sliders(case.problem))


def _conditions(case: Case, but_for: Collection[str]) -> tuple[object, ...]:
    assert case.inputs is not None
    inputs, study = case.inputs, case.inputs.study
    return (
        {name: value for name, value in inputs.parameters.items() if name not in but_for},
        replace(inputs.scenario, name="", parameters={}),
        [scenario for scenario in study.scenarios if scenario.guard],
        [getattr(study, name) for name in ("model", "crs", "road_options", *TABLES)],
    )
