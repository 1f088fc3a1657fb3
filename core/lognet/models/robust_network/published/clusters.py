"""Clusters of a population by its objectives, which steer crossover and mutation (section 2.4)."""

import numpy as np

from lognet.search.evolutionary.dominance import dominance
from lognet.search.pareto import normalised
from lognet.study.arrays import Floats, Ints

_MOST_ROUNDS = 20


def clusters(points: Floats, most: int, rng: np.random.Generator) -> Ints:
    """Each point's cluster by k-means, numbered from 0 without gaps."""
    scaled, cluster = normalised(points), np.zeros(len(points), np.int64)
    centres = rng.permutation(np.unique(scaled, axis=0))[:most]
    for _ in range(_MOST_ROUNDS):
        nearest = np.linalg.norm(scaled[:, None] - centres, axis=2).argmin(axis=1)
        earlier, cluster = cluster, np.unique(nearest, return_inverse=True)[1]
        if (cluster == earlier).all():
            break
        centres = _centroids(scaled, cluster)
    return cluster


def mutation_factors(points: Floats, cluster: Ints) -> Floats:
    """By point: ½ where its centroid is the least dominated, 2 where the most, and else 1."""
    dominated = dominance(_centroids(points, cluster)).sum(axis=0)
    return (2.0 ** ((dominated == dominated.max()).astype(int) - (dominated == dominated.min())))[
        cluster
    ]


def _centroids(points: Floats, cluster: Ints) -> Floats:
    return np.array([points[cluster == one].mean(axis=0) for one in range(cluster.max() + 1)])
