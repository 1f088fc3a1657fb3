"""The location-routing solver on published instances, beside PyVRP where it can solve them."""

import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context
from pathlib import Path

import numpy as np

import lognet
from benchmarks.harness import options, print_header, print_row, read_column, referee
from lognet.models.case import prepare
from lognet.study.study import Study
from lognet.study.table import Table

# By folder: the column of reference values, and whether PyVRP is run beside us, on one core each.
SETS = {
    "clrp_prins": ("bks", False),
    "lrp2e_prodhon": ("verified_upper_bound", False),
    "mdvrp_cordeau": ("bks", True),
    "cvrp_x": ("bks", True),
}
_PEER_SCALE = 10_000  # PyVRP takes whole numbers; this is for distances that are not.


def peer_cost(path: Path, seconds: float, seed: int) -> float:
    import pyvrp

    problem = prepare(lognet.load(path)).problem
    (echelon,) = problem.echelons
    fleet, clients, depots = echelon.fleet, len(echelon.clients), len(echelon.facilities)
    scale = 1 if (echelon.leg_cost % 1 == 0).all() else _PEER_SCALE
    matrix = np.round(scale * echelon.leg_cost).astype(np.int64)
    limit = {} if np.isinf(fleet.max_km) else {"max_distance": int(scale * fleet.max_km)}
    # Loads are scaled alike, so that its penalties for them keep their usual weight.
    vehicles = int(min(fleet.vehicles, clients)), [int(scale * fleet.capacity)]
    data = pyvrp.ProblemData(
        [pyvrp.Location(0, 0) for _ in matrix],
        [pyvrp.Client(place, [int(scale * load)]) for place, load in enumerate(problem.demand)],
        [pyvrp.Depot(clients + depot) for depot in range(depots)],
        [pyvrp.VehicleType(*vehicles, depot, depot, **limit) for depot in range(depots)],
        [matrix],
        [0 * matrix],
    )
    return (
        pyvrp.solve(data, pyvrp.stop.MaxRuntime(seconds), seed, collect_stats=False).cost() / scale
    )


def with_rounding_as_distances(study: Study) -> Study:
    """The same costs in a form that a referee who knows no rounding can price."""
    rows = [
        {"from": a, "to": b, "distance": echelon.leg_cost[i, j] / echelon.fleet.cost_per_km}
        for echelon in prepare(study).problem.echelons
        for a, i in echelon.place.items()
        for b, j in echelon.place.items()
        if i < min(j, len(echelon.clients))
    ]
    return replace(study, distances=Table.from_rows(rows, "distances.csv"))


def main() -> None:
    parser = options(__doc__, 10, f"one of {', '.join(SETS)}, with bks.csv and instances/")
    parser.add_argument("--part", default=":", metavar="FROM:TO", help="a slice of the instances")
    arguments = parser.parse_args()
    column, with_peer = SETS[arguments.folder.name]
    part = slice(*(int(end) if end else None for end in arguments.part.split(":")))
    references = list(read_column(arguments.folder / "bks.csv", column).items())[part]
    print_header("Instance", column, "LogNet", "Gap", *["PyVRP", "Gap"] * with_peer)
    gaps = []
    with ProcessPoolExecutor(1, get_context("spawn")) as peer:
        peer.submit(time.sleep, 0).result()
        for name, reference in (item for item in references if arguments.only in item[0]):
            # A repaired copy, where there is one, sorts last.
            path = max(arguments.folder.glob(f"instances*/{name}.*"))
            study, limits = lognet.load(path), (arguments.seconds, arguments.seed)
            theirs = [peer.submit(peer_cost, path, *limits)] if with_peer else []
            threads = 1 if with_peer else 2
            result = lognet.solve(study, time_limit=limits[0], seed=limits[1], threads=threads)
            costs = [result.plans[0].objectives["cost"], *(answer.result() for answer in theirs)]
            if arguments.referee:
                referee(arguments.referee, with_rounding_as_distances(study), result)
            gaps.append([cost / reference - 1 for cost in costs])
            pairs = zip(costs, gaps[-1], strict=True)
            cells = [text for cost, gap in pairs for text in (f"{cost:,.2f}", f"{gap:z.3%}")]
            print_row([name, f"{reference:,.2f}", *cells])
    print("\nMean gap:", " against ".join(f"{gap:.3%}" for gap in np.mean(gaps, axis=0)))


if __name__ == "__main__":
    main()
