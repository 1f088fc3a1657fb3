"""Describing a routing problem, tier by tier, and packing it for the kernels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from lognet.kernels.routing.state import BASE, CLIENT, LAYER, NONE, WHOLE, RoutingNetwork
from lognet.search.routing.forbidding import longest_ordinary_km, shortened
from lognet.study.arrays import Floats, Ints, Records

_NEIGHBOURS = 100


@dataclass(frozen=True, eq=False)
class Tier:
    """One tier's bases, clients and vehicles. An ArrayLike is one value for all, or one each."""

    clients: int
    cost: Floats  # (from, to) over the clients and then the bases; infinite where forbidden.
    capacity: float
    km: Floats | None = None  # As `cost`. For max_km, tonne_km_cost and forbidden legs.
    max_km: float = math.inf
    fixed_cost: float = 0.0
    tonne_km_cost: float = 0.0  # For each tonne and each km driven before it is delivered.
    fleet: float = math.inf  # Routes in all.

    base_capacity: ArrayLike = math.inf
    commodity_limit: ArrayLike = math.inf  # (base, commodity)
    open_cost: ArrayLike = 0.0
    base_fleet: ArrayLike = math.inf

    kind: ArrayLike = 0  # A route serves one kind of client. Above the lowest tier, its commodity.
    split: ArrayLike = WHOLE  # Only above the lowest tier.
    extra_trips: int = 0  # How many more routes than clients splitting may take.
    source: ArrayLike = NONE  # Above the lowest tier: the base below that a client stands for.
    family: Ints | None = None  # Clients of one family, listed together, share a base.

    @property
    def bases(self) -> int:
        return len(self.cost) - self.clients


def build_network(tiers: Sequence[Tier], demand: Floats) -> RoutingNetwork:
    """`tiers` run from the lowest up; `demand` is (client of the lowest, commodity).

    Clients and bases are numbered through the tiers in that order.
    """
    layers = _layers(tiers)
    clients = np.zeros(layers["end_client"][-1], CLIENT)
    bases = np.zeros(layers["end_base"][-1], BASE)
    bases["node"] = len(clients) + np.arange(len(bases))
    cost = np.full((len(clients) + len(bases),) * 2, np.inf)
    km = np.zeros((1, 1) if layers["additive_cost"].all() else cost.shape)
    commodity_limit = np.zeros((len(bases), demand.shape[1]))
    neighbours = np.full((len(clients), min(_NEIGHBOURS, len(clients))), NONE)

    other_costs = sum(
        float(np.sum(tier.open_cost)) + tier.fixed_cost * (tier.clients + tier.extra_trips)
        for tier in tiers
    )

    for level, (tier, layer) in enumerate(zip(tiers, layers, strict=True)):
        tier, layer["ordinary_cost"] = _moderated(tier, other_costs)
        own_clients = slice(layer["first_client"], layer["end_client"])
        own_bases = slice(layer["first_base"], layer["end_base"])
        nodes = np.r_[own_clients, bases["node"][own_bases]]
        cost[np.ix_(nodes, nodes)] = tier.cost
        if not layer["additive_cost"]:
            km[np.ix_(nodes, nodes)] = tier.km
        commodity_limit[own_bases] = tier.commodity_limit

        apart = _apart(tier)
        first_source = layers["first_base"][level - 1] if level else 0
        _fill_clients(clients[own_clients], tier, apart, own_clients.start, first_source)
        _fill_bases(bases[own_bases], tier, apart, own_clients.start)
        nearest = np.argsort(apart[: tier.clients, : tier.clients], axis=1, kind="stable")
        ranks = min(tier.clients, neighbours.shape[1])
        neighbours[own_clients, :ranks] = own_clients.start + nearest[:, :ranks]

    cost_into = cost if np.array_equal(cost, cost.T) else np.ascontiguousarray(cost.T)
    mix = np.eye(demand.shape[1])[np.minimum(clients["kind"], demand.shape[1] - 1)]
    network = RoutingNetwork(
        cost, cost_into, km, layers, clients, bases, mix, commodity_limit, neighbours
    )
    return with_demand(network, demand)


def with_demand(network: RoutingNetwork, demand: Floats) -> RoutingNetwork:
    """The same network, sharing its matrices, with other demands in the lowest tier."""
    clients, mix = network.clients.copy(), network.mix.copy()
    total = demand.sum(axis=1)
    clients["demand"][: len(demand)] = total
    mix[: len(demand)] = demand / np.where(total > 0, total, 1.0)[:, None]
    return network._replace(clients=clients, mix=mix)


def _moderated(tier: Tier, other_costs: float) -> tuple[Tier, float]:
    """The tier with its forbidden legs shortened, and the cost of its dearest other leg."""
    if tier.km is None or math.isinf(ordinary_km := longest_ordinary_km(tier.km)):
        return tier, math.inf
    cost, km = shortened(tier.cost, tier.km, ordinary_km, tier.max_km, other_costs)
    ordinary = np.isfinite(cost) & (km <= ordinary_km)
    return replace(tier, cost=cost, km=km), float(cost.max(initial=0.0, where=ordinary))


def _apart(tier: Tier) -> Floats:
    """How far nodes are from each other, there and back; each is nearest to itself."""
    one_way = tier.cost if tier.km is None else np.where(np.isfinite(tier.cost), tier.km, np.inf)
    apart = one_way + one_way.T
    np.fill_diagonal(apart, -1.0)
    return apart


def _layers(tiers: Sequence[Tier]) -> Records:
    layers = np.zeros(len(tiers), LAYER)
    for name, sizes in (
        ("client", [tier.clients for tier in tiers]),
        ("base", [tier.bases for tier in tiers]),
        ("route", [int(min(tier.fleet, tier.clients + tier.extra_trips)) for tier in tiers]),
    ):
        layers[f"end_{name}"] = np.cumsum(sizes)
        layers[f"first_{name}"] = layers[f"end_{name}"] - sizes
    for name in ("capacity", "max_km", "fixed_cost", "tonne_km_cost"):
        layers[name] = [getattr(tier, name) for tier in tiers]
    layers["additive_cost"] = np.isinf(layers["max_km"]) & (layers["tonne_km_cost"] == 0)
    return layers


def _fill_clients(
    clients: Records, tier: Tier, apart: Floats, first: int, first_source: int
) -> None:
    family = np.arange(tier.clients) if tier.family is None else tier.family
    clients["kind"], clients["split"] = tier.kind, tier.split
    clients["source"] = first_source + np.asarray(tier.source)
    clients["first_in_group"] = first + np.searchsorted(family, family, side="left")
    clients["end_in_group"] = first + np.searchsorted(family, family, side="right")
    clients["remoteness"] = apart[: tier.clients, tier.clients :].min(axis=1)


def _fill_bases(bases: Records, tier: Tier, apart: Floats, first_client: int) -> None:
    bases["capacity"], bases["open_cost"] = tier.base_capacity, tier.open_cost
    bases["max_routes"] = np.minimum(tier.base_fleet, 2**31)
    bases["nearest"] = first_client + apart[tier.clients :, : tier.clients].argmin(axis=1)
