"""Estimating the cost of a set of open depots, without routing it."""

import itertools
import math
from collections.abc import Callable, Iterator

import numpy as np

from lognet.kernels.assignment import assignment_bound
from lognet.kernels.routing.state import NONE, RoutingNetwork
from lognet.search.budget import Budget
from lognet.search.routing.scales import leg_hours
from lognet.study.arrays import Floats, Ints, Record

Depots = frozenset[int]  # Numbered through all tiers.

_MOST_CUSTOMERS = 3000  # More are sampled, which can mislead by a percent.
_FEW = 12  # Depots. Among so few, the sets that matter can all be routed.
_MANY = 40  # Depots. More are too many to rank again after each that is closed.
_EXCHANGES = 300  # In a tier. Where there are more, each depot is exchanged only for near ones.
_KICK, _PATIENCE = 6, 8  # Depots opened at random; times in a row that it may not help.
_LARGEST = 3  # The depots that may take the place of two.
_CROWDING = 0.4  # Routes pay this much more for a full depot than straight trips do.


class Estimator:
    """Charges each customer its share of a full vehicle's direct round trip.

    That leaves out the driving among customers, which is much the same whichever depots are open.
    """

    def __init__(self, network: RoutingNetwork, always: Depots, scale: float = 1.0) -> None:
        """The depots in `always` belong to every set. Each customer stands for `scale` of them."""
        self._network, self._always = network, always
        self._tier_depots = [np.arange(at["first_depot"], at["end_depot"]) for at in network.tiers]
        self.everything: Depots = frozenset(range(len(network.depots)))
        self._known: dict[Depots, float] = {}
        self._capacity = np.minimum(network.depots["capacity"], network.commodity_limit.sum(axis=1))

        demand = network.customers["demand"][: network.tiers[-1]["end_customer"]]
        sample = np.arange(0, len(demand), math.ceil(len(demand) / _MOST_CUSTOMERS))
        self._total = scale * demand.sum()
        skip_cost = network.customers["skip_cost"][: len(demand)]
        self._needed = scale * demand[np.isinf(skip_cost)].sum()
        self._demand = demand[sample] * (self._total / (demand[sample].sum() or 1.0))
        self._tonne_costs = [_tonne_cost(network, record, self._total) for record in network.tiers]
        tonne_cost = self._tonne_costs[-1][sample]
        self._cost = np.where(np.isfinite(tonne_cost), tonne_cost, 0.0) * self._demand[:, None]
        self._cost[~np.isfinite(tonne_cost)] = np.inf
        # Skipping a customer is one more depot, which has no limit.
        self._skipping = np.arange(int(network.tiers[-1]["may_skip"])) + tonne_cost.shape[1]
        if len(self._skipping):
            self._cost = np.column_stack(
                [self._cost, skip_cost[sample] * scale * len(demand) / len(sample)]
            )

    def __call__(self, depots: Depots) -> float:
        """The estimated cost of a set. Infinite if some tier has too little capacity."""
        if depots not in self._known:
            self._known[depots] = self._estimate(depots)
        return self._known[depots]

    def neighbours(self, depots: Depots) -> Iterator[Depots]:
        """Sets that differ in one tier: a depot fewer, more or exchanged, or two for one."""
        for own_depots in reversed(self._tier_depots):
            free = [depot for depot in own_depots.tolist() if depot not in self._always]
            opened, shut = [b for b in free if b in depots], [b for b in free if b not in depots]
            yield from (depots - {depot} for depot in opened)
            yield from (depots | {depot} for depot in shut)
            for old in opened:
                near = self._by_distance(old, shut)[: max(3, _EXCHANGES // len(opened))]
                yield from (depots - {old} | {new} for new in near)
            if len(free) <= _FEW:
                largest = sorted(shut, key=lambda depot: -self._capacity[depot])[:_LARGEST]
                pairs = itertools.combinations(opened, 2)
                yield from (depots - set(old) | {new} for old in pairs for new in largest)

    def promising(self, rng: np.random.Generator, budget: Budget) -> Depots:
        """Close depots while that lowers the estimate.

        With many depots, few sets can be routed, so a local search improves the set further.
        """
        best = self._descend(self._thinned(budget), self._fewer, budget)
        free, failures = sorted(self.everything - self._always), 0
        start = best
        many = len(free) > _FEW and best != self.everything
        while many and failures < _PATIENCE and not budget.over:
            found, failures = self._descend(start, self.neighbours, budget), failures + 1
            if self(found) < self(best):
                best, failures = found, 0
            # Several more depots, and then the least useful closed, lead out of a local optimum.
            extra = rng.choice(free, min(len(free), _KICK), replace=False).tolist()
            kept = best - set(rng.choice(sorted(best), 2).tolist()) | self._always
            start = self._descend(kept | set(extra), self._fewer, budget)
        return best

    def _thinned(self, budget: Budget) -> Depots:
        """Close depots in batches of up to a quarter, if each still lowers the estimate."""
        depots, before = self.everything, None
        while len(free := sorted(depots - self._always)) > _MANY and depots != before:
            before, losses = depots, {}
            for depot in free:
                if budget.over:
                    return depots
                losses[depot] = self._estimate(depots - {depot}, self(depots))
            for depot in sorted(free, key=losses.__getitem__)[: len(free) // 4]:
                depots = min(depots, depots - {depot}, key=self)
        return depots

    def _fewer(self, depots: Depots) -> Iterator[Depots]:
        return (depots - {depot} for depot in sorted(depots - self._always))

    def _descend(
        self, depots: Depots, moves: Callable[[Depots], Iterator[Depots]], budget: Budget
    ) -> Depots:
        while not budget.over:
            best, least = depots, self(depots)
            for other in itertools.takewhile(lambda _: not budget.over, moves(depots)):
                value = self._known.get(other) or self._estimate(other, least)
                if value < least:
                    best, least = other, self._known.setdefault(other, value)
            if best is depots:
                break
            depots = best
        return depots

    def _by_distance(self, depot: int, others: list[int]) -> list[int]:
        node = self._network.depots["node"]
        apart = self._network.cost[node[depot], node[others]]
        return [others[index] for index in np.argsort(apart, kind="stable")]

    def _estimate(self, depots: Depots, ceiling: float = math.inf) -> float:
        """The estimated cost. Above `ceiling`, it may be too low."""
        network = self._network
        is_open = np.zeros(len(network.depots), dtype=bool)
        is_open[list(depots)] = True
        opened = [own_depots[is_open[own_depots]] for own_depots in self._tier_depots]
        if any(
            not len(own) or self._capacity[own].sum() < self._needed * (1 - 1e-9) for own in opened
        ):
            return math.inf
        upstream = np.zeros(len(network.depots))  # Of bringing a tonne to each depot.
        for tier, (record, own) in enumerate(zip(network.tiers[:-1], opened[:-1], strict=True)):
            customers = np.arange(record["first_customer"], record["end_customer"])
            cheapest = (
                self._tonne_costs[tier][:, own - record["first_depot"]] + upstream[own]
            ).min(axis=1)
            sources = network.customers["source"][customers]
            upstream[sources] = np.inf
            np.minimum.at(upstream, sources, cheapest)
        opening = float(network.depots["open_cost"][is_open].sum())
        lowest, capacity = opened[-1], self._capacity
        if len(self._skipping):
            lowest = np.r_[lowest, self._skipping]
            upstream = np.insert(upstream, self._skipping, 0.0)
            capacity = np.insert(capacity, self._skipping, np.inf)
        unlimited, bound = assignment_bound(
            self._cost, self._demand, lowest, upstream, capacity, ceiling - opening
        )
        return opening + bound + _CROWDING * (bound - unlimited) if bound < math.inf else bound


def _tonne_cost(network: RoutingNetwork, record: Record, total: float) -> Floats:
    """(customer, depot) of one tier, by the vehicle type for which it is least."""
    customers = np.arange(record["first_customer"], record["end_customer"])
    depots = np.arange(record["first_depot"], record["end_depot"])
    pairs = customers[:, None], network.depots["node"][depots]
    trip, own = network.cost[pairs] + network.cost_into[pairs], network.customers[pairs[0]]
    least = np.full(trip.shape, np.inf)
    for number in range(record["first_vehicle"], record["end_vehicle"]):
        vehicle, load = network.vehicles[number], total or 1.0
        cost = vehicle["rate"] * trip
        if record["is_timed"]:
            hours, stops = _time_for_stops(network, vehicle, *pairs)
            cost += vehicle["hour_cost"] * hours
            cost[stops == 0] = np.inf
            if record["first_customer"] == 0:  # Only the lowest tier's demands are known.
                load = np.maximum(stops, 1) * own["demand"].mean() if total else 1.0
        cost /= np.minimum(vehicle["capacity"], np.minimum(load, total or 1.0))
        if not record["additive_cost"]:
            out_km = network.km.T[pairs]
            cost += vehicle["tonne_km_cost"] * np.where(np.isfinite(out_km), out_km, 0.0)
            cost[out_km + network.km[pairs] > vehicle["max_km"] * (1 + 1e-9)] = np.inf
        allowed = (own["admits"] >> number & 1 == 1) & (vehicle["per_depot"] > 0)
        allowed = allowed & ((own["home"] == NONE) | (own["home"] == depots))
        np.minimum(least, cost, out=least, where=allowed)
    return least


def _time_for_stops(
    network: RoutingNetwork, vehicle: Record, customers: Ints, homes: Ints
) -> tuple[Floats, Floats]:
    """(customer, depot): a round trip's hours of driving, and the stops that the day has room for.

    There are no stops if even the direct trip is too late.
    """
    hours, visit, home = (
        network.hours[vehicle["pace"]],
        *(network.windows[k] for k in (customers, homes)),
    )
    out, back = hours[homes, customers], hours[customers, homes]
    start = np.maximum(home["earliest"] + out, visit["earliest"])
    day = np.minimum(vehicle["max_hours"] * (1 + 1e-9), home["latest"] - home["earliest"])
    spare = day - out - visit["service"] - back
    in_time = (start <= visit["latest"]) & (start + visit["service"] + back <= home["latest"])
    each = visit["service"].mean() + leg_hours(network)
    return out + back, np.where(in_time & (spare >= 0), 1 + spare / each, 0.0)
