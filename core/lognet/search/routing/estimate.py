"""Telling promising sets of open bases from hopeless ones, without routing them."""

import itertools
import math
from collections.abc import Callable, Iterator

import numpy as np

from lognet.kernels.assignment import assignment_bound
from lognet.kernels.routing.state import RoutingNetwork
from lognet.search.budget import Budget
from lognet.study.arrays import Floats, Ints, Records

Bases = frozenset[int]  # Numbered through all tiers.

_MOST_CLIENTS = 3000  # More are sampled, which can mislead by a percent.
_FEW = 12  # Bases. Among so few, the sets that matter can all be routed.
_MANY = 40  # Bases. More are too many to rank again after each that is shut.
_EXCHANGES = 300  # In a tier. Where there are more, each base is exchanged only for near ones.
_KICK, _PATIENCE = 6, 8  # Bases opened at random; times in a row that it may not help.
_LARGEST = 3  # The bases that may take the place of two.
_CROWDING = 0.4  # Routes pay this much more for a full base than straight trips do.


class Estimator:
    """Each client is charged its share of a full vehicle's trip straight there and back.

    That leaves out the driving among clients, which is much the same whichever bases are open.
    """

    def __init__(self, network: RoutingNetwork, always: Bases) -> None:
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
                near = self._by_distance(old, shut)[: max(3, _EXCHANGES // len(opened))]
                yield from (bases - {old} | {new} for new in near)
            if len(free) <= _FEW:
                largest = sorted(shut, key=lambda base: -self._capacity[base])[:_LARGEST]
                pairs = itertools.combinations(opened, 2)
                yield from (bases - set(old) | {new} for old in pairs for new in largest)

    def promising(self, rng: np.random.Generator, budget: Budget) -> Bases:
        """Shut bases for as long as it pays. Of many, too few sets can be routed, so go further."""
        best = self._descend(self._thinned(budget), self._fewer, budget)
        free, failures = sorted(self.everything - self._always), 0
        start = best
        many = len(free) > _FEW and best != self.everything
        while many and failures < _PATIENCE and not budget.over:
            found, failures = self._descend(start, self.neighbours, budget), failures + 1
            if self(found) < self(best):
                best, failures = found, 0
            # Several more bases, and then the least useful shut, lead out of a local optimum.
            extra = rng.choice(free, min(len(free), _KICK), replace=False).tolist()
            kept = best - set(rng.choice(sorted(best), 2).tolist()) | self._always
            start = self._descend(kept | set(extra), self._fewer, budget)
        return best

    def _thinned(self, budget: Budget) -> Bases:
        """Of very many, each ranking shuts up to a quarter, if each still pays in its turn."""
        bases, before = self.everything, None
        while len(free := sorted(bases - self._always)) > _MANY and bases != before:
            before, losses = bases, {}
            for base in free:
                if budget.over:
                    return bases
                losses[base] = self._estimate(bases - {base}, self(bases))
            for base in sorted(free, key=losses.__getitem__)[: len(free) // 4]:
                bases = min(bases, bases - {base}, key=self)
        return bases

    def _fewer(self, bases: Bases) -> Iterator[Bases]:
        return (bases - {base} for base in sorted(bases - self._always))

    def _descend(
        self, bases: Bases, moves: Callable[[Bases], Iterator[Bases]], budget: Budget
    ) -> Bases:
        while not budget.over:
            best, least = bases, self(bases)
            for other in itertools.takewhile(lambda _: not budget.over, moves(bases)):
                value = self._known.get(other) or self._estimate(other, least)
                if value < least:
                    best, least = other, self._known.setdefault(other, value)
            if best is bases:
                break
            bases = best
        return bases

    def _by_distance(self, base: int, others: list[int]) -> list[int]:
        node = self._network.bases["node"]
        apart = self._network.cost[node[base], node[others]]
        return [others[index] for index in np.argsort(apart, kind="stable")]

    def _estimate(self, bases: Bases, ceiling: float = math.inf) -> float:
        """Above `ceiling`, it may be too low."""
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
        opening = float(network.bases["open_cost"][is_open].sum())
        unlimited, bound = assignment_bound(
            self._cost, self._demand, opened[0], upstream, self._capacity, ceiling - opening
        )
        return opening + bound + _CROWDING * (bound - unlimited) if bound < math.inf else bound

    def _tonne_cost(self, layer: Records, clients: Ints, bases: Ints) -> Floats:
        """(client, base)"""
        network = self._network
        pairs = clients[:, None], network.bases["node"][bases]
        trip = network.cost[pairs] + network.cost_into[pairs]
        cost = trip / min(layer["capacity"], self._total or 1.0)
        if not layer["additive_cost"]:
            out_km = network.km.T[pairs]
            cost += layer["tonne_km_cost"] * np.where(np.isfinite(out_km), out_km, 0.0)
            cost[out_km + network.km[pairs] > layer["max_km"] * (1 + 1e-9)] = np.inf
        return cost
