"""A plan as GIS layers, whatever format they are then written in."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from lognet.models.model import Inputs, Model
from lognet.study.arrays import Floats
from lognet.study.plan import Plan, Stop
from lognet.study.table import cell_text

Value = str | int | float | None


@dataclass(frozen=True)
class Layer:
    name: str
    shapes: list[Floats]  # Ground points: one for a point, more for a line.
    rows: list[dict[str, Value]]
    short_names: Mapping[str, str]  # For formats that need them, where we have chosen one.


def plan_layers(model: Model[Any], inputs: Inputs, plan: Plan) -> list[Layer]:
    """Sites, then whichever of routes, stops and flows the plan has."""
    layers = [
        _sites(model, inputs, plan),
        _routes(model, inputs, plan),
        _stops(inputs, plan),
        _flows(inputs, plan),
    ]
    return [layer for layer in layers if layer.rows]


def _sites(model: Model[Any], inputs: Inputs, plan: Plan) -> Layer:
    sites, table = inputs.sites, inputs.sites.table
    kinds = {role.name: role.kind for role in model.roles}
    in_use = plan.facilities_in_use
    rows: list[dict[str, Value]] = []
    for index, site in enumerate(sites.ids):
        row: dict[str, Value] = {"id": site, "name": sites.names[index], "role": sites.roles[index]}
        row["open"] = int(site in in_use and kinds[sites.roles[index]] != "demand")
        row["cut_off"] = int(site in plan.unreachable)
        rows.append(row | dict(plan.sites.get(site, {})))

    ours = {name for row in rows for name in row}
    numbers = {"x": sites.xy[:, 0], "y": sites.xy[:, 1], **sites.numbers}
    for column, cells in table.columns.items():
        if column not in ("id", "name", "role"):
            name = f"{column}_input" if column in ours else column
            for row, text in zip(rows, map(cell_text, cells), strict=True):
                row[name] = (_number(text) if column in numbers else text) if text else None
    short = {figure.name: figure.short for figure in model.site_figures if figure.short}
    short |= {name: "d_" + name[7:] for name in table.columns if name.startswith("demand_")}
    return Layer("sites", list(inputs.travel.ground[:, None]), rows, short)


def _number(text: str) -> float | None:
    """A model reads a column only for some roles, so the other rows may hold anything."""
    try:
        return float(text)
    except ValueError:
        return None


def _routes(model: Model[Any], inputs: Inputs, plan: Plan) -> Layer:
    rows: list[dict[str, Value]] = []
    for number, route in enumerate(plan.routes, 1):
        row: dict[str, Value] = {
            "route": number,
            "tier": route.tier,
            "vehicle": model.vehicle(route.tier),
            "from_id": route.origin,
            "from_name": inputs.sites.names[inputs.sites.row_of[route.origin]],
            "stops": len(route.stops),
            "km": route.km,
        }
        rows.append(row | _loads(route.stops))
    shapes = [_joined(inputs.legs(route)) for route in plan.routes]
    return Layer("routes", shapes, rows, _load_names(rows))


def _joined(legs: list[Floats]) -> Floats:
    return np.vstack([legs[0][:1], *(leg[1:] for leg in legs)])


def _stops(inputs: Inputs, plan: Plan) -> Layer:
    rows: list[dict[str, Value]] = []
    shapes = []
    for number, route in enumerate(plan.routes, 1):
        for order, stop in enumerate(route.stops, 1):
            site = inputs.sites.row_of[stop.site]
            row: dict[str, Value] = {"route": number, "tier": route.tier, "seq": order}
            row |= {"id": stop.site, "name": inputs.sites.names[site]}
            rows.append(row | _loads((stop,)))
            shapes.append(inputs.travel.ground[[site]])
    return Layer("stops", shapes, rows, _load_names(rows))


def _flows(inputs: Inputs, plan: Plan) -> Layer:
    rows: list[dict[str, Value]] = []
    shapes = []
    for flow in plan.flows:
        row: dict[str, Value] = {"from_id": flow.origin, "to_id": flow.destination}
        rows.append(
            row | {"amount": flow.amount} | ({"period": flow.period} if flow.period else {})
        )
        shapes.append(inputs.line(flow.origin, flow.destination))
    return Layer("flows", shapes, rows, {})


def _loads(stops: tuple[Stop, ...]) -> dict[str, float]:
    loads = {"load": float(sum(stop.load for stop in stops))}
    for stop in stops:
        if isinstance(stop.deliver, Mapping):
            for commodity, amount in stop.deliver.items():
                loads[f"load_{commodity}"] = loads.get(f"load_{commodity}", 0.0) + amount
    return loads


def _load_names(rows: list[dict[str, Value]]) -> dict[str, str]:
    return {name: "q_" + name[5:] for row in rows for name in row if name.startswith("load_")}
