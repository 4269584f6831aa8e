"""The whole problem as one networkx graph, which is how files, links and the app carry it.

``graph.graph`` may hold k, algorithm and root; an edge may be ``built``; a node may have a ``requirement``.
"""

from typing import Any

import networkx as nx
import numpy as np

from kconn.connectivity.cuts import connectivity
from kconn.model.errors import InputError
from kconn.model.metric import shortest_distances
from kconn.model.problem import Problem, make_problem, network_of


def requirements_of(graph: nx.Graph) -> dict[Any, int]:
    return {node: need for node, need in graph.nodes(data="requirement") if need}


def base_of(graph: nx.Graph) -> list[tuple[Any, Any]]:
    return [(u, v) for u, v, built in graph.edges(data="built") if built]


def arguments_of(graph: nx.Graph, **chosen: Any) -> dict[str, Any]:
    """The keywords for ``solve`` that the graph carries. Requirements take the place of any k and root."""
    if needs := requirements_of(graph):
        return {"k": None, "base": base_of(graph), "requirements": needs}
    return {"k": graph.graph.get("k"), "base": base_of(graph), "root": graph.graph.get("root"), **chosen}


def problem_of(graph: nx.Graph, **chosen: Any) -> Problem:
    return make_problem(graph, **arguments_of(graph, **chosen))


def suggested_k(graph: nx.Graph) -> int:
    """A k to start from: 4, where the later phases first have work, or as much as the graph allows."""
    return max(1, connectivity(network_of(graph), most=2 if graph.is_directed() else 4))


def metric_closure(graph: nx.Graph) -> nx.Graph:
    """A complete graph in which each edge costs as much as the cheapest path between its ends."""
    problem = make_problem(graph, 1)
    distance, nodes = shortest_distances(problem.cost), problem.nodes
    apart = np.argwhere(np.isinf(distance) & ~np.eye(problem.n, dtype=bool))
    if len(apart):
        u, v = apart[0]
        raise InputError(f"No path leads from {nodes[u]} to {nodes[v]}, so there is no metric closure. Add edges.")
    closed = graph.copy()
    pairs = np.argwhere(np.isfinite(distance)).tolist()
    closed.add_weighted_edges_from((nodes[u], nodes[v], float(distance[u, v])) for u, v in pairs)
    closed.graph["name"] = f"Metric closure of {graph.graph.get('name') or 'the graph'}"
    closed.graph["notes"] = ["Metric closure: every pair is now an edge, at the cost of its cheapest path."]
    return closed
