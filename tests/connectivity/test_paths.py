import random
from itertools import combinations, pairwise

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from kconn.connectivity.covers import greedy_cover, minimum_cover
from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import cheapest_paths
from kconn.model.problem import make_problem, network_of
from tests import oracles


def disjoint(paths):
    inner = [node for path in paths for node in path[1:-1]]
    return len(inner) == len(set(inner)) and len(paths) == len(set(map(tuple, paths)))


@given(oracles.small_graphs(most=6), st.integers(1, 3), st.integers(0, 99))
def test_paths_are_as_many_and_as_cheap_as_possible(graph, k, seed):
    rng = random.Random(seed)
    nx.set_edge_attributes(graph, {edge: rng.choice([0, 0.5, 1, 7]) for edge in graph.edges}, "weight")

    def price(paths):
        return sum(graph[u][v]["weight"] for path in paths for u, v in pairwise(path))

    every = list(nx.all_simple_paths(graph, 0, 1))
    families = [f for size in range(k + 1) for f in combinations(every, size) if disjoint(f)]
    most = max(map(len, families))
    found, flow = cheapest_paths(make_problem(graph, 1).cost, 0, 1, k), Flow(network_of(graph), 0, 1, k)
    assert len(found) == len(flow.paths()) == flow.value == most
    assert disjoint(found) and disjoint(flow.paths())
    assert all(list(path) in every for path in found + flow.paths())
    assert price(found) == min(price(f) for f in families if len(f) == most)


@given(st.lists(st.frozensets(st.integers(0, 6), min_size=1), max_size=8))
def test_covers_cover_and_the_minimum_is_least(family):
    covers = [nodes for nodes in oracles.subsets(range(7)) if all(nodes & member for member in family)]
    assert greedy_cover(family) in covers
    assert minimum_cover(family) in covers
    assert len(minimum_cover(family)) == min(map(len, covers))
