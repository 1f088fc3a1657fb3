"""The published methods. The paper gives only the sizes, the judges and the clustered span."""

from lognet.models.robust_network.published.evolve import (
    evolve_by_npga,
    evolve_by_npga_lns,
    evolve_by_nsga2,
)
from lognet.search.evolutionary.settings import generations, population, share, whole
from lognet.search.solver import Solver
from lognet.study.schema import Parameter

_BREEDING = (
    population(20),
    generations(50),
    share("crossover", "Crossover rate", "The chance that two parents exchange facilities.", 0.8),
    share("mutation", "Mutation rate", "The chance that one facility opens or closes.", 0.1),
)
_NICHING = (
    share("judges", "Judges", "The share of the population that two rivals are compared to.", 0.1),
    Parameter(
        "niche_radius",
        "Niche radius",
        "Solutions crowd each other within this share of the objectives' ranges.",
        unit="%",
        default=0.1,
        positive=True,
        maximum=2,
    ),
)
_HYBRID = (
    whole("cluster_generations", "Clustered generations", "How many breed by cluster.", 15, 0),
    whole("clusters", "Clusters", "How many groups the population is divided into.", 3),
    share("crossover_across", "Crossover across clusters", "The rate for unlike parents.", 0.9),
    share("crossover_within", "Crossover within a cluster", "The rate for like parents.", 0.3),
    whole("neighbours", "Neighbours", "Repairs tried in each round of link search.", 5, most=100),
    whole("relinks", "Links changed", "The most that a round cuts, and that a repair builds.", 3),
    whole("patience", "Patience", "Link search ends after so many failed rounds.", 5, 0, 100),
)

PUBLISHED = (
    Solver(
        "npga-lns",
        "NPGA with LNS (published)",
        "Shi, Ma and Ma (2023): evolves the open facilities by cluster, and searches their links.",
        evolve_by_npga_lns,
        (*_BREEDING, *_NICHING, *_HYBRID),
    ),
    Solver(
        "npga",
        "NPGA (baseline)",
        "What the paper compares with: niched tournaments, with random links.",
        evolve_by_npga,
        (*_BREEDING, *_NICHING),
    ),
    Solver(
        "nsga2",
        "NSGA-II (baseline)",
        "What the paper compares with: selection by rank and crowding, with random links.",
        evolve_by_nsga2,
        _BREEDING,
    ),
)
