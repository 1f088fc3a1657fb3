"""One annealing search over a routing network, which can be paused and taken up again."""

import math
import time
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from lognet.kernels.routing.anneal import anneal, construct, score
from lognet.kernels.routing.state import (
    COST,
    LATE,
    LENGTH,
    LIMITS,
    LOAD,
    NONE,
    SCORE_SIZE,
    STOCK,
    UNASSIGNED,
    RoutingNetwork,
    Solution,
)
from lognet.search.budget import Budget
from lognet.search.routing.arrays import empty_solution, most_stops, new_workspace
from lognet.search.routing.scales import first_leg_guess, leg_hours
from lognet.study.arrays import Floats, Ints

STEPS_PER_ITERATION = 1000
HOT, COLD = 0.3, 0.005  # Temperatures, as shares of the cost of a typical leg.
_HEAT_AMONG_WINDOWS = 2.7  # Good plans lie further apart there, so the search is kept hotter.
_LEAST_BATCH = 100
_WANDERING_BATCH, _WANDERING_DRIFT = 1000, 0.2
_FORGOTTEN = 0.8  # The share of a wandering search whose solutions do not count.
_FINITE = 1e300
_SETTLINGS = 8
_DRIFT = np.array([limit.drift for limit in LIMITS])
_LEAST_PENALTIES = np.array([limit.least for limit in LIMITS])
_RIPPLE = 12  # The neighbours of a customer that a change of its depot concerns.
_COOLINGS = 50  # How often, at least, the temperature falls in the course of a run.


@dataclass(frozen=True)
class Tour:
    """A route, with its depot, customers and vehicle type numbered within its own tier."""

    tier: int  # 1 is the top.
    depot: int
    customers: tuple[int, ...]
    amounts: tuple[float, ...]
    vehicle: int = 0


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
        vehicles: Floats | None = None,
    ) -> None:
        """Use only these `depots`, and keep what fits of the lowest tier's tours in `start`.

        A `local` run works only where its depots differ from those of `start`. `vehicles`, by
        (depot, type), may be fewer than the network has.
        """
        self._network = network
        positions = most_stops(network) + 2
        self._current, self._trial, self._best = (
            empty_solution(network, positions) for _ in range(3)
        )
        self._work = new_workspace(network, rng, positions)
        if vehicles is not None:
            missing = np.maximum(network.vehicles["per_depot"] - vehicles, 0)
            self._current.driving[:] = self._trial.driving[:] = missing
        if depots is not None:
            self._work.usable[:] = 0
            self._work.usable[list(depots)] = 1
        if local:
            self._work = self._work._replace(focus=_affected(network, self._work.usable, start))
        self._best_cost = math.inf
        self._found: Routing | None = None
        self._fraction = 0.0  # Of its budget, at the last batch.

        self._set_scales(first_leg_guess(network), firmness=10.0)
        kept = [
            tour
            for tour in start
            if tour.tier == len(network.tiers) and self._work.usable[tour.depot]
        ]
        kept = [tour for tour in kept if _is_drivable(network, tour)]
        packed = [
            n
            for tour in kept
            for n in (tour.depot, tour.vehicle, len(tour.customers), *tour.customers)
        ]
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

    def wander(self, budget: Budget, heat: float) -> None:
        """Search at one temperature. `routing` is then a recent solution, and not the best one."""
        steps, earlier = budget.iterations * STEPS_PER_ITERATION, self._best_cost
        for batch in range(batches := math.ceil(steps / _WANDERING_BATCH)):
            if budget.out_of_time:
                break
            if batch == int(_FORGOTTEN * batches) and self._best_cost < math.inf:
                earlier, self._best_cost = self._best_cost, _FINITE
            self._take_steps(math.ceil(steps / batches), heat, math.exp(_WANDERING_DRIFT))
            budget.spend(steps / batches / STEPS_PER_ITERATION)
        if self._best_cost == _FINITE:
            self._best_cost = earlier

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
        return 500 if len(self._network.customers) > 400 else 1000

    def _take_steps(self, steps: int, heat: float, drift: Floats | float = math.inf) -> None:
        """Anneal.

        Once a solution was feasible, each penalty changes by at most a factor of `drift`.
        """
        least, most = self._usual_penalties * _LEAST_PENALTIES, self._highest_penalties
        if self._best_cost < math.inf:
            penalties = np.clip(self._work.penalties, least, most)
            least, most = np.maximum(least, penalties / drift), np.minimum(most, penalties * drift)
        penalty_range = np.column_stack([least, most])
        solutions = self._current, self._trial, self._best
        heat *= _HEAT_AMONG_WINDOWS if self._network.tiers[-1]["has_windows"] else 1.0
        scales = self._leg_cost, heat * self._leg_cost, penalty_range
        cost = anneal(self._network, *solutions, self._work, steps, *scales, self._best_cost)
        if cost < self._best_cost:
            self._best_cost, self._found = cost, None

    def _set_scales(self, leg_cost: float, firmness: float) -> None:
        """An excess of one typical demand, or of one typical leg, costs `firmness` legs."""
        network = self._network
        customers = network.customers[: network.tiers[-1]["end_customer"]]
        demand = customers["demand"].mean() or 1.0
        leg_km = 0.05 * min(network.vehicles["max_km"].min(), 1e9) or 1.0
        self._leg_cost = leg_cost
        # Where driving is nearly free, an excess must still be able to outweigh opening a depot.
        costliest = network.depots["open_cost"].max() + network.vehicles["fixed_cost"].max()
        typical = {LOAD: demand, STOCK: demand, LENGTH: leg_km, LATE: leg_hours(network)}
        sizes = np.array([typical[limit] for limit in range(len(LIMITS))])
        self._usual_penalties: Floats = max(leg_cost, 1e-3 * costliest) / sizes
        self._work.penalties[:] = firmness * self._usual_penalties
        # A small excess must also be able to outweigh skipping any customer.
        skips = customers["skip_cost"]
        dearest_skip = skips.max(initial=0.0, where=np.isfinite(skips))
        self._highest_penalties = 1e6 * np.maximum(self._usual_penalties, dearest_skip / sizes)

    def _score(self, solution: Solution) -> Floats:
        totals = np.zeros(SCORE_SIZE)
        score(self._network, solution, totals)
        return totals

    def _mean_leg_cost(self) -> float:
        record = self._network.tiers[-1]
        slots = np.flatnonzero(self._current.routes["depot"][: record["end_route"]] != NONE)
        routes = self._current.routes[slots]
        stops, vehicles = self._current.stops[slots], self._network.vehicles[routes["vehicle"]]
        costs = vehicles["rate"][:, None] * stops["leg"]
        if record["is_timed"]:
            costs += vehicles["hour_cost"][:, None] * self._current.times["drive"][slots]
        is_leg = np.arange(stops.shape[1]) <= routes["size"][:, None]
        ordinary = costs[is_leg & (stops["leg"] <= record["ordinary_cost"])]
        carrying = vehicles["tonne_km_cost"] @ routes["tonne_km"]
        total = ordinary.sum() + (carrying if record["ordinary_cost"] == math.inf else 0.0)
        return float(total / max(1, len(ordinary)))

    def _read(self, solution: Solution, feasible: bool) -> Routing:
        tours = []
        for tier, record in reversed(list(enumerate(self._network.tiers, 1))):
            slots = np.arange(record["first_route"], record["end_route"])
            for index in slots[solution.routes["depot"][slots] != NONE]:
                route = solution.routes[index]
                stops = solution.stops[index, 1 : route["size"] + 1]
                customers = tuple((stops["node"] - record["first_customer"]).tolist())
                depot = int(route["depot"] - record["first_depot"])
                vehicle = int(route["vehicle"] - record["first_vehicle"])
                tours.append(Tour(tier, depot, customers, tuple(stops["amount"].tolist()), vehicle))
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
    home, customers = network.depots["node"][tour.depot], network.customers[list(tour.customers)]
    return bool(
        np.isfinite(network.cost[[home, *tour.customers], [*tour.customers, home]]).all()
        and (customers["admits"] >> tour.vehicle & 1).all()
        and np.isin(customers["home"], (NONE, tour.depot)).all()
    )
