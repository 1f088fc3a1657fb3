"""The published methods, with the settings of the paper's section 3."""

from lognet.models.attack.published.evolve import (
    evolve_by_cga,
    evolve_by_eda,
    evolve_by_pbil,
    evolve_by_umda,
)
from lognet.search.evolutionary.settings import generations, population, share, whole
from lognet.search.solver import Solver

_SELECTED = "How many of the best designs the odds learn from."
_RATE = "How far the odds move towards those designs."
_SIZES = population(30), generations(100)
_ATTACKER = (
    whole("attacker_population", "Attacker's population", "Attacks in a generation.", 30, 2, 1000),
    whole("attacker_selected", "Attacker's selected", "The attacks that it learns from.", 15),
    whole("attacker_generations", "Attacker's generations", "Against each design.", 50),
)

PUBLISHED = (
    Solver(
        "eda",
        "Two-level EDA (published)",
        "Li, Huang and Sun: learns the odds that each facility is open, ever faster, against a "
        "heuristic attacker. The reliability shown is exact.",
        evolve_by_eda,
        (
            *_SIZES,
            whole("first_selected", "Selected at first", _SELECTED, 2),
            whole("last_selected", "Selected at last", _SELECTED, 15),
            share("first_rate", "Learning rate at first", _RATE, 0.1),
            share("last_rate", "Learning rate at last", _RATE, 0.9),
            *_ATTACKER,
        ),
    ),
    Solver(
        "pbil",
        "PBIL (baseline)",
        "What the paper compares with: the odds learn at a steady rate.",
        evolve_by_pbil,
        (
            *_SIZES,
            whole("selected", "Selected", _SELECTED, 15),
            share("rate", "Learning rate", _RATE, 0.4),
            *_ATTACKER,
        ),
    ),
    Solver(
        "umda",
        "UMDA (baseline)",
        "What the paper compares with: the odds are those of the best of the last generation.",
        evolve_by_umda,
        (*_SIZES, whole("selected", "Selected", _SELECTED, 15), *_ATTACKER),
    ),
    Solver(
        "cga",
        "Compact GA (baseline)",
        "What the paper compares with: the odds take a step towards the better of two designs.",
        evolve_by_cga,
        (
            generations(1500),
            whole("steps", "Steps (K)", "How many steps take the odds from 0 to 1.", 25),
            *_ATTACKER,
        ),
    ),
)
