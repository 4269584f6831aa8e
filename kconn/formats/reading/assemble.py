"""From a draft to a simple graph, with a note for everything that was assumed or changed."""

import math
import re
from itertools import combinations

import networkx as nx

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.costs import find_costs
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.names import as_text, find_names
from kconn.formats.reading.numbers import is_blank
from kconn.formats.reading.pace import paced
from kconn.formats.reading.positions import find_positions
from kconn.formats.reading.vocabulary import find, yes_or_no
from kconn.formats.reading.wording import quote, some
from kconn.model.errors import ReadError
from kconn.model.text import count


def assemble(draft: Draft, decisions: Decisions) -> nx.Graph:
    _check_ends(draft)
    names = find_names(draft, decisions)
    positions = find_positions(draft, decisions)
    if draft.complete:
        for u, v in paced(list(combinations(draft.nodes, 2))):
            draft.link(u, v, 0, {})
    built = _built(draft, decisions)
    costs = find_costs(draft, positions, built, decisions)
    directed = _direction(draft, costs, decisions)
    graph = nx.DiGraph() if directed else nx.Graph()
    for key, node in draft.nodes.items():
        graph.add_node(names[key], **({"pos": positions.points[key]} if key in positions.points else {}))
        for name in find("requirement", node.values, exact=True)[:1]:
            if not is_blank(value := node.values[name]):
                if (number := _whole(value)) is None:
                    raise ReadError(f"{node.where}: the requirement {quote(value)} is not a whole number.")
                graph.nodes[names[key]]["requirement"] = number
    _add_edges(graph, draft, names, costs, built, decisions)
    _add_settings(graph, draft, names)
    if positions.geographic:
        graph.graph["geographic"] = True
    return graph


def _whole(value: object) -> int | None:
    found = re.fullmatch(r"([0-9]{1,18})(?:[.,]0{1,2})?", as_text(value).strip())
    return int(found[1]) if found else None


def _check_ends(draft: Draft) -> None:
    """A file that lists its nodes must list them all."""
    listed = bool(draft.nodes)
    for link in draft.links:
        for end in (link.source, link.target):
            if end not in draft.nodes:
                if listed:
                    raise ReadError(
                        f"{draft.where(link.place)}: this edge ends at {quote(end)}, which is not among "
                        "the nodes. Add the node or correct the edge."
                    )
                draft.mention(end, link.place)
    if not draft.nodes:
        raise ReadError(f"The file was read as {draft.kind}, but holds no nodes.")


def _built(draft: Draft, decisions: Decisions) -> list[bool]:
    names = dict.fromkeys(name for link in draft.links for name in link.values)
    for name in find("built", names):
        marks = [yes_or_no(link.values.get(name, "")) for link in draft.links]
        if None not in marks:
            if any(marks):
                decisions.note(f"{quote(name)} marks {count(marks.count(True), 'edge')} as already built.")
            return [bool(mark) for mark in marks]
        link = draft.links[marks.index(None)]
        decisions.note(
            f"{quote(name)} was ignored: {quote(link.values[name])} ({draft.where(link.place).lower()}) "
            "is neither yes nor no."
        )
    return [False] * len(draft.links)


def _direction(draft: Draft, costs: list[float], decisions: Decisions) -> bool:
    stated = {draft.directed if link.directed is None else link.directed for link in draft.links}
    stated = stated or {draft.directed}
    assumed = ""
    if True in stated:
        default = True
    elif False in stated:
        default = False
    elif default := _listed_both_ways(draft, costs):
        assumed = "Most edges are listed both ways, at different costs, so they are one-way (option directed)."
    else:
        assumed = "The file does not say whether edges are one-way; they are two-way (option directed)."
    options = [(False, "Two-way (undirected)"), (True, "One-way (directed)")]
    directed = decisions.choose("directed", "Are the edges one-way?", default, options, assumed)
    if directed and False in stated:
        decisions.note("Each two-way edge became two arcs, one in each direction (option directed).")
    if not directed and True in stated:
        decisions.note("The file's one-way edges were made two-way.")
    return directed


def _listed_both_ways(draft: Draft, costs: list[float]) -> bool:
    pairs = zip(draft.links, costs, strict=True)
    arcs = {(link.source, link.target): cost for link, cost in pairs if link.source != link.target}
    mirrored = [cost == arcs[v, u] for (u, v), cost in arcs.items() if (v, u) in arcs]
    return 3 * len(mirrored) > 2 * len(arcs) and not all(mirrored)


def _add_edges(
    graph: nx.Graph,
    draft: Draft,
    names: dict[str, str],
    costs: list[float],
    built: list[bool],
    decisions: Decisions,
) -> None:
    directed = graph.is_directed()
    edges: dict[tuple[str, str], dict[str, float | bool]] = {}
    loops, merged = [], []
    for link, cost, is_built in zip(paced(draft.links, "Building the graph"), costs, built, strict=True):
        u, v = names[link.source], names[link.target]
        if u == v:
            loops.append(quote(u))
            continue
        if cost == math.inf:
            continue
        two_way = (draft.directed if link.directed is None else link.directed) is False
        pairs = [(u, v), (v, u)] if directed and two_way else [(u, v) if directed or u < v else (v, u)]
        if pairs[0] in edges and not (draft.mirrored and edges[pairs[0]]["weight"] == cost):
            merged.append(pairs[0])
        for pair in pairs:
            data = edges.setdefault(pair, {"weight": cost})
            data["weight"] = min(data["weight"], cost)
            if is_built:
                data["built"] = True
    graph.add_edges_from((u, v, data) for (u, v), data in edges.items())
    if loops:
        decisions.note(f"Dropped {count(len(loops), 'loop')}, at {some(dict.fromkeys(loops))}.")
    if merged:
        u, v = merged[0]
        decisions.note(
            f"Dropped {count(len(merged), 'parallel edge')}, the first between {quote(u)} and {quote(v)}; "
            "the cheapest of each group was kept."
        )


def _add_settings(graph: nx.Graph, draft: Draft, names: dict[str, str]) -> None:
    """Other programs may use these attribute names in their own way, so what does not fit is left out."""
    for key in ("name", "algorithm", "credit"):
        if text := as_text(draft.settings.get(key)):
            graph.graph[key] = text
    if graph.graph.get("algorithm") not in (None, "auto", *ALGORITHMS):
        del graph.graph["algorithm"]
    if k := _whole(draft.settings.get("k")):
        graph.graph["k"] = k
    if (root := as_text(draft.settings.get("root"))) in names:
        graph.graph["root"] = names[root]
