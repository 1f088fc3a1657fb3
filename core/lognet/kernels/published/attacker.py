"""The heuristic attacker: UMDA over which facilities to hit (Li, Huang and Sun, section 2.2)."""

from typing import NamedTuple

import numpy as np

from lognet.kernels.flow.cheapest import FlowGraph, Paths, State, reoptimise
from lognet.kernels.jit import kernel, step
from lognet.kernels.random import RandomState, uniform
from lognet.study.arrays import Flags, Floats, Ints


class PeriodNetworks(NamedTuple):
    """The network in every period. Its gates are those of the supply sites, then the facilities."""

    graph: FlowGraph
    states: State  # Each array with a row for each period.
    paths: Paths
    supplies: int
    capacity: Floats  # (period, facility)
    price: Floats  # (period, facility): of an attack.
    budget: float
    most: Floats  # (period,): what supply and demand allow.
    fully_linked: bool  # So that a flow is limited by nothing but sums.
    # Flows are remembered by a random signature of their working facilities, one for each slot.
    signature: Ints  # (period, 1 + facility)
    known: Ints  # (slot,)
    known_flow: Floats  # (slot,)


class AttackSearch(NamedTuple):
    """The attacker's search against one schedule."""

    schedule: Flags  # (period, facility)
    probabilities: Floats  # (period, facility): of being hit.
    attacks: Flags  # (individual, period, facility): scratch.
    least: Floats  # (1,): what the best affordable attack so far leaves deliverable.


@kernel
def run_generations(
    networks: PeriodNetworks,
    attack_search: AttackSearch,
    generations: int,
    selected: int,
    chance: RandomState,
) -> bool:
    """Run some generations. Returns whether all probabilities are 0 or 1, which ends the search."""
    attacks, probabilities = attack_search.attacks, attack_search.probabilities
    fitness, unharmed = np.zeros(len(attacks)), 0.0
    for most in networks.most:
        unharmed += most
    for _ in range(generations):
        for one in range(len(attacks)):
            overspent = _sample(networks, probabilities, attacks[one], chance) - networks.budget
            if overspent > 0:
                fitness[one] = 2 * unharmed + overspent
            else:
                fitness[one] = _deliverable(networks, attack_search.schedule, attacks[one])
                attack_search.least[0] = min(attack_search.least[0], fitness[one])
        if _learn(attacks, fitness, selected, probabilities):
            return True
    return False


@step
def _sample(
    networks: PeriodNetworks, probabilities: Floats, hit: Flags, chance: RandomState
) -> float:
    """Draw an attack, and return its price."""
    spent = 0.0
    for period in range(probabilities.shape[0]):
        for facility in range(probabilities.shape[1]):
            own = probabilities[period, facility]
            hit[period, facility] = own > 0 and uniform(chance) < own
            spent += hit[period, facility] * networks.price[period, facility]
    return spent


@step
def _learn(attacks: Flags, fitness: Floats, selected: int, probabilities: Floats) -> bool:
    """Apply equation 37, overwriting `fitness`. Returns whether the selected attacks are equal."""
    periods, facilities = probabilities.shape
    for period in range(periods):
        for facility in range(facilities):
            probabilities[period, facility] = 0.0
    for _ in range(selected):
        best = 0
        for one in range(len(fitness)):
            best = one if fitness[one] < fitness[best] else best
        fitness[best] = np.inf
        for period in range(periods):
            for facility in range(facilities):
                probabilities[period, facility] += attacks[best, period, facility]
    alike = True
    for period in range(periods):
        for facility in range(facilities):
            probabilities[period, facility] /= selected
            alike &= not 0 < probabilities[period, facility] < 1
    return alike


@step
def _deliverable(networks: PeriodNetworks, schedule: Flags, hit: Flags) -> float:
    total = 0.0
    for period in range(len(schedule)):
        standing, signature = 0.0, networks.signature[period, 0]
        for facility in range(schedule.shape[1]):
            works = schedule[period, facility] > hit[period, facility]
            standing += works * networks.capacity[period, facility]
            signature ^= works * networks.signature[period, 1 + facility]
        if networks.fully_linked:
            total += min(standing, networks.most[period])
            continue
        slot = signature % len(networks.known)
        if networks.known[slot] != signature:
            networks.known[slot] = signature
            networks.known_flow[slot] = _most_flow(networks, period, schedule[period], hit[period])
        total += networks.known_flow[slot]
    return total


@step
def _most_flow(networks: PeriodNetworks, period: int, is_open: Flags, hit: Flags) -> float:
    cost, capacity, demand, flow, potential = networks.states
    state = State(cost[period], capacity[period], demand[period], flow[period], potential[period])
    for facility in range(len(is_open)):
        works = is_open[facility] > hit[facility]
        state.capacity[networks.supplies + facility] = works * networks.capacity[period, facility]
    reoptimise(networks.graph, state, networks.paths)
    sent = 0.0
    for gate in range(networks.supplies):
        sent += state.flow[gate]
    return sent
