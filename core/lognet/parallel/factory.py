"""Choosing where tasks run."""

from contextlib import AbstractContextManager, closing

from lognet.parallel.executor import Crew


def hire(scheduler: str | None = None, workers: int | None = None) -> AbstractContextManager[Crew]:
    """The cluster at this address or else `workers` local processes, one a core unless given."""
    if scheduler is not None:
        from lognet.parallel.dask import Cluster

        return closing(Cluster(scheduler))
    from lognet.parallel.local import Cores

    return closing(Cores(workers))
