"""What each driver or dispatcher needs: a sheet for each route, or a list of shipments."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from lognet.models.model import Inputs, Model
from lognet.study.plan import Flow, Plan, Route
from lognet_gui.exchange.report.sections import Listing, Section
from lognet_gui.facts import LENGTH, LOAD, route_title, site_name

_MOST_PERIODS = 6  # Side by side.


def sheets(model: Model[Any], inputs: Inputs, plan: Plan) -> list[Section]:
    if plan.routes:
        each = (
            _route_sheet(route_title(model, index, route), inputs, route)
            for index, route in enumerate(plan.routes)
        )
        return [Section("Route sheets"), *each]
    periods = sorted({flow.period or 0 for flow in plan.flows})
    return [
        _shipments(inputs, plan.flows, periods[first : first + _MOST_PERIODS])
        for first in range(0, len(periods), _MOST_PERIODS)
    ]


def _route_sheet(title: str, inputs: Inputs, route: Route) -> Section:
    units = inputs.study.units
    start, load = site_name(inputs, route.origin), LOAD.text(route.load, units)
    words = f"Leaves {start} with {load}, and is back after {LENGTH.text(route.km or 0, units)}."
    return Section(title, [words], table=_stops(inputs, route), minor=True)


def _stops(inputs: Inputs, route: Route) -> Listing:
    sites, tonnes = inputs.sites, inputs.study.units.get("t", "t")
    loads = [stop.deliver if isinstance(stop.deliver, Mapping) else {} for stop in route.stops]
    goods = list(dict.fromkeys(commodity for load in loads for commodity in load))
    header = ["Stop no.", "Site", f"Unload ({tonnes})", *(f"{good} ({tonnes})" for good in goods)]
    rows = [
        [
            *(str(order), sites.label(sites.row_of[stop.site]), LOAD.number(stop.load)),
            *(LOAD.number(load.get(good, 0.0)) for good in goods),
        ]
        for order, (stop, load) in enumerate(zip(route.stops, loads, strict=True), 1)
    ]
    if route.roads_back is None:
        return Listing(header, rows)
    rows.append(["Back", sites.label(sites.row_of[route.origin]), *["–"] * (1 + len(goods))])
    ways = [*(stop.roads or () for stop in route.stops), route.roads_back]
    by_way = [[*row, _way(inputs, way)] for row, way in zip(rows, ways, strict=True)]
    return Listing([*header, "By way of"], by_way)


def _way(inputs: Inputs, way: Sequence[str]) -> str:
    """By the roads' names, each once in a row, or by their ids where they have none."""
    roads, table = inputs.travel.roads, inputs.study.roads
    assert roads is not None
    assert table is not None
    names = table.cells("name")
    words = (str(names[roads.row[roads.index[road]]] or road) for road in way)
    return " → ".join(word for word, _ in groupby(words))


def _shipments(inputs: Inputs, flows: Sequence[Flow], periods: Sequence[int]) -> Section:
    """A row for each link, those of one sender together, and a column for each period."""
    tonnes, row_of = inputs.study.units.get("t", "t"), inputs.sites.row_of
    loads: defaultdict[tuple[str, str], dict[int, str]] = defaultdict(dict)
    for flow in sorted(flows, key=lambda own: (row_of[own.origin], row_of[own.destination])):
        if (period := flow.period or 0) in periods:
            loads[flow.origin, flow.destination][period] = LOAD.number(flow.amount)
    header = ["From", "To", *(f"Period {period}" if period else LOAD.label for period in periods)]
    rows = [
        [*(site_name(inputs, end) for end in link), *(own.get(period, "–") for period in periods)]
        for link, own in loads.items()
    ]
    return Section(f"Shipments ({tonnes})", table=Listing(header, rows))
