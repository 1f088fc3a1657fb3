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


@dataclass(frozen=True, eq=False)
class Echelon:
    """One tier's facilities, and the sites of the tier below, which they serve."""

    tier: int  # 1 is the top.
    facilities: tuple[str, ...]
    clients: tuple[str, ...]
    fleet: Fleet
    km: Floats  # (from, to) over the clients and then the facilities.
    leg_cost: Floats  # As `km`: cost_per_km times it, rounded where the study says so.
    capacity: Floats  # (facility,)
    open_cost: Floats  # (facility,)

    @cached_property
    def place(self) -> Mapping[str, int]:
        return {site: index for index, site in enumerate((*self.clients, *self.facilities))}


@dataclass(frozen=True, eq=False)
class RoutingProblem:
    """Only the sites that can take part: none that is closed, needs nothing or is cut off."""

    echelons: tuple[Echelon, ...]  # From the top.
    demand: Floats  # Of the last echelon's clients.
    periods: float
    open_cost: Mapping[str, float]  # Of every facility that is not closed.
    forced_open: tuple[str, ...]
    unserved: Mapping[str, float]  # The demand of the customers that are cut off or lost.
    labels: Mapping[str, str]  # How messages name each site.

    @cached_property
    def throughput(self) -> tuple[Floats, ...]:
        """By echelon, the most that each facility could send, given its vehicles and suppliers."""
        limits: list[Floats] = []
        arriving = math.inf
        for echelon in self.echelons:
            fleet = echelon.fleet
            limits.append(
                np.minimum(echelon.capacity, min(arriving, fleet.vehicles * fleet.capacity))
            )
            arriving = min(limits[-1].max(initial=0.0), math.inf if fleet.split else fleet.capacity)
        return tuple(limits)
