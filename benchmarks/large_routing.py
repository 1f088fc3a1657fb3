"""Location-routing with 1,000 to 100,000 customers, each run in a process of its own."""

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

import lognet
from benchmarks.harness import Verdict, at_most, print_header, print_row, read_column
from benchmarks.scale import in_own_process
from lognet.engine.registry import model_named
from lognet.engine.runner import warm_up
from lognet.study.study import Study
from lognet.study.table import Table

_GAPS = {"Leuven1": 0.007, "Antwerp1": 0.015, "Ghent1": 0.02}
_GROWTH = {1000: 10, 10_000: 10, 100_000: 60}  # Seconds, by customers.
_SIDE = 225  # Junctions, which makes 100,800 roads.


def measure(arguments: Namespace) -> Iterator[Verdict]:
    warm_up("location-routing", "auto")
    if arguments.only in "published":
        yield from _published(arguments)
    if arguments.only in "growth":
        yield from _growth(arguments)


def _published(arguments: Namespace) -> Iterator[Verdict]:
    folder = arguments.data / "cvrp_large"
    print_header("Instance", "Gaps in 30 s", "All told (s)", "Peak MB")
    for name, reference in read_column(folder / "bks.csv", "bks").items():
        study = lognet.load(folder / "instances" / f"{name}.vrp")
        seeds = range(arguments.seed, arguments.seed + arguments.seeds)
        results, trials, walls = zip(*(in_own_process(study, 30, k) for k in seeds), strict=True)
        gaps = [own.plans[0].objectives["cost"] / reference - 1 for own in results]
        peak = max(own.megabytes for own in trials)
        print_row([name, ", ".join(f"{g:.2%}" for g in gaps), f"{max(walls):.1f}", f"{peak:.0f}"])
        yield at_most(f"{name}, mean gap", np.mean(gaps), _GAPS[name], "{:.2%}")
        yield at_most(f"{name}, all told", max(walls), 35, "{:.1f} s")
        yield at_most(f"{name}, memory", peak, 1000, "{:.0f} MB")


def _growth(arguments: Namespace) -> Iterator[Verdict]:
    print_header("Study", "Limit (s)", "Check (s)", "First plan (s)", "All told (s)", "Peak MB")
    generator = model_named("location-routing").generator
    studies = [
        (f"{size:,} customers", generator.study(f"20-{size}", arguments.seed), seconds, 4000)
        for size, seconds in _GROWTH.items()
    ]
    on_roads = on_a_grid(generator.study("20-10000", arguments.seed))
    for name, study, seconds, memory in [*studies, ("10,000 on roads", on_roads, 30, 2000)]:
        result, trial, wall = in_own_process(study, seconds, arguments.seed)
        times = (f"{own:.1f}" for own in (trial.checking, trial.first_plan, wall))
        print_row([name, seconds, *times, f"{trial.megabytes:.0f}"])
        wall = wall if result.plans else np.inf
        yield at_most(f"{name}, a checked plan", wall, seconds + 30, "{:.1f} s")
        yield at_most(f"{name}, memory", trial.megabytes, memory, "{:.0f} MB")


def on_a_grid(study: Study) -> Study:
    """The study with a grid of crooked roads, on whose junctions its sites stand."""
    rng, sites = np.random.default_rng(1), study.sites
    junctions = np.arange(_SIDE**2).reshape(_SIDE, _SIDE)
    places = rng.permutation(_SIDE**2)
    more = len(places) - len(sites)
    columns = {name: (*cells, *[None] * more) for name, cells in sites.columns.items()}
    columns["id"] = (*sites.cells("id"), *(f"J{k}" for k in range(more)))
    columns["role"] = (*sites.cells("role"), *["junction"] * more)
    columns["x"], columns["y"] = (tuple(own.tolist()) for own in np.divmod(places, _SIDE))
    ids = np.array(columns["id"])[np.argsort(places)]
    ends = (junctions[:, :-1], junctions[:-1]), (junctions[:, 1:], junctions[1:])
    start, end = (tuple(ids[np.concatenate(own, axis=None)].tolist()) for own in ends)
    lengths = tuple(rng.uniform(1, 1.6, len(start)).round(3).tolist())
    roads = Table({"from": start, "to": end, "length": lengths}, "roads.csv")
    return replace(study, sites=Table(columns, "sites.csv"), roads=roads)
