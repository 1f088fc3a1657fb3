"""When a search must stop: at a time, after so many iterations, or when asked to."""

import math
import threading
import time

from lognet.study.result import StopReason


class Budget:
    """The clock starts when a budget is made.

    Only one thread may `spend` from a budget; each of the others gets a `portion`. With no time
    limit nothing here depends on the clock, so a search repeats exactly.
    """

    def __init__(
        self,
        seconds: float = math.inf,
        iterations: float = math.inf,
        cancel: threading.Event | None = None,
    ) -> None:
        self.seconds = seconds
        self.iterations = iterations
        self.spent = 0.0
        self._cancel = cancel or threading.Event()
        self._started = time.perf_counter()

    @property
    def elapsed(self) -> float:
        return time.perf_counter() - self._started

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.seconds - self.elapsed)

    @property
    def iterations_left(self) -> float:
        return max(0.0, self.iterations - self.spent)

    @property
    def fraction(self) -> float:
        """How much is used, from 0 to 1."""
        if self.over:
            return 1.0
        return max(self.elapsed / self.seconds, self.spent / self.iterations)

    @property
    def stop_reason(self) -> StopReason | None:
        if self._cancel.is_set():
            return "cancelled"
        if self.spent >= self.iterations:
            return "iterations"
        return "time_limit" if self.elapsed >= self.seconds else None

    @property
    def over(self) -> bool:
        return self.stop_reason is not None

    def spend(self, iterations: float = 1.0) -> None:
        self.spent += iterations

    def portion(self, *, share: float = 1.0, iterations: float = math.inf) -> "Budget":
        """A budget for one task: at most this share of what is left, and these iterations.

        What the task spends is not taken from this budget until the caller does so.
        """
        allowed = min(iterations, share * self.iterations_left)
        return Budget(share * self.seconds_left, allowed, self._cancel)
