"""The set that the replays so far make best, by a mixed-integer program."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from lognet.analysis.protection.assets import Asset
from lognet.search.budget import Budget
from lognet.search.milp import Program
from lognet.study.arrays import Floats
from lognet.study.plan import within

Protected = frozenset[Asset]
_MOST_NODES = 2000
_TIE = 1e-7  # Of the greatest change in a figure.


def price_of(protected: Protected) -> float:
    return math.fsum(asset.price for asset in protected)


def most_affordable(assets: Sequence[Asset], budget: float) -> int:
    prices = itertools.accumulate(sorted(asset.price for asset in assets))
    return sum(within(price, budget) for price in prices)


def affordable(assets: Sequence[Asset], size: int, budget: float) -> Iterator[Protected]:
    sets = map(frozenset, itertools.combinations(assets, size))
    return (own for own in sets if within(price_of(own), budget))


def best_set(
    assets: Sequence[Asset],
    days: Sequence[Mapping[Protected, Floats]],
    budget: float,
    complete: bool,
    limit: Budget,
) -> tuple[Protected, bool]:
    """The set with the least harm, and whether that is proven.

    Each day has the harms by the part of its damage that is prevented. The first harm counts
    first, then the next, and at last the price. Unless the days are `complete`, with every part
    that the budget allows, a set is credited with the best known part of it.
    """
    choices = [(day, part) for day, known in enumerate(days) for part in known]
    harms = np.array([days[day][part] - days[day][frozenset()] for day, part in choices]).T
    harms /= np.maximum(np.abs(harms).max(axis=1, keepdims=True), 1e-300)
    prices, place = (
        np.array([asset.price for asset in assets]),
        {a: k for k, a in enumerate(assets)},
    )
    # A facility or road that is free should still be listed only if it helps.
    thrift = prices / (budget or 1.0) + 1e-4 / len(assets)
    members = [(k, day, place[a]) for k, (day, part) in enumerate(choices) for a in part]
    choice, day_of, asset_of = np.array(members, dtype=np.int64).reshape(-1, 3).T
    pairs, pair_of = np.unique(np.column_stack([day_of, asset_of]), axis=0, return_inverse=True)
    chosen: Protected = frozenset()
    least: list[float] = []
    for harm in (*harms, None):
        program = Program()
        bought = program.add(thrift * (harm is None), 0, [within(p, budget) for p in prices], True)
        taken = program.add(np.zeros(len(choices)) if harm is None else harm, upper=1.0)
        program.put(program.rows(1, upper=budget * (1 + 1e-9)), bought, prices)
        program.put(program.rows(len(days), 1.0, 1.0)[[day for day, _ in choices]], taken)
        rows = program.rows(len(pairs), 0.0 if complete else -math.inf, 0.0)
        program.put(rows[pair_of.ravel()], taken[choice])
        program.put(rows, bought[pairs[:, 1]], -1.0)
        earlier = program.rows(len(least), upper=np.add(least, _TIE))
        program.put(earlier[:, None], taken, harms[: len(least)])
        answer = program.solve(limit.portion(iterations=_MOST_NODES))
        if answer.values is not None:
            chosen = frozenset(itertools.compress(assets, answer.values[bought] > 0.5))
        if answer.values is None or not answer.complete:
            return chosen, False
        least += [] if harm is None else [float(harm @ answer.values[taken])]
    return chosen, complete
