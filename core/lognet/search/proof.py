"""What a lower bound says about the cheapest plan."""

from collections.abc import Sequence

from lognet.search.solver import Outcome
from lognet.study.plan import Plan

GAP = 1e-7  # A bound this near to a cost, in parts of it, proves it.


def proves(bound: float, cost: float) -> bool:
    return bound >= cost * (1 - GAP)


def bounded(
    plans: Sequence[Plan], cost: float, bound: float, notices: Sequence[str] = ()
) -> Outcome:
    """`cost` is that of the cheapest plan. A bound of 0 or less says nothing."""
    if proves(bound, cost):
        return Outcome(plans, proven=True, bound=min(bound, cost), notices=notices)
    if bound <= 0:
        return Outcome(plans, notices=notices)
    gap = f"The cheapest plan is at most {max(1e-4, cost / bound - 1):.2%} dearer than the optimum."
    return Outcome(plans, bound=bound, notices=[gap, *notices])
