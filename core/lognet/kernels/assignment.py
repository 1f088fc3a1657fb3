"""A quick estimate of what it costs to serve clients from bases of limited capacity."""

import math

import numpy as np

from lognet.kernels.jit import kernel
from lognet.study.arrays import Floats, Ints

_ROUNDS = 30
_FIRST_STRIDE = 0.15  # Of the mean cost of a tonne.
_ONWARD, _BACK = 1.3, 0.5  # A price's stride grows while it goes one way, and shrinks as it turns.


@kernel
def assignment_bound(
    cost: Floats, demand: Floats, bases: Ints, tonne_cost: Floats, capacity: Floats, enough: float
) -> tuple[float, float]:
    """The cheapest assignment were capacity unlimited, and a lower bound on it as things are.

    The bound comes of raising the price of overfull bases, and is left once it reaches `enough`.
    `cost` is (client, base); `tonne_cost` and `capacity` are by base. Only `bases` may be used.
    """
    price, load = np.zeros(len(bases)), np.zeros(len(bases))
    stride = np.zeros(len(bases))
    unlimited = best = -math.inf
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
            unlimited = total
        settled = True
        for place, base in enumerate(bases):
            if price[place] > 0 or load[place] > capacity[base]:
                settled = False
                total -= price[place] * capacity[base]
                if stride[place] == 0:
                    stride[place] = _FIRST_STRIDE * unlimited / demand.sum()
                elif (stride[place] > 0) == (load[place] > capacity[base]):
                    stride[place] *= _ONWARD
                else:
                    stride[place] *= -_BACK
                price[place] = max(0.0, price[place] + stride[place])
            load[place] = 0.0
        best = max(best, total)
        if settled or total >= enough:
            break
    return unlimited, best
