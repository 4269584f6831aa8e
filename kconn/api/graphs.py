"""Graphs to start from, and graphs as files."""

import math
import os
from collections.abc import Iterable, Mapping
from numbers import Integral
from pathlib import Path
from typing import Any

import networkx as nx

from kconn.formats.saved import dumps
from kconn.formats.write import WRITERS
from kconn.graphs import generators
from kconn.graphs.samples import load_sample
from kconn.graphs.task import base_of
from kconn.model.errors import InputError
from kconn.model.problem import make_problem, numbered

FileName = str | os.PathLike[str]

GRAPH_SUFFIXES = ("json", *WRITERS)


def sample(name: str) -> nx.Graph:
    """A new copy of a graph from the gallery. ``graph.graph`` has the k and the algorithm that it is meant for.

    >>> graph = sample("missing-link")
    >>> len(graph), graph.graph["k"]
    (10, 4)
    """
    return load_sample(_text(name, "A sample's name"))


def generate(kind: str, n: int, k: int = 4, seed: int = 0) -> nx.Graph:
    """The graph of the link ``generate=kind.n.k.seed``. ``graph.graph["k"]`` is k, or the most that the kind allows."""
    if isinstance(seed, bool) or not isinstance(seed, Integral):
        raise InputError(f"seed must be a whole number, not {seed!r}.")
    return generators.generate(_text(kind, "kind"), n, k, int(seed))


def write_graph(graph: nx.Graph, path: FileName) -> None:
    """Write the format that the name ends in: .json, .graphml, .csv or .xlsx. ``read_graph`` opens them all."""
    suffix = suffix_of(path, GRAPH_SUFFIXES)
    graph = _writable(graph)
    save(path, dumps(graph).encode() if suffix == "json" else WRITERS[suffix].write(graph))


def _writable(graph: nx.Graph) -> nx.Graph:
    """The graph as ``solve`` reads it: with a cost on every edge, no loops, and the cheapest of parallel edges."""
    index, base = numbered(graph), base_of(graph)
    if len(set(map(str, graph))) < len(graph):
        raise InputError("Two nodes have the same name when written as text. Rename one of them.")
    unpriced = {(u, v) for u, v, weight in graph.edges(data="weight") if weight is None}
    cost = make_problem(graph, 1, base=[edge for edge in base if edge in unpriced]).cost
    plain = nx.DiGraph() if graph.is_directed() else nx.Graph()
    plain.graph.update(graph.graph)
    plain.add_nodes_from((node, {**data, "pos": position_of(data)}) for node, data in graph.nodes(data=True))
    plain.add_weighted_edges_from((u, v, float(cost[index[u], index[v]])) for u, v in graph.edges() if u != v)
    plain.add_edges_from((edge for edge in base if edge[0] != edge[1]), built=True)
    return plain


def position_of(data: Mapping[str, Any]) -> tuple[float, float] | None:
    """A node's "pos", if that is a point of the plane."""
    try:
        x, y = map(float, () if isinstance(data.get("pos"), str) else data["pos"])
    except (KeyError, TypeError, ValueError, OverflowError):
        return None
    return (x, y) if math.isfinite(x) and math.isfinite(y) else None


def suffix_of(path: FileName, known: Iterable[str]) -> str:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"The path must be a file's name, not {type(path).__name__}.")
    suffix, known = Path(path).suffix[1:].lower(), list(known)
    if suffix not in known:
        raise InputError(f"The output's name must end in one of: .{', .'.join(known)}.")
    return suffix


def save(path: FileName, data: bytes) -> None:
    try:
        Path(path).write_bytes(data)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot write {path}: {getattr(error, 'strerror', error)}.") from None


def _text(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise InputError(f"{what} must be text, not {value!r}.")
    return value
