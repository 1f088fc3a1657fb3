"""A 500 × 500 distance matrix on Chicago Regional, beside networkx and scipy, on one core."""

import argparse
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import networkx as nx
import numpy as np
from scipy.sparse.csgraph import dijkstra

from benchmarks.harness import print_header, print_row
from lognet.files.tables import read_table
from lognet.geo.coordinates import coordinate_system
from lognet.geo.road_network import read_roads
from lognet.geo.roads import Roads
from lognet.study.arrays import Floats
from lognet.study.declaration import JUNCTION
from lognet.study.findings import Findings
from lognet.study.sites import read_sites
from lognet.study.study import RoadOptions, Scenario
from lognet.study.table import Table

Answer = TypeVar("Answer")

SITES = 500
ILLINOIS_EAST_FEET = "EPSG:26771"


def timed(work: Callable[[], Answer], repeats: int = 1) -> tuple[Answer, float]:
    """The answer, and the least of the times taken."""
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - started)
    return answer, min(times)


def chicago(folder: Path, rng: np.random.Generator) -> Roads:
    """The network, with a site at each of 500 of its nodes."""
    nodes = np.loadtxt(folder / "ChicagoRegional_node.tntp", skiprows=1)
    chosen = rng.choice(nodes, SITES, replace=False).tolist()
    rows = [{"id": key, "role": JUNCTION.name, "x": x, "y": y} for key, x, y in chosen]
    findings, system = Findings(), coordinate_system(ILLINOIS_EAST_FEET)
    sites = read_sites(Table.from_rows(rows, "sites"), [JUNCTION], [], findings)
    table = read_table(folder / "ChicagoRegional_net.tntp")
    options, ground = replace(RoadOptions(), length_unit="mi"), system.to_ground(sites.xy)
    roads = read_roads(table, options, Scenario(""), sites, system, ground, findings)
    findings.raise_errors()
    return roads


def peer_graph(roads: Roads) -> nx.DiGraph:
    graph = nx.DiGraph()
    graph.add_nodes_from(range(roads.nodes))
    for road in np.argsort(-roads.km).tolist():  # Of parallel roads the shortest comes last.
        start, end = roads.ends[road].tolist()
        graph.add_edge(start, end, weight=float(roads.km[road]))
        if not roads.oneway[road]:
            graph.add_edge(end, start, weight=float(roads.km[road]))
    return graph


def by_networkx(graph: nx.DiGraph, nodes: list[int]) -> Floats:
    trees = (nx.single_source_dijkstra_path_length(graph, node) for node in nodes)
    return np.array([[tree.get(node, np.inf) for node in nodes] for tree in trees])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds ChicagoRegional_net.tntp and _node.tntp")
    roads = chicago(parser.parse_args().folder, np.random.default_rng(1))
    rows, nodes, graph = np.arange(SITES), roads.site_node, peer_graph(roads)
    sparse = nx.to_scipy_sparse_array(graph)
    ours, seconds = timed(lambda: roads.distances(rows, rows), 3)
    print_header("Method", "Seconds", "Times LogNet's", "Largest difference (km)")
    print_row(["LogNet", f"{seconds:.3f}", "1", ""])
    for name, work, repeats in (
        ("scipy csgraph", lambda: dijkstra(sparse, indices=nodes)[:, nodes], 3),
        ("networkx", lambda: by_networkx(graph, nodes.tolist()), 1),
    ):
        theirs, taken = timed(work, repeats)
        differs = ours != theirs
        difference = np.abs(ours[differs] - theirs[differs]).max(initial=0)
        print_row([name, f"{taken:.3f}", f"{taken / seconds:.1f}", f"{difference:.1g}"])


if __name__ == "__main__":
    main()
