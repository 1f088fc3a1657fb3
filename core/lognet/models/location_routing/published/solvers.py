"""The published method, with the settings of the paper's section 3.1."""

from lognet.models.location_routing.published.quantum import solve_by_qea_ga
from lognet.search.evolutionary.settings import generations, share, whole
from lognet.search.solver import Solver
from lognet.study.schema import Parameter

_SETTINGS = (
    Parameter(
        "repair",
        "Repair by",
        "An overloaded facility sheds far clients sooner, and they go to near ones sooner. "
        "Random, which ignores distance, is the paper's baseline.",
        "choice",
        default="distance",
        choices=("distance", "random"),
    ),
    generations(None),
    whole("population", "Quantum individuals", "By size, 1 or 2.", None, most=20),
    whole("observations", "Observations", "Of each, each generation: 5 or 10.", None, most=50),
    Parameter(
        "rotation",
        "Rotation",
        "How far a qubit turns towards the best solution.",
        unit="π",
        default=0.05,
        maximum=0.5,
    ),
    whole("migration", "Migration", "The generations between sharing the best solution.", 100),
    whole("route_population", "Routing population", "By size, 50, 100 or 200.", None, 2, 2000),
    whole("route_generations", "Routing generations", "By size, 50, 100 or 200.", None),
    share("crossover", "Crossover rate", "The share of new orders that have two parents.", 0.6),
    share(
        "mutation",
        "Mutation rate",
        "The share of new orders that have two clients swapped. The rest are copies.",
        0.15,
    ),
)

PUBLISHED = (
    Solver(
        "qea-ga",
        "QEA-GA (published)",
        "Huang, Lu and Lian (2017): quantum-inspired location and allocation, and genetic routing.",
        solve_by_qea_ga,
        _SETTINGS,
    ),
)
