"""Solving a study at every point of a grid of one or two parameters."""

import itertools
import math
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from lognet.analysis.rescoring import brought_up_to_date, is_up_to_date
from lognet.analysis.sweep.fingerprint import fingerprint, first_release_fingerprint
from lognet.analysis.sweep.sharing import share_plans
from lognet.analysis.sweep.variables import Axis, scaled
from lognet.engine.case import Case, model_for, prepare
from lognet.engine.model import Model
from lognet.engine.registry import model_named
from lognet.engine.runner import Request, check_request, run
from lognet.io.project.sweep_json import Point, SweepRecord
from lognet.parallel.executor import Executor, Failure
from lognet.study.findings import InputError
from lognet.study.messages import join, msg
from lognet.study.parameters import overridden
from lognet.study.result import Result
from lognet.study.study import Study, Variant

Setting = Mapping[str, Any]

MOST_POINTS = 2500


@dataclass(frozen=True, eq=False)
class Sweep:
    study: Study
    variant: Variant
    request: Request
    axes: tuple[Axis, ...]

    def __post_init__(self) -> None:
        names = [axis.variable.name for axis in self.axes]
        if not 1 <= len(set(names)) == len(names) <= 2:
            raise InputError(msg("Vary one parameter, or two different ones."))
        if (size := math.prod(len(axis.values) for axis in self.axes)) > MOST_POINTS:
            raise InputError(
                msg(
                    "That makes {size:,} points; choose at most {limit:,}.",
                    size=size,
                    limit=MOST_POINTS,
                )
            )
        # A search repeats only with the same number of threads, whichever computer it runs on.
        threads = 1 if self.request.threads is None else self.request.threads
        object.__setattr__(self, "request", replace(self.request, threads=threads, start=()))

    @property
    def settings(self) -> list[Setting]:
        names = [axis.variable.name for axis in self.axes]
        grid = itertools.product(*(axis.values for axis in self.axes))
        return [dict(zip(names, values, strict=True)) for values in grid]

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(*self._inputs)

    @cached_property
    def first_release_fingerprint(self) -> str:
        return first_release_fingerprint(*self._inputs)

    @property
    def _inputs(self) -> tuple[Study, Variant, Request]:
        variant = replace(self.variant, parameters={**self.variant.parameters, **self.held})
        return self.study, variant, self.request

    def label(self, setting: Setting) -> str:
        variables = (axis.variable for axis in self.axes)
        return join(", ", (own.short + f" = {own.text(setting[own.name])}" for own in variables))

    @cached_property
    def held(self) -> dict[str, float]:
        """Fix each "automatic" minimum at the lowest value that it has in the sweep.

        Such a minimum rises with the supply, so more supply would otherwise be a tighter limit. A
        problem gives the value in an attribute that has the parameter's name.
        """
        names = [p.name for p in model_named(self.study.model).parameters if p.unset == "automatic"]
        if not names or not any(axis.variable.scales for axis in self.axes):
            return {}
        floors: dict[str, float] = {}
        for setting in self.settings:
            with suppress(InputError):
                case = self._case(setting, {})
                for name in names if case.solvable else ():
                    if case.inputs is not None and case.inputs.parameters[name] is None:
                        floors[name] = min(floors.get(name, math.inf), getattr(case.problem, name))
        return floors

    def case_at(self, setting: Setting) -> Case:
        return self._case(setting, self.held)

    def study_case_at(self, setting: Setting) -> Case:
        """The same case, but of a study that has these values written into it."""
        case = self.case_at(setting)
        study, name, values = case.study, case.variant.scenario, case.variant.parameters
        scenarios = tuple(
            replace(own, parameters={k: v for k, v in own.parameters.items() if k not in values})
            if own.name == name
            else own
            for own in study.scenarios
        )
        parameters = overridden(study.parameters, values)
        return prepare(
            replace(study, parameters=parameters, scenarios=scenarios), Variant(name), self.model
        )

    def check(self) -> None:
        """Refuse a sweep of which no point can be solved. One bad point fails by itself."""
        errors = []
        for setting in self.settings:
            try:
                return check_request(self.case_at(setting), self.request)
            except InputError as error:
                errors.append(error)
        raise errors[0]

    def reusable(self, earlier: SweepRecord | None) -> dict[int, Point]:
        """By index into `settings`, the points that need not be solved again."""
        if earlier is None:
            return {}
        if earlier.inputs != self.fingerprint and earlier.inputs != self.first_release_fingerprint:
            return {}
        solved = {_key(point.setting): point for point in earlier.points if not point.error}
        keys = map(_key, self.settings)
        return {index: solved[key] for index, key in enumerate(keys) if key in solved}

    def _case(self, setting: Setting, held: Mapping[str, float]) -> Case:
        return prepare(*self._inputs_at(setting, held), self.model)

    def _inputs_at(self, setting: Setting, held: Mapping[str, float]) -> tuple[Study, Variant]:
        study, parameters = self.study, {**self.variant.parameters, **held}
        for variable in (axis.variable for axis in self.axes):
            value = setting[variable.name]
            if variable.scales:
                study = scaled(study, variable, value)
            else:
                parameters[variable.name] = (
                    [value] if variable.parameter.kind == "numbers" else value
                )
        return study, Variant(self.variant.scenario, parameters)

    @property
    def model(self) -> Model[Any]:
        """The form of the model with the most objectives at any point. All points share it."""
        if (model := model_named(self.study.model)).form_for is None:
            return model
        return model_for(self.study, self._widest_variant)

    @cached_property
    def _widest_variant(self) -> Variant:
        """It is kept in place of the model, which cannot be sent to another process."""
        variants = (self._inputs_at(setting, {})[1] for setting in self.settings)
        return max(variants, key=lambda own: len(model_for(self.study, own).objectives))


def run_sweep(
    sweep: Sweep,
    executor: Executor,
    earlier: SweepRecord | None = None,
    cancel: threading.Event | None = None,
    on_point: Callable[[SweepRecord, Point], None] | None = None,
) -> SweepRecord:
    """Solve each point independently, so that its result does not depend on order or worker.

    `on_point` is given all that is finished so far. A cancelled sweep returns just that.
    """
    cancel = cancel or threading.Event()
    settings, points = sweep.settings, sweep.reusable(earlier)
    for index, point in points.items():
        if not is_up_to_date(point.result):
            result = brought_up_to_date(point.result, sweep.case_at(point.setting))
            points[index] = replace(point, result=result)

    def record(complete: bool = False) -> SweepRecord:
        return SweepRecord(sweep.fingerprint, tuple(points[k] for k in sorted(points)), complete)

    if earlier and earlier.complete and len(earlier.points) == len(points) == len(settings):
        return record(complete=True)
    wanted = [index for index in range(len(settings)) if index not in points]
    for task, answer in executor.map(_solve, sweep, [settings[k] for k in wanted], cancel):
        index = wanted[task]
        points[index] = _point(sweep, settings[index], answer)
        if on_point:
            on_point(record(), points[index])
    shape = [len(axis.values) for axis in sweep.axes]
    shared = (
        None if cancel.is_set() else share_plans(sweep, record().points, shape, executor, cancel)
    )
    if shared is not None:
        points = dict(enumerate(shared))
    return record(complete=shared is not None)


def _key(setting: Setting) -> frozenset[tuple[str, Any]]:
    return frozenset(setting.items())


def _solve(sweep: Sweep, setting: Setting) -> Result:
    return run(sweep.case_at(setting), sweep.request)


def _point(sweep: Sweep, setting: Setting, answer: Result | Failure) -> Point:
    if isinstance(answer, Result):
        return Point(setting, answer)
    request, reasons = sweep.request, (answer.message,)
    empty = Result(sweep.study.model, request.solver, request.seed, 0.0, "not_found", (), reasons)
    return Point(setting, empty, answer.message)
