import itertools

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from lognet.kernels.flow.lots import Charges, anneal_lots
from lognet.kernels.random import random_state
from lognet.search.flows import FlowNetwork


def random_network(rng, sources=3, hubs=3, towns=5, density=0.7):
    facilities = sources + hubs
    pairs = itertools.product(range(facilities), range(sources, facilities + towns))
    lanes = np.array([pair for pair in pairs if pair[0] != pair[1] and rng.random() < density])
    return FlowNetwork(np.arange(facilities) < sources, towns, lanes[:, 0], lanes[:, 1])


def by_linear_program(operation):
    graph, state = operation.network.graph, operation.state
    balance = np.zeros((len(state.demand), len(graph.tail)))
    balance[graph.head, np.arange(len(graph.tail))] = 1
    balance[graph.tail, np.arange(len(graph.tail))] = -1
    bounds = [(0, capacity) for capacity in state.capacity]
    return linprog(state.cost, A_eq=balance[1:], b_eq=state.demand[1:], bounds=bounds).fun


def as_networkx(network, unit_cost, capacity, demand):
    graph = nx.DiGraph()
    for facility, limit in enumerate(capacity):
        entry = "source" if network.is_source[facility] else ("in", facility)
        graph.add_edge(entry, ("out", facility), capacity=int(limit))
    for tail, head, cost in zip(network.tail, network.head, unit_cost, strict=True):
        graph.add_edge(("out", tail), ("in", head), weight=int(cost))
    for town, wanted in enumerate(demand, network.facilities):
        graph.add_edge(("in", town), "sink", capacity=int(wanted))
    return graph


@pytest.mark.parametrize("seed", range(25))
def test_the_cheapest_maximum_flow_is_that_of_networkx(seed):
    rng = np.random.default_rng(seed)
    network = random_network(rng, density=0.5)
    unit_cost = rng.integers(0, 20, len(network.tail)).astype(float)
    capacity, demand = rng.integers(0, 40, 6).astype(float), rng.integers(1, 20, 5).astype(float)
    operation = network.operation(unit_cost, capacity, demand).solve()
    graph = as_networkx(network, unit_cost, capacity, demand)
    assert demand.sum() - operation.short.sum() == nx.maximum_flow_value(graph, "source", "sink")
    theirs = nx.cost_of_flow(graph, nx.max_flow_min_cost(graph, "source", "sink"))
    assert unit_cost @ operation.carried == theirs


@pytest.mark.parametrize("scale", [1e-4, 1, 1e6])
def test_solving_again_after_any_change_matches_a_linear_program(scale):
    rng = np.random.default_rng(1)
    network = random_network(rng)
    costs, capacity, demand = (rng.uniform(0.1, 9, size) for size in (len(network.tail), 6, 5))
    operation = network.operation(costs, scale * capacity, scale * demand, np.full(5, 15.0))
    state = operation.state
    for turn in range(45):
        if turn % 3 == 0:
            operation.capacity[rng.integers(6)] = scale * rng.choice([0, rng.uniform(0, 20)])
        elif turn % 3 == 1:
            state.cost[network.places + rng.integers(len(costs), size=3)] = rng.uniform(0, 9, 3)
        else:
            state.demand[1 + network.facilities + rng.integers(5)] = scale * rng.uniform(0, 9)
        assert operation.solve().cost == pytest.approx(by_linear_program(operation), rel=1e-7)
        assert (state.flow >= 0).all()
        assert (state.flow <= state.capacity).all()


def test_tenths_fit_and_a_shut_lane_carries_nothing():
    network = FlowNetwork(np.array([True, True]), 2, np.array([0, 0, 1]), np.array([2, 3, 3]))
    unit_cost, capacity = np.array([1, 2, np.inf]), np.array([0.3, np.inf])
    operation = network.operation(unit_cost, capacity, np.array([0.1, 0.2])).solve()
    assert not operation.short.any()
    assert operation.carried == pytest.approx([0.1, 0.2, 0])


def test_demand_that_no_arc_can_meet_costs_infinity():
    network = FlowNetwork(np.array([True]), 1, np.array([0]), np.array([1]))
    operation = network.operation(np.ones(1), np.ones(1), np.array([2.0]))
    operation.state.capacity[1] = 0  # The town's shortage.
    assert operation.solve().cost == np.inf


@pytest.mark.parametrize("seed", range(5))
def test_annealed_lots_are_as_good_as_any_whole_flow(seed):
    rng = np.random.default_rng(seed)
    network = FlowNetwork(np.array([True, True]), 4, np.repeat([0, 1], 4), np.tile([2, 3, 4, 5], 2))
    demand, per_lot = rng.integers(3, 10, 4), rng.uniform(5, 20, 8)
    unit_cost, capacity = rng.uniform(0, 1, 8), np.full(2, demand.sum() // 2 + 1.0)

    def value(carried):
        return carried @ unit_cost + np.ceil(carried / 4 - 1e-9) @ per_lot

    first = np.array(list(itertools.product(*(range(wanted + 1) for wanted in demand))))
    flows = np.hstack([first, demand - first])
    fits = (flows.reshape(-1, 2, 4).sum(axis=2) <= capacity).all(axis=1)

    operation = network.operation(unit_cost + per_lot / 4, capacity, demand.astype(float)).solve()
    operation.state.cost[6:] = unit_cost
    charges = Charges(np.append(np.zeros(6), per_lot), np.zeros(14), 4.0)
    anneal_lots(network.graph, operation.state, charges, random_state(rng), 5000, 5.0, 0.1)
    assert value(operation.carried) == pytest.approx(value(flows[fits]).min())
    assert operation.carried.reshape(2, 4).sum(axis=0) == pytest.approx(demand)
