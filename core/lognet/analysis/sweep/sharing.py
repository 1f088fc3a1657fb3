"""Passing plans between neighbouring points of a sweep, until no point improves.

A plan that is feasible under a tight limit is also feasible under a looser one, at no higher cost.
So after sharing, a looser limit never shows a worse result.
"""

import threading
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Protocol

import numpy as np

from lognet.engine.case import Case
from lognet.engine.model import Model
from lognet.io.project.sweep_json import Point
from lognet.parallel.executor import Executor, Failure
from lognet.search.pareto import nondominated, ranks
from lognet.study.messages import msg
from lognet.study.plan import Plan

_Held = dict[tuple[int, int], Plan]  # By the point that found a plan, and its place there.

_ROUNDING = 1e-12  # Of an objective's smallest value.
_LEAST_LISTED = 5  # With one objective: how many sets of facilities there is always room for.


class SweepGrid(Protocol):
    @property
    def model(self) -> Model[Any]: ...

    def case_at(self, setting: Mapping[str, Any]) -> Case: ...


def share_plans(
    grid: SweepGrid,
    points: Sequence[Point],
    shape: Sequence[int],
    executor: Executor,
    cancel: threading.Event,
) -> list[Point] | None:
    """Share plans in rounds, so that the order of answers has no effect. None if cancelled."""
    model = grid.model
    held = [
        {(index, place): plan for place, plan in enumerate(point.result.plans)}
        for index, point in enumerate(points)
    ]
    tried = [set(own) for own in held]
    takers = [
        k for k, own in enumerate(points) if not own.error and own.result.status != "infeasible"
    ]
    points = list(points)

    def untried(index: int) -> _Held:
        others = (held[other] for other in _neighbours(index, shape, points))
        return {key: own[key] for own in others for key in own if key not in tried[index]}

    while offers := {index: offer for index in takers if (offer := untried(index))}:
        tasks = [(points[index].setting, offer) for index, offer in offers.items()]
        answers = dict(executor.map(_rescore, grid, tasks, cancel))
        if len(answers) < len(tasks):
            return None
        for task, (index, offer) in enumerate(offers.items()):
            tried[index].update(offer)
            if isinstance(sound := answers[task], Failure):
                notice = msg(
                    "The plans of neighbouring points could not be tried. {message}",
                    message=sound.message,
                )
                points[index] = _noting(points[index], notice)
            else:
                room = max(_LEAST_LISTED, len(points[index].result.plans))
                held[index] = _best(model, held[index] | sound, room)
    return [_with_plans(model, index, point, held[index]) for index, point in enumerate(points)]


def _neighbours(index: int, shape: Sequence[int], points: Sequence[Point]) -> Iterator[int]:
    """The nearest point each way along each axis, passing over those that failed."""
    width = shape[-1]
    row, column = divmod(index, width)
    lines = range(row * width, (row + 1) * width), range(column, len(points), width)
    for line, position in zip(lines, (column, row), strict=True):
        for side in (line[:position][::-1], line[position + 1 :]):
            yield from [other for other in side if not points[other].error][:1]


def _rescore(grid: SweepGrid, task: tuple[Mapping[str, Any], _Held]) -> _Held:
    setting, offer = task
    case = grid.case_at(setting)
    evaluations = ((key, case.evaluate(plan)) for key, plan in offer.items())
    return {key: own.plan for key, own in evaluations if not own.violations}


def _best(model: Model[Any], plans: _Held, room: int) -> _Held:
    """The front or, with one objective, the best for each set of facilities. Ties go first."""
    if not plans:
        return plans
    keys, points = list(plans), model.points(list(plans.values()))
    points = ranks(points, _ROUNDING * np.abs(points).min(axis=0))
    if len(model.objectives) > 1:
        return {keys[k]: plans[keys[k]] for k in np.flatnonzero(nondominated(points))}
    by_open: dict[frozenset[str], tuple[int, int]] = {}
    for index in np.argsort(points[:, 0], kind="stable"):
        by_open.setdefault(frozenset(plans[keys[index]].open), keys[index])
    return {key: plans[key] for key in list(by_open.values())[:room]}


def _with_plans(model: Model[Any], index: int, point: Point, held: _Held) -> Point:
    borrowed = sum(finder != index for finder, _ in held)
    if not borrowed:
        return point
    plans, result = list(held.values()), point.result
    notice = msg("Plans that come from other points of the sweep: {count:,}.", count=borrowed)
    result = replace(
        result,
        status="optimal" if result.status == "optimal" else "feasible",
        plans=model.best_first(plans),
        reasons=(),
    )
    return _noting(replace(point, result=result), notice)


def _noting(point: Point, notice: str) -> Point:
    return replace(point, result=replace(point.result, notices=(*point.result.notices, notice)))
