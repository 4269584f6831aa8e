"""Two sets side by side: inequalities (1) to (3) and Lemma 3.1, with the numbers put in."""

import math
from dataclasses import dataclass
from itertools import combinations

import networkx as nx

from kconn.connectivity.covers import crosses
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import Listing, is_small
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network
from kconn.model.text import count

Pair = tuple[NodeSet, NodeSet]

_PAIRED = 150


@dataclass(frozen=True)
class Inequality:
    name: str
    formula: str
    larger: tuple[int, ...]
    smaller: tuple[int, ...]

    def __str__(self) -> str:
        sign = {1: ">", 0: "=", -1: "<"}[max(-1, min(1, sum(self.larger) - sum(self.smaller)))]
        return f"{' + '.join(map(str, self.larger))} {sign} {' + '.join(map(str, self.smaller))}"


def derived_sets(network: Network, x: NodeSet, y: NodeSet) -> dict[str, NodeSet]:
    """The intersection, the union, and the other three corners."""
    x_rest, y_rest = network.split(x).rest, network.split(y).rest
    return {"X ∩ Y": x & y, "X ∪ Y": x | y, "X ∩ Y*": x & y_rest, "X* ∩ Y": x_rest & y, "X* ∩ Y*": x_rest & y_rest}


def inequalities(network: Network, x: NodeSet, y: NodeSet) -> list[Inequality]:
    """Inequality (2) needs Γ(X*) ⊆ Γ(X), so it is left out for digraphs."""
    a, b = network.split(x), network.split(y)
    size = {name: len(network.split(nodes).boundary) for name, nodes in derived_sets(network, x, y).items()}
    both = len(a.boundary), len(b.boundary)
    through = len(a.boundary - b.rest), len(b.boundary & x)
    found = [
        Inequality("(1)", "|Γ(X)| + |Γ(Y)| ≥ |Γ(X ∩ Y)| + |Γ(X ∪ Y)|", both, (size["X ∩ Y"], size["X ∪ Y"])),
        Inequality("(2)", "|Γ(X)| + |Γ(Y)| ≥ |Γ(X* ∩ Y)| + |Γ(X ∩ Y*)|", both, (size["X* ∩ Y"], size["X ∩ Y*"])),
        Inequality("(3)", "|Γ(X) − Y*| + |Γ(Y) ∩ X| ≥ |Γ(X ∩ Y)|", through, (size["X ∩ Y"],)),
    ]
    return found[::2] if network.directed else found


def lemma_3_1(network: Network, x: NodeSet, y: NodeSet, kappa: int | None = None) -> tuple[bool, str]:
    """Whether the lemma's premise holds, and what it then gives or what is missing."""
    l = connectivity(network) if kappa is None else kappa
    if network.directed:
        return False, "it is stated for undirected graphs."
    if not x & y:
        return False, "X and Y have no node in common."
    for name, nodes in (("X", x), ("Y", y)):
        split = network.split(nodes)
        if len(split.boundary) != l or not split.rest:
            return False, f"{name} is not {l}-tight, and {l} is the connectivity."
        if not is_small(network.n, l, nodes):
            return False, f"{name} is not small: it has {len(nodes)} nodes, and {name}* has only {len(split.rest)}."
    parts = network.split(x & y), network.split(x | y)
    ensure(all(len(part.boundary) == l and part.rest for part in parts), "Lemma 3.1")
    return True, (
        f"X and Y are small {l}-tight sets that meet, so X ∩ Y and X ∪ Y are {l}-tight too: each has "
        f"{count(l, 'neighbour')}. That is why small {l}-cores never overlap."
    )


def lemma_pair(network: Network, kappa: int, tight: Listing) -> tuple[Pair | None, str]:
    """Of the κ-tight sets, two small ones that cross and fill the most cells of their grid. Or why there are none."""
    if network.directed:
        return None, "Lemma 3.1 is stated for undirected graphs, and your network is directed."
    small = [nodes for nodes in tight.sets if len(nodes) > 1 and is_small(network.n, kappa, nodes)]
    splits = {nodes: network.split(nodes) for nodes in small[:_PAIRED]}

    def cells(pair: Pair) -> int:
        rows, columns = ((split.inside, split.boundary, split.rest) for split in map(splits.__getitem__, pair))
        return sum(bool(row & column) for row in rows for column in columns)

    if pairs := [pair for pair in combinations(splits, 2) if crosses(*pair)]:
        return max(pairs, key=cells), ""
    if tight.complete and len(small) <= _PAIRED:
        return None, f"In your network no two small {kappa}-tight sets cross."
    return None, f"In your network no two small {kappa}-tight sets were found to cross."


def any_pair(cores: Listing, tight: Listing) -> Pair:
    """Where the lemma has no work: cores that cross, or else tight sets that do, or else any two sets."""
    pairs = (pair for listing in (cores, tight) for pair in combinations(listing.sets[:_PAIRED], 2) if crosses(*pair))
    first, second, *_ = dict.fromkeys((*cores.sets[:2], *tight.sets[:2], frozenset({0}), frozenset({1})))
    return next(pairs, (first, second))


def example() -> nx.Graph:
    """A wheel with eight spokes. Two runs of three rim nodes that share one put a node in every cell of the grid."""
    graph = nx.relabel_nodes(nx.cycle_graph(8), dict(enumerate("ABCDEFGH")))
    for place, node in enumerate("ABCDEFGH"):
        angle = math.pi * (1.25 - place / 4)
        graph.add_node(node, pos=(1.4 * math.cos(angle), math.sin(angle)))
        graph.add_edge(node, "I")
    graph.add_node("I", pos=(0.0, 0.0))
    return graph
