"""Answers by brute force, straight from the definitions, sharing no code with kconn."""

import json
import math
import random
from itertools import combinations, permutations
from pathlib import Path

import networkx as nx
from hypothesis import strategies as st
from networkx.algorithms.connectivity import build_auxiliary_node_connectivity, local_node_connectivity
from networkx.algorithms.flow import build_residual_network

CASES = json.loads((Path(__file__).parent / "cases" / "optima.json").read_text())


def subsets(nodes):
    nodes = list(nodes)
    return (frozenset(part) for size in range(len(nodes) + 1) for part in combinations(nodes, size))


def boundary(graph, nodes):
    return frozenset(v for u in nodes for v in graph[u]) - nodes


def tight_sets(graph, l):
    return {x for x in subsets(graph) if x and len(boundary(graph, x)) == l and len(x) + l < len(graph)}


def cores(graph, l):
    tight = tight_sets(graph, l)
    return {x for x in tight if not any(y < x for y in tight)}


def connectivity(graph):
    sizes = (len(boundary(graph, x)) for x in subsets(graph) if x and x | boundary(graph, x) != set(graph))
    return min(sizes, default=max(len(graph) - 1, 0))


def survives(graph, k):
    """k-connected, by failing every set of k − 1 nodes."""
    holds = nx.is_strongly_connected if graph.is_directed() else nx.is_connected
    rests = (graph.subgraph(set(graph) - set(failed)) for failed in combinations(graph, k - 1))
    return len(graph) > k and all(map(holds, rests))


def meets(graph, k=None, root=None, requirements=None):
    """Whether a graph solves a problem, with networkx only where it is right."""
    if root is not None or requirements:
        needs = requirements or {root: k}
        pairs = ((u, v) for u in needs for v in graph if u != v and needs[u])
        split = build_auxiliary_node_connectivity(graph)
        reused = {"auxiliary": split, "residual": build_residual_network(split, "capacity")}
        return all(local_node_connectivity(graph, u, v, cutoff=needs[u], **reused) >= needs[u] for u, v in pairs)
    return survives(graph, k) if graph.is_directed() else nx.node_connectivity(graph) >= k


def graph_of(case):
    graph = nx.empty_graph(case["nodes"], nx.DiGraph if case["directed"] else nx.Graph)
    graph.add_weighted_edges_from(case["edges"])
    return graph


def arguments_of(case):
    if "requirements" in case:
        return {"requirements": dict(enumerate(case["requirements"]))}
    return {"k": case["k"], "base": [tuple(edge[:2]) for edge in case.get("base", [])]}


def euclidean(n, seed, clusters=0):
    rng = random.Random(seed)
    centres = [(rng.uniform(0, 500), rng.uniform(0, 500)) for _ in range(clusters)] or [(0, 0)]
    points = [[c + rng.uniform(0, 100) for c in centres[i % len(centres)]] for i in range(n)]
    graph = nx.empty_graph(n)
    graph.add_weighted_edges_from((u, v, math.dist(points[u], points[v])) for u, v in combinations(range(n), 2))
    return graph


def asymmetric_metric(n, seed):
    rng = random.Random(seed)
    arcs = nx.DiGraph([(u, v, {"weight": rng.choice([1, 2, 30, 60])}) for u, v in permutations(range(n), 2)])
    distance = nx.floyd_warshall(arcs)
    return nx.DiGraph([(u, v, {"weight": distance[u][v]}) for u, v in permutations(range(n), 2)])


@st.composite
def small_graphs(draw, least=2, most=8):
    n, density = draw(st.integers(least, most)), draw(st.sampled_from([0.2, 0.4, 0.6, 0.8]))
    return nx.gnp_random_graph(n, density, seed=draw(st.integers(0, 10**6)), directed=draw(st.booleans()))
