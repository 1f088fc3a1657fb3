"""Routing each facility by the paper's genetic algorithm, and remembering what it found."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.published.tours import Calls, Deliveries, Pool, evolve, price
from lognet.kernels.random import random_state
from lognet.models.location_routing.problem import RoutingProblem, Tier
from lognet.search.solver import Search
from lognet.study.arrays import Floats
from lognet.study.plan import Route, Stop

_CALLS_PER_BATCH = 2_000_000
_MEMORY_BYTES = 200_000_000
_ENTRY_BYTES = 1000, 150  # Roughly: for each that is remembered, and for each customer of its tier.
_NO_CALLS = Calls(np.zeros(0, np.int64), np.zeros(0), np.zeros(0, bool))

Task = tuple[int, int, bytes]  # A tier, a facility, and the load that it takes to each customer.


@dataclass(frozen=True, eq=False)
class Service:
    """The routes of one facility."""

    routes: tuple[Route, ...]
    cost: float  # Over all periods, with opening it.
    vehicles_short: float


class Router:
    def __init__(self, problem: RoutingProblem, search: Search) -> None:
        self._problem, self._search = problem, search
        self._known: dict[Task, Service] = {}
        customers = max(len(tier.customers) for tier in problem.tiers)
        self._room = _MEMORY_BYTES // (_ENTRY_BYTES[0] + _ENTRY_BYTES[1] * customers)

    def services(self, loads: Sequence[Floats]) -> list[list[Service]]:
        """The routes for each solution of `Allocations.loads`, until time runs out."""
        tasks: list[list[Task]] = [[] for _ in loads[0]]
        for index, own in enumerate(loads):
            for solution, facility in np.argwhere(own.any(axis=2)).tolist():
                tasks[solution].append((index, facility, own[solution, facility].tobytes()))
        if len(self._known) > self._room:
            self._known.clear()
        known, search = self._known, self._search
        new = [task for task in dict.fromkeys(itertools.chain(*tasks)) if task not in known]
        found = search.map(self._serve, zip(new, search.rng.spawn(len(new)), strict=True))
        known.update((task, service) for task, service in zip(new, found, strict=True) if service)
        solved = itertools.takewhile(lambda own: all(task in known for task in own), tasks)
        return [[known[task] for task in own] for own in solved]

    def _serve(self, job: tuple[Task, np.random.Generator]) -> Service | None:
        if self._search.budget.out_of_time:
            return None
        (index, facility, packed), rng = job
        problem, tier, load = self._problem, self._problem.tiers[index], np.frombuffer(packed)
        customers, site = np.flatnonzero(load), tier.facilities[facility]
        split = tier.fleet[0].split and tier is not problem.tiers[-1]
        deliveries = deliveries_of(tier, facility, load, split)
        calls, cost = driven(deliveries, self._evolved(deliveries, rng))
        names = (tier.customers[customer] for customer in customers[calls.customer])
        stops = tuple(map(Stop, names, calls.load.tolist()))
        bounds = itertools.pairwise([*np.flatnonzero(calls.is_first), len(stops)])
        routes = tuple(Route(tier.number, site, stops[first:end]) for first, end in bounds)
        opening = 0.0 if site in problem.forced_open else problem.open_cost[site]
        short = max(0.0, len(routes) - tier.fleet[0].vehicles)
        return Service(routes, opening + problem.periods * cost, short)

    def _evolved(self, deliveries: Deliveries, rng: np.random.Generator) -> Pool:
        """The best order that the algorithm finds, as a pool of one."""
        settings, customers = self._search.settings, len(deliveries.load)
        usual = 50 if customers <= 5 else 100 if customers <= 10 else 200  # Section 3.1.
        size, left = settings["route_population"] or usual, settings["route_generations"] or usual
        pool = Pool(np.argsort(rng.random((size, customers)), axis=1), np.zeros(size))
        price(deliveries, pool, _NO_CALLS)
        batch, chance = 1 + _CALLS_PER_BATCH // pool.orders.size, random_state(rng)
        rates = settings["crossover"], settings["mutation"]
        while left > 0 and customers > 1 and not self._search.budget.out_of_time:
            evolve(deliveries, pool, min(batch, left), *rates, chance)
            left -= batch
        best = [pool.costs.argmin()]
        return Pool(pool.orders[best], pool.costs[best])


def deliveries_of(tier: Tier, facility: int, load: Floats, split: bool) -> Deliveries:
    """The deliveries to the customers that have a load."""
    customers, (fleet,) = np.flatnonzero(load), tier.fleet
    places = np.append(customers, len(load) + facility)
    km = tier.km[places[:, None], places]
    leg_cost = tier.leg_cost(km, fleet)
    most_calls = 2 * len(customers) + load.sum() / fleet.capacity
    costliest_stop = fleet.fixed_cost + 2 * leg_cost[np.isfinite(km)].max()
    costliest_stop += fleet.cost_per_tonne_km * load.sum() * km[np.isfinite(km)].max()
    return Deliveries(
        km,
        leg_cost,
        load[customers],
        fleet.capacity,
        fleet.max_km * (1 + 1e-9),
        float(fleet.vehicles),
        fleet.fixed_cost,
        fleet.cost_per_tonne_km,
        split,
        penalty=float(1 + most_calls * costliest_stop),
    )


def driven(deliveries: Deliveries, one: Pool) -> tuple[Calls, float]:
    """The calls that one order leads to, and their cost for one period, without any penalty."""
    room = 2 * len(deliveries.load) + math.ceil(deliveries.load.sum() / deliveries.capacity)
    calls = Calls(np.zeros(room, np.int64), np.zeros(room), np.zeros(room, bool))
    price(deliveries._replace(penalty=0.0), one, calls)
    return Calls._make(column[calls.load > 0] for column in calls), float(one.costs[0])
