"""The published method, with the settings of the paper's section 3.1."""

import math

import numpy as np

from lognet.models.location_routing.guarded import GuardedProblem
from lognet.models.location_routing.problem import RoutingProblem
from lognet.models.location_routing.published.quantum import solve_by_qea_ga
from lognet.search.evolutionary.settings import generations, share, whole
from lognet.search.solver import Solver
from lognet.study.messages import msg
from lognet.study.schema import Parameter

_SETTINGS = (
    Parameter(
        "repair",
        msg("Repair by"),
        msg(
            "An overloaded facility gives up its distant customers first, and they go to nearby "
            "facilities first. Random, which ignores distance, is the paper's baseline."
        ),
        "choice",
        default="distance",
        choices=(msg("distance"), msg("random")),
    ),
    generations(None),
    whole(
        "population",
        msg("Quantum individuals"),
        msg("By default 1 or 2, depending on the study's size."),
        None,
        most=20,
    ),
    whole(
        "observations",
        msg("Observations"),
        msg("Observations of each individual in each generation. By default 5 or 10."),
        None,
        most=50,
    ),
    Parameter(
        "rotation",
        msg("Rotation"),
        msg("How far a qubit turns towards the best solution."),
        unit="π",
        default=0.05,
        maximum=0.5,
    ),
    whole(
        "migration",
        msg("Migration"),
        msg("The best solution is shared after every this many generations."),
        100,
    ),
    whole(
        "route_population",
        msg("Routing population"),
        msg("By default 50, 100 or 200, depending on the study's size."),
        None,
        2,
        2000,
    ),
    whole(
        "route_generations",
        msg("Routing generations"),
        msg("By default 50, 100 or 200, depending on the study's size."),
        None,
    ),
    share(
        "crossover",
        msg("Crossover rate"),
        msg("The share of new orders that have two parents."),
        0.6,
    ),
    share(
        "mutation",
        msg("Mutation rate"),
        msg("The share of new orders that have two customers swapped. The rest are copies."),
        0.15,
    ),
)


def _unknown_rules(problem: RoutingProblem) -> list[str]:
    tiers, fleet = problem.tiers, [own for tier in problem.tiers for own in tier.fleet]
    rules = {
        msg("time windows"): any(np.isfinite(tier.windows[:, 1]).any() for tier in tiers),
        msg("shifts"): any(own.max_hours < math.inf for own in fleet),
        msg("costs per hour"): any(own.cost_per_hour for own in fleet),
        msg("mixed fleets"): any(tier.is_mixed for tier in tiers),
        msg("customers that may be skipped"): problem.is_optional.any(),
        msg("damage"): isinstance(problem, GuardedProblem),
        msg("fixed suppliers"): any(tier.suppliers for tier in tiers),
    }
    return [name for name, applies in rules.items() if applies]


PUBLISHED = (
    Solver(
        "qea-ga",
        msg("QEA-GA (published)"),
        msg(
            "Huang, Lu and Lian (2017): quantum-inspired location and allocation, and genetic "
            "routing."
        ),
        solve_by_qea_ga,
        _SETTINGS,
        _unknown_rules,
    ),
)
