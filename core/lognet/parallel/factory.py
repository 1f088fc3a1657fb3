"""Choosing where tasks run."""

from contextlib import AbstractContextManager, closing

from lognet.parallel.executor import Executor


def create_executor(
    scheduler: str | None = None, workers: int | None = None
) -> AbstractContextManager[Executor]:
    """The cluster at this address or else `workers` local processes, one a core unless given."""
    if scheduler is not None:
        from lognet.parallel.dask import DaskExecutor

        return closing(DaskExecutor(scheduler))
    from lognet.parallel.local import LocalExecutor

    return closing(LocalExecutor(workers))
