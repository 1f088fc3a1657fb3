"""What a run of a solver gives back."""

from dataclasses import dataclass, field
from typing import Literal

from lognet.study.plan import Plan
from lognet.study.study import Variant

Status = Literal["optimal", "feasible", "infeasible", "not_found"]
StopReason = Literal["finished", "time_limit", "iterations", "stalled", "cancelled"]


@dataclass(frozen=True)
class Snapshot:
    """The plans that a search held at one moment, evaluated and best first."""

    iterations: float
    seconds: float
    plans: tuple[Plan, ...]


@dataclass(frozen=True)
class Result:
    """The plans of a run. `optimal` means that the first is proven best on the first objective."""

    model: str
    solver: str
    seed: int
    seconds: float  # Of search, without start-up or compiling.
    status: Status
    plans: tuple[Plan, ...] = ()  # Best first, on the first objective.
    reasons: tuple[str, ...] = ()  # Why there is no plan.
    notices: tuple[str, ...] = ()
    bound: float | None = None  # Proven, on the first objective.
    stop_reason: StopReason = "finished"
    iterations: int | None = None  # The limit, or else those that were spent.
    threads: int | None = None
    variant: Variant = field(default_factory=Variant)
    # Only where it was asked for, and never saved. The last snapshot holds `plans`.
    history: tuple[Snapshot, ...] = ()
