"""The elementary changes to a solution. Each keeps its totals right and records what it touched."""

from lognet.kernels.jit import inlined, step
from lognet.kernels.routing.state import (
    NONE,
    QUEUED,
    TOUCHED,
    WHOLE,
    RoutingNetwork,
    Solution,
    Workspace,
)


@inlined
def excess(value: float, limit: float) -> float:
    return value - limit if value > limit * (1 + 1e-9) else 0.0


@inlined
def touch(work: Workspace, index: int) -> None:
    if not work.is_touched[index]:
        work.is_touched[index] = 1
        work.touched[work.counts[TOUCHED]] = index
        work.counts[TOUCHED] += 1


@inlined
def enqueue(work: Workspace, client: int) -> None:
    if not work.is_queued[client]:
        work.is_queued[client] = 1
        work.queue[work.counts[QUEUED]] = client
        work.counts[QUEUED] += 1


@inlined
def book(net: RoutingNetwork, sol: Solution, base: int, client: int, amount: float) -> None:
    """Add to what a base sends; a negative amount takes it back."""
    sol.uses[base].load += amount
    for commodity in range(net.mix.shape[1]):
        share = amount * net.mix[client, commodity]
        total = sol.sent[base, commodity] + share
        # What is left by rounding must not call a truck.
        sol.sent[base, commodity] = total if total > 1e-9 * abs(share) else 0.0


@inlined
def measure(net: RoutingNetwork, sol: Solution, level: int, index: int) -> None:
    """Work out a route's legs, load, length and cost from its stops."""
    layer, route, stops = net.layers[level], sol.routes[index], sol.stops[index]
    load, km, cost = 0.0, 0.0, 0.0
    for position in range(route.size + 1):
        here, following = stops[position], stops[position + 1]
        here.leg = net.cost[here.node, following.node]
        cost += here.leg
        load += following.amount
        if not layer.additive_cost:
            km += net.km[here.node, following.node]
            cost += layer.tonne_km_cost * following.amount * km
            following.driven, following.delivered = km, load
    route.load, route.km, route.cost = load, km, cost


@inlined
def routes_out(net: RoutingNetwork, sol: Solution, level: int) -> int:
    routes = 0
    for base in range(net.layers[level].first_base, net.layers[level].end_base):
        routes += sol.uses[base].routes
    return routes


@inlined
def free_slot(net: RoutingNetwork, sol: Solution, level: int) -> int:
    """A slot for one more route, or NONE when the layer's fleet is all out."""
    for index in range(net.layers[level].first_route, net.layers[level].end_route):
        if sol.routes[index].base == NONE:
            return index
    return NONE


@inlined
def start_route(
    net: RoutingNetwork, sol: Solution, level: int, index: int, base: int, kind: int
) -> None:
    route = sol.routes[index]
    route.base, route.kind, route.size = base, kind, 0
    route.load, route.km, route.cost = 0.0, 0.0, 0.0
    for position in range(2):
        stop = sol.stops[index, position]
        stop.node, stop.leg, stop.amount = net.bases[base].node, 0.0, 0.0
        stop.driven, stop.delivered = 0.0, 0.0
    sol.uses[base].routes += 1
    sol.slots_used[level] = max(sol.slots_used[level], index + 1)


@inlined
def insert(
    net: RoutingNetwork,
    sol: Solution,
    level: int,
    index: int,
    after: int,
    client: int,
    amount: float,
) -> None:
    route, stops = sol.routes[index], sol.stops[index]
    for position in range(route.size + 1, after, -1):
        stops[position + 1] = stops[position]
    route.size += 1
    before, stop = stops[after], stops[after + 1]
    stop.node, stop.amount = client, amount
    if net.layers[level].additive_cost:
        route.cost -= before.leg
        before.leg, stop.leg = (
            net.cost[before.node, client],
            net.cost[client, stops[after + 2].node],
        )
        route.cost += before.leg + stop.leg
        route.load += amount
    else:
        measure(net, sol, level, index)
    sol.services[client].route = index
    book(net, sol, route.base, client, amount)


@step
def withdraw(net: RoutingNetwork, sol: Solution, work: Workspace, level: int, first: int) -> None:
    """Take the clients queued from `first` on out of their routes."""
    for place in range(first, work.counts[QUEUED]):
        client = work.queue[place]
        if sol.services[client].route == NONE:
            continue
        if net.clients[client].split == WHOLE:
            _purge(net, sol, work, level, sol.services[client].route)
        else:
            for index in range(net.layers[level].first_route, sol.slots_used[level]):
                if serves(sol, index, client):
                    _purge(net, sol, work, level, index)
            sol.services[client].route = NONE


@inlined
def serves(sol: Solution, index: int, client: int) -> bool:
    for position in range(1, sol.routes[index].size + 1):
        if sol.stops[index, position].node == client:
            return True
    return False


@step
def _purge(net: RoutingNetwork, sol: Solution, work: Workspace, level: int, index: int) -> None:
    touch(work, index)
    route, stops = sol.routes[index], sol.stops[index]
    kept = 0
    for position in range(1, route.size + 1):
        client = stops[position].node
        if not work.is_queued[client]:
            kept += 1
            stops[kept] = stops[position]
        else:
            book(net, sol, route.base, client, -stops[position].amount)
            if net.clients[client].split == WHOLE:
                sol.services[client].route = NONE
    stops[kept + 1] = stops[route.size + 1]
    route.size = kept
    if kept:
        measure(net, sol, level, index)
    else:
        sol.uses[route.base].routes -= 1
        route.base = NONE


@step
def rehome(
    net: RoutingNetwork,
    sol: Solution,
    work: Workspace,
    level: int,
    index: int,
    base: int,
    turn: bool,
) -> None:
    """Run a route's ring of clients from `base`, cut where that is cheapest; `turn` reverses it."""
    touch(work, index)
    route, stops, ring = sol.routes[index], sol.stops[index], work.spare
    size, home = route.size, net.bases[base].node
    for place in range(size):
        ring[place] = stops[size - place if turn else place + 1]
        book(net, sol, route.base, ring[place].node, -ring[place].amount)
        book(net, sol, base, ring[place].node, ring[place].amount)
    sol.uses[route.base].routes -= 1
    sol.uses[base].routes += 1
    route.base = base

    start, least = 0, 1e300
    for place in range(size):
        last, first = ring[(place + size - 1) % size].node, ring[place].node
        extra = net.cost[last, home] + net.cost[home, first] - net.cost[last, first]
        if extra < least:
            start, least = place, extra
    for place in range(size):
        stops[place + 1] = ring[(start + place) % size]
    stops[0].node = stops[size + 1].node = home
    measure(net, sol, level, index)


@inlined
def copy_route(source: Solution, target: Solution, index: int) -> None:
    target.routes[index] = source.routes[index]
    for position in range(source.routes[index].size + 2):
        target.stops[index, position] = source.stops[index, position]


@step
def copy_totals(source: Solution, target: Solution) -> None:
    for base in range(len(source.uses)):
        target.uses[base] = source.uses[base]
        for commodity in range(source.sent.shape[1]):
            target.sent[base, commodity] = source.sent[base, commodity]
    for level in range(len(source.slots_used)):
        target.slots_used[level] = source.slots_used[level]
    target.unassigned[0] = source.unassigned[0]


@step
def copy_all(source: Solution, target: Solution) -> None:
    for index in range(len(source.routes)):
        if source.routes[index].base != NONE or target.routes[index].base != NONE:
            copy_route(source, target, index)
    for client in range(len(source.services)):
        target.services[client] = source.services[client]
    copy_totals(source, target)


@step
def copy_step(source: Solution, target: Solution, work: Workspace) -> None:
    """Keep or undo a step by copying only what it changed, and forget the step."""
    for place in range(work.counts[TOUCHED]):
        copy_route(source, target, work.touched[place])
        work.is_touched[work.touched[place]] = 0
    for place in range(work.counts[QUEUED]):
        client = work.queue[place]
        target.services[client] = source.services[client]
        work.is_queued[client] = 0
    copy_totals(source, target)
    work.counts[TOUCHED] = work.counts[QUEUED] = 0
