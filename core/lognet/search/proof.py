"""What a lower bound says about the cheapest plan."""

from collections.abc import Sequence

from lognet.search.pareto import ROUNDING
from lognet.search.solver import Outcome
from lognet.study.messages import msg
from lognet.study.plan import Plan

GAP = 1e-7  # A bound this near to a cost, as a share of the part that can be avoided, proves it.


def proves(bound: float, cost: float, unavoidable: float = 0.0) -> bool:
    """Whether the bound proves the cost. The `unavoidable` part is left out of the tolerance."""
    return bound >= cost or bound >= cost - GAP * (cost - unavoidable) - ROUNDING * cost


def bounded(
    plans: Sequence[Plan],
    cost: float,
    bound: float,
    notices: Sequence[str] = (),
    unavoidable: float = 0.0,
) -> Outcome:
    """An outcome with a bound. `cost` is the cheapest plan's; a bound of 0 or less is dropped."""
    if not proves(cost, bound):  # A bound above the cost of a real plan is a numerical error.
        return Outcome(plans, notices=notices)
    if proves(bound, cost, unavoidable):
        return Outcome(plans, proven=True, bound=min(bound, cost), notices=notices)
    if bound <= 0:
        return Outcome(plans, notices=notices)
    gap = msg(
        "The cheapest plan costs at most {gap:.2%} more than the optimum.",
        gap=max(0.0001, cost / bound - 1),
    )
    return Outcome(plans, bound=bound, notices=[gap, *notices])


def partial_list_notices(listed: int, found: int) -> list[str]:
    """A notice if the result lists only some of the plans on the front."""
    if listed >= found:
        return []
    return [
        msg(
            "Only {listed:,} of the {found:,} plans on the front are listed: both ends, and others "
            "spread evenly between them.",
            listed=listed,
            found=found,
        )
    ]
