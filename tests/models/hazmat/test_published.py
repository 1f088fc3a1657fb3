import itertools
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.kernels.paths import pack_graph
from lognet.kernels.published.walks import walk
from lognet.kernels.random import random_state
from lognet.models.hazmat.published.encoding import HazmatGenes, greedy_trips
from lognet.models.hazmat.published.variation import inverted, partially_mapped
from tests.models.hazmat.studies import brute_force, fork, generated, pareto, points


def walked(nodes, roads, start, end, priority):
    tail, head = np.array([*roads, *(road[::-1] for road in roads)]).T
    graph = pack_graph(nodes, tail, head, np.arange(len(tail)))
    arcs = walk(graph, start, end, priority, random_state(np.random.default_rng(1)))
    assert (graph.tail[arcs] == [start, *graph.head[arcs[:-1]]]).all()
    return [start, *graph.head[arcs].tolist()]


def grid_of_full_loads():
    """No chromosome sends two vehicles from a depot where one would do, so here none would."""
    study = generated("2-3-3", gamma=1.5)
    demand = [cell and "6" for cell in study.sites.texts("demand")]
    return replace(study, sites=study.sites.with_column("demand", demand))


def test_the_papers_example_of_loading_vehicles():
    depots = ["abc".index(depot) for depot in "caabbcb"]
    genes = HazmatGenes(depots, [customer - 1 for customer in (3, 1, 7, 4, 6, 2, 5)], {})
    trips = greedy_trips(genes, [3, 4, 2, 3, 5, 1, 3], 10)
    named = [("abc"[depot], *(k + 1 for k in customers)) for depot, customers in trips]
    assert named == [("a", 3, 2), ("b", 7, 4), ("b", 5), ("c", 1, 6)]


def test_the_papers_example_of_decoding_a_way():
    names = ["7", "5", "10", "a", "1", "b", "11", "4", "13", "2", "6", "c", "9", "8", "3", "12"]
    way = [names.index(name) for name in ("a", "11", "b", "5", "9", "4", "3")]
    # The paper's map is lost. Beside its way, these are short cuts that come later in the list.
    cuts = [(names.index(one), names.index(other)) for one, other in (("a", "3"), ("b", "9"))]
    assert walked(16, [*itertools.pairwise(way), *cuts], way[0], way[-1], np.arange(16.0)) == way


def test_a_walk_ends_even_among_countless_dead_ends():
    comb = [*itertools.pairwise(range(60)), *((node, 60 + node) for node in range(60))]
    assert walked(120, comb, 0, 59, np.full(120, np.nan)) == list(range(60))


def test_inversion_and_crossover_keep_an_order_an_order():
    assert inverted([4, 1, 3, 5, 2], slice(1, 4)) == [4, 5, 3, 1, 2]
    # 4 and 2 come in. The 2 outside gives way to 4, which came in too, and so to 3.
    assert partially_mapped([1, 2, 3, 4, 5], [5, 3, 4, 2, 1], slice(2, 4)) == [1, 3, 4, 2, 5]


@pytest.mark.parametrize("solver", ["spea2", "nsga2"])
@pytest.mark.parametrize("study", [fork(), grid_of_full_loads()], ids=["fork", "grid"])
def test_the_whole_front_of_a_tiny_study_is_found(solver, study):
    restless = {"mutation": 0.8, "inversion": 0.5}
    result = lognet.solve(study, solver=solver, iterations=25, settings=restless)
    assert pareto(points(result)) == pytest.approx(brute_force(study))
    assert result.status == "feasible"
