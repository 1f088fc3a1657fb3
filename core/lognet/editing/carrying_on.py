"""A study of another model, whose candidates are the facilities that some plans open."""

from collections.abc import Sequence
from dataclasses import replace

from lognet.editing.sites import delete_sites
from lognet.engine.case import Case
from lognet.study.findings import InputError
from lognet.study.formatting import suggestion
from lognet.study.messages import msg, sentences
from lognet.study.plan import Plan
from lognet.study.schema import JUNCTION
from lognet.study.study import FORMAT, Study


def carried_on(case: Case, plans: Sequence[Plan], model: str) -> Study:
    """The customers, roads and scenarios stay. Costs and vehicles are placeholders."""
    following = {own.name: own for own in case.model.next_models}
    if model not in following:
        raise InputError(
            msg(
                "A {source} study cannot be carried on as '{model}'. {hint}",
                source=case.model.name,
                model=model,
                hint=suggestion(model, following) if following else "",
            )
        )
    assert case.inputs is not None
    study, sites, step = case.study, case.inputs.sites, following[model]
    kinds = {role.name: role.kind for role in case.model.roles}
    opened = {site for plan in plans for site in plan.open}
    is_customer = [kinds[role] == "demand" for role in sites.roles]
    unused = [
        row
        for row, (site, role) in enumerate(zip(sites.ids, sites.roles, strict=True))
        if kinds[role] == "facility" and site not in opened
    ]
    roles = [step.roles.get(role, role) for role in sites.roles]
    stated = study.sites.cells("demand")
    cells = {"demand": [1 if own is None else own for own in stated]}
    cells |= {name: [value] * len(sites) for name, value in step.demand_cells.items()}
    table = study.sites
    for name, column in cells.items():
        table = table.with_column(
            name, (v if own else None for v, own in zip(column, is_customer, strict=True))
        )
    if study.roads is not None and study.roads.geometry is None:  # Roads may pass through them.
        for row in unused:
            roles[row] = JUNCTION.name
        unused = []
    note = msg("The costs and vehicles of this study are placeholders; enter your own.")
    made = replace(
        study,
        model=model,
        sites=table.with_column("role", roles),
        parameters=step.parameters(float(sites.numbers["demand"].max())),
        scenarios=tuple(replace(own, parameters={}) for own in study.scenarios),
        about=str(
            msg("Its candidates are the sites that the plans of {study} open.", study=study.name)
        ),
        source=str(sentences(study.source, note)),
        format=FORMAT,
        files=(),
    )
    return delete_sites(made, unused)
