"""The facilities, roads and lanes of a plan that could be protected, and their prices."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from lognet.analysis.disruptions import Kind, used_roads
from lognet.engine.model import Inputs
from lognet.study.cells import read_numbers
from lognet.study.columns import PROTECTION_COST
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.parameters import resolve
from lognet.study.plan import Flow, Plan
from lognet.study.schema import Parameter

MOST_STRETCHES = 300  # In a larger network, only the roads that the plan drives are tried.
SPENDING = (
    Parameter("budget", msg("Budget"), msg("The most that protection may cost in all.")),
    Parameter(
        "facility_price",
        msg("Price for a facility"),
        msg("What it costs to protect a facility that has no protection_cost in the sites table."),
    ),
    Parameter(
        "road_price",
        msg("Price for a road or lane"),
        msg(
            "What it costs to protect a lane, or a stretch of road that has no protection_cost in "
            "the roads table."
        ),
    ),
)


@dataclass(frozen=True)
class Spending:
    """With the usual prices, the budget is a number of things to protect."""

    budget: float = 3.0
    facility_price: float = 1.0
    road_price: float = 1.0

    def __post_init__(self) -> None:
        findings = Findings()
        resolve(SPENDING, vars(self), findings)
        findings.raise_errors()


@dataclass(frozen=True)
class Asset:
    kind: Kind
    subject: tuple[str, ...]  # A site's id, a stretch's id, or a lane's ends.
    name: str = field(default="", compare=False)
    price: float = field(default=0.0, compare=False)


def assets_of(inputs: Inputs, plan: Plan, spending: Spending) -> list[Asset]:
    findings, sites = Findings(), inputs.sites
    prices = read_numbers(sites.table, PROTECTION_COST, findings, empty=spending.facility_price)
    assets = [
        Asset("site", (site,), sites.names[row], float(prices[row]))
        for row, site in enumerate(sites.ids)
        if site in plan.facilities_in_use
    ]
    lanes = dict.fromkeys([*((flow.origin, flow.destination) for flow in plan.flows), *plan.links])
    if inputs.travel.roads is not None:
        with_standby = replace(plan, flows=tuple(Flow(*lane, 0.0) for lane in lanes))
        assets += _roads(inputs, with_standby, spending.road_price, findings)
    else:
        for lane in lanes:
            origin, end = (sites.names[sites.row_of[site]] for site in lane)
            name = msg("Lane {origin} → {destination}", origin=origin, destination=end)
            assets.append(Asset("lane", lane, name, spending.road_price))
    findings.raise_errors()
    return assets


def _roads(inputs: Inputs, plan: Plan, usual_price: float, findings: Findings) -> Iterator[Asset]:
    roads, table = inputs.travel.roads, inputs.study.roads
    assert roads is not None
    assert table is not None
    stated = read_numbers(table, PROTECTION_COST, findings, empty=-1.0)[roads.row] * roads.part
    stretches = list(dict.fromkeys(roads.stretch_ids))
    for stretch in stretches if len(stretches) <= MOST_STRETCHES else used_roads(inputs, plan):
        price = float(stated[list(roads.named[stretch])].sum())
        name = msg("Road {road}", road=stretch)
        yield Asset("road", (stretch,), name, usual_price if price < 0 else price)
