import networkx as nx
import numpy as np
import pytest

from lognet.kernels.paths import components, distance_matrix, groups, pack_graph, shortest_way


def random_graph(seed, nodes=60, arcs=150):
    """With loops, parallel arcs, ties and arcs of no length."""
    rng = np.random.default_rng(seed)
    tail, head = rng.integers(nodes, size=(2, arcs))
    length = rng.integers(0, 9, arcs) / 2
    peer = nx.MultiDiGraph()
    peer.add_nodes_from(range(nodes))
    peer.add_weighted_edges_from(zip(tail.tolist(), head.tolist(), length, strict=True))
    return pack_graph(nodes, tail, head, np.arange(arcs)), tail, head, length, peer


def partition(labels):
    return {frozenset(np.flatnonzero(labels == label).tolist()) for label in set(labels)}


@pytest.mark.parametrize("seed", range(8))
def test_distances_match_networkx(seed):
    graph, _, _, length, peer = random_graph(seed, arcs=60 + 80 * seed)
    sources, targets = np.arange(60), np.array([5, 9, 5, 59, 0])
    found = distance_matrix(graph, length[graph.road], sources, targets)
    assert np.array_equal(found, nx.floyd_warshall_numpy(peer)[:, targets])


@pytest.mark.parametrize("seed", range(4))
def test_a_way_is_connected_and_shortest(seed):
    graph, tail, head, length, peer = random_graph(seed)
    expected = nx.single_source_dijkstra_path_length(peer, 0)
    for target in range(60):
        way = shortest_way(graph, length[graph.road], 0, target)
        assert (way is not None) == (target in expected)
        if way is not None:
            assert [0, *head[way]] == [*tail[way], target]
            assert length[way].sum() == expected[target]


@pytest.mark.parametrize("seed", range(8))
def test_components_match_networkx(seed):
    graph, tail, head, _, peer = random_graph(seed, arcs=30 + 15 * seed)
    strong, weak = nx.strongly_connected_components(peer), nx.weakly_connected_components(peer)
    assert partition(components(graph)) == set(map(frozenset, strong))
    assert partition(groups(60, np.column_stack([tail, head]))) == set(map(frozenset, weak))
