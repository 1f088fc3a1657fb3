"""Making, crossing and mutating location layers. Each new one gets its links again."""

from collections.abc import Iterator

import numpy as np

from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.published.clusters import clusters, mutation_factors
from lognet.models.robust_network.published.encoding import (
    DesignIndividual,
    LocationLayer,
    points_of,
)
from lognet.models.robust_network.published.neighbourhood import improved
from lognet.search.solver import Search
from lognet.study.arrays import Flags

_TRIES = 20  # Attempts at a legal crossover or mutation. There may be none.


class DesignBreeder:
    """Makes children. When time runs out, the remaining ones are copies of their parents."""

    def __init__(self, problem: RobustProblem, search: Search, searches_links: bool) -> None:
        self._problem, self._searches_links = problem, searches_links
        self._settings, self._rng, self._budget = search.settings, search.rng, search.budget

    def first_population(self) -> Iterator[DesignIndividual]:
        """The first population. Facilities open with probability ½, repeated until it is legal."""
        for _ in range(self._settings["population"]):
            is_open, siting = self._problem.forced_open, None
            while siting is None:
                is_open = is_open | (self._rng.random(len(is_open)) < 0.5)
                if (siting := self._legal(is_open)) is None and is_open.all():
                    return
            if (founder := self._linked(siting)) is None:
                return
            yield founder

    def children(self, parents: list[DesignIndividual], by_cluster: bool) -> list[DesignIndividual]:
        settings, rng, children = self._settings, self._rng, list(parents)
        if by_cluster:
            cluster = clusters(points_of(parents), settings["clusters"], rng)
        for one in range(0, len(parents) - 1, 2):
            rate = "crossover"
            if by_cluster:
                rate = (
                    "crossover_within" if cluster[one] == cluster[one + 1] else "crossover_across"
                )
            if rng.random() < settings[rate]:
                children[one : one + 2] = self._crossed(parents[one], parents[one + 1])
        rates = np.full(len(children), settings["mutation"])
        if by_cluster:
            points = points_of(children)
            rates *= mutation_factors(points, clusters(points, settings["clusters"], rng))
        mutates = rng.random(len(children)) < rates
        return [self._mutated(one) if mutates[k] else one for k, one in enumerate(children)]

    def _crossed(self, one: DesignIndividual, other: DesignIndividual) -> list[DesignIndividual]:
        for _ in range(_TRIES):
            layers = np.array([one.design.is_open, other.design.is_open])
            first, last = np.sort(self._rng.integers(layers.shape[1], size=2))
            layers[:, first : last + 1] = layers[::-1, first : last + 1]
            if (own := self._legal(layers[0])) and (theirs := self._legal(layers[1])):
                return [self._linked(own) or one, self._linked(theirs) or other]
        return [one, other]

    def _mutated(self, one: DesignIndividual) -> DesignIndividual:
        for facility in self._rng.permutation(np.flatnonzero(~self._problem.forced_open))[:_TRIES]:
            is_open = one.design.is_open.copy()
            is_open[facility] ^= True
            if siting := self._legal(is_open):
                return self._linked(siting) or one
        return one

    def _legal(self, is_open: Flags) -> LocationLayer | None:
        if self._budget.out_of_time:
            return None
        siting = LocationLayer(self._problem, is_open, self._budget)
        return siting if siting.is_legal() else None

    def _linked(self, siting: LocationLayer) -> DesignIndividual | None:
        found = siting.individual(siting.random_links(self._rng))
        if found and self._searches_links:
            return improved(siting, found, self._settings, self._rng)
        return found
