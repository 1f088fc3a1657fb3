"""A location-routing study as arrays, tier by tier."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.study.arrays import Floats


@dataclass(frozen=True)
class Fleet:
    capacity: float
    max_km: float
    vehicles: float  # At each facility.
    fixed_cost: float
    cost_per_km: float
    cost_per_tonne_km: float
    split: bool
    speed: float  # Infinite if it is not given.


@dataclass(frozen=True, eq=False)
class Tier:
    """One tier's facilities, and the sites of the tier below, which they serve."""

    number: int  # 1 is the top.
    facilities: tuple[str, ...]
    customers: tuple[str, ...]
    fleet: Fleet
    km: Floats  # (from, to) over the customers and then the facilities.
    leg_cost: Floats  # As `km`: cost_per_km times it, rounded where the study says so.
    capacity: Floats  # (facility,)
    open_cost: Floats  # (facility,)
    hours: Floats | None = None  # As `km`, with NaN where they are not known.

    @cached_property
    def place(self) -> Mapping[str, int]:
        return {site: index for index, site in enumerate((*self.customers, *self.facilities))}


@dataclass(frozen=True, eq=False)
class RoutingProblem:
    """The sites that can take part: not those that are closed, cut off or without demand."""

    tiers: tuple[Tier, ...]  # From the top.
    demand: Floats  # Of the last tier's customers.
    periods: float
    open_cost: Mapping[str, float]  # Of every facility that is not closed.
    forced_open: tuple[str, ...]
    unserved: Mapping[str, float]  # The demand of the customers that are cut off or lost.
    labels: Mapping[str, str]  # How messages name each site.

    @cached_property
    def throughput(self) -> tuple[Floats, ...]:
        """By tier, the most that each facility could send, given its vehicles and suppliers."""
        limits: list[Floats] = []
        arriving = math.inf
        for tier in self.tiers:
            fleet = tier.fleet
            limits.append(np.minimum(tier.capacity, min(arriving, fleet.vehicles * fleet.capacity)))
            arriving = min(limits[-1].max(initial=0.0), math.inf if fleet.split else fleet.capacity)
        return tuple(limits)
