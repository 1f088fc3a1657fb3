"""Every way to serve a few customers that could improve a front, at one threshold.

With each pass priced as if no other new leg shared its road, risk adds up and is never overstated.
Dynamic programming gives the fronts of legs, routes and sets of customers at those prices. They
bound a depth-first search over trips and then roads, whose plans are scored exactly.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.fronts import (
    FULL,
    WORK,
    affords_both,
    charged,
    empty_shelf,
    label_ways,
    list_ways,
)
from lognet.kernels.subsets import Subsets, fill_subsets, first_routes
from lognet.models.hazmat.front import HazmatFront
from lognet.models.hazmat.problem import HazmatProblem
from lognet.models.hazmat.scoring import (
    NO_ROADS,
    HazmatCandidate,
    Trip,
    added_risk,
    closing_cost,
    count_passes,
    score,
)
from lognet.search.budget import Budget
from lognet.study.arrays import Floats, Ints

_WORK_PER_ITERATION = 1_000_000
_WORK_PER_BRANCH = 4000  # A step of the search in Python takes as long as this many in a kernel.
_WORK_PER_BATCH = 5_000_000
_WAYS_ROOM = 20_000


class _GiveUpError(Exception):
    """The budget is spent, or the storage for fronts is full."""


@dataclass(frozen=True)
class Scope:
    """The customers to serve again from some depots, and the rest of the plan, which is kept."""

    customers: Sequence[int]
    depots: Sequence[int]
    kept_trips: Sequence[Trip] = ()
    kept_ways: Sequence[Ints] = ()  # By customer, as in a candidate.


@dataclass(frozen=True)
class Threshold:
    """A threshold θ, and the range of thresholds that it covers."""

    value: float
    low: float
    high: float


def exhaust(
    problem: HazmatProblem, scope: Scope, threshold: Threshold, front: HazmatFront, budget: Budget
) -> float | None:
    """Add every plan that improves the front. Returns None if the search was stopped early.

    Otherwise returns by how much risk, if any, the bound at this threshold clears the front.
    """
    try:
        search = _Search(problem, scope, threshold, budget)
        while front.margin(search.bound) < 0 and (better := search.improvement(front)):
            front.add([better])
    except _GiveUpError:
        return None
    return max(0.0, front.margin(search.bound))


class _Search:
    """Customers, depots and places are numbered within the scope."""

    def __init__(
        self, problem: HazmatProblem, scope: Scope, threshold: Threshold, budget: Budget
    ) -> None:
        self._problem, self._scope, self._budget = problem, scope, budget
        self._storage, self._room = empty_shelf(), np.empty(_WAYS_ROOM, np.int64)
        self._count = len(scope.customers)
        depots = [len(problem.customers) + depot for depot in scope.depots]
        self._nodes: list[int] = problem.nodes[[*scope.customers, *depots]].tolist()
        self._ways = list(scope.kept_ways or [NO_ROADS] * len(problem.customers))
        for customer in scope.customers:
            self._ways[customer] = NO_ROADS
        passes = count_passes(problem, self._ways)
        self._kept = _kept_point(problem, scope, passes, threshold.value)
        self._risk_by_pass = _risk_by_pass(problem, passes, threshold, self._count)
        self._reach = self._label_ways()
        self._tables = self._fill_tables()
        self.bound = self._front(self._tables.whole[-1]) + self._kept

    def improvement(self, front: HazmatFront) -> HazmatCandidate | None:
        balance = np.ascontiguousarray(self._kept - front.corners[::-1])
        for trips in self._trips(2**self._count - 1, balance):
            for candidate in self._candidates(trips, balance):
                if front.margin(np.array([[candidate.cost, candidate.risk]])) < 0:
                    return candidate
        return None

    def _label_ways(self) -> Ints:
        """(customer, node, 2): the span of the front of ways from each node to each customer."""
        problem, risk = self._problem, self._risk_by_pass[0]
        spans = np.zeros((self._count, problem.roads.nodes, 2), np.int64)
        for node, own in zip(self._nodes, spans, strict=False):
            label_ways(
                self._storage, problem.roads.reverse_graph, problem.road_cost, risk, node, own
            )
            self._check()
        return spans

    def _fill_tables(self) -> Subsets:
        problem, scope, sets = self._problem, self._scope, 2**self._count
        vehicles = _vehicle_loads(problem, scope)
        # Each route takes the lowest customer left, so at most k went before customer k is lowest.
        before = np.bitwise_count((np.arange(sets) & -np.arange(sets)) - 1)
        tables = Subsets(
            fits=vehicles <= 1,
            needed=vehicles[::-1] <= before,
            closing=problem.closing_cost[np.ix_(scope.depots, scope.customers)],
            leg=np.ascontiguousarray(self._reach[:, self._nodes]),
            finish=np.zeros((len(scope.depots), sets, self._count, 2), np.int64),
            route=np.zeros((sets, 2), np.int64),
            whole=np.zeros((sets, 2), np.int64),
        )
        done = 0
        while done < sets:
            done = fill_subsets(self._storage, tables, done, _WORK_PER_BATCH)
            self._check()
        return tables

    def _trips(self, group: int, balance: Floats) -> Iterator[tuple[Trip, ...]]:
        """All trips for a set of customers that the balance affords."""
        if not group:
            yield ()
            return
        for aboard in first_routes(self._storage, self._tables, group, balance).tolist():
            rest = self._front(self._tables.whole[group ^ aboard])
            for depot in range(len(self._scope.depots)):
                for order, left in self._orders(depot, self._count + depot, aboard, rest, balance):
                    for others in self._trips(group ^ aboard, left):
                        yield Trip(depot, order), *others

    def _orders(
        self, depot: int, here: int, group: int, rest: Floats, balance: Floats
    ) -> Iterator[tuple[tuple[int, ...], Floats]]:
        """Each order of a set that leaves enough for the `rest`, and what it leaves."""
        finish = self._tables.finish[depot]
        if not group:
            yield (), self._charged(balance, finish[0, here])
        for first in range(self._count):
            if group >> first & 1:
                others = group ^ 1 << first
                left = self._charged(balance, self._tables.leg[first, here])
                if affords_both(left, self._front(finish[others, first]), rest):
                    for order, last in self._orders(depot, first, others, rest, left):
                        yield (first, *order), last

    def _candidates(self, trips: Sequence[Trip], balance: Floats) -> Iterator[HazmatCandidate]:
        """These trips with each choice of roads that the balance affords."""
        scope = self._scope
        named = [Trip(scope.depots[d], tuple(scope.customers[k] for k in ks)) for d, ks in trips]
        balance = balance + np.array([closing_cost(self._problem, named), 0])
        steps = []  # Each leg, and the balance that is left for it and those before it.
        for depot, order in trips:
            for place, customer in zip((self._count + depot, *order), order, strict=False):
                steps.append((place, customer, balance))
                balance = self._charged(balance, self._tables.leg[customer, place])
        passes = np.zeros(len(self._problem.roads), np.int64)
        for _ in self._choose_ways(steps, passes, np.zeros(2)):
            yield score(self._problem, [*scope.kept_trips, *named], self._ways)

    def _choose_ways(
        self, steps: Sequence[tuple[int, int, Floats]], passes: Ints, spent: Floats
    ) -> Iterator[None]:
        """Yields each time that `_ways` holds a new choice for all these legs."""
        if not steps:
            yield
            return
        *earlier, (place, customer, balance) = steps
        graph, cost = self._problem.roads.graph, self._problem.road_cost
        risk = self._risk_by_pass[passes, np.arange(len(passes))]
        ends = self._nodes[place], self._nodes[customer]
        spans = self._reach[customer]
        filled = list_ways(
            self._storage, graph, cost, risk, spans, *ends, balance + spent, self._room
        )
        self._check()
        listed = self._room[:filled].copy()
        while len(listed):
            way, listed = listed[1 : 1 + listed[0]].copy(), listed[1 + listed[0] :]
            self._ways[self._scope.customers[customer]] = way
            passes[way] += 1
            so_far = spent + np.array([cost[way].sum(), risk[way].sum()])
            yield from self._choose_ways(earlier, passes, so_far)
            passes[way] -= 1
            self._check()

    def _front(self, span: Ints) -> Floats:
        return self._storage.points[span[0] : span[1]]

    def _charged(self, balance: Floats, span: Ints) -> Floats:
        left = charged(self._storage, balance, self._front(span))
        self._check()
        return left

    def _check(self) -> None:
        state = self._storage.state
        self._budget.spend((int(state[WORK]) + _WORK_PER_BRANCH) / _WORK_PER_ITERATION)
        state[WORK] = 0
        if state[FULL] or self._budget.over:
            raise _GiveUpError


def _vehicle_loads(problem: HazmatProblem, scope: Scope) -> Floats:
    """(set,): its demand as a number of vehicles, with the tolerance of `within`."""
    load = np.zeros(1)
    for customer in scope.customers:
        load = np.concatenate([load, load + problem.demand[customer]])
    return load / (problem.vehicle_capacity * (1 + 1e-7))


def _kept_point(problem: HazmatProblem, scope: Scope, passes: Ints, threshold: float) -> Floats:
    """The cost, and the risk at this threshold, of what is kept."""
    cost = closing_cost(problem, scope.kept_trips) + passes @ problem.road_cost
    risk = passes @ problem.risk + np.maximum(passes * problem.deviation - threshold, 0).sum()
    return np.array([cost, risk + (problem.gamma * threshold if problem.gamma else 0.0)])


def _risk_by_pass(problem: HazmatProblem, kept: Ints, threshold: Threshold, most: int) -> Floats:
    """(earlier new passes, road): the risk of one more.

    Sharing a road adds to the first pass's risk. Over a range of thresholds that surcharge first
    rises and then falls, so its least value, which is what may be charged, is at an end.
    """
    passes = kept + np.arange(most)[:, None]
    ends = np.array([added_risk(problem, passes, end) for end in (threshold.low, threshold.high)])
    surcharge = (ends - ends[:, :1]).cumsum(axis=1).min(axis=0)
    return added_risk(problem, kept, threshold.value) + np.diff(surcharge, axis=0, prepend=0)
