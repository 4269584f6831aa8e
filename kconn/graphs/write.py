"""Graphs and tables as GraphML and CSV."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Any
from xml.sax.saxutils import escape, quoteattr

import networkx as nx

from kconn.errors import InputError
from kconn.graphs.formats.formulas import protect
from kconn.graphs.formats.rows import OWN_HEADER

_KEYS = {
    "graph": {
        "name": "string",
        "k": "int",
        "algorithm": "string",
        "root": "string",
        "credit": "string",
        "geographic": "boolean",
    },
    "node": {"label": "string", "x": "double", "y": "double", "requirement": "int"},
    "edge": {"weight": "double", "built": "boolean"},
}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def to_graphml(graph: nx.Graph) -> str:
    """GraphML with costs, built marks, positions, requirements and k. Write it as UTF-8."""
    ids = {node: quoteattr(_xml_text(node)) for node in graph}
    if len(set(ids.values())) < len(ids):
        raise InputError("Two nodes have the same name when written as text. Rename one of them.")
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ]
    lines += [
        f'<key id="{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>'
        for owner, keys in _KEYS.items()
        for name, kind in keys.items()
    ]
    lines.append(f'<graph edgedefault="{_direction(graph)}">{_data("graph", graph.graph)}')
    for node, data in graph.nodes(data=True):
        x, y = (None, None) if data.get("pos") is None else data["pos"]
        values = {"label": node, "x": x, "y": y, "requirement": data.get("requirement")}
        lines.append(f"<node id={ids[node]}>{_data('node', values)}</node>")
    for u, v, data in graph.edges(data=True):
        lines.append(f"<edge source={ids[u]} target={ids[v]}>{_data('edge', data)}</edge>")
    return "\n".join([*lines, "</graph>", "</graphml>", ""])


def to_csv(graph: nx.Graph) -> bytes:
    """An edge list with costs, direction and built marks. A node without edges has a row of its own."""
    direction = _direction(graph)
    rows = [
        [str(u), str(v), data.get("weight"), direction, "yes" if data.get("built") else "no"]
        for u, v, data in graph.edges(data=True)
    ]
    rows += [[str(node), "", "", direction, ""] for node in nx.isolates(graph)]
    return table_csv(OWN_HEADER, rows)


def table_csv(header: Sequence[object], rows: Iterable[Sequence[object]]) -> bytes:
    """CSV for a spreadsheet: UTF-8 with a byte-order mark, and an apostrophe before formula-like text.

    >>> table_csv(["node", "cost"], [["=1+1", 2.5]]).decode("utf-8-sig").split()
    ['"node","cost"', '"\\'=1+1",2.5']
    """
    out = io.StringIO()
    writer = csv.writer(out, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)
    return out.getvalue().encode("utf-8-sig", "replace")


def _direction(graph: nx.Graph) -> str:
    return "directed" if graph.is_directed() else "undirected"


def _cell(value: object) -> object:
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 1e15 else float(value)
    return value if isinstance(value, Real) else protect("" if value is None else str(value))


def _xml_text(value: object) -> str:
    return _NOT_XML.sub("\ufffd", str(value))


def _data(owner: str, values: Mapping[str, Any]) -> str:
    parts = []
    for name, kind in _KEYS[owner].items():
        value = values.get(name)
        if value is None or (kind == "boolean" and not value):
            continue
        text = "true" if kind == "boolean" else escape(_xml_text(value), {"\r": "&#13;"})
        parts.append(f'<data key="{name}">{text}</data>')
    return "".join(parts)
