"""How much open facilities could deliver under damage, and exactly which damage is worst.

In an emergency, windows are waived and loads may be split, so the deliveries are a flow.
"""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lognet.geo.lazy_legs import Legs
from lognet.models.location_routing.problem import RoutingProblem, Tier
from lognet.search.flows import FlowNetwork, Operation
from lognet.search.interdiction import most_harmful
from lognet.study.arrays import Flags, Floats, totals
from lognet.study.study import Scenario

_SLACK = 1 + 1e-7  # As `within` allows.


class Day:
    """A normal day, or a guard scenario. Its facilities are those that it has not lost."""

    def __init__(self, problem: RoutingProblem, scenario: Scenario | None = None) -> None:
        self._problem, self.scenario = problem, scenario
        self.facilities = tuple(site for tier in problem.tiers for site in tier.facilities)
        self.customers = problem.tiers[-1].customers
        self.demand = float(problem.demand.sum() + sum(problem.unserved.values()))
        self._capacity = np.concatenate([np.minimum(t.capacity, t.carried) for t in problem.tiers])
        self._index = {site: index for index, site in enumerate(self.facilities)}

    def flags(self, sites: Collection[str]) -> Flags:
        flags = np.zeros(len(self.facilities), dtype=bool)
        flags[[self._index[site] for site in sites if site in self._index]] = True
        return flags

    @cached_property
    def _lanes(self) -> list[Flags]:
        return list(map(_lanes_of, self._problem.tiers))

    def _network(self, lowest: Flags) -> FlowNetwork:
        """The network whose towns the lowest tier reaches by these lanes."""
        tails, heads, first = [], [], 0
        for lanes in (*self._lanes[:-1], lowest):
            tail, head = np.nonzero(lanes)
            tails.append(first + tail)
            heads.append((first := first + len(lanes)) + head)
        is_source = np.arange(first) < len(self._lanes[0])
        return FlowNetwork(is_source, lowest.shape[1], np.concatenate(tails), np.concatenate(heads))

    @cached_property
    def _merged(self) -> Operation:
        """Customers that the same facilities reach are one town, and each tonne short costs 1."""
        lanes, town = np.unique(self._lanes[-1], axis=1, return_inverse=True)
        network, demand = (
            self._network(lanes),
            totals(town.ravel(), self._problem.demand, lanes.shape[1]),
        )
        return network.operation(
            np.zeros(len(network.tail)), self._capacity, demand, np.ones(len(demand))
        )

    def worst_loss(
        self, opened: Collection[str], exposed: Collection[str], gamma: int
    ) -> tuple[tuple[str, ...], float]:
        """The `gamma` exposed facilities whose loss leaves the greatest shortage, and that."""
        unserved = sum(self._problem.unserved.values())
        if not self.customers:
            return (), unserved
        flow = self._merged.copy()
        flow.capacity[~self.flags(opened)] = 0.0
        hit, struck = most_harmful(flow, self.flags(exposed), gamma)
        return tuple(self.facilities[index] for index in hit), float(struck.short.sum()) + unserved

    def shortest_flow(
        self, working: Collection[str]
    ) -> tuple[dict[tuple[str, str], float], dict[str, float]]:
        """The fullest deliveries with the least tonne-km: the loads by lane, and the shortages."""
        if not self.customers:
            return {}, dict(self._problem.unserved)
        network, tiers = self._network(self._lanes[-1]), self._problem.tiers
        km = [
            t.km[len(t.customers) :, : len(t.customers)][own]
            for t, own in zip(tiers, self._lanes, strict=True)
        ]
        capacity = np.where(self.flags(working), self._capacity, 0.0)
        flow = network.operation(np.concatenate(km), capacity, self._problem.demand).solve()
        places, carried = (*self.facilities, *self.customers), flow.carried
        loads = {
            (places[network.tail[lane]], places[network.head[lane]]): float(carried[lane])
            for lane in np.flatnonzero(carried)
        }
        short = {
            site: load
            for site, load in zip(self.customers, flow.short.tolist(), strict=True)
            if load
        }
        return loads, short | dict(self._problem.unserved)

    def shares(self, short: Mapping[str, float]) -> dict[str, float]:
        demands = zip(self.customers, self._problem.demand.tolist(), strict=True)
        met = {site: max(0.0, 1 - short.get(site, 0.0) / demand) for site, demand in demands}
        return met | dict.fromkeys(self._problem.unserved, 0.0)


def _lanes_of(tier: Tier) -> Flags:
    """(facility, customer): whether an admitted type can go there and back within its limits."""
    customers = len(tier.customers)

    def round_trips(legs: Legs) -> Floats:
        return np.asarray(legs[customers:, :customers] + legs[:customers, customers:].T)

    km = round_trips(tier.km)
    lanes = np.zeros(km.shape, dtype=bool)
    for vehicle, admitted in zip(tier.fleet, tier.admits.T, strict=True):
        fits = admitted & (km < np.inf) & (km <= _SLACK * vehicle.max_km)
        if vehicle.max_hours < math.inf:
            hours = round_trips(tier.hours[vehicle.speed]) + tier.windows[:customers, 2]
            fits &= hours <= _SLACK * vehicle.max_hours
        lanes |= fits
    return lanes


class Damage(NamedTuple):
    day: Day
    hit: tuple[str, ...]  # Lost on a normal day.
    shortage: float


@dataclass(frozen=True, eq=False)
class DamageSet:
    """Every loss of `gamma` open facilities that are not protected, and each guard by itself."""

    normal: Day
    guards: Sequence[Day]
    gamma: int
    protected: frozenset[str]

    def worst(self, opened: Collection[str]) -> Damage:
        exposed = set(opened) - self.protected
        found = [Damage(self.normal, *self.normal.worst_loss(opened, exposed, self.gamma))]
        found += [Damage(day, *day.worst_loss(opened, (), 0)) for day in self.guards]
        return max(found, key=lambda damage: damage.shortage)
