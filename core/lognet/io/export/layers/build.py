"""All the layers of one plan or of several."""

from collections.abc import Mapping
from dataclasses import replace

from lognet.engine.case import Case
from lognet.io.export.layers.damage import damaged_roads_layer, damaged_sites_layer
from lognet.io.export.layers.decisions import (
    figures_layer,
    flows_layer,
    links_layer,
    roads_used_layer,
    routes_layer,
    sites_layer,
    stops_layer,
)
from lognet.io.export.layers.layer import ExportLayer
from lognet.study.messages import msg
from lognet.study.plan import Plan

_MEANINGS = {
    "plan": msg("The plan's number on the front"),
    "id": msg("Id"),
    "name": msg("Name"),
    "role": msg("Role"),
    "open": msg("1 for a facility in use"),
    "cut_off": msg("1 for a demand site that is lost, or that no facility can reach"),
    "route": msg("The route's number"),
    "tier": msg("Tier of the network; 1 is the top"),
    "vehicle": msg("Kind of vehicle"),
    "from_id": msg("Id of the site where it starts"),
    "from_name": msg("Name of the site where it starts"),
    "to_id": msg("Id of the site where it ends"),
    "to_name": msg("Name of the site where it ends"),
    "stops": msg("Number of stops"),
    "seq": msg("Place in the order of the route's stops"),
    "km": msg("Length (km)"),
    "hours": msg("Time taken (h)"),
    "leg_km": msg("Driven since the stop before (km)"),
    "depart": msg("When the vehicle leaves its facility"),
    "back": msg("When the vehicle is back"),
    "arrive": msg("When the vehicle arrives"),
    "start": msg("When the service starts"),
    "leave": msg("When the vehicle drives on"),
    "cost": msg("Cost of driving the route once"),
    "load": "Delivered ({t})",
    "amount": "Carried ({t})",
    "period": msg("Period"),
    "standby": msg("1 for a link that carries nothing on a normal day"),
    "passes": msg("How often it is driven"),
    "cause": msg("The scenario or situation that does the damage"),
    "lost": msg("Share lost; 1 is all"),
    "extra": msg("What the road adds to the worst case"),
    "kind": msg("road or link"),
}


def plan_layers(case: Case, plans: Mapping[int, Plan]) -> list[ExportLayer]:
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


def _layers(case: Case, plan: Plan) -> list[ExportLayer]:
    model, inputs = case.model, case.inputs
    assert inputs is not None
    operating_states = model.operating_states(case.problem, plan) if model.operating_states else ()
    return [
        sites_layer(model, inputs, plan),
        routes_layer(model, inputs, plan),
        stops_layer(model, inputs, plan),
        flows_layer(inputs, plan),
        links_layer(inputs, plan),
        roads_used_layer(model, inputs, plan),
        damaged_sites_layer(inputs, operating_states),
        damaged_roads_layer(inputs, plan, operating_states),
        figures_layer(model, inputs, plan),
    ]
