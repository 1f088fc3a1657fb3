"""Sites and routes in words, for tooltips and tables alike."""

import ast
import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from lognet.engine.case import Case
from lognet.engine.model import Inputs, Model
from lognet.geo.roads import Roads
from lognet.study.columns import SITE_COLUMN_NAMES
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg, shipped_text
from lognet.study.plan import Plan, Route
from lognet.study.schema import UNSERVED, Quantity
from lognet.study.table import cell_text
from lognet.study.units import CLOCK, MONEY, Units, clock_text

Facts = list[tuple[str, str]]

LOAD = Quantity("load", msg("Load"), "t", 1)
HOURS = Quantity("hours", msg("Duration"), "h", 2)
LENGTH = Quantity("km", msg("Length"), "km", 1)
# Each is named as the attribute of a route that holds it.
ROUTE_FIGURES = (
    LOAD,
    LENGTH,
    Quantity("depart", msg("Leaves"), CLOCK),
    Quantity("back", msg("Returns"), CLOCK),
    HOURS,
    Quantity("cost", msg("Cost"), MONEY, 2),
)
_MOST_FACTS = 18
_LONGEST_UNIT = 10  # Letters.


def unserved_facts(plan: Plan, units: Units) -> Facts:
    """The unserved demand as label and value. Empty for a plan that serves every site."""
    return [fact(UNSERVED, plan.unserved, units)] if plan.unreachable else []


def has_long_unit(quantity: Quantity, units: Units) -> bool:
    return len(units.name(quantity.unit)) > _LONGEST_UNIT


def fact(quantity: Quantity, value: float, units: Units) -> tuple[str, str]:
    """A label and a value. A long unit goes with the label, which may wrap."""
    if has_long_unit(quantity, units):
        return quantity.heading(units), quantity.number(value, units)
    return quantity.label, quantity.text(value, units)


def input_quantities(model: Model[Any], inputs: Inputs) -> list[tuple[Quantity, tuple[str, ...]]]:
    """The model's numeric columns that the study has, each with the roles that it is for."""
    return [
        (column.named(name).quantity, column.roles)
        for column in model.columns
        for name in inputs.sites.table.columns
        if column.matches(name)
        and name in inputs.sites.numbers
        and column.since <= inputs.study.format
    ]


def other_columns(model: Model[Any], inputs: Inputs) -> list[str]:
    """The columns that are shown as written: the model's text columns, and the user's own."""
    numeric = {quantity.name for quantity, _ in input_quantities(model, inputs)}
    return [
        name for name in inputs.sites.table.columns if name not in {*SITE_COLUMN_NAMES, *numeric}
    ]


def _is_skipped(plan: Plan, site: str) -> bool:
    return bool(plan.breakdown.get("skipped")) and plan.sites.get(site, {}).get("share") == 0


def skipped_sites(plan: Plan) -> list[str]:
    """The customers that a plan chooses not to serve."""
    return [site for site in plan.sites if _is_skipped(plan, site) and site not in plan.unreachable]


def site_state(inputs: Inputs, plan: Plan | None, in_use: set[str], row: int) -> str:
    site = inputs.sites.ids[row]
    if inputs.sites.closed[row]:
        return msg("Lost") if inputs.scenario.sites.get(site) == 1 else msg("Closed")
    if plan is not None and site in plan.unreachable:
        return msg("Cut off")
    if plan is not None and _is_skipped(plan, site):
        return msg("Skipped")
    return msg("Open") if site in in_use or inputs.sites.forced_open[row] else ""


def site_facts(model: Model[Any], inputs: Inputs, plan: Plan | None, row: int) -> Facts:
    sites, units = inputs.sites, inputs.study.shown_units
    role = next((role.label for role in model.roles if role.name == sites.roles[row]), "")
    in_use = plan.facilities_in_use if plan else set()
    facts = [(msg("Role"), role), (msg("State"), site_state(inputs, plan, in_use, row))]
    optional = {column.name for column in model.columns if column.since > 1}
    for quantity, roles in input_quantities(model, inputs):
        is_blank = not cell_text(sites.table.cells(quantity.name)[row])
        if sites.roles[row] in roles and not (is_blank and quantity.name in optional):
            value = sites.numbers[quantity.name][row]
            text = msg("no limit") if value == math.inf else quantity.text(value, units)
            facts.append((quantity.label, text))
    if plan is not None:
        figures = plan.sites.get(sites.ids[row], {})
        facts += [
            (q.label, q.text(figures[q.name], units))
            for q in model.site_figures
            if q.name in figures
        ]
        facts += _deliveries(plan, sites.ids[row], units)
    facts += [
        (name, str(sites.table.cells(name)[row] or "")) for name in other_columns(model, inputs)
    ]
    return [(label, text) for label, text in facts if text][:_MOST_FACTS]


def _deliveries(plan: Plan, site: str, units: Units) -> Facts:
    got: dict[str, float] = {}
    for stop in (stop for route in plan.routes for stop in route.stops if stop.site == site):
        if isinstance(stop.deliver, Mapping):
            for commodity, load in stop.deliver.items():
                got[commodity] = got.get(commodity, 0.0) + load
    return [
        (
            "  " + msg("of which {commodity}", commodity=shipped_text(commodity)),
            LOAD.text(load, units),
        )
        for commodity, load in got.items()
    ]


def route_title(model: Model[Any], index: int, route: Route) -> str:
    return msg(
        "Route {number}: {vehicle}",
        number=index + 1,
        vehicle=route.vehicle or model.vehicle(route.tier).lower(),
    )


def site_name(inputs: Inputs | None, site: str) -> str:
    """A site's name, or its id if the study no longer has it or cannot be read."""
    if inputs is None or site not in inputs.sites.row_of:
        return site
    return inputs.sites.names[inputs.sites.row_of[site]]


def window_text(inputs: Inputs, site: str) -> str:
    """A site's time window, such as 07:00–10:00. Empty if it has none."""
    numbers, row = inputs.sites.numbers, inputs.sites.row_of[site]
    earliest, latest = (
        (numbers["earliest"][row], numbers["latest"][row]) if "latest" in numbers else (0, math.inf)
    )
    if latest == math.inf:
        return msg("from {time}", time=clock_text(earliest)) if earliest else ""
    return f"{clock_text(earliest)}–{clock_text(latest)}"


def scenario_name(case: Case) -> str:
    """A scenario's name. Empty for the study as entered."""
    return shipped_text(case.variant.scenario or "")


def route_facts(inputs: Inputs, route: Route) -> Facts:
    units = inputs.study.shown_units
    return [
        (msg("From"), site_name(inputs, route.origin)),
        (msg("Stops"), listing((site_name(inputs, stop.site) for stop in route.stops), most=4)),
        *(
            fact(own, value, units)
            for own in ROUTE_FIGURES
            if (value := getattr(route, own.name)) is not None
        ),
    ]


def road_facts(case: Case, roads: Roads, road: int, shading: float | None) -> Facts:
    facts = [(LENGTH.label, f"{amount(round(roads.km[road], 3))} km")]
    if shading is not None and case.model.road_shading is not None:
        quantity = case.model.road_shading[0]
        facts.append((quantity.label, quantity.text(shading, case.study.shown_units)))
    if roads.oneway[road]:
        facts.append((msg("Direction"), msg("one-way")))
    if damage := roads.damage[road]:
        facts.append((msg("Damage"), msg("closed") if damage == 1 else f"{damage:.0%}"))
    if case.study.roads is not None and (name := case.study.roads.texts("name")[roads.row[road]]):
        facts.insert(0, (msg("Name"), road_name(name)))
    return facts


def road_name(cell: str) -> str:
    """A road's name. OSMnx writes those of a merged street as a list: "['High St', 'Mill Rd']"."""
    if cell.startswith(("['", '["')):
        with suppress(ValueError, SyntaxError, TypeError):
            return " / ".join(ast.literal_eval(cell))
    return cell


def road_of(case: Case | None, name: str) -> tuple[Roads, int] | None:
    """The first road that the id of a row, a stretch or a road stands for."""
    roads = case.inputs.travel.roads if case and case.inputs else None
    return None if roads is None or name not in roads.named else (roads, roads.named[name][0])


def cut_off(case: Case) -> tuple[str, ...]:
    """The demand sites that no plan can reach."""
    return tuple(case.unserved)
