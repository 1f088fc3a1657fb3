"""The hazmat solver on cases with known fronts, real networks and a large generated one."""

import json
import threading
import time
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from unittest import mock

import moocore
import numpy as np

import lognet
from benchmarks.harness import CASES, options, peak_megabytes, print_header, print_row, referee
from lognet.engine.case import prepare
from lognet.engine.runner import Request, run
from lognet.geo.coordinates import WGS84, coordinate_system
from lognet.geo.line_layer import read_line_layer
from lognet.io.importing.tables import read_table
from lognet.models.hazmat.model import MODEL
from lognet.study.arrays import Floats
from lognet.study.findings import Findings
from lognet.study.study import RoadOptions, Study, Variant
from lognet.study.table import Cell, Table

COSTS = {"vehicle_capacity": 10, "loaded_cost": 200, "empty_cost": 50, "vehicle_cost": 400}


def found(exact: Floats, points: Floats) -> str:
    hits = np.isclose(exact[:, None], points, rtol=1e-9).all(axis=2).any(axis=1)
    return f"{hits.sum()} of {len(exact)}"


def volume(points: Floats, reference: Floats) -> float:
    """Hypervolume as a share of the reference front's, in a box a tenth larger than that."""
    corner = reference.max(axis=0) + 0.1 * np.ptp(reference, axis=0)
    return moocore.hypervolume(points, ref=corner) / moocore.hypervolume(reference, ref=corner)


def known_fronts(arguments: Namespace) -> None:
    print_header("Case", "Exact points found", "Status", "Seconds")
    for folder in sorted(CASES.glob("hazmat-*")):
        study = lognet.load(folder)
        result = lognet.solve(study, time_limit=arguments.seconds, seed=arguments.seed)
        referee(arguments.referee, study, result)
        answer = json.loads((folder / "answer.json").read_text("utf-8"))["plans"]
        exact = np.array([[plan["objectives"][key] for key in ("risk", "cost")] for plan in answer])
        hits = found(exact, MODEL.points(result.plans))
        print_row([folder.name, hits, result.status, f"{result.seconds:.2f}"])
    for gamma in (0, 10, 30, 60):
        result = lognet.solve(lognet.load("xifeng"), parameters={"gamma": gamma})
        plans = f"{len(result.plans)} plans"
        print_row([f"xifeng, Γ = {gamma}", plans, result.status, f"{result.seconds:.2f}"])


def search_alone(arguments: Namespace) -> None:
    """The search that larger studies get, on studies whose front can be proven."""
    print_header("Size", "Γ", "Proof (s)", "Points found in 1 s without it", "Hypervolume")
    for size, gamma in (("3-12-32", 1), ("3-14-60", 8), ("2-12-150", 20), ("3-16-80", 0)):
        study = MODEL.generator.study(size, arguments.seed)
        study = replace(study, parameters={**study.parameters, "gamma": gamma})
        proof = lognet.solve(study, time_limit=20)
        with mock.patch("lognet.models.hazmat.solve.is_small", return_value=False):
            result = lognet.solve(study, time_limit=1, seed=arguments.seed)
        referee(arguments.referee, study, result)
        exact, points = MODEL.points(proof.plans), MODEL.points(result.plans)
        seconds = f"{proof.seconds:.1f}" if proof.status == "optimal" else "none"
        print_row([size, gamma, seconds, found(exact, points), f"{volume(points, exact):.2%}"])


def random_sites(
    ids: Sequence[str], xy: Floats, depots: int, customers: int, rng: np.random.Generator
) -> Table:
    roles = ["depot"] * depots + ["customer"] * customers
    roles = rng.permutation(roles + ["junction"] * (len(ids) - len(roles))).tolist()
    rows: list[dict[str, Cell]] = [
        {"id": key, "role": role, "x": x, "y": y, "demand": rng.integers(2, 9) / 2}
        for key, role, (x, y) in zip(ids, roles, xy.tolist(), strict=True)
    ]
    return Table.from_rows(rows, "sites")


def albany(folder: Path, rng: np.random.Generator) -> Study:
    """Risk is the published probability × consequence; sites and deviations are generated."""
    links = np.loadtxt(folder / "hazmat" / "Albany-Data.csv", delimiter=",", skiprows=1)
    nodes = np.loadtxt(folder / "hazmat" / "Albany-nodes-derived.csv", delimiter=",", skiprows=1)
    rows: list[dict[str, Cell]] = [
        {"from": start, "to": end, "length": miles, "risk": chance * harm}
        | {"deviation": chance * harm * rng.uniform(0, 0.5)}
        for start, end, miles, chance, harm, _ in links.tolist()
    ]
    sites = random_sites([f"{node:.0f}" for node in nodes[:, 0]], nodes[:, 3:], 3, 12, rng)
    study = Study("Albany", "hazmat", WGS84, sites, Table.from_rows(rows, "roads"))
    return replace(
        study, parameters=COSTS | {"gamma": 8}, road_options=RoadOptions(length_unit="mi")
    )


def shenzhen(folder: Path, rng: np.random.Generator) -> Study:
    """Real streets; the sites, and the people from whom risks are derived, are generated."""
    table = read_table(folder / "streets" / "shenzhen_futian_osmnx.graphml")
    roads = read_line_layer(table, RoadOptions(), coordinate_system(WGS84), Findings())
    main = (roads.component[roads.ends] == np.bincount(roads.component).argmax()).all(axis=1)
    places = roads.lines.points[roads.lines.starts[:-1][main]]
    sites = random_sites([f"S{k}" for k in range(43)], rng.permutation(places)[:43], 3, 40, rng)
    x, y = rng.uniform(places.min(axis=0), places.max(axis=0), (3000, 2)).T.tolist()
    people = Table({"x": tuple(x), "y": tuple(y), "population": tuple(rng.lognormal(4, 1.5, 3000))})
    risks = {"gamma": 30, "impact_distance": 0.1, "accident_rate": 1e-6, "deviation_share": 0.4}
    return Study(
        "Shenzhen", "hazmat", WGS84, sites, table, population=people, parameters=COSTS | risks
    )


def networks(arguments: Namespace) -> None:
    rng = np.random.default_rng(arguments.seed)
    print_header("Study", "Roads", "Customers", "Plans", "Status", "Seconds", "Risk", "Cost")
    for study in (
        albany(arguments.folder, rng),
        shenzhen(arguments.folder, rng),
        lognet.load("helsinki"),
    ):
        problem = prepare(study).problem
        result = lognet.solve(study, time_limit=arguments.seconds, seed=arguments.seed)
        risk, cost = (f"{a.min():.5g} to {a.max():.5g}" for a in MODEL.points(result.plans).T)
        sizes = len(problem.roads), len(problem.customers), len(result.plans)
        print_row([study.name, *sizes, result.status, f"{result.seconds:.1f}", risk, cost])


def large(arguments: Namespace) -> None:
    study = MODEL.generator.study("4-120-25000", arguments.seed)
    started, reports = time.perf_counter(), []
    case = prepare(study)
    prepared = time.perf_counter() - started
    request = Request(time_limit=2 * arguments.seconds, seed=arguments.seed)
    result = run(case, request, reports.append)
    in_all = time.perf_counter() - started
    referee(arguments.referee, study, result)

    started = time.perf_counter()
    other = prepare(study, Variant(parameters={"gamma": 7.5}))
    for plan in result.plans:
        other.evaluate(plan)
    rescored = time.perf_counter() - started

    cancel = threading.Event()
    threading.Timer(2, cancel.set).start()
    started = time.perf_counter()
    run(case, request, cancel=cancel)
    stopped = time.perf_counter() - started - 2

    print_header("25,000 junctions, 120 customers", "")
    for row in (
        ("Reading and checking", f"{prepared:.2f} s"),
        ("First plans shown after", f"{reports[0].seconds:.2f} s"),
        (f"In all, with a limit of {request.time_limit:g} s", f"{in_all:.2f} s"),
        ("Plans", len(result.plans)),
        ("Peak memory", f"{peak_megabytes():.0f} MB"),
        ("Re-scoring them all for another Γ", f"{rescored:.2f} s"),
        ("From Stop to the result", f"{stopped:.2f} s"),
    ):
        print_row(row)


def main() -> None:
    arguments = options(__doc__, 5, "holds hazmat/ and streets/").parse_args()
    for part in (known_fronts, search_alone, networks, large):
        if arguments.only in part.__name__:
            part(arguments)


if __name__ == "__main__":
    main()
