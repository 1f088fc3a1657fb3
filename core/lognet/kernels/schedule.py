"""The cheapest choice of one set of open facilities for each period, with limited harm.

A depth-first search labels each partial schedule with its cost and its staircase of harm. It is
cut off when the cheapest completion costs too much, or the safest one suffers too much.
"""

from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.kernels.knapsack import combined, most_harm
from lognet.study.arrays import Flags, Floats, Ints


class Options(NamedTuple):
    """The sets on offer, period after period."""

    first: Ints  # (period + 1,): where each period's options begin.
    is_open: Flags  # (option, facility)
    cost: Floats  # (option,): all but opening.
    open_cost: Floats  # (period, facility): paid unless it was open in the period before.
    steps: Floats  # The staircases of the options, then for each period that of the safest rest.
    first_step: Ints  # (option + period + 1,)
    budget: float


class Walk(NamedTuple):
    """The state of a search."""

    onward: Floats  # (option,): its cost and the least that the later periods add.
    order: Ints  # (option,): within each period, by `onward`.
    position: Ints  # (period,): the entry of `order` that is being tried.
    best: Ints  # (period,): the options of the cheapest schedule found.
    ceiling: Floats  # (1,): its cost; at first, the cost to beat.


@kernel
def price_onward(options: Options, walk: Walk, period: int) -> None:
    """Fill in `onward` for a period, given `onward` and `order` for the next."""
    for option in range(options.first[period], options.first[period + 1]):
        least = np.inf
        for index in range(options.first[period + 1], options.first[period + 2]):
            following = walk.order[index]
            if walk.onward[following] >= least:
                break
            opening = _opening(options, period + 1, option, following)
            least = min(least, opening + walk.onward[following])
        walk.onward[option] = options.cost[option] + least


@kernel
def search_schedules(options: Options, walk: Walk, allowed: float, work: int) -> bool:
    """Go on for about `work` steps of staircases. Returns whether the search is complete."""
    periods = len(walk.position)
    harm = [np.zeros((1, 2)) for _ in range(periods)]  # Of the periods before each.
    paid = np.zeros(periods)
    period, progressed = 0, False
    while work > 0 or not progressed:
        index = walk.position[period]
        if (
            index == options.first[period + 1]
            or paid[period] + walk.onward[walk.order[index]] >= walk.ceiling[0]
        ):
            if period == 0:
                return True
            walk.position[period] = options.first[period]
            period -= 1
            _advance(options, walk, period)
            progressed = True
            continue
        option = walk.order[index]
        previous = walk.order[walk.position[period - 1]] if period else option
        cost = paid[period] + _opening(options, period, previous, option)
        stairs, promising = harm[period], cost + walk.onward[option] < walk.ceiling[0]
        work -= 10
        if promising:
            own = options.steps[options.first_step[option] : options.first_step[option + 1]]
            rest = len(options.cost) + period
            safest = options.steps[options.first_step[rest] : options.first_step[rest + 1]]
            work -= len(own) * (10 + len(stairs)) + len(safest)
            stairs = combined(stairs, own, options.budget)
            promising = most_harm(stairs, safest, options.budget) <= allowed
        if promising and period < periods - 1:
            period += 1
            harm[period], paid[period] = stairs, cost + options.cost[option]
            continue
        if promising:
            walk.ceiling[0] = cost + options.cost[option]
            for earlier in range(periods):
                walk.best[earlier] = walk.order[walk.position[earlier]]
        _advance(options, walk, period)
        progressed = True
    return False


@step
def _advance(options: Options, walk: Walk, period: int) -> None:
    walk.position[period] += 1
    for later in range(period + 1, len(walk.position)):
        walk.position[later] = options.first[later]


@step
def _opening(options: Options, period: int, previous: int, option: int) -> float:
    cost = 0.0
    for facility in range(options.is_open.shape[1]):
        was_open = period > 0 and options.is_open[previous, facility]
        if options.is_open[option, facility] and not was_open:
            cost += options.open_cost[period, facility]
    return cost
