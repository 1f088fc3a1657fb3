"""What the benchmarks share: their options, a second opinion on results, and Markdown tables."""

import argparse
import csv
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

from lognet.files.result_json import write_result
from lognet.files.study_folder import write_study
from lognet.study.result import Result
from lognet.study.study import Study


def options(description: str, seconds: float, folder: str | None = None) -> argparse.ArgumentParser:
    """`folder` describes the data that the benchmark reads, which the project does not ship."""
    parser = argparse.ArgumentParser(description=description)
    if folder:
        parser.add_argument("folder", type=Path, help=folder)
        parser.add_argument("--only", default="", help="just the instances with this in their name")
    parser.add_argument("--seconds", type=float, default=seconds, help="for each search")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--referee", type=Path, help="a script that takes STUDY RESULT.json and fails on a bad plan"
    )
    return parser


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
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def print_header(*headings: str) -> None:
    print_row(headings)
    print_row("---" for _ in headings)


def print_row(cells: Iterable[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)
