"""What the report's plan rests on: the study's data, its parameters and the search."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from lognet.engine.model import Inputs
from lognet.engine.named_plans import RUNNER_UP
from lognet.study.findings import Severity
from lognet.study.formatting import amount, listing, with_note
from lognet.study.messages import msg, sentences
from lognet.study.result_table import Entry, Number, ResultTable
from lognet.study.schema import Parameter, Quantity
from lognet.study.study import Study
from lognet.study.table import cell_text
from lognet.study.units import Units
from lognet_gui.base.widgets import one_line
from lognet_gui.document.descriptions import site_name
from lognet_gui.document.run import Run
from lognet_gui.report.sections import Section

_MOST_NOTICES = 12


def assumptions(run: Run, inputs: Inputs) -> list[Section]:
    case, study = run.case, run.case.study
    classes = inputs.sites.classes(case.model.roles)
    rows: list[tuple[str, Entry]] = [
        (msg("Sites: {label}", label=label), Number(len(members), f"{len(members):,}"))
        for label, members in classes.items()
    ]
    records = []
    for parameter in case.model.parameters:
        value = inputs.parameters[parameter.name]
        if parameter.kind != "records":
            rows.append((parameter.label, _setting(parameter, value, study.shown_units)))
        elif value:
            records.append(Section("", table=_records(parameter, value, study.shown_units)))
    paragraphs = [study.about, study.source, _distances(study), *_statuses(run, inputs)]
    paragraphs += [*_scenarios(run, inputs), _search(run), *_notices(run)]
    flowing = [one_line(text) for text in paragraphs if text]
    return [
        Section(
            msg("Assumptions"), flowing, table=ResultTable("", (msg("Input"), msg("Value")), rows)
        ),
        *records,
    ]


def _statuses(run: Run, inputs: Inputs) -> Iterator[str]:
    """The sites that were not the solver's choice, in every period or in some."""
    sites, periods = inputs.sites, inputs.study.periods
    statuses = dict.fromkeys(sites.ids_of(np.flatnonzero(sites.forced_open)), "open")
    statuses |= dict.fromkeys(sites.ids_of(np.flatnonzero(sites.excluded)), "closed")
    entries = [(site_name(inputs, site), status) for site, status in statuses.items()]
    if periods is not None and "periods" in run.case.model.tables:
        rows = zip(*map(periods.texts, ("id", "period", "status")), strict=True)
        entries += [
            (
                msg(
                    "{site} in period {period}",
                    site=site_name(inputs, site),
                    period=period,
                ),
                status.casefold(),
            )
            for site, period, status in rows
            if status and status.casefold() != statuses.get(site, "candidate")
        ]
    if forced := [name for name, status in entries if status == "open"]:
        yield msg("Forced open, regardless of cost: {sites}.", sites=listing(forced))
    if closed := [name for name, status in entries if status == "closed"]:
        yield msg("Closed, and so not considered: {closed}.", closed=listing(closed))


def _scenarios(run: Run, inputs: Inputs) -> Iterator[str]:
    """What the scenario changes beside its damage, and the guard scenarios."""
    scenario = inputs.scenario
    if scenario.demand_factor != 1:
        yield msg(
            "In this scenario all demand is multiplied by {factor}.",
            factor=amount(scenario.demand_factor),
        )
    changes = [
        with_note(site_name(inputs, site), f"{name} = {cell_text(value)}")
        for site, values in scenario.values.items()
        for name, value in values.items()
    ]
    if changes:
        yield msg("Values that this scenario replaces: {changes}.", changes=listing(changes))
    guards = [msg("“{label}”", label=own.name) for own in run.case.study.scenarios if own.guard]
    if guards and run.case.model.heeds_guards:
        yield msg(
            "The plan is designed against these scenarios too: {guards}.", guards=listing(guards)
        )


def _notices(run: Run) -> list[str]:
    """The notices, starting with the search's own. The one on alternatives is shown with them."""
    of_study = run.case.findings.messages(Severity.NOTICE)
    of_run = run.result.notices if run.result else ()
    notices = [*(own for own in of_run if own not in (*of_study, RUNNER_UP)), *of_study]
    if len(notices) <= _MOST_NOTICES:
        return notices
    more = msg(
        "Further notices, which the Problems table lists: {count:,}.",
        count=len(notices) - _MOST_NOTICES,
    )
    return [*notices[:_MOST_NOTICES], more]


def _distances(study: Study) -> str:
    if study.distances is not None:
        return msg("Distances come from the study's own table, where it gives one.")
    if study.roads is not None:
        return msg("Distances follow the open roads.")
    return msg("Distances are straight lines, so real journeys will be longer.")


def _search(run: Run) -> str:
    result, model = run.result, run.case.model
    if result is None:
        return msg("The plans were found for other settings, or by a search that had not ended.")
    first, solver = model.objectives[0], model.solver(result.solver).label
    if result.status == "optimal":
        proof = msg("Plan 1 is proven optimal for {objective}.", objective=first.label.lower())
    elif result.bound is not None:
        bound = first.text(result.bound, run.case.study.shown_units)
        proof = msg(
            "No plan can be better than {bound} in {objective}.",
            objective=first.label.lower(),
            bound=bound,
        )
    else:
        proof = msg("It is not proven that no better plan exists.")
    search = msg(
        "The solver “{solver}” searched for {seconds:.1f} s with seed {seed}.",
        solver=solver,
        seconds=result.seconds,
        seed=result.seed,
    )
    return sentences(search, proof)


def _records(parameter: Parameter, records: Any, units: Units) -> ResultTable:
    """A table with a column for each record, such as the vehicles of each tier."""
    header = ["", *(parameter.label + f" {number}" for number in range(1, len(records) + 1))]
    rows = [
        [field.label, *(_setting(field, record[field.name], units) for record in records)]
        for field in parameter.fields
    ]
    return ResultTable("", header, rows)


def _setting(parameter: Parameter, value: Any, units: Units) -> Entry:
    if value is None or isinstance(value, str):
        return next((own for own in parameter.choices if own == value), parameter.unset)
    if isinstance(value, bool):
        return msg("yes") if value else msg("no")
    quantity = Quantity(parameter.name, parameter.label, parameter.unit)
    if isinstance(value, tuple):
        return listing(quantity.text(own, units) for own in value)
    return Number(value, quantity.text(value, units))
