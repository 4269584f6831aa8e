"""kconn's own file: the whole problem as versioned JSON that opens again unchanged.

>>> graph = nx.Graph(k=1)
>>> graph.add_edge("A", "B", weight=2.5, built=True)
>>> to_document(graph)["edges"]
[['A', 'B', 2.5, 'built']]
>>> nx.utils.graphs_equal(from_document(json.loads(dumps(graph))), graph)
True
"""

import json
import re
import sys
from collections.abc import Callable, Iterable
from numbers import Integral, Real
from typing import Any

import networkx as nx

from kconn.formats.reading.limits import check_nodes
from kconn.formats.reading.pace import pulsed
from kconn.formats.reading.wording import quote
from kconn.model.errors import InputError, ReadError

VERSION = 1

_SURROGATE = re.compile("[\ud800-\udfff]")


def _is_text(value: object) -> bool:
    return isinstance(value, str) and not _SURROGATE.search(value)


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) <= sys.float_info.max


SETTINGS: dict[str, tuple[Callable[[Any], bool], str]] = {
    "name": (_is_text, "text"),
    "k": (lambda value: type(value) is int and value >= 1, "a whole number, 1 or more"),
    "algorithm": (_is_text, "text"),
    "root": (_is_text, "the name of a node"),
    "credit": (_is_text, "text"),
    "geographic": (lambda value: isinstance(value, bool), "true or false"),
}
"""The graph attributes that are saved, each with its test and the test in words."""


def to_document(graph: nx.Graph) -> dict[str, Any]:
    """The problem as plain JSON data. A graph that could not be opened again is refused."""
    document: dict[str, Any] = {"format": "kconn", "version": VERSION, "directed": graph.is_directed()}
    document |= {key: _plain(graph.graph[key]) for key in SETTINGS if graph.graph.get(key) is not None}
    if "root" in document:
        root = document.pop("root")
        if root in graph:
            document["root"] = str(root)
    document["nodes"] = [_node_record(node, data) for node, data in graph.nodes(data=True)]
    document["edges"] = [
        [str(u), str(v), _plain(data.get("weight")), *(["built"] if data.get("built") else [])]
        for u, v, data in pulsed(graph.edges(data=True))
    ]
    try:
        from_document(document)
    except ReadError as error:
        raise InputError(f"This graph cannot be saved. {error}") from None
    return document


def dumps(graph: nx.Graph) -> str:
    """The text of a saved file, with one node or edge per line. Write it as UTF-8."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    entries = []
    for key, value in to_document(graph).items():
        if isinstance(value, list) and value:
            entries.append(f'  "{key}": [\n    ' + ",\n    ".join(map(encode, value)) + "\n  ]")
        else:
            entries.append(f'  "{key}": {encode(value)}')
    return "{\n" + ",\n".join(entries) + "\n}\n"


def from_document(document: dict[str, Any]) -> nx.Graph:
    """The graph of a saved document. Anything unexpected in it is a ``ReadError``."""
    if not isinstance(document, dict) or document.get("format") != "kconn":
        raise ReadError('This is not a saved kconn problem: it lacks "format": "kconn".')
    _check_version(document.get("version"))
    _check_keys(document, ["format", "version", "directed", *SETTINGS, "nodes", "edges"], "The saved problem")
    if not isinstance(document.get("directed"), bool):
        raise ReadError('"directed" must be true or false.')
    graph = nx.DiGraph() if document["directed"] else nx.Graph()
    for key, (valid, expected) in SETTINGS.items():
        if key in document:
            if not valid(document[key]):
                raise ReadError(f'"{key}" must be {expected}, not {quote(document[key])}.')
            graph.graph[key] = document[key]
    for key in ("nodes", "edges"):
        if not isinstance(document.get(key), list):
            raise ReadError(f'"{key}" must be a list.')
    check_nodes(len(document["nodes"]), '"nodes"')
    for number, record in enumerate(document["nodes"], 1):
        _add_node(graph, record, f"Node {number}")
    for number, record in enumerate(pulsed(document["edges"]), 1):
        _add_edge(graph, record, f"Edge {number}")
    if "root" in document and document["root"] not in graph:
        raise ReadError(f"The root {quote(document['root'])} is not among the nodes.")
    return graph


def _plain(value: Any) -> Any:
    """numpy's numbers as Python's."""
    if isinstance(value, (bool, str)) or type(value) in (int, float):
        return value
    return int(value) if isinstance(value, Integral) else float(value) if isinstance(value, Real) else value


def _node_record(node: object, data: dict[str, Any]) -> dict[str, Any]:
    record: dict[str, Any] = {"name": str(node)}
    if (pos := data.get("pos")) is not None:
        record["pos"] = [_plain(value) for value in pos] if isinstance(pos, Iterable) else pos
    if data.get("requirement") is not None:
        record["requirement"] = _plain(data["requirement"])
    return record


def _check_version(version: object) -> None:
    if type(version) is not int or version < 1:
        raise ReadError('"version" must be a whole number, 1 or more.')
    if version > VERSION:
        raise ReadError(
            f"This file was saved by a newer kconn (format version {version}; this one reads "
            f"version {VERSION}). Upgrade kconn to open it."
        )


def _check_keys(record: dict[str, Any], known: list[str], where: str) -> None:
    for key in record:
        if key not in known:
            raise ReadError(f"{where} has the unknown entry {quote(key)}. Known are: {', '.join(known)}.")


def _add_node(graph: nx.Graph, record: object, where: str) -> None:
    if not isinstance(record, dict) or not _is_text(record.get("name")) or not record["name"]:
        raise ReadError(f'{where} needs a name, as in {{"name": "A"}}.')
    _check_keys(record, ["name", "pos", "requirement"], where)
    name = record["name"]
    if name in graph:
        raise ReadError(f"{where}: the name {quote(name)} is used twice.")
    graph.add_node(name)
    if "pos" in record:
        pos = record["pos"]
        if not (isinstance(pos, (list, tuple)) and len(pos) == 2 and all(map(_is_number, pos))):
            raise ReadError(f'{where}: "pos" must be two finite numbers, not {quote(pos)}.')
        graph.nodes[name]["pos"] = (float(pos[0]), float(pos[1]))
    if "requirement" in record:
        if type(record["requirement"]) is not int or record["requirement"] < 0:
            raise ReadError(f'{where}: "requirement" must be a whole number, 0 or more.')
        graph.nodes[name]["requirement"] = record["requirement"]


def _add_edge(graph: nx.Graph, record: object, where: str) -> None:
    if not isinstance(record, list) or len(record) < 3 or record[3:] not in ([], ["built"]):
        raise ReadError(f'{where} must look like ["A", "B", 2.5] or ["A", "B", 2.5, "built"].')
    u, v, cost = record[:3]
    for end in (u, v):
        if not isinstance(end, str) or end not in graph:
            raise ReadError(f"{where}: {quote(end)} is not among the nodes.")
    if u == v:
        raise ReadError(f"{where} joins {quote(u)} to itself.")
    if graph.has_edge(u, v):
        raise ReadError(f"{where}: the edge from {quote(u)} to {quote(v)} is listed twice.")
    if not _is_number(cost) or cost < 0:
        raise ReadError(f"{where}: the cost must be a finite number, 0 or more, not {quote(cost)}.")
    graph.add_edge(u, v, weight=cost, **({"built": True} if record[3:] else {}))
