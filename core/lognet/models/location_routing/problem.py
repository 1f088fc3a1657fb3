"""A location-routing study as arrays, tier by tier."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np

from lognet.geo.lazy_legs import LazyLegs, Legs
from lognet.models.common.timetable import Window
from lognet.study.arrays import Flags, Floats, Ints


@dataclass(frozen=True)
class VehicleType:
    number: int  # Its place in the fleet parameter, from 1.
    tier: int
    name: str | None
    capacity: float
    max_km: float
    vehicles: float  # At each facility.
    fixed_cost: float
    cost_per_km: float
    cost_per_tonne_km: float
    split: bool
    speed: float | None
    max_hours: float
    cost_per_hour: float


@dataclass(frozen=True, eq=False)
class Tier:
    """One tier's facilities, and the sites of the tier below, which they serve.

    A *place* counts the customers, and then the facilities.
    """

    number: int  # 1 is the top.
    facilities: tuple[str, ...]
    customers: tuple[str, ...]
    fleet: tuple[VehicleType, ...]
    km: Legs  # (from, to) by place.
    hours: Mapping[float | None, Legs]  # As `km`, by speed. NaN where they are not known.
    rounding: str
    capacity: Floats  # (facility,)
    open_cost: Floats  # (facility,)
    windows: Floats  # (place, 3), as a Window.
    admits: Flags  # (customer, vehicle type)
    suppliers: Mapping[str, str]  # By customer, where only one facility may serve it.

    @cached_property
    def place(self) -> Mapping[str, int]:
        return {site: index for index, site in enumerate((*self.customers, *self.facilities))}

    @cached_property
    def window(self) -> Mapping[str, Window]:
        return dict(zip(self.place, itertools.starmap(Window, self.windows.tolist()), strict=True))

    @cached_property
    def is_timed(self) -> bool:
        """Whether time limits the routes, or costs money."""
        by_hour = any(own.cost_per_hour or own.max_hours < math.inf for own in self.fleet)
        return by_hour or bool(np.isfinite(self.windows[:, 1]).any())

    @cached_property
    def is_mixed(self) -> bool:
        """Whether it matters which vehicle drives a route."""
        return len(self.fleet) > 1 or not self.admits.all()

    @cached_property
    def largest_load(self) -> float:
        return max((own.capacity for own in self.fleet if own.vehicles), default=0.0)

    @cached_property
    def carried(self) -> float:
        """By all the vehicles of one facility."""
        return sum(own.vehicles * own.capacity for own in self.fleet)

    @property
    def is_large(self) -> bool:
        """Whether its legs are measured only when they are asked for."""
        return isinstance(self.km, LazyLegs)

    def vehicle(self, name: str | None) -> VehicleType | None:
        """The type of that name. A tier's only type needs no name."""
        return next((own for own in self.fleet if own.name == name or len(self.fleet) == 1), None)

    def leg_cost(self, km: Floats, vehicle: VehicleType) -> Floats:
        """What these legs cost for their distance, rounded where the study says so."""
        cost = np.multiply(km, vehicle.cost_per_km, out=np.full_like(km, np.inf), where=km < np.inf)
        if self.rounding == "no":
            return cost
        return np.ceil(cost - 1e-9) if self.rounding == "up" else np.floor(cost + 0.5)

    def among(self, customers: Flags, facilities: Flags) -> "Tier":
        """The tier with only these sites."""
        if customers.all() and facilities.all():
            return self
        return self.part(np.flatnonzero(customers), np.flatnonzero(facilities), self.is_large)

    def part(self, customers: Ints, facilities: Ints, lazy: bool = False) -> "Tier":
        """The tier with only these sites, in this order. Unless `lazy`, its legs are matrices."""
        places = np.r_[customers, len(self.customers) + facilities]

        def kept(legs: Legs) -> Legs:
            if lazy and isinstance(legs, LazyLegs):
                return legs.among(places)
            return cast(Floats, legs[np.ix_(places, places)])

        hours = {id(own): kept(own) for own in self.hours.values()}  # Shared arrays stay so.
        return replace(
            self,
            facilities=tuple(map(self.facilities.__getitem__, facilities.tolist())),
            customers=tuple(map(self.customers.__getitem__, customers.tolist())),
            km=kept(self.km),
            hours={speed: hours[id(own)] for speed, own in self.hours.items()},
            capacity=self.capacity[facilities],
            open_cost=self.open_cost[facilities],
            windows=self.windows[places],
            admits=self.admits[customers],
        )


@dataclass(frozen=True, eq=False)
class RoutingProblem:
    """The sites that can take part: not those that are closed, cut off or without demand."""

    tiers: tuple[Tier, ...]  # From the top.
    demand: Floats  # Of the last tier's customers.
    positions: Floats  # Of the same, in km on a plane.
    periods: float
    open_cost: Mapping[str, float]  # Of every facility that is not closed.
    forced_open: tuple[str, ...]
    unserved: Mapping[str, float]  # The demand of the customers that are cut off or lost.
    skip_cost: Mapping[str, float]  # Of the customers that may be skipped, the unserved included.
    labels: Mapping[str, str]  # How messages name each site.

    @cached_property
    def is_optional(self) -> Flags:
        """(customer,)"""
        return np.array([site in self.skip_cost for site in self.tiers[-1].customers], dtype=bool)

    @cached_property
    def throughput(self) -> tuple[Floats, ...]:
        """By tier, the most that each facility could send, given its vehicles and suppliers."""
        limits: list[Floats] = []
        arriving = math.inf
        for tier in self.tiers:
            limits.append(np.minimum(tier.capacity, min(arriving, tier.carried)))
            one_visit = math.inf if any(own.split for own in tier.fleet) else tier.largest_load
            arriving = min(limits[-1].max(initial=0.0), one_visit)
        return tuple(limits)
