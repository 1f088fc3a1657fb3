"""NSGA-II: by rank, and then the least crowded first."""

import numpy as np

from lognet.search.evolutionary.dominance import ranks
from lognet.search.pareto import normalised
from lognet.study.arrays import Floats, Ints


def crowding_distances(front: Floats) -> Floats:
    """The gaps between each point's two neighbours, summed over objectives. Infinite at an end."""
    room = np.zeros(len(front))
    for column in normalised(front).T:
        order = np.argsort(column, kind="stable")
        room[order[1:-1]] += column[order[2:]] - column[order[:-2]]
        room[order[[0, -1]]] = np.inf
    return room


def survivors(points: Floats, size: int) -> tuple[Ints, Floats]:
    """The best `size` points, and their fitness in a tournament."""
    rank, room = ranks(points), np.zeros(len(points))
    for level in range(np.sort(rank)[:size][-1] + 1):
        room[rank == level] = crowding_distances(points[rank == level])
    fitness = rank + 1 / (2 + room)
    kept = np.argsort(fitness, kind="stable")[:size]
    return kept, fitness[kept]
