"""What the report's plan rests on: the study's data, its parameters and the search."""

from collections.abc import Mapping
from typing import Any

from lognet.models.model import Inputs
from lognet.study.declaration import Parameter
from lognet.study.findings import Severity
from lognet.study.phrases import amount, listing
from lognet.study.study import Study
from lognet_gui.exchange.report.sections import Listing, Section
from lognet_gui.runs import Run

_MOST_NOTICES = 8


def assumptions(run: Run, inputs: Inputs) -> list[Section]:
    case, study = run.case, run.case.study
    classes = inputs.sites.classes(case.model.roles)
    rows = [(f"Sites: {label}", f"{len(members):,}") for label, members in classes.items()]
    records = []
    for parameter in case.model.parameters:
        value = inputs.parameters[parameter.name]
        if parameter.kind != "records":
            rows.append((parameter.label, _setting(parameter, value, study.units)))
        elif value:
            records.append(Section("", table=_records(parameter, value, study.units)))
    paragraphs = [study.about, study.source, _distances(study), _search(run)]
    paragraphs += case.findings.messages(Severity.NOTICE)[:_MOST_NOTICES]
    flowing = [" ".join(text.split()) for text in paragraphs if text]
    return [Section("Assumptions", flowing, table=Listing(("Input", "Value"), rows)), *records]


def _distances(study: Study) -> str:
    if study.distances is not None:
        return "Distances come from the study's own table, where it gives one."
    if study.roads is not None:
        return "Distances follow the open roads."
    return "Distances are straight lines, so real journeys will be longer."


def _search(run: Run) -> str:
    result, model = run.result, run.case.model
    if result is None:
        return "The plans were found for other settings, or by a search that had not ended."
    first, solver = model.objectives[0], model.solver(result.solver).label
    if result.status == "optimal":
        proof = f"On {first.label.lower()}, plan 1 is proven best."
    elif result.bound is not None:
        bound = first.text(result.bound, run.case.study.units)
        proof = f"On {first.label.lower()}, no plan can beat {bound}."
    else:
        proof = "It is not proven that no better plan exists."
    search = f"The solver “{solver}” searched for {result.seconds:.1f} s with seed {result.seed}."
    return f"{search} {proof}"


def _records(parameter: Parameter, records: Any, units: Mapping[str, str]) -> Listing:
    """A column for each, such as the vehicles of each tier."""
    header = ["", *(f"{parameter.label} {number}" for number in range(1, len(records) + 1))]
    rows = [
        [field.label, *(_setting(field, record[field.name], units) for record in records)]
        for field in parameter.fields
    ]
    return Listing(header, rows)


def _setting(parameter: Parameter, value: Any, units: Mapping[str, str]) -> str:
    if value is None or isinstance(value, str):
        return value or parameter.unset
    if isinstance(value, bool):
        return "yes" if value else "no"
    numbers = value if isinstance(value, tuple) else (value,)
    if parameter.unit == "%":
        return listing(f"{amount(100 * number)}%" for number in numbers)
    return f"{listing(map(amount, numbers))} {units.get(parameter.unit, parameter.unit)}".strip()
