"""The cuts of a period's network across which an attack does most harm."""

from dataclasses import dataclass

import numpy as np

from lognet.kernels.cuts import MOST_FACILITIES, Layers, search_cuts
from lognet.kernels.knapsack import shortage_stairs
from lognet.models.attack.problem import AttackProblem
from lognet.search.budget import UNLIMITED, Budget
from lognet.study.arrays import Flags, Floats

_WORK_PER_BATCH = 5_000_000  # Some hundredths of a second.
_MOST_BATCHES = 400
# Towns with so few lanes give many cuts, and a mixed-integer program is quicker.
_FEW_LANES, _BATCHES_WITH_FEW_LANES = 5, 10


@dataclass(frozen=True, eq=False)
class Cuts:
    members: Flags  # (cut, facility)
    wanted: Floats  # (cut,): the shortage if none of its facilities works.

    def __add__(self, more: "Cuts") -> "Cuts":
        return Cuts(np.vstack([self.members, more.members]), np.append(self.wanted, more.wanted))


def compile_kernel(problem: AttackProblem) -> None:
    """Search for cuts once, because a study with every lane would not compile that."""
    critical_cuts(problem, 0, np.zeros(len(problem.facilities), dtype=bool), np.zeros((1, 2)))


def shortages(
    problem: AttackProblem, period: int, is_open: Flags, cuts: Cuts, budget: float
) -> Floats:
    """The staircase of the shortage that each price can cause across the worst of these cuts."""
    price, capacity = problem.attack_cost[period], problem.capacity[period]
    return shortage_stairs(price, capacity, is_open, cuts.members, cuts.wanted, budget)


def whole_cut(problem: AttackProblem, period: int) -> Cuts:
    """The cut of all facilities. If every lane exists, no other cut is needed."""
    deliverable = min(problem.demand[period].sum(), problem.supply[period].sum())
    return Cuts(np.ones((1, len(problem.facilities)), dtype=bool), np.array([deliverable]))


def tightest_cut(problem: AttackProblem, period: int, capacity: Floats) -> tuple[Flags, float]:
    """The minimum cut if the facilities have these capacities: its members, and what it wants."""
    network, supplies = problem.network, len(problem.supplies)
    flow = problem.operation(period, problem.allowed[period])
    state, graph, gates = flow.state, network.graph, slice(network.facilities)
    flow.capacity[supplies:], state.cost[:] = capacity, 0.0
    flow.penalty[:] = 1.0
    starved = flow.solve().state.potential > 0.5
    crossing = starved[graph.head[gates]] & ~starved[graph.tail[gates]]
    wanted = state.demand @ starved - problem.supply[period] @ crossing[:supplies]
    return crossing[supplies:], float(wanted)


def critical_cuts(
    problem: AttackProblem, period: int, is_open: Flags, known: Floats, budget: Budget = UNLIMITED
) -> Cuts | None:
    """For every price, a cut across which it buys the greatest shortage, if that is above the
    `known` staircase.

    None if they are too many to find, or if time runs out.
    """
    opened = np.flatnonzero(is_open)
    if len(opened) > MOST_FACILITIES:
        return None
    layers = _layers(problem, period, is_open)
    choice, best = np.zeros(len(layers.amount), dtype=np.int64), known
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
