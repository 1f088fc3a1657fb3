"""The paper's mutation and crossover (section 4.2.2)."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from lognet.models.relief.published.encoding import Population, ReliefGenes
from lognet.study.arrays import Flags, Floats, Ints


def draw_parents(population: Population, offspring: int, rng: np.random.Generator) -> Ints:
    """An even number of distinct rows. Those of the first half mate with those of the second."""
    return rng.permutation(population.size)[: min(offspring, population.size) // 2 * 2]


def bred(
    population: Population,
    parents: Ints,
    leaders: Floats,
    archive: Floats,
    settings: Mapping[str, Any],
    rng: np.random.Generator,
) -> ReliefGenes:
    """A child for each parent. Mutation draws amounts towards those of `leaders` and `archive`."""
    order, satellite, amounts = population.take(parents).genes
    pairs, towns = len(parents) // 2, order.shape[1]
    mutants = np.flatnonzero(np.tile(rng.random(pairs) < settings["mutation"], 2))

    def some(of: Floats) -> Floats:
        return of[rng.integers(len(of), size=len(mutants))]

    own = amounts[mutants]
    amounts[mutants] += (  # Equation 21.
        settings["f1"] * (some(leaders) - own)
        + settings["f2"] * (some(population.amounts) - some(population.amounts))
        + settings["f3"] * (some(archive) - own)
    )
    satellite[mutants] = reversed_satellites(order[mutants], satellite[mutants])
    start, last = np.sort(rng.integers(towns, size=(2, pairs, 1)), axis=0)
    position = np.argsort(order[:pairs], axis=1)
    return crossed(ReliefGenes(order, satellite, amounts), (start <= position) & (position <= last))


def reversed_satellites(order: Ints, satellite: Ints) -> Ints:
    """The chromosome's second row read backwards, under the same first row."""
    turned = np.empty_like(satellite)
    np.put_along_axis(turned, order, np.take_along_axis(satellite, order[:, ::-1], axis=1), axis=1)
    return turned


def crossed(genes: ReliefGenes, exchanged: Flags) -> ReliefGenes:
    """Mates exchange the satellites and amounts of some towns: `exchanged` is (pair, town)."""
    pairs, taken = len(exchanged), np.vstack([exchanged, exchanged])
    return ReliefGenes(
        genes.order,
        np.where(taken, np.roll(genes.satellite, pairs, axis=0), genes.satellite),
        np.where(taken[:, :, None], np.roll(genes.amounts, pairs, axis=0), genes.amounts),
    )
