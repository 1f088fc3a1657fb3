"""Each model from its paper's size to ten times that, each run in a process of its own."""

import tempfile
import time
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path

import lognet
from benchmarks.harness import (
    Verdict,
    at_most,
    peak_megabytes,
    print_header,
    print_row,
    referee,
    timed,
)
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Progress, Request, run, warm_up
from lognet.io.project.result_json import read_result, write_result
from lognet.io.project.study_folder import write_study
from lognet.study.result import Result
from lognet.study.study import Study

SIZES = {  # About 1, 3 and 10 times the paper's.
    "relief": ("3-5-50", "3-8-150", "3-15-500"),
    "location-routing": ("1-3-7-100", "1-4-12-300", "2-8-30-1000"),
    "hazmat": ("3-12-2500", "3-40-8000", "4-120-25000"),
    "robust-network": ("10-10-20", "14-14-60", "20-20-200"),
    "attack": ("4-3-4-6-7", "6-4-8-12-20", "12-6-16-24-70"),
}
_LIMIT, _WALL, _MEGABYTES = 15.0, 25.0, 2000


@dataclass(frozen=True)
class Trial:
    checking: float
    first_plan: float  # Seconds from the start of the process.
    megabytes: float


def measure(arguments: Namespace) -> Iterator[Verdict]:
    print_header(
        "Model", "Size", "Check (s)", "First plan (s)", "All told (s)", "Peak MB", "Plans", "Status"
    )
    for model, sizes in SIZES.items():
        if arguments.only in model:
            warm_up(model, "auto")
            *_, (wall, megabytes, plans) = [_measured(model, size, arguments) for size in sizes]
            measured = f"{plans} plans in {wall:.1f} s", f"plans in {_WALL:.0f} s"
            yield Verdict(f"{model} {sizes[-1]}", *measured, plans > 0 and wall <= _WALL)
            yield at_most(f"{model} {sizes[-1]}, memory", megabytes, _MEGABYTES, "{:.0f} MB")


def _measured(model: str, size: str, arguments: Namespace) -> tuple[float, float, int]:
    study = model_named(model).generator.study(size, arguments.seed)
    result, trial, wall = in_own_process(study, _LIMIT, arguments.seed)
    referee(arguments.referee, study, result)
    seconds = (f"{s:.1f}" for s in (trial.checking, trial.first_plan, wall))
    print_row([model, size, *seconds, f"{trial.megabytes:.0f}", len(result.plans), result.status])
    return wall, trial.megabytes, len(result.plans)


def in_own_process(study: Study, seconds: float, seed: int) -> tuple[Result, Trial, float]:
    """The result, and the seconds in all. They include imports, reading and saving."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_study(study, folder)
        started = time.time()
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            trial = process.submit(_solve, folder, seconds, seed, started).result()
        wall = time.time() - started
        return read_result(folder / "result.json"), trial, wall


def _solve(folder: Path, seconds: float, seed: int, started: float) -> Trial:
    case, checking = timed(lambda: prepare(lognet.load(folder)))
    shown: list[float] = []

    def note(_: Progress) -> None:
        shown.append(time.time())

    result = run(case, Request(time_limit=seconds, seed=seed), note)
    shown.append(time.time())
    write_result(result, folder / "result.json")
    return Trial(checking, shown[0] - started, peak_megabytes())
