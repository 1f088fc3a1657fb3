"""Ending a search that has stopped finding better plans."""

import threading

import numpy as np

from lognet.study.arrays import Floats

_NOTABLE = 1e-4  # A smaller share of an objective is no improvement.


class StallWatch(threading.Event):
    """A Stop that is set when the user's is, or when the plans have not improved for a while."""

    def __init__(self, cancel: threading.Event | None, seconds: float) -> None:
        super().__init__()
        self._cancel, self._seconds = cancel or threading.Event(), seconds
        self._best: Floats | None = None
        self._improved = 0.0

    @property
    def has_stalled(self) -> bool:
        return super().is_set()

    def is_set(self) -> bool:
        return self.has_stalled or self._cancel.is_set()

    def see(self, points: Floats, elapsed: float) -> None:
        """`points` is (plan, objective), in which less is better."""
        if not len(points):
            return
        lenient, best = points + _NOTABLE * np.abs(points), self._best
        if best is None or not all(np.any(np.all(best <= own, axis=1)) for own in lenient):
            self._best = np.unique(points if best is None else np.vstack([best, points]), axis=0)
            self._improved = elapsed
        elif elapsed - self._improved >= self._seconds:
            self.set()
