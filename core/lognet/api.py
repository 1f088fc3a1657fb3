"""The public functions, which `lognet` exports at its top level."""

import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from lognet.engine.case import prepare
from lognet.engine.runner import Request, run
from lognet.io.export.exporter import export_plans
from lognet.io.opening import open_study
from lognet.study.findings import InputError
from lognet.study.messages import ENGLISH, msg, render
from lognet.study.plan import Plan
from lognet.study.result import Result
from lognet.study.study import Study, Variant

_PATH = (str, os.PathLike)
_STUDY = msg("a study, from lognet.load")


def load(source: str | os.PathLike[str]) -> Study:
    """Open a study folder, a .lognet file, a benchmark file or a sample by name.

    Raises InputError for a file that cannot be read. Its contents are checked by `solve`.
    """
    _expect("source", source, _PATH, msg("a path or a sample's name"))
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
    stall: float | None = None,
) -> Result:
    """Search for `time_limit` seconds or `iterations`, whichever ends first; 10 s with neither.

    With `stall`, it ends sooner once so many seconds have brought no better plan.

    `parameters` override those of the study and of the scenario, and `settings` the solver's
    defaults. Raises InputError for bad input; finding no plan is a result, with `reasons`.
    """
    _expect("study", study, Study, _STUDY)
    _expect("solver", solver, str, msg("its name"))
    _expect("scenario", scenario, (str, type(None)), msg("its name"))
    case = prepare(study, Variant(scenario, _by_name("parameters", parameters)))
    counts = _whole(iterations), _whole(seed), _whole(threads)
    request = Request(solver, time_limit, *counts, _by_name("settings", settings), stall=stall)
    return run(case, request)


def export(
    study: Study,
    plan: Plan,
    path: str | os.PathLike[str],
    *,
    crs: str | int | None = None,
    front: Iterable[Plan] = (),
) -> list[Path]:
    """Write a plan in the format that `path` ends in, and return the files that hold its layers.

    `crs` is the coordinate system to write in; the study's, unless given. With `front`, such as a
    result's plans, all of those are written as well, numbered in their order. What the format
    cannot hold as it is, such as a very long text in a shapefile, is reported as a warning.
    """
    _expect("study", study, Study, _STUDY)
    _expect("plan", plan, Plan, msg("one plan, such as result.plans[0]"))
    _expect("path", path, _PATH, msg("a file's name"))
    _expect("front", front, Iterable, msg("plans, such as result.plans"))
    plans = list(front)
    for other in plans:
        _expect("front[…]", other, Plan, msg("plans, such as result.plans"))
        if other.variant != plan.variant:
            raise InputError(
                msg(
                    "These plans are for different scenarios or parameters; export them separately."
                )
            )
    numbered = dict(enumerate(plans if plan in plans else [*plans, plan], 1))
    case, system = prepare(study, plan.variant), None if crs is None else str(crs)
    return export_plans(case, numbered, Path(path), system, _warn)


def _warn(notice: str) -> None:
    warnings.warn(render(notice, ENGLISH), stacklevel=6)


def _expect(name: str, value: object, kind: type | tuple[type, ...], wanted: str) -> None:
    if not isinstance(value, kind):
        raise InputError(
            msg(
                "{name} is of type {type}; give {wanted}.",
                name=name,
                type=type(value).__name__,
                wanted=wanted,
            )
        )


def _by_name(name: str, values: Mapping[str, Any] | None) -> dict[str, Any]:
    """Convert numpy's numbers and arrays to Python's own."""
    _expect(name, values, (Mapping, type(None)), msg("a dict of values by name"))
    return {
        str(key): value.tolist() if isinstance(value, np.ndarray | np.generic) else value
        for key, value in (values or {}).items()
    }


def _whole(value: Any) -> Any:
    """Convert a whole float such as 1e3 to an int. Other values are checked later."""
    return int(value) if isinstance(value, float) and value.is_integer() else value
