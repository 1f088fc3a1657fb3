"""The plans of a front that get a name, such as "cheapest"."""

from collections.abc import Sequence
from typing import Any

from lognet.engine.model import Model
from lognet.search.pareto import ends, knee
from lognet.study.messages import msg
from lognet.study.plan import Plan

KNEE = msg("Best compromise")
# With a single objective, the plans after the first are the best found with other facilities.
RUNNER_UP = msg(
    "The plans after the first were searched only briefly, so their facilities may allow a lower "
    "cost. To get an accurate cost for one, force its facilities open, close the others, and solve "
    "again."
)


def highlights(model: Model[Any], plans: Sequence[Plan]) -> dict[int, list[str]]:
    """By index into `plans`: the best on each objective and, given a trade-off, the knee."""
    named: dict[int, list[str]] = {}
    if len(plans) > 1:
        points = model.points(plans)
        for objective, index in zip(model.objectives, ends(points), strict=True):
            named.setdefault(index, []).append(objective.best)
        if len(plans) > 2 and len(model.objectives) > 1:
            named.setdefault(knee(points), []).append(KNEE)
    return named


def suggested(model: Model[Any], plans: Sequence[Plan]) -> int:
    """The plan to show first."""
    return next((index for index, names in highlights(model, plans).items() if KNEE in names), 0)
