"""How a model describes its routing problem: one tier at a time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from numpy.typing import ArrayLike

from lognet.kernels.routing.state import NONE, WHOLE
from lognet.study.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class RoutingVehicle:
    """One type of vehicle."""

    capacity: float
    per_depot: float = math.inf  # How many routes it can drive from each depot.
    fixed_cost: float = 0.0
    rate: float = 1.0  # It pays this many times the tier's `cost` for a leg.
    tonne_km_cost: float = 0.0  # For each tonne and each km driven before it is delivered.
    max_km: float = math.inf
    hours: Floats | None = None  # As the tier's `cost`. Types of one speed should share the array.
    max_hours: float = math.inf
    hour_cost: float = 0.0
    admitted: ArrayLike = True  # (customer,): whether it may stop there.
    splits: bool = True  # Whether it may bring a part of the demand of a split customer.


@dataclass(frozen=True, eq=False)
class RoutingTier:
    """One tier's depots, customers and vehicles. An ArrayLike is one value for all, or one each."""

    customers: int
    cost: Floats  # (from, to) over the customers and then the depots; infinite where forbidden.
    vehicles: Sequence[RoutingVehicle]
    km: Floats | None = None  # As `cost`. For max_km, tonne_km_cost and forbidden legs.
    fleet: float = math.inf  # Routes in all.

    depot_capacity: ArrayLike = math.inf
    commodity_limit: ArrayLike = math.inf  # (depot, commodity)
    open_cost: ArrayLike = 0.0

    # Over the customers and then the depots. They need the `hours` of every vehicle.
    earliest: ArrayLike = 0.0
    latest: ArrayLike = math.inf
    service: ArrayLike = 0.0  # (customer,)

    # A route serves one kind of customer. Above the lowest tier, that is its commodity.
    kind: ArrayLike = 0
    split: ArrayLike = WHOLE  # Only above the lowest tier.
    extra_trips: int = 0  # How many more routes than customers splitting may take.
    source: ArrayLike = NONE  # Above the lowest tier: the depot below that a customer stands for.
    family: Ints | None = None  # Customers of one family, listed together, share a depot.
    home: ArrayLike = NONE  # The only depot that may serve a customer.
    skip_cost: ArrayLike = math.inf  # Only in the lowest tier.

    @property
    def depots(self) -> int:
        return len(self.cost) - self.customers

    @property
    def most_routes(self) -> int:
        vehicles = self.depots * sum(vehicle.per_depot for vehicle in self.vehicles)
        return int(min(self.fleet, vehicles, self.customers + self.extra_trips))
