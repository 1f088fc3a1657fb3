"""The routing kernels that Python calls: build a first solution, then improve it in batches."""

import math
from typing import cast

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.kernels.random import below, uniform
from lognet.kernels.routing.edit import (
    copy_all,
    copy_step,
    enqueue,
    excess,
    free_slot,
    insert,
    start_route,
    withdraw,
)
from lognet.kernels.routing.recreate import recreate
from lognet.kernels.routing.ruin import ruin
from lognet.kernels.routing.state import (
    COST,
    LENGTH,
    LIMITS,
    LOAD,
    NONE,
    QUEUED,
    SCORE_SIZE,
    STOCK,
    UNASSIGNED,
    RoutingNetwork,
    Solution,
    Workspace,
)
from lognet.study.arrays import Floats, Ints

# For a plain 0, numba would compile each callee a second time.
_ZERO = cast(int, np.int64(0))
_UPPER_CHANCE = 0.1  # That a step starts above layer 0.
_PENALTY_PERIOD = 100  # Steps between changes of the penalties.
_LIMITS = len(LIMITS)
_TOLERATED = tuple(limit.tolerated for limit in LIMITS)
_PENALTY_STEP = 1.1
_PENALTY_LEAP = 1.5  # Until some solution has kept every limit.


@kernel
def anneal(
    net: RoutingNetwork,
    current: Solution,
    trial: Solution,
    best: Solution,
    work: Workspace,
    steps: int,
    leg_cost: float,
    temperature: float,
    penalty_range: Floats,
    best_cost: float,
) -> float:
    """Take steps from `current`, which `trial` must equal, and return the new `best_cost`.

    `best` takes each solution that keeps every limit and costs less than `best_cost`. The penalties
    stay within `penalty_range`, (limit, 2).
    """
    now, then, broken = np.zeros(SCORE_SIZE), np.zeros(SCORE_SIZE), np.zeros(SCORE_SIZE)
    score(net, current, now)
    for taken in range(steps + 1):
        if now[COST] < best_cost - 1e-12 * now[COST] and _is_feasible(now):
            copy_all(current, best)
            best_cost = now[COST]
        if taken == steps:
            break
        level = _choose_level(net, work)
        ruin(net, trial, work, level, leg_cost)
        if now[UNASSIGNED] > 0:
            _retry_unassigned(net, trial, work, level)
        _rebuild(net, trial, work, level)
        score(net, trial, then)
        allowance = -temperature * math.log(1 - uniform(work.random))
        if _accepts(work, now, then, allowance):
            copy_step(trial, current, work)
            for entry in range(SCORE_SIZE):
                now[entry] = then[entry]
        else:
            copy_step(current, trial, work)

        for limit in range(_LIMITS):
            broken[limit] += now[limit] > 0
        if (taken + 1) % _PENALTY_PERIOD == 0:
            rise = _PENALTY_STEP if best_cost < math.inf else _PENALTY_LEAP
            for limit in range(_LIMITS):
                factor = (
                    rise
                    if broken[limit] > _TOLERATED[limit] * _PENALTY_PERIOD
                    else 1 / _PENALTY_STEP
                )
                penalty = max(work.penalties[limit] * factor, penalty_range[limit, 0])
                work.penalties[limit] = min(penalty, penalty_range[limit, 1])
                broken[limit] = 0
    return best_cost


@kernel
def construct(
    net: RoutingNetwork, current: Solution, trial: Solution, work: Workspace, tours: Ints
) -> None:
    """Fill two empty solutions alike: from `tours` as far as they go, and then greedily.

    `tours` holds layer 0's routes end to end, each as its base, its size and its clients.
    """
    cursor = 0
    while cursor < len(tours):
        base, size, index = tours[cursor], tours[cursor + 1], free_slot(net, trial, _ZERO)
        has_room = trial.uses[base].routes < net.bases[base].max_routes
        if index != NONE and has_room and size + 2 <= trial.stops.shape[1]:
            start_route(net, trial, _ZERO, index, base, net.clients[tours[cursor + 2]].kind)
            for after in range(size):
                client = tours[cursor + 2 + after]
                insert(net, trial, _ZERO, index, after, client, net.clients[client].demand)
        cursor += 2 + size
    for client in range(net.layers[0].end_client):
        trial.services[client].wanted = net.clients[client].demand
        if trial.services[client].route == NONE:
            enqueue(work, client)
    for base in range(len(net.bases)):
        work.waived[base] = base < net.layers[0].end_base
    _rebuild(net, trial, work, _ZERO)
    copy_step(trial, current, work)
    copy_all(trial, current)


@kernel
def score(net: RoutingNetwork, sol: Solution, totals: Floats) -> None:
    """Fill `totals` with the solution's score."""
    cost, overload, overstock, overlength = 0.0, 0.0, 0.0, 0.0
    for level in range(len(net.layers)):
        layer = net.layers[level]
        for index in range(layer.first_route, sol.slots_used[level]):
            route = sol.routes[index]
            if route.base != NONE:
                cost += layer.fixed_cost + route.cost
                overload += excess(route.load, layer.capacity)
                overlength += excess(route.km, layer.max_km)
    for base in range(len(net.bases)):
        if sol.uses[base].routes:
            cost += net.bases[base].open_cost
            overstock += excess(sol.uses[base].load, net.bases[base].capacity)
            for commodity in range(sol.sent.shape[1]):
                overstock += excess(sol.sent[base, commodity], net.commodity_limit[base, commodity])
    totals[LOAD], totals[STOCK], totals[LENGTH] = overload, overstock, overlength
    totals[COST], totals[UNASSIGNED] = cost, sol.unassigned[0]


@step
def _is_feasible(totals: Floats) -> bool:
    beyond = totals[UNASSIGNED]
    for limit in range(_LIMITS):
        beyond += totals[limit]
    return beyond == 0


@step
def _accepts(work: Workspace, now: Floats, then: Floats, allowance: float) -> bool:
    if then[UNASSIGNED] != now[UNASSIGNED]:
        return then[UNASSIGNED] < now[UNASSIGNED] and then[COST] < math.inf
    change = then[COST] - now[COST]
    for limit in range(_LIMITS):
        change += work.penalties[limit] * (then[limit] - now[limit])
    return change <= allowance


@step
def _choose_level(net: RoutingNetwork, work: Workspace) -> int:
    if len(net.layers) > 1 and uniform(work.random) < _UPPER_CHANCE:
        return 1 + below(work.random, len(net.layers) - 1)
    return 0


@step
def _retry_unassigned(net: RoutingNetwork, sol: Solution, work: Workspace, level: int) -> None:
    for client in range(net.layers[level].first_client, net.layers[level].end_client):
        if sol.services[client].unassigned:
            enqueue(work, client)


@step
def _rebuild(net: RoutingNetwork, sol: Solution, work: Workspace, start: int) -> None:
    """Serve the queued clients afresh, then those of each layer above whose demand has changed."""
    first = _ZERO
    for level in range(start, len(net.layers)):
        if level > start:
            first = work.counts[QUEUED]
            for client in range(net.layers[level].first_client, net.layers[level].end_client):
                record, service = net.clients[client], sol.services[client]
                wanted = (
                    sol.sent[record.source, record.kind] if sol.uses[record.source].routes else 0
                )
                if abs(wanted - service.wanted) > 1e-11 * wanted:
                    service.wanted = wanted
                    enqueue(work, client)
            if first == work.counts[QUEUED]:
                break
        withdraw(net, sol, work, level, first)
        recreate(net, sol, work, level, first)
    for base in range(len(net.bases)):
        work.depot_bias[base], work.waived[base] = 0.0, 0
