"""The one signature of all solvers: `run(problem, search) -> Outcome`."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import numpy as np

from lognet.search.budget import Budget
from lognet.study.plan import Plan
from lognet.study.schema import Parameter

Problem = TypeVar("Problem")
Task = TypeVar("Task")
Answer = TypeVar("Answer")

PlanSource = Callable[[], Sequence[Plan]]


@dataclass(frozen=True)
class Search:
    """All that a solver is given beside its problem."""

    settings: Mapping[str, Any]
    budget: Budget
    rng: np.random.Generator  # For the solver's own thread; `rng.spawn` gives each task its own.
    threads: int
    # Call it often, from the solver's own thread. It asks for the plans only when they are due.
    report: Callable[[PlanSource], None]
    pool: ThreadPoolExecutor
    start: Sequence[Plan] = ()  # Earlier plans to search from. They may no longer be feasible.

    def map(self, work: Callable[[Task], Answer], tasks: Iterable[Task]) -> list[Answer]:
        """Do the tasks on all threads, and return their answers in the tasks' order."""
        return list(self.pool.map(work, tasks))


@dataclass(frozen=True)
class Outcome:
    plans: Sequence[Plan] = ()
    # With plans: the best on the first objective is optimal. Without: no plan exists.
    proven: bool = False
    bound: float | None = None
    reasons: Sequence[str] = ()  # Why there is no plan.
    notices: Sequence[str] = ()


@dataclass(frozen=True)
class Solver(Generic[Problem]):
    name: str
    label: str
    help: str
    run: Callable[[Problem, Search], Outcome]
    settings: tuple[Parameter, ...] = ()
    # The rules of a problem that it does not know, by name. It refuses a problem that has any.
    unknown_rules: Callable[[Problem], Sequence[str]] = lambda _: ()
