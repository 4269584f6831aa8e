"""Read a graph from a file, an upload or pasted text."""

import csv
import json
import os
from dataclasses import dataclass
from pathlib import Path

import networkx as nx

from kconn.errors import ReadError
from kconn.graphs.formats.choices import CHOICES, Choice, ChoiceError, Decisions
from kconn.graphs.saved import from_document

__all__ = ["CHOICES", "Choice", "ChoiceError", "Reading", "read_bytes", "read_graph"]


@dataclass(frozen=True)
class Reading:
    graph: nx.Graph
    choices: tuple[Choice, ...]


def read_graph(path: str | os.PathLike[str], **choices: str | bool | None) -> nx.Graph:
    try:
        return read_bytes(Path(path).read_bytes(), str(path), **choices).graph
    except OSError as error:
        raise ReadError(f"Cannot open {path}: {error.strerror}.") from None


def read_bytes(data: bytes, filename: str = "", **choices: str | bool | None) -> Reading:
    decisions = Decisions(choices)
    try:
        text = data.decode("utf-8-sig")
        if text.lstrip().startswith("{"):
            graph = from_document(json.loads(text))
        else:
            graph = nx.DiGraph() if decisions.given.get("directed") else nx.Graph()
            for row in list(csv.reader(text.splitlines()))[1:]:
                graph.add_edge(row[0], row[1], weight=float(row[2]))
    except (ValueError, IndexError) as error:
        raise ReadError(str(error)) from None
    graph.graph["notes"] = []
    return Reading(graph, ())
