"""The paper's crossover and mutations, segment by segment (section 2.2)."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from lognet.models.hazmat.published.encoding import HazmatEncoding, HazmatGenes, HazmatIndividual


class HazmatBreeder:
    def __init__(
        self, encoding: HazmatEncoding, settings: Mapping[str, Any], rng: np.random.Generator
    ) -> None:
        self._encoding, self._settings, self._rng = encoding, settings, rng

    def children(self, parents: Sequence[HazmatIndividual]) -> Iterator[HazmatIndividual]:
        """Make one child for each parent. Neighbours in the list are crossed."""
        for first in range(0, len(parents), 2):
            pair = parents[first : first + 2]
            genes = [parent.genes for parent in pair]
            if len(pair) == 2 and self._happens("crossover"):
                genes = self._crossed(*genes)
            for parent, own in zip(pair, genes, strict=True):
                if self._happens("inversion"):
                    own = replace(own, depots=inverted(own.depots, self._stretch(len(own.depots))))
                if self._happens("inversion"):
                    own = replace(own, order=inverted(own.order, self._stretch(len(own.order))))
                child = parent if own is parent.genes else self._encoding.grown(own)
                yield self._rerouted(child) if self._happens("mutation") else child

    def _crossed(self, one: HazmatGenes, other: HazmatGenes) -> list[HazmatGenes]:
        """Two-point crossover of depots and orders, and an exchange of the ways of one leg."""
        stretch = self._stretch(len(one.order))
        alleles = [leg for leg in one.ways if leg in other.ways]
        exchanged = [alleles[self._below(len(alleles))]] if alleles else []
        return [
            HazmatGenes(
                [*own.depots[: stretch.start], *mate.depots[stretch], *own.depots[stretch.stop :]],
                partially_mapped(own.order, mate.order, stretch),
                {**mate.ways, **own.ways, **{leg: mate.ways[leg] for leg in exchanged}},
            )
            for own, mate in ((one, other), (other, one))
        ]

    def _rerouted(self, individual: HazmatIndividual) -> HazmatIndividual:
        """Replace the way between two nodes of one leg, unless it gets longer than the network."""
        ways, graph = individual.genes.ways, self._encoding.graph
        leg = list(ways)[self._below(len(ways))]
        way = ways[leg]
        if not len(way):
            return individual
        stretch = self._stretch(len(way))
        ends = int(graph.tail[way[stretch][0]]), int(graph.head[way[stretch][-1]])
        detour = self._encoding.random_way(*ends)
        way = np.concatenate([way[: stretch.start], detour, way[stretch.stop :]])
        if len(way) >= len(graph.first) - 1:
            return individual
        return self._encoding.grown(replace(individual.genes, ways={**ways, leg: way}))

    def _stretch(self, length: int) -> slice:
        first, last = sorted((self._below(length), self._below(length)))
        return slice(first, last + 1)

    def _below(self, limit: int) -> int:
        return int(self._rng.random() * limit)

    def _happens(self, setting: str) -> bool:
        return self._rng.random() < self._settings[setting]


def inverted(genes: Sequence[int], stretch: slice) -> list[int]:
    return [*genes[: stretch.start], *reversed(genes[stretch]), *genes[stretch.stop :]]


def partially_mapped(own: Sequence[int], mate: Sequence[int], stretch: slice) -> list[int]:
    """Partially mapped crossover: take the mate's segment, and repair repeated customers."""
    displaced = dict(zip(mate[stretch], own[stretch], strict=True))

    def mapped(customer: int) -> int:
        while customer in displaced:
            customer = displaced[customer]
        return customer

    return [*map(mapped, own[: stretch.start]), *mate[stretch], *map(mapped, own[stretch.stop :])]
