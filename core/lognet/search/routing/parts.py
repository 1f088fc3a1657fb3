"""Annealing the routes of a large tier in parts, on all threads.

Each round divides the routes anew into compact parts of a few hundred customers, and anneals each
as a small problem of its own. The temperature falls over the whole search, not within a part. So
memory grows with the customers, and a step costs the same in a study of any size.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from lognet.kernels.routing.state import NONE
from lognet.search.budget import Budget
from lognet.search.routing.dividing import assign, compact_groups, shared_out
from lognet.search.routing.network import build_network
from lognet.search.routing.run import STEPS_PER_ITERATION, RoutingRun, Tour
from lognet.search.routing.savings import savings_tours, suits_savings
from lognet.search.routing.tiers import RoutingTier
from lognet.search.solver import Search
from lognet.study.arrays import Flags, Floats, Ints

_FIRST_PART, _PART = 1000, 250  # Customers.
_ROUTES, _LARGEST_PART = 12, 1500  # Where routes are long, a part grows to hold so many.
_STEPS = 60  # For each customer, in each round.
_HOT, _COLD = 0.3, 0.012  # Temperatures, for a search of 1,000 steps for each customer in all.
_HOTTEST = 0.5
_USUAL_SPEED = 150  # Iterations in a second on one thread, until that is measured.
_OTHER_DEPOTS = 3  # The nearest, which a part may use beside those of its routes.


@dataclass(frozen=True, eq=False)
class LargeTier:
    demand: Floats  # (customer,)
    positions: Floats  # (customer, 2), on a plane.
    round_trips: Floats  # (customer, depot): infinite where that depot cannot serve it.
    capacity: Floats  # (depot,)
    vehicles: Floats  # (vehicle type,): at each depot.
    part: Callable[[Ints, Ints], RoutingTier]  # With only these customers and depots.


class _Piece(NamedTuple):
    """A route or, without a depot, one customer that is not served."""

    depot: int
    vehicle: int
    customers: tuple[int, ...]
    is_sound: bool  # Whether it is known to keep every limit.


@dataclass(eq=False)
class _Part:
    pieces: list[_Piece]
    customers: Ints
    depots: Ints
    capacity: Floats  # (depot,): its own load, and a share of what is free.
    vehicles: Floats  # (depot, vehicle type): likewise.


class _Round(NamedTuple):
    steps: float = 0.0  # For each customer.
    hot: float = _COLD  # Of the whole search, like `cold`.
    cold: float = _COLD
    begun: float = 0.0  # The share of the search's iterations that is spent at the round's start.
    ended: float = 0.0

    def heat(self, done: float, budget: Budget) -> float:
        """The temperature when this share of the round is done."""
        counted = self.begun + done * (self.ended - self.begun)
        fraction = min(1.0, max(counted, budget.elapsed / budget.seconds))
        return float(self.hot * (self.cold / self.hot) ** fraction)


class PartSearch:
    def __init__(self, tier: LargeTier, search: Search, on_better: Callable[[], None]) -> None:
        self._tier, self._search, self._on_better = tier, search, on_better
        self._pieces: list[_Piece] = []
        self._best: list[_Piece] | None = None
        self._above_best = 0.0  # The cost of the pieces.
        self._is_open = np.zeros(len(tier.capacity), dtype=bool)

    @property
    def tours(self) -> list[Tour] | None:
        """The best routes that keep every limit, if there are any."""
        demand = self._tier.demand.tolist()
        if self._best is None:
            return None
        return [
            Tour(1, own.depot, own.customers, tuple(demand[k] for k in own.customers), own.vehicle)
            for own in self._best
            if own.depot != NONE
        ]

    def begin(self, is_open: Flags, capacity: Floats, start: Sequence[Tour] = ()) -> None:
        """Make first routes, from the open depots as far as this `capacity` allows.

        Only Stop cuts this short, since a late plan is better than none.
        """
        tier, rng = self._tier, self._search.rng
        self._is_open = is_open.copy()
        if start:
            self._pieces = [_Piece(own.depot, own.vehicle, own.customers, False) for own in start]
            unserved = set(range(len(tier.demand))).difference(*(own.customers for own in start))
            self._pieces += [_Piece(NONE, 0, (customer,), False) for customer in sorted(unserved)]
            parts = self._divided()
        else:
            home, parts = assign(tier.round_trips, tier.demand, capacity, is_open), []
            for depot in np.unique(home).tolist():
                parts += self._first_parts(depot, np.flatnonzero(home == depot), rng)
        self._run(parts, _Round(), self._search.budget.afresh(math.inf))

    def improve(self, budget: Budget) -> None:
        each = len(self._tier.demand) / STEPS_PER_ITERATION  # Iterations for one step of each.
        speed = float(_USUAL_SPEED * self._search.threads)
        while not budget.over:
            # A short search could not recover from a high temperature.
            effort = min(budget.iterations, speed * budget.seconds) / each / 1000
            hot, cold = min(_HOT * effort**0.7, _HOTTEST), _COLD * min(1.0, effort) ** 0.4
            steps = min(_STEPS, budget.iterations_left / each)
            counted = np.array([budget.spent, budget.spent + steps * each]) / budget.iterations
            self._run(self._divided(), _Round(steps, hot, cold, *counted), budget)
            budget.spend(steps * each * (1 + 1e-9))
            speed = budget.spent / budget.elapsed

    def _first_parts(self, depot: int, served: Ints, rng: np.random.Generator) -> list[_Part]:
        tier, count = self._tier, math.ceil(len(served) / _FIRST_PART)
        groups = compact_groups(tier.positions[served], np.ones(len(served)), count, rng)
        loads = np.array([tier.demand[served[group]].sum() for group in groups])
        vehicles = np.column_stack([_shares(own, loads, rng) for own in tier.vehicles])
        capacity = tier.capacity[depot] * loads / loads.sum()
        return [
            _Part([], served[group], np.array([depot]), capacity[k : k + 1], vehicles[k : k + 1])
            for k, group in enumerate(groups)
        ]

    def _divided(self) -> list[_Part]:
        tier, pieces, rng = self._tier, self._pieces, self._search.rng
        sizes = np.array([len(own.customers) for own in pieces])
        customers = np.fromiter((k for own in pieces for k in own.customers), np.int64)
        starts = np.cumsum(sizes) - sizes
        centres = np.add.reduceat(tier.positions[customers], starts) / sizes[:, None]
        loads = np.add.reduceat(tier.demand[customers], starts)
        depots, vehicles = np.array([own[:2] for own in pieces]).T
        self._is_open[depots[depots != NONE]] = True

        size, threads = np.clip(_ROUTES * sizes.mean(), _PART, _LARGEST_PART), self._search.threads
        count = math.ceil(len(customers) / size)
        groups = compact_groups(centres, sizes, count + -count % min(threads, count), rng)
        # By part and depot. The last column takes the customers that have no depot.
        load = np.zeros((len(groups), len(tier.capacity) + 1))
        driving = np.zeros((*load.shape, len(tier.vehicles)))
        parts, may_use = [], np.zeros(load.shape, dtype=bool)
        for number, group in enumerate(groups):
            np.add.at(load[number], depots[group], loads[group])
            np.add.at(driving[number], (depots[group], vehicles[group]), 1)
            own = [pieces[k] for k in group.tolist()]
            members = np.fromiter((k for piece in own for k in piece.customers), np.int64)
            may_use[number, np.r_[depots[group], self._near_depots(members, own)]] = True
            parts.append((own, members))
        for depot, users in enumerate(may_use.T[:-1]):
            if users.any():
                even = np.ones(users.sum())
                free = tier.capacity[depot] - load[:, depot].sum()
                weights = even if free >= 0 else load[users, depot]
                load[users, depot] += free * weights / weights.sum()
                for kind, left in enumerate(tier.vehicles - driving[:, depot].sum(axis=0)):
                    driving[users, depot, kind] += _shares(left, even, rng)
        return [
            _Part(own, members, np.flatnonzero(uses), load[k, :-1][uses], driving[k, :-1][uses])
            for k, ((own, members), uses) in enumerate(zip(parts, may_use[:, :-1], strict=True))
        ]

    def _near_depots(self, customers: Ints, pieces: Sequence[_Piece]) -> Ints:
        """The nearest open depots. A part that breaks a limit gets the nearest of all."""
        usable = np.flatnonzero(self._is_open | (not all(own.is_sound for own in pieces)))
        nearest = self._tier.round_trips[customers[:, None], usable].min(axis=0)
        return usable[np.argsort(nearest, kind="stable")[:_OTHER_DEPOTS]]

    def _run(self, parts: Sequence[_Part], effort: _Round, budget: Budget) -> None:
        search = self._search
        rngs = search.rng.spawn(len(parts))

        def anneal(number: int) -> tuple[list[_Piece], float]:
            part = parts[number]
            if budget.out_of_time:
                return part.pieces or [_Piece(NONE, 0, (), False)], 0.0
            heat = effort.heat(number / len(parts), budget)
            return self._annealed(part, effort.steps, heat, rngs[number], budget)

        results = search.map(anneal, range(len(parts)))
        self._pieces = [piece for pieces, _ in results for piece in pieces]
        self._above_best += sum(change for _, change in results)
        if all(own.is_sound for own in self._pieces) and (not self._best or self._above_best < 0):
            self._best, self._above_best = self._pieces, 0.0
            self._on_better()

    def _annealed(
        self, part: _Part, steps: float, heat: float, rng: np.random.Generator, budget: Budget
    ) -> tuple[list[_Piece], float]:
        """The part's new pieces, and the change in their cost."""
        tier = self._tier.part(part.customers, part.depots)
        opening = np.where(self._is_open[part.depots] | (not part.pieces), 0.0, tier.open_cost)
        tier = replace(tier, depot_capacity=part.capacity, open_cost=opening)
        network = build_network([tier], self._tier.demand[part.customers, None])
        start = savings_tours(network) if not part.pieces and suits_savings(network) else []
        first, depot_number = 0, {depot: k for k, depot in enumerate(part.depots.tolist())}
        for depot, vehicle, customers, _ in part.pieces:
            numbers = tuple(range(first, first := first + len(customers)))
            start += [Tour(1, depot_number[depot], numbers, (), vehicle)] if depot != NONE else []
        run = RoutingRun(network, rng, start=start, vehicles=part.vehicles)
        before, was_sound = run.value[1], bool(part.pieces) and all(own[-1] for own in part.pieces)
        iterations = max(steps, 0 if run.value[0] == 0 else _STEPS / 4) * len(part.customers)
        run.wander(budget.portion(iterations=iterations / STEPS_PER_ITERATION), heat)
        routing = run.routing
        if was_sound and not routing.feasible:
            return part.pieces, 0.0
        places, homes = part.customers.tolist(), part.depots.tolist()
        pieces = [
            _Piece(homes[own.depot], own.vehicle, tuple(places[k] for k in own.customers), False)
            for own in routing.tours
        ]
        unserved = sorted(set(places).difference(*(own.customers for own in pieces)))
        pieces += [_Piece(NONE, 0, (customer,), False) for customer in unserved]
        return [own._replace(is_sound=routing.feasible) for own in pieces], routing.cost - before


def _shares(total: float, weights: Floats, rng: np.random.Generator) -> Floats:
    """A number of vehicles, which may be unlimited, divided among parts."""
    if math.isinf(total):
        return np.full(len(weights), math.inf)
    return shared_out(max(0, int(total)), weights, rng).astype(np.float64)
