"""Which links are worth their cost."""

import itertools
import math

import numpy as np

from lognet.kernels.flow.links import Flows, LinkChoice, anneal_links
from lognet.kernels.random import random_state
from lognet.models.robust_network.damage import Damage, Design, operation, worst_damage
from lognet.models.robust_network.plans import Shipments
from lognet.models.robust_network.problem import RobustProblem
from lognet.search.budget import Budget
from lognet.study.arrays import Ints
from lognet.study.plan import within

# Up to this many are all kept in view; more are taken in as they turn out worst.
_MOST_DAMAGES = 70
_SPARE_LANES = 4
_ROUNDS = 4
_WORK_PER_BATCH = 3e6  # Moves × arcs × flows; some milliseconds.
_WORK_PER_ITERATION = 1e6


def choose_links(
    problem: RobustProblem,
    start: Design,
    offered: Ints,
    shipments: Shipments | None,
    sweeps: float,
    rng: np.random.Generator,
    budget: Budget,
) -> Ints:
    """Anneal the links, trying each about `sweeps` times.

    The choice is among those of `start`, those `offered` and the cheapest few into each site.
    Given `shipments`, their lanes stay; without, normal operation follows the links.
    """
    lanes = np.unique(np.concatenate([start.links, offered, _cheapest_in(problem, start)]))
    scope, links = Design(start.is_open, lanes), start.links
    damages, exhaustive = _first_damages(problem, start, budget)
    # With damages out of view, a town's last links look idle. Mostly they are kept regardless.
    fewest = 0 if exhaustive or rng.random() < 0.1 else problem.gamma + 1
    for turn in range(_ROUNDS):
        annealer = _Annealer(problem, scope, links, damages, shipments, fewest)
        thinned, expected = annealer.run(sweeps / (1 + turn), rng, budget)
        if exhaustive:
            return thinned
        worst = worst_damage(problem, Design(start.is_open, thinned), budget, noted_above=expected)
        if worst is None:
            break
        missed = [damage for damage, cost in worst.costliest.items() if not within(cost, expected)]
        links = thinned
        if not missed:
            break
        damages += missed
        # Links that were dropped before these damages were known are considered again.
        for damage in missed:
            links = np.union1d(links, lanes[operation(problem, scope, damage).solve().carried > 0])
        if budget.over:
            break
    return links


def compile_kernel(problem: RobustProblem, design: Design) -> None:
    """Run the annealing kernel once, because a study with free links would not compile it."""
    _Annealer(problem, design, design.links, [], None, 0).run(0, np.random.default_rng(0), Budget())


def _cheapest_in(problem: RobustProblem, design: Design) -> Ints:
    lanes = problem.network.lanes_among(design.is_open)
    lanes = lanes[np.lexsort((problem.normal.unit_cost[lanes], problem.network.head[lanes]))]
    heads = problem.network.head[lanes]
    return lanes[np.arange(len(lanes)) - np.searchsorted(heads, heads) < _SPARE_LANES]


def _first_damages(
    problem: RobustProblem, design: Design, budget: Budget
) -> tuple[list[Damage], bool]:
    """The damages to keep in view, and whether they are all that there are."""
    if not problem.damage_weight:
        return [], True
    opened = np.flatnonzero(design.is_open).tolist()
    gamma = min(problem.gamma, len(opened))
    guards = [Damage(guard=guard) for guard in range(len(problem.guards))]
    if math.comb(len(opened), gamma) <= _MOST_DAMAGES:
        return [*map(Damage, itertools.combinations(opened, gamma)), *guards], True
    worst = worst_damage(problem, design, budget, prove=False, noted_above=0.0)
    singles = [Damage((facility,)) for facility in opened]
    return list(dict.fromkeys([*(worst.costliest if worst else ()), *singles, *guards])), False


class _Annealer:
    """Normal operation and these damages, solved over `links`, in the kernel's form."""

    def __init__(
        self,
        problem: RobustProblem,
        scope: Design,
        links: Ints,
        damages: list[Damage],
        shipments: Shipments | None,
        fewest: int,
    ) -> None:
        operations = [operation(problem, scope)]
        normal, network = operations[0].state, operations[0].network
        optional = np.arange(len(scope.links))
        if shipments is None:  # No saving on links may pay for leaving the smallest town short.
            demand = problem.normal.demand
            expensive = 20 * network.facilities * problem.link_cost / demand[demand > 0].min()
            normal.cost[network.facilities : network.places] += expensive
        else:
            normal.demand[:] = 0.0
            optional = optional[~np.isin(scope.links, shipments.lanes)]
        operations += [operation(problem, scope, damage, network) for damage in damages]
        built = np.concatenate([np.ones(network.places, dtype=bool), np.isin(scope.links, links)])
        limit = np.array([one.state.capacity for one in operations])
        for one in operations:
            one.state.capacity[~built] = 0.0
        value = np.array([one.solve().cost - one.fixed_cost for one in operations])
        cost, capacity, demand, flow, potential = (
            np.array(part) for part in zip(*(one.state for one in operations), strict=True)
        )
        self._lanes, self._network = scope.links, network
        self._flows = Flows(cost, limit, capacity, demand, flow, potential, value)
        self._choice = LinkChoice(
            optional=optional + network.places,
            fewest=np.where(demand[-1] > 0, fewest + 1, 0),  # A town's shortage is an arc too.
            built=built,
            best=built.copy(),
            above_best=np.zeros(1),
            best_highest=np.array([value[1:].max(initial=0.0)]),
            price=problem.link_cost,
            weight=problem.damage_weight,
        )

    def run(self, sweeps: float, rng: np.random.Generator, budget: Budget) -> tuple[Ints, float]:
        """The best links that were met, and the cost of the most expensive damage in view over
        them.
        """
        flows, choice, random = self._flows, self._choice, random_state(rng)
        moves = sweeps * len(choice.optional)
        batches = max(10, math.ceil(moves * flows.limit.size / _WORK_PER_BATCH))
        for heat in choice.price * np.geomspace(0.3, 0.02, batches):
            anneal_links(
                self._network.graph, flows, choice, random, math.ceil(moves / batches), heat
            )
            if budget.out_of_time:
                break
        budget.spend(1 + moves * flows.limit.size / _WORK_PER_ITERATION)
        return self._lanes[choice.best[self._network.places :]], float(choice.best_highest[0])
