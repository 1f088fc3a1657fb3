"""Choosing which depots to open: screen many sets, give the best a fair run, and deepen a few.

A short run can mislead by more than the estimate of a set does, so both choose the sets that get a
fair run. In a large study with little time, the set that is expected to do best gets its long run
first, and the others are tried as changes to it.
"""

import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lognet.kernels.routing.state import RoutingNetwork
from lognet.search.budget import Budget
from lognet.search.routing.estimate import Depots, Estimator
from lognet.search.routing.run import Routing, RoutingRun, Tour
from lognet.search.routing.scales import first_leg_guess
from lognet.search.solver import Search

_SCREENING_SHARE = 0.25  # Of the budget at most; half of it after _ALTERNATIVES sets.
_ALTERNATIVES = 14
_SCREENING_EFFORT = 0.025  # Iterations for each customer.
_MOST_SCREENING = 5.0  # Iterations for one set.
_FULL_EFFORT = 3.0  # Beyond this, several runs do better than one long one.
_LEAST_SCREENED = 24
_HOPELESS = 1.08  # A set that is expected to cost this many times the best is not tried.
_FAIR_SHARE, _FAIR_EFFORT = 0.35, 0.25  # Of the budget; iterations for each customer.
_MOST_FAIR_RUNS = 24
_MISJUDGED = 0.1  # Of the best cost: how wrong an estimate may be if vehicles go half empty.
_FINALISTS = 8
_CONTENDING = 1.012  # A finalist costs at most this many times the best; less in each round.
_HALVING_SHARE = 0.35
_LARGE, _SCREENABLE = 300, 1.2  # Customers, and the iterations for each that screening needs.
_CHEAP = 2.0  # Legs. A long run may open a depot that costs less, whatever its set.
_LEADING_SHARE = 0.6  # For the long run that comes first.
_LOCAL_EFFORT = 8.0  # Iterations for a change to it.
_REPORT_SECONDS = 0.5
# First and last temperatures: to screen, to try a change, and to deepen.
_WARM, _LOCAL, _HOT = (0.1, 0.005), (0.2, 0.012), (1.1, 0.012)


@dataclass(frozen=True, eq=False)
class RankedSet:
    depots: Depots
    value: tuple[float, ...]  # As RoutingRun.value: the second is the cost.
    routing: Routing


Trial = tuple[
    Depots, Sequence[Tour]
]  # The depots that a run may use, and the tours it starts from.


class FacilitySearch:
    def __init__(
        self,
        network: RoutingNetwork,
        search: Search,
        always: Collection[int],
        on_round: Callable[[Sequence[RankedSet]], None],
    ) -> None:
        """The depots in `always` are never closed. `on_round` is told the ranking as it changes."""
        self._network, self._search, self._on_round = network, search, on_round
        self._always = frozenset(always)
        self._estimator = Estimator(network, self._always)
        self._customers = int(network.tiers[-1]["end_customer"])
        is_cheap = network.depots["open_cost"] < _CHEAP * first_leg_guess(network)
        self._cheap = frozenset(np.flatnonzero(is_cheap).tolist())
        self._entries: dict[Depots, RankedSet] = {}
        self._efforts: defaultdict[Depots, float] = defaultdict(float)  # Of each one's longest run.
        self._tried: set[Depots] = set()
        self._expanded: set[Depots] = set()
        self._queue: list[tuple[float, list[int], Depots]] = []  # Expected cost, set and parent.
        self._spent = self._seconds_spent = 0.0  # Iterations, and the seconds that they took.

    @property
    def ranking(self) -> list[RankedSet]:
        """The best routing found for each set of depots, best first."""
        return sorted(self._entries.values(), key=lambda entry: entry.value)

    @property
    def alternatives(self) -> list[RankedSet]:
        """The best set, and the others that were searched long enough to be compared with it."""
        fair = min(_FAIR_EFFORT * self._customers, 0.1 * self._spent / self._search.threads)
        best, *others = self.ranking
        return [best, *(own for own in others if self._efforts[own.depots] >= 0.99 * fair)]

    def run(self, budget: Budget, starts: Sequence[Sequence[Tour]] = ()) -> list[RankedSet]:
        with budget.phase(share=_SCREENING_SHARE) as portion:
            self._open(portion, starts)
            short_of_time = self._customers >= _LARGE and self._affordable(budget) < _SCREENABLE
            if not short_of_time:
                self._screen(portion)
        if not short_of_time:
            with budget.phase(share=_FAIR_SHARE) as portion:
                self._run_fairly(portion)
            with budget.phase(share=_HALVING_SHARE) as portion:
                self._halve(portion)
        elif any(self._estimator.neighbours(self.ranking[0].depots)):
            with budget.phase(share=_LEADING_SHARE) as portion:
                self._finish(portion)
            self._screen_locally(budget)
        self._finish(budget)
        return self.ranking

    def _open(self, budget: Budget, starts: Sequence[Sequence[Tour]]) -> None:
        """Short runs for the earlier tours, the set that is expected to do best, and all depots."""
        promising = self._estimator.promising(self._search, budget.portion(share=0.5))[0]
        first = promising, self._estimator.everything
        trials: list[Trial] = [(self._depots_of(tours), tours) for tours in starts if tours]
        self._try(budget, trials + [(depots, ()) for depots in dict.fromkeys(first)])

    def _screen(self, budget: Budget) -> None:
        """Short runs, each time for the untried sets that are expected to do best."""
        while budget.fraction < (0.5 if len(self._tried) >= _ALTERNATIVES else 1):
            for entry in self._by_promise()[: len(self._expanded) + 1]:
                self._expand(entry)
            if not (trials := list(itertools.islice(self._untried(), 2 * self._search.threads))):
                return
            self._try(budget, trials)

    def _screen_locally(self, budget: Budget) -> None:
        """Change the best set's depots, and search again only the routes that the change affects.

        The other routes keep their quality, so these short runs can be compared with a long one.
        """
        while not budget.over and (leader := self.ranking[0]).routing.feasible:
            untried = set(self._estimator.neighbours(leader.depots)) - self._tried
            ranked = sorted((self._estimator(depots), sorted(depots)) for depots in untried)
            sets = [frozenset(depots) for expected, depots in ranked if expected < math.inf]
            if not sets:
                return
            trials = [(depots, leader.routing.tours) for depots in sets[: self._search.threads]]
            effort = min(_LOCAL_EFFORT, budget.iterations_left / len(trials))
            self._run_trials(budget, trials, 1.0, effort, _LOCAL, local=True)

    def _try(self, budget: Budget, trials: Sequence[Trial]) -> None:
        effort = min(max(1.0, _SCREENING_EFFORT * self._customers), _MOST_SCREENING)
        width = 2 * self._search.threads
        self._run_trials(budget, trials, 1.0, min(effort, budget.iterations_left / width), _WARM)

    def _affordable(self, budget: Budget) -> float:
        """The iterations that are left for each customer, on each thread."""
        timed = self._spent / max(self._seconds_spent, 1e-9) * budget.seconds_left
        left = budget.iterations_left if budget.seconds == math.inf else timed
        return left / (self._search.threads * self._customers)

    def _expand(self, entry: RankedSet) -> None:
        """Queue a set's neighbours, expecting each to differ from it as their estimates do."""
        estimate = self._estimator
        if entry.depots not in self._expanded:
            self._expanded.add(entry.depots)
            for depots in estimate.neighbours(entry.depots):
                if depots not in self._tried and estimate(depots) < math.inf:
                    own = min(estimate(entry.depots), 2 * estimate(depots))  # It may be infinite.
                    expected = entry.value[1] + estimate(depots) - own
                    heapq.heappush(self._queue, (expected, sorted(depots), entry.depots))

    def _untried(self) -> Iterator[Trial]:
        leader = self.ranking[0]
        enough = leader.routing.feasible and len(self._entries) >= _LEAST_SCREENED
        while self._queue and not (enough and self._queue[0][0] > _HOPELESS * leader.value[1]):
            _, members, parent = heapq.heappop(self._queue)
            if (depots := frozenset(members)) not in self._tried:
                self._tried.add(depots)
                yield depots, self._entries[parent].routing.tours

    def _halve(self, budget: Budget) -> None:
        """Successive halving: give the sets longer runs, and keep the better half each time."""
        threads = self._search.threads
        rounds = max(1, math.ceil(math.log2(_FINALISTS / threads)))
        for done in range(rounds):
            ranking = self._by_promise()[: _FINALISTS >> done]
            limit = self.ranking[0].value[1] * (1 + (_CONTENDING - 1) / (1 + done))
            field = [entry for entry in ranking if entry.value[1] <= limit]
            if field in ([], self.ranking[:1]):
                return
            waves = math.ceil(len(field) / threads)
            for wave in range(waves):
                entries = [field[(wave * threads + lane) % len(field)] for lane in range(threads)]
                self._deepen(budget, entries, 1 / (waves * (rounds - done) - wave))

    def _run_fairly(self, budget: Budget) -> None:
        """Search the best sets from empty routes, at a high temperature.

        They are in turn the best by their estimates, and the best by their short runs.
        """
        if len(self._tried) < 2:
            return
        threads = self._search.threads
        by_estimate, by_run = self._estimator.ranking, [own.depots for own in self._by_promise()]
        limit = self._estimator(by_estimate[0]) + _MISJUDGED * self.ranking[0].value[1]
        both = itertools.zip_longest(
            [own for own in by_estimate if self._estimator(own) < limit], by_run
        )
        sets = dict.fromkeys(own for pair in both for own in pair if own)
        chosen = list(sets)[:_MOST_FAIR_RUNS]
        ample = min(self._affordable(budget) * threads / len(chosen), _FULL_EFFORT)
        effort = max(_FAIR_EFFORT, ample) * self._customers
        for first in range(0, len(chosen), threads):
            if budget.over or (first and self._affordable(budget) < 0.8 * _FAIR_EFFORT):
                return
            trials: list[Trial] = [(depots, ()) for depots in chosen[first : first + threads]]
            own = min(effort, budget.iterations_left / len(trials))
            self._run_trials(budget, trials, 1.0, own, _HOT)

    def _finish(self, budget: Budget) -> None:
        """Long runs for the best set; a close second gets half of the threads."""
        turn = 0
        while not budget.over:
            ranking = self.ranking
            close = [
                entry for entry in ranking[:2] if entry.value[1] <= 1.003 * ranking[0].value[1]
            ]
            if not ranking[0].routing.feasible:  # Any plan is better than none.
                close = [replace(ranking[0], depots=self._estimator.everything)]
            entries = [close[(turn + lane) % len(close)] for lane in range(self._search.threads)]
            entries = [replace(entry, depots=entry.depots | self._cheap) for entry in entries]
            runs = max(1, round(self._affordable(budget) / _FULL_EFFORT))
            self._deepen(budget, entries, 1 / runs)
            turn += 1

    def _deepen(self, budget: Budget, entries: Sequence[RankedSet], share: float) -> None:
        if not budget.over:
            effort = share * budget.iterations_left / len(entries)
            self._run_trials(
                budget, [(e.depots, e.routing.tours) for e in entries], share, effort, _HOT
            )

    def _run_trials(
        self,
        budget: Budget,
        trials: Sequence[Trial],
        share: float,
        effort: float,
        cooling: tuple[float, float],
        local: bool = False,
    ) -> None:
        """Give each trial `share` of the time left, or `effort` iterations."""
        search = self._search
        self._tried.update(depots for depots, _ in trials)
        rngs = search.rng.spawn(len(trials))
        runs = search.map(
            lambda i: RoutingRun(self._network, rngs[i], *trials[i], local), range(len(trials))
        )
        portions = [budget.portion(share=share, iterations=effort) for _ in trials]
        while True:
            search.map(
                lambda i: runs[i].anneal(portions[i], *cooling, pause=_REPORT_SECONDS),
                range(len(runs)),
            )
            if all(portion.over for portion in portions):
                break
            self._on_round(
                sorted([*self.ranking, *map(self._entry, runs, trials)], key=lambda e: e.value)
            )
        self._seconds_spent += portions[0].elapsed
        if not search.budget.out_of_time:
            search.map(RoutingRun.settle, runs)
        for entry, portion in zip(map(self._entry, runs, trials), portions, strict=True):
            budget.spend(portion.spent)
            self._spent += portion.spent
            self._tried.add(entry.depots)
            self._efforts[entry.depots] = max(self._efforts[entry.depots], portion.spent)
            if entry.depots not in self._entries or entry.value < self._entries[entry.depots].value:
                self._entries[entry.depots] = entry
        self._on_round(self.ranking)

    def _by_promise(self) -> list[RankedSet]:
        """Order the sets by cost, with the infeasible ones that a longer run might repair."""
        return sorted(
            self._entries.values(), key=lambda entry: (entry.value[0] > 1, entry.value[1])
        )

    def _entry(self, run: RoutingRun, trial: Trial) -> RankedSet:
        """The set and tours of a run. A run that breaks a limit keeps all its depots."""
        routing = run.routing
        return RankedSet(
            self._depots_of(routing.tours) if routing.feasible else trial[0], run.value, routing
        )

    def _depots_of(self, tours: Sequence[Tour]) -> Depots:
        """The depots that the tours use; in a tier with no tours, all of them."""
        depots = set(self._always)
        for tier, record in enumerate(self._network.tiers, 1):
            used = {int(record["first_depot"]) + tour.depot for tour in tours if tour.tier == tier}
            depots.update(used or range(record["first_depot"], record["end_depot"]))
        return frozenset(depots)
