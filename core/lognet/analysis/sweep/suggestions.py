"""What to offer someone who has not yet said what to sweep."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from lognet.analysis.sweep.variables import Knob
from lognet.engine.case import Case


def favourite(case: Case, knobs: Sequence[Knob]) -> Knob:
    """The parameter that the model gives a slider, or else the first factor on its sites."""
    sliders = _sliders(case)
    return min(knobs, key=lambda knob: (knob.name not in sliders, knob.scales is None))


def suggested_values(case: Case, knob: Knob) -> str:
    """About five around the present value, as `read_axis` takes them; none if there is none."""
    parameter, now = knob.parameter, _present_value(case, knob)
    if parameter.kind in ("flag", "choice"):
        return ", ".join(parameter.choices or ("false", "true"))
    if now is None:
        return ""
    if (end := _sliders(case).get(knob.name)) is not None and parameter.unit != "%":
        values = np.linspace(0, min(end, max(2 * now, 4)), 5)
    elif parameter.unit == "%":
        values = now + np.linspace(-0.2, 0.2, 5)
    else:
        values = now * np.linspace(0.5, 1.5, 5) if now else np.arange(5.0)
    values = np.clip(values, parameter.minimum, parameter.maximum)
    rounded = (round(v) if parameter.kind == "integer" else float(f"{v:.3g}") for v in values)
    return ", ".join(knob.text(value).replace(",", "") for value in dict.fromkeys(rounded))


def _sliders(case: Case) -> Mapping[str, float]:
    sliders = case.model.sliders
    return sliders(case.problem) if sliders and case.problem is not None else {}


def _present_value(case: Case, knob: Knob) -> Any:
    if knob.scales or case.inputs is None:
        return knob.parameter.default if knob.scales else None
    value: Any = case.inputs.parameters
    for part in knob.name.split("."):
        value = value and value[int(part) - 1 if part.isdecimal() else part]
    return max(value) if isinstance(value, tuple) else value
