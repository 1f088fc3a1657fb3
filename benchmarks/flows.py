"""The measurements that the two flow models share."""

import json
import math
import threading
import time
from argparse import Namespace
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

import lognet
from benchmarks.harness import CASES, peak_megabytes, print_header, print_row, referee
from lognet.engine.case import Case, prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Progress, Request, run, warm_up
from lognet.study.study import Study
from lognet.study.table import Table


def known_optima(pattern: str, arguments: Namespace) -> None:
    print_header("Case", "Optimum", "Solver", "First shown (s)", "Ended (s)", "Status", "Plans")
    for folder in sorted(CASES.glob(pattern)):
        study = lognet.load(folder)
        answer = json.loads((folder / "answer.json").read_text("utf-8"))
        optimum = answer["plans"][0]["objectives"]["cost"]
        for solver in ("auto", "exact"):
            reports: list[Progress] = []
            request = Request(solver, arguments.seconds, seed=arguments.seed)
            result = run(prepare(study), request, reports.append)
            referee(arguments.referee, study, result)
            reports.append(Progress(1.0, result.seconds, result.plans))
            costs = ((report.seconds, report.plans[0].objectives["cost"]) for report in reports)
            shown = next((at for at, cost in costs if cost <= optimum * (1 + 1e-9)), math.nan)
            times = f"{shown:.1f}", f"{result.seconds:.1f}"
            print_row(
                [folder.name, f"{optimum:,.0f}", solver, *times, result.status, len(result.plans)]
            )


def large_studies(
    model: str, studies: Sequence[tuple[str, Mapping[str, float]]], arguments: Namespace
) -> None:
    """Each is a size with parameters; "lanes" is the share of the links table that is kept."""
    print_header(
        "Study", "First plan (s)", "All told (s)", "Plans", "Cheapest", "Gap", "Stop (s)", "Peak MB"
    )
    warm_up(model, "auto")
    for size, settings in studies:
        study = generated(model, size, settings, 1)
        reports: list[Progress] = []
        started, case = time.perf_counter(), prepare(study)
        result = run(case, Request("auto", arguments.seconds, seed=arguments.seed), reports.append)
        seconds, cost = time.perf_counter() - started, result.plans[0].objectives["cost"]
        print_row(
            [
                study_name(size, settings),
                f"{reports[0].seconds:.2f}",
                f"{seconds:.1f}",
                len(result.plans),
                f"{cost:,.0f}",
                "no bound" if result.bound is None else f"{cost / result.bound - 1:z.2%}",
                f"{_seconds_to_stop(case):.2f}",
                f"{peak_megabytes():.0f}",
            ]
        )


def study_name(size: str, settings: Mapping[str, float]) -> str:
    return ", ".join([size, *(f"{name} {value}" for name, value in settings.items())])


def generated(model: str, size: str, settings: Mapping[str, float], seed: int) -> Study:
    settings = dict(settings)
    study, share = model_named(model).generator.study(size, seed), settings.pop("lanes", 1)
    if study.links is not None:
        kept = np.flatnonzero(np.random.default_rng(seed).random(len(study.links)) < share)
        columns = study.links.columns.items()
        links = Table({name: tuple(cells[row] for row in kept) for name, cells in columns})
        study = replace(study, links=links)
    return replace(study, parameters={**study.parameters, **settings})


def _seconds_to_stop(case: Case, after: float = 2.0) -> float:
    cancel = threading.Event()
    threading.Timer(after, cancel.set).start()
    started = time.perf_counter()
    run(case, Request("auto", 3 * after), cancel=cancel)
    return time.perf_counter() - started - after
