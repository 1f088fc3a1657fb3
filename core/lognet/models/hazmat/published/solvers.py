"""The published methods, with the settings of the paper's section 3."""

from lognet.models.hazmat.published.evolve import evolve_by_nsga2, evolve_by_spea2
from lognet.search.evolutionary.settings import generations, population, share, whole
from lognet.search.solver import Solver

_BREEDING = (
    population(100),
    generations(200),
    share("crossover", "Crossover rate", "The chance that two parents exchange genes.", 0.6),
    share(
        "inversion",
        "Inversion rate",
        "The chance that a stretch of the depots is reversed, and likewise of the order.",
        0.1,
    ),
    share("mutation", "Mutation rate", "The chance that part of one leg takes new roads.", 0.1),
    whole("tournament", "Tournament", "A parent is the best of this many.", 2, most=1000),
)

PUBLISHED = (
    Solver(
        "spea2",
        "SPEA2 (published)",
        "Xiong and Ma (2017): evolves depots, orders and random ways, selected by strength.",
        evolve_by_spea2,
        (*_BREEDING, whole("archive", "Archive", "How many solutions survive.", 100, most=2000)),
    ),
    Solver(
        "nsga2",
        "NSGA-II (baseline)",
        "What the paper compares with: the same operators, selected by rank and crowding.",
        evolve_by_nsga2,
        _BREEDING,
    ),
)
