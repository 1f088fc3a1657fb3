"""How a model lets the user change a plan by hand."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Generic

from lognet.search.solver import Problem
from lognet.study.plan import Plan

Destination = int | str  # An index into a plan's routes, or the facility where a new one starts.


@dataclass(frozen=True)
class PlanEditor(Generic[Problem]):
    """The edits of a plan. Each returns decisions without figures, or raises InputError."""

    facilities: Callable[[Problem], Collection[str]]  # Those that a plan may open or close.
    switch: Callable[[Problem, Plan, str, bool], Plan]  # Open a facility, or close it.
    move: Callable[[Problem, Plan, str, Destination], Plan] | None = None  # A site's stop.
    # Where a new route to this stop could start.
    depots: Callable[[Problem, Plan, str], Collection[str]] = lambda *_: ()
