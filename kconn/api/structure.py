"""Paths, tight sets, cores and covers."""

from collections.abc import Callable, Hashable
from typing import Any

import networkx as nx

from kconn.connectivity import cuts, tight
from kconn.connectivity.covers import minimum_cover
from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.model.basics import NodeSet
from kconn.model.errors import InputError, TooManySetsError
from kconn.model.network import Network, members
from kconn.model.problem import network_of, number_of, numbered, whole_number

_SET_BUDGET = 500_000


def connectivity_of(graph: nx.Graph) -> int:
    """The largest k such that k internally disjoint paths lead from every node to every other.

    >>> connectivity_of(nx.petersen_graph())
    3
    """
    return cuts.connectivity(network_of(graph))


def tight_sets(graph: nx.Graph, l: int) -> list[frozenset[Any]]:
    """The sets with exactly l neighbours (out-neighbours in a digraph) that leave some node beyond those.

    Smallest first. There can be exponentially many: TooManySetsError is raised rather than a part returned.
    """
    return _named(graph, l, tight.tight_sets)


def cores(graph: nx.Graph, l: int) -> list[frozenset[Any]]:
    """The l-tight sets that contain no other, smallest first. (No relation to ``networkx.k_core``.)

    Quick for l up to the connectivity. Above it, TooManySetsError is possible.

    >>> cores(nx.path_graph(4), 1)
    [frozenset({0}), frozenset({3})]
    """
    return _named(graph, l, tight.cores)


def _named(graph: nx.Graph, l: int, find: Callable[[Network, int, int], tight.Listing]) -> list[frozenset[Any]]:
    listing = find(network_of(graph), whole_number(l, "l", 0), _SET_BUDGET)
    if not listing.complete:
        raise TooManySetsError(
            f"Listing the {l}-tight sets takes more than {_SET_BUDGET:,} steps on this graph. "
            "Ask for the cores at l = connectivity_of(graph), which are always quick."
        )
    nodes = list(graph)
    return [frozenset(nodes[node] for node in found) for found in listing.sets]


def disjoint_paths(graph: nx.Graph, s: Hashable, t: Hashable) -> list[list[Any]]:
    """As many paths from s to t as can share no other node, shortest first. An edge from s to t is one of them.

    Of all largest sets, this one has the fewest edges. Costs play no part.

    >>> disjoint_paths(nx.cycle_graph(5), 0, 2)
    [[0, 1, 2], [0, 4, 3, 2]]
    """
    index, nodes = numbered(graph), list(graph)
    ends = number_of(s, index, "s"), number_of(t, index, "t")
    if ends[0] == ends[1]:
        raise InputError(f"s and t are both {s!r}. Paths need two different ends.")
    return [[nodes[node] for node in path] for path in short_paths(network_of(graph), *ends, len(nodes))]


def cover(graph: nx.Graph, l: int) -> frozenset[Any]:
    """An l-cover: nodes that meet every tight set with at most l neighbours (out-neighbours in a digraph).

    It is a least one whenever ``cores`` can list the cores of all those levels, so always for l up to the
    connectivity. Otherwise it is a cover all the same, but there may be a smaller one.

    >>> sorted(cover(nx.path_graph(4), 1))
    [0, 3]
    """
    network, l, nodes = network_of(graph), whole_number(l, "l", 0), list(graph)
    family: list[NodeSet] = []
    for level in range(cuts.connectivity(network), min(l, network.n - 2) + 1):
        listing = tight.cores(network, level, _SET_BUDGET)
        if not listing.complete:
            return frozenset(nodes[node] for node in _cover_by_fans(network, l))
        family += listing.sets
    return frozenset(nodes[node] for node in minimum_cover(family))


def _cover_by_fans(network: Network, l: int) -> set[int]:
    """A cover can spare a node with paths to l + 1 others of it: no set around that node lets them all out."""
    n, kept = network.n, set(range(network.n))
    arcs = [(u, v) for u in range(n) for v in members(network.out[u])]
    for node in range(n):
        fanned = Network.of(n + 1, [*arcs, *((other, n) for other in kept - {node})], True)
        if Flow(fanned, node, n, l + 1).value > l:
            kept.remove(node)
    return kept
