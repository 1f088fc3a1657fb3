"""The published methods. The paper gives only the sizes, the judges and the clustered span."""

from lognet.models.robust_network.published.evolve import (
    evolve_by_npga,
    evolve_by_npga_lns,
    evolve_by_nsga2,
)
from lognet.search.evolutionary.settings import generations, population, share, whole
from lognet.search.solver import Solver
from lognet.study.messages import msg
from lognet.study.schema import Parameter

_BREEDING = (
    population(20),
    generations(50),
    share(
        "crossover",
        msg("Crossover rate"),
        msg("The chance that two parents exchange facilities."),
        0.8,
    ),
    share(
        "mutation", msg("Mutation rate"), msg("The chance that one facility opens or closes."), 0.1
    ),
)
_NICHING = (
    share(
        "judges",
        msg("Comparison set"),
        msg("The share of the population with which two candidates are compared."),
        0.1,
    ),
    Parameter(
        "niche_radius",
        msg("Niche radius"),
        msg("Solutions crowd each other within this share of the objectives' ranges."),
        unit="%",
        default=0.1,
        positive=True,
        maximum=2,
    ),
)
_HYBRID = (
    whole(
        "cluster_generations",
        msg("Clustered generations"),
        msg("For how many generations the parents are chosen by cluster."),
        15,
        0,
    ),
    whole("clusters", msg("Clusters"), msg("How many groups the population is divided into."), 3),
    share(
        "crossover_across",
        msg("Crossover across clusters"),
        msg("The crossover rate for parents from different clusters."),
        0.9,
    ),
    share(
        "crossover_within",
        msg("Crossover within a cluster"),
        msg("The crossover rate for parents from the same cluster."),
        0.3,
    ),
    whole(
        "neighbours",
        msg("Neighbours"),
        msg("Repairs tried in each round of link search."),
        5,
        most=100,
    ),
    whole(
        "relinks",
        msg("Links changed"),
        msg("The most links that a round removes, and that a repair builds."),
        3,
    ),
    whole(
        "patience",
        msg("Patience"),
        msg("Link search ends after this many rounds without an improvement."),
        5,
        0,
        100,
    ),
)

PUBLISHED = (
    Solver(
        "npga-lns",
        msg("NPGA with LNS (published)"),
        msg(
            "Shi, Ma and Ma (2023): evolves the open facilities by cluster, and searches their "
            "links."
        ),
        evolve_by_npga_lns,
        (*_BREEDING, *_NICHING, *_HYBRID),
    ),
    Solver(
        "npga",
        msg("NPGA (baseline)"),
        msg("A baseline of the paper: niched tournaments, with random links."),
        evolve_by_npga,
        (*_BREEDING, *_NICHING),
    ),
    Solver(
        "nsga2",
        msg("NSGA-II (baseline)"),
        msg("A baseline of the paper: selection by rank and crowding, with random links."),
        evolve_by_nsga2,
        _BREEDING,
    ),
)
