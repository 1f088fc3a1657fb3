"""A quick estimate of what it costs to serve customers from depots of limited capacity."""

import math

import numpy as np

from lognet.kernels.jit import kernel
from lognet.study.arrays import Floats, Ints

_ROUNDS = 30
_FIRST_STRIDE = 0.15  # Of the mean cost of a tonne.
_ONWARD, _BACK = (
    1.3,
    0.5,
)  # A price's step grows while its direction stays the same, and shrinks when it changes.


@kernel
def assignment_bound(
    cost: Floats, demand: Floats, depots: Ints, tonne_cost: Floats, capacity: Floats, enough: float
) -> tuple[float, float]:
    """The cheapest assignment without capacities, and a lower bound on the cost with them.

    The bound is Lagrangian: overfull depots get higher prices, until the bound reaches `enough`.
    `cost` is (customer, depot); `tonne_cost` and `capacity` are by depot. Only `depots` are used.
    """
    price, load = np.zeros(len(depots)), np.zeros(len(depots))
    stride = np.zeros(len(depots))
    unlimited = best = -math.inf
    for done in range(_ROUNDS):
        total = 0.0
        for customer in range(len(demand)):
            chosen, least = 0, math.inf
            for place, depot in enumerate(depots):
                offer = cost[customer, depot] + demand[customer] * (
                    tonne_cost[depot] + price[place]
                )
                if offer < least:
                    chosen, least = place, offer
            load[chosen] += demand[customer]
            total += least
        if done == 0:
            unlimited = total
        settled = True
        for place, depot in enumerate(depots):
            if price[place] > 0 or load[place] > capacity[depot]:
                settled = False
                total -= price[place] * capacity[depot]
                if stride[place] == 0:
                    stride[place] = _FIRST_STRIDE * unlimited / demand.sum()
                elif (stride[place] > 0) == (load[place] > capacity[depot]):
                    stride[place] *= _ONWARD
                else:
                    stride[place] *= -_BACK
                price[place] = max(0.0, price[place] + stride[place])
            load[place] = 0.0
        best = max(best, total)
        if settled or total >= enough:
            break
    return unlimited, best
