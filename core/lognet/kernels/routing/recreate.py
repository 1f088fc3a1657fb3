"""Greedy insertion of the removed customers, in a random order."""

import math

from lognet.kernels.jit import step
from lognet.kernels.random import uniform
from lognet.kernels.routing.insertion import add_visit
from lognet.kernels.routing.state import QUEUED, WHOLE, RoutingNetwork, Solution, Workspace

# The chance that the first customer put back gets a new route, whatever it costs.
_OWN_ROUTE = 0.01


@step
def recreate(net: RoutingNetwork, sol: Solution, work: Workspace, tier: int, first: int) -> None:
    """Serve the customers queued from `first` on.

    One with nowhere to go is skipped if it may be, and is otherwise left unassigned.
    """
    _sort_queue(net, sol, work, first)
    for place in range(first, work.counts[QUEUED]):
        if work.choices[0].room < 0:
            return
        customer = work.queue[place]
        service = sol.services[customer]
        sol.unassigned[0] -= service.unassigned
        service.missing, service.unassigned = service.wanted, 0
        if tier < len(net.tiers) - 1 and service.wanted == 0:
            continue
        own_route = place == first and uniform(work.random) < _OWN_ROUTE
        top_up = net.customers[customer].split != WHOLE and uniform(work.random) < 0.5
        while True:
            amount = add_visit(net, sol, work, tier, customer, own_route, top_up)
            if amount < 0:
                service.unassigned = net.customers[customer].skip_cost == math.inf
                sol.unassigned[0] += service.unassigned
                break
            service.missing -= amount
            if service.missing <= 0:
                break


@step
def _sort_queue(net: RoutingNetwork, sol: Solution, work: Workspace, first: int) -> None:
    """Sort the queue at random, heaviest first, farthest first or nearest first, as 4:4:2:1."""
    order = 11 * uniform(work.random)
    queue, keys = work.queue, work.keys
    for place in range(first, work.counts[QUEUED]):
        customer = queue[place]
        if order < 4:
            key = uniform(work.random)
        elif order < 8:
            key = -sol.services[customer].wanted * (1 + 1e-6 * uniform(work.random))
        else:
            key = net.customers[customer].remoteness * (-1 if order < 10 else 1)
        hole = place
        while hole > first and keys[hole - 1] > key:
            queue[hole], keys[hole] = queue[hole - 1], keys[hole - 1]
            hole -= 1
        queue[hole], keys[hole] = customer, key
