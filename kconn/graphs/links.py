"""A problem as the query of a link, and back. What a released link says must keep its meaning."""

import base64
import json
import zlib
from collections.abc import Mapping
from itertools import accumulate, pairwise
from typing import Any

import networkx as nx

from kconn.formats.saved import from_document, to_document
from kconn.graphs.generators import generate
from kconn.graphs.samples import load_sample
from kconn.model.errors import InputError, KconnError

SOURCES = ("sample", "generate", "graph")
"""A link has one of these: a sample's key, kind.nodes.k.seed, or a whole saved problem, packed."""

MAX_LENGTH = 6000  # common proxies refuse request lines above 8 kB
_MAX_UNPACKED = 2_000_000

Query = dict[str, str]


def sample_source(key: str) -> Query:
    return {"sample": key}


def generated_source(kind: str, n: int, k: int, seed: int) -> Query:
    return {"generate": f"{kind}.{n}.{k}.{seed}"}


def packed_source(graph: nx.Graph) -> Query:
    """Empty if the graph is too large for a link."""
    if graph.number_of_edges() > MAX_LENGTH:
        return {}
    text = json.dumps(_in_columns(to_document(graph)), separators=(",", ":"), ensure_ascii=False).encode()
    packed = base64.urlsafe_b64encode(zlib.compress(text, 9)).decode().rstrip("=")
    return {"graph": packed} if len(packed) <= MAX_LENGTH else {}


def _in_columns(document: dict[str, Any]) -> dict[str, Any]:
    """Edges as columns, their ends as gaps between cells of the n × n matrix. Those compress to almost nothing."""
    index, edges = {node["name"]: place for place, node in enumerate(document["nodes"])}, document["edges"]
    cells = [index[u] * len(index) + index[v] for u, v, *_ in edges]
    columns = {
        "gaps": [cell - before for before, cell in pairwise([0, *cells])],
        "costs": [edge[2] for edge in edges],
        "built": [len(edge) - 3 for edge in edges],
    }
    return {**document, "edges": columns}


def _in_rows(document: dict[str, Any]) -> dict[str, Any]:
    names, columns = [node["name"] for node in document["nodes"]], document["edges"]
    rows = zip(accumulate(map(int, columns["gaps"])), columns["costs"], columns["built"], strict=True)
    n = len(names)
    edges = [[names[cell // n], names[cell % n], cost, *["built"] * bool(built)] for cell, cost, built in rows]
    return {**document, "edges": edges}


def graph_from(query: Mapping[str, str]) -> nx.Graph:
    try:
        if "sample" in query:
            return load_sample(query["sample"])
        if "generate" in query:
            return _generated(query["generate"])
        return _unpacked(query["graph"])
    except KconnError as error:
        raise damaged(str(error)) from None


def damaged(cause: str) -> InputError:
    return InputError(f"This link is damaged. {cause} Ask for the link again, and copy all of it.")


def whole(query: Mapping[str, str], name: str, least: int) -> int | None:
    """The whole number that a link gives for ``name``, if it gives one."""
    text = query.get(name)
    if text is not None and not (text.isascii() and text.isdigit() and len(text) < 10 and int(text) >= least):
        raise damaged(f"Its {name} should be a whole number from {least} up, not {text[:20]!r}.")
    return None if text is None else int(text)


def _generated(recipe: str) -> nx.Graph:
    try:
        kind, n, k, seed = recipe.split(".")
        numbers = int(n), int(k), int(seed)
    except ValueError:
        raise InputError("Its recipe should read kind.nodes.k.seed.") from None
    return generate(kind, *numbers)


def _unpacked(packed: str) -> nx.Graph:
    unpacker = zlib.decompressobj()
    try:
        text = unpacker.decompress(base64.urlsafe_b64decode(packed + "=" * (-len(packed) % 4)), _MAX_UNPACKED)
        document = _in_rows(json.loads(text)) if unpacker.eof else None
    except (ValueError, LookupError, TypeError, ArithmeticError, RecursionError, zlib.error):
        document = None
    if document is None:
        raise InputError("The graph in it is cut short or changed.")
    return from_document(document)
