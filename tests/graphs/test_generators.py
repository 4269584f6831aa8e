import networkx as nx
import pytest

import kconn
from kconn.formats.saved import dumps
from kconn.graphs.generators import GENERATORS, generate
from kconn.graphs.task import metric_closure, problem_of
from kconn.model.metric import metric_fault
from kconn.teaching.instructive import find_instructive, idle_phases
from tests import oracles
from tests.samples import walkthrough


@pytest.mark.parametrize("kind", GENERATORS)
@pytest.mark.parametrize(("n", "k"), [(4, 1), (4, 9), (9, 3), (12, 4)])
def test_a_generated_graph_is_seeded_and_reaches_its_k(kind, n, k):
    graph = generate(kind, n, k, 7)
    assert dumps(graph) == dumps(generate(kind, n, k, 7))
    assert oracles.survives(graph, graph.graph["k"])


@pytest.mark.parametrize("kind", ["plane", "clusters", "asymmetric", "requirements"])
def test_metric_families_are_metric(kind):
    assert all(metric_fault(problem_of(generate(kind, 20, 3, seed))) is None for seed in range(5))


def test_the_closure_has_shortest_distances_or_names_the_gap():
    graph = generate("digraph", 9, 2, 1)
    distances = nx.floyd_warshall(graph)
    assert list(metric_closure(graph).edges(data="weight")) and all(
        cost == distances[u][v] for u, v, cost in metric_closure(graph).edges(data="weight")
    )
    graph.add_node("far")
    with pytest.raises(kconn.InputError, match="from A to far"):
        metric_closure(graph)


def test_the_search_finds_an_instructive_seed_or_says_why_not():
    find = find_instructive("plane", 14, 4, "k-approx", 0)
    assert find.idle == idle_phases(walkthrough(generate("plane", 14, 4, find.seed), "k-approx").solution) == []
    assert find_instructive("petersen", 10, 3, "union", 0).tried == 1
    assert find_instructive("harary", 8, 4, "k-approx", 0, seconds=1e-9).tried == 1
    with pytest.raises(kconn.InputError, match="k ≤ 3"):
        find_instructive("plane", 14, 3, "k-approx", 0)
