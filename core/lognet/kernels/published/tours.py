"""A genetic algorithm for the routes of one facility (Huang, Lu and Lian 2017, section 2.1)."""

from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.kernels.random import RandomState, below, uniform
from lognet.study.arrays import Flags, Floats, Ints

_ROUNDING = 1e-10


class Deliveries(NamedTuple):
    km: Floats  # (from, to) over the customers, and then the facility.
    leg_cost: Floats  # Likewise.
    load: Floats  # (customer,)
    capacity: float
    max_km: float  # Every route is shorter, and so one with a closed road is too long.
    vehicles: float
    fixed_cost: float
    cost_per_tonne_km: float
    split: bool
    penalty: float  # For each vehicle too many.


class Calls(NamedTuple):
    """The stops of all vehicles, one after another."""

    customer: Ints
    load: Floats
    is_first: Flags  # Of its vehicle.


class Pool(NamedTuple):
    orders: Ints  # (individual, position): the customers.
    costs: Floats  # (individual,)


@kernel
def price(deliveries: Deliveries, pool: Pool, calls: Calls) -> None:
    """Fill in the pool's costs. `calls`, unless it has no room, is left with those of the last."""
    for one in range(len(pool.orders)):
        pool.costs[one] = _drive(deliveries, pool.orders[one], calls)


@kernel
def evolve(
    deliveries: Deliveries,
    pool: Pool,
    generations: int,
    crossover: float,
    mutation: float,
    chance: RandomState,
) -> None:
    """Run one generation. The best survives; each other child is crossed, mutated or copied."""
    children = Pool(np.empty_like(pool.orders), np.empty_like(pool.costs))
    taken = np.zeros(pool.orders.shape[1], np.bool_)
    unwanted = Calls(children.orders[0, :0], children.costs[:0], taken[:0])
    old = pool
    for _ in range(generations):
        _breed(deliveries, old, children, crossover, mutation, taken, unwanted, chance)
        old, children = children, old
    for one in range(len(pool.costs)):
        _copy(old, one, pool, one)


@step
def _breed(
    deliveries: Deliveries,
    old: Pool,
    children: Pool,
    crossover: float,
    mutation: float,
    taken: Flags,
    unwanted: Calls,
    chance: RandomState,
) -> None:
    size, customers = old.orders.shape
    best = 0
    for one in range(size):
        best = one if old.costs[one] < old.costs[best] else best
    for one in range(size):
        parent, child = _winner(old, chance) if one else best, children.orders[one]
        _copy(old, parent, children, one)
        draw = uniform(chance) if one else np.inf
        if draw < crossover:
            mate = old.orders[_winner(old, chance)]
            if not _differ(child, mate):
                continue
            start, end = below(chance, customers), below(chance, customers)
            cross_orders(child, mate, min(start, end), max(start, end) + 1, taken)
        elif draw < crossover + mutation:
            start, end = below(chance, customers), below(chance, customers)
            child[start], child[end] = child[end], child[start]
        else:
            continue
        if _differ(child, old.orders[parent]):
            children.costs[one] = _drive(deliveries, child, unwanted)


@step
def cross_orders(child: Ints, mate: Ints, start: int, end: int, taken: Flags) -> None:
    """Order crossover: the child keeps one segment, and takes the rest in its mate's order."""
    for position in range(len(child)):
        taken[child[position]] = start <= position < end
    position = 0
    for customer in mate:
        if not taken[customer]:
            position = end if position == start else position
            child[position] = customer
            position += 1


@step
def _drive(deliveries: Deliveries, order: Ints, calls: Calls) -> float:
    """The cost of serving the customers in turn, going home whenever load or range demands it."""
    km, home, capacity = deliveries.km, len(order), deliveries.capacity
    here, room, driven = home, capacity, 0.0
    cost, vehicles, count = 0.0, 0, 0
    for customer in order:
        left = deliveries.load[customer]
        while left > 0:
            fits = left <= room + _ROUNDING * capacity
            has_room = fits or (deliveries.split and room > _ROUNDING * capacity)
            whole_way = driven + km[here, customer] + km[customer, home]
            if here != home and not (has_room and whole_way < deliveries.max_km):
                cost += deliveries.leg_cost[here, home]
                here, room, driven = home, capacity, 0.0
                continue
            load = room if deliveries.split and not fits else left
            driven += km[here, customer]
            cost += (
                deliveries.leg_cost[here, customer] + deliveries.cost_per_tonne_km * load * driven
            )
            vehicles += here == home
            if count < len(calls.customer):
                calls.customer[count], calls.load[count] = customer, load
                calls.is_first[count] = here == home
                count += 1
            here, room, left = customer, room - load, left - load
    cost += deliveries.leg_cost[here, home] + vehicles * deliveries.fixed_cost
    return cost + deliveries.penalty * max(0.0, vehicles - deliveries.vehicles)


@step
def _winner(pool: Pool, chance: RandomState) -> int:
    one, other = below(chance, len(pool.costs)), below(chance, len(pool.costs))
    return one if pool.costs[one] <= pool.costs[other] else other


@step
def _copy(source: Pool, row: int, target: Pool, place: int) -> None:
    target.costs[place] = source.costs[row]
    for position in range(source.orders.shape[1]):
        target.orders[place, position] = source.orders[row, position]


@step
def _differ(one: Ints, other: Ints) -> bool:
    position = 0
    while position < len(one) and one[position] == other[position]:
        position += 1
    return position < len(one)
