"""What the report's plan rests on: the study's data, its parameters and the search."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from lognet.engine.model import Inputs
from lognet.engine.named_plans import RUNNER_UP
from lognet.study.findings import Severity
from lognet.study.formatting import amount, listing
from lognet.study.schema import Parameter
from lognet.study.study import Study
from lognet.study.table import cell_text
from lognet_gui.document.descriptions import site_name
from lognet_gui.document.run import Run
from lognet_gui.report.sections import Listing, Section

_MOST_NOTICES = 12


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
    paragraphs = [study.about, study.source, _distances(study), *_statuses(run, inputs)]
    paragraphs += [*_scenarios(run, inputs), _search(run), *_notices(run)]
    flowing = [" ".join(text.split()) for text in paragraphs if text]
    return [Section("Assumptions", flowing, table=Listing(("Input", "Value"), rows)), *records]


def _statuses(run: Run, inputs: Inputs) -> Iterator[str]:
    """The sites that were not the solver's choice, in every period or in some."""
    sites, periods = inputs.sites, inputs.study.periods
    statuses = dict.fromkeys(sites.ids_of(np.flatnonzero(sites.forced_open)), "open")
    statuses |= dict.fromkeys(sites.ids_of(np.flatnonzero(sites.excluded)), "closed")
    entries = [(site_name(inputs, site), status) for site, status in statuses.items()]
    if periods is not None and "periods" in run.case.model.tables:
        rows = zip(*map(periods.texts, ("id", "period", "status")), strict=True)
        entries += [
            (f"{site_name(inputs, site)} in period {period}", status.casefold())
            for site, period, status in rows
            if status and status.casefold() != statuses.get(site, "candidate")
        ]
    if forced := [name for name, status in entries if status == "open"]:
        yield f"Forced open, whatever they cost: {listing(forced)}."
    if closed := [name for name, status in entries if status == "closed"]:
        yield f"Closed, and so not considered: {listing(closed)}."


def _scenarios(run: Run, inputs: Inputs) -> Iterator[str]:
    """What the scenario changes beside its damage, and the guard scenarios."""
    scenario = inputs.scenario
    if scenario.demand_factor != 1:
        yield f"In this scenario all demand is multiplied by {amount(scenario.demand_factor)}."
    changes = [
        f"{site_name(inputs, site)} ({name} = {cell_text(value)})"
        for site, values in scenario.values.items()
        for name, value in values.items()
    ]
    if changes:
        yield f"Values that this scenario replaces: {listing(changes)}."
    guards = [f"“{own.name}”" for own in run.case.study.scenarios if own.guard]
    if guards and run.case.model.heeds_guards:
        yield f"The plan is designed against these scenarios too: {listing(guards)}."


def _notices(run: Run) -> list[str]:
    """The search's own come first. The note on runners-up stands with the alternatives."""
    of_study = run.case.findings.messages(Severity.NOTICE)
    of_run = run.result.notices if run.result else ()
    notices = [*(own for own in of_run if own not in (*of_study, RUNNER_UP)), *of_study]
    if len(notices) <= _MOST_NOTICES:
        return notices
    more = f"Further notices, which the Problems table lists: {len(notices) - _MOST_NOTICES:,}."
    return [*notices[:_MOST_NOTICES], more]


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
