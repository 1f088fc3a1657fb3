"""Enumerating the cuts of one period's network that an attacker could use.

A cut writes off some supply sites, starves some towns, and holds the facilities that lie between
the rest. A depth-first search decides the supply sites, then the towns, then which end of each
remaining lane from a centre to a warehouse is in the cut. A branch ends when a neighbouring cut is
no worse, or when its staircase cannot rise above that of the cuts found so far.

Sets of facilities are bit masks.
"""

from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.kernels.knapsack import envelope
from lognet.study.arrays import Floats, Ints

MOST_FACILITIES = 62
_FED, _NEEDED, _CUT = 0, 1, 2


class Layers(NamedTuple):
    """Levels of the search: the supply sites, the towns, then the facilities."""

    supplies: int
    towns: int
    linked: Ints  # (level,): the facilities that it sends to or, for a town, receives from.
    amount: Floats  # (level,): supply, demand or capacity.
    price: Floats  # (facility,)
    budget: float


@kernel
def search_cuts(
    layers: Layers, choice: Ints, best: Floats, found: Ints, wanted: Floats, work: int
) -> tuple[Floats, int, bool]:
    """Go on from `choice`, at first all 0, for about `work` steps of staircases.

    Returns `best` raised by the new cuts, their number, and whether the search is complete. Each
    is written to `found`, with what it lets fall short if none of it works to `wanted`.
    """
    depth, ends = len(choice), layers.supplies + layers.towns
    masks = np.zeros((depth + 1, 3), np.int64)
    short, held = np.zeros(depth + 1), np.zeros(depth + 1)
    stairs = [np.zeros((1, 2)) for _ in range(depth + 1)]
    for town in range(layers.supplies, ends):
        short[0] += layers.amount[town]
    nothing = 1e-11 * short[0]
    level, count, progressed = 0, 0, False
    while (work > 0 or not progressed) and count < len(found):
        promising = _decide(layers, choice, masks, short, level)
        work -= 50
        if promising:
            own, held[level + 1] = stairs[level], held[level]
            added = masks[level + 1, _CUT] & ~masks[level, _CUT]
            for facility in range(len(layers.price) if added else 0):
                if added >> facility & 1:
                    capacity = layers.amount[ends + facility]
                    own = envelope(own, own, layers.price[facility], capacity, layers.budget)
                    held[level + 1] += capacity
                    work -= 2 * len(own)
            stairs[level + 1] = own
            shift = short[level + 1] - held[level + 1]
            promising = _rises_above(own, shift - nothing, best)
            if promising and level + 1 == depth:
                best = envelope(best, own, 0.0, shift, layers.budget)
                found[count], wanted[count] = masks[depth, _CUT], short[depth]
                count, promising = count + 1, False
        if promising:
            level += 1
            continue
        while choice[level]:
            if level == 0:
                return best, count, True
            level -= 1
        choice[level] = 1
        for later in range(level + 1, depth):
            choice[later] = 0
        progressed = True
    return best, count, False


@step
def _decide(layers: Layers, choice: Ints, masks: Ints, short: Floats, level: int) -> bool:
    """Fill in the next level. Returns False if this choice is never the better one."""
    fed, needed, cut = masks[level, _FED], masks[level, _NEEDED], masks[level, _CUT]
    linked, ends = layers.linked[level], layers.supplies + layers.towns
    short[level + 1] = short[level]
    if level >= ends:
        own, onward = 1 << (level - ends), linked & needed & ~cut
        if own & fed & ~cut and onward:
            cut |= onward if choice[level] else own
        elif choice[level]:
            return False
    elif choice[level]:
        short[level + 1] -= layers.amount[level]
    elif level < layers.supplies:
        fed |= linked
    else:
        needed |= linked
        cut = fed & needed
    masks[level + 1, _FED], masks[level + 1, _NEEDED], masks[level + 1, _CUT] = fed, needed, cut
    if level >= ends:
        return True
    # Leaving a site out is pointless if its other facilities could be cut for no more.
    first, taken = (0, fed) if level < layers.supplies else (layers.supplies, cut)
    for other in range(level if choice[level] else first, level + 1):
        if choice[other] and _holds_at_most(layers, layers.linked[other] & ~taken, other):
            return False
    return True


@step
def _holds_at_most(layers: Layers, facilities: int, level: int) -> bool:
    left, index = layers.amount[level], layers.supplies + layers.towns
    while facilities and left >= 0:
        left -= layers.amount[index] * (facilities & 1)
        facilities, index = facilities >> 1, index + 1
    return left >= 0


@step
def _rises_above(stairs: Floats, shift: float, best: Floats) -> bool:
    j = len(best) - 1
    for i in range(len(stairs) - 1, -1, -1):
        if stairs[i, 1] + shift <= 0:
            break
        while best[j, 0] > stairs[i, 0]:
            j -= 1
        if stairs[i, 1] + shift > best[j, 1]:
            return True
    return False
