"""What each table of results holds."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from lognet.study.formatting import listing
from lognet.study.messages import join, msg
from lognet.study.schema import UNSERVED, Quantity
from lognet_gui.base.theme import Theme
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.descriptions import LENGTH, LOAD, site_name
from lognet_gui.document.document import Document, Feature
from lognet_gui.map.flows import links_of
from lognet_gui.map.routes import route_colours
from lognet_gui.tables.sheet import SheetColumn, SheetData


def plans_sheet(document: Document) -> SheetData:
    run, plans = document.run, document.plans
    if run is None or run.case.inputs is None or not plans:
        return SheetData()
    model, inputs, units = run.case.model, run.case.inputs, run.case.study.units
    named = run.highlights
    opened = [listing((site_name(inputs, site) for site in p.open), most=3) for p in plans]
    columns = [
        SheetColumn(msg("Plan"), range(1, len(plans) + 1), str),
        *(
            _figures(q, [plan.figures[q.name] for plan in plans], units)
            for q in model.headline(plans)
        ),
        SheetColumn(
            msg("Known as"), [listing(named.get(i, ())) or None for i in range(len(plans))]
        ),
        SheetColumn(msg("Open"), opened),
        *(
            _figures(q, [plan.breakdown.get(q.name) for plan in plans], units)
            for q in model.breakdown
            if q != UNSERVED
        ),
    ]
    return SheetData(range(len(plans)), columns)


def routes_sheet(document: Document, theme: Theme) -> SheetData:
    run, plan = document.run, document.plan
    if run is None or run.case.inputs is None or plan is None:
        return SheetData()
    routes, inputs, units = plan.routes, run.case.inputs, run.case.study.units
    colours = route_colours(plan, theme)
    stops = [
        join(" → ", (site_name(inputs, stop.site) for stop in route.stops)) for route in routes
    ]
    columns = [
        SheetColumn(msg("Route"), range(1, len(routes) + 1), str),
        SheetColumn(
            msg("Vehicle"), [run.case.model.vehicle(r.tier) for r in routes], colours=colours
        ),
        SheetColumn(msg("From"), [site_name(inputs, route.origin) for route in routes]),
        _figures(LOAD, [route.load for route in routes], units),
        _figures(LENGTH, [route.km for route in routes], units),
        SheetColumn(msg("Stops"), stops),
    ]
    return SheetData([Feature("route", index) for index in range(len(routes))], columns)


def flows_sheet(document: Document, operating_states: OperatingStates) -> SheetData:
    run, plan = document.run, document.plan
    if run is None or (inputs := run.case.inputs) is None or plan is None:
        return SheetData()
    links, units = (
        links_of(plan, operating_states.current, operating_states.normal),
        run.case.study.units,
    )
    columns = [
        SheetColumn(msg("From"), [site_name(inputs, link.ends[0]) for link in links]),
        SheetColumn(msg("To"), [site_name(inputs, link.ends[1]) for link in links]),
        _figures(replace(LOAD, label=msg("Carries")), [link.amount for link in links], units),
        _figures(
            replace(LOAD, label=msg("Normally")), [link.normal_amount for link in links], units
        ),
        SheetColumn(msg("State"), [link.state for link in links]),
    ]
    return SheetData([Feature("flow", link.ends) for link in links], columns)


def _figures(
    quantity: Quantity, values: Sequence[float | None], units: Mapping[str, str]
) -> SheetColumn:
    return SheetColumn(quantity.heading(units), values, quantity.number)
