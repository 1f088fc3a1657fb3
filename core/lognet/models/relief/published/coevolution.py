"""A population for each objective, and an archive that they share (algorithms 1 to 3)."""

import numpy as np

from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.published.encoding import Population, ReliefEncoding
from lognet.models.relief.published.variation import bred, draw_parents
from lognet.search.evolutionary import nsga2
from lognet.search.evolutionary.generations import Generations
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Ints

_OBJECTIVES = 3


def coevolve(problem: ReliefProblem, search: Search) -> Outcome:
    settings, encoding = search.settings, ReliefEncoding(problem)
    populations = [encoding.random(settings["population"], search.rng) for _ in range(_OBJECTIVES)]
    archive = populations[0].take(np.arange(0))
    generations = Generations(search, settings["generations"], lambda: encoding.plans(archive))
    for _ in generations:
        elites = []
        for objective, population in enumerate(populations):
            _evolve(population, objective, archive, encoding, search)
            elites.append(population.take(ranking(population, objective)[: settings["elite"]]))
        archive = archive.joined(*elites).front()
        if archive.size > settings["archive"]:
            archive = archive.take(nsga2.survivors(archive.points, settings["archive"])[0])
    return generations.outcome()


def ranking(population: Population, objective: int) -> Ints:
    """By equation 23, best first: the feasible by their objective, then the least violating."""
    value = np.where(population.feasible, population.points[:, objective], 0.0)
    return np.lexsort((value, population.violation))


def _evolve(
    population: Population,
    objective: int,
    archive: Population,
    encoding: ReliefEncoding,
    search: Search,
) -> None:
    """One generation, in place. A child takes its own parent's place if it is better."""
    settings, rng = search.settings, search.rng
    parents = draw_parents(population, settings["offspring"], rng)
    best = population.amounts[ranking(population, objective)[:1]]
    guides = archive if archive.size else population
    children = encoding.scored(bred(population, parents, best, guides.amounts, settings, rng))
    place = np.argsort(ranking(population.joined(children), objective))
    wins = place[population.size :] < place[parents]
    for own, theirs in zip(population, children, strict=True):
        own[parents[wins]] = theirs[wins]
