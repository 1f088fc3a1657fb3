"""The cuts of a period's network across which an attack does most harm."""

from dataclasses import dataclass

import numpy as np

from lognet.kernels.cuts import MOST_FACILITIES, Layers, search_cuts
from lognet.models.attack.problem import AttackProblem
from lognet.search.budget import UNLIMITED, Budget
from lognet.study.arrays import Flags, Floats

_WORK_PER_BATCH = 5_000_000  # Some hundredths of a second.
_MOST_BATCHES = 400
# Towns with so few lanes give many cuts, and a mixed-integer program is quicker.
_FEW_LANES, _BATCHES_WITH_FEW_LANES = 5, 2


@dataclass(frozen=True, eq=False)
class Cuts:
    members: Flags  # (cut, facility)
    wanted: Floats  # (cut,): the shortage if none of its facilities works.


def whole_cut(problem: AttackProblem, period: int) -> Cuts:
    """The cut of all facilities. If every lane exists, no other cut is needed."""
    deliverable = min(problem.demand[period].sum(), problem.supply[period].sum())
    return Cuts(np.ones((1, len(problem.facilities)), dtype=bool), np.array([deliverable]))


def critical_cuts(
    problem: AttackProblem, period: int, is_open: Flags, budget: Budget = UNLIMITED
) -> Cuts | None:
    """For every price, a cut across which that price buys the greatest shortage.

    None if they are too many to find, or if time runs out.
    """
    opened = np.flatnonzero(is_open)
    if len(opened) > MOST_FACILITIES:
        return None
    layers = _layers(problem, period, is_open)
    choice, best = np.zeros(len(layers.amount), dtype=np.int64), np.zeros((1, 2))
    masks, wanted = [], []
    sparse = np.bitwise_count(layers.linked[layers.supplies :][: layers.towns]).mean() < _FEW_LANES
    for batch in range(_BATCHES_WITH_FEW_LANES if sparse else _MOST_BATCHES):
        if batch and budget.out_of_time:
            break
        found, short = np.empty(256, dtype=np.int64), np.empty(256)
        best, count, complete = search_cuts(layers, choice, best, found, short, _WORK_PER_BATCH)
        masks += found[:count].tolist()
        wanted += short[:count].tolist()
        if complete:
            members = np.zeros((len(masks), len(is_open)), dtype=bool)
            members[:, opened] = np.array(masks, np.int64)[:, None] >> np.arange(len(opened)) & 1
            return Cuts(members, np.array(wanted))
    return None


def _layers(problem: AttackProblem, period: int, is_open: Flags) -> Layers:
    network, supplies = problem.network, len(problem.supplies)
    linked = np.zeros((network.facilities, network.places), dtype=np.int64)
    linked[network.tail, network.head] = np.isfinite(problem.unit_cost[period])
    opened = supplies + np.flatnonzero(is_open)
    bits = 1 << np.arange(len(opened))
    sends_to, served_by = linked[:, opened] @ bits, bits @ linked[opened, network.facilities :]
    demand = problem.demand[period]
    towns = np.argsort(-demand, kind="stable")
    return Layers(
        supplies,
        len(towns),
        np.concatenate([sends_to[:supplies], served_by[towns], sends_to[opened]]),
        np.concatenate([problem.supply[period], demand[towns], problem.capacity[period, is_open]]),
        problem.attack_cost[period, is_open],
        problem.spendable,
    )
