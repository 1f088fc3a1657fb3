"""The Lagrangian relaxation of the p-median problem, and so also of maximal covering.

Each customer offers a price for being served. A facility is worth all that it could earn at those
prices, and the most valuable are opened. The prices less that worth are a lower bound on the cost.
"""

import math
from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel
from lognet.kernels.siting.covering import Lists
from lognet.study.arrays import Floats, Ints

CLOSED, FREE, OPEN = -1, 0, 1
_MEMORY = 0.7  # The share of the last direction that the next one keeps.
_PATIENCE = 12  # Steps without a better bound, after which the stride shrinks.


class Relaxed(NamedTuple):
    serves: Lists  # The customers of each facility, for which it costs less than their `ceiling`.
    cost: Floats  # As `serves.members`.
    ceiling: Floats  # (customer,): the highest price.


class Prices(NamedTuple):
    now: Floats  # (customer,)
    best: Floats  # (customer,)
    worth: Floats  # (facility,): at the best prices.
    usage: Floats  # (facility,): how often it has lately been opened.
    stride: Floats  # (1,)


@kernel
def raise_bound(
    relaxed: Relaxed,
    state: Ints,
    wanted: int,
    prices: Prices,
    bound: float,
    target: float,
    steps: int,
) -> float:
    """Take subgradient steps, and return the new best `bound`. `target` is a known cost.

    `state` is by facility, and `wanted` of the free ones are opened.
    """
    (first, members), price = relaxed.serves, prices.now
    worth, direction, slope = np.zeros(len(state)), np.zeros(len(price)), np.zeros(len(price))
    chosen, failures = np.zeros(len(state), np.bool_), 0
    for _ in range(steps):
        value = 0.0
        for customer in range(len(price)):
            value, slope[customer] = value + price[customer], 1.0
        for facility in range(len(state)):
            earned = 0.0
            for place in range(first[facility], first[facility + 1] * (state[facility] != CLOSED)):
                own = np.uint64(place)
                earned += max(price[np.uint64(members[own])] - relaxed.cost[own], 0.0)
            worth[facility], chosen[facility] = earned, state[facility] == OPEN
        for _ in range(wanted):
            best, most = 0, -math.inf
            for facility in range(len(state)):
                if worth[facility] > most and state[facility] == FREE and not chosen[facility]:
                    best, most = facility, worth[facility]
            chosen[best] = True
        for facility in range(len(state)):
            prices.usage[facility] += 0.05 * (chosen[facility] - prices.usage[facility])
            if chosen[facility]:
                value -= worth[facility]
                for place in range(first[facility], first[facility + 1]):
                    slope[members[place]] -= relaxed.cost[place] < price[members[place]]
        failures += 1
        if value > bound:
            bound, failures = value, 0
            for customer in range(len(price)):
                prices.best[customer] = price[customer]
            for facility in range(len(state)):
                prices.worth[facility] = worth[facility]
        elif failures % _PATIENCE == 0:
            prices.stride[0] *= 0.7
        norm = 0.0
        for customer in range(len(price)):
            step = (1 - _MEMORY) * slope[customer] + _MEMORY * direction[customer]
            is_stuck = (
                price[customer] >= relaxed.ceiling[customer] if step > 0 else price[customer] <= 0
            )
            direction[customer] = 0.0 if is_stuck else step
            norm += max(direction[customer] ** 2, 0.0 if is_stuck else 0.25 * slope[customer] ** 2)
        if bound >= target or norm == 0:
            prices.stride[0] = 0.0
            break
        for customer in range(len(price)):
            moved = (
                price[customer] + prices.stride[0] * (target - value) / norm * direction[customer]
            )
            price[customer] = min(max(moved, 0.0), relaxed.ceiling[customer])
    return bound
