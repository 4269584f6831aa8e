"""Edits to a problem. Each returns a new graph, so the old one can be kept for undo."""

import math
import string
from collections.abc import Iterable, Mapping
from itertools import chain, count
from typing import Any

import networkx as nx

from kconn.formats.reading.limits import MAX_NODES
from kconn.model.errors import InputError
from kconn.model.geometry import distance

Point = tuple[float, float]
Row = Mapping[str, Any]


def with_positions(graph: nx.Graph, places: Iterable[Point]) -> nx.Graph:
    """Give nodes that have no position the place at which they are drawn, so that editing moves nothing."""
    edited = graph.copy()
    for node, place in zip(graph, places, strict=True):
        edited.nodes[node].setdefault("pos", place)
    return edited


def add_node(graph: nx.Graph, place: Point) -> nx.Graph:
    _check_size(len(graph) + 1)
    name = next(name for name in chain(string.ascii_uppercase, map(str, count(1))) if name not in graph)
    return move_node(graph, name, place)


def move_node(graph: nx.Graph, node: str, place: Point) -> nx.Graph:
    edited = graph.copy()
    edited.add_node(node, pos=place)
    return edited


def change_node(graph: nx.Graph, node: str, name: str, requirement: float) -> nx.Graph:
    name = _name(name, set(graph) - {node}, "The node")
    edited = nx.relabel_nodes(graph, {node: name})
    _set_requirement(edited, name, requirement)
    if edited.graph.get("root") == node:
        edited.graph["root"] = name
    return edited


def delete_node(graph: nx.Graph, node: str) -> nx.Graph:
    edited = graph.copy()
    edited.remove_node(node)
    if edited.graph.get("root") == node:
        del edited.graph["root"]
    return edited


def set_edge(graph: nx.Graph, u: str, v: str, cost: float | None = None, built: bool = False) -> nx.Graph:
    """Add or change an edge. Without a cost, it costs its length."""
    edited = graph.copy()
    _put_edge(edited, u, v, cost, built, f"The edge {u}–{v}")
    return edited


def delete_edge(graph: nx.Graph, u: str, v: str) -> nx.Graph:
    edited = graph.copy()
    edited.remove_edge(u, v)
    return edited


def node_rows(graph: nx.Graph) -> list[Row]:
    """The key "was" ties a row to its node, so that renaming one keeps its edges."""
    rows = ((node, *data.get("pos", (None, None)), data.get("requirement", 0)) for node, data in graph.nodes(data=True))
    return [{"was": node, "name": node, "x": x, "y": y, "requirement": need} for node, x, y, need in rows]


def edge_rows(graph: nx.Graph) -> list[Row]:
    return [
        {"from": u, "to": v, "cost": d["weight"], "built": bool(d.get("built"))} for u, v, d in graph.edges(data=True)
    ]


def from_rows(graph: nx.Graph, nodes: list[Row], edges: list[Row]) -> nx.Graph:
    """The graph that two edited tables describe. Empty cells are None. A deleted node takes its edges along."""
    _check_size(len(nodes))
    edited = type(graph)(**graph.graph)
    renamed: dict[Any, Any] = {}
    for line, row in enumerate(nodes, 1):
        name = _name(row["name"], edited, f"The node in row {line}")
        renamed[row["was"]] = name
        edited.add_node(name)
        if (row["x"] is None) != (row["y"] is None):
            raise InputError(f"{name} has only one coordinate. Give both x and y, or neither.")
        if row["x"] is not None:
            if not (math.isfinite(row["x"]) and math.isfinite(row["y"])):
                raise InputError(f"The coordinates of {name} must be finite numbers.")
            edited.nodes[name]["pos"] = (float(row["x"]), float(row["y"]))
        _set_requirement(edited, name, row["requirement"] or 0)
    renamed.pop(None, None)
    for line, row in enumerate(edges, 1):
        u, v = (renamed.get(row[end]) or row[end] for end in ("from", "to"))
        if any(row[end] in graph and row[end] not in renamed for end in ("from", "to")):
            continue
        if edited.has_edge(u, v):
            raise InputError(f"The edge in row {line} repeats {u}–{v}. Delete one of the two rows.")
        _put_edge(edited, u, v, row["cost"], bool(row["built"]), f"The edge in row {line}")
    if (root := renamed.get(edited.graph.pop("root", None))) is not None:
        edited.graph["root"] = root
    return edited


def _check_size(nodes: int) -> None:
    if nodes > MAX_NODES:
        raise InputError(f"A graph may have {MAX_NODES} nodes at most.")


def _name(name: str | None, taken: Iterable[str], what: str) -> str:
    if not name or not name.strip():
        raise InputError(f"{what} needs a name.")
    if name in taken:
        raise InputError(f"There is a node called {name} already. Choose another name.")
    return name


def _set_requirement(graph: nx.Graph, node: str, need: float) -> None:
    if need < 0 or need != int(need):
        raise InputError(f"The requirement of {node} must be a whole number, 0 or more.")
    if need and graph.is_directed():
        raise InputError("Requirements per node are defined for undirected graphs only.")
    graph.nodes[node].pop("requirement", None)
    if need:
        graph.nodes[node]["requirement"] = int(need)


def _put_edge(graph: nx.Graph, u: str, v: str, cost: float | None, built: bool, what: str) -> None:
    for end in (u, v):
        if end not in graph:
            raise InputError(f"{what} names {end or 'no node'}, which is not in the table of nodes.")
    if u == v:
        raise InputError(f"{what} joins {u} to itself. Choose two different nodes.")
    if cost is None:
        p, q = (graph.nodes[end].get("pos") for end in (u, v))
        if not (p and q):
            raise InputError(f"{what} needs a cost. It has no length, since {v if p else u} has no coordinates.")
        length = distance(p, q, bool(graph.graph.get("geographic")))
        cost = math.ceil(length) if length >= 10 else float(f"{length:.2g}")
    if not 0 <= cost < math.inf:
        raise InputError(f"{what} costs {cost}. Costs must be finite numbers, 0 or more.")
    graph.add_edge(u, v, weight=float(cost))
    graph[u][v].pop("built", None)
    if built:
        graph[u][v]["built"] = True
