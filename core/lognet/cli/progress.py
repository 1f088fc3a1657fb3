"""Showing progress on standard error, and stopping it from the keyboard."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from lognet.cli.terminal import tell
from lognet.engine.runner import Progress, is_compiled
from lognet.study.messages import msg, plural


def announce_compiling(model: str, solver: str) -> None:
    if not is_compiled(model, solver):
        tell(msg("Compiling the solver for this computer; this happens once."))


class ProgressLines:
    """Prints a line for each tenth of the work."""

    def __init__(self) -> None:
        self._tenths = -1

    def search(self, progress: Progress) -> None:
        found = plural("{n} plan", "{n:,} plans", len(progress.plans))
        self._reach(progress.fraction, f"{progress.seconds:5.1f} s  " + found)

    def replays(self, done: int, total: int) -> None:
        self._reach(done / total, msg("{done:,} of {total:,} replays", done=done, total=total))

    def _reach(self, fraction: float, news: str) -> None:
        if int(fraction * 10) > self._tenths:
            self._tenths = int(fraction * 10)
            tell(f"{fraction:4.0%}  " + news)


@contextmanager
def stop_on_interrupt() -> Iterator[threading.Event]:
    """The first Ctrl+C ends the search and keeps its plans; a second ends the program."""
    cancel = threading.Event()

    def stop(*_: object) -> None:
        cancel.set()
        signal.signal(signal.SIGINT, signal.default_int_handler)

    usual = signal.signal(signal.SIGINT, stop)
    try:
        yield cancel
    finally:
        signal.signal(signal.SIGINT, usual)
