"""A quick estimate of what it costs to serve clients from bases of limited capacity."""

import math

import numpy as np

from lognet.kernels.jit import kernel
from lognet.study.arrays import Floats, Ints

_ROUNDS = 25


@kernel
def assignment_bound(
    cost: Floats, demand: Floats, bases: Ints, tonne_cost: Floats, capacity: Floats
) -> float:
    """A lower bound on the cheapest assignment, by raising the price of overfull bases.

    `cost` is (client, base); `tonne_cost` and `capacity` are by base. Only `bases` may be used.
    """
    price, load = np.zeros(len(bases)), np.zeros(len(bases))
    best, stride = -math.inf, 0.0
    for done in range(_ROUNDS):
        total = 0.0
        for client in range(len(demand)):
            chosen, least = 0, math.inf
            for place, base in enumerate(bases):
                offer = cost[client, base] + demand[client] * (tonne_cost[base] + price[place])
                if offer < least:
                    chosen, least = place, offer
            load[chosen] += demand[client]
            total += least
        if done == 0:
            stride = 1.5 * total / max(demand.sum(), 1e-300)
        settled = True
        for place, base in enumerate(bases):
            if price[place] > 0 or load[place] > capacity[base]:
                settled = False
                total -= price[place] * capacity[base]
                pressure = (load[place] - capacity[base]) / max(load[place], capacity[base])
                price[place] = max(0.0, price[place] + stride * 0.85**done * pressure)
            load[place] = 0.0
        best = max(best, total)
        if settled or total == math.inf:
            break
    return best
