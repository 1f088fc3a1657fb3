"""The published methods, with the settings of the paper's section 3."""

from lognet.models.attack.published.evolve import (
    evolve_by_cga,
    evolve_by_eda,
    evolve_by_pbil,
    evolve_by_umda,
)
from lognet.search.evolutionary.settings import generations, population, share, whole
from lognet.search.solver import Solver
from lognet.study.messages import msg

_SELECTED = msg("How many of the best designs the probabilities are learned from.")
_RATE = msg("How far the probabilities move towards those designs.")
_SIZES = population(30), generations(100)
_ATTACKER = (
    whole(
        "attacker_population",
        msg("Attacker's population"),
        msg("The number of attacks in a generation."),
        30,
        2,
        1000,
    ),
    whole(
        "attacker_selected",
        msg("Attacks selected"),
        msg("How many of the best attacks the attacker learns from."),
        15,
    ),
    whole(
        "attacker_generations",
        msg("Attacker's generations"),
        msg("How many generations the attacker searches for each design."),
        50,
    ),
)

PUBLISHED = (
    Solver(
        "eda",
        msg("Two-level EDA (published)"),
        msg(
            "Li, Huang and Sun: learns the probability that each facility is open, at a rising "
            "rate, against a heuristic attacker. The reliability shown is exact."
        ),
        evolve_by_eda,
        (
            *_SIZES,
            whole("first_selected", msg("Selected at first"), _SELECTED, 2),
            whole("last_selected", msg("Selected at last"), _SELECTED, 15),
            share("first_rate", msg("Learning rate at first"), _RATE, 0.1),
            share("last_rate", msg("Learning rate at last"), _RATE, 0.9),
            *_ATTACKER,
        ),
    ),
    Solver(
        "pbil",
        msg("PBIL (baseline)"),
        msg("A baseline of the paper: the probabilities are learned at a constant rate."),
        evolve_by_pbil,
        (
            *_SIZES,
            whole("selected", msg("Selected"), _SELECTED, 15),
            share("rate", msg("Learning rate"), _RATE, 0.4),
            *_ATTACKER,
        ),
    ),
    Solver(
        "umda",
        msg("UMDA (baseline)"),
        msg(
            "A baseline of the paper: the probabilities come from the best designs of the last "
            "generation."
        ),
        evolve_by_umda,
        (*_SIZES, whole("selected", msg("Selected"), _SELECTED, 15), *_ATTACKER),
    ),
    Solver(
        "cga",
        msg("Compact GA (baseline)"),
        msg(
            "A baseline of the paper: the probabilities take a step towards the better of two "
            "designs."
        ),
        evolve_by_cga,
        (
            generations(1500),
            whole(
                "steps", msg("Steps (K)"), msg("How many steps take a probability from 0 to 1."), 25
            ),
            *_ATTACKER,
        ),
    ),
)
