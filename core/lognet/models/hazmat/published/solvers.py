"""The published methods, with the settings of the paper's section 3."""

from lognet.models.common.shifts import shifts_among_rules
from lognet.models.hazmat.published.evolve import evolve_by_nsga2, evolve_by_spea2
from lognet.search.evolutionary.settings import generations, population, share, whole
from lognet.search.solver import Solver
from lognet.study.messages import msg

_BREEDING = (
    population(100),
    generations(200),
    share(
        "crossover", msg("Crossover rate"), msg("The chance that two parents exchange genes."), 0.6
    ),
    share(
        "inversion",
        msg("Inversion rate"),
        msg(
            "The probability that a part of the depot genes is reversed; the same applies to the "
            "order of the customers."
        ),
        0.1,
    ),
    share(
        "mutation",
        msg("Mutation rate"),
        msg("The chance that part of one leg takes new roads."),
        0.1,
    ),
    whole("tournament", msg("Tournament"), msg("A parent is the best of this many."), 2, most=1000),
)

PUBLISHED = (
    Solver(
        "spea2",
        msg("SPEA2 (published)"),
        msg(
            "Xiong and Ma (2017): evolves depots, customer orders and random paths, with selection "
            "by Pareto strength."
        ),
        evolve_by_spea2,
        (
            *_BREEDING,
            whole("archive", msg("Archive"), msg("How many solutions survive."), 100, most=2000),
        ),
        shifts_among_rules,
    ),
    Solver(
        "nsga2",
        msg("NSGA-II (baseline)"),
        msg("A baseline of the paper: the same operators, with selection by rank and crowding."),
        evolve_by_nsga2,
        _BREEDING,
        shifts_among_rules,
    ),
)
