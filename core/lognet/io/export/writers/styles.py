"""How each layer is drawn in other programs: in the shapes and colours of our own map."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from lognet.io.export.layers.layer import ExportLayer, Row
from lognet.io.export.writers.context import ExportContext
from lognet.study.result_table import Value

INK, FAINT, PAPER, DANGER, ROAD = "#1f2937", "#667085", "#ffffff", "#c0362c", "#cfcabd"
ROUTES = ("#0072b2", "#d55e00", "#009e73", "#aa4499", "#d99400", "#3fa3dc", "#882255", "#8a8a24")
TRUNKS = ("#2f3747", "#6b5a99", "#7a6a55")
_SHAPES = ("square", "triangle", "diamond", "pentagon")


@dataclass(frozen=True)
class Look:
    """The style of the rows whose fields have the values in `where`."""

    label: str
    where: Mapping[str, Value]
    colour: str
    size: float  # Of a symbol or across a line, in millimetres.
    shape: str = "circle"
    hollow: bool = False  # Of a line: dashed.
    grows_with: str = ""  # A field; its greatest value gets `size`.

    def suits(self, row: Row) -> bool:
        return all(row.get(name) == value for name, value in self.where.items())


def looks_of(context: ExportContext, layer: ExportLayer) -> list[Look]:
    """The styles of a layer. Each row matches at most one."""
    looks = _LOOKS[layer.name](context)
    return [look for look in looks if any(map(look.suits, layer.rows))]


def _sites(context: ExportContext) -> list[Look]:
    roles, inputs = context.case.model.roles, context.case.inputs
    assert inputs is not None
    sites = inputs.sites
    facilities = sites.classes([role for role in roles if role.kind in ("source", "facility")])
    looks = []
    for index, (label, rows) in enumerate(facilities.items()):
        role = next(role for role in roles if role.name == sites.roles[rows[0]])
        where: Row = {"role": role.name}
        if label != role.label:
            where[role.tier_column] = float(sites.numbers[role.tier_column][rows[0]])
        shape = _SHAPES[index % len(_SHAPES)]
        looks.append(Look(label, where | {"open": 1}, INK, 4, shape))
        looks.append(Look(f"{label}, not used", where | {"open": 0}, FAINT, 3.6, shape, True))
    for role in roles:
        if role.kind == "demand":
            looks.append(Look(role.label, {"role": role.name, "cut_off": 0}, INK, 2.4))
            looks.append(Look("Cut off", {"role": role.name, "cut_off": 1}, DANGER, 2.4))
        elif role.kind == "junction":
            looks.append(Look(role.label, {"role": role.name}, ROAD, 0.8))
    return looks


def _routes(context: ExportContext) -> list[Look]:
    routes = {
        (route.tier, number)
        for plan in context.plans.values()
        for number, route in enumerate(plan.routes, 1)
    }
    tiers = sorted({tier for tier, _ in routes})
    vehicle = context.case.model.vehicle
    looks = [
        Look(vehicle(tier), {"tier": tier}, TRUNKS[index % len(TRUNKS)], 1.0)
        for index, tier in enumerate(tiers[:-1])
    ]
    for index, number in enumerate(sorted(n for tier, n in routes if tier == tiers[-1])):
        where = {"tier": tiers[-1], "route": number}
        looks.append(Look(f"Route {number}", where, ROUTES[index % len(ROUTES)], 0.7))
    return looks


_LOOKS: dict[str, Callable[[ExportContext], list[Look]]] = {
    "sites": _sites,
    "routes": _routes,
    "stops": lambda _: [Look("Stop", {}, INK, 1.2)],
    "flows": lambda _: [Look("Flow", {}, ROUTES[0], 2.4, grows_with="amount")],
    "links": lambda _: [
        Look("Link", {"standby": 0}, FAINT, 0.2),
        Look("Standby link", {"standby": 1}, FAINT, 0.3, hollow=True),
    ],
    "roads_used": lambda _: [Look("Road", {}, ROAD, 0.4)],
    "damaged_sites": lambda _: [Look("Damaged", {}, DANGER, 5, "cross2")],
    "damaged_roads": lambda _: [Look("Damaged", {}, DANGER, 0.8, hollow=True)],
}
