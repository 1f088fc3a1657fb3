"""Estimating the cost of a set of open depots, without routing it."""

import itertools
import math
from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from lognet.kernels.assignment import assignment_cost
from lognet.kernels.depot_sets import anneal_depots
from lognet.kernels.random import random_state
from lognet.kernels.routing.state import NONE, RoutingNetwork
from lognet.search.budget import Budget
from lognet.search.routing.scales import leg_hours
from lognet.search.solver import Search
from lognet.study.arrays import Floats, Ints, Record

Depots = frozenset[int]  # Numbered through all tiers.

_MOST_CUSTOMERS = 3000  # More are sampled, which can mislead by a percent.
_FEW = 12  # Depots. Among so few, the sets that matter can all be routed.
_MANY = 40  # Depots. More are too many to rank again after each that is closed.
_EXCHANGES = 300  # In a tier. Where there are more, each depot is exchanged only for near ones.
_GROUPS = 60  # Of customers, while sets are annealed.
_STEPS_EACH, _BATCH = 800, 250  # Of annealing: for each depot, and at a time.
_HOT, _COLD = 0.18, 0.025  # Temperatures, as shares of the cost for each open depot.
_CHECKED = 40  # So many of the annealed sets are estimated in full.
_LARGEST = 3  # The depots that may take the place of two.
_CROWDING = 0.15  # Routes pay this much more for a full depot than straight trips do.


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
        self._rate = self._tonne_costs[-1][sample]
        # Skipping a customer is one more depot, which has no limit.
        self._skipping = np.arange(int(network.tiers[-1]["may_skip"])) + self._rate.shape[1]
        if len(self._skipping):
            skipping = skip_cost[sample] / np.where(demand[sample] > 0, demand[sample], 1.0)
            self._rate = np.column_stack([self._rate, skipping])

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

    def promising(self, search: Search, budget: Budget) -> list[Depots]:
        """The sets with the lowest estimates, the best first."""
        best = self._descend(self._thinned(budget), self._fewer, budget)
        if len(self.everything - self._always) > 1:
            chains = search.map(
                lambda rng: self._annealed(best, rng, budget), search.rng.spawn(search.threads)
            )
            found = {depots: cost for chain in chains for depots, cost in chain.items()}
            for depots in sorted(found, key=found.__getitem__)[:_CHECKED]:
                best = min(best, depots, key=self)
        if len(self._tier_depots) > 1:
            self._descend(best, self.neighbours, budget)
        return self.ranking

    @property
    def ranking(self) -> list[Depots]:
        """The sets that have been estimated, the best first."""
        return sorted(self._known, key=self._known.__getitem__)

    def _annealed(
        self, depots: Depots, rng: np.random.Generator, budget: Budget
    ) -> dict[Depots, float]:
        """Good sets that differ from this one in the lowest tier, with rough estimates."""
        lowest, random = self._tier_depots[-1], random_state(rng)
        rate, demand = self._grouped
        upstream = np.r_[self._upstream(depots)[lowest], np.zeros(len(self._skipping))]
        skips = np.ones(len(self._skipping), dtype=bool)
        capacity = np.r_[np.minimum(self._capacity[lowest], self._total), self._total * skips]
        open_cost = np.r_[self._network.depots["open_cost"][lowest], 0.0 * skips]
        is_free = np.r_[np.isin(lowest, list(self._always), invert=True), ~skips]
        is_open = np.r_[np.isin(lowest, list(depots)), skips]
        upper, found = depots - set(lowest.tolist()), {}
        steps = min(_STEPS_EACH * len(lowest), 2 ** min(len(lowest), 30))
        visited, costs = np.empty((_BATCH, len(is_open)), dtype=bool), np.empty(_BATCH)
        scale = self(depots) / len(depots) if self(depots) < math.inf else 0.0
        for taken in range(0, steps, _BATCH):
            fraction = max(taken / steps, budget.fraction if budget.seconds < math.inf else 0.0)
            heat = scale * _HOT * (_COLD / _HOT) ** fraction
            problem = rate + upstream, demand, capacity, open_cost, is_free
            anneal_depots(*problem, is_open, heat, random, visited, costs)
            for row in np.argsort(costs, kind="stable")[: min(_CHECKED, np.isfinite(costs).sum())]:
                found[upper.union(lowest[visited[row, : len(lowest)]].tolist())] = costs[row]
            if budget.out_of_time:
                break
        return found

    @cached_property
    def _grouped(self) -> tuple[Floats, Floats]:
        """The rates and demands of groups of customers that have about the same rates."""
        wanted = self._demand > 0
        rate, demand = self._rate[wanted], self._demand[wanted]
        count = max(_GROUPS, 2 * rate.shape[1])
        if len(demand) <= count or np.isinf(rate).any():
            return rate, demand
        groups = [np.arange(len(demand))]
        spread = [rate.var(axis=0) * len(demand)]
        while len(groups) < count and spread[k := int(np.argmax(np.max(spread, axis=1)))].any():
            members, column = groups.pop(k), spread.pop(k).argmax()
            values = rate[members, column]
            is_low = values <= (values.min() + values.max()) / 2
            for half in (members[is_low], members[~is_low]) if not is_low.all() else (members,):
                groups.append(half)
                spread.append(rate[half].var(axis=0) * len(half) * (not is_low.all()))
        loads = np.array([demand[own].sum() for own in groups])
        return np.array([demand[own] @ rate[own] for own in groups]) / loads[:, None], loads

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

    def _upstream(self, depots: Depots) -> Floats:
        """(depot,): the cost of bringing a tonne there from these depots of the tiers above."""
        network = self._network
        upstream = np.zeros(len(network.depots))
        for tier, record in enumerate(network.tiers[:-1]):
            own = np.array([depot for depot in self._tier_depots[tier].tolist() if depot in depots])
            costs = self._tonne_costs[tier][:, own - record["first_depot"]] + upstream[own]
            sources = network.customers["source"][record["first_customer"] : record["end_customer"]]
            upstream[sources] = np.inf
            np.minimum.at(upstream, sources, costs.min(axis=1))
        return upstream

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
        upstream = self._upstream(depots)
        opening = float(network.depots["open_cost"][is_open].sum())
        lowest, capacity = opened[-1], self._capacity
        if len(self._skipping):
            lowest = np.r_[lowest, self._skipping]
            upstream = np.insert(upstream, self._skipping, 0.0)
            capacity = np.insert(capacity, self._skipping, np.inf)
        rate = self._rate.take(lowest, axis=1) + upstream[lowest]
        unlimited, cost = assignment_cost(rate, self._demand, capacity[lowest], ceiling - opening)
        return opening + cost + _CROWDING * (cost - unlimited) if cost < math.inf else cost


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
