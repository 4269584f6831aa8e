"""Graphs and tables as GraphML, CSV and xlsx."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, NamedTuple
from xml.sax.saxutils import escape, quoteattr

import networkx as nx

from kconn.formats.reading.pace import pulsed
from kconn.formats.tables.formulas import protect, unprotect
from kconn.formats.tables.rows import OWN_HEADER
from kconn.model.errors import InputError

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
    for u, v, data in pulsed(graph.edges(data=True)):
        lines.append(f"<edge source={ids[u]} target={ids[v]}>{_data('edge', data)}</edge>")
    return "\n".join([*lines, "</graph>", "</graphml>", ""])


def to_csv(graph: nx.Graph) -> bytes:
    return table_csv(OWN_HEADER, _edge_rows(graph))


def to_xlsx(graph: nx.Graph) -> bytes:
    return table_xlsx(OWN_HEADER, _edge_rows(graph), "Edges")


def table_xlsx(header: Sequence[object], rows: Iterable[Sequence[object]], title: str = "Table") -> bytes:
    """Names go in text cells, so a spreadsheet shows 007 and =1+1 as they are, which CSV cannot ensure."""
    from openpyxl import Workbook  # slow to import
    from openpyxl.cell import WriteOnlyCell

    def cell(value: object) -> object:
        text = _xml_text(value)  # openpyxl itself would round a number to 16 digits
        made = WriteOnlyCell(sheet, text if unprotect(text) == text else protect(text))
        made.data_type, made.number_format = ("s", "@") if isinstance(value, str) else ("n", "General")
        return made

    book, file = Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet(title)
    for row in pulsed([header, *rows]):
        sheet.append([None if value in ("", None) else cell(value) for value in row])
    book.save(file)
    return file.getvalue()


def _edge_rows(graph: nx.Graph) -> list[list[object]]:
    """An edge list with costs, direction and built marks. A node without edges has a row of its own."""
    direction = _direction(graph)
    rows: list[list[object]] = [
        [str(u), str(v), data.get("weight"), direction, "yes" if data.get("built") else "no"]
        for u, v, data in pulsed(graph.edges(data=True))
    ]
    rows += [[str(node), "", "", direction, ""] for node in nx.isolates(graph)]
    return rows


class Writer(NamedTuple):
    title: str
    mime: str
    write: Callable[[nx.Graph], bytes]


WRITERS = {
    "graphml": Writer("GraphML", "application/xml", lambda graph: to_graphml(graph).encode()),
    "csv": Writer("CSV", "text/csv", to_csv),
    "xlsx": Writer("Excel", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", to_xlsx),
}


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


TABLE_WRITERS: dict[str, Callable[[Sequence[object], Iterable[Sequence[object]]], bytes]] = {
    "xlsx": table_xlsx,
    "csv": table_csv,
}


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
