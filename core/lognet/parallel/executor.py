"""Doing many independent tasks, on this computer's cores or on a cluster alike."""

import pickle
import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from importlib import metadata
from typing import Any, Protocol, TypeVar

from lognet.study.findings import InputError
from lognet.study.messages import msg, sentences

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Answer = TypeVar("Answer")

POLL_SECONDS = 0.05


@dataclass(frozen=True)
class Failure:
    """The result of a task that raised an error, or that killed its worker."""

    message: str

    @classmethod
    def of(cls, error: BaseException) -> "Failure":
        if isinstance(error, InputError):
            return cls(sentences(*error.messages))
        return cls(
            msg(
                "It failed unexpectedly ({type}: {error}).",
                type=type(error).__name__,
                error=str(error),
            )
        )


class Executor(Protocol):
    def map(
        self,
        work: Callable[[Shared, Task], Answer],
        shared: Shared,
        tasks: Sequence[Task],
        cancel: threading.Event,
    ) -> Iterator[tuple[int, Answer | Failure]]:
        """Each task's index and answer, as they finish. Once cancelled it yields no more.

        `work` is a module's own function. It gets all that it needs as arguments, so workers
        share no files, and must depend on nothing else, so a lost task can be done again.
        """

    def close(self) -> None:
        """Abandon what is still running."""


def pack(shared: object) -> bytes:
    return pickle.dumps((_version(), pickle.dumps(shared)))


def perform(work: Callable[[Any, Task], Answer], packed: bytes, task: Task) -> Answer | Failure:
    """What a worker runs."""
    try:
        return work(_unpacked(packed), task)
    except Exception as error:
        return Failure.of(error)


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Any:
    """Unpickle once for all tasks, so that the caches of their tables are used."""
    version, content = pickle.loads(packed)
    if version != _version():
        raise InputError(
            msg(
                "A worker has LogNet {found}; install {version} on every worker.",
                found=_version(),
                version=version,
            )
        )
    return pickle.loads(content)


def _version() -> str:
    try:
        return metadata.version("lognet")
    except metadata.PackageNotFoundError:
        return msg("run from source")
