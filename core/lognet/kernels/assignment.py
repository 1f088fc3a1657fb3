"""What it costs to serve customers from depots of limited capacity, if a demand may be split.

This transportation problem has few depots and many customers. So it is solved by shortest paths
among the depots alone: the arc from one to another moves the customer for whom that costs least.
"""

import math

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Floats, Ints

_NONE = -1


@kernel
def assignment_cost(
    rate: Floats, demand: Floats, capacity: Floats, enough: float
) -> tuple[float, float]:
    """The cheapest assignment without capacities, and with them.

    `rate` is (customer, depot), for a tonne. The search stops once the cost reaches `enough`.
    """
    customers, depots = rate.shape
    room, amount, total = capacity.copy(), np.zeros((depots, customers)), 0.0
    for customer in range(customers):
        nearest = 0
        for depot in range(depots):
            nearest = depot if rate[customer, depot] < rate[customer, nearest] else nearest
        if rate[customer, nearest] == math.inf:
            return math.inf, math.inf
        amount[nearest, customer] = demand[customer]
        room[nearest] -= demand[customer]
        total += demand[customer] * rate[customer, nearest]

    unlimited, nothing = total, 1e-9 * demand.sum()
    extra, mover = np.zeros((depots, depots)), np.zeros((depots, depots), np.int64)
    price, distance = np.zeros(depots), np.zeros(depots)
    via, known = np.zeros(depots, np.int64), np.zeros(depots, np.int64)
    for start in range(depots):
        while room[start] < -nothing and total < enough:
            end = _nearest_room(
                rate, amount, room, extra, mover, known, price, distance, via, start
            )
            if end == _NONE:
                return unlimited, math.inf
            moved, depot = min(-room[start], room[end]), end
            while depot != start:
                moved, depot = min(moved, amount[via[depot], mover[via[depot], depot]]), via[depot]
            room[start], room[end], depot = room[start] + moved, room[end] - moved, end
            while depot != start:
                giver = via[depot]
                customer = mover[giver, depot]
                total += moved * extra[giver, depot]
                amount[giver, customer] -= moved
                amount[depot, customer] += moved
                known[giver] &= amount[giver, customer] > 0
                _offer(rate, extra, mover, depot, customer)
                depot = giver
    return unlimited, total


@step
def _nearest_room(
    rate: Floats,
    amount: Floats,
    room: Floats,
    extra: Floats,
    mover: Ints,
    known: Ints,
    price: Floats,
    distance: Floats,
    via: Ints,
    start: int,
) -> int:
    """Dijkstra's search, which then raises the prices. It renews arcs that are not `known`."""
    depots, here, reach = len(room), start, 0.0
    for depot in range(depots):
        distance[depot] = math.inf
    while room[here] <= 0:
        distance[here], last = -math.inf, here  # It is settled.
        price[here] -= reach
        if not known[here]:
            known[here] = 1
            for depot in range(depots):
                extra[here, depot] = math.inf
            for customer in range(len(rate)):
                if amount[here, customer] > 0:
                    _offer(rate, extra, mover, here, customer)
        here, least = _NONE, math.inf
        for depot in range(depots):
            if distance[depot] >= 0:
                length = max(extra[last, depot] + price[depot] - price[last], reach)
                if length < distance[depot]:
                    distance[depot], via[depot] = length, last
                if distance[depot] < least:
                    here, least = depot, distance[depot]
        if here == _NONE:
            return _NONE
        reach = least
    for depot in range(depots):
        if distance[depot] < 0:
            price[depot] += reach
    return here


@step
def _offer(rate: Floats, extra: Floats, mover: Ints, depot: int, customer: int) -> None:
    """Let the arcs that leave a depot move this customer, where that is cheaper."""
    for other in range(len(extra)):
        more = rate[customer, other] - rate[customer, depot]
        if more < extra[depot, other]:
            extra[depot, other], mover[depot, other] = more, customer
