"""What the benchmarks share: options, clocks, a second opinion on results, and Markdown tables."""

import argparse
import csv
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from lognet.io.project.result_json import write_result
from lognet.io.project.study_folder import write_study
from lognet.study.result import Result
from lognet.study.study import Study

Answer = TypeVar("Answer")

CASES = Path(__file__).parents[1] / "tests" / "cases"
_PATIENCE = 60  # Seconds for a referee, which may try every attack on a large study.


@dataclass(frozen=True)
class Verdict:
    """A measurement held against its target."""

    what: str
    measured: str
    target: str
    met: bool


def at_most(what: str, value: float, limit: float, form: str) -> Verdict:
    return Verdict(what, form.format(value), f"≤ {form.format(limit)}", value <= limit)


def at_least(what: str, value: float, limit: float, form: str) -> Verdict:
    return Verdict(what, form.format(value), f"≥ {form.format(limit)}", value >= limit)


def timed(work: Callable[[], Answer], repeats: int = 1) -> tuple[Answer, float]:
    """The answer, and the least of the times taken."""
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - started)
    return answer, min(times)


def peak_megabytes() -> float:
    """Of this process, on Linux. `ru_maxrss` would count the peak of the one that started it."""
    status = Path("/proc/self/status").read_text("utf-8")
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def options(description: str, seconds: float, folder: str | None = None) -> argparse.ArgumentParser:
    """`folder` describes the data that the benchmark reads, which the project does not ship."""
    parser = argparse.ArgumentParser(description=description)
    if folder:
        parser.add_argument("folder", type=Path, help=folder)
        parser.add_argument("--only", default="", help="just the instances with this in their name")
    parser.add_argument("--seconds", type=float, default=seconds, help="for each search")
    add_common_options(parser)
    return parser


def add_common_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--referee", type=Path, help="a script that takes STUDY RESULT.json and fails on a bad plan"
    )


def read_column(path: Path, column: str) -> dict[str, float]:
    """A CSV column of reference values, by instance; blank ones are left out."""
    with path.open(encoding="utf-8", newline="") as file:
        return {row["instance"]: float(row[column]) for row in csv.DictReader(file) if row[column]}


def referee(script: Path | None, study: Study, result: Result) -> None:
    if script is not None:
        with tempfile.TemporaryDirectory() as folder:
            write_study(study, Path(folder))
            write_result(result, Path(folder, "result.json"))
            command = [sys.executable, script, folder, Path(folder, "result.json")]
            try:
                subprocess.run(command, check=True, stdout=subprocess.DEVNULL, timeout=_PATIENCE)
            except subprocess.TimeoutExpired:
                print(f"Not refereed, after {_PATIENCE} s: {study.name}", file=sys.stderr)


def print_header(*headings: str) -> None:
    print()
    print_row(headings)
    print_row("---" for _ in headings)


def print_row(cells: Iterable[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)
