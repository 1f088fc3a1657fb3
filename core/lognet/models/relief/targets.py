"""Shares to route for. Routes made for light loads are quick; those for full loads satisfy more."""

import math

import numpy as np

from lognet.models.relief.allocate import Allocator
from lognet.models.relief.front import ReliefCandidate
from lognet.models.relief.infeasibility import highest_satisfaction, least_load, meets_floors
from lognet.models.relief.problem import ReliefProblem
from lognet.study.arrays import Floats, Ints

_HALVINGS = 7
_DRAWS = 5


class Targets:
    def __init__(self, problem: ReliefProblem) -> None:
        self._problem = problem
        self._useful_trucks = np.count_nonzero(problem.truckloads, axis=1)  # By factory.
        self._stock = problem.hauled(self._useful_trucks)
        self._least = least_load(problem, problem.stock)
        self._most = min(
            np.minimum(self._stock, problem.demand.sum(axis=0)).sum(),
            problem.vans * problem.van_capacity,
            problem.trucks * problem.truck_capacity,
            problem.capacity.sum(),
        )

    def even(self) -> Floats:
        """The same share for every town, as large as supply and fleets allow."""
        demand = self._problem.demand
        needed = demand.sum(axis=0)
        share = np.minimum(self._stock, needed) / np.where(needed > 0, needed, 1.0)
        share *= min(1.0, self._most / (share @ needed or 1.0))
        return self._carriable(np.broadcast_to(share, demand.shape))

    def fair(self) -> Floats:
        """Shares as satisfying and as fair as even ones, but lighter: a mix for each town."""
        problem, best = self._problem, self.even()
        wanted = np.where(problem.demand > 0, best, 1.0).mean()
        low, high = self._least, float((best * problem.demand).sum())
        for _ in range(_HALVINGS):
            load = (low + high) / 2
            found = Allocator.for_totals(problem, self._stock, load).equal()
            if found is None or found.satisfaction < wanted:
                low = load
            else:
                high, best = load, self._carriable(found.shares)
        return best

    def lightest(self) -> Floats:
        """The least tonnage that meets the minimums."""
        return self._shared(self._stock, self._least * (1 + 1e-6), softness=1e3)

    def fullest(self) -> Floats:
        return self._shared(self._problem.hauled(self._best_trucks()), self._most, softness=1e3)

    def from_some_factories(self, rng: np.random.Generator) -> tuple[Floats, Ints] | None:
        """Shares for a few trucks drawn at random, and the factories that send them.

        None if no draw meets the minimums.
        """
        problem, factories = self._problem, len(self._useful_trucks)
        senders = np.repeat(np.arange(factories), self._useful_trucks)
        for _ in range(_DRAWS if len(senders) else 0):
            drawn = rng.permutation(senders)[: 1 + rng.integers(min(problem.trucks, len(senders)))]
            stock = problem.hauled(np.bincount(drawn, minlength=factories))
            if meets_floors(problem, stock):
                least = least_load(problem, stock) * (1 + 1e-6)
                load = least + max(0.0, self._most - least) * rng.choice([0, 0, rng.random(), 1])
                return self._shared(stock, load, softness=1e3), np.unique(drawn)
        return None

    def random(self, rng: np.random.Generator) -> Floats:
        """A compromise that about fills a whole number of vans, and perhaps of trucks."""
        problem = self._problem
        fewest, most = (
            math.ceil(load / problem.van_capacity) for load in (self._least, self._most)
        )
        vans = rng.integers(fewest, max(fewest, most) + 1)
        load = min(self._most, max(self._least, vans * problem.van_capacity * rng.uniform(0.9, 1)))
        whole_trucks = self._stock // problem.truck_capacity * problem.truck_capacity
        fewer = (whole_trucks > 0) & (rng.random(len(self._stock)) < 0.3)
        stock = np.where(fewer, whole_trucks, self._stock)
        return self._shared(stock, load, softness=10 ** rng.uniform(-2.5, 0.7))

    def near(self, parent: ReliefCandidate, rng: np.random.Generator) -> Floats:
        """A plan's own shares, or less: of everything, or on one van, or in one satellite."""
        layout, shares = parent.layout, parent.allocation.shares
        town, kind = rng.integers(shares.shape)
        match rng.integers(5):
            case 0:
                factor = np.ones(shares.shape)
            case 1:
                factor = np.where(layout.van_of == layout.van_of[town, kind], rng.random(), 1.0)
            case 2:  # With none of a commodity, a satellite needs no truck for it.
                factor = np.ones(shares.shape)
                factor[layout.satellite_of == layout.satellite_of[town], kind] = rng.choice(
                    [0, 0.7]
                )
            case _:
                factor = np.full(shares.shape, 1 - 0.4 * rng.random() ** 2)
        return self._carriable(shares * factor)

    def _best_trucks(self) -> Ints:
        """The trucks by factory. Where trucks are scarce, each in turn goes where it helps most."""
        problem = self._problem
        if problem.trucks >= self._useful_trucks.sum():
            return self._useful_trucks
        required = problem.min_share * problem.demand.sum(axis=0)

        def worth(trucks: Ints) -> tuple[float, float]:
            stock = problem.hauled(trucks)
            return float(np.minimum(stock, required).sum()), highest_satisfaction(problem, stock)

        trucks = np.zeros_like(self._useful_trucks)
        one_more = np.eye(len(problem.supply), dtype=int)
        for _ in range(problem.trucks):
            trucks = max(trucks + one_more[trucks < self._useful_trucks], key=worth)
        return trucks

    def _shared(self, stock: Floats, load: float, softness: float) -> Floats:
        allocation = Allocator.for_totals(self._problem, stock, load).compromise(softness)
        return self.even() if allocation is None else self._carriable(allocation.shares)

    def _carriable(self, shares: Floats) -> Floats:
        """Limit the shares to at least min_share, and at most a van's load for any visit."""
        problem = self._problem
        least = problem.min_share * problem.demand
        extra = np.maximum(shares * problem.demand - least, 0.0)
        if problem.consolidate:
            least, extra = least.sum(axis=1, keepdims=True), extra.sum(axis=1, keepdims=True)
        room = np.maximum(problem.van_capacity - least, 0.0)
        fits = np.divide(room, extra, out=np.ones_like(extra), where=extra > room)
        return problem.min_share + np.maximum(shares - problem.min_share, 0.0) * fits
