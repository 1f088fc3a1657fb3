"""Hazmat studies small enough to work out by hand or by brute force."""

import itertools
from collections import Counter
from dataclasses import replace

import networkx as nx
import numpy as np

from lognet.models.hazmat.model import MODEL
from lognet.study.study import Study
from tests.studies import table

SITES = """
    id,role,x,y,demand,status
    D,depot,0,0,,
    J,junction,1,0,,
    A,customer,2,1,6,
    B,customer,2,-1,6,
"""
# Both vehicles may share the short trunk, or take the long way round it.
ROADS = """
    id,from,to,length,risk,deviation,oneway
    trunk,D,J,1,10,8,0
    ring,D,J,3,12,5,1
    JA,J,A,2,20,6,0
    JB,J,B,2,30,1,0
"""


def fork(roads=ROADS, sites=SITES, **parameters):
    costs = {"vehicle_capacity": 10, "loaded_cost": 200, "empty_cost": 50, "vehicle_cost": 400}
    parameters = costs | {"gamma": 1} | parameters
    return Study(
        "Fork", "hazmat", "plane", table(sites), table(roads, "roads.csv"), parameters=parameters
    )


def generated(size, seed=1, **parameters):
    study = MODEL.generator.study(size, seed)
    return replace(study, parameters={**study.parameters, **parameters})


def points(result):
    return MODEL.points(result.plans)


def pareto(pairs):
    """Of (risk, cost), safest first."""
    front = []
    for risk, cost in sorted({(round(risk, 7), round(cost, 7)) for risk, cost in pairs}):
        if not front or cost < front[-1][1]:
            front.append((risk, cost))
    return np.array(front)


def brute_force(study):
    """The front of all partitions, depots, orders and paths, from the study's tables alone."""
    p, graph = study.parameters, nx.MultiDiGraph()
    roads = {
        road: {
            name: float(study.roads.cells(name)[row] or 0)
            for name in ("length", "risk", "deviation", "oneway")
        }
        for row, road in enumerate(study.roads.texts("id"))
    }
    for road, start, end in zip(*map(study.roads.texts, ("id", "from", "to")), strict=True):
        graph.add_edge(start, end, road, weight=roads[road]["length"])
        if not roads[road]["oneway"]:
            graph.add_edge(end, start, road, weight=roads[road]["length"])
    sites = list(zip(*map(study.sites.texts, ("id", "role", "demand")), strict=True))
    demand = {site: float(load) for site, role, load in sites if role == "customer"}
    depots = [site for site, role, _ in sites if role == "depot"]

    def plans(left):
        """Each as its loaded legs, and its cost apart from those."""
        if not left:
            yield [], 0
        for size, depot in itertools.product(range(1, len(left) + 1), depots):
            for order in itertools.permutations(left, size):
                fits = sum(map(demand.get, order)) <= p["vehicle_capacity"]
                if left[0] in order and fits and nx.has_path(graph, order[-1], depot):
                    home = nx.dijkstra_path_length(graph, order[-1], depot)
                    for legs, cost in plans([site for site in left if site not in order]):
                        cost += p["vehicle_cost"] + p["empty_cost"] * home
                        yield [*itertools.pairwise((depot, *order)), *legs], cost

    paths = {
        (start, end): [
            [key for *_, key in path] for path in nx.all_simple_edge_paths(graph, start, end)
        ]
        for start, end in itertools.product([*depots, *demand], demand)
    }
    found = []
    for legs, cost in plans(list(demand)):
        for choice in itertools.product(*map(paths.get, legs)):
            passes = Counter(itertools.chain(*choice))
            km, risk, extra = (
                [n * roads[road][name] for road, n in passes.items()]
                for name in ("length", "risk", "deviation")
            )
            worst = sum(
                d * min(1, max(0, p["gamma"] - rank)) for rank, d in enumerate(sorted(extra)[::-1])
            )
            found.append((sum(risk) + worst, cost + p["loaded_cost"] * sum(km)))
    return pareto(found)
