"""A 500 × 500 matrix on Chicago Regional beside networkx and scipy, and edits to a large layer."""

import argparse
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import networkx as nx
import numpy as np
import shapely
from scipy.sparse.csgraph import dijkstra

from benchmarks.harness import print_header, print_row
from lognet.files.tables import read_table
from lognet.geo.coordinates import WGS84, coordinate_system
from lognet.geo.road_network import read_roads
from lognet.geo.roads import Roads
from lognet.models.case import prepare
from lognet.models.hazmat.model import MODEL
from lognet.study.arrays import Floats
from lognet.study.declaration import JUNCTION
from lognet.study.findings import Findings
from lognet.study.sites import read_sites
from lognet.study.study import RoadOptions, Scenario, Study, Variant
from lognet.study.table import Geometry, Table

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
    options, ground = RoadOptions(length_unit="mi"), system.to_ground(sites.xy)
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


def street_grid(side: int, rng: np.random.Generator) -> Study:
    """Wavy lines that cross without being split, in longitude and latitude, and 5,000 sites."""
    along, across = np.meshgrid(np.linspace(-0.001, 0.301, 3 * side), np.linspace(0, 0.3, side))
    lines = np.stack([along, across + rng.normal(0, 5e-5, along.shape)], axis=2)
    shapes = shapely.linestrings(np.vstack([lines, lines[:, :, ::-1]]) + np.array([24, 60]))
    roads = Table({"risk": (1,) * len(shapes)}, geometry=Geometry(tuple(shapely.to_wkb(shapes))))
    study = MODEL.generator.study("5-4994-1", 1)
    x, y = rng.uniform((24, 60), (24.3, 60.3), (5000, 2)).T.tolist()
    sites = study.sites.with_column("x", x).with_column("y", y)
    return replace(study, crs=WGS84, sites=sites, roads=roads)


def editing(rng: np.random.Generator) -> None:
    study = street_grid(224, rng)
    prepare(street_grid(3, rng))  # Loads the kernels.
    case, first = timed(lambda: prepare(study))
    moved = study.sites.with_column("x", [24.15, *study.sites.cells("x")[1:]])
    flood = replace(study, scenarios=(Scenario("Flood", roads={"7/9": 1}),))
    print_header(f"{len(case.inputs.travel.roads):,} roads, 5,000 sites", "Seconds")
    print_row(["Split, snap and check", f"{first:.2f}"])
    for change, work in (
        ("a parameter changes", lambda: prepare(study, Variant(None, {"gamma": 2}))),
        ("a road is damaged", lambda: prepare(flood, Variant("Flood"))),
        ("a site moves", lambda: prepare(replace(study, sites=moved))),
    ):
        print_row([f"Again after {change}", f"{timed(work)[1]:.2f}"])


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
    print()
    editing(np.random.default_rng(1))


if __name__ == "__main__":
    main()
