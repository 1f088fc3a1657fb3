"""When a search must stop: at a time, after so many iterations, or when asked to."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from lognet.study.result import StopReason

_LONGEST_WAIT = 0.2  # Seconds. A caller that stays busy slows the search, but cannot stop it.


class Budget:
    """Limits on time and iterations. The clock starts when the budget is made.

    Only one thread may `spend` from a budget; each of the others gets a `portion`. With no time
    limit nothing here depends on the clock, so a search repeats exactly.
    """

    def __init__(
        self,
        seconds: float = math.inf,
        iterations: float = math.inf,
        cancel: threading.Event | None = None,
        may_run: threading.Event | None = None,
    ) -> None:
        self.seconds = seconds
        self.iterations = iterations
        self.spent = 0.0
        self._cancel = cancel or threading.Event()
        self._may_run = may_run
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

    @property
    def out_of_time(self) -> bool:
        """Whether to abandon work in progress. Running out of iterations lets it finish."""
        return self._cancel.is_set() or self.elapsed >= self.seconds

    def spend(self, iterations: float = 1.0) -> None:
        """Count a batch of work. Then wait while `may_run` is clear, as when a window paints."""
        self.spent += iterations
        if self._may_run is not None:
            self._may_run.wait(_LONGEST_WAIT)

    def portion(self, *, share: float = 1.0, iterations: float = math.inf) -> "Budget":
        """A budget for one task: at most this share of what is left, and these iterations.

        What the task spends is not taken from this budget until the caller does so.
        """
        allowed = min(iterations, share * self.iterations_left)
        return Budget(share * self.seconds_left, allowed, self._cancel, self._may_run)

    @contextmanager
    def phase(self, *, share: float = 1.0, iterations: float = math.inf) -> Iterator["Budget"]:
        """A portion for this same thread. What it spends is taken from this budget at its end."""
        portion = self.portion(share=share, iterations=iterations)
        yield portion
        self.spend(portion.spent)

    def afresh(self, seconds: float) -> "Budget":
        """So many seconds even beyond the time limit, with the same Stop."""
        return Budget(seconds, math.inf, self._cancel, self._may_run)

    def uncounted(self) -> "Budget":
        """The time that is left and the same Stop, with no limit on iterations."""
        return Budget(self.seconds_left, math.inf, self._cancel, self._may_run)


UNLIMITED = Budget()  # For an evaluator's work, which nothing may cut short.
