"""Reporting a plan's unserved demand, wherever plans are shown, compared or ranked."""

from collections.abc import Mapping

from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet.study.schema import UNSERVED
from lognet.study.units import Units

_MOST_NAMES = 6


def unserved_sentences(plan: Plan, names: Mapping[str, str], units: Units) -> list[str]:
    """Sentences on the unserved demand. Empty for a plan that serves every site."""
    if not plan.unreachable:
        return []
    sites = listing((names[site] for site in plan.unreachable), most=_MOST_NAMES)
    return [
        msg(
            "Cut off, and not served: {sites}. Unserved demand: {unserved}.",
            sites=sites,
            unserved=UNSERVED.text(plan.unserved, units),
        )
    ]


def serves_less(plan: Plan, other: Plan) -> bool:
    """Whether the plan leaves out a site that the other serves. Their costs are not comparable."""
    return not set(plan.unreachable) <= set(other.unreachable)
