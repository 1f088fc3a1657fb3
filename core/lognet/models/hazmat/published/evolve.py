"""The loop of the paper's section 2, for either way of choosing survivors."""

from collections.abc import Callable, Sequence

import numpy as np

from lognet.models.hazmat.plans import Writer
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.published.encoding import HazmatEncoding, HazmatIndividual
from lognet.models.hazmat.published.variation import HazmatBreeder
from lognet.search.evolutionary import nsga2, spea2
from lognet.search.evolutionary.dominance import tournaments
from lognet.search.evolutionary.generations import Generations, in_time
from lognet.search.pareto import nondominated
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Floats, Ints
from lognet.study.plan import Plan

Survival = Callable[[Floats, int], tuple[Ints, Floats]]


def evolve_by_spea2(problem: HazmatProblem, search: Search) -> Outcome:
    return _evolve(problem, search, spea2.survivors, search.settings["archive"])


def evolve_by_nsga2(problem: HazmatProblem, search: Search) -> Outcome:
    return _evolve(problem, search, nsga2.survivors, search.settings["population"])


def _evolve(problem: HazmatProblem, search: Search, survival: Survival, room: int) -> Outcome:
    settings, rng, size = search.settings, search.rng, search.settings["population"]
    encoding, writer = HazmatEncoding(problem, rng), Writer(problem)
    breeder = HazmatBreeder(encoding, settings, rng)

    def surviving(rivals: Sequence[HazmatIndividual]) -> tuple[list[HazmatIndividual], Floats]:
        kept, fitness = survival(_points(rivals), room)
        return [rivals[index] for index in kept], fitness

    def plans() -> list[Plan]:
        front = np.flatnonzero(nondominated(_points(archive)))
        return writer.plans(archive[index].candidate for index in front)

    archive, fitness = surviving(
        [*in_time((encoding.random() for _ in range(size)), search.budget)]
    )
    generations = Generations(search, settings["generations"], plans)
    for _ in generations:
        parents = [archive[k] for k in tournaments(fitness, size, settings["tournament"], rng)]
        archive, fitness = surviving([*archive, *in_time(breeder.children(parents), search.budget)])
    return generations.outcome()


def _points(individuals: Sequence[HazmatIndividual]) -> Floats:
    """The objectives in single precision, so that equal plans do not differ by rounding."""
    points = [(one.candidate.risk, one.candidate.cost) for one in individuals]
    return np.array(points, np.float32).astype(np.float64)
