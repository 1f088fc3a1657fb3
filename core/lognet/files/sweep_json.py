"""Sweeps to and from JSON. The file is also what an interrupted sweep resumes from."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lognet.files.fields import Fields
from lognet.files.result_json import result_from_json, result_to_json
from lognet.files.safely import read_text, write_text
from lognet.study.findings import InputError
from lognet.study.result import Result

FORMAT = 1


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
    write_text(path, json.dumps(content, ensure_ascii=False, allow_nan=False) + "\n")


def read_sweep(path: Path) -> SweepRecord:
    try:
        fields = Fields(json.loads(read_text(path)), path.name)
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(f"{path.name} is not a sweep file ({error}).") from None
    fields.check_format(FORMAT)
    if "runs" not in fields.values:
        fields.fail("it has no 'runs', so it is not a sweep file")
    points = tuple(
        Point(
            run.section("set").values,
            result_from_json(run.section("result")),
            run.text("error", ""),
        )
        for run in fields.sections("runs", "run")
    )
    return SweepRecord(fields.text("inputs", ""), points, fields.flag("complete", True))
