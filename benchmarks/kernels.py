"""The shared kernels beside scipy and networkx. Every answer must agree with LogNet's."""

from argparse import Namespace
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from benchmarks.harness import Verdict, at_least, print_header, print_row, timed
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.geo.roads import Roads
from lognet.search.flows import Operation
from lognet.study.arrays import Floats, Ints

_REPEATS = {"LogNet": 3, "scipy": 3, "networkx": 1}


def measure(arguments: Namespace) -> Iterator[Verdict]:
    def problem(model: str, size: str) -> Any:
        return prepare(model_named(model).generator.study(size, arguments.seed)).problem

    streets, goods = problem("hazmat", "4-120-25000"), problem("robust-network", "20-20-200")
    normal = goods.normal
    # Whole costs and loads, which are all that networkx's simplex is sure to finish with.
    costs = np.round(100 * normal.unit_cost), normal.capacity, normal.demand, 100 * normal.penalty
    intact = goods.network.operation(*costs)
    struck = intact.copy().solve()
    struck.capacity[struck.sent.argmax()] = 0.0

    print_peers_header()
    for task, methods in (
        ("Distances among 124 sites on 25,000 junctions", distances(streets.roads, streets.rows)),
        ("Cheapest flow, 20-20-200", _flows(intact)),
        ("The same again, after losing a facility", _flows(struck)),
    ):
        lead = compare(task, methods)
        yield at_least(f"{task}: times the quicker peer's speed", lead, 1, "{:.1f}×")


def print_peers_header() -> None:
    print_header("Task", "LogNet (ms)", "scipy (ms)", "Ratio", "networkx (ms)", "Ratio")


def compare(task: str, methods: Mapping[str, Callable[[], Any]]) -> float:
    """Print a row, and return how many times longer the quicker peer took."""
    (ours, seconds), *peers = (timed(methods[name], times) for name, times in _REPEATS.items())
    cells = [task, f"{1000 * seconds:,.1f}"]
    for theirs, taken in peers:
        np.testing.assert_allclose(ours, theirs, rtol=1e-9)
        cells += [f"{1000 * taken:,.1f}", f"{taken / seconds:,.1f}"]
    print_row(cells)
    return min(taken for _, taken in peers) / seconds


def distances(roads: Roads, sites: Ints) -> dict[str, Callable[[], Floats]]:
    graph, nodes = nx.DiGraph(), roads.site_node[sites].tolist()
    graph.add_nodes_from(range(roads.nodes))
    for road in np.argsort(-roads.km).tolist():  # Of parallel roads the shortest comes last.
        start, end = roads.ends[road].tolist()
        graph.add_edge(start, end, weight=float(roads.km[road]))
        if not roads.oneway[road]:
            graph.add_edge(end, start, weight=float(roads.km[road]))
    matrix = nx.to_scipy_sparse_array(graph)

    def by_networkx() -> Floats:
        trees = (nx.single_source_dijkstra_path_length(graph, node) for node in nodes)
        return np.array([[tree.get(node, np.inf) for node in nodes] for tree in trees])

    return {
        "LogNet": lambda: roads.distances(sites, sites),
        "scipy": lambda: sparse.csgraph.dijkstra(matrix, indices=nodes)[:, nodes],
        "networkx": by_networkx,
    }


def _flows(flow: Operation) -> dict[str, Callable[[], float]]:
    """LogNet starts from whatever `flow` holds. The peers cannot, and start from nothing."""
    arcs, state = flow.network.graph, flow.state
    demand = np.append(-state.demand.sum(), state.demand[1:])
    graph = nx.DiGraph()
    graph.add_nodes_from((node, {"demand": int(wanted)}) for node, wanted in enumerate(demand))
    for tail, head, cost, room in zip(
        arcs.tail, arcs.head, state.cost, state.capacity, strict=True
    ):
        graph.add_edge(int(tail), int(head), weight=int(cost), capacity=int(room))
    numbers = np.tile(np.arange(len(arcs.tail)), 2)
    signs = np.repeat([-1.0, 1.0], len(arcs.tail))
    balance = sparse.csr_array((signs, (np.append(arcs.tail, arcs.head), numbers)))
    limits = np.column_stack([np.zeros_like(state.capacity), state.capacity])
    return {
        "LogNet": lambda: flow.copy().solve().cost,
        "scipy": lambda: linprog(state.cost, A_eq=balance, b_eq=demand, bounds=limits).fun,
        "networkx": lambda: nx.network_simplex(graph)[0],
    }
