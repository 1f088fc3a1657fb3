"""When plans made for one case still mean something in another."""

from dataclasses import replace

from lognet.models.case import Case


def can_rescore(made_for: Case, case: Case) -> bool:
    """Whether the two differ only in the parameters that the model gives a slider, such as Γ."""
    if case.model.sliders is None or case.problem is None:
        return False
    assert made_for.inputs is not None
    assert case.inputs is not None
    sliders = case.model.sliders(case.problem)
    fixed = [
        (
            {name: value for name, value in inputs.parameters.items() if name not in sliders},
            replace(inputs.scenario, name="", parameters={}),
            replace(inputs.study, parameters={}, scenarios=()),
            [scenario for scenario in inputs.study.scenarios if scenario.guard],
        )
        for inputs in (made_for.inputs, case.inputs)
    ]
    return fixed[0] == fixed[1]
