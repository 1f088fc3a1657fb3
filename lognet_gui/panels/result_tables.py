"""What each table of results holds."""

from dataclasses import replace
from functools import partial

from lognet.analysis.baseline import savings
from lognet.study.formatting import listing
from lognet.study.messages import join, msg
from lognet.study.result_table import Entry, ResultTable, number, optional_number
from lognet.study.schema import UNSERVED
from lognet_gui.base.theme import Theme
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.descriptions import LOAD, ROUTE_FIGURES, site_name
from lognet_gui.document.document import Document, Feature
from lognet_gui.map.flows import links_of
from lognet_gui.map.routes import route_colours


def plans_table(document: Document) -> ResultTable:
    run, plans = document.run, document.plans
    if run is None or run.case.inputs is None or not plans:
        return ResultTable()
    model, inputs, units = run.case.model, run.case.inputs, run.case.study.shown_units
    first, saved = model.headline(plans), savings(run.case, plans, run.baseline)
    known = {name for plan in plans for name in plan.breakdown} - {UNSERVED.name}
    rest = [own for own in model.breakdown if own.name in known]
    header = [
        msg("Plan"),
        *(own.heading(units) for own in first),
        *dict(saved),
        msg("Known as"),
        msg("Open"),
        *(own.heading(units) for own in rest),
    ]
    rows: list[list[Entry]] = [
        [
            index + 1,
            *(number(own, plan.figures[own.name], units) for own in first),
            *(column[index] for _, column in saved),
            listing(run.highlights.get(index, ())),
            listing((site_name(inputs, site) for site in plan.open), most=3),
            *(optional_number(own, plan.breakdown.get(own.name), units) for own in rest),
        ]
        for index, plan in enumerate(plans)
    ]
    return ResultTable(msg("Plans"), header, rows, range(len(plans)))


def routes_table(document: Document, theme: Theme) -> ResultTable:
    run, plan = document.run, document.plan
    if run is None or run.case.inputs is None or plan is None:
        return ResultTable()
    named, units = partial(site_name, run.case.inputs), run.case.study.shown_units
    figures = [
        own for own in ROUTE_FIGURES if any(getattr(r, own.name) is not None for r in plan.routes)
    ]
    header = [
        msg("Route"),
        msg("Vehicle"),
        msg("From"),
        *(own.heading(units) for own in figures),
        msg("Stops"),
    ]
    rows: list[list[Entry]] = [
        [
            index + 1,
            run.case.model.vehicle_of(route),
            named(route.origin),
            *(optional_number(own, getattr(route, own.name), units) for own in figures),
            join(" → ", (named(stop.site) for stop in route.stops)),
        ]
        for index, route in enumerate(plan.routes)
    ]
    keys = [Feature("route", index) for index in range(len(rows))]
    return ResultTable(msg("Routes"), header, rows, keys, route_colours(plan, theme))


def flows_table(document: Document, operating_states: OperatingStates) -> ResultTable:
    run, plan = document.run, document.plan
    if run is None or (inputs := run.case.inputs) is None or plan is None:
        return ResultTable()
    links = links_of(plan, operating_states.current, operating_states.normal)
    loads = (replace(LOAD, label=label) for label in (msg("Carries"), msg("Normally")))
    header = [
        msg("From"),
        msg("To"),
        *(own.heading(inputs.study.shown_units) for own in loads),
        msg("State"),
    ]
    rows: list[list[Entry]] = [
        [
            *(site_name(inputs, end) for end in link.ends),
            number(LOAD, link.amount, inputs.study.shown_units),
            number(LOAD, link.normal_amount, inputs.study.shown_units),
            link.state,
        ]
        for link in links
    ]
    return ResultTable(msg("Flows"), header, rows, [Feature("flow", link.ends) for link in links])
