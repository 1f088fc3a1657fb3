"""Local search that exchanges an open facility for a closed one.

Each customer's nearest and second nearest open facility are kept. One pass over the customers then
prices the exchange of a closed facility for every open one (Whitaker 1983; Resende and Werneck
2007). The first exchange that helps is made.
"""

import math
from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import inlined, kernel, step
from lognet.study.arrays import Floats, Ints


class Aim(NamedTuple):
    """What a customer costs, by its distance."""

    uncovered: float  # Beyond the radius, it counts as this much farther.
    radius: float
    beyond_cap: float  # The penalty for any customer beyond the cap. It grows with the excess.
    cap: float


class Nearest(NamedTuple):
    slot: Ints  # (2, customer): of the nearest open facility, and of the second nearest.
    distance: Floats  # (2, customer)


@kernel
def interchange(
    distance: Floats, weight: Floats, aim: Aim, opened: Ints, fixed: int, order: Ints, tries: int
) -> tuple[float, int]:
    """Try the facilities of `order` in turn, until none helps or so many have been tried.

    `distance` is (facility, customer). The first `fixed` of `opened` stay. Returns the cost, and
    the number of tries.
    """
    customers = len(weight)
    near = Nearest(np.zeros((2, customers), np.int64), np.zeros((2, customers)))
    loss, change = np.zeros(len(opened)), np.zeros(len(opened))
    for customer in range(customers):
        _find_nearest(distance, opened, near, customer)
    total, tried, failures = _losses(weight, aim, near, loss), 0, 0
    while tried < tries and failures < len(order) and fixed < len(opened):
        facility, gain = order[tried % len(order)], 0.0
        tried, failures = tried + 1, failures + 1
        for slot in range(len(opened)):
            change[slot] = loss[slot]
        row, second = distance[facility], near.distance[1]
        for customer in range(customers):
            if row[customer] < second[customer]:
                own, first = weight[customer], near.distance[0, customer]
                new, now = _cost(aim, own, row[customer]), _cost(aim, own, first)
                far = _cost(aim, own, second[customer]) if len(opened) > 1 else now
                gain += max(now - new, 0.0)
                change[near.slot[0, customer]] -= far - max(new, now)
        best = fixed
        for slot in range(fixed, len(opened)):
            best = slot if change[slot] < change[best] else best
        if change[best] - gain < -1e-12 * total:
            opened[best], failures = facility, 0
            _replace(distance, opened, near, best)
            total = _losses(weight, aim, near, loss)
    return total, tried


@inlined
def _cost(aim: Aim, weight: float, distance: float) -> float:
    cost = weight * (distance + aim.uncovered if distance > aim.radius else distance)
    return cost + aim.beyond_cap * (distance + distance - aim.cap) if distance > aim.cap else cost


@step
def _losses(weight: Floats, aim: Aim, near: Nearest, loss: Floats) -> float:
    """Set what closing each facility would add, and return the total cost."""
    total = 0.0
    for slot in range(len(loss)):
        loss[slot] = 0.0
    for customer in range(len(weight)):
        now = _cost(aim, weight[customer], near.distance[0, customer])
        total += now
        if len(loss) > 1:
            second = _cost(aim, weight[customer], near.distance[1, customer])
            loss[near.slot[0, customer]] += second - now
    return total


@step
def _replace(distance: Floats, opened: Ints, near: Nearest, slot: int) -> None:
    """Bring `near` up to date, after this slot has got another facility."""
    for customer in range(distance.shape[1]):
        if near.slot[0, customer] == slot or near.slot[1, customer] == slot:
            _find_nearest(distance, opened, near, customer)
        else:
            _consider(near, customer, slot, distance[opened[slot], customer])


@step
def _find_nearest(distance: Floats, opened: Ints, near: Nearest, customer: int) -> None:
    near.distance[0, customer] = near.distance[1, customer] = math.inf
    for slot in range(len(opened)):
        _consider(near, customer, slot, distance[opened[slot], customer])


@inlined
def _consider(near: Nearest, customer: int, slot: int, away: float) -> None:
    if away < near.distance[1, customer]:
        place = 1
        if away < near.distance[0, customer]:
            place, near.slot[1, customer] = 0, near.slot[0, customer]
            near.distance[1, customer] = near.distance[0, customer]
        near.slot[place, customer], near.distance[place, customer] = slot, away
