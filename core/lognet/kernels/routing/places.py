"""The best place for a customer within one route. Some places are skipped at random."""

from typing import cast

import numpy as np

from lognet.kernels.jit import inlined
from lognet.kernels.random import uniform
from lognet.kernels.routing.edit import excess, lateness
from lognet.kernels.routing.state import LATE, LENGTH, NONE, RoutingNetwork, Solution, Workspace
from lognet.kernels.routing.timing import alone, head, joined, schedule, tail
from lognet.study.arrays import Record, Records

_ZERO = cast(int, np.int64(0))  # For a plain 0, numba would compile each callee a second time.
_BLINK = 0.01  # The chance of skipping the best position so far.


@inlined
def cheapest_place(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    index: int,
    vehicle: int,
    stride: int,
    customer: int,
    limit: float,
) -> tuple[int, float]:
    """As `best_place`, but quicker, for a tier in which legs simply add up."""
    size, stops, rate = sol.routes[index].size, sol.stops[index], net.vehicles[vehicle].rate
    into, out = net.cost_into[customer], net.cost[customer]
    after, position, least = NONE, 0, limit / rate
    while position <= size:
        stop, following = stops[np.uint64(position)], stops[np.uint64(position + 1)]
        detour = into[np.uint64(stop.node)] + out[np.uint64(following.node)] - stop.leg
        if detour < least and uniform(work.random) > _BLINK:
            after, least = position, detour
        position += stride
    return after, least * rate


@inlined
def best_place(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    tier: int,
    index: int,
    vehicle: int,
    stride: int,
    customer: int,
    amount: float,
    limit: float,
) -> tuple[int, float]:
    """Of every `stride`-th position, the best to insert after if it costs under `limit`."""
    tier_data, route, stops = net.tiers[tier], sol.routes[index], sol.stops[index]
    into, out, record = net.cost_into[customer], net.cost[customer], net.vehicles[vehicle]
    after, position, last, row, time_cost = NONE, 0, route.size, index, 0.0
    is_timed, rate, penalty = tier_data.is_timed, record.rate, work.penalties[LATE]
    if is_timed:
        time_cost = _time_cost(record, route.hours, route.warp, penalty)
        if record.pace != net.vehicles[route.vehicle].pace:
            row = len(sol.times) - 1
            paced = net.hours[record.pace]
            schedule(paced, net.windows, stops, sol.times[row], last, _ZERO, last + 1)
        if tier_data.has_windows and stride == 1:
            slack = limit / penalty + route.late
            position, last = _span(sol.times[row], last, net.windows[customer], slack)
    while position <= last:
        here, following = np.uint64(position), np.uint64(position + 1)
        before, behind = np.uint64(stops[here].node), np.uint64(stops[following].node)
        detour = rate * (into[before] + out[behind] - stops[here].leg)
        if detour < limit:
            if is_timed:
                pace, own, times = np.uint64(record.pace), np.uint64(customer), np.uint64(row)
                drive = net.hours_into[pace, own, before]
                first = joined(head(sol.times[times, here]), drive, alone(net.windows[own]))
                drive = net.hours[pace, own, behind]
                hours, warp, _, _ = joined(first, drive, tail(sol.times[times, following]))
                detour += _time_cost(record, hours, warp, penalty) - time_cost
            if not tier_data.additive_cost:
                stop, in_km = stops[here], net.km[before, customer]
                leg_km = stops[following].driven - stop.driven
                extra_km = in_km + net.km[customer, behind] - leg_km
                # The detour also lengthens the way of the load that is still on board.
                carried = amount * (stop.driven + in_km) + (route.load - stop.delivered) * extra_km
                too_long = excess(route.km + extra_km, record.max_km)
                too_long -= excess(route.km, record.max_km)
                detour += record.tonne_km_cost * carried + work.penalties[LENGTH] * too_long
            if detour < limit and uniform(work.random) > _BLINK:
                after, limit = position, detour
        position += stride
    return after, limit


@inlined
def _span(times: Records, size: int, window: Record, slack: float) -> tuple[int, int]:
    """The first and last position after which a visit can be late by less than `slack`."""
    first, last = 0, size
    done, due = window.earliest + window.service - slack, window.latest + slack
    while first < size and times[np.uint64(first + 1)].tail_latest < done:
        first += 1
    while last >= first:
        own = times[np.uint64(last)]
        if own.head_earliest + own.head_duration - own.head_warp <= due:
            break
        last -= 1
    return first, last


@inlined
def _time_cost(vehicle: Record, hours: float, warp: float, penalty: float) -> float:
    return vehicle.hour_cost * hours + penalty * lateness(hours, warp, vehicle.max_hours)
