"""Which facilities' loss harms a flow most."""

import math
from collections.abc import Iterator

import numpy as np

from lognet.search.budget import UNLIMITED
from lognet.search.flows import Operation
from lognet.search.milp import Program
from lognet.study.arrays import Flags, Floats

_MOST_CHOICES = 3000  # Sets of facilities. Among more, a program finds the worst sooner.


def most_harmful(flow: Operation, exposed: Flags, gamma: int) -> tuple[tuple[int, ...], Operation]:
    """Up to `gamma` exposed facilities whose loss leaves most undelivered, and the flow then.

    The flow must be unsolved, with free lanes and the same penalty everywhere.
    """
    exposed = exposed & (flow.capacity > 0)
    count = int(exposed.sum())
    if math.comb(count, min(gamma, count // 2)) > _MOST_CHOICES:
        hit = _by_minimum_cut(flow, exposed, gamma)
        flow.capacity[list(hit)] = 0.0
        return hit, flow.solve()
    found = strikes(flow.solve(), np.where(exposed, 0.0, np.inf), gamma)
    return max(found, key=lambda strike: strike[1].cost)


def _by_minimum_cut(flow: Operation, exposed: Flags, gamma: int) -> tuple[int, ...]:
    """The most that can be delivered is the least cut, which crosses a lost facility for free."""
    network, program, total = flow.network, Program(), flow.demand.sum() / 1000
    lost = program.add(np.zeros(network.facilities), upper=exposed, whole=True)
    program.put(program.rows(1, upper=gamma), lost)
    # 1 where goods get to: the way into each place, and the way out of each facility.
    always = np.r_[network.is_source, np.zeros(network.towns)]
    into = program.add(np.r_[np.zeros(network.facilities), flow.demand / total], always, 1)
    out = program.add(np.zeros(network.facilities), upper=1)
    cut = program.add(flow.capacity / total, upper=1)
    rows = program.rows(network.facilities, upper=0.0)
    program.put(rows, into[: network.facilities])
    for variables in out, cut, lost:
        program.put(rows, variables, -1.0)
    used = flow.capacity[network.tail] > 0
    program.at_most(out[network.tail[used]], 1.0, into[network.head[used]])
    values = program.solve(UNLIMITED.uncounted()).values
    assert values is not None  # Cutting every facility is a solution.
    return tuple(np.flatnonzero(values[lost] > 0.5).tolist())


def strikes(
    intact: Operation, left: Floats, gamma: int, breadth: int | None = None
) -> Iterator[tuple[tuple[int, ...], Operation]]:
    """Yield sets of up to `gamma` facilities reduced to `left`, with their flows, including the
    worst.

    A set is extended only by a facility that sends more than it would have left, since otherwise
    the same flow still serves. It is not extended if, even with all the displaced goods left
    undelivered, it would cost no more than the worst so far. With `breadth`, only so many of the
    busiest facilities are tried each time, and the worst may be missed.
    """
    ruin = intact.penalty @ intact.demand
    steepest, highest = intact.penalty.max(), -math.inf

    def extend(
        hit: tuple[int, ...], current: Operation, spared: Flags
    ) -> Iterator[tuple[tuple[int, ...], Operation]]:
        nonlocal highest
        highest = max(highest, current.cost)
        yield tuple(sorted(hit)), current
        if len(hit) == gamma:
            return
        displaced = np.where(spared, 0.0, np.maximum(current.sent - left, 0.0))
        busiest = np.argsort(-displaced, kind="stable")[: np.count_nonzero(displaced)].tolist()
        spared = spared.copy()
        for rank, facility in enumerate(busiest[:breadth]):
            most = displaced[busiest[rank : rank + gamma - len(hit)]].sum()
            if min(ruin, current.cost + steepest * most) <= highest:
                return
            spared[facility] = True
            struck = current.copy()
            struck.capacity[facility] = left[facility]
            yield from extend((*hit, facility), struck.solve(), spared)

    return extend((), intact, np.zeros(intact.network.facilities, dtype=bool))
