"""Read a graph from a file, an upload or pasted text. docs/formats.md describes the formats."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import networkx as nx

from kconn.formats.dimacs import read_dimacs
from kconn.formats.dot import read_dot
from kconn.formats.gexf import read_gexf
from kconn.formats.gml import read_gml
from kconn.formats.graphml import read_graphml
from kconn.formats.matrix_market import read_matrix_market
from kconn.formats.node_link import is_bare_data, load_json, read_node_link
from kconn.formats.pajek import read_pajek
from kconn.formats.reading import detect
from kconn.formats.reading.assemble import assemble
from kconn.formats.reading.choices import CHOICES, FORMATS, Choice, ChoiceError, Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.json_lines import with_line
from kconn.formats.reading.limits import MAX_BYTES, check_bytes
from kconn.formats.reading.pace import Stopped
from kconn.formats.reading.text import decode
from kconn.formats.saved import from_document
from kconn.formats.sndlib import read_sndlib
from kconn.formats.steinlib import read_steinlib
from kconn.formats.tables.delimited import read_delimited
from kconn.formats.tables.xlsx import read_xlsx
from kconn.formats.tsplib import read_tsplib
from kconn.model.errors import ReadError
from kconn.model.text import count

__all__ = ["CHOICES", "Choice", "ChoiceError", "Reading", "read_bytes", "read_graph"]

_PARSERS: dict[str, Callable[[str, Decisions], Draft]] = {
    "csv": read_delimited,
    "graphml": read_graphml,
    "gml": read_gml,
    "gexf": read_gexf,
    "dot": read_dot,
    "pajek": read_pajek,
    "tsplib": read_tsplib,
    "sndlib": read_sndlib,
    "steinlib": read_steinlib,
    "dimacs": read_dimacs,
    "mtx": read_matrix_market,
}


@dataclass(frozen=True)
class Reading:
    """A graph, and the questions about its file that could be answered differently."""

    graph: nx.Graph
    choices: tuple[Choice, ...]


def read_graph(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    layout: str | None = None,
    directed: bool | None = None,
    weight: str | None = None,
    header: bool | None = None,
    zero: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    absent: float | str | None = None,
) -> nx.Graph:
    """Read a simple Graph or DiGraph with text node names, costs in "weight" and positions in "pos".

    Options left at None are worked out from the file, and ``graph.graph["notes"]`` says what was assumed
    and changed. ``CHOICES`` explains each option. Every failure is a ``ReadError``.
    """
    try:
        file = Path(path)
        if file.is_dir():
            raise IsADirectoryError(0, "it is a folder, not a file")
        with file.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise ReadError(f"Cannot open {path}: {getattr(error, 'strerror', None) or error}.") from None
    except TypeError:
        raise ReadError(f"read_graph needs the path of a file, not {type(path).__name__}.") from None
    return read_bytes(
        data,
        file.name,
        format=format,
        layout=layout,
        directed=directed,
        weight=weight,
        header=header,
        zero=zero,
        encoding=encoding,
        separator=separator,
        decimal=decimal,
        sheet=sheet,
        absent=absent,
    ).graph


def read_bytes(data: bytes, filename: str = "", **choices: str | float | None) -> Reading:
    """Read an upload or pasted text, with the options of ``read_graph``.

    If the reading fails after a question came up, the error is a ``ChoiceError`` with the choices so far.

    >>> reading = read_bytes(b"from;to;km\\nA;B;1,5\\nB;C;2")
    >>> list(reading.graph.edges(data="weight"))
    [('A', 'B', 1.5), ('B', 'C', 2.0)]
    >>> {choice.name: choice.value for choice in reading.choices}["weight"]
    'km'
    """
    decisions = Decisions(choices)
    if not isinstance(data, (bytes, bytearray)):
        raise ReadError(f"read_bytes needs bytes, not {type(data).__name__}. Encode text as UTF-8 first.")
    check_bytes(len(data))
    try:
        graph, kind = _read(bytes(data), filename, decisions)
    except Stopped as stop:
        raise stop.args[0] from None
    except ReadError as error:
        if not decisions.choices:
            raise
        raise ChoiceError(str(error), tuple(decisions.choices.values())) from None
    except Exception as error:
        raise ReadError(f"The file could not be read ({error!r}). Please report it with the file.") from error
    for name in decisions.given:
        if name not in decisions.choices:
            decisions.note(f"The option {name} has no effect on this file.")
    edges = count(graph.number_of_edges(), "one-way edge" if graph.is_directed() else "edge")
    graph.graph["notes"] = [f"Read {kind}: {count(len(graph), 'node')} and {edges}.", *decisions.notes]
    return Reading(graph, tuple(decisions.choices.values()))


def _read(data: bytes, filename: str, decisions: Decisions) -> tuple[nx.Graph, str]:
    """The graph, and what kind of file held it."""
    name = detect.binary_format(data)
    if "format" in decisions.given:
        name = decisions.choose("format", "What format is the file in?", None, FORMATS.items())
    if name == "xlsx":
        draft = read_xlsx(data, decisions)
        return assemble(draft, decisions), draft.kind
    text = decode(data, decisions)
    if not text.strip():
        raise ReadError("The file is empty.")
    name = name or detect.text_format(text, filename)
    if name == "json" and is_bare_data(text):
        name = "csv"
    if name == "json":
        return _read_json(text, decisions)
    draft = _PARSERS[name](text, decisions)
    return assemble(draft, decisions), draft.kind


def _read_json(text: str, decisions: Decisions) -> tuple[nx.Graph, str]:
    document = load_json(text)
    try:
        if isinstance(document, dict) and document.get("format") == "kconn":
            return from_document(document), "a saved kconn problem"
        draft = read_node_link(document, decisions)
        return assemble(draft, decisions), draft.kind
    except ReadError as error:
        raise ReadError(with_line(str(error), text)) from None
