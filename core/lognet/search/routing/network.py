"""Describing a routing problem, tier by tier, and packing it for the kernels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from lognet.kernels.routing.state import CUSTOMER, DEPOT, NONE, TIER, WHOLE, RoutingNetwork
from lognet.search.routing.forbidding import longest_ordinary_km, shortened
from lognet.study.arrays import Floats, Ints, Records

_NEIGHBOURS = 100


@dataclass(frozen=True, eq=False)
class RoutingTier:
    """One tier's depots, customers and vehicles. An ArrayLike is one value for all, or one each."""

    customers: int
    cost: Floats  # (from, to) over the customers and then the depots; infinite where forbidden.
    capacity: float
    km: Floats | None = None  # As `cost`. For max_km, tonne_km_cost and forbidden legs.
    max_km: float = math.inf
    fixed_cost: float = 0.0
    tonne_km_cost: float = 0.0  # For each tonne and each km driven before it is delivered.
    fleet: float = math.inf  # Routes in all.

    depot_capacity: ArrayLike = math.inf
    commodity_limit: ArrayLike = math.inf  # (depot, commodity)
    open_cost: ArrayLike = 0.0
    depot_fleet: ArrayLike = math.inf

    kind: ArrayLike = (
        0  # A route serves one kind of customer. Above the lowest tier, its commodity.
    )
    split: ArrayLike = WHOLE  # Only above the lowest tier.
    extra_trips: int = 0  # How many more routes than customers splitting may take.
    source: ArrayLike = NONE  # Above the lowest tier: the depot below that a customer stands for.
    family: Ints | None = None  # Customers of one family, listed together, share a depot.

    @property
    def depots(self) -> int:
        return len(self.cost) - self.customers


def build_network(tiers: Sequence[RoutingTier], demand: Floats) -> RoutingNetwork:
    """`tiers` are listed from the top; `demand` is (customer of the lowest tier, commodity).

    Customers and depots are numbered through the tiers, starting with the lowest.
    """
    records = _tier_records(tiers)
    customers = np.zeros(records["end_customer"][0], CUSTOMER)
    depots = np.zeros(records["end_depot"][0], DEPOT)
    depots["node"] = len(customers) + np.arange(len(depots))
    cost = np.full((len(customers) + len(depots),) * 2, np.inf)
    km = np.zeros((1, 1) if records["additive_cost"].all() else cost.shape)
    commodity_limit = np.zeros((len(depots), demand.shape[1]))
    neighbours = np.full((len(customers), min(_NEIGHBOURS, len(customers))), NONE)

    other_costs = sum(
        float(np.sum(tier.open_cost)) + tier.fixed_cost * (tier.customers + tier.extra_trips)
        for tier in reversed(tiers)
    )

    for index, (tier, record) in enumerate(zip(tiers, records, strict=True)):
        tier, record["ordinary_cost"] = _moderated(tier, other_costs)
        own_customers = slice(record["first_customer"], record["end_customer"])
        own_depots = slice(record["first_depot"], record["end_depot"])
        nodes = np.r_[own_customers, depots["node"][own_depots]]
        cost[np.ix_(nodes, nodes)] = tier.cost
        if not record["additive_cost"]:
            km[np.ix_(nodes, nodes)] = tier.km
        commodity_limit[own_depots] = tier.commodity_limit

        apart = _apart(tier)
        first_source = records["first_depot"][index + 1] if index + 1 < len(tiers) else 0
        _fill_customers(customers[own_customers], tier, apart, own_customers.start, first_source)
        _fill_depots(depots[own_depots], tier, apart, own_customers.start)
        nearest = np.argsort(apart[: tier.customers, : tier.customers], axis=1, kind="stable")
        ranks = min(tier.customers, neighbours.shape[1])
        neighbours[own_customers, :ranks] = own_customers.start + nearest[:, :ranks]

    cost_into = cost if np.array_equal(cost, cost.T) else np.ascontiguousarray(cost.T)
    mix = np.eye(demand.shape[1])[np.minimum(customers["kind"], demand.shape[1] - 1)]
    network = RoutingNetwork(
        cost, cost_into, km, records, customers, depots, mix, commodity_limit, neighbours
    )
    return with_demand(network, demand)


def with_demand(network: RoutingNetwork, demand: Floats) -> RoutingNetwork:
    """The same network, sharing its matrices, with other demands in the lowest tier."""
    customers, mix = network.customers.copy(), network.mix.copy()
    total = demand.sum(axis=1)
    customers["demand"][: len(demand)] = total
    mix[: len(demand)] = demand / np.where(total > 0, total, 1.0)[:, None]
    return network._replace(customers=customers, mix=mix)


def _moderated(tier: RoutingTier, other_costs: float) -> tuple[RoutingTier, float]:
    """The tier with its forbidden legs shortened, and the cost of its most expensive other leg."""
    if tier.km is None or math.isinf(ordinary_km := longest_ordinary_km(tier.km)):
        return tier, math.inf
    cost, km = shortened(tier.cost, tier.km, ordinary_km, tier.max_km, other_costs)
    ordinary = np.isfinite(cost) & (km <= ordinary_km)
    return replace(tier, cost=cost, km=km), float(cost.max(initial=0.0, where=ordinary))


def _apart(tier: RoutingTier) -> Floats:
    """How far nodes are from each other, there and back; each is nearest to itself."""
    one_way = tier.cost if tier.km is None else np.where(np.isfinite(tier.cost), tier.km, np.inf)
    apart = one_way + one_way.T
    np.fill_diagonal(apart, -1.0)
    return apart


def _tier_records(tiers: Sequence[RoutingTier]) -> Records:
    records = np.zeros(len(tiers), TIER)
    for name, sizes in (
        ("customer", [tier.customers for tier in tiers]),
        ("depot", [tier.depots for tier in tiers]),
        ("route", [int(min(tier.fleet, tier.customers + tier.extra_trips)) for tier in tiers]),
    ):
        records[f"end_{name}"] = np.cumsum(sizes[::-1])[::-1]
        records[f"first_{name}"] = records[f"end_{name}"] - sizes
    for name in ("capacity", "max_km", "fixed_cost", "tonne_km_cost"):
        records[name] = [getattr(tier, name) for tier in tiers]
    records["additive_cost"] = np.isinf(records["max_km"]) & (records["tonne_km_cost"] == 0)
    return records


def _fill_customers(
    customers: Records, tier: RoutingTier, apart: Floats, first: int, first_source: int
) -> None:
    family = np.arange(tier.customers) if tier.family is None else tier.family
    customers["kind"], customers["split"] = tier.kind, tier.split
    customers["source"] = first_source + np.asarray(tier.source)
    customers["first_in_group"] = first + np.searchsorted(family, family, side="left")
    customers["end_in_group"] = first + np.searchsorted(family, family, side="right")
    customers["remoteness"] = apart[: tier.customers, tier.customers :].min(axis=1)


def _fill_depots(depots: Records, tier: RoutingTier, apart: Floats, first_customer: int) -> None:
    depots["capacity"], depots["open_cost"] = tier.depot_capacity, tier.open_cost
    depots["max_routes"] = np.minimum(tier.depot_fleet, 2**31)
    depots["nearest"] = first_customer + apart[tier.customers :, : tier.customers].argmin(axis=1)
