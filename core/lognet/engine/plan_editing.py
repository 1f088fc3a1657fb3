"""Changing a plan by hand. A model that allows it has an `edit_plan` module with `PLAN_EDITOR`."""

import importlib
import importlib.util
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any, Generic

from lognet.search.solver import Problem
from lognet.study.plan import Plan

Destination = int | str  # An index into a plan's routes, or the facility where a new one starts.


@dataclass(frozen=True)
class PlanEditor(Generic[Problem]):
    """Each change gives decisions alone, for the evaluator to judge, or raises InputError."""

    facilities: Callable[[Problem], Collection[str]]  # Those that a plan may open or close.
    switch: Callable[[Problem, Plan, str, bool], Plan]  # Open a facility, or close it.
    move: Callable[[Problem, Plan, str, Destination], Plan] | None = None  # A site's stop.
    # Where a new route to this stop could start.
    bases: Callable[[Problem, Plan, str], Collection[str]] = lambda *_: ()


def editor_of(model: str) -> PlanEditor[Any] | None:
    module = f"lognet.models.{model.replace('-', '_')}.edit_plan"
    return importlib.import_module(module).PLAN_EDITOR if importlib.util.find_spec(module) else None
