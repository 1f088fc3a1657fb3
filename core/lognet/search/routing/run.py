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
_RIPPLE = 12  # The neighbours of a client that a change of its base concerns.
_COOLINGS = 50  # How often, at least, the temperature falls in the course of a run.


@dataclass(frozen=True)
class Tour:
    """A route, with its base and clients numbered within its own tier."""

    level: int  # 0 is the lowest tier.
    base: int
    clients: tuple[int, ...]
    amounts: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Routing:
    tours: tuple[Tour, ...]
    cost: float
    feasible: bool

    def bases(self, level: int = 0) -> frozenset[int]:
        return frozenset(tour.base for tour in self.tours if tour.level == level)


class RoutingRun:
    def __init__(
        self,
        network: RoutingNetwork,
        rng: np.random.Generator,
        bases: Collection[int] | None = None,
        start: Sequence[Tour] = (),
        local: bool = False,
    ) -> None:
        """Use only these `bases`, and keep what fits of the lowest tier's tours in `start`.

        A `local` run works only where its bases differ from those of `start`.
        """
        self._network = network
        positions = _most_stops(network) + 2
        self._current, self._trial, self._best = (_empty(network, positions) for _ in range(3))
        self._work = _workspace(network, rng, positions)
        if bases is not None:
            self._work.usable[:] = 0
            self._work.usable[list(bases)] = 1
        if local:
            self._work = self._work._replace(focus=_affected(network, self._work.usable, start))
        self._best_cost = math.inf
        self._found: Routing | None = None
        self._fraction = 0.0  # Of its budget, at the last batch.

        self._set_scales(_first_leg_guess(network), firmness=10.0)
        kept = [tour for tour in start if tour.level == 0 and self._work.usable[tour.base]]
        kept = [tour for tour in kept if _is_drivable(network, tour)]
        packed = [n for tour in kept for n in (tour.base, len(tour.clients), *tour.clients)]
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
        """Press a search that now breaks a limit to keep them all, with a few hundred more steps.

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
        """Orders runs: those that have kept every limit by cost, then the rest by their excess."""
        if self._best_cost < math.inf:
            return 0.0, self._best_cost
        totals = self._score(self._current)
        cost, excess = float(totals[COST]), totals[: len(LIMITS)]
        # It may have shut a base that it cannot do without, so that saving does not count.
        idle = (self._work.usable == 1) & (self._current.uses["routes"] == 0)
        cost += self._network.bases["open_cost"][idle].sum()
        return 1.0 + float(totals[UNASSIGNED]), cost + 10 * float(self._usual_penalties @ excess)

    @property
    def routing(self) -> Routing:
        """The cheapest that keeps every limit or, failing that, where the search now stands."""
        if self._best_cost == math.inf:
            return self._read(self._current, feasible=False)
        if self._found is None:
            self._found = self._read(self._best, feasible=True)
        return self._found

    @property
    def _prompt_batch(self) -> int:
        """Steps that take some milliseconds, so that Stop is heard."""
        return 200 if len(self._network.clients) > 400 else 500

    def _take_steps(self, steps: int, heat: float, drift: Floats | float = math.inf) -> None:
        """Once every limit has been kept, its penalty changes by at most a factor of `drift`."""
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
        """A typical client's demand in excess, or a typical leg's length, costs `firmness` legs."""
        layer = self._network.layers[0]
        demand = self._network.clients["demand"][: layer["end_client"]].mean() or 1.0
        leg_km = 0.05 * min(layer["max_km"], self._network.layers["max_km"].min(), 1e9) or 1.0
        self._leg_cost = leg_cost
        # Where driving is nearly free, an excess must still be able to outweigh opening a base.
        dearest = self._network.bases["open_cost"].max() + self._network.layers["fixed_cost"].max()
        typical = {LOAD: demand, STOCK: demand, LENGTH: leg_km}
        sizes = np.array([typical[limit] for limit in range(len(LIMITS))])
        self._usual_penalties: Floats = max(leg_cost, 1e-3 * dearest) / sizes
        self._work.penalties[:] = firmness * self._usual_penalties

    def _score(self, solution: Solution) -> Floats:
        totals = np.zeros(SCORE_SIZE)
        score(self._network, solution, totals)
        return totals

    def _mean_leg_cost(self) -> float:
        layer = self._network.layers[0]
        slots = np.flatnonzero(self._current.routes["base"][: layer["end_route"]] != NONE)
        routes = self._current.routes[slots]
        if layer["ordinary_cost"] < math.inf:
            stops = self._current.stops[slots]
            legs = stops["leg"][np.arange(stops.shape[1]) <= routes["size"][:, None]]
            ordinary = legs[legs <= layer["ordinary_cost"]]
            return float(ordinary.sum() / max(1, len(ordinary)))
        return float(routes["cost"].sum() / max(1, (routes["size"] + 1).sum()))

    def _read(self, solution: Solution, feasible: bool) -> Routing:
        tours = []
        for level, layer in enumerate(self._network.layers):
            slots = np.arange(layer["first_route"], layer["end_route"])
            for index in slots[solution.routes["base"][slots] != NONE]:
                route = solution.routes[index]
                stops = solution.stops[index, 1 : route["size"] + 1]
                clients = tuple((stops["node"] - layer["first_client"]).tolist())
                base = int(route["base"] - layer["first_base"])
                tours.append(Tour(level, base, clients, tuple(stops["amount"].tolist())))
        return Routing(tuple(tours), float(self._score(solution)[COST]), feasible)


def _affected(network: RoutingNetwork, usable: Ints, tours: Sequence[Tour]) -> Ints:
    """The clients that lose their base or gain a nearer one, and their neighbours. If none, all."""
    clients, bases = network.layers[0][["end_client", "end_base"]].item()
    reach = network.cost[network.bases["node"][:bases], :clients]
    is_new, before = usable[:bases] == 1, np.full(clients, np.inf)
    for tour in tours:
        if tour.level == 0 and usable[tour.base]:
            before[list(tour.clients)] = reach[tour.base, list(tour.clients)]
            is_new[tour.base] = False
    moved = np.isinf(before) | (reach[is_new] < before).any(axis=0)
    near = network.neighbours[:clients][moved, :_RIPPLE]
    return np.unique(near[near != NONE]) if moved.any() else np.arange(clients)


def _is_drivable(network: RoutingNetwork, tour: Tour) -> bool:
    """A tour of the lowest tier from an earlier plan may use a road that is now closed."""
    home = network.bases["node"][tour.base]
    return bool(np.isfinite(network.cost[[home, *tour.clients], [*tour.clients, home]]).all())


def _first_leg_guess(network: RoutingNetwork) -> float:
    """From a client to its nearest base, with the costs that come with a new route."""
    layer = network.layers[0]
    homes = network.bases["node"][: layer["end_base"]]
    nearest = network.cost[homes, : layer["end_client"]].min(axis=0)
    reach = nearest[np.isfinite(nearest) & (nearest <= layer["ordinary_cost"])]
    return float((reach.mean() if len(reach) else 0.0) + layer["fixed_cost"]) or 1.0


def _most_stops(network: RoutingNetwork) -> int:
    """No route needs more stops than the lightest clients that would fill two vehicles."""
    layers = network.layers
    lightest = np.sort(network.clients["demand"][: layers[0]["end_client"]]).cumsum()
    lowest = int(np.searchsorted(lightest, 2 * layers[0]["capacity"], side="right")) + 1
    fair_share = 2 * math.ceil(len(lightest) / max(1, layers[0]["end_route"]))
    upper = (layers["end_client"] - layers["first_client"])[1:]
    return int(max(min(len(lightest), max(lowest, fair_share)), *upper, 1))


def _empty(network: RoutingNetwork, positions: int) -> Solution:
    slots = network.layers["end_route"][-1]
    routes, services = np.zeros(slots, ROUTE), np.zeros(len(network.clients), SERVICE)
    routes["base"] = services["route"] = NONE
    return Solution(
        stops=np.zeros((slots, positions), STOP),
        routes=routes,
        services=services,
        uses=np.zeros(len(network.bases), USE),
        sent=np.zeros(network.commodity_limit.shape),
        slots_used=network.layers["first_route"].copy(),
        unassigned=np.zeros(1, np.int64),
    )


def _workspace(network: RoutingNetwork, rng: np.random.Generator, positions: int) -> Workspace:
    bases, clients, slots = (
        len(network.bases),
        len(network.clients),
        network.layers["end_route"][-1],
    )
    return Workspace(
        random=random_state(rng),
        penalties=np.zeros(len(LIMITS)),
        usable=np.ones(bases, np.int64),
        focus=np.arange(network.layers[0]["end_client"]),
        depot_bias=np.zeros(bases),
        waived=np.zeros(bases, np.int64),
        entry=np.zeros(bases),
        queue=np.zeros(clients, np.int64),
        is_queued=np.zeros(clients, np.int64),
        touched=np.zeros(slots, np.int64),
        is_touched=np.zeros(slots, np.int64),
        counts=np.zeros(3, np.int64),
        near=np.zeros(slots + 1, np.int64),
        listed=np.zeros(slots, np.int64),
        keys=np.zeros(clients),
        spare=np.zeros(positions, STOP),
    )
