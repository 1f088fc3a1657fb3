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
    has_free,
    insert,
    start_route,
    withdraw,
)
from lognet.kernels.routing.fleet import fit_vehicles
from lognet.kernels.routing.recreate import recreate
from lognet.kernels.routing.ruin import ruin
from lognet.kernels.routing.state import (
    COST,
    LATE,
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
_UPPER_CHANCE = 0.1  # The chance that a step starts above the lowest tier.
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
    _score(net, current, now)
    for taken in range(steps + 1):
        if now[COST] < best_cost - 1e-12 * now[COST] and _is_feasible(now):
            copy_all(current, best)
            best_cost = now[COST]
        if taken == steps:
            break
        tier = _choose_tier(net, work)
        ruin(net, trial, work, tier, leg_cost)
        if now[UNASSIGNED] > 0:
            _retry_unassigned(net, trial, work, tier)
        allowance, choices = -temperature * math.log(1 - uniform(work.random)), work.choices[0]
        choices.room = math.inf
        if net.tiers[tier].only_grows and now[UNASSIGNED] == 0:
            withdraw(net, trial, work, tier, _ZERO)
            _score(net, trial, then)
            choices.room = allowance - _rise(work, now, then)
        _rebuild(net, trial, work, tier)
        if choices.room >= 0:
            _score(net, trial, then)
        if choices.room >= 0 and _accepts(work, now, then, allowance):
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

    `tours` holds the lowest tier's routes end to end, each as its depot, its vehicle type, its
    size and its customers.
    """
    cursor, lowest = 0, len(net.tiers) - 1
    while cursor < len(tours):
        depot, vehicle, size = tours[cursor], tours[cursor + 1], tours[cursor + 2]
        index, kind = free_slot(net, trial, lowest), net.customers[tours[cursor + 3]].kind
        fits = size + 2 <= trial.stops.shape[1]
        if index != NONE and fits and has_free(net, trial, depot, vehicle):
            start_route(net, trial, lowest, index, depot, kind, vehicle)
            for after in range(size):
                customer = tours[cursor + 3 + after]
                insert(net, trial, lowest, index, after, customer, net.customers[customer].demand)
        cursor += 3 + size
    for customer in range(net.tiers[-1].end_customer):
        trial.services[customer].wanted = net.customers[customer].demand
        if trial.services[customer].route == NONE:
            enqueue(work, customer)
    for depot in range(len(net.depots)):
        work.waived[depot] = depot < net.tiers[-1].end_depot
    _rebuild(net, trial, work, lowest)
    copy_step(trial, current, work)
    copy_all(trial, current)


@kernel
def score(net: RoutingNetwork, sol: Solution, totals: Floats) -> None:
    """Fill `totals` with the solution's score."""
    _score(net, sol, totals)


@step
def _score(net: RoutingNetwork, sol: Solution, totals: Floats) -> None:
    cost, overload, overstock, overlength, late = 0.0, 0.0, 0.0, 0.0, 0.0
    for tier in range(len(net.tiers) - 1, -1, -1):
        tier_data = net.tiers[tier]
        for index in range(tier_data.first_route, sol.slots_used[tier]):
            route = sol.routes[index]
            if route.depot != NONE:
                cost += route.cost
                overload += excess(route.load, route.capacity)
                overlength += route.too_long
                late += route.late
        for customer in range(tier_data.end_customer if tier_data.may_skip else 0):
            if sol.services[customer].route == NONE and not sol.services[customer].unassigned:
                cost += net.customers[customer].skip_cost
    for depot in range(len(net.depots)):
        if sol.uses[depot].routes:
            cost += net.depots[depot].open_cost
            overstock += excess(sol.uses[depot].load, net.depots[depot].capacity)
            for commodity in range(sol.sent.shape[1]):
                overstock += excess(
                    sol.sent[depot, commodity], net.commodity_limit[depot, commodity]
                )
    totals[LOAD], totals[STOCK], totals[LENGTH] = overload, overstock, overlength
    totals[LATE], totals[COST], totals[UNASSIGNED] = late, cost, sol.unassigned[0]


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
    return _rise(work, now, then) <= allowance


@step
def _rise(work: Workspace, now: Floats, then: Floats) -> float:
    change = then[COST] - now[COST]
    for limit in range(_LIMITS):
        change += work.penalties[limit] * (then[limit] - now[limit])
    return change


@step
def _choose_tier(net: RoutingNetwork, work: Workspace) -> int:
    lowest = len(net.tiers) - 1
    if lowest and uniform(work.random) < _UPPER_CHANCE:
        return lowest - 1 - below(work.random, lowest)
    return lowest


@step
def _retry_unassigned(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int) -> None:
    for customer in range(net.tiers[tier].first_customer, net.tiers[tier].end_customer):
        if sol.services[customer].unassigned:
            enqueue(work, customer)


@step
def _rebuild(net: RoutingNetwork, sol: Solution, work: Workspace, start: int) -> None:
    """Serve the queued customers again, then those of each tier above whose demand has changed."""
    first = _ZERO
    for tier in range(start, -1, -1):
        if tier < start:
            first = work.counts[QUEUED]
            for customer in range(net.tiers[tier].first_customer, net.tiers[tier].end_customer):
                record, service = net.customers[customer], sol.services[customer]
                wanted = (
                    sol.sent[record.source, record.kind] if sol.uses[record.source].routes else 0
                )
                if abs(wanted - service.wanted) > 1e-11 * wanted:
                    service.wanted = wanted
                    enqueue(work, customer)
            if first == work.counts[QUEUED]:
                break
        withdraw(net, sol, work, tier, first)
        recreate(net, sol, work, tier, first)
        if net.tiers[tier].is_mixed:
            fit_vehicles(net, sol, work, tier)
    work.choices[0].favoured, work.choices[0].skip_weight = NONE, 1.0
    for depot in range(len(net.depots)):
        work.depot_bias[depot], work.waived[depot] = 0.0, 0
