"""Trying a change on a copy of a plan, and comparing the copy with the front."""

import math
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from lognet.engine.case import Case
from lognet.engine.model import Model
from lognet.engine.plan_editing import Destination
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.plan import Evaluation, Plan


def switchable(case: Case) -> Collection[str]:
    """The facilities that a plan may open or close."""
    editor = case.model.plan_editor
    return () if editor is None or case.problem is None else editor.facilities(case.problem)


def destinations(case: Case, plan: Plan, site: str) -> list[Destination]:
    """The other routes of a stop's tier, then the facilities where a new one could start."""
    editor = case.model.plan_editor
    if editor is None or editor.move is None:
        return []
    tiers = {route.tier for route in plan.routes if site in route.way[1:-1]}
    routes = (i for i, r in enumerate(plan.routes) if r.tier in tiers and site not in r.way)
    return [*routes, *editor.depots(case.problem, plan, site)]


def switch_facility(case: Case, plan: Plan, site: str, opened: bool) -> Evaluation:
    editor = case.model.plan_editor
    if editor is None or site not in switchable(case):
        raise InputError(
            msg("'{site}' is not a facility that this plan could open or close.", site=site)
        )
    return _judged(case, editor.switch(case.problem, plan, site, opened))


def move_stop(case: Case, plan: Plan, site: str, to: Destination) -> Evaluation:
    editor = case.model.plan_editor
    if editor is None or editor.move is None or to not in destinations(case, plan, site):
        raise InputError(
            msg("'{site}' cannot move there; choose another route of the same tier.", site=site)
        )
    return _judged(case, editor.move(case.problem, plan, site, to))


def has_figures(plan: Plan) -> bool:
    return bool(plan.objectives) and all(map(math.isfinite, plan.objectives.values()))


def standing(model: Model[Any], front: Sequence[Plan], plan: Plan) -> tuple[int, int]:
    """How many plans of the front dominate this one, and how many it dominates."""
    points, own = model.points(front), model.points([plan])
    lead = np.where(np.isclose(points, own, rtol=1e-9, atol=1e-12), 0.0, own - points)
    better, worse = (lead > 0).any(axis=1), (lead < 0).any(axis=1)
    return int((better & ~worse).sum()), int((worse & ~better).sum())


def _judged(case: Case, plan: Plan) -> Evaluation:
    evaluation = case.evaluate(plan)
    if not has_figures(evaluation.plan):
        raise InputError(
            msg("After that change the routes could not be driven."), *evaluation.violations
        )
    return evaluation
