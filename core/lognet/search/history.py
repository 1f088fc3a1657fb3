"""A bounded record of a search whose length is not known beforehand."""

from lognet.study.result import Snapshot

MOST_SNAPSHOTS = 60


class History:
    """Keeps the first snapshot of each stride of iterations, and doubles the stride when full.

    It never reads the clock, so a search that repeats has a history that repeats.
    """

    def __init__(self) -> None:
        self._snapshots: list[Snapshot] = []
        self._stride = 1.0

    def wants(self, iterations: float) -> bool:
        if not self._snapshots:
            return True
        return iterations // self._stride > self._snapshots[-1].iterations // self._stride

    def add(self, snapshot: Snapshot) -> None:
        if self.wants(snapshot.iterations):
            self._snapshots.append(snapshot)
        if len(self._snapshots) == MOST_SNAPSHOTS:  # The last place is kept for the end.
            crowded, self._snapshots = self._snapshots, []
            self._stride *= 2
            for earlier in crowded:
                self.add(earlier)

    def ending_with(self, last: Snapshot) -> tuple[Snapshot, ...]:
        return (*(kept for kept in self._snapshots if kept.iterations < last.iterations), last)
