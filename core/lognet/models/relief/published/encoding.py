"""The paper's chromosome: its fitness, and the plan that it encodes (section 4.2.1)."""

import itertools
from typing import NamedTuple

import numpy as np

from lognet.kernels.published.relief_rounds import Region, ReliefCalls, drive
from lognet.models.relief.evaluate import TRUCKS, VANS
from lognet.models.relief.problem import ReliefProblem
from lognet.search.pareto import nondominated
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.plan import Plan, Route, Stop

_ROUNDING = 1e-10


class ReliefGenes(NamedTuple):
    """A row for each individual."""

    order: Ints  # (individual, position): the towns.
    satellite: Ints  # (individual, town)
    amounts: Floats  # (individual, town, commodity)


class Population(NamedTuple):
    order: Ints
    satellite: Ints
    amounts: Floats
    points: Floats  # (individual, objective): km, minus satisfaction, inequity.
    # (individual, 4): how far it breaks supply, signs and fleets, which are the paper's three
    # kinds of constraint, and all the others.
    faults: Floats

    @property
    def size(self) -> int:
        return len(self.order)

    @property
    def genes(self) -> ReliefGenes:
        return ReliefGenes(self.order, self.satellite, self.amounts)

    @property
    def feasible(self) -> Flags:
        return self.faults.max(axis=1) == 0

    @property
    def violation(self) -> Floats:
        """Equation 24: the mean of the faults, each scaled to its range. 0 only where feasible."""
        span = np.ptp(self.faults, axis=0)
        scaled = (self.faults - self.faults.min(axis=0)) / np.where(span > 0, span, 1.0)
        return np.where(self.feasible, 0.0, _ROUNDING + scaled.mean(axis=1))

    def take(self, rows: Ints | Flags) -> "Population":
        return Population._make(array[rows] for array in self)

    def joined(self, *others: "Population") -> "Population":
        return Population._make(map(np.concatenate, zip(self, *others, strict=True)))

    def front(self) -> "Population":
        """The feasible individuals that none dominates."""
        rows = np.flatnonzero(self.feasible)
        return self.take(rows[nondominated(self.points[rows])])


class ReliefEncoding:
    def __init__(self, problem: ReliefProblem) -> None:
        self._problem = problem
        kinds = len(problem.commodities)
        carries = np.ones((1, kinds), bool) if problem.consolidate else np.eye(kinds, dtype=bool)
        self._region = Region(
            np.ascontiguousarray(problem.timed_km),
            problem.commodity_of,
            problem.supply,
            problem.capacity,
            carries,
            np.ascontiguousarray(carries @ (problem.demand > 0).T),
            problem.truck_capacity,
            problem.van_capacity,
        )
        room = problem.demand.size + len(problem.factories) * len(problem.satellites)
        origin, site, cargo = np.zeros((3, room), np.int64)
        self._calls = ReliefCalls(origin, site, cargo, np.zeros(room), np.zeros(room, bool))
        self._written: dict[bytes, Plan] = {}

    def random(self, size: int, rng: np.random.Generator) -> Population:
        problem, towns = self._problem, len(self._problem.towns)
        mean = problem.stock / towns
        genes = ReliefGenes(
            np.argsort(rng.random((size, towns)), axis=1),
            rng.integers(len(problem.satellites), size=(size, towns)),
            rng.normal(mean, mean / 3, (size, *problem.demand.shape)),
        )
        return self.scored(genes)

    def scored(self, genes: ReliefGenes) -> Population:
        """Evaluate individuals.

        An amount above a town's demand uses supply but is not delivered.
        """
        problem, demand = self._problem, self._problem.demand
        amounts = np.where(demand > 0, genes.amounts, 0.0)
        sent = np.clip(amounts, 0, demand)
        figures = np.zeros((len(amounts), 4))
        drive(self._region, genes.order, genes.satellite, sent, self._calls, figures)
        km, trucks, vans, overload = figures.T
        shares = np.divide(sent, demand, out=np.ones_like(sent), where=demand > 0)
        sums = np.einsum("itc->it", shares)
        satisfaction = sums.sum(axis=1) / demand.size

        def over(values: Floats | float, limit: Floats | float) -> Floats:
            excess = np.maximum(values - limit * (1 + _ROUNDING), 0)
            return excess.reshape(len(amounts), -1).sum(axis=1)

        faults = (
            over(np.einsum("itc->ic", np.maximum(amounts, 0)), problem.stock),
            over(-amounts, 0.0),
            over(trucks, problem.trucks) + over(vans, problem.vans),
            overload / demand.sum()
            + over(problem.min_satisfaction, satisfaction)
            + over(problem.min_share, shares) / demand.size
            + np.isinf(km),
        )
        points = np.column_stack([km, -satisfaction, sums.var(axis=1)])
        return Population(genes.order, genes.satellite, amounts, points, np.column_stack(faults))

    def plans(self, front: Population) -> list[Plan]:
        """The individuals' plans.

        Each always gets the same plan, so that it is evaluated only once.
        """
        earlier, self._written = self._written, {}
        for order, satellite, amounts in zip(*front.genes, strict=True):
            key = order.tobytes() + satellite.tobytes() + amounts.tobytes()
            self._written[key] = earlier.get(key) or self._plan(order, satellite, amounts)
        return list(self._written.values())

    def _plan(self, order: Ints, satellite: Ints, amounts: Floats) -> Plan:
        problem, calls = self._problem, self._calls
        amounts = np.minimum(amounts, problem.demand)
        chromosome = order[None], satellite[None], amounts[None]
        count = drive(self._region, *chromosome, calls, np.zeros((1, 4)))
        sites, routes = list(problem.place), []
        for first, end in itertools.pairwise([*np.flatnonzero(calls.is_first[:count]), count]):
            tier = TRUCKS if calls.origin[first] < len(problem.factories) else VANS
            stops = (
                Stop(sites[calls.site[call]], self._delivery(tier, call, amounts))
                for call in range(first, end)
            )
            routes.append(Route(tier, sites[calls.origin[first]], tuple(stops)))
        in_use = {*problem.forced_open, *(route.origin for route in routes)}
        opened = tuple(site for site in problem.satellites if site in in_use)
        return Plan(opened, tuple(sorted(routes, key=lambda route: route.tier)))

    def _delivery(self, tier: int, call: int, amounts: Floats) -> dict[str, float]:
        problem, cargo = self._problem, self._calls.cargo[call]
        if tier == TRUCKS:
            return {problem.commodities[cargo]: float(self._calls.load[call])}
        town = self._calls.site[call] - len(problem.factories) - len(problem.satellites)
        loads = zip(problem.commodities, amounts[town].tolist(), strict=True)
        return dict(itertools.compress(loads, self._region.carries[cargo]))
