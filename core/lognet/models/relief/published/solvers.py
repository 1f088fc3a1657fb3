"""The published methods, with the settings of the paper's section 5.1."""

from lognet.models.common.shifts import shifts_among_rules
from lognet.models.relief.published.baseline import evolve_by_nsga3
from lognet.models.relief.published.coevolution import coevolve
from lognet.search.evolutionary.settings import generations, population, share, whole
from lognet.search.solver import Solver
from lognet.study.formatting import with_note
from lognet.study.messages import msg
from lognet.study.schema import Parameter


def _pull(name: str, label: str, towards: str, default: float) -> Parameter:
    meaning = msg("How far a mutation moves the amounts {towards}.", towards=towards)
    return Parameter(name, with_note(label, name), meaning, default=default, maximum=2)


_BREEDING = (
    population(500),
    generations(100),
    whole(
        "offspring",
        msg("Offspring"),
        msg("How many solutions of a population are parents in a generation."),
        300,
        2,
    ),
    share("mutation", msg("Mutation rate"), msg("The chance that a pair of parents mutates."), 0.3),
    _pull("f1", msg("Pull of the best"), msg("towards those of the best solution"), 0.4),
    _pull("f2", msg("Random push"), msg("by the difference of two random solutions"), 0.5),
    _pull("f3", msg("Pull of the front"), msg("towards those of a solution on the front"), 0.5),
)

PUBLISHED = (
    Solver(
        "coevolution",
        msg("Coevolution (published)"),
        msg(
            "Guo, Zhu and Wang (2019): a population for each objective, with differential "
            "evolution and a shared archive."
        ),
        coevolve,
        (
            *_BREEDING,
            whole(
                "elite",
                msg("Elite"),
                msg("How many of each population are offered to the archive."),
                300,
            ),
            whole("archive", msg("Archive"), msg("The most plans that are kept."), 400),
        ),
        shifts_among_rules,
    ),
    Solver(
        "nsga3",
        msg("NSGA-III (baseline)"),
        msg("A baseline of the paper: one population, with selection along reference directions."),
        evolve_by_nsga3,
        _BREEDING,
        shifts_among_rules,
    ),
)
