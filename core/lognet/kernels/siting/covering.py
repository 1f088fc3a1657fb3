"""Searches for facilities that cover customers: as much weight as can be, or all of them."""

import math
from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.kernels.random import RandomState, below, uniform
from lognet.study.arrays import Floats, Ints

_NONE = -1
_MOST_TRIED = 60  # Of the facilities that could cover a customer.


class Lists(NamedTuple):
    """Row k holds members[first[k]] to members[first[k + 1] - 1]."""

    first: Ints
    members: Ints


class Cover(NamedTuple):
    """Which facilities are open, and whom they cover. The first `fixed` of them stay open."""

    covers: Lists  # The customers of each facility.
    covered_by: Lists  # The facilities of each customer.
    weight: Floats  # (customer,)
    fixed: int
    opened: Ints
    best: Ints  # As `opened`.
    times: Ints  # (customer,): its open facilities.
    slots: Ints  # (customer,): the sum of their places in `opened`.
    loss: Floats  # (slot,): the weight that only this facility covers.
    change: Floats  # (slot,): scratch.


@kernel
def anneal_cover(cover: Cover, random: RandomState, steps: int, heat: float, least: float) -> float:
    """Exchange random facilities. `best` takes each set that leaves less than `least` uncovered.

    Returns the new `least`.
    """
    uncovered, facilities = _recount(cover), len(cover.covers.first) - 1
    for _ in range(steps):
        facility = below(random, facilities)
        slot, rise = _best_exchange(cover, facility, _NONE)
        if rise < -heat * math.log(1 - uniform(random)) and cover.opened[slot] != facility:
            _exchange(cover, slot, facility)
            uncovered += rise
            if uncovered < least:
                least = uncovered
                for place in range(len(cover.opened)):
                    cover.best[place] = cover.opened[place]
    return least


@kernel
def cover_all(cover: Cover, random: RandomState, steps: int) -> bool:
    """Cover an uncovered customer in each step, and raise the weights of those that stay so.

    Returns whether all are covered. This follows Zhang, Lü, Su, Li, Fang and Ma (IJCAI 2020).
    """
    _recount(cover)
    uncovered, newest, closed = np.zeros(len(cover.times), np.int64), _NONE, _NONE
    for _ in range(steps):
        left = 0
        for customer in range(len(cover.times)):
            uncovered[left] = customer
            left += cover.times[customer] == 0
        if left == 0:
            return True
        customer = uncovered[below(random, left)]
        cover.weight[customer] += 1
        first = cover.covered_by.first[customer]
        size = cover.covered_by.first[customer + 1] - first
        best, best_slot, least, start = _NONE, _NONE, math.inf, below(random, size)
        for turn in range(min(size, _MOST_TRIED)):
            place = (start + turn) % size if size <= _MOST_TRIED else below(random, size)
            facility = cover.covered_by.members[first + place]
            slot, rise = _best_exchange(cover, facility, newest)
            if rise < least and (facility != closed or size == 1):
                best, best_slot, least = facility, slot, rise
        if best != _NONE:
            closed = cover.opened[best_slot]
            newest = best_slot if len(cover.opened) - cover.fixed > 1 else _NONE
            _exchange(cover, best_slot, best)
    return False


@step
def _best_exchange(cover: Cover, facility: int, kept: int) -> tuple[int, float]:
    """The slot, other than `kept`, to give this facility, and the rise in uncovered weight."""
    change, gain = cover.change, 0.0
    for slot in range(len(change)):
        change[slot] = cover.loss[slot]
    for place in range(cover.covers.first[facility], cover.covers.first[facility + 1]):
        customer = np.uint64(cover.covers.members[np.uint64(place)])
        count, weight = cover.times[customer], cover.weight[customer]
        gain += weight * (count == 0)
        change[np.uint64(cover.slots[customer] * (count == 1))] -= weight * (count == 1)
    best, least = _NONE, math.inf
    for slot in range(cover.fixed, len(change)):
        if change[slot] < least and slot != kept:
            best, least = slot, change[slot]
    return best, least - gain


@step
def _exchange(cover: Cover, slot: int, facility: int) -> None:
    _switch(cover, slot, -1)
    cover.opened[slot] = facility
    _switch(cover, slot, 1)


@step
def _switch(cover: Cover, slot: int, sign: int) -> None:
    """Count a slot's facility in (sign 1) or out (-1)."""
    facility = cover.opened[slot]
    for place in range(cover.covers.first[facility], cover.covers.first[facility + 1]):
        customer = cover.covers.members[place]
        if cover.times[customer] == 1:
            cover.loss[cover.slots[customer]] -= cover.weight[customer]
        cover.times[customer] += sign
        cover.slots[customer] += sign * slot
        if cover.times[customer] == 1:
            cover.loss[cover.slots[customer]] += cover.weight[customer]


@step
def _recount(cover: Cover) -> float:
    """Calculate all from `opened`, and return the uncovered weight."""
    for customer in range(len(cover.times)):
        cover.times[customer] = cover.slots[customer] = 0
    for slot in range(len(cover.opened)):
        cover.loss[slot] = 0.0
        _switch(cover, slot, 1)
    uncovered = 0.0
    for customer in range(len(cover.times)):
        uncovered += cover.weight[customer] * (cover.times[customer] == 0)
    return uncovered
