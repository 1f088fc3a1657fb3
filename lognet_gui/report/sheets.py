"""What each driver or dispatcher needs: a sheet for each route, or a list of shipments."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from lognet.engine.model import Inputs, Model
from lognet.study.formatting import with_note
from lognet.study.messages import msg, sentences, shipped_text
from lognet.study.plan import Flow, Leg, Plan, Route
from lognet.study.result_table import Entry, Number, ResultTable, number
from lognet.study.schema import Quantity
from lognet.study.table import cell_text
from lognet_gui.document.descriptions import HOURS, LENGTH, LOAD, road_name, route_title, site_name
from lognet_gui.report.sections import Section

_MOST_PERIODS = 6  # Side by side.


def sheets(model: Model[Any], inputs: Inputs, plan: Plan) -> list[Section]:
    unit = _load_quantity(plan)
    if plan.routes:
        each = (
            _route_sheet(route_title(model, index, route), inputs, route, unit)
            for index, route in enumerate(plan.routes)
        )
        return [Section(msg("Route sheets")), *each]
    periods = sorted({flow.period or 0 for flow in plan.flows})
    return [
        _shipments(inputs, plan.flows, periods[first : first + _MOST_PERIODS], unit)
        for first in range(0, len(periods), _MOST_PERIODS)
    ]


def _load_quantity(plan: Plan) -> Quantity:
    """The format of loads, with decimals down to a kilogram where 0.1% accuracy needs them."""
    stops = (stop for route in plan.routes for stop in route.stops)
    loads = [*(stop.load for stop in stops), *(flow.amount for flow in plan.flows)]
    enough = (d for d in (1, 2) if all(abs(round(own, d) - own) <= 1e-3 * own for own in loads))
    return replace(LOAD, decimals=next(enough, 3))


def _route_sheet(title: str, inputs: Inputs, route: Route, unit: Quantity) -> Section:
    units = inputs.study.shown_units
    start, load = site_name(inputs, route.origin), unit.text(route.load, units)
    words = msg(
        "Leaves {start} with {load}, and returns after {km}.",
        start=start,
        load=load,
        km=LENGTH.text(route.km or 0, units),
    )
    if route.hours is not None:
        words = sentences(
            words, msg("It drives for {hours}.", hours=HOURS.text(route.hours, units))
        )
    return Section(title, [words], table=_stops(inputs, route, unit), minor=True)


def _stops(inputs: Inputs, route: Route, unit: Quantity) -> ResultTable:
    sites, tonnes = inputs.sites, inputs.study.shown_units.name("t")
    loads = [stop.deliver if isinstance(stop.deliver, Mapping) else {} for stop in route.stops]
    goods = list(dict.fromkeys(commodity for load in loads for commodity in load))
    header = [
        msg("Stop no."),
        msg("Site"),
        msg("Unload ({tonnes})", tonnes=tonnes),
        *(with_note(shipped_text(good), tonnes) for good in goods),
    ]
    rows: list[list[Entry]] = [
        [
            *(
                str(order),
                sites.label(sites.row_of[stop.site]),
                number(unit, stop.load, inputs.study.shown_units),
            ),
            *(number(unit, load.get(good, 0.0), inputs.study.shown_units) for good in goods),
        ]
        for order, (stop, load) in enumerate(zip(route.stops, loads, strict=True), 1)
    ]
    table = inputs.study.roads
    if route.roads_back is None and (table is None or not any(table.cells("name"))):
        return ResultTable("", header, rows)
    rows.append([msg("Back"), sites.label(sites.row_of[route.origin]), *["–"] * (1 + len(goods))])
    by_way = [[*row, _way(inputs, leg)] for row, leg in zip(rows, route.legs, strict=True)]
    return ResultTable("", [*header, msg("Roads taken")], by_way)


def _way(inputs: Inputs, leg: Leg) -> str:
    """A leg as the names of its roads.

    Roads that a plan has chosen need an id if they have no name.
    """
    roads, table, (start, end, chosen) = inputs.travel.roads, inputs.study.roads, leg
    assert roads is not None
    assert table is not None
    way = roads.way(inputs.sites.row_of[start], inputs.sites.row_of[end], chosen)
    names = (
        road_name(cell_text(table.cells("name")[roads.row[road]]))
        or roads.ids[road] * (chosen is not None)
        for road in (way.tolist() if way is not None else ())
    )
    return " → ".join(name for name, _ in groupby(filter(None, names)))


def _shipments(
    inputs: Inputs, flows: Sequence[Flow], periods: Sequence[int], unit: Quantity
) -> Section:
    """A row for each link, those of one sender together, and a column for each period."""
    tonnes, row_of = inputs.study.shown_units.name("t"), inputs.sites.row_of
    loads: defaultdict[tuple[str, str], dict[int, Number]] = defaultdict(dict)
    for flow in sorted(flows, key=lambda own: (row_of[own.origin], row_of[own.destination])):
        if (period := flow.period or 0) in periods:
            loads[flow.origin, flow.destination][period] = number(
                unit, flow.amount, inputs.study.shown_units
            )
    header = [
        msg("From"),
        msg("To"),
        *(msg("Period {period}", period=period) if period else LOAD.label for period in periods),
    ]
    rows = [
        [*(site_name(inputs, end) for end in link), *(own.get(period, "–") for period in periods)]
        for link, own in loads.items()
    ]
    return Section(msg("Shipments ({tonnes})", tonnes=tonnes), table=ResultTable("", header, rows))
