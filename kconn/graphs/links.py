"""A problem as the query of a link, and back. What a released link says must keep its meaning."""

import base64
import json
import math
import zlib
from collections.abc import Callable, Mapping
from itertools import accumulate, pairwise
from typing import Any

import networkx as nx

from kconn.formats.saved import from_document, to_document
from kconn.graphs.generators import generate
from kconn.graphs.samples import load_sample
from kconn.model.errors import InputError, KconnError
from kconn.model.geometry import distance
from kconn.model.progress import report

SOURCES = ("sample", "generate", "graph")
"""A link has one of these: a sample's key, kind.nodes.k.seed, or a whole saved problem, packed."""

MAX_LENGTH = 6000  # common proxies refuse request lines above 8 kB
_MAX_UNPACKED = 30_000_000  # the largest digraph with costs of 17 digits takes a fifth of this
_LENGTHS: dict[str, Callable[[float], float]] = {"exact": float, "rounded up": math.ceil, "rounded": round}

Query = dict[str, str]


def sample_source(key: str) -> Query:
    return {"sample": key}


def generated_source(kind: str, n: int, k: int, seed: int) -> Query:
    return {"generate": f"{kind}.{n}.{k}.{seed}"}


def packed_source(graph: nx.Graph) -> Query:
    """Empty if the graph is too large for a link."""
    return source_of(pack(graph))


def source_of(packed: str) -> Query:
    return {"graph": packed} if len(packed) <= MAX_LENGTH else {}


def pack(graph: nx.Graph) -> str:
    """A whole problem of any size as compact text."""
    report(0.0, "Packing the graph")
    text = json.dumps(_in_columns(to_document(graph)), separators=(",", ":"), ensure_ascii=False).encode()
    return base64.urlsafe_b64encode(zlib.compress(text, 9 if len(text) < 100_000 else 4)).decode().rstrip("=")


def _lengths(document: dict[str, Any], cells: list[int]) -> list[float]:
    """How far apart the ends of each edge are; infinite where that is not known."""
    points, geographic = [node.get("pos") for node in document["nodes"]], bool(document.get("geographic"))
    ends = ((points[cell // len(points)], points[cell % len(points)]) for cell in cells)
    report(0.5, "Measuring the edges")
    return [distance(p, q, geographic) if p and q else math.inf for p, q in ends]


def _without_lengths(costs: list[float], lengths: list[float], rule: str) -> list[float | None]:
    measure = _LENGTHS[rule]
    return [
        None if type(cost) is float and length < math.inf and cost == measure(length) else cost
        for cost, length in zip(costs, lengths, strict=True)
    ]


def _in_columns(document: dict[str, Any]) -> dict[str, Any]:
    """Edges as columns, their ends as gaps between cells of the n × n matrix. Those compress to almost nothing.

    A cost that follows from the edge's length is left out, so a point set takes little more than its points.
    """
    index, edges = {node["name"]: place for place, node in enumerate(document["nodes"])}, document["edges"]
    cells = [index[u] * len(index) + index[v] for u, v, *_ in edges]
    costs, lengths = [edge[2] for edge in edges], _lengths(document, cells)
    rule = max(_LENGTHS, key=lambda rule: _without_lengths(costs[:2000], lengths[:2000], rule).count(None))
    columns = {
        "gaps": [cell - before for before, cell in pairwise([0, *cells])],
        "lengths": rule,
        "costs": _without_lengths(costs, lengths, rule),
        "built": [len(edge) - 3 for edge in edges],
    }
    return {**document, "edges": columns}


def _in_rows(document: dict[str, Any]) -> dict[str, Any]:
    names, columns = [node["name"] for node in document["nodes"]], document["edges"]
    cells, costs, n = list(accumulate(map(int, columns["gaps"]))), columns["costs"], len(names)
    if "lengths" in columns:
        measure, pairs = _LENGTHS[columns["lengths"]], zip(costs, _lengths(document, cells), strict=True)
        costs = [float(measure(length)) if cost is None else cost for cost, length in pairs]
    rows = zip(cells, costs, columns["built"], strict=True)
    edges = [[names[cell // n], names[cell % n], cost, *["built"] * bool(built)] for cell, cost, built in rows]
    return {**document, "edges": edges}


def graph_from(query: Mapping[str, str]) -> nx.Graph:
    try:
        if "sample" in query:
            return load_sample(query["sample"])
        if "generate" in query:
            return _generated(query["generate"])
        return unpack(query["graph"])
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


def unpack(packed: str) -> nx.Graph:
    unpacker = zlib.decompressobj()
    try:
        text = unpacker.decompress(base64.urlsafe_b64decode(packed + "=" * (-len(packed) % 4)), _MAX_UNPACKED)
        document = _in_rows(json.loads(text)) if unpacker.eof else None
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError, zlib.error):
        document = None
    if document is None:
        raise InputError("The graph in it is cut short or changed.")
    return from_document(document)
