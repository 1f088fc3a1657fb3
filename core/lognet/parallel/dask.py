"""An executor on Dask's workers. The scheduler gives a dead worker's tasks to the others."""

import asyncio
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from lognet.parallel.executor import POLL_SECONDS, Answer, Failure, Shared, Task, pack, perform
from lognet.study.findings import InputError
from lognet.study.messages import msg

CONNECT_SECONDS = 3.0
_PATIENCE_SECONDS = 20.0  # With no worker at all.
_ROLL_CALL_SECONDS = 1.0


class DaskExecutor:
    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError(
                msg("A scheduler needs Dask. Install it with: pip install 'lognet[cluster]'")
            ) from None
        self._address = address.strip()
        if not self._address.rpartition(":")[2].isdecimal() or ":" not in self._address:
            raise InputError(
                msg(
                    "'{address}' is not a scheduler's address; write it as tcp://HOST:PORT, as "
                    "dask scheduler prints it.",
                    address=address,
                )
            )
        try:
            asyncio.run(asyncio.wait_for(_knock(self._address), CONNECT_SECONDS))
            self._client = Client(self._address, timeout=CONNECT_SECONDS, set_as_default=False)
        except Exception:  # Each transport and each stage of the handshake has its own.
            raise InputError(
                msg(
                    "No Dask scheduler answers at {address}. Check the address and that dask "
                    "scheduler is running, or leave the address out to use this computer.",
                    address=self._address,
                )
            ) from None

    def map(
        self,
        work: Callable[[Shared, Task], Answer],
        shared: Shared,
        tasks: Sequence[Task],
        cancel: threading.Event,
    ) -> Iterator[tuple[int, Answer | Failure]]:
        try:
            # As a task and not scattered, so that the scheduler can restore it if its worker dies.
            packed = self._client.submit(bytes, pack(shared))
            pending = {
                index: self._client.submit(partial(perform, work, task=task), packed, pure=False)
                for index, task in enumerate(tasks)
            }
        except Exception:
            raise self._lost() from None
        staffed = called = time.monotonic()
        while pending and not cancel.wait(POLL_SECONDS):
            for index in [index for index, future in pending.items() if future.done()]:
                yield index, self._answer(pending.pop(index))
            if pending and time.monotonic() - called > _ROLL_CALL_SECONDS:
                called = time.monotonic()
                staffed = called if self._has_workers() else staffed
                if called - staffed > _PATIENCE_SECONDS:
                    raise InputError(
                        msg(
                            "The scheduler at {address} has no workers. Start some with: dask "
                            "worker {address}",
                            address=self._address,
                        )
                    )

    def close(self) -> None:
        with suppress(OSError):
            self._client.close(timeout=CONNECT_SECONDS)

    def _answer(self, future: Any) -> Any:
        if future.cancelled():
            raise self._lost()
        try:
            return future.result()
        except ImportError:
            return Failure(
                msg(
                    "LogNet is missing on a worker or on the scheduler; install it on each of them."
                )
            )
        except Exception as error:
            if self._client.status != "running":
                raise self._lost() from None
            return Failure.of(error)

    def _has_workers(self) -> bool:
        if self._client.status != "running":
            raise self._lost()
        try:
            return bool(self._client.nthreads())
        except Exception:
            raise self._lost() from None

    def _lost(self) -> InputError:
        return InputError(
            msg(
                "The scheduler at {address} stopped answering. Start it again, or leave the "
                "address out to use this computer.",
                address=self._address,
            )
        )


async def _knock(address: str) -> None:
    """A Client would wait for ever on a port that accepts its connection and then says nothing."""
    from distributed import Security, rpc

    async with rpc(address, connection_args=Security().get_connection_args("client")) as peer:
        if (await peer.identity())["type"] != "Scheduler":
            raise ConnectionError(address)
