"""A checked, numbered, read-only copy of what the caller asks for."""

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from numbers import Integral, Real
from typing import Any

import networkx as nx
import numpy as np

from kconn.model.basics import Edge, Matrix
from kconn.model.errors import InputError
from kconn.model.network import Network

MAX_COST = 1e100  # far below the point where sums overflow


@dataclass(frozen=True, eq=False)
class Problem:
    """Node i is ``nodes[i]``. Edges of ``base`` are built already, so ``cost`` has 0 for them.

    The network must be k-connected; or k-outconnected from ``root``; or ``requirements[u]``-outconnected
    from every node u, and then k is the largest requirement.
    """

    nodes: tuple[Hashable, ...]
    cost: Matrix
    directed: bool
    k: int
    base: frozenset[Edge] = frozenset()
    root: int | None = None
    requirements: tuple[int, ...] | None = None

    @property
    def n(self) -> int:
        return len(self.nodes)

    @property
    def uniform(self) -> bool:
        """Whether this is the plain k-connected subgraph problem."""
        return self.root is None and self.requirements is None

    @cached_property
    def demands(self) -> tuple[int, ...]:
        """For each node, the number of disjoint paths it needs to every other."""
        return self.requirements or tuple(self.k * (self.root in (None, u)) for u in range(self.n))

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        present = np.isfinite(self.cost)
        return tuple((u, v) for u, v in np.argwhere(present if self.directed else np.triu(present)).tolist())

    @cached_property
    def whole(self) -> Network:
        """The network in which every edge is bought."""
        return self.network(self.edges)

    def edge(self, u: int, v: int) -> Edge:
        return (u, v) if self.directed or u < v else (v, u)

    def network(self, edges: Iterable[Edge]) -> Network:
        return Network.of(self.n, edges, self.directed)

    def price(self, edges: Iterable[Edge]) -> float:
        return math.fsum(self.cost[edge] for edge in edges)


def numbered(graph: nx.Graph) -> dict[Hashable, int]:
    if not isinstance(graph, nx.Graph):
        raise InputError(f"The graph must be a networkx Graph or DiGraph, not {type(graph).__name__}.")
    return {node: i for i, node in enumerate(graph)}


def network_of(graph: nx.Graph) -> Network:
    index = numbered(graph)
    edges = ((index[u], index[v]) for u, v in graph.edges() if index[u] != index[v])
    return Network.of(len(index), edges, graph.is_directed())


def whole_number(value: object, what: str, least: int) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise InputError(f"{what} must be a whole number of at least {least}, not {value!r}.")
    return int(value)


def make_problem(
    graph: nx.Graph,
    k: int | None,
    *,
    weight: str | None = "weight",
    root: Hashable | None = None,
    base: Iterable[tuple[Any, ...]] | nx.Graph | None = None,
    requirements: Mapping[Any, int] | None = None,
) -> Problem:
    index = numbered(graph)
    directed = graph.is_directed()
    needs = None
    if requirements is not None:
        needs = _requirements(requirements, index, k, directed, root)
        k = max(needs)
    elif k is None:
        raise InputError("k is missing: say how many disjoint paths every pair of nodes needs.")
    k = whole_number(k, "k", 1)
    built = _base(base, index, directed)
    cost = _costs(graph, index, weight, built)
    start = None if root is None else number_of(root, index, "The root")
    return Problem(tuple(index), cost, directed, k, built, start, needs)


def number_of(node: Hashable, index: Mapping[Hashable, int], what: str) -> int:
    try:
        return index[node]
    except (KeyError, TypeError):
        raise InputError(f"{what} names {node!r}, which is not a node of the graph.") from None


def _costs(graph: nx.Graph, index: Mapping[Hashable, int], weight: str | None, built: frozenset[Edge]) -> Matrix:
    """Loops are dropped and the cheapest of parallel edges is kept. If no edge has a cost, each costs 1."""
    if not (weight is None or isinstance(weight, str)):
        raise InputError(f"weight must be the name of an edge attribute, not {weight!r}.")
    directed = graph.is_directed()
    cost = np.full((len(index), len(index)), np.inf)
    edges = [(u, v, data) for u, v, data in graph.edges(data=True) if index[u] != index[v]]
    unit = weight is None or (weight == "weight" and all(weight not in data for _, _, data in edges))
    if unit and weight and (other := _common_number([data for _, _, data in edges])):
        raise InputError(
            f"The edges have no 'weight'. Pass weight={other!r} to use that, or weight=None for costs of 1."
        )
    for u, v, data in edges:
        edge = index[u], index[v]
        value = 1.0 if unit else data.get(weight)
        if value is None and (edge in built or (not directed and edge[::-1] in built)):
            continue
        if value is None:
            raise InputError(f"The edge {u!r}–{v!r} has no {weight!r}. Give every edge a cost.")
        number = isinstance(value, float | int | Real) or (isinstance(value, Decimal) and value.is_finite())
        if isinstance(value, bool) or not number or not 0 <= value < math.inf:
            raise InputError(f"The edge {u!r}–{v!r} costs {value!r}. Costs must be finite numbers, 0 or more.")
        if value > 1e30 and value > MAX_COST:  # in two steps, as a 32-bit float cannot hold the limit
            raise InputError(f"The edge {u!r}–{v!r} costs more than {MAX_COST:g}. Use a larger unit.")
        cost[edge] = min(cost[edge], float(value))
    for edge in built:
        cost[edge] = 0.0
    cost = cost if directed else np.minimum(cost, cost.T)
    cost.flags.writeable = False
    return cost


def _common_number(records: list[dict[Any, Any]]) -> str | None:
    """An attribute that is a number on every edge, and so may be meant as the cost."""
    for name in records[0] if records else ():
        values = (record.get(name) for record in records)
        if isinstance(name, str) and all(
            isinstance(value, Real | Decimal) and not isinstance(value, bool) for value in values
        ):
            return name
    return None


def _base(base: Any, index: Mapping[Hashable, int], directed: bool) -> frozenset[Edge]:
    if base is None:
        return frozenset()
    if isinstance(base, nx.Graph):
        base = (base.to_directed() if directed else base).edges()
    if isinstance(base, np.ndarray):
        base = base.tolist()
    if isinstance(base, str) or not isinstance(base, Iterable):
        raise InputError(f"base must be a list of edges such as [(u, v), …], not {base!r}.")
    built = set()
    for edge in base:
        if not isinstance(edge, tuple | list | frozenset | set) or len(edge) not in (2, 3):
            raise InputError(f"base holds {edge!r}, which is not a pair of nodes.")
        if isinstance(edge, frozenset | set) and (directed or len(edge) > 2):
            raise InputError(f"base holds the set {edge!r}, which has no order. Write the edge as (u, v).")
        u, v = (number_of(node, index, "base") for node in list(edge)[:2])
        if u != v:
            built.add((u, v) if directed or u < v else (v, u))
    return frozenset(built)


def _requirements(
    requirements: Any, index: Mapping[Hashable, int], k: int | None, directed: bool, root: Hashable | None
) -> tuple[int, ...]:
    if not isinstance(requirements, Mapping):
        raise InputError("requirements must map nodes to whole numbers, such as {'A': 3, 'B': 2}.")
    if directed:
        raise InputError("Requirements per node are defined for undirected graphs only. Give k instead.")
    if root is not None:
        raise InputError("Give either a root or requirements, not both.")
    needs = [0] * len(index)
    for node, need in requirements.items():
        needs[number_of(node, index, "requirements")] = whole_number(need, f"The requirement of {node!r}", 0)
    if not any(needs):
        raise InputError("Every requirement is 0, so there is nothing to build. Raise one to 1 or more.")
    if k is not None and k != max(needs):
        raise InputError(f"k is {k!r} but the largest requirement is {max(needs)}. Leave k out.")
    return tuple(needs)
