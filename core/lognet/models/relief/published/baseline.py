"""NSGA-III on the same chromosome, with the same operators (section 5.3)."""

from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.published.encoding import ReliefEncoding
from lognet.models.relief.published.variation import bred, draw_parents
from lognet.search.evolutionary import nsga3
from lognet.search.evolutionary.generations import Generations
from lognet.search.solver import Outcome, Search


def evolve_by_nsga3(problem: ReliefProblem, search: Search) -> Outcome:
    settings, rng, encoding = search.settings, search.rng, ReliefEncoding(problem)
    population = encoding.random(settings["population"], rng)
    front = population.front()
    generations = Generations(search, settings["generations"], lambda: encoding.plans(front))
    for _ in generations:
        parents = draw_parents(population, settings["offspring"], rng)
        guides = (front if front.size else population).amounts
        children = encoding.scored(bred(population, parents, guides, guides, settings, rng))
        everyone = population.joined(children)
        kept = nsga3.survivors(everyone.points, everyone.violation, population.size, rng)
        population = everyone.take(kept)
        front = population.front()
    return generations.outcome()
