"""One annealing search over a routing network, which can be paused and taken up again."""

import math
import time
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.random import random_state
from lognet.kernels.routing.anneal import anneal, construct, score
from lognet.kernels.routing.state import (
    COST,
    LENGTH,
    LIMITS,
    LOAD,
    NONE,
    ROUTE,
    SCORE_SIZE,
    SERVICE,
    STOCK,
    STOP,
    UNASSIGNED,
    USE,
    RoutingNetwork,
    Solution,
    Workspace,
)
from lognet.search.budget import Budget
from lognet.study.arrays import Floats, Ints

STEPS_PER_ITERATION = 1000
HOT, COLD = 0.3, 0.005  # Temperatures, as shares of the cost of a typical leg.
_LEAST_BATCH = 100
_SETTLINGS = 8
_DRIFT = np.array([limit.drift for limit in LIMITS])
_LEAST_PENALTIES = np.array([limit.least for limit in LIMITS])
_RIPPLE = 12  # The neighbours of a customer that a change of its depot concerns.
_COOLINGS = 50  # How often, at least, the temperature falls in the course of a run.


@dataclass(frozen=True)
class Tour:
    """A route, with its depot and customers numbered within its own tier."""

    tier: int  # 1 is the top.
    depot: int
    customers: tuple[int, ...]
    amounts: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Routing:
    tours: tuple[Tour, ...]
    cost: float
    feasible: bool

    def depots(self, tier: int) -> frozenset[int]:
        return frozenset(tour.depot for tour in self.tours if tour.tier == tier)


class RoutingRun:
    def __init__(
        self,
        network: RoutingNetwork,
        rng: np.random.Generator,
        depots: Collection[int] | None = None,
        start: Sequence[Tour] = (),
        local: bool = False,
    ) -> None:
        """Use only these `depots`, and keep what fits of the lowest tier's tours in `start`.

        A `local` run works only where its depots differ from those of `start`.
        """
        self._network = network
        positions = _most_stops(network) + 2
        self._current, self._trial, self._best = (_empty(network, positions) for _ in range(3))
        self._work = _workspace(network, rng, positions)
        if depots is not None:
            self._work.usable[:] = 0
            self._work.usable[list(depots)] = 1
        if local:
            self._work = self._work._replace(focus=_affected(network, self._work.usable, start))
        self._best_cost = math.inf
        self._found: Routing | None = None
        self._fraction = 0.0  # Of its budget, at the last batch.

        self._set_scales(_first_leg_guess(network), firmness=10.0)
        kept = [
            tour
            for tour in start
            if tour.tier == len(network.tiers) and self._work.usable[tour.depot]
        ]
        kept = [tour for tour in kept if _is_drivable(network, tour)]
        packed = [n for tour in kept for n in (tour.depot, len(tour.customers), *tour.customers)]
        construct(network, self._current, self._trial, self._work, np.array(packed, dtype=np.int64))
        self._set_scales(self._mean_leg_cost() or self._leg_cost, firmness=3.0)
        self._take_steps(0, 0.0)

    def anneal(
        self, budget: Budget, hot: float = HOT, cold: float = COLD, pause: float = math.inf
    ) -> None:
        """Cool from `hot` to `cold` as the budget is spent; return early after `pause` seconds."""
        until = time.perf_counter() + pause
        while not budget.over and time.perf_counter() < until:
            allowed = budget.iterations * STEPS_PER_ITERATION
            steps = int(min(max(allowed / _COOLINGS, _LEAST_BATCH), self._prompt_batch))
            before, self._fraction = self._fraction, budget.fraction
            drift = np.exp(_DRIFT * abs(self._fraction - before))
            self._take_steps(steps, hot * (cold / hot) ** self._fraction, drift)
            budget.spend(steps / STEPS_PER_ITERATION)

    def settle(self) -> None:
        """Take a few hundred more steps with high penalties, to make the current solution feasible.

        A short run may spend nearly all its time beyond a limit, and keep only a poor early plan.
        """
        for _ in range(_SETTLINGS):
            excess = self._score(self._current)[: len(LIMITS)]
            if not excess.any():
                break
            self._work.penalties[excess > 0] *= 4
            self._take_steps(_LEAST_BATCH, COLD)

    @property
    def value(self) -> tuple[float, ...]:
        """A sort key: feasible runs by their cost, then the others by their excess."""
        if self._best_cost < math.inf:
            return 0.0, self._best_cost
        totals = self._score(self._current)
        cost, excess = float(totals[COST]), totals[: len(LIMITS)]
        # It may have closed a depot that it cannot do without, so that saving does not count.
        idle = (self._work.usable == 1) & (self._current.uses["routes"] == 0)
        cost += self._network.depots["open_cost"][idle].sum()
        return 1.0 + float(totals[UNASSIGNED]), cost + 10 * float(self._usual_penalties @ excess)

    @property
    def routing(self) -> Routing:
        """The cheapest feasible routing or, if there is none, the current one."""
        if self._best_cost == math.inf:
            return self._read(self._current, feasible=False)
        if self._found is None:
            self._found = self._read(self._best, feasible=True)
        return self._found

    @property
    def _prompt_batch(self) -> int:
        """A number of steps that takes some milliseconds, so that Stop acts promptly."""
        return 200 if len(self._network.customers) > 400 else 500

    def _take_steps(self, steps: int, heat: float, drift: Floats | float = math.inf) -> None:
        """Anneal.

        Once a solution was feasible, each penalty changes by at most a factor of `drift`.
        """
        least, most = self._usual_penalties * _LEAST_PENALTIES, self._usual_penalties * 1e6
        if self._best_cost < math.inf:
            penalties = np.clip(self._work.penalties, least, most)
            least, most = np.maximum(least, penalties / drift), np.minimum(most, penalties * drift)
        penalty_range = np.column_stack([least, most])
        solutions = self._current, self._trial, self._best
        scales = self._leg_cost, heat * self._leg_cost, penalty_range
        cost = anneal(self._network, *solutions, self._work, steps, *scales, self._best_cost)
        if cost < self._best_cost:
            self._best_cost, self._found = cost, None

    def _set_scales(self, leg_cost: float, firmness: float) -> None:
        """An excess of one typical demand, or of one typical leg, costs `firmness` legs."""
        record = self._network.tiers[-1]
        demand = self._network.customers["demand"][: record["end_customer"]].mean() or 1.0
        leg_km = 0.05 * min(record["max_km"], self._network.tiers["max_km"].min(), 1e9) or 1.0
        self._leg_cost = leg_cost
        # Where driving is nearly free, an excess must still be able to outweigh opening a depot.
        costliest = (
            self._network.depots["open_cost"].max() + self._network.tiers["fixed_cost"].max()
        )
        typical = {LOAD: demand, STOCK: demand, LENGTH: leg_km}
        sizes = np.array([typical[limit] for limit in range(len(LIMITS))])
        self._usual_penalties: Floats = max(leg_cost, 1e-3 * costliest) / sizes
        self._work.penalties[:] = firmness * self._usual_penalties

    def _score(self, solution: Solution) -> Floats:
        totals = np.zeros(SCORE_SIZE)
        score(self._network, solution, totals)
        return totals

    def _mean_leg_cost(self) -> float:
        record = self._network.tiers[-1]
        slots = np.flatnonzero(self._current.routes["depot"][: record["end_route"]] != NONE)
        routes = self._current.routes[slots]
        if record["ordinary_cost"] < math.inf:
            stops = self._current.stops[slots]
            legs = stops["leg"][np.arange(stops.shape[1]) <= routes["size"][:, None]]
            ordinary = legs[legs <= record["ordinary_cost"]]
            return float(ordinary.sum() / max(1, len(ordinary)))
        return float(routes["cost"].sum() / max(1, (routes["size"] + 1).sum()))

    def _read(self, solution: Solution, feasible: bool) -> Routing:
        tours = []
        for tier, record in reversed(list(enumerate(self._network.tiers, 1))):
            slots = np.arange(record["first_route"], record["end_route"])
            for index in slots[solution.routes["depot"][slots] != NONE]:
                route = solution.routes[index]
                stops = solution.stops[index, 1 : route["size"] + 1]
                customers = tuple((stops["node"] - record["first_customer"]).tolist())
                depot = int(route["depot"] - record["first_depot"])
                tours.append(Tour(tier, depot, customers, tuple(stops["amount"].tolist())))
        return Routing(tuple(tours), float(self._score(solution)[COST]), feasible)


def _affected(network: RoutingNetwork, usable: Ints, tours: Sequence[Tour]) -> Ints:
    """The customers that lose their depot or gain a nearer one, and their neighbours.

    If none, all.
    """
    customers, depots = network.tiers[-1][["end_customer", "end_depot"]].item()
    reach = network.cost[network.depots["node"][:depots], :customers]
    is_new, before = usable[:depots] == 1, np.full(customers, np.inf)
    for tour in tours:
        if tour.tier == len(network.tiers) and usable[tour.depot]:
            before[list(tour.customers)] = reach[tour.depot, list(tour.customers)]
            is_new[tour.depot] = False
    moved = np.isinf(before) | (reach[is_new] < before).any(axis=0)
    near = network.neighbours[:customers][moved, :_RIPPLE]
    return np.unique(near[near != NONE]) if moved.any() else np.arange(customers)


def _is_drivable(network: RoutingNetwork, tour: Tour) -> bool:
    """Whether a tour of an earlier plan can still be driven. A road may have been closed."""
    home = network.depots["node"][tour.depot]
    return bool(np.isfinite(network.cost[[home, *tour.customers], [*tour.customers, home]]).all())


def _first_leg_guess(network: RoutingNetwork) -> float:
    """From a customer to its nearest depot, with the costs that come with a new route."""
    record = network.tiers[-1]
    homes = network.depots["node"][: record["end_depot"]]
    nearest = network.cost[homes, : record["end_customer"]].min(axis=0)
    reach = nearest[np.isfinite(nearest) & (nearest <= record["ordinary_cost"])]
    return float((reach.mean() if len(reach) else 0.0) + record["fixed_cost"]) or 1.0


def _most_stops(network: RoutingNetwork) -> int:
    """The most stops that a route can need: the lightest customers that fill two vehicles."""
    tiers = network.tiers
    lightest = np.sort(network.customers["demand"][: tiers[-1]["end_customer"]]).cumsum()
    lowest = int(np.searchsorted(lightest, 2 * tiers[-1]["capacity"], side="right")) + 1
    fair_share = 2 * math.ceil(len(lightest) / max(1, tiers[-1]["end_route"]))
    upper = (tiers["end_customer"] - tiers["first_customer"])[:-1]
    return int(max(min(len(lightest), max(lowest, fair_share)), *upper, 1))


def _empty(network: RoutingNetwork, positions: int) -> Solution:
    slots = network.tiers["end_route"][0]
    routes, services = np.zeros(slots, ROUTE), np.zeros(len(network.customers), SERVICE)
    routes["depot"] = services["route"] = NONE
    return Solution(
        stops=np.zeros((slots, positions), STOP),
        routes=routes,
        services=services,
        uses=np.zeros(len(network.depots), USE),
        sent=np.zeros(network.commodity_limit.shape),
        slots_used=network.tiers["first_route"].copy(),
        unassigned=np.zeros(1, np.int64),
    )


def _workspace(network: RoutingNetwork, rng: np.random.Generator, positions: int) -> Workspace:
    depots, customers, slots = (
        len(network.depots),
        len(network.customers),
        network.tiers["end_route"][0],
    )
    return Workspace(
        random=random_state(rng),
        penalties=np.zeros(len(LIMITS)),
        usable=np.ones(depots, np.int64),
        focus=np.arange(network.tiers[-1]["end_customer"]),
        depot_bias=np.zeros(depots),
        waived=np.zeros(depots, np.int64),
        entry=np.zeros(depots),
        queue=np.zeros(customers, np.int64),
        is_queued=np.zeros(customers, np.int64),
        touched=np.zeros(slots, np.int64),
        is_touched=np.zeros(slots, np.int64),
        counts=np.zeros(3, np.int64),
        near=np.zeros(slots + 1, np.int64),
        listed=np.zeros(slots, np.int64),
        keys=np.zeros(customers),
        spare=np.zeros(positions, STOP),
    )
