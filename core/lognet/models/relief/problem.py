"""A relief study as arrays."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.study.arrays import Floats, Ints, totals
from lognet.study.plan import within


@dataclass(frozen=True, eq=False)
class ReliefProblem:
    """The sites that can take part: not those that are closed, cut off or without demand."""

    commodities: tuple[str, ...]
    factories: tuple[str, ...]
    satellites: tuple[str, ...]
    towns: tuple[str, ...]
    km: Floats  # (from, to) over factories, then satellites, then towns.
    # As `km`: what the vehicles' speed would cover in each leg's time. The search minimises this.
    timed_km: Floats
    service: Floats  # (place,): the hours of each stop there.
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
    max_hours: float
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

    def overrun(self, way: Sequence[str]) -> float:
        """The hours by which a route is longer than a shift."""
        places = [self.place[site] for site in way]
        driving = self.timed_km[places[:-1], places[1:]].sum() / self.speed
        hours = float(driving + self.service[places[1:-1]].sum())
        return 0.0 if within(hours, self.max_hours) else hours - self.max_hours

    def hauled(self, trucks: Ints | int) -> Floats:
        """(commodity,): the most that so many trucks from each factory can bring."""
        loads = np.minimum(self.supply, trucks * self.truck_capacity)
        return totals(self.commodity_of, loads, len(self.commodities))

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
