"""The paper's main loop (section 2.5), and the two plain ones of its section 3.3.2."""

from collections.abc import Callable

from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.published.encoding import DesignIndividual, points_of
from lognet.models.robust_network.published.variation import DesignBreeder
from lognet.search.evolutionary import nsga2
from lognet.search.evolutionary.dominance import tournaments
from lognet.search.evolutionary.generations import Generations
from lognet.search.evolutionary.npga import niched_tournaments
from lognet.search.pareto import nondominated
from lognet.search.solver import Outcome, Search
from lognet.study.messages import msg

# From a population and the number of the generation, the next population.
Succession = Callable[[list[DesignIndividual], int], list[DesignIndividual]]


def evolve_by_npga_lns(problem: RobustProblem, search: Search) -> Outcome:
    breeder = DesignBreeder(problem, search, searches_links=True)
    return _evolve(search, breeder, _npga(search, breeder, search.settings["cluster_generations"]))


def evolve_by_npga(problem: RobustProblem, search: Search) -> Outcome:
    breeder = DesignBreeder(problem, search, searches_links=False)
    return _evolve(search, breeder, _npga(search, breeder, cluster_generations=0))


def evolve_by_nsga2(problem: RobustProblem, search: Search) -> Outcome:
    breeder = DesignBreeder(problem, search, searches_links=False)

    def succeed(population: list[DesignIndividual], _: int) -> list[DesignIndividual]:
        size = len(population)
        ranked, fitness = nsga2.survivors(points_of(population), size)
        parents = [population[k] for k in ranked[tournaments(fitness, size, 2, search.rng)]]
        rivals = population + breeder.children(parents, by_cluster=False)
        return [rivals[k] for k in nsga2.survivors(points_of(rivals), size)[0]]

    return _evolve(search, breeder, succeed)


def _npga(search: Search, breeder: DesignBreeder, cluster_generations: int) -> Succession:
    def succeed(population: list[DesignIndividual], generation: int) -> list[DesignIndividual]:
        niching = search.settings["judges"], search.settings["niche_radius"]
        winners = niched_tournaments(points_of(population), *niching, search.rng)
        return breeder.children([population[k] for k in winners], generation <= cluster_generations)

    return succeed


def _evolve(search: Search, breeder: DesignBreeder, succeed: Succession) -> Outcome:
    """Run the generations. NPGA can lose its best, so the result is the front of all of them."""
    population = list(breeder.first_population())
    front = _front(population)
    total = search.settings["generations"]
    generations = Generations(search, total, lambda: [one.plan for one in front])
    if not population and not search.budget.over:
        return Outcome(
            reasons=[msg("Even with every facility open, the lanes cannot meet the demand.")]
        )
    for generation in generations:
        population = succeed(population, generation)
        front = _front(front + population)
    return generations.outcome()


def _front(individuals: list[DesignIndividual]) -> list[DesignIndividual]:
    kept = nondominated(points_of(individuals))
    return [one for one, is_kept in zip(individuals, kept, strict=True) if is_kept]
