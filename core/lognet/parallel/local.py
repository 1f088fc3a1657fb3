"""An executor of local processes. Threads would not do: parts of each solver hold the GIL."""

import multiprocessing
import os
import signal
import threading
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from typing import Any

from lognet.engine.runner import core_count
from lognet.parallel.executor import POLL_SECONDS, Answer, Failure, Shared, Task, pack, perform
from lognet.study.findings import InputError
from lognet.study.messages import msg

_ATTEMPTS = 2
_DIED = Failure(msg("Its process ended twice without an answer; it may need more memory."))


class LocalExecutor:
    """Each process has a pool to itself, so that one that dies takes no other's task with it."""

    def __init__(self, workers: int | None = None) -> None:
        if workers is not None and workers < 1:
            raise InputError(
                msg("Cannot work with {workers} workers; enter 1 or more.", workers=workers)
            )
        self._size = workers or core_count()
        self._context = multiprocessing.get_context("spawn")
        self._far_end, self._lifeline = self._context.Pipe(duplex=False)
        self._idle: list[ProcessPoolExecutor] = []
        self._busy: dict[Future[Any], tuple[int, ProcessPoolExecutor]] = {}

    def map(
        self,
        work: Callable[[Shared, Task], Answer],
        shared: Shared,
        tasks: Sequence[Task],
        cancel: threading.Event,
    ) -> Iterator[tuple[int, Answer | Failure]]:
        packed, waiting = pack(shared), deque(range(len(tasks)))
        deaths: Counter[int] = Counter()
        answers: list[tuple[int, Answer | Failure]] = []
        while (waiting or self._busy) and not cancel.is_set():
            while waiting and len(self._busy) < self._size:
                index = waiting.popleft()
                self._submit(index, work, packed, tasks[index])
            yield from answers  # Only now, so that no core idles while the caller saves them.
            answers = []
            for future in wait(self._busy, POLL_SECONDS, FIRST_COMPLETED).done:
                index, pool = self._busy.pop(future)
                self._idle.append(pool)
                error = future.exception()
                if not isinstance(error, BrokenProcessPool):
                    answers.append((index, Failure.of(error) if error else future.result()))
                    continue
                deaths[index] += 1
                if deaths[index] < _ATTEMPTS:
                    waiting.appendleft(index)
                else:
                    answers.append((index, _DIED))
        yield from answers

    def close(self) -> None:
        self._lifeline.close()
        for pool in (*self._idle, *(pool for _, pool in self._busy.values())):
            pool.shutdown(cancel_futures=True)
        self._far_end.close()

    def _submit(self, index: int, *arguments: Any) -> None:
        while True:
            pool = self._idle.pop() if self._idle else self._new_pool()
            try:
                with _interrupts_held():
                    self._busy[pool.submit(perform, *arguments)] = index, pool
            except BrokenProcessPool:
                pool.shutdown()
            else:
                return

    def _new_pool(self) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(1, self._context, _start_worker, (self._far_end,))


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Block Ctrl+C while a process starts, so that it cannot interrupt the process's imports."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    usual = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, usual)


def _start_worker(lifeline: Any) -> None:
    """Set up a worker to end when its pipe closes, even if the program that started it crashed."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the program to handle.
    threading.Thread(target=watch, daemon=True).start()
