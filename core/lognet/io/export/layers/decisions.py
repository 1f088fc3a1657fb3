"""The layers of what a plan decides, and of its figures."""

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from lognet.engine.model import Inputs, Model
from lognet.io.export.layers.layer import ExportLayer, Row, lane_row, site_name, site_point
from lognet.io.export.layers.own_columns import own_columns
from lognet.study.messages import msg
from lognet.study.plan import Plan, Stop
from lognet.study.schema import Quantity
from lognet.study.units import CLOCK, Units, clock_text


def sites_layer(model: Model[Any], inputs: Inputs, plan: Plan) -> ExportLayer:
    sites, table = inputs.sites, inputs.sites.table
    kinds = {role.name: role.kind for role in model.roles}
    in_use = plan.facilities_in_use
    shares = {figure.name for figure in model.site_figures if figure.unit == "%"}
    rows: list[Row] = []
    for index, site in enumerate(sites.ids):
        row: Row = {"id": site, "name": sites.names[index], "role": sites.roles[index]}
        row["open"] = int(site in in_use and kinds[sites.roles[index]] != "demand")
        row["cut_off"] = int(site in plan.unreachable)
        figures = plan.sites.get(site, {}).items()
        rows.append(row | {name: round(v, 12) if name in shares else v for name, v in figures})

    ours = {"plan", "open", "cut_off", *(figure.name for figure in model.site_figures_of(plan))}
    own = own_columns(table, ("id", "name", "role"), ours, _numeric_columns(model, inputs))
    for index, row in enumerate(rows):
        row |= {name: values[index] for name, values in own.items()}
    short = {figure.name: figure.short for figure in model.site_figures if figure.short}
    short |= {name: "d_" + name[7:] for name in table.columns if name.startswith("demand_")}
    meanings = dict.fromkeys(own, msg("From {table}", table=table.source))
    meanings |= {figure.name: _meaning(figure, inputs) for figure in model.site_figures_of(plan)}
    return ExportLayer("sites", "point", rows, list(inputs.travel.ground[:, None]), short, meanings)


def _numeric_columns(model: Model[Any], inputs: Inputs) -> set[str]:
    return {"x", "y", *inputs.sites.numbers} - {*model.own_columns(inputs.study)}


def _meaning(figure: Quantity, inputs: Inputs) -> str:
    if figure.unit == "%":
        return msg("{figure} (1 is 100%)", figure=figure.label)
    if figure.unit == CLOCK:
        return msg("{figure} (hours after midnight)", figure=figure.label)
    return figure.heading(Units(inputs.study.units))  # Files hold tonnes and km.


def routes_layer(model: Model[Any], inputs: Inputs, plan: Plan) -> ExportLayer:
    rows: list[Row] = []
    shapes = []
    for number, route in enumerate(plan.routes, 1):
        row: Row = {"route": number, "tier": route.tier, "vehicle": model.vehicle_of(route)}
        row |= {"from_id": route.origin, "from_name": site_name(inputs, route.origin)}
        row |= {"stops": len(route.stops), "km": route.km} | _stated(hours=route.hours)
        row |= _loads(route.stops)
        rows.append(row | _clocks(depart=route.depart, back=route.back) | _stated(cost=route.cost))
        legs = inputs.legs(route)
        shapes.append(np.vstack([legs[0][:1], *(leg[1:] for leg in legs)]))
    return ExportLayer("routes", "line", rows, shapes, *_load_names(rows))


def stops_layer(model: Model[Any], inputs: Inputs, plan: Plan) -> ExportLayer:
    rows: list[Row] = []
    shapes, places, table = [], [], inputs.sites.table
    for number, route in enumerate(plan.routes, 1):
        for order, stop in enumerate(route.stops, 1):
            row: Row = {"route": number, "tier": route.tier, "seq": order}
            row |= {"id": stop.site, "name": site_name(inputs, stop.site)} | _loads((stop,))
            row |= {"vehicle": model.vehicle_of(route), "leg_km": stop.km}
            rows.append(row | _clocks(arrive=stop.arrive, start=stop.start, leave=stop.leave))
            shapes.append(site_point(inputs, stop.site))
            places.append(inputs.sites.row_of[stop.site])
    short, meanings = _load_names(rows)
    others = table.columns.keys() - model.own_columns(inputs.study)
    own = own_columns(table, others, {"plan", *(name for row in rows for name in row)}, ())
    for row, place in zip(rows, places, strict=True):
        row |= {name: values[place] for name, values in own.items()}
    meanings |= dict.fromkeys(own, msg("From {table}", table=table.source))
    return ExportLayer("stops", "point", rows, shapes, short, meanings)


def _stated(**figures: float | None) -> Row:
    return {name: value for name, value in figures.items() if value is not None}


def _clocks(**times: float | None) -> Row:
    return {name: clock_text(hours) for name, hours in times.items() if hours is not None}


def _loads(stops: tuple[Stop, ...]) -> dict[str, float]:
    loads = {"load": float(sum(stop.load for stop in stops))}
    for stop in stops:
        if isinstance(stop.deliver, Mapping):
            for commodity, amount in stop.deliver.items():
                loads[f"load_{commodity}"] = loads.get(f"load_{commodity}", 0.0) + amount
    return loads


def _load_names(rows: list[Row]) -> tuple[dict[str, str], dict[str, str]]:
    """The short name and the meaning of each commodity's column."""
    goods = {name: name[5:] for row in rows for name in row if name.startswith("load_")}
    return (
        {name: f"q_{commodity}" for name, commodity in goods.items()},
        {
            name: msg("Of the load, {commodity}", commodity=commodity)
            for name, commodity in goods.items()
        },
    )


def flows_layer(inputs: Inputs, plan: Plan) -> ExportLayer:
    rows = [
        lane_row(inputs, flow.origin, flow.destination)
        | {"amount": float(flow.amount)}
        | ({"period": flow.period} if flow.period else {})
        for flow in plan.flows
    ]
    return ExportLayer(
        "flows", "line", rows, [inputs.line(f.origin, f.destination) for f in plan.flows]
    )


def links_layer(inputs: Inputs, plan: Plan) -> ExportLayer:
    busy = {(flow.origin, flow.destination) for flow in plan.flows}
    rows = [lane_row(inputs, *link) | {"standby": int(link not in busy)} for link in plan.links]
    return ExportLayer("links", "line", rows, [inputs.line(*link) for link in plan.links])


def roads_used_layer(model: Model[Any], inputs: Inputs, plan: Plan) -> ExportLayer:
    roads, table = inputs.travel.roads, inputs.study.roads
    if roads is None or table is None or not plan.routes:
        return ExportLayer("roads_used", "line", [])
    passes: Counter[int] = Counter()
    row_of = inputs.sites.row_of
    for origin, end, chosen in (leg for route in plan.routes for leg in route.legs):
        if (way := roads.way(row_of[origin], row_of[end], chosen)) is not None:
            passes.update(way.tolist())
    numeric = ("length", *(column.name for column in model.road_columns))
    own = own_columns(
        table, ("id",), ("plan", "passes", "km", *["hours"] * roads.has_speeds), numeric
    )
    rows: list[Row] = []
    for road in sorted(passes):
        row: Row = {"id": roads.ids[road], "passes": passes[road], "km": float(roads.km[road])}
        if roads.has_speeds:
            row["hours"] = None if math.isnan(hours := float(roads.hours[road])) else hours
        row |= {name: values[roads.row[road]] for name, values in own.items()}
        # A piece of a split road has its share of the figures that add up along the road.
        part = float(roads.part[road])
        rows.append(row | {n: v * part for n in numeric if isinstance(v := row.get(n), float)})
    shapes = [roads.lines[road] for road in sorted(passes)]
    return ExportLayer(
        "roads_used",
        "line",
        rows,
        shapes,
        {},
        dict.fromkeys(own, msg("From {table}", table=table.source)),
    )


def figures_layer(model: Model[Any], inputs: Inputs, plan: Plan) -> ExportLayer:
    row: Row = {"scenario": inputs.scenario.name or None, **plan.figures}
    figures = [figure for figure in (*model.objectives, *model.breakdown) if figure.name in row]
    meanings = {
        "scenario": msg("The scenario that was planned for"),
        "open": msg("Ids of the open facilities"),
    }
    meanings |= {figure.name: _meaning(figure, inputs) for figure in figures}
    ordered = {name: row[name] for name in ("scenario", *(figure.name for figure in figures))}
    return ExportLayer(
        "plans", "table", [ordered | {"open": ", ".join(plan.open)}], meanings=meanings
    )
