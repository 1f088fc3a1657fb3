"""From a relief chromosome to its trucks and vans (Guo, Zhu and Wang 2019, section 4.2.1)."""

from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Flags, Floats, Ints

KM, TRUCKS, VANS, OVERLOAD = range(4)
_SLIVER = 1e-10  # Of a load: rounding error.


class Region(NamedTuple):
    km: Floats  # (from, to) over factories, then satellites, then towns.
    commodity_of: Ints  # (factory,)
    supply: Floats  # (factory,)
    capacity: Floats  # (satellite,)
    carries: Flags  # (kind of van, commodity)
    calls_at: Flags  # (kind of van, town)
    truck_capacity: float
    van_capacity: float


class ReliefCalls(NamedTuple):
    """The stops of all vehicles, one after another. Sites are indices into `Region.km`."""

    origin: Ints
    site: Ints
    cargo: Ints  # A truck's commodity, or the kind of a van.
    load: Floats
    is_first: Flags  # Of its vehicle.


@kernel
def drive(
    region: Region,
    order: Ints,
    satellite: Ints,
    amounts: Floats,
    calls: ReliefCalls,
    figures: Floats,
) -> int:
    """Add each individual's KM, TRUCKS, VANS and OVERLOAD to its row of `figures`.

    The chromosomes are rows of `order` (position), `satellite` (town) and `amounts` (town,
    commodity). `calls` is left with those of the last, and their number is returned.
    """
    need = np.zeros((len(region.capacity), amounts.shape[2]))
    sequence = np.zeros(len(region.capacity), np.int64)
    count = 0
    for one in range(len(order)):
        used = _in_order_of_appearance(order[one], satellite[one], sequence)
        count = _van_calls(
            region, order[one], satellite[one], amounts[one], sequence[:used], need, calls
        )
        for hub in sequence[:used]:
            sent = 0.0
            for commodity in range(need.shape[1]):
                sent += need[hub, commodity]
            figures[one, OVERLOAD] += _excess(sent, region.capacity[hub])
        count = _truck_calls(region, sequence[:used], need, calls, count)
        _fill_vehicles(region, calls, count, figures[one])
    return count


@step
def _in_order_of_appearance(order: Ints, satellite: Ints, sequence: Ints) -> int:
    used = 0
    for town in order:
        place = 0
        while place < used and sequence[place] != satellite[town]:
            place += 1
        sequence[place] = satellite[town]
        used = max(used, place + 1)
    return used


@step
def _van_calls(
    region: Region,
    order: Ints,
    satellite: Ints,
    amounts: Floats,
    sequence: Ints,
    need: Floats,
    calls: ReliefCalls,
) -> int:
    """Also fills `need` (satellite, commodity)."""
    first_hub, count = len(region.supply), 0
    for hub in sequence:
        for commodity in range(need.shape[1]):
            need[hub, commodity] = 0.0
        for kind in range(len(region.carries)):
            for town in order:
                if satellite[town] == hub and region.calls_at[kind, town]:
                    load = 0.0
                    for commodity in range(need.shape[1]):
                        if region.carries[kind, commodity] and amounts[town, commodity] > 0:
                            load += amounts[town, commodity]
                            need[hub, commodity] += amounts[town, commodity]
                    calls.origin[count] = first_hub + hub
                    calls.site[count] = first_hub + len(need) + town
                    calls.cargo[count], calls.load[count] = kind, load
                    count += 1
    return count


@step
def _truck_calls(
    region: Region, sequence: Ints, need: Floats, calls: ReliefCalls, count: int
) -> int:
    """Plan the trucks' stops. Each factory in turn serves what is left of `need`."""
    for factory in range(len(region.supply)):
        commodity, left = region.commodity_of[factory], region.supply[factory]
        for hub in sequence:
            load = min(left, need[hub, commodity])
            if load > _SLIVER:
                left -= load
                need[hub, commodity] -= load
                calls.origin[count], calls.site[count] = factory, len(region.supply) + hub
                calls.cargo[count], calls.load[count] = commodity, load
                count += 1
    return count


@step
def _fill_vehicles(region: Region, calls: ReliefCalls, count: int, figures: Floats) -> None:
    """Assign the stops to vehicles in order, starting a new vehicle when one is full."""
    call = 0
    while call < count:
        origin, cargo, first = calls.origin[call], calls.cargo[call], call
        is_truck = origin < len(region.supply)
        capacity = region.truck_capacity if is_truck else region.van_capacity
        here, aboard = origin, 0.0
        while call == first or (
            call < count
            and calls.origin[call] == origin
            and calls.cargo[call] == cargo
            and _excess(aboard + calls.load[call], capacity) == 0
        ):
            calls.is_first[call] = call == first
            figures[KM] += region.km[here, calls.site[call]]
            here, aboard = calls.site[call], aboard + calls.load[call]
            call += 1
        figures[KM] += region.km[here, origin]
        figures[TRUCKS if is_truck else VANS] += 1
        figures[OVERLOAD] += _excess(aboard, capacity)


@step
def _excess(load: float, limit: float) -> float:
    return max(0.0, load - limit * (1 + _SLIVER))
