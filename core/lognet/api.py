"""The public functions, which `lognet` exports at its top level."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from lognet.files.export import export_plans
from lognet.files.opening import open_study
from lognet.models.case import prepare
from lognet.models.run import Request, run
from lognet.study.findings import InputError
from lognet.study.plan import Plan
from lognet.study.result import Result
from lognet.study.study import Study, Variant


def load(source: str | os.PathLike[str]) -> Study:
    """Open a study folder, a benchmark file or a sample by name.

    Raises InputError for a file that cannot be read. Its contents are checked by `solve`.
    """
    return open_study(source)


def solve(
    study: Study,
    *,
    solver: str = "auto",
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    scenario: str | None = None,
    parameters: Mapping[str, Any] | None = None,
    settings: Mapping[str, Any] | None = None,
) -> Result:
    """Search for `time_limit` seconds or `iterations`, whichever ends first; 10 s with neither.

    `parameters` override those of the study and of the scenario, and `settings` the solver's
    defaults. Raises InputError for bad input; finding no plan is a result, with `reasons`.
    """
    case = prepare(study, Variant(scenario, dict(parameters or {})))
    return run(case, Request(solver, time_limit, iterations, seed, threads, dict(settings or {})))


def export(
    study: Study,
    plan: Plan,
    path: str | os.PathLike[str],
    *,
    crs: str | None = None,
    front: Sequence[Plan] = (),
) -> list[Path]:
    """Write a plan in the format that `path` ends in, and return the files that hold its layers.

    `crs` is the coordinate system to write in; the study's, unless given. With `front`, such as a
    result's plans, all of those are written as well, numbered in their order.
    """
    plans = [*front] if plan in front else [*front, plan]
    if any(other.variant != plan.variant for other in plans):
        raise InputError(
            "These plans are for different scenarios or parameters; export them apart."
        )
    return export_plans(prepare(study, plan.variant), dict(enumerate(plans, 1)), Path(path), crs)
