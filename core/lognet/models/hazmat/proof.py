"""Proving the whole front of a small study, threshold by threshold.

The bound of `exact` is linear in θ between two deviations, so only the deviations themselves need
a search. Lowering θ by x lowers the bound by at most Γx, so a bound that clears the front rules
out the next few as well.
"""

import math
from collections.abc import Callable

import numpy as np

from lognet.models.hazmat.exact import Scope, Threshold, exhaust
from lognet.models.hazmat.front import HazmatFront
from lognet.models.hazmat.problem import HazmatProblem
from lognet.search.budget import Budget
from lognet.search.solver import Search

_MOST_CUSTOMERS = 16
_MOST_STATES = 6_000_000  # Depots × sets × customers.
_MOST_NODES = 2000
_PATIENCE = 500  # Iterations for one threshold. A study that needs more is left to the search.


def is_small(problem: HazmatProblem) -> bool:
    customers = len(problem.customers)
    return (
        customers <= _MOST_CUSTOMERS
        and len(problem.depots) * customers * 2**customers <= _MOST_STATES
        and problem.roads.nodes <= _MOST_NODES
    )


def prove(
    problem: HazmatProblem,
    front: HazmatFront,
    search: Search,
    budget: Budget,
    report: Callable[[], None],
) -> bool:
    """Improve the front, and return whether nothing is left that could."""
    scope = Scope(range(len(problem.customers)), range(len(problem.depots)))

    def attempt(threshold: Threshold) -> tuple[float | None, HazmatFront, float]:
        own, portion = front.copy(), budget.portion(iterations=allowance)
        return exhaust(problem, scope, threshold, own, portion), own, portion.spent

    pending = _thresholds(problem)
    attempts = 0
    while pending:
        batch, pending = pending[: search.threads], pending[search.threads :]
        allowance = min(_PATIENCE, budget.iterations_left / len(batch))
        margins, fronts, spent = zip(*search.map(attempt, batch), strict=True)
        front.add(candidate for own in fronts for candidate in own.candidates)
        budget.spend(sum(spent))
        report()
        if None in margins:
            return False
        for done, margin in zip(batch, margins, strict=True):
            pending = [t for t in pending if problem.gamma * (done.value - t.value) > margin]
        # Bounds may yet rule out half of the rest. If even so there is no time, search instead.
        attempts += len(batch)
        if len(pending) / 2 * budget.elapsed / attempts > budget.seconds_left:
            return False
    return True


def _thresholds(problem: HazmatProblem) -> list[Threshold]:
    """The thresholds to search, highest first. One is enough if Γ is 0 or covers all roads."""
    if problem.gamma >= problem.uncertain_roads:
        return [Threshold(0.0, 0.0, 0.0)]
    if problem.gamma == 0:
        return [Threshold(math.inf, math.inf, math.inf)]
    values = np.union1d(problem.deviation[problem.roads.damage < 1], [0.0]).tolist()
    return list(map(Threshold, values, [0.0, *values], [*values[1:], math.inf]))[::-1]
