"""Measuring the progress of a search, and comparing several searches."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from lognet.engine.model import Model
from lognet.search.indicators import coverage, hypervolumes, spacing
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet.study.result import Snapshot
from lognet.study.schema import Quantity

_HYPERVOLUME = Quantity(
    "hypervolume",
    msg("Hypervolume"),
    "%",
    help=msg("Hypervolume, as a share of its maximum, by iteration."),
)


@dataclass(frozen=True)
class Standing:
    hypervolume: float
    spacing: float | None
    coverage: float | None  # Of the plans of all the others.


def convergence(model: Model[Any], history: Sequence[Snapshot]) -> tuple[Quantity, list[float]]:
    """A measure of each snapshot: the best plan's objective or, with several, the hypervolume."""
    if len(model.objectives) == 1:
        (only,) = model.objectives
        best = Quantity(
            only.name, only.label, only.unit, help=msg("The value of the best plan, by iteration.")
        )
        return best, [snapshot.plans[0].objectives[only.name] for snapshot in history]
    volumes = hypervolumes([model.points(snapshot.plans) for snapshot in history])
    return _HYPERVOLUME, [volume / max(volumes) for volume in volumes]


def standings(model: Model[Any], entrants: Sequence[Sequence[Plan]]) -> list[Standing]:
    fronts = [model.points(plans) for plans in entrants]
    return [
        Standing(
            volume,
            spacing(front),
            coverage(front, np.vstack([front[:0], *fronts[:index], *fronts[index + 1 :]])),
        )
        for index, (front, volume) in enumerate(zip(fronts, hypervolumes(fronts), strict=True))
    ]
