"""Showing a search on standard error, and stopping it from the keyboard."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from lognet.models.run import Progress
from lognet.study.phrases import count


class ProgressLines:
    """A line for each tenth of a search."""

    def __init__(self) -> None:
        self._tenths = -1

    def show(self, progress: Progress) -> None:
        if int(progress.fraction * 10) > self._tenths:
            self._tenths = int(progress.fraction * 10)
            found = count(len(progress.plans), "plan")
            print(f"{progress.fraction:4.0%} {progress.seconds:6.1f} s  {found}", file=sys.stderr)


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
