"""Polish finds what its search is meant to find, within its allowance of work."""

import random

import networkx as nx
import pytest

import kconn
from kconn.algorithms import exchanges, polish
from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from tests import oracles


@pytest.mark.parametrize("kind", ["clusters", "random", "asymmetric", "requirements"])
def test_the_bounds_skip_no_exchange(kind, monkeypatch):
    def found():
        search = exchanges.Exchanges(problem, problem.network(edges))
        return [search.from_edge(edge, exchanges.DEPTH, 10**9) for edge in sorted(edges)], search.work

    problem = problem_of(generate(kind, 9, 2, 3))
    order = random.Random(1).sample(problem.edges, len(problem.edges))
    edges = frozenset(order)
    for edge in order:  # a dear network from which no edge can go
        edges = edges.difference(polish.spare_edges(problem, edges, frozenset([edge])))
    bounded, work = found()
    monkeypatch.setattr(exchanges.Exchanges, "_least_repair", lambda *_: 0.0)
    monkeypatch.setattr(exchanges._Gaps, "failing", lambda *_: 0)
    unbounded, more_work = found()
    assert any(bounded) and bounded == unbounded and work <= more_work


def test_far_clusters_are_polished_within_the_allowance(monkeypatch):
    searches = []
    monkeypatch.setattr(polish, "_WORK", 10_000)
    monkeypatch.setattr(polish, "Exchanges", lambda *given: searches.append(exchanges.Exchanges(*given)) or searches[0])
    graph = oracles.euclidean(28, 1, clusters=4)
    plain, polished = kconn.solve(graph, 6), kconn.solve(graph, 6, polish=True)
    allowed = polish.allowance(len(plain.edges))
    assert allowed / 2 < searches[0].work < 1.55 * allowed
    assert polished.cost < plain.cost and nx.node_connectivity(polished.graph) == 6
