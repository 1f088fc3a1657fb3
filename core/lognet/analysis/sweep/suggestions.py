"""Default choices for a new sweep."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from lognet.analysis.sweep.variables import SweepVariable
from lognet.engine.case import Case


def default_variable(case: Case, variables: Sequence[SweepVariable]) -> SweepVariable:
    """The parameter that the model sizes or gives a slider, or else a factor on its sites."""
    sliders = {case.model.sizing.parameter: 0.0} if case.model.sizing else _sliders(case)
    return min(
        variables, key=lambda variable: (variable.name not in sliders, variable.scales is None)
    )


def suggested_values(case: Case, variable: SweepVariable) -> str:
    """About five values around the current one, as text for `read_axis`. Empty if it is unset."""
    parameter, now = variable.parameter, _present_value(case, variable)
    if parameter.kind in ("flag", "choice"):
        return ", ".join(parameter.choices or ("false", "true"))
    if now is None:
        return ""
    if (sizing := case.model.sizing) and sizing.parameter == variable.name and case.solvable:
        return ", ".join(map(str, sizing.values(case.problem)))
    if (end := _sliders(case).get(variable.name)) is not None and parameter.unit != "%":
        values = np.linspace(0, min(end, max(2 * now, 4)), 5)
    elif parameter.unit == "%":
        values = now + np.linspace(-0.2, 0.2, 5)
    else:
        values = now * np.linspace(0.5, 1.5, 5) if now else np.arange(5.0)
    values = np.clip(values, parameter.minimum, parameter.maximum)
    rounded = (round(v) if parameter.kind == "integer" else float(f"{v:.3g}") for v in values)
    return ", ".join(variable.text(value).replace(",", "") for value in dict.fromkeys(rounded))


def _sliders(case: Case) -> Mapping[str, float]:
    sliders = case.model.sliders
    return sliders(case.problem) if sliders and case.problem is not None else {}


def _present_value(case: Case, variable: SweepVariable) -> Any:
    if variable.scales or case.inputs is None:
        return variable.parameter.default if variable.scales else None
    value: Any = case.inputs.parameters
    for part in variable.name.split("."):
        value = value and value[int(part) - 1 if part.isdecimal() else part]
    return max(value) if isinstance(value, tuple) else value
