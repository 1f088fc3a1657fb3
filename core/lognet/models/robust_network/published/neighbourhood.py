"""The large neighbourhood search of the link layer (section 2.2)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from lognet.models.robust_network.published.encoding import (
    DesignIndividual,
    LocationLayer,
    points_of,
)
from lognet.search.evolutionary.dominance import dominance
from lognet.study.arrays import Flags, Ints


def improved(
    siting: LocationLayer,
    start: DesignIndividual,
    settings: Mapping[str, Any],
    rng: np.random.Generator,
) -> DesignIndividual:
    """Move to the least dominated neighbour if it dominates, until that has failed too often."""
    current, links = start, np.isin(siting.lanes, start.design.links)
    senders, failures = np.unique(siting.network.tail), 0
    while failures < settings["patience"]:
        row = np.flatnonzero(siting.network.tail == senders[rng.integers(len(senders))])
        layers = rewired(links, row, settings["neighbours"], settings["relinks"], rng)
        legal = [(found, layer) for layer in layers if (found := siting.individual(layer))]
        dominates = dominance(points_of([current, *(found for found, _ in legal)]))
        if legal and dominates[1 + (best := dominates[1:, 1:].sum(axis=0).argmin()), 0]:
            current, links = legal[best]
        else:
            failures += 1
    return current


def rewired(links: Flags, row: Ints, number: int, most: int, rng: np.random.Generator) -> Flags:
    """One destruction of a facility's `row` of links, and `number` repairs of it.

    Each cuts or builds from 1 to `most` links.
    """
    destroyed = links.copy()
    destroyed[rng.permutation(row[links[row]])[: rng.integers(1, most + 1)]] = False
    missing = row[~destroyed[row]]
    repairs = np.tile(destroyed, (number, 1))
    turn = rng.random((number, len(missing))).argsort(axis=1)
    repairs[:, missing] = turn < rng.integers(1, most + 1, (number, 1))
    return repairs
