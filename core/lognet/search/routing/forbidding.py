"""Legs that people forbid by giving them a huge distance, such as 99999 or 9e18.

They stay possible, as the data say, but must set no scale and cause no rounding error.
"""

import math

import numpy as np

from lognet.study.arrays import Floats

_LEAST_KM = 9999.0  # A shorter leg is never taken to be forbidden.
_GAP = 5  # Forbidden legs are over 2 ** (_GAP - 1) times as long as all the others.
FORBIDDING_KM = 1e7  # What the search takes longer legs to be. Sums of them are still precise.


def longest_ordinary_km(km: Floats) -> float:
    """Infinite if there are no forbidden legs."""
    if km.max(initial=0.0, where=np.isfinite(km)) < _LEAST_KM:
        return math.inf
    lengths = km[np.isfinite(km) & (km > 0)]
    exponents = np.frexp(lengths)[1]
    present = exponents.min() + np.flatnonzero(np.bincount(exponents - exponents.min()))
    for exponent in present[:-1][np.diff(present) >= _GAP].tolist():
        if lengths[exponents > exponent].min() >= _LEAST_KM:
            return float(lengths[exponents <= exponent].max())
    return math.inf


def shortened(
    cost: Floats, km: Floats, ordinary_km: float, max_km: float, other_costs: float
) -> tuple[Floats, Floats]:
    """Costs and lengths in which a forbidden leg is just worse than any plan that has none.

    `max_km` is the longest finite limit on a route. `other_costs` is the most that a plan can pay
    for vehicles and depots.
    """
    longest = max(FORBIDDING_KM, 20 * len(km) * ordinary_km, 2 * max_km)
    huge = np.isfinite(km) & (km > longest)
    factor = np.divide(longest, km, out=np.ones_like(km), where=huge)
    return np.minimum(cost, cost * factor + other_costs), km * factor
