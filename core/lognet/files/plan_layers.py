"""Plans as GIS layers, whatever format they are then written in."""

import itertools
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np

from lognet.files.sheets import Value
from lognet.geo.roads import Roads
from lognet.models.case import Case
from lognet.models.model import Inputs, Model
from lognet.study.arrays import Floats
from lognet.study.declaration import Quantity
from lognet.study.plan import Plan, Stop
from lognet.study.situation import Situation
from lognet.study.table import Table, cell_number

Row = dict[str, Value]

LAYERS = (
    *("sites", "routes", "stops", "flows", "links"),
    *("roads_used", "damaged_sites", "damaged_roads"),
)  # Those that have shapes.

_MEANINGS = {
    "plan": "The plan's number on the front",
    "id": "Id",
    "name": "Name",
    "role": "Role",
    "open": "1 for a facility in use",
    "cut_off": "1 for a site that no open road reaches",
    "route": "The route's number",
    "tier": "Tier of the network; 1 is the top",
    "vehicle": "Kind of vehicle",
    "from_id": "Id of the site where it starts",
    "from_name": "Name of the site where it starts",
    "to_id": "Id of the site where it ends",
    "to_name": "Name of the site where it ends",
    "stops": "Number of stops",
    "seq": "Place in the order of the route's stops",
    "km": "Length (km)",
    "load": "Delivered ({t})",
    "amount": "Carried ({t})",
    "period": "Period",
    "standby": "1 for a link that carries nothing on a normal day",
    "passes": "How often it is driven",
    "cause": "The scenario or situation that does the damage",
    "lost": "Share lost; 1 is all",
    "extra": "What the road adds to the worst case",
    "kind": "road or link",
}


@dataclass(frozen=True)
class Layer:
    name: str
    kind: Literal["point", "line", "table"]
    rows: list[Row]
    shapes: list[Floats] = field(default_factory=list)  # Ground points, for each row.
    short_names: Mapping[str, str] = field(default_factory=dict)  # For formats that need them.
    meanings: Mapping[str, str] = field(default_factory=dict)

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(name for row in self.rows for name in row))


def plan_layers(case: Case, plans: Mapping[int, Plan]) -> list[Layer]:
    """Sites, then whichever other layers these evaluated plans have, then their figures.

    `plans` are by their numbers. With several, each row says which it belongs to.
    """
    common = {
        name: text.format(t=case.study.units.get("t", "t")) for name, text in _MEANINGS.items()
    }
    layers = []
    for alike in zip(*(_layers(case, plan) for plan in plans.values()), strict=True):
        numbered = len(plans) > 1 or alike[0].kind == "table"
        rows = [
            {"plan": number} | row if numbered else row
            for number, layer in zip(plans, alike, strict=True)
            for row in layer.rows
        ]
        shapes = [shape for layer in alike for shape in layer.shapes]
        short = {name: own for layer in alike for name, own in layer.short_names.items()}
        meanings = common | {name: own for layer in alike for name, own in layer.meanings.items()}
        layers.append(
            replace(alike[0], rows=rows, shapes=shapes, short_names=short, meanings=meanings)
        )
    return [layer for layer in layers if layer.rows]


def _layers(case: Case, plan: Plan) -> list[Layer]:
    model, inputs = case.model, case.inputs
    assert inputs is not None
    situations = model.situations(case.problem, plan) if model.situations else ()
    return [
        _sites(model, inputs, plan),
        _routes(model, inputs, plan),
        _stops(inputs, plan),
        _flows(inputs, plan),
        _links(inputs, plan),
        _roads_used(model, inputs, plan),
        _damaged_sites(inputs, situations),
        _damaged_roads(inputs, plan, situations),
        _figures(model, inputs, plan),
    ]


def _sites(model: Model[Any], inputs: Inputs, plan: Plan) -> Layer:
    sites, table = inputs.sites, inputs.sites.table
    kinds = {role.name: role.kind for role in model.roles}
    in_use = plan.facilities_in_use
    rows: list[Row] = []
    for index, site in enumerate(sites.ids):
        row: Row = {"id": site, "name": sites.names[index], "role": sites.roles[index]}
        row["open"] = int(site in in_use and kinds[sites.roles[index]] != "demand")
        row["cut_off"] = int(site in plan.unreachable)
        rows.append(row | dict(plan.sites.get(site, {})))

    ours = {"plan", "open", "cut_off", *(figure.name for figure in model.site_figures)}
    own = _own_columns(table, ("id", "name", "role"), ours, ("x", "y", *sites.numbers))
    for index, row in enumerate(rows):
        row |= {name: values[index] for name, values in own.items()}
    short = {figure.name: figure.short for figure in model.site_figures if figure.short}
    short |= {name: "d_" + name[7:] for name in table.columns if name.startswith("demand_")}
    meanings = dict.fromkeys(own, f"From {table.source}")
    meanings |= {figure.name: _meaning(figure, inputs) for figure in model.site_figures}
    return Layer("sites", "point", rows, list(inputs.travel.ground[:, None]), short, meanings)


def _own_columns(
    table: Table, shown: Collection[str], ours: Collection[str], numeric: Collection[str]
) -> dict[str, Sequence[Value]]:
    """The user's columns, under other names where theirs are taken."""
    own: dict[str, Sequence[Value]] = {}
    for column in table.columns:
        if column not in shown:
            name = column
            while name in ours or (name != column and name in table.columns):
                name += "_input"
            texts = table.texts(column)
            as_numbers = column in numeric or all(map(_is_plain_number, filter(None, texts)))
            own[name] = [_number(text) if as_numbers else text or None for text in texts]
    return own


def _number(text: str) -> float | None:
    """A model reads a column only for some roles, so the other rows may hold anything."""
    try:
        return cell_number(text)
    except ValueError:
        return None


def _is_plain_number(text: str) -> bool:
    """Whether it reads the same as a number, which codes such as 007 and 1.10 do not."""
    number = _number(text)
    return number is not None and f"{number:.11g}" == text.removesuffix(".0")


def _meaning(figure: Quantity, inputs: Inputs) -> str:
    if figure.unit == "%":
        return f"{figure.label} (1 is 100%)"
    return figure.heading(inputs.study.units)


def _routes(model: Model[Any], inputs: Inputs, plan: Plan) -> Layer:
    rows: list[Row] = []
    shapes = []
    for number, route in enumerate(plan.routes, 1):
        row: Row = {"route": number, "tier": route.tier, "vehicle": model.vehicle(route.tier)}
        row |= {"from_id": route.origin, "from_name": _name(inputs, route.origin)}
        rows.append(row | {"stops": len(route.stops), "km": route.km} | _loads(route.stops))
        legs = inputs.legs(route)
        shapes.append(np.vstack([legs[0][:1], *(leg[1:] for leg in legs)]))
    return Layer("routes", "line", rows, shapes, *_load_names(rows))


def _stops(inputs: Inputs, plan: Plan) -> Layer:
    rows: list[Row] = []
    shapes = []
    for number, route in enumerate(plan.routes, 1):
        for order, stop in enumerate(route.stops, 1):
            row: Row = {"route": number, "tier": route.tier, "seq": order}
            rows.append(row | {"id": stop.site, "name": _name(inputs, stop.site)} | _loads((stop,)))
            shapes.append(_point(inputs, stop.site))
    return Layer("stops", "point", rows, shapes, *_load_names(rows))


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
        {name: f"Of the load, {commodity}" for name, commodity in goods.items()},
    )


def _flows(inputs: Inputs, plan: Plan) -> Layer:
    rows = [
        _ends(inputs, flow.origin, flow.destination)
        | {"amount": float(flow.amount)}
        | ({"period": flow.period} if flow.period else {})
        for flow in plan.flows
    ]
    return Layer("flows", "line", rows, [inputs.line(f.origin, f.destination) for f in plan.flows])


def _links(inputs: Inputs, plan: Plan) -> Layer:
    busy = {(flow.origin, flow.destination) for flow in plan.flows}
    rows = [_ends(inputs, *link) | {"standby": int(link not in busy)} for link in plan.links]
    return Layer("links", "line", rows, [inputs.line(*link) for link in plan.links])


def _roads_used(model: Model[Any], inputs: Inputs, plan: Plan) -> Layer:
    roads, table = inputs.travel.roads, inputs.study.roads
    if roads is None or table is None or not plan.routes:
        return Layer("roads_used", "line", [])
    passes: Counter[int] = Counter()
    for route in plan.routes:
        chosen = [*(stop.roads for stop in route.stops), route.roads_back]
        for ends, named in zip(itertools.pairwise(route.way), chosen, strict=True):
            if named is not None:
                passes.update(roads.index[road] for road in named)
            elif (way := roads.way(*(inputs.sites.row_of[end] for end in ends))) is not None:
                passes.update(way.tolist())
    numeric = ("length", *(column.name for column in model.road_columns))
    own = _own_columns(table, ("id",), ("plan", "passes", "km"), numeric)
    rows: list[Row] = []
    for road in sorted(passes):
        row: Row = {"id": roads.ids[road], "passes": passes[road], "km": float(roads.km[road])}
        rows.append(row | {name: values[roads.row[road]] for name, values in own.items()})
    shapes = [_road_points(roads, road) for road in sorted(passes)]
    return Layer("roads_used", "line", rows, shapes, {}, dict.fromkeys(own, f"From {table.source}"))


def _damaged_sites(inputs: Inputs, situations: Sequence[Situation]) -> Layer:
    planned: Row = {"cause": inputs.scenario.name}
    causes = [(planned, inputs.scenario.sites)]
    rows: list[Row] = [
        {"id": site, "name": _name(inputs, site), **cause, "lost": float(share)}
        for cause, lost in [*causes, *((_cause(each), each.lost) for each in situations)]
        for site, share in lost.items()
        if share > 0
    ]
    return Layer("damaged_sites", "point", rows, [_point(inputs, str(row["id"])) for row in rows])


def _damaged_roads(inputs: Inputs, plan: Plan, situations: Sequence[Situation]) -> Layer:
    rows: list[Row] = []
    shapes = []
    if (roads := inputs.travel.roads) is not None:
        for road in np.flatnonzero(roads.damage).tolist():
            row: Row = {
                "kind": "road",
                "id": roads.ids[road],
                "cause": inputs.scenario.name or None,
            }
            rows.append(row | {"lost": float(roads.damage[road])})
            shapes.append(_road_points(roads, road))
        for name, extra in plan.worst_case.get("roads", {}).items():
            rows.append({"kind": "road", "id": name, "cause": "Worst case", "extra": float(extra)})
            shapes.append(_road_points(roads, roads.index[name]))
    planned: Row = {"cause": inputs.scenario.name}
    causes = [(planned, inputs.scenario.links)]
    for cause, links in [*causes, *((_cause(each), each.cut_links) for each in situations)]:
        for link in links:
            rows.append({"kind": "link", **_ends(inputs, *link), **cause, "lost": 1.0})
            shapes.append(inputs.line(*link))
    return Layer("damaged_roads", "line", rows, shapes)


def _cause(situation: Situation) -> Row:
    return {"cause": situation.name} | ({"period": situation.period} if situation.period else {})


def _figures(model: Model[Any], inputs: Inputs, plan: Plan) -> Layer:
    row: Row = {"scenario": inputs.scenario.name or None, **plan.figures}
    figures = [figure for figure in (*model.objectives, *model.breakdown) if figure.name in row]
    meanings = {
        "scenario": "The scenario that was planned for",
        "open": "Ids of the open facilities",
    }
    meanings |= {figure.name: _meaning(figure, inputs) for figure in figures}
    ordered = {name: row[name] for name in ("scenario", *(figure.name for figure in figures))}
    return Layer("plans", "table", [ordered | {"open": ", ".join(plan.open)}], meanings=meanings)


def _ends(inputs: Inputs, origin: str, destination: str) -> Row:
    ids: Row = {"from_id": origin, "to_id": destination}
    return ids | {"from_name": _name(inputs, origin), "to_name": _name(inputs, destination)}


def _name(inputs: Inputs, site: str) -> str:
    return inputs.sites.names[inputs.sites.row_of[site]]


def _point(inputs: Inputs, site: str) -> Floats:
    return inputs.travel.ground[[inputs.sites.row_of[site]]]


def _road_points(roads: Roads, road: int) -> Floats:
    return roads.lines.points[roads.lines.starts[road] : roads.lines.starts[road + 1]]
