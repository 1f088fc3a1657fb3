"""Siting: OR-Library's p-median graphs, maximal covering in four cities, and spopt as a peer."""

import csv
import time
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

import lognet
from benchmarks.harness import Verdict, at_least, at_most, print_header, print_row, timed
from lognet.engine.case import prepare
from lognet.engine.runner import Request, run, warm_up
from lognet.study.study import FORMAT, Study
from lognet.study.table import Table

_SPHERE_KM = 6378.1  # That of the covering cases.
_PEER_SECONDS, _PEER_INSTANCES = 20, 10


def measure(arguments: Namespace) -> Iterator[Verdict]:
    warm_up("siting", "auto")
    for name, part in ("pmedian", _medians), ("mclp", _covering), ("spopt", _beside_spopt):
        if arguments.only in name:
            yield from part(arguments)


def _rows(folder: Path) -> list[dict[str, str]]:
    with (folder / "bks.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _study(points: np.ndarray, demand: np.ndarray, **parameters: float) -> Study:
    """Every point is a customer, and a candidate too."""
    places, numbers = np.tile(points, (2, 1)), range(len(points))
    columns = {
        "id": tuple(f"{letter}{number}" for letter in "FC" for number in numbers),
        "role": tuple(role for role in ("facility", "customer") for _ in numbers),
        "x": tuple(places[:, 0].tolist()),
        "y": tuple(places[:, 1].tolist()),
        "demand": (*[None] * len(points), *demand.tolist()),
    }
    sites = Table(columns, "sites.csv")
    return Study("Benchmark", "siting", "plane", sites, parameters=parameters, format=FORMAT)


def read_graph(path: Path) -> Study:
    """Of the lengths that a file gives for one pair of nodes, the last counts."""
    (nodes, _, p), *edges = np.array(path.read_text("utf-8").split(), int).reshape(-1, 3).tolist()
    lengths = {(min(a, b) - 1, max(a, b) - 1): length for a, b, length in edges}
    rows = [
        {"from": f"C{a}", "to": f"C{b}", "length": km} for (a, b), km in lengths.items() if a < b
    ]
    rows += [{"from": f"F{node}", "to": f"C{node}", "length": 0} for node in range(nodes)]
    radius = round(200 / np.sqrt(nodes * p) * 5)
    study = _study(np.zeros((nodes, 2)), np.ones(nodes), facilities=p, radius=radius)
    return replace(study, roads=Table.from_rows(rows, "roads.csv"))


def _medians(arguments: Namespace) -> Iterator[Verdict]:
    print_header("Instance", "p-median", "Ours", "p-centre", "Ours", "Proven")
    folder, medians, centres = arguments.data / "pmedian", 0, 0
    for row in _rows(folder):
        study = read_graph(folder / "instances" / f"{row['instance']}.txt")
        result = lognet.solve(study, time_limit=arguments.seconds or 10, seed=arguments.seed)
        median = round(result.plans[0].objectives["mean"] * int(row["nodes"]))
        centre = round(min(plan.objectives["worst"] for plan in result.plans))
        medians, centres = (
            medians + (median == int(row["bks"])),
            centres + (centre == int(row["p_centre"])),
        )
        proven = [
            end
            for end in ("mean", "worst case")
            if f"lowest {end} is proven" in str(result.notices)
        ]
        print_row([row["instance"], row["bks"], median, row["p_centre"], centre, ", ".join(proven)])
    yield at_least("p-median optima of 40", medians, 40, "{}")
    yield at_least("p-centre optima of 40", centres, 38, "{}")


def _covering(arguments: Namespace) -> Iterator[Verdict]:
    """The search works on a plane that touches the sphere. Plans are priced on the sphere."""
    print_header("Case", "Best known", "Ours", "Gap", "All told (s)")
    folder, gaps = arguments.data / "mclp", []
    for row in _rows(folder):
        text = (folder / "instances" / row["file"]).read_text("utf-8")
        places, demands = (
            text.split("NODE_COORD_SECTION")[1].split("EOF")[0].split("DEMAND_SECTION")
        )
        latitude, longitude = np.radians(np.array(places.split(), float).reshape(-1, 2).T)
        demand, radius = np.array(demands.split(), float), int(row["radius_m"]) / 1000
        around = np.cos(latitude)
        points = np.column_stack(
            [around * np.cos(longitude), around * np.sin(longitude), np.sin(latitude)]
        )
        centred = _SPHERE_KM * (points - points.mean(axis=0))
        flat = centred @ np.linalg.svd(centred, full_matrices=False)[2][:2].T
        study, started = (
            _study(flat, demand, facilities=int(row["p"]), radius=radius),
            time.perf_counter(),
        )
        result = lognet.solve(study, time_limit=arguments.seconds or 30, seed=arguments.seed)
        seconds, best = (
            time.perf_counter() - started,
            max(result.plans, key=lambda own: own.objectives["covered"]),
        )
        opened = points[[int(site[1:]) for site in best.open]]
        chord = np.linalg.norm(points[:, None] - opened, axis=2).min(axis=1)
        covered = demand @ (2 * _SPHERE_KM * np.arcsin(chord / 2) <= radius)
        gaps.append(1 - covered / int(row["bks"]))
        print_row(
            [row["instance"], row["bks"], f"{covered:.0f}", f"{gaps[-1]:z.3%}", f"{seconds:.0f}"]
        )
    yield at_most("Maximal covering, mean gap", np.mean(gaps), 0.002, "{:.3%}")


def _beside_spopt(arguments: Namespace) -> Iterator[Verdict]:
    """Both get the distances ready made, and one core. Ours doubles its time until it succeeds."""
    print_header("Instance", "LogNet finds (s)", "spopt ends (s)", "Times sooner")
    folder, ratios = arguments.data / "pmedian", []
    for row in _rows(folder)[:_PEER_INSTANCES]:
        case = prepare(read_graph(folder / "instances" / f"{row['instance']}.txt"))
        for limit in 0.002 * 2 ** np.arange(13):
            request = Request(time_limit=float(limit), seed=arguments.seed, threads=1)
            result = run(case, request)
            if round(result.plans[0].objectives["mean"] * int(row["nodes"])) == int(row["bks"]):
                break
        cost, theirs = timed(partial(_spopt_cost, case.problem.distance, int(row["p"])))
        ratios += (
            [theirs / result.seconds] if cost == int(row["bks"]) and theirs < _PEER_SECONDS else []
        )
        print_row(
            [
                row["instance"],
                f"{result.seconds:.3f}",
                f"{theirs:.1f}",
                f"{theirs / result.seconds:.0f}",
            ]
        )
    yield at_least("Times sooner than spopt, at least", min(ratios), 20, "{:.0f}")


def _spopt_cost(distance: np.ndarray, facilities: int) -> int:
    import pulp
    from spopt.locate import PMedian

    model = PMedian.from_cost_matrix(distance.T, np.ones(len(distance)), p_facilities=facilities)
    model.problem.solve(pulp.HiGHS(msg=False, timeLimit=_PEER_SECONDS, threads=1, gapRel=0))
    return round(model.problem.objective.value() or 0)
