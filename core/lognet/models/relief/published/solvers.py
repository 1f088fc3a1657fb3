"""The published methods, with the settings of the paper's section 5.1."""

from lognet.models.relief.published.baseline import evolve_by_nsga3
from lognet.models.relief.published.coevolution import coevolve
from lognet.search.evolutionary.settings import generations, population, share, whole
from lognet.search.solver import Solver
from lognet.study.schema import Parameter


def _pull(name: str, label: str, towards: str, default: float) -> Parameter:
    meaning = f"How far a mutation moves the amounts {towards}."
    return Parameter(name, f"{label} ({name})", meaning, default=default, maximum=2)


_BREEDING = (
    population(500),
    generations(100),
    whole("offspring", "Offspring", "How many of a population breed in a generation.", 300, 2),
    share("mutation", "Mutation rate", "The chance that a pair of parents mutates.", 0.3),
    _pull("f1", "Pull of the best", "towards those of the best solution", 0.4),
    _pull("f2", "Random push", "by the difference of two random solutions", 0.5),
    _pull("f3", "Pull of the front", "towards those of a solution on the front", 0.5),
)

PUBLISHED = (
    Solver(
        "coevolution",
        "Coevolution (published)",
        "Guo, Zhu and Wang (2019): a population for each objective, with differential evolution "
        "and a shared archive.",
        coevolve,
        (
            *_BREEDING,
            whole("elite", "Elite", "How many of each population are offered to the archive.", 300),
            whole("archive", "Archive", "The most plans that are kept.", 400),
        ),
    ),
    Solver(
        "nsga3",
        "NSGA-III (baseline)",
        "What the paper compares with: one population, selected along reference directions.",
        evolve_by_nsga3,
        _BREEDING,
    ),
)
