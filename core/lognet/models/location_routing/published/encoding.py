"""The paper's string of bits: for each site below the top, a code for its supplier (equation 19).

A customer's code is the number of its supplier. A facility's is one more, or 0 if it is not
selected.
"""

from dataclasses import dataclass

import numpy as np

from lognet.kernels.published.allocation import Reach, repair
from lognet.kernels.random import RandomState
from lognet.models.location_routing.problem import RoutingProblem
from lognet.study.arrays import Flags, Floats, Ints

_NEAREST_KM = 1e-6  # A site at the same place as its supplier still has a finite weight.


@dataclass(frozen=True, eq=False)
class Allocations:
    """Some solutions of location and allocation."""

    bits: Flags  # (solution, bit), as repaired.
    loads: list[Floats]  # By tier: (solution, facility, customer).
    overload: Floats  # (solution,)


class LocationEncoding:
    def __init__(self, problem: RoutingProblem, by_distance: bool) -> None:
        self._problem = problem
        self.reaches = _reaches(problem, by_distance)
        self._unselected = [1] * (len(problem.tiers) - 1) + [0]  # Codes that name no supplier.
        self._widths = [
            (len(tier.facilities) + spare - 1).bit_length()
            for tier, spare in zip(problem.tiers, self._unselected, strict=True)
        ]
        customers = [len(tier.customers) for tier in problem.tiers]
        self._ends = np.cumsum(np.multiply(self._widths, customers))
        self.length = int(self._ends[-1])

    def repaired(self, bits: Flags, chance: RandomState) -> Allocations:
        """Repair the solutions from the customers upwards, since a facility needs what it sends."""
        problem, size = self._problem, len(bits)
        suppliers = self._suppliers(bits)
        load, loads, overload = np.tile(problem.demand, (size, 1)), [], np.zeros(size)
        for tier, reach in reversed(list(enumerate(self.reaches))):
            facilities = np.arange(len(reach.capacity))
            selected = suppliers[tier - 1] >= 0 if tier else np.ones((size, len(facilities)), bool)
            repair(reach, selected, load, suppliers[tier], chance)
            loads.append((suppliers[tier][:, None] == facilities[:, None]) * load[:, None])
            load = loads[-1].sum(axis=2)
            overload += np.maximum(load - reach.capacity * (1 + 1e-9), 0).sum(axis=1)
        return Allocations(self._bits(suppliers), loads[::-1], overload)

    def _suppliers(self, bits: Flags) -> list[Ints]:
        """By tier: (solution, customer)."""
        return [
            self._code_values(bits, tier) - spare for tier, spare in enumerate(self._unselected)
        ]

    def _code_values(self, bits: Flags, tier: int) -> Ints:
        customers, width = len(self._problem.tiers[tier].customers), self._widths[tier]
        codes = bits[:, self._ends[tier] - customers * width : self._ends[tier]]
        return codes.reshape(len(bits), customers, width) @ (1 << np.arange(width))

    def _bits(self, suppliers: list[Ints]) -> Flags:
        tiers = zip(suppliers, self._unselected, self._widths, strict=True)
        codes = [(own[:, :, None] + spare) >> np.arange(width) & 1 for own, spare, width in tiers]
        return np.hstack([code.reshape(len(code), code[0].size) for code in codes]).astype(bool)


def _reaches(problem: RoutingProblem, by_distance: bool) -> list[Reach]:
    """A facility reaches the customers within a round trip, if it can itself be supplied."""
    reaches, supplied = [], np.ones(len(problem.tiers[0].facilities), dtype=bool)
    for tier, capacity in zip(problem.tiers, problem.throughput, strict=True):
        customers = len(tier.customers)
        out, back = tier.km[customers:, :customers], tier.km[:customers, customers:].T
        in_reach = (out + back < tier.fleet[0].max_km * (1 + 1e-9)) & supplied[:, None]
        distance = np.where(in_reach, np.maximum(out, _NEAREST_KM) if by_distance else 1.0, np.inf)
        reaches.append(Reach(np.ascontiguousarray(distance), capacity))
        supplied = distance.min(axis=0) < np.inf
    return reaches
