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
from benchmarks.pyvrp_peer import peer_cost
from lognet.engine.case import prepare
from lognet.study.study import Study
from lognet.study.table import Table


class Instances(NamedTuple):
    title: str
    folder: str
    column: str = "bks"  # Of bks.csv: the reference values.
    # For the mean gap on two cores. Without it, the target is half of PyVRP's, on one core each.
    target: float | None = None
    files: str = "*"


SETS = (
    Instances("Prins", "clrp_prins", target=0.002),
    Instances("Prodhon two-tier", "lrp2e_prodhon", "verified_upper_bound", 0.0),
    Instances("Cordeau", "mdvrp_cordeau"),
    Instances("X", "cvrp_x"),
    Instances("Solomon, two cores", "vrptw", target=0.0015, files="*.txt"),
    Instances("Time windows", "vrptw"),
    Instances("Several depots with time windows", "mdvrptw"),
    Instances("Mixed fleets", "hfvrp"),
)
_SECONDS = 10.0


def with_rounding_as_distances(study: Study) -> Study:
    """The same costs in a form that a referee who knows no rounding can price."""
    if study.parameters["rounding"] == "no":
        return study
    rows = [
        {"from": a, "to": b, "distance": cost[i, j] / tier.fleet[0].cost_per_km}
        for tier in prepare(study).problem.tiers
        for cost in [tier.leg_cost(tier.km, tier.fleet[0])]
        for a, i in tier.place.items()
        for b, j in tier.place.items()
        if i < min(j, len(tier.customers))
    ]
    return replace(study, distances=Table.from_rows(rows, "distances.csv"))


def measure(arguments: Namespace) -> Iterator[Verdict]:
    for instances in SETS:
        if arguments.only in f"{instances.folder} {instances.title}":
            ours, *peer = _mean_gaps(arguments.data / instances.folder, instances, arguments)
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
            if not path.match(instances.files):
                continue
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
