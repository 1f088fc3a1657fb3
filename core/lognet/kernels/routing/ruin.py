"""Choosing the customers that a step removes: strings that lie near one another."""

import math

from lognet.kernels.jit import inlined, step
from lognet.kernels.random import below, uniform
from lognet.kernels.routing.crossing import cross_routes
from lognet.kernels.routing.edit import enqueue, has_free, position_of, rehome, routes_out, touch
from lognet.kernels.routing.fleet import force_vehicle
from lognet.kernels.routing.state import NONE, WHOLE, RoutingNetwork, Solution, Workspace

_MEAN_REMOVED = 10.0
_FEWER_REMOVED = 7.5  # Among time windows and in a plain tier, more and smaller steps do better.
_LONGEST_STRING = 10.0
_GAP_CHANCE = 0.5  # The chance that a string keeps some customers in its middle.
_GAP_GROWTH = 0.9  # The chance that such a gap grows by one more.

# The chances of each way to change the choice of depots; most steps use none.
_TOLL, _MOVE_ROUTE, _TRY_DEPOT, _MOVE_DEPOT, _SHUT_DEPOT = 0.10, 0.13, 0.14, 0.143, 0.145
_SMALL_DEPOT = 3  # Routes. Closing a larger depot in one greedy step almost never succeeds.

_CROSS_ROUTES = 0.2  # Among time windows, the chance that two routes first exchange their ends.
_FORCE_VEHICLE, _FAVOUR_VEHICLE = 0.15, 0.1  # The chances of a route of a random type, old or new.
# Customers may be worth serving only together, or cost more in the tiers above than in their own.
_SERVE_ALL, _SKIP_MORE = 0.15, 0.3


@step
def ruin(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, leg_cost: float) -> None:
    """Queue the customers to take out; `leg_cost` is that of a typical leg."""
    tier_data = net.tiers[tier]
    _lean(net, work, tier)
    seed = _seed(net, sol, work, tier)
    if seed == NONE:
        return
    index = sol.services[seed].route
    if index == NONE:
        if uniform(work.random) < 0.5:
            work.waived[_usable_depot(net, work, tier, seed)] = 1
        _queue_strings(net, sol, work, tier, seed)
        return
    home = sol.routes[index].depot
    other = _usable_depot(net, work, tier, seed)
    is_lowest = tier == len(net.tiers) - 1
    draw = uniform(work.random) / (1 if is_lowest else 4)
    if draw < _TOLL:
        work.depot_bias[home] = 4 * leg_cost * (uniform(work.random) - 0.3)
    elif draw < _MOVE_ROUTE:
        if other == home or _may_move(net, sol, index, other):
            rehome(net, sol, work, tier, index, other, uniform(work.random) < 0.5)
            if uniform(work.random) < 0.5:
                return
    elif draw < _TRY_DEPOT:
        work.waived[other] = 1
        work.depot_bias[other] = -2 * leg_cost * uniform(work.random)
        seed = net.depots[other].nearest
    elif draw < _MOVE_DEPOT:
        _move_depot(net, sol, work, tier, home, other)
    elif draw < _SHUT_DEPOT and sol.uses[home].routes <= _SMALL_DEPOT and other != home:
        work.depot_bias[home], work.waived[other] = math.inf, 1
        for index in range(tier_data.first_route, sol.slots_used[tier]):
            if sol.routes[index].depot == home:
                for position in range(1, sol.routes[index].size + 1):
                    enqueue(work, sol.stops[index, position].node)
        return
    elif (
        tier_data.end_vehicle - tier_data.first_vehicle > 1
        and uniform(work.random) < _FORCE_VEHICLE
    ):
        force_vehicle(net, sol, work, tier, seed)
    elif tier_data.has_windows and is_lowest and uniform(work.random) < _CROSS_ROUTES:
        cross_routes(net, sol, work, tier, seed)
    _queue_strings(net, sol, work, tier, seed)


@inlined
def _lean(net: RoutingNetwork, work: Workspace, tier: int) -> None:
    """Draw this step's `choices`."""
    tier_data, choices = net.tiers[tier], work.choices[0]
    types = tier_data.end_vehicle - tier_data.first_vehicle
    if types > 1 and uniform(work.random) < _FAVOUR_VEHICLE:
        choices.favoured = tier_data.first_vehicle + below(work.random, types)
        choices.discount = (1 - uniform(work.random)) ** 2
    if tier_data.may_skip:
        draw = uniform(work.random)
        if draw < _SERVE_ALL:
            choices.skip_weight = 1 / (1 - uniform(work.random)) ** 2
        elif draw < _SKIP_MORE:
            choices.skip_weight = 1 - uniform(work.random)


@step
def _seed(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int) -> int:
    """A random customer that is served or skipped."""
    first = net.tiers[tier].first_customer
    customers = net.tiers[tier].end_customer - first
    is_upper = tier < len(net.tiers) - 1
    start = below(work.random, customers if is_upper else len(work.focus))
    start = start if is_upper else work.focus[start]
    for offset in range(customers):
        customer = first + (start + offset) % customers
        if sol.services[customer].route != NONE or net.customers[customer].skip_cost < math.inf:
            return customer
    return NONE


@step
def _usable_depot(net: RoutingNetwork, work: Workspace, tier: int, customer: int) -> int:
    """A random usable depot; where there are many, the nearest of a few."""
    first = net.tiers[tier].first_depot
    depots = net.tiers[tier].end_depot - first
    chosen, least = first, math.inf
    for _ in range(1 + depots // 6):
        depot = first + below(work.random, depots)
        while not work.usable[depot]:
            depot = first + below(work.random, depots)
        if net.cost_into[customer, net.depots[depot].node] <= least:
            chosen, least = depot, net.cost_into[customer, net.depots[depot].node]
    return chosen


@step
def _may_move(net: RoutingNetwork, sol: Solution, index: int, depot: int) -> bool:
    """Whether a route can change depot without dividing a group or a split delivery."""
    for position in range(1, sol.routes[index].size + 1):
        customer = net.customers[sol.stops[index, position].node]
        if customer.split != WHOLE or customer.end_in_group - customer.first_in_group > 1:
            return False
    return not _is_bound(net, sol, index) and has_free(net, sol, depot, sol.routes[index].vehicle)


@step
def _is_bound(net: RoutingNetwork, sol: Solution, index: int) -> bool:
    """Whether a route has a customer that only its depot may serve."""
    for position in range(1, sol.routes[index].size + 1):
        if net.customers[sol.stops[index, position].node].home != NONE:
            return True
    return False


@step
def _move_depot(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, home: int, other: int
) -> None:
    """Move all of a depot's routes to an unused depot, which keeps groups and splits together."""
    if sol.uses[other].routes:
        return
    for index in range(net.tiers[tier].first_route, sol.slots_used[tier]):
        if sol.routes[index].depot == home and _is_bound(net, sol, index):
            return
    for index in range(net.tiers[tier].first_route, sol.slots_used[tier]):
        if sol.routes[index].depot == home:
            turn = uniform(work.random) < 0.5 and not net.tiers[tier].has_windows
            rehome(net, sol, work, tier, index, other, turn)


@step
def _queue_strings(
    net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, seed: int
) -> None:
    customers = net.tiers[tier].end_customer - net.tiers[tier].first_customer
    longest = min(_LONGEST_STRING, max(1.0, customers / routes_out(net, sol, tier)))
    is_quick = net.tiers[tier].has_windows or net.tiers[tier].only_grows
    removed = _FEWER_REMOVED if is_quick else _MEAN_REMOVED
    strings = int(1 + uniform(work.random) * (4 * removed / (1 + longest) - 1))
    skipped = 0
    for customer in net.neighbours[seed]:
        if customer == NONE or strings == 0:
            return
        index = sol.services[customer].route
        # 2 marks a route that has given its string, as against one that was only moved.
        if index != NONE and work.is_touched[index] != 2:
            touch(work, index)
            work.is_touched[index] = 2
            _queue_string(sol, work, index, customer, longest)
            strings -= 1
        elif index == NONE and net.tiers[tier].may_skip and skipped < _MEAN_REMOVED:
            enqueue(work, customer)
            skipped += 1


@step
def _queue_string(
    sol: Solution, work: Workspace, index: int, customer: int, longest: float
) -> None:
    size, stops = sol.routes[index].size, sol.stops[index]
    length = min(size, int(1 + uniform(work.random) * min(size, longest + 1)))
    gap = 0
    if 1 < length < size and uniform(work.random) < _GAP_CHANCE:
        gap = 1
        while length + gap < size and uniform(work.random) < _GAP_GROWTH:
            gap += 1
    position = position_of(sol, index, customer)
    span = length + gap
    earliest, latest = max(1, position - span + 1), min(position, size - span + 1)
    start = earliest + below(work.random, latest - earliest + 1)
    gap_start = start + 1 + below(work.random, length - 1)
    for position in range(start, start + span):
        if not gap_start <= position < gap_start + gap:
            enqueue(work, stops[position].node)
