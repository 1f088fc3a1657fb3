"""Sweeps to and from JSON. The file is also what an interrupted sweep resumes from."""

import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from lognet.io.common.atomic import write_json
from lognet.io.common.fields import read_json_of_kind
from lognet.io.project.result_json import result_from_json, result_to_json
from lognet.study.messages import msg
from lognet.study.result import Result

FORMAT = 1
_WORTH_SAVING = 20  # Seconds of search for each second that saving them takes.


@dataclass(frozen=True)
class Point:
    setting: Mapping[str, Any]
    result: Result
    error: str = ""  # Why it could not be solved. Its result then holds no plan.


@dataclass(frozen=True)
class SweepRecord:
    inputs: str  # A fingerprint of all that the points depend on, beside their settings.
    points: tuple[Point, ...] = ()  # Those that are finished.
    complete: bool = False  # All are finished, and have shared their plans.


def write_sweep(record: SweepRecord, path: Path) -> None:
    runs = [
        {"set": point.setting, "result": result_to_json(point.result)}
        | ({"error": point.error} if point.error else {})
        for point in record.points
    ]
    content = {"format": FORMAT, "inputs": record.inputs, "complete": record.complete, "runs": runs}
    write_json(path, content)


class SweepKeeper:
    """Saves a running sweep from time to time, and when it ends.

    The file is written whole, which in a long sweep takes longer than a quick point does. So
    points wait until solving them again would cost much more than writing it.
    """

    def __init__(self, path: Path | None) -> None:
        """Without a `path` it does nothing."""
        self._path = path
        self._unsaved: SweepRecord | None = None
        self._searched = self._writing = 0.0  # Seconds: since the last write, and of it.

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._save()

    def keep(self, record: SweepRecord, newest: Point | None = None) -> None:
        self._unsaved = record
        self._searched += newest.result.seconds if newest else 0.0
        if self._searched >= _WORTH_SAVING * self._writing:
            self._save()

    def _save(self) -> None:
        record, self._unsaved = self._unsaved, None
        if self._path and record and record.points:
            started = time.perf_counter()
            write_sweep(record, self._path)
            self._searched, self._writing = 0.0, time.perf_counter() - started


def read_sweep(path: Path) -> SweepRecord:
    refusal = msg("{file} is not a sweep file.", file=path.name)
    fields = read_json_of_kind(path, "runs", FORMAT, refusal)
    points = tuple(
        Point(
            run.section("set").values,
            result_from_json(run.section("result")),
            run.text("error", ""),
        )
        for run in fields.sections("runs", "run")
    )
    return SweepRecord(fields.text("inputs", ""), points, fields.flag("complete", True))
