"""The fronts of cost and risk for serving every set of a few customers. A set is a bit mask."""

from typing import NamedTuple

import numpy as np

from lognet.kernels.fronts import FULL, WORK, FrontStore, affords_both, merge, merge_sums, store
from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Flags, Floats, Ints


class Subsets(NamedTuple):
    """Tables by set of customers. The last axis of each holds the span of a stored front."""

    fits: Flags  # (set,): whether one vehicle can carry it all.
    needed: Flags  # (set,): whether it can be what some first routes leave over.
    closing: Floats  # (depot, customer): the vehicle, and its return trip from there.
    leg: Ints  # (customer, place): to a customer from each customer and then each depot.
    finish: Ints  # (depot, set, customer): from that customer round the set, and home.
    route: Ints  # (set,): by one vehicle.
    whole: Ints  # (set,): by any number of vehicles.


@kernel
def fill_subsets(storage: FrontStore, tables: Subsets, group: int, work: int) -> int:
    """Go on from this set until the storage has counted `work`, and return the next set to do."""
    depots, customers = tables.closing.shape
    nothing = np.zeros((1, 2))
    while group < len(tables.fits) and storage.state[WORK] < work and not storage.state[FULL]:
        if tables.fits[group]:
            for depot in range(depots):
                for here in range(customers):
                    if not group >> here & 1 and tables.fits[group | 1 << here]:
                        if group == 0 and tables.closing[depot, here] < np.inf:
                            merge(storage, nothing, tables.closing[depot, here], 0.0)
                        _merge_rounds(storage, tables, depot, here, group)
                        store(storage, tables.finish[depot, group, here])
            for depot in range(depots):
                _merge_rounds(storage, tables, depot, customers + depot, group)
            store(storage, tables.route[group])
        if group == 0:
            merge(storage, nothing, 0.0, 0.0)
        elif tables.needed[group]:
            _merge_splits(storage, tables, group)
        store(storage, tables.whole[group])
        group += 1
    return group


@step
def _merge_rounds(storage: FrontStore, tables: Subsets, depot: int, place: int, group: int) -> None:
    """From a place to any customer of the set, round the others, and home."""
    for first in range(len(tables.leg)):
        if group >> first & 1:
            leg, rest = tables.leg[first, place], tables.finish[depot, group ^ 1 << first, first]
            merge_sums(storage, storage.points[leg[0] : leg[1]], storage.points[rest[0] : rest[1]])


@step
def _merge_splits(storage: FrontStore, tables: Subsets, group: int) -> None:
    """One route that serves the set's lowest customer, and any routes for the rest."""
    lowest = group & -group
    others = company = group ^ lowest
    while True:
        if tables.fits[company | lowest]:
            route, rest = tables.route[company | lowest], tables.whole[others ^ company]
            merge_sums(
                storage, storage.points[route[0] : route[1]], storage.points[rest[0] : rest[1]]
            )
        storage.state[WORK] += 1
        if company == 0:
            break
        company = (company - 1) & others


@kernel
def first_routes(storage: FrontStore, tables: Subsets, group: int, balance: Floats) -> Ints:
    """The sets that may share a vehicle with this set's lowest customer, within the balance."""
    lowest, points = group & -group, storage.points
    others = company = group ^ lowest
    found, count = np.empty(len(tables.fits) // 2, np.int64), 0
    while True:
        route, rest = tables.route[company | lowest], tables.whole[others ^ company]
        storage.state[WORK] += 1 + (route[1] - route[0]) * (rest[1] - rest[0] + len(balance))
        if affords_both(balance, points[route[0] : route[1]], points[rest[0] : rest[1]]):
            found[count] = company | lowest
            count += 1
        if company == 0:
            return found[:count]
        company = (company - 1) & others
