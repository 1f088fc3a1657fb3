"""Telling promising sets of open bases from hopeless ones, without routing them."""

import itertools
import math
from collections.abc import Iterator

import numpy as np

from lognet.kernels.assignment import assignment_bound
from lognet.kernels.routing.state import Network
from lognet.search.budget import Budget
from lognet.study.arrays import Floats, Ints, Records

Bases = frozenset[int]  # Numbered through all tiers.

_MOST_CLIENTS = 250  # More are sampled.
_FEW = 12  # Bases in a tier. With more, only the likeliest exchanges are looked at:
_CHOICES = 3  # so many for each.


class Estimator:
    """Each client is charged its share of a full vehicle's trip straight there and back.

    That leaves out the driving among clients, which is much the same whichever bases are open.
    """

    def __init__(self, network: Network, always: Bases) -> None:
        """The bases in `always` belong to every set."""
        self._network, self._always = network, always
        self._levels = [np.arange(at["first_base"], at["end_base"]) for at in network.layers]
        self.everything: Bases = frozenset(range(len(network.bases)))
        self._known: dict[Bases, float] = {}
        self._capacity = np.minimum(network.bases["capacity"], network.commodity_limit.sum(axis=1))

        demand = network.clients["demand"][: network.layers[0]["end_client"]]
        sample = np.arange(0, len(demand), math.ceil(len(demand) / _MOST_CLIENTS))
        self._total = demand.sum()
        self._demand = demand[sample] * (self._total / (demand[sample].sum() or 1.0))
        tonne_cost = self._tonne_cost(network.layers[0], sample, self._levels[0])
        self._cost = np.where(np.isfinite(tonne_cost), tonne_cost, 0.0) * self._demand[:, None]
        self._cost[~np.isfinite(tonne_cost)] = np.inf

    def __call__(self, bases: Bases) -> float:
        """Infinite where some tier is left with too little capacity."""
        if bases not in self._known:
            self._known[bases] = self._estimate(bases)
        return self._known[bases]

    def neighbours(self, bases: Bases) -> Iterator[Bases]:
        """In any tier: one base fewer, one more, one exchanged, or two for one of the largest."""
        for level in self._levels:
            free = [base for base in level.tolist() if base not in self._always]
            opened, shut = [b for b in free if b in bases], [b for b in free if b not in bases]
            yield from (bases - {base} for base in opened)
            yield from (bases | {base} for base in shut)
            for old in opened:
                near = shut if len(free) <= _FEW else self._nearest(old, shut)
                yield from (bases - {old} | {new} for new in near)
            if len(free) <= _FEW:
                largest = sorted(shut, key=lambda base: -self._capacity[base])[:_CHOICES]
                pairs = itertools.combinations(opened, 2)
                yield from (bases - set(old) | {new} for old in pairs for new in largest)

    def promising(self, budget: Budget) -> Bases:
        """Shut bases for as long as it pays. Of many, too few sets can be routed, so go further."""
        bases = self.everything
        while not budget.over:
            fewer = (bases - {base} for base in sorted(bases - self._always))
            better = min(fewer, key=self, default=bases)
            if not self(better) < self(bases) and len(self.everything - self._always) > _FEW:
                better = min(self.neighbours(bases), key=self)
            if not self(better) < self(bases):
                break
            bases = better
        return bases

    def _nearest(self, base: int, others: list[int]) -> list[int]:
        node = self._network.bases["node"]
        apart = self._network.cost[node[base], node[others]]
        return [others[index] for index in np.argsort(apart, kind="stable")[:_CHOICES]]

    def _estimate(self, bases: Bases) -> float:
        network = self._network
        is_open = np.zeros(len(network.bases), dtype=bool)
        is_open[list(bases)] = True
        opened = [level[is_open[level]] for level in self._levels]
        if any(
            not len(own) or self._capacity[own].sum() < self._total * (1 - 1e-9) for own in opened
        ):
            return math.inf
        upstream = np.zeros(len(network.bases))  # Of bringing a tonne to each base.
        for layer, own in zip(network.layers[:0:-1], opened[:0:-1], strict=True):
            clients = np.arange(layer["first_client"], layer["end_client"])
            cheapest = (self._tonne_cost(layer, clients, own) + upstream[own]).min(axis=1)
            sources = network.clients["source"][clients]
            upstream[sources] = np.inf
            np.minimum.at(upstream, sources, cheapest)
        serving = assignment_bound(self._cost, self._demand, opened[0], upstream, self._capacity)
        return serving + float(network.bases["open_cost"][is_open].sum())

    def _tonne_cost(self, layer: Records, clients: Ints, bases: Ints) -> Floats:
        """(client, base)"""
        network = self._network
        pairs = clients[:, None], network.bases["node"][bases]
        trip = network.cost[pairs] + network.cost_into[pairs]
        cost = trip / min(layer["capacity"], self._total or 1.0)
        if not layer["plain"]:
            out_km = network.km.T[pairs]
            cost += layer["tonne_km_cost"] * np.where(np.isfinite(out_km), out_km, 0.0)
            cost[out_km + network.km[pairs] > layer["max_km"] * (1 + 1e-9)] = np.inf
        return cost
