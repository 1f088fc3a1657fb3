"""Choosing the lowest tier's bases: screen many sets with short runs, then deepen the best few."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.routing.state import Network
from lognet.search.budget import Budget
from lognet.search.routing.run import COLD, HOT, Routing, RoutingRun, Tour
from lognet.search.solver import Search

Bases = frozenset[int]

_SCREENING_SHARE = 0.35
_FINALISTS = 8


@dataclass(frozen=True)
class Entry:
    bases: Bases  # Those that it may use.
    value: tuple[float, ...]
    routing: Routing


class Race:
    def __init__(
        self,
        network: Network,
        search: Search,
        on_round: Callable[[Sequence[Entry]], None],
    ) -> None:
        """`on_round` is told the ranking, best first, whenever it may have changed."""
        self._network, self._search, self._on_round = network, search, on_round
        self._entries: dict[Bases, Entry] = {}
        self._tried: set[Bases] = set()
        self._all = frozenset(range(network.layers[0]["end_base"]))
        self._screening_iterations = max(0.5, network.layers[0]["end_client"] / 40)

    @property
    def ranking(self) -> list[Entry]:
        return sorted(self._entries.values(), key=lambda entry: entry.value)

    def run(self, budget: Budget, start: Sequence[Tour] = ()) -> list[Entry]:
        screening = budget.portion(share=_SCREENING_SHARE)
        self._screen(screening, start)
        budget.spend(screening.spent)
        self._deepen(budget)
        return self.ranking

    def _screen(self, budget: Budget, start: Sequence[Tour]) -> None:
        heats = [(self._all, start)]
        while heats:
            self._tried.update(bases for bases, _ in heats)
            limit = min(self._screening_iterations, budget.iterations_left / len(heats))
            self._round(budget, heats, lambda: budget.portion(iterations=limit), HOT / 3)  # noqa: B023
            heats = [] if budget.over else self._untried(2 * self._search.threads)

    def _deepen(self, budget: Budget) -> None:
        threads = self._search.threads
        field = min(_FINALISTS, len(self._entries))
        stages = max(0, math.ceil(math.log2(field / threads))) + 2
        for stage in range(stages):
            finalists = self.ranking[: max(1, field >> stage)]
            waves = math.ceil(len(finalists) / threads)
            heats = [finalists[i % len(finalists)] for i in range(waves * threads)]
            for wave in range(waves):
                if budget.over:
                    return
                share = 1 / (waves * (stages - stage) - wave)
                limit = share * budget.iterations_left / threads
                self._round(
                    budget,
                    [(e.bases, e.routing.tours) for e in heats[wave * threads :][:threads]],
                    lambda: budget.portion(share=share, iterations=limit),  # noqa: B023
                    HOT,
                )

    def _round(
        self,
        budget: Budget,
        heats: Sequence[tuple[Bases, Sequence[Tour]]],
        allowance: Callable[[], Budget],
        hot: float,
    ) -> None:
        def attempt(
            task: tuple[tuple[Bases, Sequence[Tour]], np.random.Generator],
        ) -> tuple[Entry, float]:
            (bases, start), rng = task
            portion = allowance()
            run = RoutingRun(self._network, rng, bases, start)
            run.anneal(portion, hot, COLD)
            routing = run.routing
            return Entry(routing.bases() or bases, run.value, routing), portion.spent

        tasks = zip(heats, self._search.rng.spawn(len(heats)), strict=True)
        for entry, spent in self._search.map(attempt, tasks):
            budget.spend(spent)
            self._tried.add(entry.bases)
            if entry.bases not in self._entries or entry.value < self._entries[entry.bases].value:
                self._entries[entry.bases] = entry
        self._on_round(self.ranking)

    def _untried(self, wanted: int) -> list[tuple[Bases, Sequence[Tour]]]:
        heats: dict[Bases, Sequence[Tour]] = {}
        for entry in self.ranking:
            fresh = [b for b in self._neighbours(entry.bases) if b not in self._tried]
            for index in self._search.rng.permutation(len(fresh)):
                heats.setdefault(fresh[index], entry.routing.tours)
                if len(heats) == wanted:
                    return list(heats.items())
        return list(heats.items())

    def _neighbours(self, bases: Bases) -> Iterator[Bases]:
        shut = self._all - bases
        yield from (bases - {base} for base in bases if len(bases) > 1)
        yield from (bases | {base} for base in shut)
        yield from (bases - {old} | {new} for old in bases for new in shut)
