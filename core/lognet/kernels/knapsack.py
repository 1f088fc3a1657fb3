"""Knapsack solutions as staircases: the greatest damage that each price can buy.

A staircase is (step, 2): prices and harms, both strictly rising, the first at price 0.
"""

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Flags, Floats

_SPARSEST = 30  # Prices for each step. Beyond this, a table of all prices does not pay.


@kernel
def envelope(one: Floats, other: Floats, price: float, harm: float, budget: float) -> Floats:
    """The better of `one` and of `other` with a price and a harm added, up to the budget."""
    merged = np.empty((len(one) + len(other), 2))
    i, j, size = 0, 0, 0
    while i < len(one) or j < len(other):
        if j == len(other) or (i < len(one) and one[i, 0] <= other[j, 0] + price):
            paid, done = one[i, 0], one[i, 1]
            i += 1
        else:
            paid, done = other[j, 0] + price, other[j, 1] + harm
            j += 1
        if paid > budget:
            break
        if size == 0 or done > merged[size - 1, 1]:
            if size == 0 or paid > merged[size - 1, 0]:
                size += 1
            merged[size - 1, 0], merged[size - 1, 1] = paid, done
    return merged[:size]


@kernel
def combined(one: Floats, other: Floats, budget: float) -> Floats:
    """The staircase of buying a step of each."""
    long, short = (one, other) if len(one) > len(other) else (other, one)
    costliest = min(budget, long[-1, 0] + short[-1, 0])
    if costliest < _SPARSEST * len(long) and _has_whole_prices(long) and _has_whole_prices(short):
        return _combined_by_table(long, short, int(costliest))
    result = long[:0]
    for index in range(len(short)):
        result = envelope(result, long, short[index, 0], short[index, 1], budget)
    return result


@step
def _has_whole_prices(stairs: Floats) -> bool:
    index = 0
    while index < len(stairs) and stairs[index, 0] == np.floor(stairs[index, 0]):
        index += 1
    return index == len(stairs)


@kernel
def _combined_by_table(long: Floats, short: Floats, costliest: int) -> Floats:
    """Combine staircases through a table of all whole prices, which needs no branches."""
    single, both = np.zeros(costliest + 1), np.zeros(costliest + 1)
    index = 0
    for price in range(costliest + 1):
        index += index + 1 < len(long) and long[index + 1, 0] <= price
        single[price] = long[index, 1]
    for index in range(len(short)):
        dearer, harm = both[int(min(short[index, 0], costliest + 1)) :], short[index, 1]
        for price in range(len(dearer)):
            dearer[price] = max(dearer[price], single[price] + harm)
    stairs, size = np.empty((costliest + 1, 2)), 0
    for price in range(costliest + 1):
        if price == 0 or both[price] > both[price - 1]:
            stairs[size, 0], stairs[size, 1] = price, both[price]
            size += 1
    return stairs[:size].copy()


@step
def most_harm(one: Floats, other: Floats, budget: float) -> float:
    """The top of `combined`, without building it."""
    most, j = 0.0, len(other) - 1
    for i in range(len(one)):
        while j > 0 and one[i, 0] + other[j, 0] > budget:
            j -= 1
        most = max(most, one[i, 1] + other[j, 1])
    return most


@kernel
def shortage_stairs(
    price: Floats, capacity: Floats, is_open: Flags, cuts: Flags, wanted: Floats, budget: float
) -> Floats:
    """The shortage that disabling open facilities causes across the worst of some cuts.

    `cuts` is (cut, facility). `wanted` is each cut's shortage if none of its facilities works.
    """
    worst = np.zeros((1, 2))
    for cut in range(len(cuts)):
        stairs, surplus = np.zeros((1, 2)), -wanted[cut]
        for facility in range(len(price)):
            if is_open[facility] and cuts[cut, facility]:
                stairs = envelope(stairs, stairs, price[facility], capacity[facility], budget)
                surplus += capacity[facility]
        worst = envelope(worst, stairs, 0.0, -surplus, budget)
    return worst
