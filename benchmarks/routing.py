"""The location-routing solver on published instances, beside PyVRP where it can solve them."""

import time
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import numpy as np

import lognet
from benchmarks.harness import (
    Verdict,
    at_most,
    print_header,
    print_row,
    read_column,
    referee,
)
from lognet.engine.case import prepare
from lognet.study.study import Study
from lognet.study.table import Table


class Instances(NamedTuple):
    title: str
    column: str  # Of bks.csv: the reference values.
    target: float | None  # For the mean gap on two cores; else half of PyVRP's, on one core each.


SETS = {  # By folder.
    "clrp_prins": Instances("Prins", "bks", 0.002),
    "lrp2e_prodhon": Instances("Prodhon two-tier", "verified_upper_bound", 0.0),
    "mdvrp_cordeau": Instances("Cordeau", "bks", None),
    "cvrp_x": Instances("X", "bks", None),
}
_SECONDS = 10.0
_PEER_SCALE = 10_000  # PyVRP takes whole numbers; this is for distances that are not.


def peer_cost(path: Path, seconds: float, seed: int) -> float:
    import pyvrp

    problem = prepare(lognet.load(path)).problem
    (tier,) = problem.tiers
    fleet, clients, depots = tier.fleet, len(tier.customers), len(tier.facilities)
    scale = 1 if (tier.leg_cost % 1 == 0).all() else _PEER_SCALE
    matrix = np.round(scale * tier.leg_cost).astype(np.int64)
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
        {"from": a, "to": b, "distance": tier.leg_cost[i, j] / tier.fleet.cost_per_km}
        for tier in prepare(study).problem.tiers
        for a, i in tier.place.items()
        for b, j in tier.place.items()
        if i < min(j, len(tier.customers))
    ]
    return replace(study, distances=Table.from_rows(rows, "distances.csv"))


def measure(arguments: Namespace) -> Iterator[Verdict]:
    for name, instances in SETS.items():
        if arguments.only in name:
            ours, *peer = _mean_gaps(arguments.data / name, instances, arguments)
            what = f"{instances.title}, mean gap"
            if peer:
                yield at_most(f"{what} (PyVRP's is {peer[0]:.2%})", ours, peer[0] / 2, "{:.2%}")
            else:
                yield at_most(what, ours, instances.target, "{:.2%}")


def _mean_gaps(folder: Path, instances: Instances, arguments: Namespace) -> list[float]:
    """PyVRP runs at the same moment as LogNet, on another core."""
    with_peer = instances.target is None
    print_header(instances.title, "Reference", "LogNet", "Gap", *["PyVRP", "Gap"] * with_peer)
    gaps, limits = [], (_SECONDS, arguments.seed)
    with ProcessPoolExecutor(1, get_context("spawn")) as peer:
        peer.submit(time.sleep, 0).result()
        for name, reference in read_column(folder / "bks.csv", instances.column).items():
            path = max(folder.glob(f"instances*/{name}.*"))  # A repaired copy sorts last.
            study, threads = lognet.load(path), 1 if with_peer else 2
            theirs = [peer.submit(peer_cost, path, *limits)] if with_peer else []
            result = lognet.solve(study, time_limit=_SECONDS, seed=arguments.seed, threads=threads)
            costs = [result.plans[0].objectives["cost"], *(answer.result() for answer in theirs)]
            if arguments.referee:
                referee(arguments.referee, with_rounding_as_distances(study), result)
            gaps.append([cost / reference - 1 for cost in costs])
            pairs = zip(costs, gaps[-1], strict=True)
            cells = [text for cost, gap in pairs for text in (f"{cost:,.2f}", f"{gap:z.3%}")]
            print_row([name, f"{reference:,.2f}", *cells])
    return np.mean(gaps, axis=0).tolist()
