"""A relief study as arrays."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.models.model import Inputs
from lognet.models.relief.shortfalls import report_shortfalls
from lognet.study.arrays import Flags, Floats, Ints, totals
from lognet.study.cells import require_columns
from lognet.study.findings import Findings
from lognet.study.phrases import listing
from lognet.study.sites import Sites

_DEMAND = "demand_"


@dataclass(frozen=True, eq=False)
class ReliefProblem:
    """Only the sites that can take part: none that is closed, needs nothing or is cut off."""

    commodities: tuple[str, ...]
    factories: tuple[str, ...]
    satellites: tuple[str, ...]
    towns: tuple[str, ...]
    km: Floats  # (from, to) over factories, then satellites, then towns.
    commodity_of: Ints  # (factory,)
    supply: Floats  # (factory,)
    capacity: Floats  # (satellite,)
    demand: Floats  # (town, commodity)
    forced_open: tuple[str, ...]
    unserved: Mapping[str, float]  # The demand of the towns that are cut off or lost.
    unserved_shares: Floats  # (such town, commodity): 0, or 1 where it asks for none.
    labels: Mapping[str, str]  # How messages name each site.
    trucks: int
    truck_capacity: float
    vans: int
    van_capacity: float
    speed: float
    consolidate: bool
    min_share: float
    stated_min_satisfaction: float | None

    @cached_property
    def place(self) -> Mapping[str, int]:
        """Each site's index into `km`."""
        sites = (*self.factories, *self.satellites, *self.towns)
        return {site: index for index, site in enumerate(sites)}

    @cached_property
    def stock(self) -> Floats:
        """(commodity,): the supply of all factories."""
        return totals(self.commodity_of, self.supply, len(self.commodities))

    @cached_property
    def truckloads(self) -> Floats:
        """(factory, satellite): what its first truck could carry, its second, and so on.

        A factory sends at most one truck to each satellite.
        """
        ahead = self.truck_capacity * np.arange(len(self.satellites))
        return np.clip(self.supply[:, None] - ahead, 0.0, self.truck_capacity)

    def most_deliverable(self, satellites: Collection[str]) -> float:
        """An upper limit on the tonnage that the fleets can deliver through these satellites."""
        used = np.isin(self.satellites, list(satellites))
        visits = self.demand.sum(axis=1) if self.consolidate else self.demand
        truckloads, useful = self.truckloads[:, : used.sum()], []
        for kind, needed in enumerate(self.demand.sum(axis=0).tolist()):
            loads = -np.sort(-truckloads[self.commodity_of == kind], axis=None)
            useful += np.diff(np.minimum(loads.cumsum(), needed), prepend=0.0).tolist()
        return min(
            sum(sorted(useful, reverse=True)[: self.trucks]),
            float(self.capacity[used].sum()),
            self.vans * self.van_capacity,
            float(np.minimum(visits, self.van_capacity).sum()),
        )

    @cached_property
    def even_shares(self) -> Floats:
        """(town, commodity): each commodity's supply shared out in proportion to demand."""
        needed = self.demand.sum(axis=0)
        share = np.divide(self.stock, needed, out=np.ones_like(needed), where=needed > self.stock)
        return np.where(self.demand > 0, share, 1.0)

    @cached_property
    def min_satisfaction(self) -> float:
        if self.stated_min_satisfaction is None:
            return 0.9 * float(self.even_shares.mean())
        return self.stated_min_satisfaction


def build(inputs: Inputs, findings: Findings) -> ReliefProblem | None:
    sites, parameters = inputs.sites, inputs.parameters
    commodities = _commodities(sites, findings)
    if findings.has_errors:
        return None
    demand = np.column_stack([sites.numbers[_DEMAND + commodity] for commodity in commodities])
    needy = sites.in_need(sites.with_role("demand"), (demand > 0).sum(axis=1) > 0, findings)
    if findings.has_errors:
        return None

    factories, satellites = sites.usable("factory"), sites.usable("satellite")
    rows = np.concatenate([factories, satellites, needy])
    km = inputs.travel.matrix(rows)
    taking_part = _connected(km, len(factories), len(satellites))
    for row in rows[~taking_part].tolist():
        if len(factories) and len(satellites):
            message = f"{sites.label(row)} is cut off, and is left out of the plans."
            findings.notice(message, site=sites.ids[row])
    factories, satellites, towns = (
        np.intersect1d(group, rows[taking_part]) for group in (factories, satellites, needy)
    )
    goods = sites.table.texts("commodity")
    unserved = sites.demands(np.setdiff1d(sites.with_role("demand"), towns), demand.sum(axis=1))
    problem = ReliefProblem(
        commodities=commodities,
        factories=sites.ids_of(factories),
        satellites=sites.ids_of(satellites),
        towns=sites.ids_of(towns),
        km=km[np.ix_(taking_part, taking_part)],
        commodity_of=np.array([commodities.index(goods[row]) for row in factories], dtype=np.int64),
        supply=sites.numbers["supply"][factories],
        capacity=sites.numbers["capacity"][satellites],
        demand=demand[towns],
        forced_open=sites.ids_of(satellites[sites.forced_open[satellites]]),
        unserved=unserved,
        unserved_shares=1.0 * (demand[[sites.row_of[town] for town in unserved]] == 0),
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
        trucks=parameters["trucks"],
        truck_capacity=parameters["truck_capacity"],
        vans=parameters["vans"],
        van_capacity=parameters["van_capacity"],
        speed=parameters["speed"],
        consolidate=parameters["consolidate"],
        min_share=parameters["min_share"],
        stated_min_satisfaction=parameters["min_satisfaction"],
    )
    if problem.towns:
        report_shortfalls(problem, findings)
        if unserved:
            findings.notice(
                "Satisfaction and inequity count the towns that are cut off as getting nothing. "
                "The least satisfaction and the least share apply only to the other towns."
            )
    elif len(needy):
        _report_no_way(sites, findings)
    return problem


def _commodities(sites: Sites, findings: Findings) -> tuple[str, ...]:
    """What the factories supply, closed ones too. Each needs a demand column, and the reverse."""
    goods = sites.table.texts("commodity")
    commodities = tuple(dict.fromkeys(goods[row] for row in sites.with_role("factory")))
    columns = [_DEMAND + commodity for commodity in commodities]
    require_columns(sites.table, columns, findings)
    for column, values in sites.numbers.items():
        if column.startswith(_DEMAND) and column not in columns and values.any():
            findings.error(
                f"{sites.table.source} has the column '{column}', but no factory supplies "
                f"'{column.removeprefix(_DEMAND)}' (they supply {listing(commodities)}); "
                "add a factory, or rename the column."
            )
    return commodities


def _connected(km: Floats, factories: int, satellites: int) -> Flags:
    """Which sites lie on a chain factory ⇄ satellite ⇄ town."""
    linked = np.isfinite(km + km.T)
    top, middle = slice(0, factories), slice(factories, factories + satellites)
    bottom = slice(factories + satellites, None)
    connected = np.zeros(len(km), dtype=bool)
    connected[middle] = linked[middle, top].any(axis=1) & linked[middle, bottom].any(axis=1)
    connected[top] = (linked[top, middle] & connected[middle]).any(axis=1)
    connected[bottom] = (linked[bottom, middle] & connected[middle]).any(axis=1)
    return connected


def _report_no_way(sites: Sites, findings: Findings) -> None:
    shut = [role for role in ("factory", "satellite") if not len(sites.usable(role))]
    for role in shut:
        findings.infeasible(f"Every {role} is closed or lost; open or add one.")
    if not shut:
        findings.infeasible("No town can be reached from a factory by way of a satellite.")
