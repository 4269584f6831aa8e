"""Paths, covers, samples and files, from Python."""

from itertools import chain, combinations

import networkx as nx
import numpy as np
import pytest

import kconn
from kconn.graphs.links import graph_from


def random_graphs():
    for seed in range(24):
        graph = nx.gnp_random_graph(5 + seed % 3, 0.35 + seed % 5 / 10, seed, directed=seed % 2 == 1)
        yield nx.relabel_nodes(graph, lambda node: ("node", node))


def subsets(graph):
    return map(set, chain.from_iterable(combinations(graph, size) for size in range(len(graph) + 1)))


def weak_sets(graph, l):
    around = ((nodes, nx.node_boundary(graph, nodes)) for nodes in subsets(graph) if nodes)
    return [nodes for nodes, boundary in around if len(boundary) <= l and len(nodes | boundary) < len(graph)]


def test_disjoint_paths_are_paths_disjoint_and_as_many_as_networkx_finds():
    for graph in random_graphs():
        for s, t in combinations(list(graph)[:4], 2):
            paths, without = kconn.disjoint_paths(graph, s, t), nx.restricted_view(graph, [], [(s, t)])
            inner = [node for path in paths for node in path[1:-1]]
            assert all(nx.is_simple_path(graph, path) and (path[0], path[-1]) == (s, t) for path in paths)
            assert len(set(inner)) == len(inner) and len(set(map(tuple, paths))) == len(paths)
            assert len(paths) == nx.node_connectivity(without, s, t) + graph.has_edge(s, t)


@pytest.mark.parametrize("listed", [True, False])
def test_a_cover_meets_every_weak_set_and_is_least_where_the_cores_can_be_listed(listed, monkeypatch):
    if not listed:
        monkeypatch.setattr("kconn.api.structure._SET_BUDGET", 0)
    for graph in random_graphs():
        for l in (0, 1, 2, 3, 99):
            family, found = weak_sets(graph, l), kconn.cover(graph, l)
            assert all(nodes & found for nodes in family)
            least = next(nodes for nodes in subsets(graph) if all(nodes & weak for weak in family))
            assert len(found) == len(least) or (not listed and l > kconn.connectivity_of(graph))


def test_samples_are_copies_and_generated_graphs_are_those_of_links():
    kconn.sample("bowtie").clear()
    assert len(kconn.sample("bowtie")) == 5
    assert nx.utils.graphs_equal(kconn.generate("plane", 9, 3, np.int64(7)), graph_from({"generate": "plane.9.3.7"}))


@pytest.mark.parametrize("suffix", ["json", "graphml", "csv", "xlsx"])
def test_a_written_graph_reads_back_with_the_costs_that_solve_would_take(suffix, tmp_path):
    multi = nx.MultiDiGraph([(1, 2, {"weight": 5}), (1, 2, {"weight": np.float32(2.5)}), (1, 1, {"weight": 1})])
    multi.add_edge(2, 1, weight=7, built=True)
    multi.nodes[1]["pos"] = np.array([1.0, 2.0])
    for graph, edges in ((multi, {("1", "2", 2.5), ("2", "1", 7)}), (nx.path_graph(2), {("0", "1", 1)})):
        kconn.write_graph(graph, tmp_path / f"graph.{suffix}")
        read = kconn.read_graph(tmp_path / f"graph.{suffix}")
        assert set(read.edges(data="weight")) == edges and read.is_directed() == graph.is_directed()
        assert sum(bool(built) for *_, built in read.edges(data="built")) == (graph is multi)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: kconn.disjoint_paths(nx.path_graph(3), 0, 0), "two different ends"),
        (lambda: kconn.disjoint_paths(nx.path_graph(3), 0, [7]), "t names"),
        (lambda: kconn.cover(nx.path_graph(3), -1), "l must be"),
        (lambda: kconn.sample("nowhere"), "Choose from"),
        (lambda: kconn.sample([]), "must be text"),
        (lambda: kconn.generate("plane", 9, 3, None), "seed must be"),
        (lambda: kconn.write_graph(nx.path_graph(3), "graph.doc"), "must end in"),
        (lambda: kconn.write_graph("graph.csv", nx.path_graph(3)), "file's name"),
        (lambda: kconn.write_graph(nx.Graph([(1, "1")]), "graph.csv"), "same name"),
        (lambda: kconn.write_graph(nx.path_graph(3), "nowhere/graph.csv"), "Cannot write"),
    ],
)
def test_bad_arguments_are_named(call, cause):
    with pytest.raises(kconn.InputError, match=cause):
        call()
