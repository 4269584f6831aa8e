import networkx as nx
from hypothesis import assume, given, settings

import kconn
from kconn.connectivity.cuts import connectivity, critical_edges, cut_without, weakest_cut
from kconn.model.problem import network_of
from tests import oracles


@settings(max_examples=300)
@given(oracles.small_graphs(most=9))
def test_connectivity_matches_brute_force_and_its_cut_cuts(graph):
    kappa = oracles.connectivity(graph)
    assert kconn.connectivity_of(graph) == kappa
    assert connectivity(network_of(graph), most=2) == min(kappa, 2)
    if split := weakest_cut(network_of(graph)):
        assert len(split.boundary) == kappa
        assert not nx.has_path(graph.subgraph(split.inside | split.rest), min(split.inside), min(split.rest))


def test_the_digraph_that_networkx_gets_wrong():
    assert kconn.connectivity_of(nx.DiGraph([(0, 3), (1, 2), (2, 0), (2, 3)])) == 0


def test_loops_and_parallel_edges_do_not_count():
    assert kconn.connectivity_of(nx.MultiGraph([(0, 1), (0, 1), (0, 0), (1, 1)])) == 1


@given(oracles.small_graphs(most=7))
def test_critical_edges_are_those_whose_loss_lowers_the_connectivity(graph):
    k = oracles.connectivity(graph)
    assume(k)
    network = network_of(graph)
    for edge in network.edges():
        rest = nx.restricted_view(graph, [], [edge])
        critical = oracles.connectivity(rest) < k
        assert (edge in critical_edges(network, k)) == critical
        if critical:
            assert cut_without(network, edge, k).inside in oracles.tight_sets(rest, k - 1)


def test_a_dense_graph_takes_few_flows(monkeypatch):
    flows = []
    monkeypatch.setattr("kconn.connectivity.flows.pulse", lambda: flows.append(1))
    graph = nx.gnp_random_graph(120, 0.5, seed=1)
    assert kconn.connectivity_of(graph) == min(degree for _, degree in graph.degree)
    assert len(flows) < 120
