"""Annealing the choice of depots, where customers are served by direct trips.

When capacity is tight, a better set differs from a good one by several depots of other sizes. So a
step closes up to three depots, and opens others until the capacity is enough again.
"""

import math

import numpy as np

from lognet.kernels.assignment import assignment_cost
from lognet.kernels.jit import kernel
from lognet.kernels.random import RandomState, below, uniform
from lognet.study.arrays import Flags, Floats


@kernel
def anneal_depots(
    rate: Floats,
    demand: Floats,
    capacity: Floats,
    open_cost: Floats,
    is_free: Flags,
    is_open: Flags,
    temperature: float,
    random: RandomState,
    visited: Flags,
    costs: Floats,
) -> None:
    """Take a step for each row of `visited`, changing the free depots of `is_open`.

    The row gets the new set and `costs` its cost, which is infinite if the step is rejected.
    """
    depots, needed, now = len(is_open), demand.sum() * (1 - 1e-9), math.inf
    least, _ = assignment_cost(rate, demand, capacity, 0.0)
    for row in range(len(visited)):
        trial, room, opening, count = visited[row], 0.0, 0.0, 0
        for depot in range(depots):
            trial[depot] = is_open[depot]
            room += capacity[depot] if trial[depot] else 0.0
        closing, extra = below(random, 4), uniform(random) < 0.4
        for _ in range(8 * depots if row else 0):
            depot = below(random, depots)
            if closing and trial[depot] and is_free[depot]:
                trial[depot], closing, room = False, closing - 1, room - capacity[depot]
            elif not closing and room >= needed and not extra:
                break
            elif not closing and not trial[depot] and not is_open[depot]:
                trial[depot], extra, room = True, False, room + capacity[depot]
        for depot in range(depots):
            opening, count = opening + open_cost[depot] * trial[depot], count + trial[depot]
        limit, costs[row] = now - temperature * math.log(1 - uniform(random)), math.inf
        if room < needed or not count or opening + least >= limit:
            continue
        own_rate, own_capacity, count = np.empty((len(rate), count)), np.empty(count), 0
        for depot in range(depots):
            if trial[depot]:
                for customer in range(len(rate)):
                    own_rate[customer, count] = rate[customer, depot]
                own_capacity[count], count = capacity[depot], count + 1
        cost = opening + assignment_cost(own_rate, demand, own_capacity, limit - opening)[1]
        if cost < limit:
            now = costs[row] = cost
            for depot in range(depots):
                is_open[depot] = trial[depot]
