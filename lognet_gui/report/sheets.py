"""What each driver or dispatcher needs: a sheet for each route, or a list of shipments."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby, zip_longest
from typing import Any

from lognet.engine.model import Inputs, Model
from lognet.study.formatting import captioned, duration, with_note
from lognet.study.messages import join, msg, shipped_text
from lognet.study.plan import Flow, Leg, Plan, Route
from lognet.study.result_table import Entry, Number, ResultTable, number
from lognet.study.schema import Quantity
from lognet.study.table import cell_text
from lognet.study.units import clock_text
from lognet_gui.document.descriptions import (
    LENGTH,
    LOAD,
    road_name,
    route_title,
    site_name,
    window_text,
)
from lognet_gui.report.sections import Section

_LEG = replace(LENGTH, label=msg("Leg"))
_MOST_PERIODS = 6  # Side by side.


def sheets(model: Model[Any], inputs: Inputs, plan: Plan) -> list[Section]:
    unit = _load_quantity(plan)
    if plan.routes:
        each = (
            _route_sheet(route_title(model, index, route), model, inputs, route, unit)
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


def _route_sheet(
    title: str, model: Model[Any], inputs: Inputs, route: Route, unit: Quantity
) -> Section:
    units = inputs.study.shown_units
    start, load = site_name(inputs, route.origin), unit.text(route.load, units)
    km = LENGTH.text(route.km or 0, units)
    words = msg(
        "Leaves {start} with {load}, and returns after {km}.", start=start, load=load, km=km
    )
    if route.depart is not None and route.back is not None:
        words = msg(
            "Leaves {start} at {depart} with {load}, and returns at {back}, after {km} and "
            "{hours}.",
            start=start,
            depart=clock_text(route.depart),
            load=load,
            back=clock_text(route.back),
            km=km,
            hours=duration(route.back - route.depart),
        )
    table, notes = _stops(inputs, route, unit), _notes(model, inputs, route)
    return Section(title, [words], table=table, minor=True, row_notes=notes)


def _stops(inputs: Inputs, route: Route, unit: Quantity) -> ResultTable:
    """A row for each stop and one for the return. A column with nothing to say is left out."""
    sites, units, stops = inputs.sites, inputs.study.shown_units, route.stops
    places = [sites.row_of[site] for site in route.way[1:]]
    loads = [stop.deliver if isinstance(stop.deliver, Mapping) else {} for stop in stops]
    kms = [stop.km or 0.0 for stop in stops]

    def clocks(*hours: float | None) -> list[Entry]:
        return [None if own is None else clock_text(own) for own in hours]

    columns: dict[str, list[Entry]] = {
        msg("Stop no."): [*map(str, range(1, len(stops) + 1)), msg("Back")],
        msg("Site"): list(map(sites.label, places)),
        _LEG.heading(units): [
            number(_LEG, km, units) for km in (*kms, max(0.0, (route.km or 0.0) - sum(kms)))
        ],
        msg("Arrives"): clocks(*(stop.arrive for stop in stops), route.back),
        msg("Starts"): clocks(*(stop.start for stop in stops))
        if any(stop.wait > 1e-9 for stop in stops)
        else [],
        msg("Leaves"): clocks(*(stop.leave for stop in stops))
        if any(stop.leave != stop.arrive for stop in stops)
        else [],
        msg("Window"): [window_text(inputs, stop.site) for stop in stops],
        msg("Unload ({tonnes})", tonnes=units.name("t")): [
            number(unit, stop.load, units) for stop in stops
        ],
    }
    for good in dict.fromkeys(commodity for load in loads for commodity in load):
        heading = with_note(shipped_text(good), units.name("t"))
        columns[heading] = [number(unit, load.get(good, 0.0), units) for load in loads]
    filled = {heading: cells for heading, cells in columns.items() if any(cells)}
    return ResultTable("", list(filled), list(map(list, zip_longest(*filled.values()))))


def _notes(model: Model[Any], inputs: Inputs, route: Route) -> list[str]:
    """For each leg: the roads taken, and what the user's own columns say about its end."""
    table, roads, notes = inputs.sites.table, inputs.study.roads, []
    has_ways = route.roads_back is not None or (roads is not None and any(roads.cells("name")))
    own_columns = model.own_columns(inputs.study)
    for leg in route.legs:
        row = inputs.sites.row_of[leg[1]]
        texts = ((name, cell_text(table.cells(name)[row])) for name in own_columns)
        details = join(" · ", (captioned(name, text) for name, text in texts if text))
        way = _way(inputs, leg) if has_ways else ""
        notes.append(
            join("\n", filter(None, [details, way and captioned(msg("Roads taken"), way)]))
        )
    return notes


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
