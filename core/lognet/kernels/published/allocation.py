"""Repairing who supplies whom in one tier (Huang, Lu and Lian 2017, sections 2.2 and 2.3)."""

from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.kernels.random import RandomState, uniform
from lognet.study.arrays import Flags, Floats, Ints

NONE = -1
_ROUNDING = 1e-10


class Reach(NamedTuple):
    # (facility, customer): what the repair takes for their distance. Infinite beyond reach, never
    # 0.
    distance: Floats
    capacity: Floats  # (facility,)


@kernel
def repair(
    reach: Reach, selected: Flags, load: Floats, supplier: Ints, chance: RandomState
) -> None:
    """Give each customer that has a load a supplier within reach, and the others NONE.

    Each array has a row for each solution. Some facility must reach every customer with a load.
    A facility can still be overloaded afterwards, if none of those selected had room.
    """
    sent, probabilities = np.zeros(len(reach.capacity)), np.zeros(max(reach.distance.shape))
    for one in range(len(supplier)):
        _drop_unfit(reach, selected[one], load[one], supplier[one], sent)
        for facility in range(len(sent)):
            while sent[facility] > reach.capacity[facility] * (1 + _ROUNDING):
                for customer in range(supplier.shape[1]):
                    own = supplier[one, customer] == facility
                    probabilities[customer] = reach.distance[facility, customer] if own else 0.0
                evicted = _roulette(probabilities[: supplier.shape[1]], chance)
                if evicted == NONE:  # Only rounding error is left.
                    break
                supplier[one, evicted] = NONE
                sent[facility] -= load[one, evicted]
        for customer in range(supplier.shape[1]):
            if supplier[one, customer] == NONE and load[one, customer] > 0:
                _supplier_weights(
                    reach, selected[one], sent, customer, load[one, customer], probabilities
                )
                facility = _roulette(probabilities[: len(sent)], chance)
                supplier[one, customer], selected[one, facility] = facility, True
                sent[facility] += load[one, customer]


@step
def _drop_unfit(reach: Reach, selected: Flags, load: Floats, supplier: Ints, sent: Floats) -> None:
    for facility in range(len(sent)):
        sent[facility] = 0.0
    for customer in range(len(supplier)):
        facility = supplier[customer]
        if (
            load[customer] > 0
            and 0 <= facility < len(sent)
            and selected[facility]
            and reach.distance[facility, customer] < np.inf
        ):
            sent[facility] += load[customer]
        else:
            supplier[customer] = NONE


@step
def _supplier_weights(
    reach: Reach, selected: Flags, sent: Floats, customer: int, load: float, probabilities: Floats
) -> None:
    """Among those in reach: the selected with room, or else the selected, or else all."""
    for leniency in range(3):
        total = 0.0
        for facility in range(len(sent)):
            has_room = sent[facility] + load <= reach.capacity[facility] * (1 + _ROUNDING)
            eligible = leniency == 2 or (selected[facility] and (leniency == 1 or has_room))
            probabilities[facility] = eligible / reach.distance[facility, customer]
            total += probabilities[facility]
        if total > 0:
            return


@step
def _roulette(probabilities: Floats, chance: RandomState) -> int:
    chosen, total = NONE, 0.0
    for index in range(len(probabilities)):
        total += probabilities[index]
        if probabilities[index] > 0 and uniform(chance) * total <= probabilities[index]:
            chosen = index
    return chosen
