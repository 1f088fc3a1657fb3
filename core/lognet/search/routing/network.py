"""Packing the tiers of a routing problem for the kernels."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lognet.kernels.routing.state import (
    CUSTOMER,
    DEPOT,
    NONE,
    TIER,
    VEHICLE,
    WINDOW,
    RoutingNetwork,
)
from lognet.search.routing.forbidding import FORBIDDING_KM, longest_ordinary_km, shortened
from lognet.search.routing.tiers import RoutingTier
from lognet.study.arrays import Floats, Ints, Record, Records

_NEIGHBOURS = 100
_FEW = 50  # Customers.
_ROUNDING = 1e-9  # A window ends this share later, so that 0.1 + 0.2 is in time for 0.3.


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

    vehicles = np.zeros(records["end_vehicle"][0], VEHICLE)
    paces = [_paces(tier) for tier in tiers]
    timed_nodes = len(cost) if any(paces) else 0
    hours = np.zeros((max(map(len, paces)), timed_nodes, timed_nodes))
    windows = np.zeros(timed_nodes, WINDOW)

    other_costs = sum(
        float(np.sum(tier.open_cost))
        + max(vehicle.fixed_cost for vehicle in tier.vehicles) * (tier.customers + tier.extra_trips)
        for tier in reversed(tiers)
    )

    for index, (tier, record) in enumerate(zip(tiers, records, strict=True)):
        tier, record["ordinary_cost"] = _moderated(tier, other_costs)
        record["only_grows"] = len(tiers) == 1 and _only_grows(tier, record)
        own_customers = slice(record["first_customer"], record["end_customer"])
        own_depots = slice(record["first_depot"], record["end_depot"])
        nodes = np.r_[own_customers, depots["node"][own_depots]]
        cost[np.ix_(nodes, nodes)] = tier.cost
        if not record["additive_cost"]:
            km[np.ix_(nodes, nodes)] = tier.km
        commodity_limit[own_depots] = tier.commodity_limit
        _fill_vehicles(vehicles[record["first_vehicle"] : record["end_vehicle"]], tier)
        for pace, own_hours in enumerate(paces[index]):
            hours[pace][np.ix_(nodes, nodes)] = np.minimum(own_hours, FORBIDDING_KM)
        if record["is_timed"]:
            windows[nodes] = _windows(tier)

        apart = _apart(tier)
        first_source = records["first_depot"][index + 1] if index + 1 < len(tiers) else 0
        _fill_customers(customers[own_customers], tier, apart, record, first_source)
        _fill_depots(depots[own_depots], tier, apart, own_customers.start)
        nearest = _nearest(apart[: tier.customers, : tier.customers], neighbours.shape[1])
        neighbours[own_customers, : nearest.shape[1]] = own_customers.start + nearest

    mix = np.eye(demand.shape[1])[np.minimum(customers["kind"], demand.shape[1] - 1)]
    network = RoutingNetwork(
        cost,
        _transposed(cost),
        km,
        hours,
        _transposed(hours),
        windows,
        records,
        vehicles,
        customers,
        depots,
        mix,
        commodity_limit,
        neighbours,
    )
    return with_demand(network, demand)


def with_demand(network: RoutingNetwork, demand: Floats) -> RoutingNetwork:
    """The same network, sharing its matrices, with other demands in the lowest tier."""
    customers, mix = network.customers.copy(), network.mix.copy()
    total = demand.sum(axis=1)
    customers["demand"][: len(demand)] = total
    mix[: len(demand)] = demand / np.where(total > 0, total, 1.0)[:, None]
    return network._replace(customers=customers, mix=mix)


def with_skip_costs(network: RoutingNetwork, costs: Floats) -> RoutingNetwork:
    """The same network, in which every customer of the lowest tier may be skipped."""
    customers, tiers = network.customers.copy(), network.tiers.copy()
    customers["skip_cost"][: len(costs)], tiers["may_skip"][-1] = costs, True
    tiers["only_grows"] = False
    return network._replace(customers=customers, tiers=tiers)


def _nearest(apart: Floats, count: int) -> Ints:
    if len(apart) <= 2 * count:
        return np.argsort(apart, axis=1, kind="stable")[:, :count]
    near = np.argpartition(apart, count, axis=1)[:, :count]
    return np.take_along_axis(near, np.take_along_axis(apart, near, axis=1).argsort(), axis=1)


def _transposed(matrices: Floats) -> Floats:
    turned = np.swapaxes(matrices, -1, -2)
    return matrices if np.array_equal(matrices, turned) else np.ascontiguousarray(turned)


def _only_grows(tier: RoutingTier, record: Record) -> bool:
    """In a small tier, the rare step that a shortcut through a customer saves may be needed."""
    is_plain = not record["is_mixed"] and not record["may_skip"] and tier.customers > _FEW
    return is_plain and record["ordinary_cost"] == math.inf and bool(np.isfinite(tier.cost).all())


def _has_windows(tier: RoutingTier) -> bool:
    """Whether some customer's window is narrower than the depots' day."""
    customers, depots = np.split(_windows(tier), [tier.customers])
    is_later = customers["earliest"] > depots["earliest"].min()
    return bool((is_later | (customers["latest"] < depots["latest"].max())).any())


def _paces(tier: RoutingTier) -> list[Floats]:
    """The different matrices of hours that the tier's vehicles have. None if time is no concern."""
    by_hour = any(own.hour_cost or own.max_hours < math.inf for own in tier.vehicles)
    if not by_hour and not np.isfinite(tier.latest).any():
        return []
    return list(
        {id(own.hours): own.hours for own in tier.vehicles if own.hours is not None}.values()
    )


def _windows(tier: RoutingTier) -> Records:
    windows = np.zeros(len(tier.cost), WINDOW)
    windows["earliest"], windows["latest"] = tier.earliest, np.multiply(tier.latest, 1 + _ROUNDING)
    windows["service"][: tier.customers] = tier.service
    return windows


def _moderated(tier: RoutingTier, other_costs: float) -> tuple[RoutingTier, float]:
    """The tier with its forbidden legs shortened, and the cost of its most expensive other leg."""
    if tier.km is None or math.isinf(ordinary_km := longest_ordinary_km(tier.km)):
        return tier, math.inf
    limits = [vehicle.max_km for vehicle in tier.vehicles if vehicle.max_km < math.inf]
    other_costs /= min(vehicle.rate for vehicle in tier.vehicles)
    cost, km = shortened(tier.cost, tier.km, ordinary_km, max(limits, default=0.0), other_costs)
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
        ("route", [tier.most_routes for tier in tiers]),
        ("vehicle", [len(tier.vehicles) for tier in tiers]),
    ):
        records[f"end_{name}"] = np.cumsum(sizes[::-1])[::-1]
        records[f"first_{name}"] = records[f"end_{name}"] - sizes
    for tier, record in zip(tiers, records, strict=True):
        types = list(enumerate(tier.vehicles, int(record["first_vehicle"])))
        record["splitting"] = sum(1 << number for number, own in types if own.splits)
        record["additive_cost"] = all(
            own.max_km == math.inf and not own.tonne_km_cost for own in tier.vehicles
        )
        record["is_mixed"] = len(types) > 1 or not np.all(tier.vehicles[0].admitted)
        record["is_timed"] = bool(_paces(tier))
        record["has_windows"] = record["is_timed"] and _has_windows(tier)
        record["may_skip"] = np.isfinite(tier.skip_cost).any()
    return records


def _fill_vehicles(vehicles: Records, tier: RoutingTier) -> None:
    for name in (name for name in VEHICLE.names or () if name not in ("per_depot", "pace")):
        vehicles[name] = [getattr(own, name) for own in tier.vehicles]
    vehicles["per_depot"] = [min(own.per_depot, 2**31) for own in tier.vehicles]
    if paces := [id(hours) for hours in _paces(tier)]:
        vehicles["pace"] = [paces.index(id(own.hours)) for own in tier.vehicles]


def _fill_customers(
    customers: Records, tier: RoutingTier, apart: Floats, record: Record, first_source: int
) -> None:
    first = record["first_customer"]
    family = np.arange(tier.customers) if tier.family is None else tier.family
    customers["kind"], customers["split"] = tier.kind, tier.split
    customers["source"] = first_source + np.asarray(tier.source)
    customers["first_in_group"] = first + np.searchsorted(family, family, side="left")
    customers["end_in_group"] = first + np.searchsorted(family, family, side="right")
    customers["home"] = np.where(np.equal(tier.home, NONE), NONE, record["first_depot"] + tier.home)
    customers["skip_cost"] = tier.skip_cost
    for number, vehicle in enumerate(tier.vehicles, int(record["first_vehicle"])):
        customers["admits"] |= np.asarray(vehicle.admitted, dtype=np.int64) << number
    customers["remoteness"] = apart[: tier.customers, tier.customers :].min(axis=1)


def _fill_depots(depots: Records, tier: RoutingTier, apart: Floats, first_customer: int) -> None:
    depots["capacity"], depots["open_cost"] = tier.depot_capacity, tier.open_cost
    depots["nearest"] = first_customer + apart[tier.customers :, : tier.customers].argmin(axis=1)
